#include "support/graphs.h"

#include <CGAL/Steiner_spanners/Construct_charging_cover_tree.h>
#include <CGAL/Steiner_spanners/Construct_minimum_spanning_tree.h>
#include <CGAL/Steiner_spanners/Construct_sparse_steiner_spanner.h>
#include <CGAL/Steiner_spanners/Partition_into_edge_classes.h>

#include <map>
#include <set>

namespace test {

namespace {

using spanners::Charging_cover_tree;
using spanners::Cover_origin;
using Cover_trees = spanners::Construct_charging_cover_tree<Row_traits>;

constexpr int classes = 6;
constexpr double gamma = 1.0 / 64;

struct Steps_run
{
  std::size_t a = 0;
  std::size_t b = 0;
  std::size_t c = 0;
};

void expect_cover_and_nesting(const Rows& points, const Charging_cover_tree::Level& below,
                              const Charging_cover_tree::Level& level, double unit)
{
  std::map<std::size_t, std::size_t> parent;
  for (std::size_t u = 0; u < points.size(); ++u) {
    const auto& cover = level.cover_points[level.ancestor[u]];
    EXPECT_LE(distance(points[u], points[cover.point]), 7 * gamma * level.limit);
    EXPECT_LE(distance(points[u], points[cover.point]), (cover.extent - 1) * unit);
    EXPECT_EQ(parent.emplace(below.ancestor[u], level.ancestor[u]).first->second,
              level.ancestor[u]);
  }
  for (const auto& cover : level.cover_points) {
    EXPECT_EQ(below.cover_points[below.ancestor[cover.point]].point, cover.point);
    EXPECT_LE(cover.extent * unit, 14 * gamma * level.limit);
  }
}

/// The uncharged descendants of each cover point of level `i`, from the shape of the tree alone.
///
/// A cover point has its terminals, the subdivision points between them, and those near them on the
/// edges of the spanning tree that lead away, as far as half of such an edge.
std::vector<long double> uncharged_at(std::size_t i, const Rows& points,
                                      const Charging_cover_tree& tree,
                                      const std::vector<Pair>& spanning_tree, std::size_t threshold)
{
  const auto need_at = [&](std::size_t k) { return gamma * tree.levels[k].limit / tree.unit; };
  const std::vector<std::size_t>& ancestor = tree.levels[i].ancestor;
  std::vector<long double> count(tree.levels[i].cover_points.size());
  for (const std::size_t c : ancestor)
    ++count[c];

  long double reach = need_at(i);
  for (std::size_t k = 1; k < i; ++k) {
    reach += need_at(k);
    std::vector<std::size_t> degree(tree.levels[k].cover_points.size());
    for (const auto& [a, b] : tree.levels[k].graph) {
      ++degree[a];
      ++degree[b];
    }
    for (std::size_t c = 0; c < degree.size(); ++c)
      count[ancestor[tree.levels[k].cover_points[c].point]] -=
          degree[c] >= threshold ? need_at(k) / 2 : 0;
  }
  for (const auto& [u, w] : spanning_tree) {
    const long double between = std::ceil(distance(points[u], points[w]) / tree.unit) - 1;
    for (const std::size_t end : {u, w})
      count[ancestor[end]] +=
          ancestor[u] == ancestor[w] ? between / 2 : std::min(std::ceil(between / 2), reach);
  }
  return count;
}

/// The Strong Charging Invariant, and that the tree claims no more descendants than there are.
void expect_strong_charging(const Rows& points, const Charging_cover_tree& tree)
{
  const auto spanning_tree = spanners::Construct_minimum_spanning_tree<Row_traits>()(points);
  for (std::size_t i = 1; i < tree.levels.size(); ++i) {
    const Charging_cover_tree::Level& level = tree.levels[i];
    const std::vector<long double> uncharged =
        uncharged_at(i, points, tree, spanning_tree, 4UL * 14 * 64);
    std::vector<long double> diameter(uncharged.size());
    for (std::size_t u = 0; u < points.size(); ++u)
      for (std::size_t w = 0; w < u; ++w)
        if (const std::size_t c = level.ancestor[u]; c == level.ancestor[w])
          diameter[c] = std::max(diameter[c], distance(points[u], points[w]));
    for (std::size_t c = 0; c < uncharged.size(); ++c) {
      EXPECT_GE(uncharged[c], diameter[c] / tree.unit);
      EXPECT_TRUE(uncharged.size() == 1 || uncharged[c] >= gamma * level.limit / tree.unit);
      EXPECT_LE(level.cover_points[c].uncharged, uncharged[c]);
    }
  }
}

void check_levels(const Rows& points, const Charging_cover_tree& tree, Steps_run& steps)
{
  EXPECT_EQ(tree.levels.back().cover_points.size(), 1U);
  for (std::size_t i = 1; i < tree.levels.size(); ++i) {
    expect_cover_and_nesting(points, tree.levels[i - 1], tree.levels[i], tree.unit);
    for (const auto& cover : tree.levels[i].cover_points) {
      steps.a += cover.origin == Cover_origin::step_a ? 1 : 0;
      steps.b += i > 1 && cover.origin == Cover_origin::step_b ? 1 : 0;
    }
    steps.c += tree.levels[i].joined_in_step_c;
  }
}

} // namespace

TEST(Spanning_tree, IsMinimalAndSubdivides)
{
  const spanners::Construct_minimum_spanning_tree<Row_traits> construct;
  for (const std::size_t dimension : {2, 3, 5}) {
    for (const Rows& points : assorted(120, dimension)) {
      const Drawing tree{points, points.size(), construct(points)};
      EXPECT_EQ(tree.edges.size() + 1, points.size());
      EXPECT_NEAR(lightness_of(tree), 1, 1e-15);
      EXPECT_LT(worst_excess(tree), HUGE_VAL);
    }
  }
  const Rows line{{0, 0, 0}, {0.4, 0, 0}, {0.4, 2, 0}, {0.4, 2, 1e12 + 0.5}};
  EXPECT_EQ(construct.subdivision(line, sorted(construct(line)), 1),
            (std::vector<double>{0, 1, 1e12}));
}

TEST(Edge_classes, PlaceEachPairInOneOfFewLevels)
{
  const Rows points = spiral(120, 2, 3);
  const std::vector<Pair> pairs = all_pairs(points.size());
  const auto places = spanners::Partition_into_edge_classes<Row_traits>(classes)(points, pairs);
  std::map<std::pair<int, int>, double> limits;
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    const long double length = distance(points[pairs[k].first], points[pairs[k].second]);
    EXPECT_LE(length, places[k].limit);
    EXPECT_TRUE(places[k].number == 0 ? places[k].limit <= tree_weight(points) / (120 * 120)
                                      : length > places[k].limit / 2);
    limits[{places[k].number, places[k].level}] = places[k].limit;
  }
  EXPECT_LE(limits.size(), 2 * std::log2(120) + 3);
  EXPECT_EQ((limits[{1, 1}]), gamma * (limits[{1, 2}]));
  EXPECT_EQ((limits[{1, 1}]), (limits[{2, 1}]) / 2);
}

