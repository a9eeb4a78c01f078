// The calls round a plan: loads, nearest sources, entrances, snapping and budgets.

#include "support/lands.h"

#include <CGAL/Steiner_spanners/budget.h>
#include <CGAL/Steiner_spanners/entrances.h>
#include <CGAL/Steiner_spanners/loads.h>
#include <CGAL/Steiner_spanners/nearest_sources.h>
#include <CGAL/Steiner_spanners/snap.h>

#include <gmock/gmock.h>

namespace test {

TEST(Loads, AgreeWithTheOracle)
{
  Drawing network = built(Light(0.3), uniform(40));
  network.edges.resize(network.edges.size() - 30); // so that some pairs have no route
  std::vector<std::vector<long double>> routes(network.terminals);
  for (std::size_t u = 0; u < network.terminals; ++u)
    routes[u] = routes_from(network, u);
  for (const Need& need : {Need{1}, Need{1, 0, {3, 9}, {{1, 2}, {2, 1}, {3, 5}}}}) {
    std::vector<std::size_t> expected(network.edges.size(), 0);
    for (const auto& [u, w] : need.required_among(network.terminals)) {
      for (std::size_t e = 0; e < expected.size(); ++e) {
        const auto [a, b] = network.edges[e];
        const long double by_edge =
            distance(network.points[a], network.points[b]) +
            std::min(routes[u][a] + routes[w][b], routes[u][b] + routes[w][a]);
        expected[e] += by_edge < routes[u][w] + 1e-15L ? 1 : 0;
      }
    }
    EXPECT_EQ(spanners::loads<CGAL::Parallel_if_available_tag>(
                  plane_graph_of(network), network.terminals, requirement_for(need)),
              expected);
  }
}

TEST(NearestSources, AreThoseOfTheOracle)
{
  for (const Land& land : {Land{}, Land{{box(0.2, 0.1, 0.3, 0.95), box(0.5, 0.45, 0.9, 0.5)}}}) {
    Drawing terminals;
    for (const Row& p : uniform(30))
      if (const Exact_row x(p.begin(), p.end()); land.is_free(x, x))
        terminals.points.push_back(p);
    const auto distance = route_table(land.visibility_graph(exactly(terminals).points));
    std::vector<Pair> expected{{4, 5}};
    for (std::size_t u = 0; u < distance.size(); ++u)
      expected.emplace_back(
          std::min_element(distance[u].begin(), distance[u].begin() + 3) - distance[u].begin(), u);
    const spanners::Requirement need = spanners::with_nearest_sources(
        planar(terminals.points), requirement_for({0.1, 2, {0, 1, 2}, {{4, 5}}}),
        obstacles_for(land));
    EXPECT_EQ(need.pairs(), expected);
    EXPECT_EQ(need.slack(), 2);
    EXPECT_TRUE(need.sources().empty());
  }
}

TEST(Entrances, AreTheFreePointsNearestToTheStreet)
{
  // A shed stands before the second house, and the third lies inside a larger building.
  const Land land{{box(0, 10, 10, 16), box(20, 10, 30, 16), box(18, 5, 27, 12), box(52, 12, 54, 14),
                   box(50, 10, 60, 16)}};
  const auto ground = obstacles_for(land);
  const std::vector<Kernel::Segment_2> street{{{-10, 0}, {100, -11}}};
  const auto found = spanners::entrances(ground.obstacles(), street, ground);
  EXPECT_EQ(found[0], Point_2(0, 10));
  EXPECT_NEAR(found[1].value().x(), 27, 1e-6);
  EXPECT_EQ(found[1].value().y(), 10);
  EXPECT_EQ(found[3], std::nullopt);

  const auto by_centre =
      spanners::entrances(ground.obstacles(), std::vector<Kernel::Segment_2>(), ground);
  EXPECT_THAT(by_centre[0], testing::AnyOf(Point_2(5, 10), Point_2(5, 16)));
}

TEST(Snapping, LinksTerminalsAndOnlyTheLooseEndsThatARouteTakes)
{
  // The first gap lies between the towns, and the second leads nowhere.
  const Drawing old = beside(
      {{10, 3}, {90, -4}, {50, 70}},
      {{{0, 0}, {48, 0}, {50, 0}, {100, 0}, {30, 1}, {30, 40}}, 0, {{0, 1}, {2, 3}, {4, 5}}});
  Graph_2 graph = plane_graph_of(old);
  EXPECT_EQ(spanners::snap(graph, 3, 1, 5), 3U);
  EXPECT_NEAR(spanners::weight(graph) - weight_of(old), 3 + 4 + 2, 1e-9);
  EXPECT_NEAR(routes_from(drawing_of(graph, 3), 0)[1], 3 + 80 + 4, 1e-9);
  const auto strays = spanners::stray_terminals(graph, 3, 1);
  ASSERT_EQ(strays.size(), 1U);
  EXPECT_EQ(strays[0].vertex, 2U);
  EXPECT_NEAR(strays[0].gap, std::hypot(20, 30), 1e-9);
  EXPECT_THROW(spanners::snap(graph, 3, 1, -1), std::invalid_argument);
}

TEST(Budgets, BuyTheLeastEpsilonThatFits)
{
  const auto cost_at = [](double epsilon) { return 10 + 1 / epsilon; };
  const spanners::Budget_search search = spanners::find_least_epsilon(14, cost_at);
  EXPECT_GE(search.epsilon, 0.25);
  EXPECT_LE(search.epsilon, 0.25 * 1.02);
  EXPECT_LE(search.trials.size(), 12U);
  EXPECT_EQ(spanners::find_least_epsilon(9, cost_at).epsilon, std::nullopt);
  EXPECT_EQ(spanners::find_least_epsilon(1e9, cost_at).epsilon, search.least_epsilon);
}

} // namespace test
