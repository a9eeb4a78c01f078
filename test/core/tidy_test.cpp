#include "support/graphs.h"

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>

#include <random>

namespace test {

// Sparse random multigraphs have loops, parallel edges, dead ends, chains and loose rings.
TEST(Tidy, LeavesNoIdleSteinerPointAndMakesNoRouteLonger)
{
  namespace core = spanners::internal;
  constexpr std::size_t terminals = 4;
  for (unsigned seed = 1; seed <= 300; ++seed) {
    std::mt19937 random(seed);
    Drawing before{uniform(16, 2, seed), terminals};
    std::vector<core::Plane_point> points;
    for (const Row& p : before.points)
      points.push_back({p[0], p[1]});
    core::Plain_graph graph(points);
    graph.terminals = terminals;
    while (before.edges.size() < 10 + seed % 16)
      graph.edges.emplace_back(
          before.edges.emplace_back(Pair{random() % points.size(), random() % points.size()}));

    core::tidy(graph);
    Drawing after{{}, terminals, {graph.edges.begin(), graph.edges.end()}};
    for (const core::Plane_point& p : graph.points)
      after.points.push_back({p[0], p[1]});

    ASSERT_TRUE(is_clean(after.points.size(), terminals, after.edges)) << seed;
    for (std::size_t u = 0; u < terminals; ++u)
      for (std::size_t w = 0; w < terminals; ++w)
        ASSERT_LE(routes_from(after, u)[w], routes_from(before, u)[w] + 1e-12) << seed;
  }
}

} // namespace test
