#include "support/graphs.h"

namespace test {

TEST(Greedy, IsThePathGreedySpanner)
{
  for (const double epsilon : {1.0, 0.1})
    for (const Rows& points : {uniform(45), on_sphere(40), tight_clusters(40), spiral(25, 2),
                               uniform(30, 3), uniform(25, 5)})
      EXPECT_EQ(sorted(built(Greedy(epsilon), points).edges), plain_greedy(points, {epsilon}));
}

TEST(Greedy, KeepsTheStretchWhereShortcutsAreTaken)
{
  const Rows points = on_sphere(1200);
  EXPECT_TRUE(is_spanner_of(built(Greedy(0.2), points), points, 0.2));
}

TEST(Greedy, OrdersTiedDistancesExactly)
{
  for (const Rows& points : {lattice(49), transformed(lattice(36), 0.1), lattice(27, 3)})
    EXPECT_EQ(sorted(built(Greedy(0.05), points).edges), plain_greedy(points, {0.05}));
}

TEST(Greedy, LetsAnExactTieHold)
{
  // Two sides of 5 over a base of 8.
  const Rows points{{0, 0}, {4, 3}, {8, 0}};
  EXPECT_EQ(built(Greedy(0.25), points).edges.size(), 2U);
  EXPECT_EQ(built(Greedy(std::nextafter(0.25, 0.0)), points).edges.size(), 3U);
}

TEST(Greedy, KeepsTheStretchOnAssortedSets)
{
  for (const std::size_t dimension : {2, 3, 4, 5}) {
    for (const Rows& points : assorted(60, dimension)) {
      const Drawing drawing = built(Greedy(0.2), points);
      EXPECT_TRUE(is_spanner_of(drawing, points, 0.2));
      EXPECT_EQ(drawing.points.size(), points.size());
    }
  }
}

} // namespace test
