#include "support/graphs.h"

namespace test {

namespace {

/// The default's weight over greedy's. It counts only if the stretch holds.
long double share_of_greedy(const Rows& points, double epsilon)
{
  const Drawing drawing = built(Light(epsilon), points);
  EXPECT_TRUE(is_spanner_of(drawing, points, epsilon));
  return weight_of(drawing) / weight_of(built(Greedy(epsilon), points));
}

} // namespace

TEST(Light, KeepsTheStretchOnAssortedSets)
{
  for (const double epsilon : {3.0, 0.5, 0.1, 0.01})
    for (const Rows& points : assorted(90))
      EXPECT_TRUE(is_spanner_of(built(Light(epsilon), points), points, epsilon));
}

TEST(Light, KeepsTheStretchBeyondThePlane)
{
  for (const std::size_t dimension : {1, 3, 4, 5, 8})
    for (const Rows& points :
         dimension == 1 ? std::vector<Rows>{uniform(30, 1)} : assorted(40, dimension))
      EXPECT_TRUE(is_spanner_of(built(Light(0.25), points), points, 0.25)) << dimension;
}

TEST(Light, KeepsTheStretchWhereRoutesAreLentAndShortcutsTaken)
{
  for (const Rows& points : {on_sphere(1200), tight_clusters(800)})
    EXPECT_TRUE(is_spanner_of(built(Light(0.2), points), points, 0.2));
}

TEST(Light, KeepsTheStretchOnASurfaceWhereRoutesAreScreened)
{
  const Rows points = on_sphere(900, 3);
  EXPECT_TRUE(is_spanner_of(built(Light(0.3), points), points, 0.3));
}

TEST(Light, TakesExtremeEpsilons)
{
  const Rows points = uniform(12);
  for (const double epsilon : {5e-324, 1e-30, 1e-9, 1e300})
    EXPECT_LE(worst_excess(exactly(built(Light(epsilon), points))), epsilon);
  EXPECT_EQ(built(Light(1e-30), collinear(9)).edges.size(), 8U);
}

TEST(Light, JoinsCollinearPointsByAPath)
{
  const Drawing drawing = built(Light(0.1), collinear(50));
  EXPECT_EQ(drawing.points.size(), 50U);
  EXPECT_NEAR(lightness_of(drawing), 1, 1e-12);
}

TEST(Light, IsLighterThanGreedy)
{
  EXPECT_LT(share_of_greedy(uniform(300), 0.1), 0.8);
  EXPECT_LT(share_of_greedy(on_sphere(200), 0.1), 0.4);
  EXPECT_LT(share_of_greedy(on_sphere(150, 3), 0.1), 0.5);
  EXPECT_LT(share_of_greedy(uniform(150, 4), 0.25), 1);
}

TEST(Light, IsLighterThanGreedyAtLargeEpsilonToo)
{
  EXPECT_LT(share_of_greedy(uniform(400), 0.5), 0.83);
  for (const double epsilon : {0.5, 1.0, 2.0})
    for (const Rows& points :
         {uniform(150), tight_clusters(150), lattice(150), triangular_lattice(150)})
      EXPECT_LT(share_of_greedy(points, epsilon), 1.01) << epsilon;
}

TEST(Light, NeverLosesToGreedyOnAnOutline)
{
  for (unsigned seed = 1; seed <= 6; ++seed)
    for (const double epsilon : {0.5, 1.0, 2.0})
      for (const Rows& points : {on_triangle(200, seed), on_polygon(200, 3 + seed, seed)})
        EXPECT_LT(share_of_greedy(points, epsilon), 1 + 1e-12) << seed << ' ' << epsilon;
}

TEST(Light, PolishesFromItsThresholdUp)
{
  const double threshold = spanners::internal::polished_from;
  EXPECT_LT(share_of_greedy(uniform(200), threshold),
            0.93 * share_of_greedy(uniform(200), std::nextafter(threshold, 0.0)));
}

TEST(Light, TradesSteinerPointsForWeightByTheirPrice)
{
  const Rows points = uniform(150);
  const auto at_price = [&](double price) {
    Light light(0.1);
    light.set_steiner_point_price(price);
    Drawing drawing = built(light, points);
    EXPECT_TRUE(is_spanner_of(drawing, points, 0.1));
    return drawing;
  };
  const Drawing free = at_price(0);
  const Drawing dear = at_price(0.05);
  EXPECT_LT(dear.points.size(), free.points.size());
  EXPECT_GT(weight_of(dear), weight_of(free));
  EXPECT_EQ(at_price(std::numeric_limits<double>::infinity()).points.size(), points.size());
}

} // namespace test
