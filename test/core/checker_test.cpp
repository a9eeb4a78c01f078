// The checker, fed by a sweep that has gone wrong in each way that we can think of.

#include "support/Core_points.h"
#include "support/graphs.h"

#include <random>

namespace test {

namespace {

using Walk = std::vector<core::Index>;
using Sabotage = std::function<void(core::Certificate&, const Drawing&, const Pair& victim)>;

constexpr double checked_epsilon = 0.2;

/// Calls `change` on each walk, which it may empty.
template <class Change>
void change_walks(core::Certificate& certificate, const Change& change)
{
  Walk walk;
  for (const core::Index v : std::exchange(certificate.walks, {})) {
    if (v != core::no_index) {
      walk.push_back(v);
      continue;
    }
    change(walk);
    certificate.walks.insert(certificate.walks.end(), walk.begin(), walk.end());
    certificate.walks.push_back(core::no_index);
    walk.clear();
  }
}

/// A spanner loses one edge after another. The hints come from the whole graph or from the cut one,
/// for `proposed_epsilon`, and are then spoilt. Still the verdict must be the oracle's.
template <class P>
void expect_right_verdicts(const Rows& rows, double proposed_epsilon, const Sabotage& sabotage)
{
  const Drawing whole = built(Light(checked_epsilon), rows);
  const Core_points<P> points(whole.points);
  const auto hints_for = [&](const Drawing& drawing) {
    return core::Verifying_sweep(points.instance, points.drawn(drawing), {proposed_epsilon},
                                 core::Execution())
        .certify()
        .second;
  };
  std::size_t refusals = 0;
  constexpr std::size_t trials = 8;
  for (std::size_t trial = 0; trial <= trials; ++trial) {
    Drawing cut = whole;
    Pair victim = whole.edges.front();
    if (trial < trials) {
      const auto edge =
          cut.edges.begin() + static_cast<std::ptrdiff_t>(trial * whole.edges.size() / trials);
      victim = *edge;
      cut.edges.erase(edge);
    }
    core::Certificate certificate = hints_for(trial % 2 == 0 ? whole : cut);
    sabotage(certificate, cut, victim);
    const core::Drawn_graph drawn = points.drawn(cut);
    const auto failing = core::Checker<P>(points.instance, drawn, certificate, {checked_epsilon})
                             .failing_pair(core::Execution());
    EXPECT_EQ(!failing, worst_excess(cut) <= checked_epsilon) << trial;
    if (failing) {
      ++refusals;
      EXPECT_GT(routes_from(cut, failing->first)[failing->second],
                (1 + checked_epsilon) * distance(rows[failing->first], rows[failing->second]));
    }
  }
  EXPECT_GE(refusals, trials / 2);
}

void expect_right_verdicts(const Sabotage& sabotage, double proposed_epsilon = checked_epsilon)
{
  expect_right_verdicts<core::Plane_point>(uniform(100), proposed_epsilon, sabotage);
  expect_right_verdicts<core::Space_point>(on_sphere(40, 3), proposed_epsilon, sabotage);
}

std::optional<core::Edge> checked(const Drawing& drawing, double epsilon,
                                  const core::Certificate& certificate = {})
{
  const Core_points<core::Plane_point> points(drawing.points);
  const core::Drawn_graph drawn = points.drawn(drawing);
  return core::Checker<core::Plane_point>(points.instance, drawn, certificate, {epsilon})
      .failing_pair(core::Execution());
}

} // namespace

TEST(Checker, IsNotFooledByADroppedTerminal)
{
  expect_right_verdicts([](core::Certificate& certificate, const Drawing&, const Pair& victim) {
    change_walks(certificate, [&](Walk& walk) {
      if (walk.back() == victim.first || walk.back() == victim.second)
        walk.clear();
    });
  });
}

TEST(Checker, IsNotFooledByASkippedLevel)
{
  expect_right_verdicts([](core::Certificate& certificate, const Drawing& drawing,
                           const Pair& victim) {
    const long double length =
        distance(drawing.points[victim.first], drawing.points[victim.second]);
    change_walks(certificate, [&](Walk& walk) {
      const long double span = distance(drawing.points[walk.front()], drawing.points[walk.back()]);
      if (length <= span && span < 4 * length)
        walk.clear();
    });
  });
}

TEST(Checker, IsNotFooledByWidenedShadows)
{
  // A sweep for a larger epsilon has wider shadows, and skips the pairs in them.
  expect_right_verdicts([](core::Certificate&, const Drawing&, const Pair&) {},
                        3 * checked_epsilon);
}

TEST(Checker, IsNotFooledByShortenedRoutes)
{
  expect_right_verdicts([](core::Certificate& certificate, const Drawing&, const Pair&) {
    change_walks(certificate, [](Walk& walk) {
      if (walk.size() > 2)
        walk.erase(walk.begin() + 1);
    });
  });
}

TEST(Checker, IsNotFooledByRoutesThatAreNotThere)
{
  expect_right_verdicts([](core::Certificate& certificate, const Drawing& drawing, const Pair&) {
    for (core::Index u = 0; u < drawing.terminals; ++u)
      for (core::Index w = 0; w < drawing.terminals; ++w)
        certificate.walks.insert(certificate.walks.end(), {w, u, core::no_index});
  });
}

TEST(Checker, IsNotFooledByNonsense)
{
  expect_right_verdicts([](core::Certificate& certificate, const Drawing& drawing, const Pair&) {
    std::mt19937 random(1);
    certificate.rank.resize(drawing.terminals / 2);
    for (core::Index& rank : certificate.rank)
      rank = random() % 3 == 0 ? core::no_index : random() % 4;
    for (core::Index& v : certificate.walks)
      v = random() % 8 == 0 ? random() % (2 * drawing.points.size()) : v;
    certificate.walks.push_back(0);
  });
}

TEST(Checker, NeedsNoCertificate)
{
  expect_right_verdicts(
      [](core::Certificate& certificate, const Drawing&, const Pair&) { certificate = {}; });
}

TEST(Checker, FindsTheOnlyPairOfATerminalBesideThoseThatAreScreened)
{
  // Terminal 1 answers for one pair, whose route makes a detour. Its neighbours on the line have
  // the last numbers, and so the most pairs.
  constexpr std::size_t count = 100;
  Drawing line{{{0, 0}, {1, 0}}, count, {{0, count}, {1, count}, {1, count - 1}}};
  for (std::size_t u = 2; u < count; ++u) {
    line.points.push_back({static_cast<double>(count + 1 - u), 0});
    if (u > 2)
      line.edges.emplace_back(u - 1, u);
  }
  line.points.push_back({0.5, 0.375});
  EXPECT_EQ(checked(line, 0.249), core::Edge(0, 1));
  EXPECT_FALSE(checked(line, 0.251));
}

TEST(Checker, MakesNoJunctionOfTwoVerticesAtOnePlace)
{
  EXPECT_EQ(checked(overpass(), std::nextafter(0.5, 0.0)), core::Edge(0, 1));
  EXPECT_FALSE(checked(overpass(), 0.5));
}

TEST(Checker, LooksBehindTheLastWitness)
{
  // The first terminal answers for all its pairs. A ring of neighbours hides everything from it,
  // but for a gap, and far out in that gap is a terminal whose route is just too long.
  Drawing drawing{{{0, 0}}, 0};
  for (int i = 0; i < 12; ++i) {
    const double angle = 0.6 + i * (2 * std::acos(-1.0) - 1.2) / 11;
    drawing.points.push_back({std::cos(angle), std::sin(angle)});
  }
  drawing.points.push_back({40, 0});
  drawing.terminals = drawing.points.size();
  core::Certificate certificate{{1}, {}};
  for (const Pair& pair : all_pairs(drawing.terminals))
    if (pair != Pair(0, 13))
      drawing.edges.push_back(pair);
  for (core::Index v = 1; v < 13; ++v)
    certificate.walks.insert(certificate.walks.end(), {v, 0, core::no_index});
  const auto excess = static_cast<double>(worst_excess(drawing));
  EXPECT_EQ(checked(drawing, excess * 0.999, certificate), core::Edge(0, 13));
  EXPECT_FALSE(checked(drawing, excess * 1.001, certificate));
}

/// The hints are all the routes that a sweep has looked for.
TEST(Sweep, MeasuresACurveWithFewMoreRoutesThanItVerifiesIt)
{
  const Drawing drawing = built(Light(0.1), on_sphere(500));
  const Core_points<core::Plane_point> points(drawing.points);
  const core::Drawn_graph drawn = points.drawn(drawing);
  const core::Execution execution;
  const auto measured = core::Stretch_meter(points.instance, drawn, execution).measure().second;
  const auto verified =
      core::Verifying_sweep(points.instance, drawn, {0.1}, execution).certify().second;
  EXPECT_LT(2 * measured.walks.size(), 3 * verified.walks.size());
}

TEST(Sweep, SaysSoIfATerminalHasNotFinished)
{
  const Core_points<core::Plane_point> points(uniform(3));
  const core::Ranking<core::Plane_point> ranking(points.instance.points, core::Execution());
  std::vector<core::Coverage<double>> coverage(3, {{}, HUGE_VAL});
  EXPECT_NO_THROW(core::confirm_finished(ranking, coverage));
  coverage[ranking.rank(0) == 0 ? 1 : 0].squared_frontier = 1e9;
  EXPECT_THROW(core::confirm_finished(ranking, coverage), std::logic_error);
}

} // namespace test
