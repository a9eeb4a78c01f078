#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_GROUND_FROM_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_GROUND_FROM_H

#include <CGAL/Steiner_spanners/internal/ground/Ground.h>
#include <CGAL/Steiner_spanners/internal/kernel/Distinct_points.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Free_space.h>

#include <array>
#include <type_traits>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

// Hands a call's obstacles to the core.

/// Joins the terminals of one call to the visibility graph of the corners.
///
/// The last input points of `points` are the corners of `space`, and the first points are those of
/// the terminals. Only the terminals for which `is_required` holds get edges.
template <class FT>
Visibility_graph visibility_graph_of(const Free_space<FT>& space, const Distinct_points<FT>& points,
                                     const std::vector<bool>& is_required,
                                     const Execution& execution)
{
  const Execution threads = std::is_floating_point_v<FT> ? execution : execution.on_one_thread();
  const Index kernel_corners = count_of(space.places());
  Visibility_graph graph{{},
                         std::vector<bool>(points.size() + space.corners() - kernel_corners),
                         points.size(),
                         std::vector<Index>(is_required.size())};
  std::vector<Index> node_of(space.corners());
  for (Index c = 0; c < space.corners(); ++c) {
    node_of[c] = c < kernel_corners ? points.number_of(points.input_size() - kernel_corners + c)
                                    : points.size() + c - kernel_corners;
    graph.is_corner[node_of[c]] = true;
  }

  const Groups& among_corners = space.visibility_graph(threads);
  std::vector<std::vector<Index>> seen(is_required.size());
  threads.for_each_reporting(seen.size(), [&](std::size_t i, std::size_t) {
    const auto u = static_cast<Index>(i);
    const auto eye = Free_space<FT>::point_at({points[u][0], points[u][1]});
    Index hint = no_index;
    graph.part[u] = space.mesh().part_at(eye, hint);
    if (is_required[u])
      seen[u] = space.corner_finder().seen_from(eye);
  });
  graph.neighbours = Groups(graph.is_corner.size(), [&](const auto& add) {
    for (Index c = 0; c < space.corners(); ++c)
      for (const Index other : among_corners[c])
        add(node_of[c], node_of[other]);
    for (Index u = 0; u < seen.size(); ++u) {
      for (const Index c : seen[u]) {
        add(u, node_of[c]);
        add(node_of[c], u);
      }
    }
  });
  return graph;
}

/// The caller's coordinates of a working point. A node of the ground keeps its own, which the
/// working ones may only approximate.
template <class FT, class P>
std::array<FT, 2> place_for(const P& p, const Ground<P>& ground, const Distinct_points<FT>& points,
                            int scale)
{
  if constexpr (std::is_same_v<FT, double> && is_double<Number<P>>)
    if (scale == 0)
      return {p[0], p[1]};
  if (const Index node = ground.node_at(p); node != no_index)
    return {points[node][0], points[node][1]};
  return {to_field<FT>(p[0], scale), to_field<FT>(p[1], scale)};
}

/// The ground for `instance`, which is of all `points`. The other arguments must outlive it.
template <class FT, class P>
Ground<P> ground_from(const Free_space<FT>& space, const Visibility_graph& graph,
                      const Distinct_points<FT>& points, const Instance<P>& instance)
{
  const int scale = instance.rounding.scale();
  std::vector<P> places = instance.points;
  for (const auto& crossing : points.crossings()) {
    P& place = places.emplace_back(origin<P>(2));
    for (const std::size_t axis : {0, 1}) {
      const Wide_float x =
          scaled(approximate(crossing[axis], instance.rounding.precision()).value, -scale);
      if constexpr (is_double<Number<P>>)
        place[axis] = as_double(x);
      else
        place[axis] = x;
    }
  }
  const auto is_free = [&space, &points, scale](const Ground<P>& ground, const P& p, const P& q,
                                                Index& hint) {
    return space.mesh().is_free(Free_space<FT>::point_at(place_for(p, ground, points, scale)),
                                Free_space<FT>::point_at(place_for(q, ground, points, scale)),
                                hint);
  };
  return {graph, std::move(places), is_free, std::is_floating_point_v<FT>};
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_GROUND_FROM_H
