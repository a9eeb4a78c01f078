#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H

#include <CGAL/Steiner_spanners/internal/bridge/Bridging_handler.h>
#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/refine/Workshop.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_lane.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Level_sweep.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What a sweep for refinement has heard of.
struct Checked_pairs
{
  std::vector<Edge> pairs; ///< sorted
  bool were_screened;
};

/// Bridges the pairs that fail, and lists all that it hears of.
template <class P>
Checked_pairs bridge_and_list(const Ranking<P>& ranking, Network<P>& network, double epsilon,
                              const Number<P>& steiner_point_price, double level_ratio,
                              const Execution& execution)
{
  struct Lister : Bridging_handler<P>
  {
    Lister(Bridging_handler<P> handler, std::size_t lanes)
        : Bridging_handler<P>(std::move(handler)), pairs(lanes)
    {}
    void on_success(Index u, Index w, std::size_t lane) override { pairs.add({u, w}, lane); }

    Lists_by_lane<Edge> pairs;
  } lister({ranking, network, epsilon, steiner_point_price, execution.lanes()}, execution.lanes());
  Sweep_options<Number<P>> options{level_ratio};
  options.watches = true;
  Level_sweep<P> sweep(ranking, network, lister, execution, options);
  sweep.run();
  return {lister.pairs.take_sorted(), sweep.has_screened()};
}

/// Makes the graph a proven spanner, and renews the demands. The routes are left as they were, and
/// no longer fit the graph.
template <class P>
void repair(Workshop<P>& shop, double level_ratio = 2)
{
  // A screen names only the pairs that are all but tight. So then the old demands stay, down to
  // this excess: without them, ten rounds on a torus end a tenth heavier.
  constexpr double excess_that_stays = 0.7;
  Checked_pairs checked{};
  { // the network goes before the demands grow
    Network<P> network(shop.graph, shop.rounding, reserve_for_splits<P>(shop.epsilon));
    network.keep_whole(shop.fixed_edges);
    checked = bridge_and_list(shop.ranking, network, shop.epsilon, shop.steiner_point_price,
                              level_ratio, shop.execution);
    shop.graph = to_plain_graph(network, shop.graph.terminals);
  }
  shop.demands.renew(std::move(checked.pairs),
                     checked.were_screened ? excess_that_stays : infinity);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H
