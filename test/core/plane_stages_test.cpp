#include "support/graphs.h"

#include <CGAL/Steiner_spanners/Construct_base_spanner.h>
#include <CGAL/Steiner_spanners/Construct_net.h>
#include <CGAL/Steiner_spanners/Construct_portal.h>
#include <CGAL/Steiner_spanners/Construct_shallow_light_tree_2.h>
#include <CGAL/Steiner_spanners/Construct_single_source_spanner_2.h>
#include <CGAL/Steiner_spanners/Cover_with_subsquares_2.h>
#include <CGAL/Steiner_spanners/Partition_into_levels.h>

#include <map>
#include <set>

namespace test {

namespace {

Drawing drawing_of_stage(const Rows& points, const spanners::Steiner_graph<Point_2>& graph)
{
  Drawing drawing{points, points.size(), graph.edges};
  for (const Point_2& p : graph.steiner_points)
    drawing.points.push_back(row_of(p));
  return drawing;
}

long double worst_excess_from_source(const Drawing& drawing)
{
  const std::vector<long double> routes = routes_from(drawing, 0);
  long double worst = 0;
  for (std::size_t v = 1; v < drawing.terminals; ++v)
    worst = std::max(worst, routes[v] / distance(drawing.points[0], drawing.points[v]) - 1);
  return worst;
}

} // namespace

TEST(Net, PacksAndCovers)
{
  for (const std::size_t dimension : {2, 3}) {
    for (const Rows& points : assorted(150, dimension)) {
      for (const double radius : {1e-320, 0.07, 1.0, 1e300}) {
        const spanners::Net net = spanners::Construct_net<Row_traits>(radius)(points);
        std::set<std::size_t> covered;
        for (std::size_t k = 0; k < net.points.size(); ++k) {
          for (std::size_t other = 0; other < k; ++other)
            ASSERT_GT(distance(points[net.points[k]], points[net.points[other]]), radius);
          for (const std::size_t i : net.covered[k]) {
            ASSERT_LE(distance(points[i], points[net.points[k]]), radius);
            covered.insert(i);
          }
        }
        EXPECT_EQ(covered.size(), points.size());
        // Claim 3.5: the net points have disjoint pieces of the spanning tree around them.
        EXPECT_LE(net.points.size(), std::max(1.0L, 2 * tree_weight(points) / radius));
      }
    }
  }
}

TEST(Net, DecidesTheRadiusExactly)
{
  const std::vector<Point_2> points{{0, 0}, {3, 4}, {-5, 1e-20}};
  EXPECT_EQ(spanners::Construct_net<Kernel>(5)(points).points, (std::vector<std::size_t>{0, 2}));
  EXPECT_THROW(spanners::Construct_net<Kernel>(0), std::invalid_argument);
}

TEST(Levels, HoldEachPairOnceByItsExactDistance)
{
  const Rows points = with_repeats(spiral(30, 1.9));
  std::size_t count = 0;
  for (const auto& [level, pairs] :
       spanners::Partition_into_levels<Row_traits>()(points, all_pairs(points.size()))) {
    for (const auto& [a, b] : pairs)
      EXPECT_EQ(std::ilogb(distance(points[a], points[b])), level - 1);
    count += pairs.size();
  }
  const std::vector<Pair> all = all_pairs(points.size());
  EXPECT_EQ(count, std::count_if(all.begin(), all.end(), [&](const Pair& p) {
              return points[p.first] != points[p.second];
            }));

  const auto levels = spanners::Partition_into_levels<Row_traits>()(
      Rows{{0, 0}, {4, 0}, {1e-30, 0}}, {{0, 1}, {2, 1}});
  EXPECT_EQ(levels, (std::map<int, std::vector<Pair>>{{2, {{2, 1}}}, {3, {{0, 1}}}}));
  EXPECT_THROW(spanners::Partition_into_levels<Row_traits>()(points, {{0, 999}}),
               std::out_of_range);
}

TEST(Subsquares, HoldEveryPairOfTheLevelInBandsApart)
{
  const Rows points = transformed(uniform(200), 10, -5);
  std::vector<int> memberships(points.size(), 0);
  std::set<Pair> served;
  for (const spanners::Subsquare& subsquare :
       spanners::Cover_with_subsquares_2<Kernel>(1)(planar(points))) {
    for (const auto& x : subsquare.members) {
      ++memberships[x.point];
      EXPECT_EQ(x.is_in_core,
                std::min(x.band[0], x.band[1]) >= 8 && std::max(x.band[0], x.band[1]) < 24);
      for (const auto& y : subsquare.members)
        if (x.is_in_core &&
            std::max(std::abs(x.band[0] - y.band[0]), std::abs(x.band[1] - y.band[1])) >= 2)
          served.emplace(x.point, y.point);
    }
  }
  EXPECT_EQ(*std::max_element(memberships.begin(), memberships.end()), 4);
  for (const Pair& pair : all_pairs(points.size())) {
    const long double length = distance(points[pair.first], points[pair.second]);
    EXPECT_TRUE(length < 1 || length >= 2 || served.count(pair) == 1);
  }
}

TEST(Portals, AddLittleAndAreFew)
{
  for (const double epsilon : {0.1, 0.001}) {
    std::set<Row> portals;
    for (const Row& ends : uniform(1500, 4)) {
      const Row x{ends[0] / 8, 0.8 * ends[1]};
      const Row y{1 + ends[2] / 8, 0.8 * ends[3]};
      const Row r = spanners::Construct_portal<Row_traits>(epsilon)(x, y).value();
      EXPECT_LE(distance(x, r) + distance(r, y), (1 + epsilon) * distance(x, y));
      EXPECT_EQ(r[0], 0.5);
      portals.insert(r);
    }
    EXPECT_LE(portals.size(), 2 / std::sqrt(epsilon) + 1);
  }
  EXPECT_FALSE(spanners::Construct_portal<Row_traits>(0.1)(Row{1, 1}, Row{1, 1}));
}

TEST(Shallow_light_tree, HasConstantWeightForAnyEpsilon)
{
  for (const double epsilon : {0.1, 1e-2, 1e-4}) {
    Rows points{{0, 0}};
    for (const Row& u : uniform(1500, 1)) {
      const double across = (u[0] - 0.5) * std::sqrt(epsilon);
      points.push_back({0.6 + 0.8 * across, 0.8 - 0.6 * across});
    }
    const Drawing drawing = drawing_of_stage(
        points, spanners::Construct_shallow_light_tree_2<Kernel>(epsilon)(planar(points)));
    EXPECT_LE(worst_excess_from_source(drawing), epsilon);
    EXPECT_LT(weight_of(drawing), 5.5);
    EXPECT_EQ(drawing.edges.size() + 1, drawing.points.size());
  }
}

TEST(Shallow_light_tree, KeepsTheStretchWhereverThePointsAre)
{
  for (const Rows& points : assorted(60)) {
    const Drawing drawing = drawing_of_stage(
        points, spanners::Construct_shallow_light_tree_2<Kernel>(0.05)(planar(points)));
    EXPECT_LE(worst_excess_from_source(drawing), 0.05);
  }
}

TEST(Single_source_spanner, HasConstantWeightAtAnyScale)
{
  for (const auto& [epsilon, scale] :
       {std::pair(0.3, 1e-9), std::pair(0.1, 1.0), std::pair(0.02, 1e12)}) {
    const Rows others =
        transformed(uniform(1200), scale * std::sqrt(epsilon), scale * std::sqrt(0.5));
    Rows points{{0, 0}};
    points.insert(points.end(), others.begin(), others.end());
    Drawing drawing = drawing_of_stage(
        points, spanners::Construct_single_source_spanner_2<Kernel>(epsilon)(planar(points)));
    EXPECT_LT(weight_of(drawing), 40 * scale);
    for (const auto& [a, b] : spanners::Construct_base_spanner<Row_traits>(epsilon)(others))
      drawing.edges.emplace_back(a + 1, b + 1);
    EXPECT_LE(worst_excess_from_source(drawing), epsilon);
  }
}

TEST(Base_spanner, KeepsTheStretchWithFewEdges)
{
  for (const std::size_t dimension : {2, 3})
    for (const double epsilon : {2.0, 0.1})
      for (const Rows& points : assorted(150, dimension))
        EXPECT_TRUE(is_spanner_of(
            {points, points.size(), spanners::Construct_base_spanner<Row_traits>(epsilon)(points)},
            points, epsilon));
  EXPECT_LT(spanners::Construct_base_spanner<Row_traits>(0.5)(uniform(2000)).size(), 8U * 2000);
}

} // namespace test
