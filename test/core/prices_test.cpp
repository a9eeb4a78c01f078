#include "support/lands.h"
#include "support/messages.h"
#include "support/price_oracle.h"

#include <CGAL/Steiner_spanners/Prices_2.h>

#include <gmock/gmock.h>

#include <random>

namespace test {
namespace {

using Prices = spanners::Prices_2<Kernel>;

Prices prices_for(const Tariff& tariff)
{
  Prices prices;
  for (const auto& [rings, factor] : tariff.areas) {
    std::vector<CGAL::Polygon_2<Kernel>> own;
    for (const Rows& ring : rings) {
      const std::vector<Point_2> corners = planar(ring);
      own.emplace_back(corners.begin(), corners.end());
    }
    prices.add_area(CGAL::Polygon_with_holes_2<Kernel>(own[0], own.begin() + 1, own.end()), factor);
  }
  for (const auto& [points, factor] : tariff.lines)
    prices.add_line(planar(points), factor);
  for (const auto& [points, toll] : tariff.tolls)
    prices.add_toll(planar(points), toll);
  return prices;
}

Rows rectangle(double left, double bottom, double right, double top)
{
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

/// All its points lie on one small grid, so that vertices often lie on lines and walls.
struct Priced_scene
{
  explicit Priced_scene(unsigned seed) : random(seed), offset(seed % 2 == 0 ? 0 : 5e6)
  {
    tariff.areas = {{{places(4)}, 2}, {{places(4), places(3)}, 3.5}};
    if (seed % 5 == 0)
      tariff.areas.push_back({{{}, places(4)}, 1.25});
    tariff.lines = {{places(4), 0.25}, {places(3), seed % 3 == 0 ? 1.5 : 0.5}};
    tariff.tolls = {{places(3), 4}, {places(2), 0.5}};
  }

  Rows places(std::size_t count)
  {
    Rows rows(count);
    for (Row& p : rows)
      p = {offset + static_cast<double>(random() % 7), offset + static_cast<double>(random() % 7)};
    return rows;
  }

  std::mt19937 random;
  double offset;
  Tariff tariff;
};

Graph_2 cheapest(const Rows& terminals, const Need& need, const Tariff& tariff, int rounds,
                 const Land& land = {})
{
  CGAL::Construct_light_steiner_spanner_2<Kernel, Graph_2> light(requirement_for(need));
  CGAL::Refine_steiner_spanner<Kernel, Graph_2> refine(requirement_for(need));
  light.set_prices(prices_for(tariff));
  refine.set_prices(prices_for(tariff));
  Graph_2 graph;
  light(planar(terminals), graph, obstacles_for(land));
  refine(graph, terminals.size(), obstacles_for(land),
         CGAL::parameters::number_of_iterations(rounds));
  const Exact_drawing drawing = exactly(drawing_of(graph, terminals.size()));
  EXPECT_THAT(failing_pairs(drawing, need, land.visibility_graph(exactly({terminals}).points)),
              testing::IsEmpty());
  EXPECT_THAT(land.blocked_edges(drawing), testing::IsEmpty());
  EXPECT_TRUE(is_clean(drawing.points.size(), terminals.size(), drawing.edges));
  return graph;
}

double paid_for(const Graph_2& graph, const Tariff& tariff)
{
  return static_cast<double>(tariff.price_of(drawing_of(graph, 0)));
}

TEST(Prices, FollowTheRulesOnBordersAndLines)
{
  const Tariff tariff{{{{rectangle(0, 0, 10, 10)}, 2}, {{rectangle(5, 0, 20, 10)}, 3}},
                      {{{{0, 5}, {8, 5}}, 0.5}},
                      {{{{2, -5}, {2, 2}, {2, 15}}, 100}}};
  for (const auto& [p, q, price] : std::vector<std::tuple<Row, Row, double>>{
           {{3, 1}, {22, 1}, 2 * 2 + 15 * 3 + 2}, // the highest factor counts
           {{3, 0}, {20, 0}, 17},                 // along a wall, the cheaper side
           {{5, 1}, {5, 4}, 3 * 2},
           {{0, 5}, {10, 5}, 8 * 0.5 + 2 * 3}, // along a line, neither the polygon nor the toll
           {{1, 2}, {3, 2}, 2 * 2 + 100},      // through a vertex of the toll line, once
           {{2, 11}, {2, 20}, 9}}) {
    EXPECT_NEAR(tariff.price_of(p, q), price, 1e-9);
    for (const Rows& ends : {Rows{p, q}, Rows{q, p}})
      EXPECT_NEAR(prices_for(tariff).price({planar(ends)[0], planar(ends)[1]}).total(), price,
                  1e-9);
  }
  const Graph_2 by_a_junction = plane_graph_of({{{0, 12}, {4, 12}, {2, 13}}, 2, {{0, 2}, {2, 1}}});
  EXPECT_EQ(spanners::price(by_a_junction, prices_for(tariff)).tolls, 100);
}

TEST(Prices, HeedACornerThatTouchesTheMiddleOfAPiece)
{
  // The segment runs along one polygon, and a corner of two others touches the middle of the rest.
  const Tariff tariff{{{{rectangle(0, -1, 1, 0)}, 2},
                       {{{{2, 0}, {3, 1}, {1, 1}}}, 3},
                       {{{{2, 0}, {1.5, -1}, {3, -1}}}, 3}}};
  EXPECT_DOUBLE_EQ(prices_for(tariff).price({{0, 0}, {3, 0}}).total(), 3);
}

TEST(Prices, ChargeAShortSegmentAtTheEndOfALongTollLine)
{
  const Tariff tariff{{}, {}, {{{{3, 4}, {0, 0}}, 100}}};
  for (int step = 1; step < 200; ++step) {
    const Rows ends{{0, 0}, {-step * 3e-6, step * 7e-5}};
    EXPECT_EQ(prices_for(tariff).price({planar(ends)[0], planar(ends)[1]}).tolls, 100) << step;
  }
}

TEST(Prices, OfSegmentsAgreeWithTheOracle)
{
  for (unsigned seed = 0; seed < 100; ++seed) {
    Priced_scene scene(seed);
    const Prices prices = prices_for(scene.tariff);
    for (int i = 0; i < 30; ++i) {
      const Rows ends = scene.places(2);
      EXPECT_NEAR(prices.price({planar(ends)[0], planar(ends)[1]}).total(),
                  scene.tariff.price_of(ends[0], ends[1]), 1e-4)
          << seed << ' ' << i;
    }
  }
}

TEST(Prices, KeepTheGuaranteeAndLowerThePrice)
{
  double heeded = 0;
  double blind = 0;
  for (unsigned seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Priced_scene scene(seed);
    // A plan runs a hair beside a line that is dearer than its ground, too near for the oracle.
    scene.tariff.lines[1].price = 0.5;
    const Rows terminals = scene.places(6);
    Need need{std::array{0.1, 0.5, 1e6}[seed % 3], seed % 7 == 0 ? 1.0 : 0};
    if (seed % 4 == 1)
      need.sources = {0};
    Land land;
    if (const double corner = scene.offset + 2; seed % 4 == 2)
      land.obstacles = {box(corner, corner, corner + 1, corner + 3)};
    const Graph_2 built = cheapest(terminals, need, scene.tariff, 0, land);
    const Graph_2 refined = cheapest(terminals, need, scene.tariff, 2, land);
    EXPECT_NEAR(spanners::price(refined, prices_for(scene.tariff)).total(),
                paid_for(refined, scene.tariff), 1e-4);
    EXPECT_LE(paid_for(refined, scene.tariff), paid_for(built, scene.tariff) + 1e-4);
    heeded += paid_for(refined, scene.tariff);
    blind += paid_for(cheapest(terminals, need, {}, 2, land), scene.tariff);
  }
  EXPECT_LT(heeded, 0.85 * blind);
}

TEST(Prices, LeadToKnownOptima)
{
  // By Snell's law, the path meets the wall at (0, 0): 3/5 is 4/3 times 9/20.
  const double across = std::sqrt(400.0 - 81);
  const Tariff bog{{{{rectangle(-900, -900, 900, 0)}, 4.0 / 3}}};
  EXPECT_NEAR(paid_for(cheapest({{-30, 40}, {9, -across}}, {1}, bog, 10), bog), 50 + 20 * 4.0 / 3,
              1e-3);

  // A ramp meets a street at the angle whose cosine is the street's factor.
  const Tariff street{{}, {{{{-50, 0}, {200, 0}}, 0.6}}};
  EXPECT_NEAR(paid_for(cheapest({{0, 8}, {100, 8}}, {1}, street, 10), street), 20 + 0.6 * 88, 0.01);

  // The path goes round the end of a dear line, unless that is too long for the bound.
  const Tariff rails{{}, {}, {{{{40, -500}, {40, 30}}, 50}}};
  EXPECT_NEAR(paid_for(cheapest({{0, 0}, {80, 0}}, {0.3}, rails, 10), rails), 100, 0.05);
  EXPECT_NEAR(paid_for(cheapest({{0, 0}, {80, 0}}, {0.2}, rails, 10), rails), 130, 1e-6);
}

TEST(Prices, AreHeededByExtensionAndPlanarization)
{
  // The old road is free, also in the wood and over the toll line.
  const Tariff tariff{{{{rectangle(20, -50, 80, 50)}, 9}}, {}, {{{{50, -90}, {50, 90}}, 500}}};
  const Graph_2 old =
      plane_graph_of(beside({{0, 0}, {100, 0}}, {{{0, 30}, {100, 30}}, 0, {{0, 1}}}));
  CGAL::Extend_steiner_spanner<Kernel, Graph_2> extend(1);
  CGAL::Planarize_steiner_spanner_2<Kernel, Graph_2> planarize(1);
  extend.set_prices(prices_for(tariff));
  planarize.set_prices(prices_for(tariff));
  Graph_2 graph = old;
  planarize(extend(graph, 2), 2);
  EXPECT_LE(worst_excess(drawing_of(graph, 2)), 1);
  EXPECT_NEAR(paid_for(graph, tariff) - paid_for(old, tariff), 60, 0.5);
}

TEST(Prices, ThatAreEmptyChangeNothing)
{
  const Rows points = uniform(60, 3);
  Light light(0.5);
  light.set_prices(Prices());
  EXPECT_TRUE(are_same(built(light, points), built(Light(0.5), points)));
}

TEST(Prices, AreRefusedWithTheCause)
{
  const auto refusal = [](const Tariff& tariff) {
    return message_of<std::invalid_argument>([&] {
      Light light(0.5);
      light.set_prices(prices_for(tariff));
      built(light, uniform(3, 3));
    });
  };
  const Rows line{{0, 0}, {1, 0}};
  EXPECT_THAT(refusal({{{{rectangle(0, 0, 1, 1)}, 0.99}}}), testing::HasSubstr("at least 1"));
  EXPECT_THAT(refusal({{}, {{line, 0}}}), testing::HasSubstr("positive"));
  EXPECT_THAT(refusal({{}, {}, {{line, HUGE_VAL}}}), testing::HasSubstr("finite"));
  EXPECT_THAT(refusal({{}, {{{{0, NAN}}, 1}}}), testing::HasSubstr("not finite"));
  EXPECT_THAT(refusal({{}, {{line, 1}}}), testing::HasSubstr("for the plane"));
}

TEST(Prices, LetRefinementExchangeAChainThatNoRouteCanAvoid)
{
  // The last terminal hangs on the far end, though the first is much nearer.
  const Tariff tariff{{}, {{{{0, 0}, {0, 10}}, 0.5}}};
  Graph_2 graph =
      plane_graph_of({{{0, 0}, {50, 0}, {100, 0}, {0, 10}}, 4, {{0, 1}, {1, 2}, {2, 3}}});
  CGAL::Refine_steiner_spanner<Kernel, Graph_2> refine(1e6);
  refine.set_prices(prices_for(tariff));
  EXPECT_LE(paid_for(refine(graph, 4, CGAL::parameters::number_of_iterations(20)), tariff), 105);
}

TEST(Chains, KnowWhichEdgesLieOnACycle)
{
  for (unsigned seed = 0; seed < 50; ++seed) {
    Drawing drawing{uniform(12)};
    for (const Row& ends : transformed(uniform(12, 2, seed), 12))
      drawing.edges.emplace_back(ends[0], ends[1]);
    const std::vector<bool> found =
        spanners::internal::edges_on_cycles({drawing.edges.begin(), drawing.edges.end()}, 12);
    for (std::size_t e = 0; e < found.size(); ++e) {
      Drawing rest = drawing;
      const auto [a, b] = std::exchange(rest.edges[e], Pair(0, 0));
      EXPECT_EQ(found[e], !std::isinf(routes_from(rest, a)[b])) << seed;
    }
  }
}

} // namespace
} // namespace test
