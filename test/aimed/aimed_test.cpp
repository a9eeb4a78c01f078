// Inputs that sit within a few ulps of the places where the code decides. `run` builds this with
// fused multiply-add, under two compilers. The other builds are without.

#include "support/Core_points.h"
#include "support/point_sets.h"

#include <CGAL/Steiner_spanners/internal/greedy/Greedy_builder.h>
#include <CGAL/Steiner_spanners/internal/light/light_spanner.h>
#include <CGAL/Steiner_spanners/internal/measure/Stretch_meter.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>

#include <gtest/gtest.h>

#include <cstdlib>
#include <random>

namespace test {

namespace {

/// Draws one case from its seed.
class Aim
{
public:
  explicit Aim(unsigned seed) : m_random(seed)
  {
    m_epsilon = pick<double>({0.05, 0.1, 0.25, 0.4, 1});
  }

  double epsilon() const { return m_epsilon; }
  std::size_t below(std::size_t count) { return m_random() % count; }

  /// The closest pair is 1 apart, and sets the borders.
  Rows level_borders()
  {
    Rows points{{0, 0}, {-1, 0}};
    for (std::size_t tries = 2 + below(8); tries > 0; --tries) {
      const double ratio = below(2) == 0 ? 2 : core::level_ratio_for(m_epsilon);
      const double border = 0.93 * std::exp2(std::log2(ratio) * static_cast<double>(1 + below(6)));
      const Row p = polar(below(2) == 0 ? points[0] : pick(points), border, 2 * core::pi * share());
      if (std::all_of(points.begin(), points.end(),
                      [&](const Row& q) { return distance(p, q) > 1; }))
        points.push_back(p);
    }
    return points;
  }

  /// Points w with |uw| - |vw| = |uv| / t, where the shadow of an edge uv ends.
  Rows shadow_edges()
  {
    const double turn = 2 * core::pi * share();
    Rows points{{0, 0}, polar({0, 0}, 1, turn)};
    const double h = 1 / (1 + m_epsilon);
    for (std::size_t count = 1 + below(6); count > 0; --count) {
      const double angle = (2 * share() - 1) * std::acos(h) * 0.999;
      const std::size_t u = below(2);
      points.push_back(polar(points[u], (1 - h * h) / (2 * (std::cos(angle) - h)),
                             turn + angle + static_cast<double>(u) * core::pi));
    }
    return points;
  }

  /// More points than a leaf holds, on few lines, whose gaps are the borders of levels.
  Rows box_sides()
  {
    Rows points{{0, 0}, {-1, 0}};
    const auto line = [&] {
      return 1.86 * static_cast<double>(below(2) == 0 ? below(7) : 1U << below(6));
    };
    while (points.size() < 36) {
      const Row p{nudged(line()), nudged(line())};
      if (std::all_of(points.begin(), points.end(),
                      [&](const Row& q) { return distance(p, q) > 1; }))
        points.push_back(p);
    }
    return points;
  }

  /// Rhombi of 3-4-5 triangles, where routes have a stretch of exactly 5/4, or 7/5 but for
  /// rounding.
  Rows ties()
  {
    m_epsilon = pick<double>({0.25, 0.4, std::nextafter(0.25, 0.0), std::nextafter(0.4, 0.0)});
    const auto slant = static_cast<double>(below(3));
    Rows points;
    for (int cell = 0; cell < 12; ++cell) {
      const int row = cell / 4;
      const double x = 4.0 * (cell % 4);
      const double y = 3.0 * row;
      const double moved = x + slant * y;
      if ((cell % 4 + row) % 2 == 0 || below(4) == 0)
        points.push_back({below(4) == 0 ? nudged(moved) : moved, y - slant * x});
    }
    return points;
  }

  /// Two routes between two terminals, which meet at a place without a junction. Each runs past one
  /// end and back, for a stretch within ulps of the bound.
  Drawing crossing_routes()
  {
    m_epsilon = nudged(pick<double>({0.25, 0.3, 0.5, 1}));
    const double turn = below(2) == 0 ? 0 : 2 * core::pi * share();
    const auto along = [&](double x) { return polar({0, 0}, x, turn); };
    Drawing drawing = overpass();
    drawing.points = {{0, 0},
                      along(20),
                      along(5 + 10 * share()),
                      {},
                      along(-10 * m_epsilon),
                      along(20 + 10 * m_epsilon)};
    drawing.points[3] = drawing.points[2];
    return drawing;
  }

private:
  double share() { return std::ldexp(static_cast<double>(m_random() >> 11U), -53); }

