#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_PLAIN_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_PLAIN_GRAPH_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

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

  /// \pre `price`, that of a Steiner point, is finite.
  Number<P> cost(const Number<P>& price) const
  {
    return weight() + price * static_cast<double>(steiner_points());
  }
};

/// An edge that is part of an earlier one, and runs the same way.
struct Piece
{
  Edge ends;
  Index origin;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_PLAIN_GRAPH_H
