#include "support/graphs.h"

#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace test {

TEST(Measures, AgreeWithTheOracle)
{
  for (const std::size_t dimension : {2, 3, 4}) {
    for (const Rows& points : assorted(50, dimension)) {
      const Drawing drawing = built(Light(0.3), points);
      const Row_graph graph = graph_of(drawing);
      EXPECT_NEAR(spanners::weight(graph, as_rows()) / weight_of(drawing), 1, 1e-12);
      EXPECT_NEAR(spanners::minimum_spanning_tree_weight(points.begin(), points.end(), as_rows()) /
                      tree_weight(points),
                  1, 1e-12);
      EXPECT_NEAR(spanners::lightness(graph, points.size(), as_rows()), lightness_of(drawing),
                  1e-10);

      const auto stretch = spanners::stretch(graph, points.size(), as_rows());
      const auto [u, w] = stretch.worst_pair.value();
      EXPECT_GE(stretch.upper, 1 + worst_excess(drawing));
      EXPECT_LE(stretch.lower,
                routes_from(drawing, u)[w] / distance(points[u], points[w]) + 1e-18L);
      EXPECT_LT(stretch.upper - stretch.lower, 1e-10);
    }
  }
}

TEST(Measures, TakeGraphsWithoutPairsOrRoutes)
{
  const Row_graph single = graph_of({{{1, 1}}, 1});
  EXPECT_EQ(spanners::lightness(single, 1, as_rows()), 1);
  EXPECT_EQ(spanners::stretch(single, 1, as_rows()).upper, 1);
  EXPECT_FALSE(spanners::stretch(Row_graph(), 0, as_rows()).worst_pair);

  const auto apart =
      spanners::stretch(graph_of({{{0, 0}, {1, 0}, {5, 5}}, 3, {{0, 1}}}), 3, as_rows());
  EXPECT_EQ(apart.lower, HUGE_VAL);
  EXPECT_EQ(apart.worst_pair, Pair(0, 2));
  EXPECT_THROW(spanners::lightness(single, 2, as_rows()), std::invalid_argument);
  EXPECT_THROW(spanners::lightness(single, std::vector<std::size_t>{4}, as_rows()),
               std::invalid_argument);
}

TEST(Measures, LightnessSurvivesAWeightThatOverflows)
{
  const Drawing drawing = built(Light(0.2), transformed(uniform(30), 1e308));
  EXPECT_EQ(spanners::weight(graph_of(drawing), as_rows()), HUGE_VAL);
  EXPECT_NEAR(spanners::lightness(graph_of(drawing), 30, as_rows()), lightness_of(drawing), 1e-10);
}

TEST(Measures, TheEdgeLengthMapDrivesDijkstra)
{
  const Drawing drawing = built(Light(0.2), uniform(30));
  const Row_graph graph = graph_of(drawing);
  std::vector<double> routes(num_vertices(graph));
  boost::dijkstra_shortest_paths(graph, 0,
                                 boost::weight_map(spanners::make_edge_length_map(graph, as_rows()))
                                     .distance_map(routes.data()));
  const std::vector<long double> expected = routes_from(drawing, 0);
  for (std::size_t v = 0; v < routes.size(); ++v)
    EXPECT_NEAR(routes[v], expected[v], 1e-14);
}

} // namespace test
