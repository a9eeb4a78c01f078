#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H

#include <CGAL/Steiner_spanners/internal/bridge/Bridging_handler.h>
#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/refine/Refinement_state.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Level_sweep.h>

#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Makes the graph a proven spanner, and renews the demands. The routes are left as they were, and
/// no longer fit the graph.
template <class P>
void repair(Refinement_state<P>& state, double level_ratio = 2)
{
  // A screen names only the pairs that are all but tight. So then the old demands stay, down to
  // this excess: without them, ten rounds on a torus end a tenth heavier.
  constexpr double excess_that_stays = 0.7;
  std::vector<Edge> checked_pairs;
  bool has_screened = false;
  state.old_edges.drop_unused_junctions(state.graph);
  { // the network goes before the demands grow
    Network<P> network(state.graph, state.rounding, reserve_for_splits<P>(state.epsilon));
    if (!state.may_split_old_edges)
      network.keep_whole(state.old_edges.edges());
    const std::vector<Index> staying = state.old_edges.follow(state.graph, network, [&] {
      Bridging_handler<P> handler(state.ranking, network, state.epsilon, state.steiner_point_price,
                                  state.execution.threads());
      Sweep_options<Number<P>> options{level_ratio};
      options.checked_pairs = &checked_pairs;
      Level_sweep<P> sweep(state.ranking, network, handler, state.execution, options);
      sweep.run();
      has_screened = sweep.has_screened();
    });
    state.graph = to_plain_graph(network, staying);
  }
  state.demands.renew(std::move(checked_pairs), has_screened ? excess_that_stays : infinity);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H
