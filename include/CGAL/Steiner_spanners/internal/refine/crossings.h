#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CROSSINGS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CROSSINGS_H

#include <CGAL/Steiner_spanners/internal/refine/Workshop.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_lane.h>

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

/// The numbers of the edges that meet each of some upright strips, which hold about equally many.
inline Groups edges_by_strip(const Plain_graph<Plane_point>& graph)
{
  constexpr std::size_t edges_per_strip = 4096;
  // A long edge is listed in many strips.
  constexpr std::size_t most_strips = 64;
  constexpr std::size_t samples_per_strip = 64;

  const std::size_t strips = std::min(graph.edges.size() / edges_per_strip + 1, most_strips);
  std::vector<double> sample;
  for (std::size_t i = 0; i < strips * samples_per_strip; ++i)
    sample.push_back(graph.points[i * graph.points.size() / (strips * samples_per_strip)][0]);
  std::sort(sample.begin(), sample.end());
  const auto strip_of = [&](Index v) {
    const auto place = std::lower_bound(sample.begin(), sample.end() - 1, graph.points[v][0]);
    return static_cast<Index>(static_cast<std::size_t>(place - sample.begin()) / samples_per_strip);
  };
  return {strips, [&](const auto& add) {
            for (Index e = 0; e < graph.edges.size(); ++e) {
              const auto [first, last] =
                  ordered(strip_of(graph.edges[e].first), strip_of(graph.edges[e].second));
              for (Index strip = first; strip <= last; ++strip)
                add(strip, e);
            }
          }};
}

inline void find_crossings(const Workshop<Plane_point>& shop, const Groups::Members& edges,
                           Lists_by_lane<Crossing>& found, std::size_t lane)
{
  using Edge_box = Box_intersection_d::Box_with_info_d<double, 2, Index>;
  const Plain_graph<Plane_point>& graph = shop.graph;
  std::vector<Edge_box> boxes;
  boxes.reserve(edges.size());
  for (const Index e : edges) {
    const auto [a, b] = graph.edges[e];
    Box<Plane_point> box{graph.points[a], graph.points[a]};
    box.include(graph.points[b]);
    boxes.emplace_back(Bbox_2(box.low[0], box.low[1], box.high[0], box.high[1]), e);
  }
  box_self_intersection_d(boxes.begin(), boxes.end(), [&](const Edge_box& e, const Edge_box& f) {
    if (const auto crossing = crossing_of(graph, ordered(e.info(), f.info()));
        crossing && crossing->gain > shop.steiner_point_price)
      found.add(*crossing, lane);
  });
}

/// The largest gain first. A crossing may be listed more than once.
inline std::vector<Crossing> narrow_crossings(const Workshop<Plane_point>& shop)
{
  const Groups strips = edges_by_strip(shop.graph);
  Lists_by_lane<Crossing> found(shop.execution.lanes());
  shop.execution.for_each(strips.size(), [&](std::size_t strip, std::size_t lane) {
    find_crossings(shop, strips[static_cast<Index>(strip)], found, lane);
  });
  return found.take_sorted([](const Crossing& x, const Crossing& y) {
    return std::pair(x.gain, x.edges) > std::pair(y.gain, y.edges);
  });
}

/// In the plane, makes a junction where two edges cross at a narrow angle, at most one on an edge.
/// Its wedges then let the two share their way.
///
/// The routes are left as they were, and no longer fit the graph.
inline void join_crossings(Workshop<Plane_point>& shop)
{
  Plain_graph<Plane_point>& graph = shop.graph;
  std::vector<bool> is_split(graph.edges.size(), false);
  for (const auto& [gain, edges, share] : narrow_crossings(shop)) {
    if (is_split[edges.first] || is_split[edges.second] || shop.is_fixed(edges.first) ||
        shop.is_fixed(edges.second))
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
