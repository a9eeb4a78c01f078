#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_COMPONENTS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_COMPONENTS_H

#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>

// Boost's disjoint sets need this first, and do not include it.
#include <boost/property_map/property_map.hpp>

#include <boost/pending/disjoint_sets.hpp>

namespace CGAL::Steiner_spanners::internal {

/// The connected components of a graph that gains edges.
class Components
{
public:
  explicit Components(std::size_t vertices) : m_sets(vertices) {}

  Index of(Index v) { return static_cast<Index>(m_sets.find_set(std::size_t{v})); }

  /// Returns whether the ends were apart.
  bool join(const Edge& edge)
  {
    const bool apart = of(edge.first) != of(edge.second);
    if (apart)
      m_sets.union_set(std::size_t{edge.first}, std::size_t{edge.second});
    return apart;
  }

private:
  boost::disjoint_sets_with_storage<> m_sets;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_COMPONENTS_H
