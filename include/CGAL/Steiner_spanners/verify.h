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
  /// Two terminals whose shortest route is more than 1 + epsilon times their distance, if any are.
  std::optional<std::pair<Vertex, Vertex>> failing_pair;

  /// Whether the graph is a (1 + epsilon)-spanner of its terminals.
  explicit operator bool() const { return !failing_pair; }
};

/// \ingroup PkgSteinerSpannersMeasures
/// Decides whether `graph` is a (1 + `epsilon`)-spanner of its terminals, with no tolerance.
///
/// Every yes comes from a small checker that trusts nothing but the graph. Bounds in floating point
/// settle almost every pair, and exact arithmetic the rest. A pair whose stretch is exactly 1 +
/// `epsilon` holds.
///
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \param graph any undirected Boost graph with points
/// \param terminals a number n, for the first n vertices, or a range of vertices
/// \param epsilon positive and finite
/// \param np may hold `vertex_point_map`, `geom_traits` and `callback`
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
Verdict<typename boost::graph_traits<Graph>::vertex_descriptor>
verify(const Graph& graph, const Terminals& terminals, double epsilon,
       const Named_parameters& np = parameters::default_values())
{
  internal::checked_epsilon(epsilon);
  const internal::Standard_numerics numerics;
  const internal::Execution execution = internal::execution_from<Concurrency_tag>(np);
  const auto given = internal::given_graph(graph, terminals, np);
  const auto pair = internal::failing_pair_of(given, epsilon, execution);
  execution.report(1);
  return {pair ? std::optional(given.vertices_of(*pair)) : std::nullopt};
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_VERIFY_H