TEST(Cover_tree, CoversAndNestsAtALowThreshold)
{
  Cover_trees construct(classes);
  construct.set_degree_threshold(6);
  Steps_run steps;
  for (const Rows& points : assorted(150, 3))
    for (int edge_class = 1; edge_class <= classes; ++edge_class)
      check_levels(points, construct(points, edge_class), steps);
  EXPECT_GT(steps.a, 0U);
  EXPECT_GT(steps.b, 0U);
  EXPECT_GT(steps.c, 0U);
}

TEST(Cover_tree, HasTheInvariantWhereNoDegreeIsHigh)
{
  for (Rows points : assorted(100, 4)) {
    std::sort(points.begin(), points.end()); // a repeat is no descendant of its own
    points.erase(std::unique(points.begin(), points.end()), points.end());
    for (int edge_class = 1; edge_class <= classes; ++edge_class)
      expect_strong_charging(points, Cover_trees(classes)(points, edge_class));
  }
}

TEST(Cover_tree, HasTheInvariantAtThePapersThreshold)
{
  // The closest pair makes L = 59.5 at level 1 of class 6. The first point then has more neighbours
  // than the threshold in the lattice. The one behind it is left to Step C, the far ones to Step B.
  Rows points{{-30, 19, 19}, {-50, 19, 19}, {900, 0, 0}, {901, 0, 0}, {0, 2000, 0}};
  for (const Row& p : transformed(lattice(21UL * 21 * 21, 3), 1.9))
    if (p[0] < 18)
      points.push_back(p);
  const Cover_trees construct(classes);
  ASSERT_EQ(construct.degree_threshold(), 4U * 14 * 64);
  const Charging_cover_tree tree = construct(points, classes);
  Steps_run steps;
  check_levels(points, tree, steps);
  expect_strong_charging(points, tree);
  EXPECT_GT(steps.a, 0U);
  EXPECT_GT(steps.b, 0U);
  EXPECT_GT(steps.c, 0U);
}

TEST(Cover_tree, HasTheGraphsOfItsLevels)
{
  const Rows points = tight_clusters(120, 3);
  Cover_trees construct(classes);
  construct.set_degree_threshold(3);
  for (const auto& level : construct(points, 2).levels) {
    std::set<Pair> expected;
    for (const auto& [u, w] : all_pairs(points.size()))
      if (const long double length = distance(points[u], points[w]);
          length > level.limit / 2 && length <= level.limit)
        expected.insert(std::minmax(level.ancestor[u], level.ancestor[w]));
    EXPECT_EQ(sorted(level.graph), std::vector<Pair>(expected.begin(), expected.end()));
    for (std::size_t c = 0; c < level.cover_points.size(); ++c)
      EXPECT_EQ(level.cover_points[c].has_high_degree,
                std::count_if(expected.begin(), expected.end(),
                              [c](const Pair& e) { return e.first == c || e.second == c; }) >= 3);
  }
}

TEST(Stp, ServesAllPairsOfTwoSlabsWithFewEdges)
{
  constexpr std::size_t count = 200;
  Rows points = uniform(count, 3);
  std::vector<Pair> pairs;
  for (std::size_t u = 0; u < count; ++u) {
    points[u][0] = points[u][0] / 8 + static_cast<double>(u % 2);
    for (std::size_t w = 1; w < count && u % 2 == 0; w += 2)
      pairs.emplace_back(u, w);
  }
  const auto graph = spanners::Construct_sparse_steiner_spanner<Row_traits>(0.1)(points, pairs);
  Drawing drawing{points, count, graph.edges};
  drawing.points.insert(drawing.points.end(), graph.steiner_points.begin(),
                        graph.steiner_points.end());
  for (std::size_t u = 0; u < count; u += 2) {
    const std::vector<long double> routes = routes_from(drawing, u);
    for (std::size_t w = 1; w < count; w += 2)
      EXPECT_LE(routes[w], 1.1L * distance(points[u], points[w]));
  }
  EXPECT_LT(graph.edges.size(), count * 2 / 0.1);
}

} // namespace test
