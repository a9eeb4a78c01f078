#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_KD_TREE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_KD_TREE_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A balanced kd-tree that stores its points in spatial order, and names them by that order.
///
/// `CGAL::Kd_tree` cannot prune by rank or by shadow, and does not expose that order, which is what
/// keeps the sweep's memory accesses local.
template <class P>
class Kd_tree
{
public:
  struct Node
  {
    Box<P> box;
    Index begin = 0;
    Index end = 0;
  };

  static constexpr Index root_node = 1;
  static constexpr Index leaf_size = 32;

  /// \pre `points` is not empty.
  explicit Kd_tree(const std::vector<P>& points) : Kd_tree(points, One_thread()) {}

  /// `threads.for_each(count, task)` is to call `task(i, thread)` for each i.
  template <class Threads>
  Kd_tree(const std::vector<P>& points, const Threads& threads)
  {
    while (std::size_t{m_first_leaf} * leaf_size < points.size())
      m_first_leaf *= 2;
    m_nodes.resize(std::size_t{2} * m_first_leaf);
    m_nodes[root_node].end = count_of(points);

    std::vector<Item> items;
    items.reserve(points.size());
    for (const P& p : points)
      items.push_back({p, count_of(items)});
    for (Index first = root_node; first <= m_first_leaf; first *= 2)
      threads.for_each(
          first, [&](std::size_t i, std::size_t) { build(first + static_cast<Index>(i), items); });

    for (Item& item : items) {
      m_points.push_back(std::move(item.point));
      m_input_index.push_back(item.input_index);
    }
  }

  const std::vector<P>& points() const { return m_points; }
  Index input_index(Index point) const { return m_input_index[point]; }
  const std::vector<Index>& input_indices() const { return m_input_index; }

  /// The children of node i are 2i and 2i + 1. Node 0 is unused.
  Index number_of_nodes() const { return count_of(m_nodes); }
  const Node& node(Index i) const { return m_nodes[i]; }
  bool is_leaf(Index i) const { return i >= m_first_leaf; }

  /// Calls `visit(point)` for the points of each leaf that is reached through nodes for which
  /// `enter(node, squared gap to query)` holds, nearer children first.
  template <class Enter, class Visit>
  void search(const P& query, const Enter& enter, const Visit& visit, Index i = root_node) const
  {
    if (is_leaf(i)) {
      for (Index point = m_nodes[i].begin; point < m_nodes[i].end; ++point)
        visit(point);
      return;
    }
    const std::array<Number<P>, 2> gap{m_nodes[2 * i].box.squared_gap(query),
                                       m_nodes[2 * i + 1].box.squared_gap(query)};
    const Index nearer = gap[1] < gap[0] ? 1 : 0;
    for (const Index side : {nearer, 1 - nearer})
      if (enter(2 * i + side, gap[side]))
        search(query, enter, visit, 2 * i + side);
  }

  /// The distance from one of the points to the nearest other, or infinity.
  Number<P> isolation(Index point) const
  {
    Number<P> nearest = infinity;
    search(
        m_points[point], [&](Index, const Number<P>& gap) { return gap < nearest; },
        [&](Index other) {
          if (other != point)
            nearest = (std::min)(nearest, squared_length(m_points[point], m_points[other]));
        });
    return root(nearest);
  }

private:
  struct One_thread
  {
    template <class Task>
    static void for_each(std::size_t count, const Task& task)
    {
      for (std::size_t i = 0; i < count; ++i)
        task(i, 0);
    }
  };

  struct Item
  {
    P point;
    Index input_index;
  };

  void build(Index i, std::vector<Item>& items)
  {
    Node& node = m_nodes[i];
    node.box = {items[node.begin].point, items[node.begin].point};
    for (Index k = node.begin; k < node.end; ++k)
      node.box.include(items[k].point);
    if (is_leaf(i))
      return;

    const std::size_t axis = node.box.longest_axis();
    const Index middle = node.begin + (node.end - node.begin) / 2;
    std::nth_element(
        items.begin() + node.begin, items.begin() + middle, items.begin() + node.end,
        [axis](const Item& a, const Item& b) { return a.point[axis] < b.point[axis]; });
    m_nodes[2 * i].begin = node.begin;
    m_nodes[2 * i].end = m_nodes[2 * i + 1].begin = middle;
    m_nodes[2 * i + 1].end = node.end;
  }

  std::vector<P> m_points;
  std::vector<Index> m_input_index;
  std::vector<Node> m_nodes;
  Index m_first_leaf = root_node;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_KD_TREE_H
