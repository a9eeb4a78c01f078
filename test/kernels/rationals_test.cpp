#include "obstacle_checks.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

namespace test {

using Rational_models = testing::Types<Plane_model<CGAL::Epeck>, Space_model<CGAL::Epeck>,
                                       Plane_model<CGAL::Simple_cartesian<CGAL::Gmpq>>>;
INSTANTIATE_TYPED_TEST_SUITE_P(Rationals, Kernels, Rational_models, );

TEST(Rationals, KeepOutOfObstacles)
{
  check_among_obstacles<CGAL::Epeck>(mpq_class(1, 3));
  check_among_obstacles<CGAL::Epeck>(mpq_class(1, 7) << 1500);
}

TEST(Rationals, PutEachJunctionExactlyOnItsOldEdge)
{
  using Point = CGAL::Epeck::Point_2;
  const CGAL::Epeck::Segment_2 road(Point(0, 0), Point(CGAL::Epeck::FT(1000) / 3, 77));
  Graph_of<Point> graph;
  for (const Row& p : uniform(8))
    add_vertex(Point(330 * p[0], 77 * p[0] + 9 * p[1] - 4), graph);
  const std::size_t start = add_vertex(road.source(), graph);
  add_edge(start, add_vertex(road.target(), graph), graph);
  CGAL::Extend_steiner_spanner<CGAL::Epeck, decltype(graph)>(0.3)(graph, 8);

  std::size_t junctions = 0;
  for (std::size_t v = start + 2; v < num_vertices(graph); ++v) {
    if (squared_distance(graph[v], road) < 1e-12) {
      EXPECT_TRUE(road.has_on(graph[v]));
      ++junctions;
    }
  }
  EXPECT_GE(junctions, 4U);
  EXPECT_TRUE(spanners::verify(graph, 8, 0.3));
}

TEST(Exact_steiner_points, AreDoublesOnOrdinaryInput)
{
  std::vector<CGAL::Epeck::Point_2> points;
  for (const Row& p : uniform(50))
    points.emplace_back(CGAL::Epeck::FT(p[0]) / 3, CGAL::Epeck::FT(p[1]) / 7);
  Graph_of<CGAL::Epeck::Point_2> graph;
  CGAL::Construct_light_steiner_spanner_2<CGAL::Epeck, decltype(graph)>(0.1)(points.begin(),
                                                                             points.end(), graph);
  ASSERT_GT(num_vertices(graph), points.size());
  for (std::size_t v = points.size(); v < num_vertices(graph); ++v)
    EXPECT_EQ(graph[v].x(), CGAL::to_double(graph[v].x()));
}

} // namespace test
