#ifndef CGAL_STEINER_SPANNERS_VERIFY_H
#define CGAL_STEINER_SPANNERS_VERIFY_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Constraints.h>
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

  /// The ends of a new edge that enters an obstacle or leaves the border, if there is one.
  std::optional<std::pair<Vertex, Vertex>> blocked_edge{};

  /// Whether the graph meets the requirement.
  explicit operator bool() const { return !failing_pair && !blocked_edge; }
};

/// \cond
namespace internal {

template <class Concurrency_tag, class Graph, class Terminals, class Obstacles,
          class Named_parameters>
Verdict<typename boost::graph_traits<Graph>::vertex_descriptor>
verdict_on(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
           const Obstacles& obstacles, const Named_parameters& np)
{
  check_graph_parameters<internal_np::callback_t, internal_np::protect_constraints_t>(np);
  const Standard_numerics numerics;
  const Execution execution = execution_from<Concurrency_tag>(np);
  auto given = given_graph(graph, terminals, requirement, np);
  given.enter_ground(obstacles, given.numbers().at_position(), execution);
  Verdict<typename boost::graph_traits<Graph>::vertex_descriptor> verdict;
  if (const auto pair = failing_pair_of(given, execution))
    verdict.failing_pair = given.vertices_of(*pair);
  if constexpr (!std::is_same_v<Obstacles, No_obstacles>)
    if (const auto edge = given.blocked_edge(constraints_from(given.numbers(), graph, np).edges))
      verdict.blocked_edge = given.vertices_of(*edge);
  execution.report(1);
  return verdict;
}

} // namespace internal
/// \endcond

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
  return internal::verdict_on<Concurrency_tag>(graph, terminals, requirement,
                                               internal::No_obstacles(), np);
}

/// \ingroup PkgSteinerSpannersMeasures
/// Decides whether `graph` meets a requirement among obstacles, where distances are geodesic. Every
/// edge must also be free, unless an `edge_is_constrained_map` in `np` says that it is old.
/// \throws Unreachable_terminals if no path joins a required pair
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals, class Kernel,
          class Named_parameters = parameters::Default_named_parameters>
Verdict<typename boost::graph_traits<Graph>::vertex_descriptor>
verify(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
       const Obstacles_2<Kernel>& obstacles,
       const Named_parameters& np = parameters::default_values())
{
  return internal::verdict_on<Concurrency_tag>(graph, terminals, requirement, obstacles, np);
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_VERIFY_H
