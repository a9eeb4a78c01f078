#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CROSSINGS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CROSSINGS_H

#include <CGAL/Steiner_spanners/internal/refine/Workshop.h>

#include <CGAL/box_intersection_d.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Two edges that cross, `share` of the way along the first.
struct Crossing
{
  double gain;
  Edge edges;
  double share;
};

inline std::optional<Crossing> crossing_of(const Plain_graph<Plane_point>& graph, const Edge& edges)
{
  // A junction nearer to an end than this share of its edge is as good as that end.
  constexpr double least_share = 0.05;
  // Edges that cross at a wider angle than this cosine's have too little to share. At 0.95
  // junctions gain about 1%; at 0.5 they double the Steiner points, and lose at small epsilon.
  constexpr double least_cosine = 0.95;

  const auto cross = [](const Plane_point& p, const Plane_point& q) {
    return p[0] * q[1] - p[1] * q[0];
  };
  const auto [a, b] = graph.edges[edges.first];
  const auto [c, d] = graph.edges[edges.second];
  const Plane_point ab = difference(graph.points[b], graph.points[a]);
  const Plane_point cd = difference(graph.points[d], graph.points[c]);
  const Plane_point ac = difference(graph.points[c], graph.points[a]);
  const double area = cross(ab, cd);
  if (area == 0)
    return std::nullopt;
  const double s = cross(ac, cd) / area;
  const double t = cross(ac, ab) / area;
  if (std::min({s, t, 1 - s, 1 - t}) < least_share)
    return std::nullopt;
  const double first = root(dot(ab, ab));
  const double second = root(dot(cd, cd));
  const double cosine = std::fabs(dot(ab, cd)) / first / second;
  if (cosine < least_cosine)
    return std::nullopt;
  return Crossing{squared(root(2 + 2 * cosine) - 1) * std::min(first, second) / 2, edges, s};
}

/// In the plane, makes a junction where two edges cross at a narrow angle, at most one on an edge.
/// Its wedges then let the two share their way.
///
/// The routes are left as they were, and no longer fit the graph.
inline void join_crossings(Workshop<Plane_point>& shop)
{
  using Edge_box = Box_intersection_d::Box_with_info_d<double, 2, Index>;
  Plain_graph<Plane_point>& graph = shop.graph;
  std::vector<Edge_box> boxes;
  boxes.reserve(graph.edges.size());
  for (const auto& [a, b] : graph.edges) {
    Box<Plane_point> box{graph.points[a], graph.points[a]};
    box.include(graph.points[b]);
    boxes.emplace_back(Bbox_2(box.low[0], box.low[1], box.high[0], box.high[1]), count_of(boxes));
  }
  std::vector<Crossing> crossings;
  box_self_intersection_d(boxes.begin(), boxes.end(), [&](const Edge_box& e, const Edge_box& f) {
    if (const auto crossing = crossing_of(graph, ordered(e.info(), f.info()));
        crossing && crossing->gain > shop.steiner_point_price)
      crossings.push_back(*crossing);
  });
  std::sort(crossings.begin(), crossings.end(), [](const Crossing& x, const Crossing& y) {
    return std::pair(x.gain, x.edges) > std::pair(y.gain, y.edges);
  });

  std::vector<bool> is_split(graph.edges.size(), false);
  for (const auto& [gain, edges, share] : crossings) {
    if (is_split[edges.first] || is_split[edges.second])
      continue;
    const auto [a, b] = graph.edges[edges.first];
    const Index junction = graph.add_point(
        shop.rounding.representable(between(graph.points[a], graph.points[b], share)));
    for (const Index e : {edges.first, edges.second}) {
      is_split[e] = true;
      graph.edges.emplace_back(junction, graph.edges[e].second);
      graph.edges[e].second = junction;
    }
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CROSSINGS_H
