#include "support/graphs.h"
#include "support/lands.h"

#include <CGAL/Steiner_spanners/audit.h>

#include <gmock/gmock.h>

namespace test {

TEST(Audit, AgreesWithTheOracle)
{
  const Rows points = with_repeats(uniform(30));
  Drawing network = built(Greedy(0.8), points);
  network.edges.erase(
      std::remove_if(network.edges.begin(), network.edges.end(),
                     [](const Pair& edge) { return edge.first == 7 || edge.second == 7; }),
      network.edges.end());
  for (const Need& need : {Need{0.2}, Need{0.1, 0.05, {3}, {{7, 1}, {2, 9}}}}) {
    const auto audit = spanners::audit<CGAL::Parallel_if_available_tag>(
        graph_of(network), points.size(), requirement_for(need), as_rows());
    std::vector<double> stretches;
    std::vector<double> shares; // of the longest route that is allowed
    std::vector<double> worst_of(points.size(), 0);
    std::size_t unreachable = 0;
    for (const auto& [u, w] : need.required_among(points.size())) {
      const long double route = routes_from(network, u)[w];
      unreachable += std::isinf(route) ? 1 : 0;
      if (std::isinf(route) || points[u] == points[w])
        continue;
      stretches.push_back(static_cast<double>(route / distance(points[u], points[w])));
      shares.push_back(static_cast<double>(
          route / ((1 + need.epsilon) * distance(points[u], points[w]) + need.slack)));
      for (const std::size_t end : {u, w})
        worst_of[end] = std::max(worst_of[end], stretches.back());
    }
    std::sort(shares.rbegin(), shares.rend());
    EXPECT_NEAR(audit.most_stretched.value().stretch,
                *std::max_element(stretches.begin(), stretches.end()), 1e-9);
    EXPECT_EQ(audit.required_pairs, need.required_among(points.size()).size());
    EXPECT_EQ(audit.failing_pairs, failing_pairs(exactly(network), need).size());
    EXPECT_EQ(audit.unreachable_pairs, unreachable);
    EXPECT_NEAR(audit.mean_stretch.value_or(0),
                std::accumulate(stretches.begin(), stretches.end(), 0.0) /
                    static_cast<double>(stretches.size()),
                1e-9);
    ASSERT_EQ(audit.worst_pairs.size(), 10U);
    for (std::size_t i = 0; i < 10; ++i)
      EXPECT_NEAR(audit.worst_pairs[i].route /
                      ((1 + need.epsilon) * audit.worst_pairs[i].distance + need.slack),
                  shares[i], 1e-9);
    for (std::size_t u = 0; u < points.size(); ++u)
      EXPECT_NEAR(audit.worst_stretch_of[u].value_or(0), worst_of[u], 1e-9);
    Drawing route{network.points};
    for (std::size_t i = 1; i < audit.worst_route.size(); ++i)
      route.edges.emplace_back(audit.worst_route[i - 1], audit.worst_route[i]);
    EXPECT_NEAR(weight_of(route), audit.worst_pairs[0].route, 1e-9);
    EXPECT_EQ(Pair(audit.worst_route.front(), audit.worst_route.back()), audit.worst_pairs[0].ends);
  }
}

TEST(Audit, CountsATieAsHoldingAndGoesRoundObstacles)
{
  const Graph_2 bent = plane_graph_of({{{0, 0}, {8, 0}, {4, 3}}, 2, {{0, 2}, {2, 1}}});
  EXPECT_EQ(spanners::audit(bent, 2, 0.25).failing_pairs, 0U);
  EXPECT_EQ(spanners::audit(bent, 2, std::nextafter(0.25, 0.0)).failing_pairs, 1U);
  const auto peak =
      obstacles_of<Kernel>({{Exact_ring{{0, -90}, {4, 3}, {8, -90}}}},
                           [](const Exact_row& p) { return Point_2(p[0].get_d(), p[1].get_d()); });
  EXPECT_NEAR(spanners::audit(bent, 2, 0.01, peak).worst_pairs.at(0).distance, 10, 1e-9);
}

} // namespace test
