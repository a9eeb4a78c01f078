#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_REPAIR_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_REPAIR_H

#include <CGAL/Steiner_spanners/internal/connector/Connector_handler.h>
#include <CGAL/Steiner_spanners/internal/connector/Path_connector_handler.h>
#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>
#include <CGAL/Steiner_spanners/internal/sweep/List_sweep.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Level_sweep.h>

#include <cmath>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What a route pays for using all of its room, relative to its pair's distance. The more pairs
/// will lean on a route, the more room it should leave to them. The figures are the lightest on
/// towns' streets, wind farms and uniform points.
template <class P>
double charge_for(const Spanner_state<P>& state)
{
  const Index terminals = state.ranking.size();
  const auto pairs = static_cast<double>(state.list.size(terminals));
  const auto lone_pairs = static_cast<double>(state.table ? state.table->stars().lone_pairs() : 0);
  if (2 * lone_pairs > pairs)
    return 0.2;
  const std::vector<bool> is_member = state.list.members(terminals);
  const auto members = static_cast<double>(std::count(is_member.begin(), is_member.end(), true));
  const double sources = state.list.comes_to_all(terminals)
                             ? terminals
                             : std::ceil((pairs - lone_pairs) / (std::max)(members - 1, 1.0));
  return (std::min)(0.08 * std::sqrt(sources), 0.3);
}

/// For all pairs on empty ground, many segments gain nothing over one.
template <class P>
std::unique_ptr<Pair_handler<P>> connector_handler_for(const Spanner_state<P>& state,
                                                       Network<P>& network)
{
  const std::size_t threads = state.execution.threads();
  if (state.list.has_all() && state.old_edges.edges().empty() &&
      !state.instance.ground.has_prices())
    return std::make_unique<Connector_handler<P>>(state.ranking, network, state.epsilon,
                                                  state.slack, state.steiner_point_price, threads);
  const bool has_all = state.list.comes_to_all(state.ranking.size());
  return std::make_unique<Path_connector_handler<P>>(
      state.instance, state.ranking, network, state.old_edges, state.epsilon, state.slack,
      charge_for(state), state.steiner_point_price, !has_all, threads);
}

/// The other steps of a round keep clear of obstacles too, but the guarantee rests on this one.
template <class P>
void drop_blocked_edges(Spanner_state<P>& state)
{
  for (Index e = 0; e < state.graph.edges.size(); ++e)
    if (Edge& edge = state.graph.edges[e];
        !state.is_fixed(e) && !state.is_free(state.graph.points[edge.first], edge.second))
      edge = {0, 0}; // a loop, which tidying takes out
  state.tidy_up();
}

/// Makes the graph a proven spanner. With `renews`, it then renews the demands; the routes are left
/// as they were, and no longer fit the graph.
template <class P>
void repair(Spanner_state<P>& state, double level_ratio = 2, bool renews = true)
{
  // A screen names only the pairs that are all but tight. So then the old demands stay, down to
  // this excess: without them, ten rounds on a torus end a tenth heavier.
  constexpr double excess_that_stays = 0.7;
  std::vector<Edge> checked_pairs;
  bool has_screened = false;
  std::vector<typename List_sweep<P>::Measured_pair> listed;
  if (state.instance.ground.has_obstacles())
    drop_blocked_edges(state);
  state.old_edges.drop_unused_junctions(state.graph);
  { // the network goes before the demands grow
    Network<P> network(state.graph, state.rounding, reserve_for_splits<P>(state.epsilon));
    const std::vector<Index> staying = state.old_edges.follow(state.graph, network, [&] {
      const std::unique_ptr<Pair_handler<P>> handler = connector_handler_for(state, network);
      if (state.table) {
        listed =
            List_sweep<P>(state.instance, *state.table, state.ranking.size(),
                          state.list.size(state.ranking.size()), network, *handler, state.execution)
                .run();
        for (const auto& [pair, distance] : listed)
          checked_pairs.push_back(pair);
        return;
      }
      Sweep_options<Number<P>> options{level_ratio};
      options.screens = !state.instance.ground
                             .has_prices(); // a screen cannot count the infinite length of a street
      options.checked_pairs = renews ? &checked_pairs : nullptr;
      Level_sweep<P> sweep(state.ranking, network, *handler, state.execution, options);
      sweep.run();
      has_screened = sweep.has_screened();
    });
    state.graph = to_plain_graph(network, staying);
  }
  if (state.instance.ground.has_prices()) { // streets have left vertices that no connector has used
    state.old_edges.drop_unused_junctions(state.graph);
    state.tidy_up();
  }
  if (!renews)
    return;
  state.demands.renew(std::move(checked_pairs), has_screened ? excess_that_stays : infinity);
  if (!state.instance.ground.has_obstacles())
    return;
  Index d = 0;
  for (const auto& [pair, distance] : listed) {
    while (state.demands[d].pair != pair)
      ++d;
    state.demands[d].geodesic = is_finite(as_double(distance)) ? as_double(distance) : 0;
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_REPAIR_H
