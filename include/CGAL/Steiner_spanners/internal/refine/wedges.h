#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_WEDGES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_WEDGES_H

#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// At each vertex, pulls the two edges of the most promising wedge onto a new Steiner point close
/// by. The relaxation then draws that point out to where it is best.
///
/// The routes are left as they were, and no longer fit the graph.
template <class P>
void open_wedges(Spanner_state<P>& state)
{
  using NT = Number<P>;
  // The point starts this share of the shorter edge away from the vertex.
  constexpr double first_step = 0.1;
  // Two unit vectors sum to more than 1 if they are less than 120 degrees apart.
  constexpr double least_pull = 1.02;

  Plain_graph<P>& graph = state.graph;
  const Groups incident = incident_edges(graph.edges, graph.points.size());
  std::vector<P> directions;
  for (Index v = 0; v < incident.size(); ++v) {
    const Groups::Members edges = incident[v];
    if (v >= graph.terminals && edges.size() < (!state.instance.ground.has_obstacles() ? 4U : 3U))
      continue;
    directions.clear();
    for (const Index e : edges)
      directions.push_back(
          moved(origin<P>(graph.points[v].size()),
                difference(graph.points[opposite(graph.edges[e], v)], graph.points[v]),
                1.0 / graph.length_of(graph.edges[e])));

    NT best_gain = state.steiner_point_price;
    std::optional<std::pair<Edge, P>> best;
    for (Index i = 0; i < directions.size(); ++i) {
      for (Index j = 0; j < i; ++j) {
        const P pull = moved(directions[i], directions[j], NT(1));
        const NT strength = root(dot(pull, pull));
        const NT shorter = (std::min)(graph.length_of(graph.edges[edges[i]]),
                                      graph.length_of(graph.edges[edges[j]]));
        // About what the best place for the point would save.
        const NT gain = squared(strength - 1.0) * shorter;
        if (!(strength > least_pull && gain > best_gain) || state.is_fixed(edges[i]) ||
            state.is_fixed(edges[j]))
          continue;
        P fork = state.rounding.representable(
            moved(graph.points[v], pull, shorter * first_step * (strength - 1.0) / strength));
        if (state.is_free(fork, v) && state.is_free(fork, opposite(graph.edges[edges[i]], v)) &&
            state.is_free(fork, opposite(graph.edges[edges[j]], v))) {
          best_gain = gain;
          best = {{edges[i], edges[j]}, std::move(fork)};
        }
      }
    }
    if (!best || best->second == graph.points[v])
      continue;
    const Index fork = graph.add_point(best->second);
    for (const Index e : {best->first.first, best->first.second})
      graph.edges[e] = {fork, opposite(graph.edges[e], v)};
    graph.edges.emplace_back(v, fork);
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_WEDGES_H
