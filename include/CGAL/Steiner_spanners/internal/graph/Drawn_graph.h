#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_DRAWN_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_DRAWN_GRAPH_H

#include <vector>

#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>

namespace CGAL::Steiner_spanners::internal {

/// Anybody's graph, on the points of an instance. Several vertices may stand at one point.
struct Drawn_graph
{
  std::vector<Index> point; ///< by vertex
  Index terminals = 0;      ///< the first vertices, which stand at the first points
  std::vector<Edge> edges;
};

template <class P>
Plain_graph<P> to_plain_graph(const Drawn_graph& drawn, const std::vector<P>& points)
{
  Plain_graph<P> graph;
  for (const Index point : drawn.point)
    graph.add_point(points[point]);
  graph.terminals = drawn.terminals;
  graph.edges = drawn.edges;
  return graph;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_DRAWN_GRAPH_H
