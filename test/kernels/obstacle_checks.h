#ifndef STEINER_SPANNERS_TEST_KERNELS_OBSTACLE_CHECKS_H
#define STEINER_SPANNERS_TEST_KERNELS_OBSTACLE_CHECKS_H

#include "kernel_suite.h"
#include "support/lands.h"

namespace test {

/// Overlapping obstacles whose corners are no doubles, with terminals on a wall and on a corner.
template <class K>
void check_among_obstacles(const mpq_class& unit)
{
  using FT = typename K::FT;
  using Graph = Graph_of<typename K::Point_2>;
  const auto in_units = [&](Exact_ring ring) {
    for (Exact_row& p : ring)
      p = {p[0] * unit, p[1] * unit};
    return ring;
  };
  const auto point_at = [](const Exact_row& p) {
    return typename K::Point_2(number_from<FT>(p[0]), number_from<FT>(p[1]));
  };
  const Land land{{in_units({{1, 1}, {7, 4}, {2, 8}}), in_units(box(5, 2, 10, 7))}, {}, false};
  const Exact_ring terminals = in_units({{0, 4}, {11, 5}, {3, 2}, {10, 7}, {5, 10}, {7, -1}});
  std::vector<typename K::Point_2> points(terminals.size());
  std::transform(terminals.begin(), terminals.end(), points.begin(), point_at);
  const auto obstacles = obstacles_of<K>(land, point_at);

  Graph graph;
  CGAL::Construct_light_steiner_spanner_2<K, Graph>{0.05}(points.begin(), points.end(), graph,
                                                          obstacles);
  CGAL::Refine_steiner_spanner<K, Graph>{0.05}(graph, points.size(), obstacles,
                                               CGAL::parameters::number_of_iterations(2));
  CGAL::Planarize_steiner_spanner_2<K, Graph>{0.05}(graph, points.size(), obstacles);
  EXPECT_TRUE(spanners::verify(graph, points.size(), 0.05, obstacles));

  Exact_drawing drawing{{}, points.size(), edges_of(graph)};
  for (std::size_t v = 0; v < num_vertices(graph); ++v)
    drawing.points.push_back({rational_from<FT>(graph[v].x()), rational_from<FT>(graph[v].y())});
  EXPECT_TRUE(land.blocked_edges(drawing).empty());
  EXPECT_TRUE(failing_pairs(drawing, {0.05}, land.visibility_graph(terminals)).empty());
}

} // namespace test

#endif // STEINER_SPANNERS_TEST_KERNELS_OBSTACLE_CHECKS_H
