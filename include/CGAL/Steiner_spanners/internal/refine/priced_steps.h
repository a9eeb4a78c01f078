#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_PRICED_STEPS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_PRICED_STEPS_H

#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

// The steps of refinement that give a graph new Steiner points where there are prices. They leave
// the routes as they were, which then no longer fit the graph.

/// As `open_wedges()`, but the new point may also start on one of the two edges, so that it stays
/// on a priced line or wall.
template <class P>
void open_priced_wedges(Spanner_state<P>& state)
{
  using NT = Number<P>;
  // The point starts this share of the shorter edge away from the vertex, and must save this share
  // of that.
  constexpr double first_step = 0.05;
  constexpr double least_saving = 0.02;
  Plain_graph<P>& graph = state.graph;
  const Groups incident = incident_edges(graph.edges, graph.points.size());
  for (Index v = 0; v < incident.size(); ++v) {
    if (v >= graph.terminals && incident[v].size() < 3)
      continue;
    const P p = graph.points[v];
    NT best_gain = state.steiner_point_price * first_step;
    std::optional<std::pair<Edge, P>> best;
    for (const Index e : incident[v]) {
      for (const Index f : incident[v]) {
        if (e >= f || state.is_fixed(e) || state.is_fixed(f))
          continue;
        const Index a = opposite(graph.edges[e], v);
        const Index b = opposite(graph.edges[f], v);
        const NT step = first_step * (std::min)(graph.length_of({v, a}), graph.length_of({v, b}));
        if (!(step > 0))
          continue;
        const P along_a = between(p, graph.points[a], NT(step / graph.length_of({v, a})));
        const P along_b = between(p, graph.points[b], NT(step / graph.length_of({v, b})));
        const NT before = state.price(p, a) + state.price(p, b);
        for (const double share : {0.0, 0.5, 1.0}) {
          const P fork = state.rounding.representable(between(along_a, along_b, NT(share)));
          const NT gain =
              before - state.price(fork, v) - state.price(fork, a) - state.price(fork, b);
          if (gain > best_gain && gain > least_saving * length(fork, p) && fork != p &&
              state.is_free(fork, v) && state.is_free(fork, a) && state.is_free(fork, b)) {
            best_gain = gain;
            best = {{e, f}, fork};
          }
        }
      }
    }
    if (!best)
      continue;
    const Index fork = graph.add_point(best->second);
    for (const Index e : {best->first.first, best->first.second})
      graph.edges[e] = {fork, opposite(graph.edges[e], v)};
    graph.edges.emplace_back(v, fork);
  }
}

/// Gives each new edge a Steiner point where it crosses the wall of a priced polygon. The cheapest
/// path bends there, as light does, and the relaxation finds by how much.
template <class P>
void open_bends(Spanner_state<P>& state)
{
  // A crossing nearer than this share of the edge to the last point is as good as that point.
  constexpr double least_share = 0.01;
  Plain_graph<P>& graph = state.graph;
  const Ground<P>& ground = state.instance.ground;
  for (Index e = 0, count = count_of(graph.edges); e < count; ++e) {
    if (state.is_fixed(e))
      continue;
    const auto [first, last] = graph.edges[e];
    const Plane_point p = ground.as_priced(graph.points[first]);
    const Plane_point q = ground.as_priced(graph.points[last]);
    std::vector<double> shares;
    ground.prices().walls().for_each_along(p, q, 0,
                                           [&](Index, const Plane_point& a, const Plane_point& b) {
                                             if (Price_list::crosses(p, q, a, b))
                                               shares.push_back(Price_list::share_at(p, q, a, b));
                                           });
    if (shares.empty() || ground.prices().price(p, q).in_areas == 0)
      continue;
    std::sort(shares.begin(), shares.end());
    double done = 0;
    for (const double share : shares) {
      const P place = ground.as_working(between(p, q, share), state.rounding);
      if (share < done + least_share || share > 1 - least_share ||
          !state.is_free(place, graph.edges[e].first) || !state.is_free(place, last))
        continue;
      const Index bend = graph.add_point(place);
      const Index before = std::exchange(graph.edges[e].first, bend);
      graph.edges.emplace_back(before, bend);
      done = share;
    }
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_PRICED_STEPS_H
