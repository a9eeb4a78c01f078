#ifndef CGAL_STEINER_SPANNERS_AUDIT_H
#define CGAL_STEINER_SPANNERS_AUDIT_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Constraints.h>
#include <CGAL/Steiner_spanners/internal/measure/audit_pairs.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersMeasures
/// What `audit()` finds: how well a network serves a requirement. The counts are exact, and the
/// lengths are rounded. A pair's *stretch* is its route over its distance, so a pair has none if it
/// lacks a route, or if both its terminals stand at one place.
template <class Vertex>
struct Audit
{
  /// A required pair that has a stretch.
  struct Pair
  {
    std::pair<Vertex, Vertex> ends; ///< two terminals
    double route;                   ///< the length of their shortest route
    double distance;                ///< straight, or round the obstacles
    double stretch;                 ///< `route` over `distance`
  };

  std::size_t required_pairs = 0;     ///< how many pairs the requirement names
  std::size_t failing_pairs = 0;      ///< how many have no route, or one that is too long
  std::size_t unreachable_pairs = 0;  ///< how many have no route
  std::optional<double> mean_stretch; ///< the mean over the pairs that have a stretch
  /// The ten worst pairs, ordered by their route over the longest route that the requirement
  /// allows. So failing pairs come first, and without slack the order is that of their stretch.
  std::vector<Pair> worst_pairs;
  std::vector<Vertex> worst_route; ///< the vertices along the route of the worst pair
  /// For each terminal, by its position: the largest stretch among its pairs, if one has a stretch.
  std::vector<std::optional<double>> worst_stretch_of;
  /// The ends of a new edge that enters an obstacle or leaves the border, if there is one. Without
  /// that and without failing pairs, `verify()` says yes.
  std::optional<std::pair<Vertex, Vertex>> blocked_edge{};
  std::optional<Pair> most_stretched{}; ///< the pair of the largest stretch, if there is a stretch
  /// The terminals of pairs without a route that lie outside the *main piece*, which is the
  /// connected part of the graph with the most terminals of required pairs.
  std::vector<Vertex> cut_off{};
};

/// \cond
namespace internal {

template <class Access>
std::vector<Index> outside_main_piece(const Drawing<Access>& drawing)
{
  Components pieces(drawing.size());
  for (const Edge& edge : drawing.edges())
    pieces.join(edge);
  const std::vector<bool> is_member = drawing.required().list.members(drawing.terminals());
  std::vector<Index> members(drawing.terminals(), 0);
  for (Index u = 0; u < drawing.terminals(); ++u)
    members[pieces.of(u)] += is_member[u] ? 1 : 0;
  const auto main =
      static_cast<Index>(std::max_element(members.begin(), members.end()) - members.begin());
  std::vector<Index> outside;
  for (Index u = 0; u < drawing.terminals(); ++u)
    if (pieces.of(u) != main)
      outside.push_back(u);
  return outside;
}

/// \pre There is a route.
template <class Access, class P>
std::vector<Index> route_between(const Edge& pair, const Drawing<Access>& drawing,
                                 const Instance<P>& instance)
{
  const auto found =
      shortest_route(Edge(pair.second, pair.first), drawing.edges(), instance.rounding.number(0),
                     [&](const Number<P>& sum, Index e) {
                       return sum + drawing.length_of(drawing.edges()[e], instance);
                     });
  std::vector<Index> route{pair.first};
  for (std::size_t i = 0; found && i < found->second.size(); ++i)
    route.push_back(opposite(drawing.edges()[found->second[i]], route.back()));
  return route;
}

template <class Concurrency_tag, class Graph, class Terminals, class Obstacles,
          class Named_parameters>
Audit<typename boost::graph_traits<Graph>::vertex_descriptor>
audit_of(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
         const Obstacles& obstacles, const Named_parameters& np)
{
  check_graph_parameters<internal_np::callback_t, internal_np::protect_constraints_t>(np);
  const Standard_numerics numerics;
  const Execution execution = execution_from<Concurrency_tag>(np);
  auto given = given_graph(graph, terminals, requirement, np);
  given.enter_ground(obstacles, given.numbers().at_position(), execution);
  Audit<typename boost::graph_traits<Graph>::vertex_descriptor> result;
  const Accuracy accuracy{(std::min)(requirement.epsilon(), measuring_accuracy.epsilon), false};
  const Pair_statistics found = with_instance(given, accuracy, [&](const auto& instance) {
    Pair_statistics statistics =
        audit_pairs(instance, given.as_it_is(), given.required(), execution);
    if (!statistics.worst.empty())
      for (const Index v : route_between(statistics.worst.front().ends, given, instance))
        result.worst_route.push_back(given.numbers().in_order()[v]);
    return statistics;
  });
  result.required_pairs = given.required().list.size(given.terminals());
  result.failing_pairs = found.failing;
  result.unreachable_pairs = found.unreachable;
  if (found.measured > 0)
    result.mean_stretch = std::accumulate(found.sum_from.begin(), found.sum_from.end(), 0.0) /
                          static_cast<double>(found.measured);
  for (const Measured_pair& pair : found.worst)
    result.worst_pairs.push_back(
        {given.vertices_of(pair.ends), pair.route, pair.distance, pair.stretch});
  if (const auto& pair = found.most_stretched)
    result.most_stretched = {given.vertices_of(pair->ends), pair->route, pair->distance,
                             pair->stretch};
  for (const Index u : outside_main_piece(given))
    if (found.lacks_route[u])
      result.cut_off.push_back(given.numbers().in_order()[u]);
  for (const Index u : given.numbers().at_position())
    result.worst_stretch_of.push_back(found.worst_at[u] > 0 ? std::optional(found.worst_at[u])
                                                            : std::nullopt);
  if constexpr (!std::is_same_v<Obstacles, No_obstacles>)
    if (const auto edge = given.blocked_edge(constraints_from(given.numbers(), graph, np).edges))
      result.blocked_edge = given.vertices_of(*edge);
  execution.report(1);
  return result;
}

} // namespace internal
/// \endcond

/// \ingroup PkgSteinerSpannersMeasures
/// Measures every required pair, by one search of `graph` from each source, or with all pairs from
/// each terminal. The graph may be in pieces. The arguments are those of `verify()`.
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
Audit<typename boost::graph_traits<Graph>::vertex_descriptor>
audit(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
      const Named_parameters& np = parameters::default_values())
{
  return internal::audit_of<Concurrency_tag>(graph, terminals, requirement,
                                             internal::No_obstacles(), np);
}

/// \ingroup PkgSteinerSpannersMeasures
/// Audits a network among obstacles, where distances are geodesic.
/// \throws Unreachable_terminals if no path joins a required pair
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals, class Kernel,
          class Named_parameters = parameters::Default_named_parameters>
Audit<typename boost::graph_traits<Graph>::vertex_descriptor>
audit(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
      const Obstacles_2<Kernel>& obstacles,
      const Named_parameters& np = parameters::default_values())
{
  return internal::audit_of<Concurrency_tag>(graph, terminals, requirement, obstacles, np);
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_AUDIT_H
