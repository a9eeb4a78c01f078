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
