#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CHECK_BOX_TREE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CHECK_BOX_TREE_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The terminals in a plain tree of boxes. It is not the sweep's `Kd_tree`, so that no one slip can
/// hide a terminal from both.
template <class P>
class Box_tree
{
public:
  struct Terminal
  {
    P point;
    Index vertex;
    std::uint64_t key; ///< no two are the same
  };

  explicit Box_tree(std::vector<Terminal> terminals) : m_terminals(std::move(terminals))
  {
    build(0, 0, m_terminals.size());
  }

  /// Neighbours in this list are mostly near each other.
  const std::vector<Terminal>& terminals() const { return m_terminals; }

  /// Visits each terminal whose key is less than `key`, unless `skip(box)`
  /// holds for a box around it.
  template <class Skip, class Visit>
  void walk(std::uint64_t key, const Skip& skip, const Visit& visit, std::size_t i = 0) const
  {
    const Node& node = m_nodes[i];
    if (node.least_key >= key || skip(node.box))
      return;
    if (node.end - node.begin > leaf_size) {
      walk(key, skip, visit, 2 * i + 1);
      walk(key, skip, visit, 2 * i + 2);
      return;
    }
    for (std::size_t k = node.begin; k < node.end; ++k)
      if (m_terminals[k].key < key)
        visit(m_terminals[k]);
  }

private:
  static constexpr std::size_t leaf_size = 32;
  static constexpr std::size_t roundest_cut = 256;

  struct Node
  {
    Box<P> box;
    std::uint64_t least_key;
    std::size_t begin;
    std::size_t end;
  };

  void build(std::size_t i, std::size_t begin, std::size_t end)
  {
    Terminal* all = m_terminals.data();
    Node node{{all[begin].point, all[begin].point}, all[begin].key, begin, end};
    for (std::size_t k = begin; k < end; ++k) {
      node.box.include(all[k].point);
      node.least_key = (std::min)(node.least_key, all[k].key);
    }
    m_nodes.resize((std::max)(m_nodes.size(), i + 1));
    m_nodes[i] = node;
    if (end - begin <= leaf_size)
      return;
    const std::size_t axis = node.box.longest_axis();
    // Cuts at round numbers keep each block of the checker close together.
    std::size_t unit = leaf_size;
    while (unit < roundest_cut && 4 * unit <= end - begin)
      unit *= 2;
    const std::size_t middle = begin + (end - begin + unit) / (2 * unit) * unit;
    std::nth_element(all + begin, all + middle, all + end, [axis](const auto& a, const auto& b) {
      return a.point[axis] < b.point[axis];
    });
    build(2 * i + 1, begin, middle);
    build(2 * i + 2, middle, end);
  }

  std::vector<Terminal> m_terminals;
  std::vector<Node> m_nodes;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CHECK_BOX_TREE_H
