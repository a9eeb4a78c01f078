#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CROSSINGS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CROSSINGS_H

#include <CGAL/Steiner_spanners/internal/planar/Segment_tree.h>
#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>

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
  if ((std::min)({s, t, 1 - s, 1 - t}) < least_share)
    return std::nullopt;
  const double first = root(dot(ab, ab));
  const double second = root(dot(cd, cd));
  const double cosine = std::fabs(dot(ab, cd)) / first / second;
  if (cosine < least_cosine)
    return std::nullopt;
  return Crossing{squared(root(2 + 2 * cosine) - 1) * (std::min)(first, second) / 2, edges, s};
}

/// The largest gain first.
inline std::vector<Crossing> narrow_crossings(const Spanner_state<Plane_point>& state)
{
  const Plain_graph<Plane_point>& graph = state.graph;
  std::vector<Interval_segment> segments;
  segments.reserve(graph.edges.size());
  for (const auto& [a, b] : graph.edges) {
    const auto [p, q] = std::minmax(graph.points[a], graph.points[b]);
    segments.push_back({Interval_point{p[0], p[1]}, Interval_point{q[0], q[1]}});
  }
  if (segments.empty())
    return {};
  const Segment_tree tree(segments);
  Lists_by_thread<Crossing> found(state.execution.threads());
  state.execution.for_each_reporting(segments.size(), [&](std::size_t k, std::size_t thread) {
    const Index e = tree.order()[k];
    for (const Index f : tree.find(segments[e], boxes_meet, static_cast<Index>(k)))
      if (const auto crossing = crossing_of(graph, ordered(e, f));
          crossing && crossing->gain > state.steiner_point_price)
        found.add(*crossing, thread);
  });
  return found.take_sorted([](const Crossing& x, const Crossing& y) {
    return std::pair(x.gain, x.edges) > std::pair(y.gain, y.edges);
  });
}

/// In the plane, makes a junction where two edges cross at a narrow angle, at most one on an edge.
/// Its wedges then let the two share their way.
///
/// The routes are left as they were, and no longer fit the graph.
inline void join_crossings(Spanner_state<Plane_point>& state)
{
  Plain_graph<Plane_point>& graph = state.graph;
  std::vector<bool> is_split(graph.edges.size(), false);
  for (const auto& [gain, edges, share] : narrow_crossings(state)) {
    if (is_split[edges.first] || is_split[edges.second] || state.is_fixed(edges.first) ||
        state.is_fixed(edges.second))
      continue;
    const auto [a, b] = graph.edges[edges.first];
    const auto [c, d] = graph.edges[edges.second];
    const Plane_point place =
        state.rounding.representable(between(graph.points[a], graph.points[b], share));
    if (!state.is_free(place, a) || !state.is_free(place, b) || !state.is_free(place, c) ||
        !state.is_free(place, d))
      continue;
    const Index junction = graph.add_point(place);
    for (const Index e : {edges.first, edges.second}) {
      is_split[e] = true;
      graph.edges.emplace_back(junction, graph.edges[e].second);
      graph.edges[e].second = junction;
    }
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CROSSINGS_H
