#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_PLAIN_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_PLAIN_GRAPH_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

using Edge = std::pair<Index, Index>;

inline Edge ordered(Index a, Index b)
{
  return a < b ? Edge(a, b) : Edge(b, a);
}
inline Index opposite(const Edge& edge, Index end)
{
  return edge.first ^ edge.second ^ end;
}

/// What the stages hand each other: terminals first, then Steiner points, and a list of edges.
template <class P>
struct Plain_graph
{
  Plain_graph() = default;
  explicit Plain_graph(std::vector<P> terminal_points)
      : points(std::move(terminal_points)), terminals(count_of(points))
  {}

  std::vector<P> points;
  Index terminals = 0;
  std::vector<Edge> edges;

  Index add_point(P p)
  {
    points.push_back(std::move(p));
    return count_of(points) - 1;
  }

  Index steiner_points() const { return count_of(points) - terminals; }
  Number<P> length_of(const Edge& e) const { return length(points[e.first], points[e.second]); }

  Number<P> weight() const
  {
    Number<P> sum = 0;
    for (const Edge& edge : edges)
      sum += length_of(edge);
    return sum;
  }
};

/// Whether `rival` costs less than `graph`, with this price for each Steiner point.
template <class P>
bool is_cheaper(const Plain_graph<P>& rival, const Plain_graph<P>& graph, const Number<P>& price)
{
  const Number<P> weight = graph.weight();
  const double more_points = static_cast<double>(rival.steiner_points()) - graph.steiner_points();
  return rival.weight() + std::min(price, weight) * more_points < weight;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_PLAIN_GRAPH_H
