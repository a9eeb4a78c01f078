#include "support/Core_points.h"
#include "support/graphs.h"

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>

#include <random>

namespace test {

// Sparse random multigraphs have loops, parallel edges, dead ends, chains and loose rings.
TEST(Tidy, LeavesNoIdleSteinerPointAndMakesNoRouteLonger)
{
  constexpr std::size_t terminals = 4;
  constexpr std::size_t vertices = 16;
  for (unsigned seed = 1; seed <= 300; ++seed) {
    std::mt19937 random(seed);
    Drawing before{uniform(vertices, 2, seed), terminals};
    while (before.edges.size() < 10 + seed % 16)
      before.edges.push_back({random() % vertices, random() % vertices});

    auto graph = plain_graph_of<core::Plane_point>(before);
    core::tidy(graph);
    const Drawing after = drawing_of_plain(graph);

    ASSERT_TRUE(is_clean(after.points.size(), terminals, after.edges)) << seed;
    for (std::size_t u = 0; u < terminals; ++u)
      for (std::size_t w = 0; w < terminals; ++w)
        ASSERT_LE(routes_from(after, u)[w], routes_from(before, u)[w] + 1e-12) << seed;
  }
}

} // namespace test