  template <class T>
  T pick(const std::vector<T>& choices)
  {
    return choices[below(choices.size())];
  }

  double nudged(double x)
  {
    const double toward = below(2) == 0 ? HUGE_VAL : -HUGE_VAL;
    for (std::size_t ulps = x == 0 || below(2) == 0 ? 0 : below(4); ulps > 0; --ulps)
      x = std::nextafter(x, toward);
    return x;
  }

  Row polar(const Row& centre, double radius, double angle)
  {
    return {nudged(centre[0] + radius * std::cos(angle)),
            nudged(centre[1] + radius * std::sin(angle))};
  }

  std::mt19937_64 m_random;
  double m_epsilon;
};

/// Holds the verifier and the meter to the oracle, and returns whether the graph is a spanner.
bool judge(const Drawing& drawing, double epsilon)
{
  const Core_points<core::Plane_point> points(drawing.points);
  const core::Drawn_graph drawn = points.drawn(drawing);
  const bool holds = !core::find_failing_pair(points.instance, drawn, {epsilon}, core::Execution());
  const core::Pair_list all = core::Pair_list().spelt_out(drawn.terminals);
  EXPECT_EQ(!core::find_failing_pair(points.instance, drawn, {epsilon, 0, all}, core::Execution()),
            holds);
  const long double rough = worst_excess(drawing);
  const double excess = std::fabs(rough - epsilon) < 1e-17L ? worst_excess(exactly(drawing))
                                                            : static_cast<double>(rough);
  // The oracle rounds up, so it may put an exact tie one place above.
  if (std::fabs(rough - epsilon) >= 1e-17L) {
    EXPECT_EQ(holds, rough <= epsilon);
  } else if (excess != std::nextafter(epsilon, HUGE_VAL)) {
    EXPECT_EQ(holds, excess <= epsilon);
  }
  if (excess < HUGE_VAL) {
    const auto bounds = core::measure_stretch(points.instance, drawn, {}, core::Execution());
    EXPECT_LE(bounds.lower, 1 + rough + 1e-17L);
    EXPECT_GE(bounds.upper, 1 + rough);
  }
  return holds;
}

unsigned setting(const char* name, unsigned usual)
{
  const char* asked = std::getenv(name);
  return asked != nullptr ? static_cast<unsigned>(std::stoul(asked)) : usual;
}

template <class Try_case>
void for_each_seed(const Try_case& try_case)
{
  constexpr unsigned kinds = 5;
  const unsigned cases = setting("AIMED_CASES", 5000) / kinds;
  const unsigned first = setting("AIMED_BUILD", 0) * cases;
  for (unsigned seed = first; seed < first + cases && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    try_case(Aim(seed));
  }
}

void try_cases(Rows (Aim::*draw)())
{
  for_each_seed([draw](Aim aim) {
    const Core_points<core::Plane_point> points((aim.*draw)());
    Drawing drawing = drawing_of_plain(
        aim.below(3) == 0
            ? core::build_greedy_spanner(points.instance, {aim.epsilon()}, core::Execution())
            : core::build_light_spanner(points.instance, {aim.epsilon()}, 0, core::Execution()));
    EXPECT_TRUE(judge(drawing, aim.epsilon()));
    // One edge now ends at a second vertex at the same place, and so leads nowhere.
    const std::size_t e = aim.below(drawing.edges.size());
    drawing.points.push_back(Row(drawing.points[drawing.edges[e].second]));
    drawing.edges[e].second = drawing.points.size() - 1;
    judge(drawing, aim.epsilon());
  });
}

} // namespace

TEST(Aimed, AtLevelBorders)
{
  try_cases(&Aim::level_borders);
}

TEST(Aimed, AtShadowEdges)
{
  try_cases(&Aim::shadow_edges);
}

TEST(Aimed, AtBoxSides)
{
  try_cases(&Aim::box_sides);
}

TEST(Aimed, AtExactTies)
{
  try_cases(&Aim::ties);
}

TEST(Aimed, AtCoincidentVertices)
{
  for_each_seed([](Aim aim) {
    const Drawing drawing = aim.crossing_routes();
    judge(drawing, aim.epsilon());
  });
}

} // namespace test
