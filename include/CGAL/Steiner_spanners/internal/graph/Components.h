#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_COMPONENTS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_COMPONENTS_H

#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The connected components of a graph that gains edges.
///
/// `boost::disjoint_sets` compiles under clang++ only after certain other headers, and the order
/// of those is the user's.
class Components
{
public:
  explicit Components(std::size_t vertices) : m_parent(first_numbers(vertices)) {}

  Index of(Index v)
  {
    while (m_parent[v] != v) {
      m_parent[v] = m_parent[m_parent[v]];
      v = m_parent[v];
    }
    return v;
  }

  /// Returns whether the ends were apart.
  bool join(const Edge& edge)
  {
    const auto [first, second] = ordered(of(edge.first), of(edge.second));
    m_parent[second] = first;
    return first != second;
  }

private:
  std::vector<Index> m_parent;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_COMPONENTS_H
