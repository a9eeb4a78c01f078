#include "support/Core_points.h"
#include "support/graphs.h"

#include <CGAL/Steiner_spanners/internal/graph/Screen.h>

namespace test {

namespace {

/// Screens the first terminals of a drawing in space against all.
class Screening
{
public:
  Screening(const Drawing& drawing, std::size_t sources)
      : m_drawing(drawing), m_network(plain_graph_of<P>(drawing), core::Rounding<P>(3), 0)
  {
    for (std::size_t u = 0; u < sources; ++u)
      m_routes.push_back(routes_from(drawing, u));
  }

  long double stretch_of(std::size_t u, std::size_t w) const
  {
    return m_routes[u][w] / distance(m_drawing.points[u], m_drawing.points[w]);
  }

  /// Expects a doubt about each pair within `limit` that fails. Returns how many other doubts there
  /// are, about pairs that hold with a thousandth to spare.
  std::size_t idle_doubts(double stretch, double limit = HUGE_VAL)
  {
    const std::vector<core::Edge> doubts = m_screen.doubtful_pairs(
        m_network, core::first_numbers(m_routes.size()), core::first_numbers(m_drawing.terminals),
        stretch, 0, limit, std::not_equal_to<>());
    std::size_t idle = 0;
    for (core::Index u = 0; u < m_routes.size(); ++u) {
      for (core::Index w = 0; w < m_drawing.terminals; ++w) {
        if (std::binary_search(doubts.begin(), doubts.end(), core::Edge(u, w)))
          idle += u == w || stretch_of(u, w) < 0.999 * stretch ? 1 : 0;
        else if (u != w && stretch_of(u, w) > stretch &&
                 distance(m_drawing.points[u], m_drawing.points[w]) <= limit)
          ADD_FAILURE() << "no doubt about " << u << " and " << w;
      }
    }
    return idle;
  }

private:
  using P = core::Space_point;

  Drawing m_drawing;
  core::Network<P> m_network;
  std::vector<std::vector<long double>> m_routes;
  core::Screen<P> m_screen;
};

/// The terminals go from one pole to the other.
Drawing spanner_of_a_sphere()
{
  Rows points = on_sphere(120, 3);
  std::sort(points.begin(), points.end());
  return built(Light(0.3), points);
}

} // namespace

TEST(Screen, DoubtsAllPairsThatFailAndFewOthers)
{
  const Drawing drawing = spanner_of_a_sphere();
  for (const std::size_t sources : {1, 32, 33, 70}) {
    Screening screening(drawing, sources);
    for (const double stretch : {1.0, 1.15, 1.25})
      for (const double limit : {0.5, 1.5, HUGE_VAL})
        EXPECT_LE(screening.idle_doubts(stretch, limit), 2 * sources) << stretch << ' ' << limit;
  }
}

TEST(Screen, DoubtsAPairThatOnlyJustFailsAtAnyScale)
{
  const Drawing drawing = spanner_of_a_sphere();
  for (const auto& [factor, offset] : {std::pair(1.0, 0.0), {1e-140, 0}, {1e140, 0}, {1, 1e9}}) {
    Drawing moved = drawing;
    moved.points = transformed(drawing.points, factor, offset);
    Screening screening(moved, 5);
    for (std::size_t w = 5; w < drawing.terminals; w += 6) {
      const auto stretch = static_cast<double>(screening.stretch_of(w % 5, w)) * (1 - 1e-15);
      const auto limit = static_cast<double>(distance(moved.points[w % 5], moved.points[w]));
      EXPECT_LE(screening.idle_doubts(stretch, std::nextafter(limit, HUGE_VAL)), 10U) << factor;
    }
  }
}

TEST(Screen, WatchesNearAndFarPairsByTheSameMargin)
{
  // At this stretch, a straight edge would still serve a pair that was a fifth closer.
  constexpr double stretch = 1.25;
  for (const double scale : {1e-100, 1.0, 1e100}) {
    const Drawing star{transformed({{0, 0, 0}, {1, 0, 0}, {0, 10, 0}}, scale), 3, {{0, 1}, {0, 2}}};
    const core::Network<core::Space_point> network(plain_graph_of<core::Space_point>(star),
                                                   core::Rounding<core::Space_point>(3), 0);
    const auto watched = [&](double margin) {
      return core::Screen<core::Space_point>().doubtful_pairs(
          network, {0}, {1, 2}, stretch, 0, HUGE_VAL, [](auto, auto) { return true; },
          margin * scale);
    };
    using Pairs = std::vector<core::Edge>;
    EXPECT_EQ(watched(0.199), Pairs());
    EXPECT_EQ(watched(0.201), Pairs({{0, 1}}));
    EXPECT_EQ(watched(1.999), Pairs({{0, 1}}));
    EXPECT_EQ(watched(2.001), Pairs({{0, 1}, {0, 2}}));
    EXPECT_EQ(watched(1e100), Pairs({{0, 1}, {0, 2}}));
  }
}

TEST(Screen, DoubtsRoutesThatAreTooLongToCountOrNotThere)
{
  // The sources are neighbours, and the route between them is a hairpin.
  for (double pin = 1e-4; pin < 1e5; pin *= 1.5) {
    const Drawing hairpin{{{0, 0, 0}, {1e-4, 0, 0}, {-1, 0, 0}, {1, 0, 0}, {0, 0, 1}, {0, pin, 0}},
                          5,
                          {{0, 2}, {1, 3}, {0, 5}, {1, 5}}};
    Screening screening(hairpin, 2);
    for (const double stretch : {1.001, 1.1, 3.0, 1e6})
      EXPECT_LE(screening.idle_doubts(stretch), 4U) << pin << ' ' << stretch;
  }
}

} // namespace test
