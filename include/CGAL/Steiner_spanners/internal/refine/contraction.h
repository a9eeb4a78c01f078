#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CONTRACTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CONTRACTION_H

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/refine/Schedule.h>
#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Whether the routes through `v` grow little if it moves to `host`. Prices know nothing of the
/// demands that have slack, and a merge could use up many times that.
template <class P>
bool is_harmless_merge(const Spanner_state<P>& state, Index v, Index host,
                       const Groups::Members& edges, double most_excess)
{
  const Plain_graph<P>& graph = state.graph;
  const auto by = [&](Index middle, Index e, Index f) {
    return graph.length_of({middle, opposite(graph.edges[e], v)}) +
           graph.length_of({middle, opposite(graph.edges[f], v)});
  };
  for (const Index e : edges)
    for (const Index f : edges)
      if (e < f && by(host, e, f) >
                       by(v, e, f) * (1 + most_excess * state.epsilon) + state.steiner_point_price)
        return false;
  return true;
}

/// Merges each Steiner point into a neighbour if that costs less than the point itself does, at the
/// edges' Lagrangian prices. This takes out the edges that the relaxation has collapsed. A junction
/// hands its new edges to a neighbour on its old edge, and is then unused.
///
/// No point moves farther than `reach` times its longest edge, and one that has taken in another
/// stays.
template <class P>
void merge_points(Spanner_state<P>& state, const Round& round, const std::vector<double>& prices,
                  double reach)
{
  using NT = Number<P>;
  // A bend at a priced wall saves little, and is no junction to be built.
  constexpr double share_for_a_bend = 0.1;

  Plain_graph<P>& graph = state.graph;
  const Groups incident = incident_edges(graph.edges, graph.points.size());
  std::vector<bool> is_pinned(graph.points.size(), false);
  for (Index v = state.old_edges.anchors(); v < incident.size(); ++v) {
    const bool is_junction = v < graph.terminals;
    if (is_pinned[v])
      continue;
    const auto cost_at = [&](Index place) {
      NT cost = 0;
      for (const Index e : incident[v])
        cost += prices[e] * graph.length_of({place, opposite(graph.edges[e], v)});
      for (const Index e : incident[v])
        if (const Index other = opposite(graph.edges[e], v);
            state.instance.ground.has_prices() && !state.is_fixed(e))
          cost += state.price(graph.points[place], other) - graph.length_of({place, other});
      return cost;
    };
    const auto is_free_at = [&](Index place) {
      return !state.instance.ground.has_obstacles() ||
             std::all_of(incident[v].begin(), incident[v].end(), [&](Index e) {
               return state.is_fixed(e) ||
                      state.is_free(graph.points[place], opposite(graph.edges[e], v));
             });
    };
    NT longest = 0;
    for (const Index e : incident[v])
      if (!is_junction || !state.is_fixed(e))
        longest = (std::max)(longest, graph.length_of(graph.edges[e]));
    const bool is_bend = incident[v].size() == 2 && state.instance.ground.has_prices();
    NT least = cost_at(v) + state.steiner_point_price +
               longest * (round.base_price * (is_bend ? share_for_a_bend : 1));
    Index host = no_index;
    for (const Index e : incident[v]) {
      if (graph.length_of(graph.edges[e]) > longest * reach)
        continue;
      if (const NT cost = cost_at(opposite(graph.edges[e], v));
          cost <= least && (!is_junction || state.is_fixed(e)) &&
          is_harmless_merge(state, v, opposite(graph.edges[e], v), incident[v],
                            round.merge_excess) &&
          is_free_at(opposite(graph.edges[e], v))) {
        least = cost;
        host = opposite(graph.edges[e], v);
      }
    }
    if (host == no_index)
      continue;
    is_pinned[host] = true;
    for (const Index e : incident[v])
      if (!is_junction || !state.is_fixed(e))
        graph.edges[e] = {host, opposite(graph.edges[e], v)};
  }
  state.tidy_up();
}

/// Merges the Steiner points that no longer pay for themselves.
///
/// The routes are left as they were, and no longer fit the graph.
template <class P>
void contract_edges(Spanner_state<P>& state, const Round& round)
{
  // An edge shorter than this share of its neighbours is a *speck*, which nobody could build.
  constexpr double speck = 1e-3;
  merge_points(state, round, state.edge_prices(), infinity);

  // At a wall or a line, several points collapse onto one place, and one pass merges only two.
  const Ground<P>& ground = state.instance.ground;
  if (!ground.has_obstacles() && !ground.has_prices() && state.old_edges.edges().empty())
    return;
  for (std::size_t edges = no_index; state.graph.edges.size() < edges;) {
    edges = state.graph.edges.size();
    merge_points(state, round, std::vector<double>(edges, 1), speck);
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CONTRACTION_H
