#ifndef CGAL_STEINER_SPANNERS_VERIFY_H
#define CGAL_STEINER_SPANNERS_VERIFY_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/calls/execution_from.h>
#include <CGAL/Steiner_spanners/internal/calls/verdict.h>

#include <optional>
#include <utility>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersMeasures
/// What `verify()` found.
template <class Vertex>
struct Verdict
{
  /// A required pair whose shortest route is too long, if there is one.
  std::optional<std::pair<Vertex, Vertex>> failing_pair;

  /// Whether the graph meets the requirement.
  explicit operator bool() const { return !failing_pair; }
};

/// \ingroup PkgSteinerSpannersMeasures
/// Decides whether `graph` meets a requirement, with no tolerance.
///
/// Every yes comes from a small checker that trusts nothing but the graph. Bounds in floating point
/// settle almost every pair, and exact arithmetic the rest. A route that is exactly as long as its
/// bound holds.
///
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \param graph any undirected Boost graph with points
/// \param terminals a number n, for the first n vertices, or a range of vertices
/// \param requirement may be just an epsilon
/// \param np may hold `vertex_point_map`, `geom_traits` and `callback`
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
Verdict<typename boost::graph_traits<Graph>::vertex_descriptor>
verify(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
       const Named_parameters& np = parameters::default_values())
{
  const internal::Standard_numerics numerics;
  const internal::Execution execution = internal::execution_from<Concurrency_tag>(np);
  const auto given = internal::given_graph(graph, terminals, requirement, np);
  const auto pair = internal::failing_pair_of(given, execution);
  execution.report(1);
  return {pair ? std::optional(given.vertices_of(*pair)) : std::nullopt};
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_VERIFY_H
