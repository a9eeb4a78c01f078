#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CONTRACTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CONTRACTION_H

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/refine/Workshop.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Merges each Steiner point into a neighbour if that costs less than the point itself does, at the
/// edges' Lagrangian prices. This takes out the edges that the relaxation has collapsed.
///
/// The routes are left as they were, and no longer fit the graph.
template <class P>
void contract_edges(Workshop<P>& shop)
{
  using NT = Number<P>;
  // What a point costs even at no price, relative to its longest edge.
  constexpr double clutter = 0.003;

  Plain_graph<P>& graph = shop.graph;
  const std::vector<double> prices = shop.edge_prices();
  const Groups incident = incident_edges(graph.edges, graph.points.size());
  std::vector<bool> is_pinned(graph.points.size(), false);
  for (Index v = graph.terminals; v < incident.size(); ++v) {
    if (is_pinned[v])
      continue;
    const auto cost_at = [&](Index place) {
      NT cost = 0;
      for (const Index e : incident[v])
        cost += prices[e] * graph.length_of({place, opposite(graph.edges[e], v)});
      return cost;
    };
    NT longest = 0;
    for (const Index e : incident[v])
      longest = std::max(longest, graph.length_of(graph.edges[e]));
    NT least = cost_at(v) + shop.steiner_point_price + longest * clutter;
    Index host = no_index;
    for (const Index e : incident[v]) {
      if (const NT cost = cost_at(opposite(graph.edges[e], v)); cost <= least) {
        least = cost;
        host = opposite(graph.edges[e], v);
      }
    }
    if (host == no_index)
      continue;
    is_pinned[host] = true;
    for (const Index e : incident[v])
      graph.edges[e] = {host, opposite(graph.edges[e], v)};
  }
  tidy(graph);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CONTRACTION_H
