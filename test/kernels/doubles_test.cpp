#include "kernel_suite.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace test {

/// A user's own model, with nothing but what the concept asks for.
struct Own_traits
{
  using FT = double;
  struct Point_2
  {
    double east;
    double north;

    /// This does not make it a point in space, as that of projection traits is.
    static double z() { return 0; }
  };

  static auto compute_x_2_object()
  {
    return [](const Point_2& p) { return p.east; };
  }
  static auto compute_y_2_object()
  {
    return [](const Point_2& p) { return p.north; };
  }
  static auto construct_point_2_object()
  {
    return [](double x, double y) { return Point_2{x, y}; };
  }
};

using Double_models = testing::Types<Plane_model<CGAL::Epick>, Space_model<CGAL::Epick>,
                                     Plane_model<Kernel>, Plane_model<Own_traits>>;
INSTANTIATE_TYPED_TEST_SUITE_P(Doubles, Kernels, Double_models, );

TEST(Floats, GetSteinerPointsThatTheyHold)
{
  using Floats = CGAL::Simple_cartesian<float>;
  std::vector<Floats::Point_2> points;
  for (const Row& p : transformed(uniform(60), 1, 100))
    points.emplace_back(static_cast<float>(p[0]), static_cast<float>(p[1]));
  Graph_of<Floats::Point_2> graph;
  CGAL::Construct_light_steiner_spanner_2<Floats, decltype(graph)>(0.1)(points.begin(),
                                                                        points.end(), graph);
  CGAL::Planarize_steiner_spanner_2<Floats, decltype(graph)>(0.1)(graph, points.size());
  Drawing drawing{{}, points.size(), edges_of(graph)};
  for (std::size_t v = 0; v < num_vertices(graph); ++v)
    drawing.points.push_back({graph[v].x(), graph[v].y()});
  EXPECT_GT(num_vertices(graph), points.size());
  EXPECT_TRUE(is_plane(exactly(drawing)));
  EXPECT_LE(worst_excess(drawing), 0.1);
}

TEST(LongDoubles, KeepTheDigitsThatDoublesLack)
{
  using Wide = CGAL::Simple_cartesian<long double>;
  const auto exact = [](long double x) {
    const auto head = static_cast<double>(x);
    return mpq_class(mpq_class(head) + static_cast<double>(x - head));
  };
  // In the first set, doubles cannot tell the points apart.
  for (const long double side : {0x1p-56L, 1 / 3.0L}) {
    std::vector<Wide::Point_2> points;
    for (const Row& p : uniform(30))
      points.emplace_back(1 + side * p[0], 1 + side * p[1]);
    Graph_of<Wide::Point_2> graph;
    CGAL::Construct_light_steiner_spanner_2<Wide, decltype(graph)>(0.1)(points.begin(),
                                                                        points.end(), graph);
    Exact_drawing drawing{{}, points.size(), edges_of(graph)};
    for (std::size_t v = 0; v < num_vertices(graph); ++v)
      drawing.points.push_back({exact(graph[v].x()), exact(graph[v].y())});
    EXPECT_TRUE(std::equal(points.begin(), points.end(), vertices(graph).first,
                           [&](const auto& p, std::size_t v) { return p == graph[v]; }));
    EXPECT_LE(worst_excess(drawing), 0.1);
    EXPECT_TRUE(spanners::verify(graph, points.size(), 0.1));
  }
}

} // namespace test
