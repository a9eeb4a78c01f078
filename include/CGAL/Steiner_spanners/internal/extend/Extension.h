#ifndef CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENSION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENSION_H

#include <CGAL/Steiner_spanners/internal/graph/Groups.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// An old network on its way to a spanner.
template <class P>
struct Extension
{
  /// The old vertices come first, and are its `terminals`.
  Plain_graph<P> graph;
  /// By vertex: the old edge that it splits, or `no_index`.
  std::vector<Index> host;

  /// By old edge: the vertices that split it, from its first end to its second.
  Groups junctions(const std::vector<Edge>& old_edges) const
  {
    std::vector<std::pair<Number<P>, Index>> by_distance;
    for (Index v = graph.terminals; v < host.size(); ++v)
      if (host[v] != no_index)
        by_distance.emplace_back(
            squared_length(graph.points[old_edges[host[v]].first], graph.points[v]), v);
    std::sort(by_distance.begin(), by_distance.end());
    return {old_edges.size(), [&](const auto& add) {
              for (const auto& [distance, v] : by_distance)
                add(host[v], v);
            }};
  }

  /// Calls `visit(piece, old edge)` along each old edge, split or not.
  template <class Visit>
  void for_each_piece(const std::vector<Edge>& old_edges, const Visit& visit) const
  {
    const Groups along = junctions(old_edges);
    for (Index e = 0; e < old_edges.size(); ++e) {
      Index from = old_edges[e].first;
      for (const Index v : along[e])
        visit(Edge(std::exchange(from, v), v), e);
      visit(Edge(from, old_edges[e].second), e);
    }
  }

  /// Sorted, and so are the ends of each.
  std::vector<Edge> pieces(const std::vector<Edge>& old_edges) const
  {
    std::vector<Edge> all;
    for_each_piece(old_edges, [&](const Edge& piece, Index) {
      all.push_back(ordered(piece.first, piece.second));
    });
    std::sort(all.begin(), all.end());
    return all;
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENSION_H
