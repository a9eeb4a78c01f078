#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GROUND_SEGMENT_INDEX_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GROUND_SEGMENT_INDEX_H

#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>

#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Finds segments of the plane by their place. They are in plain doubles, and never change.
class Segment_index
{
public:
  using Segment = std::array<Plane_point, 2>;

  explicit Segment_index(const std::vector<Segment>& segments)
      : m_network(graph_of(segments), Rounding<Plane_point>(2), 0), m_index(m_network)
  {}

  const Plane_point& end(Index segment, Index which) const
  {
    return m_network.point(2 * segment + which);
  }

  /// Calls `visit(segment, a, b)` for those whose box passes `meets`, which then holds for larger
  /// boxes too.
  template <class Meets, class Visit>
  void for_each(const Meets& meets, const Visit& visit) const
  {
    m_index.for_each(meets, [&](const Edge& edge) {
      visit(edge.first / 2, m_network.point(edge.first), m_network.point(edge.second));
    });
  }

  /// Calls `visit(segment, a, b)` for the segments that may come within `radius` of the segment pq.
  template <class Visit>
  void for_each_along(const Plane_point& p, const Plane_point& q, double radius,
                      const Visit& visit) const
  {
    const Plane_point middle = between(p, q, 0.5);
    const Plane_point half{(q[0] - p[0]) / 2, (q[1] - p[1]) / 2};
    for_each(
        [&](const Box<Plane_point>& box) {
          const Plane_point gap = difference(between(box.low, box.high, 0.5), middle);
          // The margin covers the roundings of a box that is much larger than pq.
          const double reach = radius + 0x1p-48 * (box.side(0) + box.side(1));
          const Plane_point size{box.side(0) / 2 + reach, box.side(1) / 2 + reach};
          return std::fabs(gap[0]) <= size[0] + std::fabs(half[0]) &&
                 std::fabs(gap[1]) <= size[1] + std::fabs(half[1]) &&
                 std::fabs(gap[0] * half[1] - gap[1] * half[0]) <=
                     size[0] * std::fabs(half[1]) + size[1] * std::fabs(half[0]);
        },
        visit);
  }

private:
  static Plain_graph<Plane_point> graph_of(const std::vector<Segment>& segments)
  {
    Plain_graph<Plane_point> graph;
    for (const auto& [a, b] : segments) {
      const Index first = graph.add_point(a);
      graph.edges.emplace_back(first, graph.add_point(b));
    }
    return graph;
  }

  Network<Plane_point> m_network;
  Edge_index<Plane_point> m_index;
};

/// Twice the signed area of the triangle abp, in plain doubles.
inline double rough_area(const Plane_point& a, const Plane_point& b, const Plane_point& p)
{
  return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GROUND_SEGMENT_INDEX_H
