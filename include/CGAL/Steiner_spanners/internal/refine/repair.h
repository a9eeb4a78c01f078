#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H

#include <CGAL/Steiner_spanners/internal/bridge/Bridging_handler.h>
#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/refine/Workshop.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_lane.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Level_sweep.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Bridges the pairs that fail, and notes all that it hears of.
template <class P>
class Demand_collector : public Bridging_handler<P>
{
public:
  Demand_collector(const Workshop<P>& shop, Network<P>& network)
      : Bridging_handler<P>(shop.ranking, network, shop.epsilon, shop.steiner_point_price,
                            shop.execution.lanes()),
        m_pairs(shop.execution.lanes())
  {}

  void on_success(Index u, Index w, std::size_t lane) override { m_pairs.add({u, w}, lane); }

  double on_screen() override
  {
    m_has_screened = true;
    return 0.9;
  }

  std::vector<Edge> take_pairs() { return m_pairs.take_sorted(); }

  /// A screen names only the pairs that are all but tight. So then the old demands stay, down to
  /// this excess: without them, ten rounds on a torus end a tenth heavier.
  double excess_that_stays() const { return m_has_screened ? 0.7 : infinity; }

private:
  bool m_has_screened = false;
  Lists_by_lane<Edge> m_pairs;
};

/// Makes the graph a proven spanner, and renews the demands. The routes are left as they were, and
/// no longer fit the graph.
template <class P>
void repair(Workshop<P>& shop, double level_ratio = 2)
{
  std::vector<Edge> pairs;
  double excess_that_stays = infinity;
  { // the network goes before the demands grow
    Network<P> network(shop.graph, shop.rounding, reserve_for_splits<P>(shop.epsilon));
    network.keep_whole(shop.fixed_edges);
    Demand_collector<P> collector(shop, network);
    Level_sweep<P>(shop.ranking, network, collector, shop.execution, {level_ratio}).run();
    shop.graph = to_plain_graph(network, shop.graph.terminals);
    pairs = collector.take_pairs();
    excess_that_stays = collector.excess_that_stays();
  }
  shop.demands.renew(std::move(pairs), excess_that_stays);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REPAIR_H
