#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CLEARANCE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CLEARANCE_H

#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::internal {

/// Relaxation draws points to where old edges cross. A point there would pass for a junction of a
/// bridge, and two junctions would leave a speck of an edge between them. So such a point steps
/// aside, along one of its own edges.
///
/// The routes stay as they were.
template <class P>
void step_off_old_edges(Spanner_state<P>& state)
{
  // As shares of an edge: far more than a rounding, and far less than the room that routes have.
  constexpr double step = 1e-4;
  constexpr double clearance = 1e-6;
  if (state.old_edges.edges().empty())
    return;

  Plain_graph<P>& graph = state.graph;
  const Network<P> network(graph, state.rounding, 0);
  const Edge_index<P> index(network);
  for (Index v = state.old_edges.anchors(); v < graph.points.size(); ++v) {
    const bool is_junction = v < graph.terminals;
    const auto arcs = network.arcs(v);
    Number<P> longest = 0;
    for (const auto& arc : arcs)
      longest = std::max<Number<P>>(longest, arc.upper_length);
    const auto is_clear = [&](const P& p) {
      return !index.touches(p, clearance * longest, [&](const Edge& edge) {
        return edge.first != v && edge.second != v &&
               (is_junction ? state.old_edges.contains(edge) : !state.old_edges.may_split(edge));
      });
    };
    if (is_clear(graph.points[v]))
      continue;
    for (const auto& arc : arcs) {
      const P p = state.rounding.representable(
          between(graph.points[v], graph.points[arc.target], Number<P>(step)));
      const auto stays_free = [&](const auto& other) { return state.is_free(p, other.target); };
      if ((!is_junction || state.old_edges.contains({v, arc.target})) && is_clear(p) &&
          std::all_of(arcs.begin(), arcs.end(), stays_free)) {
        graph.points[v] = p;
        break;
      }
    }
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CLEARANCE_H
