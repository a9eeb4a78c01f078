#ifndef CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H

#include <CGAL/Steiner_spanners/internal/greedy/Greedy_builder.h>
#include <CGAL/Steiner_spanners/internal/refine/round.h>
#include <CGAL/Steiner_spanners/internal/run/Instance.h>

namespace CGAL::Steiner_spanners::internal {

/// Whether a spanner has as few cycles as that of an outline. Its weight then hangs on a few long
/// edges, and on luck with their order.
template <class P>
bool is_outline(const Plain_graph<P>& graph)
{
  constexpr std::size_t terminals_per_cycle = 3;
  return graph.edges.size() <= graph.points.size() + graph.terminals / terminals_per_cycle;
}

/// Bridges the pairs of a graph without edges, and then polishes it.
template <class P>
Plain_graph<P> bridge_and_polish(const Ranking<P>& ranking, const Rounding<P>& rounding,
                                 double epsilon, const Number<P>& steiner_point_price,
                                 const Execution& execution)
{
  Execution step = execution.part(0, 0.5);
  Refinement_state<P> state{ranking,
                            rounding,
                            step,
                            epsilon,
                            steiner_point_price,
                            Plain_graph<P>(ranking.tree().points())};
  repair(state, level_ratio_for(epsilon));

  step = execution.part(0.75, 0.75);
  Plain_graph<P> bridged = state.graph;
  state.steiner_point_price = (std::min)(steiner_point_price, bridged.weight());
  // Among scattered points, drops gain 2% and take half as long again.
  run_round(state, Schedule::polishing(is_outline(bridged)));
  const Number<P>& price = state.steiner_point_price;
  return std::move(state.graph.cost(price) < bridged.cost(price) ? state.graph : bridged);
}

/// The default construction.
///
/// \pre `instance` has at least two points.
template <class P>
Plain_graph<P> build_light_spanner(const Instance<P>& instance, double epsilon,
                                   const Number<P>& steiner_point_price, const Execution& execution)
{
  // On an outline of more points, the greedy spanner takes over five times as long as all else.
  constexpr Index largest_rival = 20'000;

  const Ranking<P> ranking(instance.points, execution.part(0, 0.02));
  if (epsilon < polished_from) {
    Network<P> network(ranking.tree().points(), instance.rounding, reserve_for_splits<P>(epsilon));
    Bridging_handler<P> handler(ranking, network, epsilon, steiner_point_price,
                                execution.threads());
    Level_sweep<P>(ranking, network, handler, execution.part(0.02, 1), {level_ratio_for(epsilon)})
        .run();
    return in_input_order(to_plain_graph(network, first_numbers(ranking.size())), ranking.tree());
  }

  Plain_graph<P> graph =
      in_input_order(bridge_and_polish(ranking, instance.rounding, epsilon, steiner_point_price,
                                       execution.part(0.02, 0.9)),
                     ranking.tree());
  if (!is_outline(graph) || ranking.size() > largest_rival)
    return graph;
  Plain_graph<P> rival = build_greedy_spanner(instance, epsilon, execution.part(0.9, 1));
  return std::move(
      rival.weight() < graph.cost((std::min)(steiner_point_price, rival.weight())) ? rival : graph);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H
