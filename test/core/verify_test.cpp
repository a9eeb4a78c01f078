#include "support/graphs.h"

#include <random>

namespace test {

namespace {

spanners::Verdict<std::size_t> verdict_on(const Drawing& drawing, double epsilon)
{
  return spanners::verify(graph_of(drawing), drawing.terminals, epsilon, as_rows());
}

/// Returns whether the graph holds.
bool expect_agreement(const Drawing& drawing, double epsilon)
{
  const auto verdict = verdict_on(drawing, epsilon);
  EXPECT_EQ(bool(verdict), worst_excess(drawing) <= epsilon);
  if (verdict.failing_pair) {
    const auto [u, w] = *verdict.failing_pair;
    EXPECT_GT(routes_from(drawing, u)[w],
              (1 + epsilon) * distance(drawing.points[u], drawing.points[w]));
  }
  return bool(verdict);
}

} // namespace

TEST(Verifier, MissesNoRemovedEdgeThatWasNeeded)
{
  for (const Rows& points : {uniform(30), on_sphere(30), uniform(15, 3)}) {
    const Drawing whole = built(Light(0.2), points);
    ASSERT_TRUE(verdict_on(whole, 0.2));
    std::size_t rejected = 0;
    for (std::size_t e = 0; e < whole.edges.size(); ++e) {
      Drawing cut = whole;
      cut.edges.erase(cut.edges.begin() + static_cast<std::ptrdiff_t>(e));
      rejected += expect_agreement(cut, 0.2) ? 0 : 1;
    }
    EXPECT_GT(2 * rejected, whole.edges.size());
  }
}

TEST(Verifier, AgreesWithTheOracleOnAScreenedSurface)
{
  Drawing cut = built(Light(0.3), on_torus(700));
  const auto length_of = [&](const Pair& e) {
    return distance(cut.points[e.first], cut.points[e.second]);
  };
  std::sort(cut.edges.begin(), cut.edges.end(),
            [&](const Pair& a, const Pair& b) { return length_of(a) < length_of(b); });
  cut.edges.erase(cut.edges.begin() + static_cast<std::ptrdiff_t>(cut.edges.size() * 9 / 10));
  const double excess = rough_worst_excess(cut);
  EXPECT_FALSE(verdict_on(cut, excess - 1e-9));
  EXPECT_TRUE(verdict_on(cut, excess + 1e-9));
  EXPECT_NEAR(spanners::stretch(graph_of(cut), cut.terminals, as_rows()).upper, 1 + excess, 1e-9);
}

TEST(Verifier, TellsTheLastPlaceOfASteinerPointFromTheNext)
{
  Drawing drawing = built(Light(0.2), uniform(12));
  double& x = drawing.points.at(12)[0];
  double holds = x;
  double fails = x + 1;
  while (std::nextafter(holds, fails) != fails) {
    x = (holds + fails) / 2;
    (worst_excess(exactly(drawing)) <= 0.2 ? holds : fails) = x;
  }
  x = holds;
  EXPECT_TRUE(verdict_on(drawing, 0.2));
  x = fails;
  EXPECT_FALSE(verdict_on(drawing, 0.2));
}

TEST(Verifier, AgreesWithTheOracleOnRandomGraphs)
{
  std::mt19937 random(5);
  std::size_t held = 0;
  constexpr unsigned trials = 200;
  for (unsigned seed = 0; seed < trials; ++seed) {
    Drawing drawing{uniform(25, 2 + seed % 3, seed), 18};
    for (int e = 0; e < 150; ++e) // with loops and parallel edges
      drawing.edges.emplace_back(random() % 25, random() % 25);
    const double epsilon = std::min(static_cast<double>(worst_excess(drawing)), 100.0) *
                           (seed % 2 == 0 ? 1.000001 : 0.999999);
    held += expect_agreement(drawing, epsilon) ? 1 : 0;
  }
  EXPECT_GT(held, trials / 3);
  EXPECT_LT(held, 2 * trials / 3);
}

TEST(Verifier, DecidesTiesExactly)
{
  // The route is 5/4 of the distance; in the second, every length is a multiple of the root of 2.
  for (const Rows& points : {Rows{{0, 0}, {8, 0}, {4, 3}}, Rows{{0, 0}, {8, 8}, {1, 7}}}) {
    const Drawing drawing{points, 2, {{0, 2}, {2, 1}}};
    EXPECT_TRUE(verdict_on(drawing, 0.25));
    EXPECT_EQ(verdict_on(drawing, std::nextafter(0.25, 0.0)).failing_pair, Pair(0, 1));
  }
}

TEST(Verifier, SeesAnExcessFarBelowAnyRounding)
{
  // The route by (4, 3) ties; a bend of 10^-150 on the way adds 10^-300 or so.
  const auto bent_by = [](double bend) {
    return Drawing{{{0, 0, 0}, {8, 0, 0}, {4, 3, 0}, {2, 1.5, bend}}, 2, {{0, 3}, {3, 2}, {2, 1}}};
  };
  EXPECT_TRUE(verdict_on(bent_by(0), 0.25));
  EXPECT_FALSE(verdict_on(bent_by(1e-150), 0.25));
}

TEST(Verifier, MakesNoJunctionOfTwoVerticesAtOnePlace)
{
  const double less = std::nextafter(0.5, 0.0);
  EXPECT_TRUE(verdict_on(overpass(), 0.5));
  EXPECT_EQ(verdict_on(overpass(), less).failing_pair, Pair(0, 1));
  EXPECT_THROW(refined(overpass(), less, 1), std::invalid_argument);
  Row_graph graph = graph_of(overpass());
  EXPECT_LT(worst_excess(drawing_of(Extend(less)(graph, 2), 2)), 0.5);

  Drawing joined = overpass();
  joined.edges.emplace_back(2, 3);
  EXPECT_TRUE(verdict_on(joined, 1e-9));
}

TEST(Verifier, WantsRepeatsJoinedAtNoLength)
{
  const Rows points{{0, 0}, {1, 0}, {0, 0}, {0, 0}};
  EXPECT_EQ(verdict_on({points, 3, {{0, 1}, {1, 2}}}, 9).failing_pair, Pair(0, 2));
  EXPECT_TRUE(verdict_on({points, 3, {{2, 1}, {0, 3}, {3, 2}}}, 0.1));
}

} // namespace test
