#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_EDGE_INDEX_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_EDGE_INDEX_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/graph/Network.h>

#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// How far along ab the point of it that is nearest to `p` lies, from 0 to 1.
template <class P>
Number<P> nearest_share(const P& a, const P& b, const P& p)
{
  const P along = difference(b, a);
  const Number<P> squared_span = dot(along, along);
  return squared_span > 0 ? std::clamp<Number<P>>(dot(difference(p, a), along) / squared_span, 0, 1)
                          : Number<P>(0);
}

/// Whether `p` lies on ab but for rounding, and far more than a rounding from both its ends.
template <class P>
bool is_inside_edge(const P& a, const P& b, const P& p, const Rounding<P>& rounding)
{
  const Number<P> tolerance =
      rounding.length_error() * root((std::max)(dot(a, a), dot(b, b))) + 1e-9 * length(a, b);
  const Number<P> gap = length(p, between(a, b, nearest_share(a, b, p)));
  return gap <= tolerance && (std::min)(length(a, p), length(p, b)) > 1e3 * tolerance;
}

/// Finds the edges of a growing network by their place.
///
/// They lie in a few static trees, and trees of about one size merge (Bentley and Saxe). CGAL's
/// `AABB_tree` is rebuilt at each insertion, and knows no other dimensions.
template <class P>
class Edge_index
{
public:
  explicit Edge_index(const Network<P>& network) : m_network(network)
  {
    for (Index v = 0; v < network.capacity(); ++v)
      for (const auto& arc : network.arcs(v))
        if (v < arc.target)
          m_recent.emplace_back(v, arc.target);
    if (!m_recent.empty())
      plant();
  }

  /// An edge that has been split need not be taken out.
  void insert(Index a, Index b)
  {
    m_recent.push_back(ordered(a, b));
    if (m_recent.size() == Kd_tree<P>::leaf_size)
      plant();
  }

  /// Visits the edges for whose box `meets(box)` holds.
  ///
  /// \pre It then holds for every larger box.
  template <class Meets, class Visit>
  void for_each(const Meets& meets, const Visit& visit) const
  {
    const auto look_at = [&](const Edge& edge) {
      if (meets(box_of(edge)) && m_network.has_edge(edge.first, edge.second))
        visit(edge);
    };
    for (const Tree& tree : m_trees)
      descend(tree, 1, 0, tree.edges.size(), meets, look_at);
    std::for_each(m_recent.begin(), m_recent.end(), look_at);
  }

  /// Appends those edges to `found`.
  template <class Meets>
  void find(const Meets& meets, std::vector<Edge>& found) const
  {
    for_each(meets, [&](const Edge& edge) { found.push_back(edge); });
  }

  /// The edges that may come this near to `p`.
  std::vector<Edge> around(const P& p, const Number<P>& radius) const
  {
    std::vector<Edge> found;
    find([&](const Box<P>& box) { return box.squared_gap(p) <= squared(radius); }, found);
    return found;
  }

  /// Whether an edge that `counts` does come this near.
  template <class Counts>
  bool touches(const P& p, const Number<P>& radius, const Counts& counts) const
  {
    const std::vector<Edge> edges = around(p, radius);
    return std::any_of(edges.begin(), edges.end(), [&](const Edge& edge) {
      const P& a = m_network.point(edge.first);
      const P& b = m_network.point(edge.second);
      return counts(edge) && length(p, between(a, b, nearest_share(a, b, p))) <= radius;
    });
  }

private:
  static constexpr std::size_t leaf_size = 8;

  /// The children of node i are 2i and 2i + 1, and each has half of its edges.
  struct Tree
  {
    std::vector<Edge> edges;
    std::vector<Box<P>> boxes;
  };

  Box<P> box_of(const Edge& edge) const
  {
    Box<P> box{m_network.point(edge.first), m_network.point(edge.first)};
    box.include(m_network.point(edge.second));
    return box;
  }

  void plant()
  {
    for (; !m_trees.empty() && m_trees.back().edges.size() <= 2 * m_recent.size();
         m_trees.pop_back())
      m_recent.insert(m_recent.end(), m_trees.back().edges.begin(), m_trees.back().edges.end());
    std::vector<P> middles;
    middles.reserve(m_recent.size());
    for (const auto& [a, b] : m_recent)
      middles.push_back(between(m_network.point(a), m_network.point(b), Number<P>(0.5)));
    Tree& tree = m_trees.emplace_back();
    const Kd_tree<P> order(middles);
    for (const Index e : order.input_indices())
      tree.edges.push_back(m_recent[e]);
    m_recent = std::vector<Edge>();
    enclose(tree, 1, 0, tree.edges.size());
  }

  Box<P> enclose(Tree& tree, std::size_t node, std::size_t begin, std::size_t end) const
  {
    Box<P> box = box_of(tree.edges[begin]);
    const auto include = [&](const Box<P>& part) {
      box.include(part.low);
      box.include(part.high);
    };
    if (end - begin > leaf_size) {
      include(enclose(tree, 2 * node, begin, (begin + end) / 2));
      include(enclose(tree, 2 * node + 1, (begin + end) / 2, end));
    } else {
      for (std::size_t e = begin; e < end; ++e)
        include(box_of(tree.edges[e]));
    }
    tree.boxes.resize((std::max)(tree.boxes.size(), node + 1));
    return tree.boxes[node] = box;
  }

  template <class Meets, class Look_at>
  static void descend(const Tree& tree, std::size_t node, std::size_t begin, std::size_t end,
                      const Meets& meets, const Look_at& look_at)
  {
    if (!meets(tree.boxes[node]))
      return;
    if (end - begin <= leaf_size) {
      std::for_each(tree.edges.data() + begin, tree.edges.data() + end, look_at);
      return;
    }
    descend(tree, 2 * node, begin, (begin + end) / 2, meets, look_at);
    descend(tree, 2 * node + 1, (begin + end) / 2, end, meets, look_at);
  }

  const Network<P>& m_network;
  std::vector<Tree> m_trees; ///< the largest first
  std::vector<Edge> m_recent;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_EDGE_INDEX_H
