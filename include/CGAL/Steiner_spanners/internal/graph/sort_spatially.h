#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SORT_SPATIALLY_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SORT_SPATIALLY_H

#include <CGAL/Steiner_spanners/internal/graph/Groups.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// By vertex: the terminal that is the fewest edges away, or the first one if there is no route.
template <class P>
std::vector<Index> home_terminals(const Plain_graph<P>& graph)
{
  const Groups incident = incident_edges(graph.edges, graph.points.size());
  std::vector<Index> queue = first_numbers(graph.terminals);
  std::vector<Index> home = queue;
  home.resize(graph.points.size(), no_index);
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Index e : incident[queue[i]]) {
      if (const Index v = opposite(graph.edges[e], queue[i]); home[v] == no_index) {
        home[v] = home[queue[i]];
        queue.push_back(v);
      }
    }
  }
  std::replace(home.begin(), home.end(), no_index, Index{0});
  return home;
}

/// Puts the Steiner points and the edges in the order of the terminals near them, in linear time.
/// If that order is spatial, what is close in space is then close in memory.
template <class P>
void sort_spatially(Plain_graph<P>& graph)
{
  const std::vector<Index> home = home_terminals(graph);
  const Groups points_at = group_by(home, graph.terminals);
  const Groups edges_at(graph.terminals, [&](const auto& add) {
    for (Index e = 0; e < graph.edges.size(); ++e)
      add(home[graph.edges[e].first], e);
  });

  Plain_graph<P> sorted({graph.points.begin(), graph.points.begin() + graph.terminals});
  std::vector<Index> number(graph.points.size());
  for (Index u = 0; u < graph.terminals; ++u)
    for (const Index v : points_at[u])
      number[v] = v == u ? u : sorted.add_point(graph.points[v]);
  for (Index u = 0; u < graph.terminals; ++u)
    for (const Index e : edges_at[u])
      sorted.edges.emplace_back(number[graph.edges[e].first], number[graph.edges[e].second]);
  graph = std::move(sorted);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SORT_SPATIALLY_H
