// Slack, sources and chosen pairs.

#include "support/graphs.h"
#include "support/messages.h"

#include <gmock/gmock.h>

#include <random>

namespace test {

namespace {

/// One of each kind, for terminals that are about `spacing` apart.
std::vector<Need> needs_for(std::size_t terminals, double epsilon, double spacing)
{
  std::vector<Pair> pairs{{2, 2}};
  for (const Row& ends : transformed(uniform(terminals / 2, 2, 5), static_cast<double>(terminals)))
    pairs.emplace_back(ends[0], ends[1]);
  pairs.push_back(pairs.back());
  return {{epsilon, spacing},
          {epsilon, 0, {1}},
          {epsilon, 0, {}, pairs},
          {epsilon, spacing / 2, {0, 3, 0}, pairs}};
}

bool meets(const Drawing& drawing, const Need& need)
{
  return failing_pairs(exactly(drawing), need).empty();
}

/// Returns whether the graph holds.
bool expect_right_verdict(const Drawing& drawing, const Need& need)
{
  const auto verdict =
      spanners::verify(graph_of(drawing), drawing.terminals, requirement_for(need), as_rows());
  const std::vector<Pair> failing = failing_pairs(exactly(drawing), need);
  EXPECT_EQ(bool(verdict), failing.empty());
  if (verdict.failing_pair) {
    EXPECT_THAT(failing, testing::Contains(*verdict.failing_pair));
  }
  return bool(verdict);
}

std::size_t degree_of(std::size_t v, const Drawing& drawing)
{
  return out_degree(v, graph_of(drawing));
}

} // namespace

TEST(Requirement, IsMetByEveryMethodAndOperation)
{
  for (const std::size_t dimension : {2, 3, 4}) {
    for (const Rows& points : assorted(12, dimension)) {
      const auto spacing = static_cast<double>(tree_weight(points)) / 12;
      for (const Need& need : needs_for(points.size(), dimension == 3 ? 0.5 : 0.1, spacing)) {
        const spanners::Requirement requirement = requirement_for(need);
        const Drawing light = built(Light(requirement), points);
        const Drawing lighter = refined(light, requirement, 2);
        EXPECT_TRUE(is_clean(light.points.size(), points.size(), light.edges));
        EXPECT_LE(weight_of(lighter), weight_of(light));

        Row_graph roads = graph_of(
            beside(points, built(Greedy(1), transformed(uniform(5, dimension, 3), 4 * spacing))));
        std::vector<Drawing> results{
            light, lighter, built(Greedy(requirement), points),
            drawing_of(Extend(requirement)(roads, points.size()), points.size())};
        if (Graph_2 plane = plane_graph_of(light); dimension == 2)
          results.push_back(drawing_of(
              CGAL::Planarize_steiner_spanner_2<Kernel, Graph_2>(requirement)(plane, points.size()),
              points.size()));
        for (const Drawing& result : results)
          EXPECT_TRUE(expect_right_verdict(result, need));
      }
    }
  }
}

TEST(Requirement, MakesAGraphLighter)
{
  const Rows points = uniform(150);
  const long double whole = weight_of(built(Light(0.1), points));
  for (const Need& need : needs_for(points.size(), 0.1, 0.1)) {
    const long double own = weight_of(built(Light(requirement_for(need)), points));
    EXPECT_LT(own, 0.6 * whole);
    EXPECT_LT(own, 0.95 * weight_of(built(Greedy(requirement_for(need)), points)));
  }
}

TEST(Requirement, GivesGreedyTheEdgesOfThePlainAlgorithm)
{
  for (const Rows& points : {uniform(40), lattice(36)})
    for (const Need& need : needs_for(points.size(), 0.25, points[1][0] == 1 ? 1 : 0.1))
      EXPECT_EQ(sorted(built(Greedy(requirement_for(need)), points).edges),
                plain_greedy(points, need));

  // So many sources take more than one batch.
  Need all{0.3};
  while (all.sources.size() < 140)
    all.sources.push_back(all.sources.size());
  EXPECT_EQ(sorted(built(Greedy(requirement_for(all)), uniform(140)).edges),
            sorted(built(Greedy(0.3), uniform(140)).edges));
}

TEST(Requirement, WithSlackHoldsWhereRoutesAreScreened)
{
  const Rows points = uniform(1200);
  const Drawing drawing = built(Light(requirement_for({0.1, 0.08})), points);
  long double worst = 0; // the slack that it needs
  for (std::size_t u = 0; u < points.size(); ++u) {
    const std::vector<long double> routes = routes_from(drawing, u);
    for (std::size_t w = 0; w < u; ++w)
      worst = std::max(worst, routes[w] - (1 + 0.1L) * distance(points[u], points[w]));
  }
  EXPECT_LE(worst, 0.08);
  for (const double more : {-1e-9, 1e-9})
    EXPECT_EQ(bool(spanners::verify(graph_of(drawing), points.size(),
                                    requirement_for({0.1, static_cast<double>(worst) + more}),
                                    as_rows())),
              more > 0);
}

TEST(Requirement, IsMissedWithoutANeededEdge)
{
  const Rows points = uniform(16);
  for (const Need& need : needs_for(points.size(), 0.2, 0.1)) {
    const Drawing whole = built(Light(requirement_for(need)), points);
    std::size_t refusals = 0;
    for (std::size_t e = 0; e < whole.edges.size(); ++e) {
      Drawing cut = whole;
      cut.edges.erase(cut.edges.begin() + static_cast<std::ptrdiff_t>(e));
      refusals += expect_right_verdict(cut, need) ? 0 : 1;
    }
    EXPECT_GT(2 * refusals, whole.edges.size());
  }
}

TEST(Requirement, DecidesTiesWithSlackExactly)
{
  // The first route is 10, over a distance of 8. The second is 2 + 10 sqrt 2, over 8 sqrt 2.
  const Drawing rational{{{0, 0}, {8, 0}, {4, 3}}, 2, {{0, 2}, {2, 1}}};
  const Drawing mixed{
      {{0, 0}, {8, 8}, {1, 7}, {1, 0}, {0, 0}}, 2, {{0, 3}, {3, 4}, {4, 2}, {2, 1}}};
  for (Need need : {Need{0}, Need{0, 0, {1}}, Need{0, 0, {}, {{1, 0}}}}) {
    for (const auto& [drawing, epsilon, slack] :
         {std::tuple(rational, 0.125, 1.0), std::tuple(mixed, 0.25, 2.0)}) {
      std::tie(need.epsilon, need.slack) = std::pair(epsilon, slack);
      EXPECT_TRUE(expect_right_verdict(drawing, need));
      need.slack = std::nextafter(slack, 0.0);
      EXPECT_FALSE(expect_right_verdict(drawing, need));
      std::tie(need.epsilon, need.slack) = std::pair(std::nextafter(epsilon, 0.0), slack);
      EXPECT_FALSE(expect_right_verdict(drawing, need));
    }
  }
}

TEST(Requirement, IsKeptWithinUlpsOfItsBound)
{
  // The way by the third point is about as long as the bound of the first two.
  std::mt19937 random(1);
  for (const Row& p : uniform(150)) {
    const Rows points{{0, 0}, {1, 0}, {0.2 + 0.6 * p[0], 0.3 + 0.2 * p[1]}};
    double slack = static_cast<double>(distance(points[0], points[2]) +
                                       distance(points[2], points[1]) - 1 - 0.1);
    for (auto ulps = random() % 4, down = random() % 2; ulps > 0; --ulps)
      slack = std::nextafter(slack, down == 1 ? 0.0 : 1.0);
    const Need need = random() % 2 == 0 ? Need{0.1, slack} : Need{0.1, slack, {0}, {{1, 2}}};
    const bool holds = expect_right_verdict({points, 3, {{0, 2}, {2, 1}}}, need);
    EXPECT_EQ(built(Greedy(requirement_for(need)), points).edges.size(), holds ? 2U : 3U);
    EXPECT_TRUE(meets(built(Light(requirement_for(need)), points), need));
  }
}

TEST(Requirement, LetsCopiesOfATerminalHaveRoutesOfTheirOwn)
{
  const Drawing untied{{{0, 0}, {3, 4}, {0, 0}}, 3, {{0, 1}, {1, 2}}};
  EXPECT_TRUE(expect_right_verdict(untied, {0.1, 10}));
  EXPECT_FALSE(expect_right_verdict(untied, {0.1, std::nextafter(10.0, 0.0)}));
  EXPECT_TRUE(expect_right_verdict(untied, {0.1, 0, {1}}));
  EXPECT_FALSE(expect_right_verdict(untied, {0.1, 0, {0}}));
  EXPECT_FALSE(expect_right_verdict({untied.points, 3, {{0, 1}}}, {0.1, 0, {}, {{1, 2}}}));
  EXPECT_TRUE(expect_right_verdict({untied.points, 3, {{0, 2}}}, {0.1, 0, {}, {{0, 2}}}));

  Row_graph graph = graph_of(untied);
  EXPECT_TRUE(are_same(drawing_of(Extend(requirement_for({0.1, 10}))(graph, 3), 3), untied));
}

TEST(Requirement, GivesNoEdgeToATerminalInNoPair)
{
  // Terminal 0 is a copy of one that is required, and 4 lies on the way.
  const Rows points{{0, 0}, {9, 0}, {0, 0}, {5, 7}, {4, 0}};
  const spanners::Requirement requirement = requirement_for({0.5, 0, {}, {{1, 2}, {3, 3}}});
  Row_graph graph = graph_of({points, 5});
  const Drawing light = built(Light(requirement), points);
  for (const Drawing& drawing :
       {light, refined(light, requirement, 2), built(Greedy(requirement), points),
        drawing_of(Extend(requirement)(graph, 5), 5)})
    EXPECT_EQ(drawing.edges, (std::vector<Pair>{{1, 2}}));

  const spanners::Requirement nothing = requirement_for({0.5, 0, {}, {{3, 3}}});
  EXPECT_EQ(refined(built(Light(nothing), points), nothing, 1).edges.size(), 0U);
  EXPECT_EQ(degree_of(1, refined(light, nothing, 1)), 0U);
}

TEST(Requirement, LimitsTheStretchToItsPairs)
{
  const Drawing tree = built(Greedy(1e9), with_repeats(uniform(30)));
  for (const Need& need : needs_for(tree.terminals, 0.1, 5)) {
    long double worst = 1;
    for (const auto& [u, w] : need.required_among(tree.terminals))
      if (const long double route = routes_from(tree, u)[w]; route > 0)
        worst = std::max(worst, route / distance(tree.points[u], tree.points[w]));
    const auto stretch =
        spanners::stretch(graph_of(tree), tree.terminals, requirement_for(need), as_rows());
    EXPECT_LE(stretch.lower, worst);
    EXPECT_GE(stretch.upper, worst);
    EXPECT_NEAR(stretch.lower, stretch.upper, 1e-9);
    EXPECT_EQ(requirement_for(need).number_of_pairs(tree.terminals),
              need.required_among(tree.terminals).size());
  }
  EXPECT_EQ(
      spanners::stretch(graph_of({uniform(3), 3}), 3, requirement_for({0.1, 0, {1}}), as_rows())
          .lower,
      HUGE_VAL);
}

TEST(Requirement, NamesPositionsInTheRangeOfTerminals)
{
  const Row_graph graph = graph_of({uniform(4), 0, {{3, 1}}});
  const std::vector<std::size_t> terminals{3, 3, 1, 0};
  EXPECT_TRUE(
      spanners::verify(graph, terminals, requirement_for({0.1, 0, {}, {{1, 2}}}), as_rows()));
  EXPECT_EQ(spanners::verify(graph, terminals, requirement_for({0.1, 0, {}, {{0, 3}}}), as_rows())
                .failing_pair,
            Pair(3, 0));
}

TEST(Requirement, TakesAnyFiniteSlack)
{
  const Rows points = uniform(20);
  for (const double slack : {5e-324, 1e3, 1.7e308}) {
    for (const Need& need : {Need{0.1, slack}, Need{0.1, slack, {0}}}) {
      const Drawing drawing =
          refined(built(Light(requirement_for(need)), points), requirement_for(need), 1);
      EXPECT_TRUE(expect_right_verdict(drawing, need));
      EXPECT_TRUE(slack < 1 || lightness_of(drawing) < 1.1);
    }
  }
}

TEST(Requirement, RefusesWithTheCause)
{
  spanners::Requirement requirement(0.1);
  for (const double slack : {-1.0, HUGE_VAL, std::nan("")})
    EXPECT_THAT(message_of<std::invalid_argument>([&] { requirement.set_slack(slack); }),
                testing::HasSubstr("the slack"));
  for (const Need& need : {Need{0.1, 0, {5}}, Need{0.1, 0, {}, {{0, 5}}}}) {
    EXPECT_THAT(
        message_of<std::out_of_range>([&] { built(Light(requirement_for(need)), uniform(5)); }),
        testing::HasSubstr("terminal 5"));
    EXPECT_THROW(refined({uniform(5), 5}, requirement_for(need), 1), std::out_of_range);
  }
  for (const Need& need : needs_for(5, 0.1, 1)) {
    EXPECT_THROW(Plane_paper{requirement_for(need)}, std::invalid_argument);
    EXPECT_THROW(Space_paper{requirement_for(need)}, std::invalid_argument);
    EXPECT_THROW(refined({uniform(5), 5}, requirement_for(need), 1), std::invalid_argument);
  }
}

TEST(Requirement, IsStillMadeFromWhateverConvertsToADouble)
{
  const double epsilon = 0.5;
  EXPECT_EQ(Light(1).epsilon(), 1);
  EXPECT_EQ(Refine(0.25F).epsilon(), 0.25);
  EXPECT_EQ(Plane_paper(std::cref(epsilon)).epsilon(), 0.5);
}

} // namespace test
