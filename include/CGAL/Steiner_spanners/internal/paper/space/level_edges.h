#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_LEVEL_EDGES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_LEVEL_EDGES_H

// Section 5.1: the spanner's edges at one level.

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Portal_grid.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Cover_step.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Serves the edges of H_i that STP would send through one portal. Those between two clusters of
/// high degree do go through it (Step 2). The others go straight (Step 1), unless it is lighter for
/// all to go through it.
template <class P>
void serve_portal(const P& portal, const std::vector<Edge>& high, const std::vector<Edge>& low,
                  Plain_graph<P>& graph)
{
  const auto with_ends_of = [](const std::vector<Edge>& pairs, std::vector<Index> ends) {
    for (const auto& [x, y] : pairs)
      ends.insert(ends.end(), {x, y});
    std::sort(ends.begin(), ends.end());
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    return ends;
  };
  const std::vector<Index> needed = with_ends_of(high, {});
  const std::vector<Index> all = with_ends_of(low, needed);
  Number<P> saving = 0;
  for (const Edge& pair : low)
    saving += graph.length_of(pair);
  for (const Index x : all)
    if (!std::binary_search(needed.begin(), needed.end(), x))
      saving -= length(portal, graph.points[x]);

  if (!(saving > 0))
    graph.edges.insert(graph.edges.end(), low.begin(), low.end());
  if (const std::vector<Index>& ends = saving > 0 ? all : needed; !ends.empty()) {
    const Index vertex = graph.add_point(portal);
    for (const Index x : ends)
      graph.edges.emplace_back(x, vertex);
  }
}

/// Gives each edge of H_i a route of stretch 1 + `excess` between its cover points.
template <class P>
void add_level_edges(const Cover_level<Number<P>>& level, const Portal_grid<P>& grid, double excess,
                     Plain_graph<P>& graph)
{
  const auto pair_of = [&](const Edge& edge) {
    return Edge(level.clusters[edge.first].centre, level.clusters[edge.second].centre);
  };
  Numbering<P> portals;
  std::vector<Index> portal_of;
  std::vector<Edge> served;
  for (const Edge& edge : level.graph) {
    const auto [x, y] = pair_of(edge);
    if (const auto portal = grid.portal(graph.points[x], graph.points[y], excess)) {
      portal_of.push_back(portals.insert(*portal));
      served.push_back(edge);
    } else {
      graph.edges.emplace_back(x, y);
    }
  }
  const Groups by_portal = group_by(portal_of, portals.points().size());
  for (Index portal = 0; portal < by_portal.size(); ++portal) {
    std::vector<Edge> high;
    std::vector<Edge> low;
    for (const Index k : by_portal[portal])
      (level.is_high[served[k].first] && level.is_high[served[k].second] ? high : low)
          .push_back(pair_of(served[k]));
    serve_portal(portals.points()[portal], high, low, graph);
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_LEVEL_EDGES_H
