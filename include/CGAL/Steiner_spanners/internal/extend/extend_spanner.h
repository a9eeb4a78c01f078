#ifndef CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTEND_SPANNER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTEND_SPANNER_H

#include <CGAL/Steiner_spanners/internal/extend/Split_test.h>
#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/refine/round.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Makes each terminal that lies on an old edge a junction of it, where that may be split.
template <class P>
void join_terminals_on_edges(Spanner_state<P>& state)
{
  Plain_graph<P>& graph = state.graph;
  const Kd_tree<P>& terminals = state.ranking.tree();
  const std::vector<bool> is_required = state.list.members(state.ranking.size());
  const std::vector<Piece>& whole = state.old_edges.pieces();
  Lists_by_thread<std::tuple<std::size_t, Number<P>, Index>> found(state.execution.threads());
  state.execution.for_each_small(whole.size(), [&](std::size_t i, std::size_t thread) {
    if (!state.old_edges.may_split(whole[i].ends))
      return;
    const P& a = graph.points[whole[i].ends.first];
    const P& b = graph.points[whole[i].ends.second];
    Box<P> box{a, a};
    box.include(b);
    const Number<P> margin = 1e-12 * squared_length(a, b);
    terminals.search(
        a,
        [&](Index node, const Number<P>&) {
          return terminals.node(node).box.squared_gap(box) <= margin;
        },
        [&](Index u) {
          if (box.squared_gap(graph.points[u]) <= margin && is_required[u] &&
              is_inside_edge(a, b, graph.points[u], state.rounding))
            found.add({i, squared_length(a, graph.points[u]), u}, thread);
        });
  });
  auto stops = found.take_sorted();
  if (stops.empty())
    return;
  const Split_test<P> may_split(state.instance);
  stops.erase(std::remove_if(stops.begin(), stops.end(),
                             [&](const auto& stop) {
                               const auto [a, b] = whole[std::get<0>(stop)].ends;
                               return !may_split(graph.points[a], graph.points[b],
                                                 graph.points[std::get<2>(stop)]);
                             }),
              stops.end());
  state.old_edges.split_at(stops);
  graph.edges = state.old_edges.edges();
  drop_loops_and_parallels(graph.edges, graph.points.size());
}

/// Whether a spanner has as few cycles as that of an outline. Its weight then hangs on a few long
/// edges, and on luck with their order.
template <class P>
bool is_outline(const Plain_graph<P>& graph, Index terminals)
{
  constexpr std::size_t terminals_per_cycle = 3;
  return graph.edges.size() <= graph.points.size() + terminals / terminals_per_cycle;
}

/// Adds little length to `old`, until it is a spanner of the first `terminals` points of
/// `instance`.
///
/// \pre There are at least two, and all edges of `old` are old.
template <class P>
Extension<P> extend_spanner(const Instance<P>& instance, Index terminals, Extension<P> old,
                            const Required& required, double steiner_point_price,
                            const Execution& execution)
{
  const Ranking<P> ranking({instance.points.begin(), instance.points.begin() + terminals},
                           execution.part(0, 0.02));
  Spanner_state<P> state(instance, ranking, std::move(old), required, steiner_point_price,
                         execution);
  const bool polishes = state.epsilon >= polished_from;
  state.execution = execution.part(0.02, polishes ? 0.5 : 1);
  join_terminals_on_edges(state);
  repair(state, level_ratio_for(state.epsilon, !state.old_edges.edges().empty()), polishes);
  if (!polishes)
    return std::move(state).renumbered(ranking.tree().input_indices());

  state.execution = execution.part(0.75, 0.75);
  Extension<P> connected = state;
  state.steiner_point_price = (std::min)(state.steiner_point_price, connected.graph.weight());
  const Number<P> connected_cost = state.cost();
  // Among scattered points, drops gain 2% and take half as long again.
  run_round(state, Schedule::polishing(is_outline(connected.graph, terminals) ||
                                       !connected.old_edges.edges().empty() ||
                                       instance.ground.has_prices()));
  return std::move(state.cost() < connected_cost ? state : connected)
      .renumbered(ranking.tree().input_indices());
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTEND_SPANNER_H
