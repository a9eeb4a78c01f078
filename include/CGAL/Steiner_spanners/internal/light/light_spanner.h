#ifndef CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H

#include <CGAL/Steiner_spanners/internal/extend/extend_spanner.h>
#include <CGAL/Steiner_spanners/internal/greedy/Greedy_builder.h>

namespace CGAL::Steiner_spanners::internal {

/// The default construction: the extension of a graph without edges.
///
/// \pre `instance` has at least two points.
template <class P>
Plain_graph<P> build_light_spanner(const Instance<P>& instance, const Required& required,
                                   double steiner_point_price, const Execution& execution)
{
  // On an outline of more points, the greedy spanner takes over five times as long as all else.
  constexpr Index largest_rival = 20'000;
  const bool may_have_rival = required.epsilon >= polished_from && required.slack == 0 &&
                              required.list.has_all() && !instance.ground.has_prices() &&
                              instance.size() <= largest_rival;
  Plain_graph<P> graph(instance.points);
  const Index terminals = graph.terminals;
  graph = extend_spanner(instance, terminals, {std::move(graph), {terminals, {}}}, required,
                         steiner_point_price, execution.part(0, may_have_rival ? 0.9 : 1))
              .graph;
  if (!may_have_rival || !is_outline(graph, graph.terminals))
    return graph;
  Plain_graph<P> rival = build_greedy_spanner(instance, required, execution.part(0.9, 1));
  const Number<P> price = (std::min)(instance.working_length(steiner_point_price), rival.weight());
  return std::move(rival.weight() < graph.cost(price) ? rival : graph);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H
