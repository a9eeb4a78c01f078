// Obstacles and a border, against the brute-force oracle.

#include "support/graphs.h"
#include "support/lands.h"
#include "support/messages.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

namespace test {

namespace {

using Obstacles = spanners::Obstacles_2<Kernel>;
using Light_2 = CGAL::Construct_light_steiner_spanner_2<Kernel, Graph_2>;

struct Scene
{
  Land land;
  Rows terminals;
};

/// Unit squares that touch and overlap, with terminals on their walls and corners, seen through
/// `map`.
template <class Map>
Scene maze(unsigned seed, const Map& map)
{
  std::mt19937 random(seed);
  const auto on_grid = [&](unsigned steps) {
    return static_cast<double>(random() % (4 * steps + 1)) / steps;
  };
  const auto mapped = [&](Exact_ring ring) {
    for (Exact_row& p : ring)
      p = exactly({{map(p[0].get_d(), p[1].get_d())}}).points[0];
    if (random() % 2 == 0)
      std::reverse(ring.begin(), ring.end());
    return ring;
  };
  Scene scene;
  for (unsigned i = 0; i < 7; ++i) {
    const double x = on_grid(1 + i / 5);
    const double y = on_grid(1 + i / 5);
    scene.land.obstacles.emplace_back(mapped(box(x, y, x + 1, y + 1)));
  }
  if (seed % 3 == 0)
    scene.land.border = {mapped({{0, 0}, {4.5, 0}, {4.5, 2}, {3.5, 2.5}, {4.5, 4}, {0, 4}})};
  std::vector<Point_2> points;
  for (unsigned i = 0; i < 9; ++i) {
    const double x = on_grid(1 + i % 3);
    points.push_back(planar({map(x, on_grid(1 + i % 2))})[0]);
  }
  for (const Point_2& p : obstacles_for(scene.land).move_out(points))
    scene.terminals.push_back(row_of(p));
  return scene;
}

/// Holds every call to the oracle.
void expect_all_right(const Scene& scene, const Need& need)
{
  const Obstacles obstacles = obstacles_for(scene.land);
  const spanners::Requirement requirement = requirement_for(need);
  const std::vector<Point_2> points = planar(scene.terminals);
  const std::size_t count = points.size();
  const Exact_drawing paths = scene.land.visibility_graph(exactly({scene.terminals}).points);
  const auto expect_good = [&](const Graph_2& graph) {
    const Exact_drawing drawing = exactly(drawing_of(graph, count));
    EXPECT_THAT(scene.land.blocked_edges(drawing), testing::IsEmpty());
    EXPECT_THAT(failing_pairs(drawing, need, paths), testing::IsEmpty());
    EXPECT_TRUE(is_clean(drawing.points.size(), count, drawing.edges));
    EXPECT_TRUE(spanners::verify(graph, count, requirement, obstacles));
  };

  Graph_2 greedy;
  expect_good(CGAL::Construct_greedy_spanner_2<Kernel, Graph_2>(requirement)(
      points.begin(), points.end(), greedy, obstacles));
  Graph_2 graph;
  expect_good(Light_2(requirement)(points.begin(), points.end(), graph, obstacles));
  Graph_2 plane = graph;
  expect_good(
      CGAL::Planarize_steiner_spanner_2<Kernel, Graph_2>(requirement)(plane, count, obstacles));
  EXPECT_TRUE(is_plane(exactly(drawing_of(plane, count))));
  const double weight = spanners::weight(graph);
  expect_good(CGAL::Refine_steiner_spanner<Kernel, Graph_2>(requirement)(
      graph, count, obstacles, CGAL::parameters::number_of_iterations(2)));
  EXPECT_LE(spanners::weight(graph), weight);

  // The verdict is as sharp as the oracle: a distance that came out too long would let these pass.
  for (const double epsilon : {need.epsilon / 2, need.epsilon / 10, 1e-13}) {
    const Need strict{epsilon, need.slack, need.sources, need.pairs};
    const std::vector<Pair> failing =
        failing_pairs(exactly(drawing_of(greedy, count)), strict, paths);
    const auto verdict = spanners::verify(greedy, count, requirement_for(strict), obstacles);
    EXPECT_EQ(bool(verdict), failing.empty());
    if (verdict.failing_pair) {
      EXPECT_THAT(failing, testing::Contains(*verdict.failing_pair));
    }
  }
}

template <class Map>
void expect_mazes_right(const Map& map)
{
  for (unsigned seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    const std::vector<Need> needs{{0.1}, {0.02}, {0.5}, {0.1, 0.3, {1}, {{2, 3}}}};
    expect_all_right(maze(seed, map), needs[seed % needs.size()]);
  }
}

} // namespace

TEST(Obstacles, MazesOfSquares)
{
  expect_mazes_right([](double x, double y) { return Row{x, y}; });
}

TEST(Obstacles, SlantedMazesInSurveyCoordinates)
{
  expect_mazes_right([](double x, double y) {
    return Row{500000 + 12 * x - 5 * y, 5400000 + 5 * x + 12 * y};
  });
}

TEST(Obstacles, MazesWhoseWallsMissEachOtherByUlps)
{
  expect_mazes_right([](double x, double y) {
    return Row{0.1 + 0.7 * x - 0.3 * y, 0.2 + 0.3 * x + 0.7 * y};
  });
}

TEST(Obstacles, AnUlpDecidesALineOfSight)
{
  // The straight path is 2 long, and the one round the two walls over 10.
  const Drawing round{{{0, 1}, {2, 1}, {0, 7}, {2, 7}}, 2, {{0, 2}, {2, 3}, {3, 1}}};
  const Drawing straight{{{0, 1}, {2, 1}}, 2, {{0, 1}}};
  for (const double top : {std::nextafter(1.0, 0.0), 1.0, std::nextafter(1.0, 2.0)}) {
    const Obstacles obstacles = obstacles_for({{box(0.5, -9, 1.5, top), box(0.5, 1, 1.5, 7)}});
    EXPECT_EQ(bool(spanners::verify(plane_graph_of(round), 2, 0.5, obstacles)), top >= 1);
    const auto verdict = spanners::verify(plane_graph_of(straight), 2, 0.5, obstacles);
    EXPECT_EQ(verdict.blocked_edge, top >= 1 ? std::optional(Pair(0, 1)) : std::nullopt);
  }
}

TEST(Obstacles, ATieRoundACornerHolds)
{
  // The path round the peak is 5 + 5 long, and the route 12.5.
  const Obstacles peak = obstacles_for({{Exact_ring{{0, -90}, {4, 3}, {8, -90}}}});
  const Graph_2 graph = plane_graph_of(
      {{{0, 0}, {8, 0}, {4, 3}, {4, 4.25}, {4, 3}}, 2, {{0, 2}, {2, 3}, {3, 4}, {4, 1}}});
  EXPECT_TRUE(spanners::verify(graph, 2, 0.25, peak));
  EXPECT_FALSE(spanners::verify(graph, 2, std::nextafter(0.25, 0.0), peak));
  const auto stretch = spanners::stretch(graph, 2, peak);
  EXPECT_LE(stretch.lower, 1.25);
  EXPECT_GE(stretch.upper, 1.25);
  EXPECT_NEAR(stretch.lower, stretch.upper, 1e-9);
  EXPECT_NEAR(spanners::lightness(graph, 2, peak), 1.25, 1e-9);
}

TEST(Obstacles, LetOnlyOldEdgesThrough)
{
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point_2, bool>;
  const Land hill{{box(10, -50, 90, 50)}};
  const Obstacles obstacles = obstacles_for(hill);
  Graph graph;
  for (const Point_2& p : planar({{0, 1}, {100, -1}, {-10, 0}, {110, 0}}))
    add_vertex(p, graph);
  add_edge(2, 3, false, graph);
  const auto old = CGAL::parameters::edge_is_constrained_map(get(boost::edge_bundle, graph));
  CGAL::Extend_steiner_spanner<Kernel, Graph>(0.1)(graph, 2, obstacles, old);
  const CGAL::Refine_steiner_spanner<Kernel, Graph> refine(0.1);
  refine(graph, 2, obstacles, old);
  EXPECT_LT(spanners::weight(graph), 120 + 3);
  EXPECT_EQ(hill.blocked_edges(exactly(drawing_of(graph, 2))).size(), 1U);
  EXPECT_TRUE(spanners::verify(graph, 2, 0.1, obstacles, old));
  EXPECT_TRUE(spanners::verify(graph, 2, 0.1, obstacles).blocked_edge);
  EXPECT_THAT(message_of<std::invalid_argument>([&] { refine(graph, 2, obstacles); }),
              testing::HasSubstr("enters an obstacle"));
}

TEST(Obstacles, RefuseWhatCannotBeReachedAndMoveItOut)
{
  const auto ring = [](double half) {
    const auto corners =
        planar({{-half, -half}, {half, -half}, {half, half}, {half, half}, {-half, half}});
    return CGAL::Polygon_2<Kernel>(corners.begin(), corners.end());
  };
  CGAL::Polygon_with_holes_2<Kernel> house(ring(10));
  house.add_hole(ring(4));
  Obstacles obstacles(&house, &house + 1);
  obstacles.set_border(ring(30));
  const auto refusal = [&](const Rows& rows) {
    Graph_2 graph;
    const std::vector<Point_2> points = planar(rows);
    return message_of<spanners::Unreachable_terminals>(
        [&] { Light_2(0.1)(points.begin(), points.end(), graph, obstacles); });
  };
  const Rows points{{20, 0}, {5, 1}, {0, 40}, {10, 3}, {0, -1}};
  EXPECT_THAT(refusal(points), testing::HasSubstr("border: 2 (1, 2)"));
  EXPECT_THAT(refusal({{20, 0}, {0, 0}, {10, 10}}),
              testing::HasSubstr("joins: 2 (0 and 1, 1 and 2)"));
  EXPECT_EQ(obstacles.move_out(planar(points)),
            planar({{20, 0}, {10, 1}, {0, 30}, {10, 3}, {0, -10}}));
}

TEST(Obstacles, ReadATangledRingByTheEvenOddRule)
{
  const Scene bow_tie{{{Exact_ring{{0, 0}, {4, 4}, {4, 0}, {0, 4}}}},
                      {{2, 0.5}, {2, 3.5}, {1.5, 4}, {-1, 2}, {5, 2}}};
  EXPECT_EQ(obstacles_for(bow_tie.land).number_of_tangled_rings(), 1U);
  const Drawing through_the_knot{{{1.9, 0}, {1.9, 4}, {2, 2}}, 2, {{0, 2}, {2, 1}}};
  EXPECT_NEAR(
      spanners::stretch(plane_graph_of(through_the_knot), 2, obstacles_for(bow_tie.land)).upper, 1,
      1e-9);
}

TEST(Obstacles, LeaveNoGapAgainstTheBorder)
{
  const Obstacles site = obstacles_for({{box(4, 0, 6, 7)}, {box(0, 0, 10, 10)}});
  EXPECT_FALSE(site.is_free(Point_2(5, 0)));
  EXPECT_DOUBLE_EQ(site.distance({4, 0}, {6, 0}), 16);
  EXPECT_EQ(site.shortest_path({4, 0}, {6, 0}), planar({{4, 0}, {4, 7}, {6, 7}, {6, 0}}));
}

TEST(Obstacles, TakeAnUnboundedPolygonAsThePlaneLessItsHoles)
{
  const Exact_polygon outside({}, {box(0, 0, 4, 4)});
  for (const bool is_border : {false, true}) {
    const Obstacles ground = obstacles_for(is_border ? Land{{}, {outside}} : Land{{outside}});
    EXPECT_EQ(ground.is_free(Point_2(1, 1)), !is_border);
    EXPECT_EQ(ground.is_free(Point_2(1e9, 1)), is_border);
  }
}

TEST(Obstacles, BendExactlyWhereTwoBordersCross)
{
  // The inner corner of this L is at (10/3, 10/3), and the shortest path is 2 * sqrt(500) / 3 long.
  const Obstacles site = obstacles_for(
      {{}, {Exact_ring{{0, 0}, {10, 0}, {0, 5}}, Exact_ring{{0, 0}, {5, 0}, {0, 10}}}});
  const std::vector<Point_2> ends = planar({{10, 0}, {0, 10}});
  const double distance = 2 * std::sqrt(500.0) / 3;
  EXPECT_NEAR(site.distance(ends[0], ends[1]), distance, 1e-13);
  const Graph_2 round = plane_graph_of({{{10, 0}, {0, 10}, {0, 0}}, 2, {{0, 2}, {2, 1}}});
  EXPECT_TRUE(spanners::verify(round, 2, 20 / distance - 1 + 1e-15, site));
  EXPECT_FALSE(spanners::verify(round, 2, 20 / distance - 1 - 1e-15, site));

  // No double is that near to the crossing.
  Graph_2 graph;
  EXPECT_THROW(Light_2(1e-30)(ends.begin(), ends.end(), graph, site),
               spanners::No_room_for_junction);
  Light_2(1e-12)(ends.begin(), ends.end(), graph, site);
  EXPECT_NEAR(spanners::weight(graph), distance, 1e-10);
}

TEST(Obstacles, MoveOutOnlyWhatARequiredPairNeeds)
{
  const Obstacles islands = obstacles_for({{}, {box(0, 0, 4, 4), box(10, 0, 12, 4)}});
  const std::vector<Point_2> points = planar({{1, 1}, {3, 3}, {11, 1}, {13, 3}, {7, 7}});
  EXPECT_EQ(islands.move_out(points, requirement_for({0.1, 0, {}, {{0, 1}, {2, 3}}})),
            planar({{1, 1}, {3, 3}, {11, 1}, {12, 3}, {7, 7}}));
}

TEST(Obstacles, TreatAListLikeTheSourceThatItSpellsOut)
{
  const Obstacles house = obstacles_for({{box(0.3, 0.3, 0.6, 0.7)}});
  const std::vector<Point_2> points = house.move_out(planar(uniform(200)));
  Need listed{0.1};
  for (std::size_t w = 0; w < points.size(); ++w)
    listed.pairs.emplace_back(w, 7);
  Graph_2 from_source;
  Graph_2 from_list;
  Light_2(requirement_for({0.1, 0, {7}}))(points.begin(), points.end(), from_source, house);
  Light_2(requirement_for(listed))(points.begin(), points.end(), from_list, house);
  EXPECT_TRUE(are_same(drawing_of(from_source, 200), drawing_of(from_list, 200)));
}

TEST(Obstacles, PrintNothingWhereWallsCross)
{
  testing::internal::CaptureStderr();
  EXPECT_EQ(obstacles_for({{box(0, 0, 2, 2), box(1, 1, 3, 3)}}).distance({2, 0}, {3, 1}),
            std::sqrt(2.0));
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST(Obstacles, ThatAreEmptyChangeNothing)
{
  const Rows rows = uniform(100, 3);
  Row_graph graph;
  Light(0.2)(rows.begin(), rows.end(), graph, Obstacles());
  EXPECT_TRUE(are_same(drawing_of(graph, 100), built(Light(0.2), rows)));
}

TEST(Obstacles, HaveLimitsAndCanBeCancelled)
{
  const Obstacles obstacles = obstacles_for({{box(2, 2, 3, 3)}});
  Graph_2 graph;
  const auto points = planar(uniform(spanners::most_terminals_among_obstacles + 1));
  EXPECT_THROW(Light_2(0.1)(points.begin(), points.end(), graph, obstacles), std::length_error);
  EXPECT_THROW(obstacles.move_out(points, 0.1), std::length_error);
  EXPECT_EQ(obstacles.move_out(points, requirement_for({0.1, 0, {0}})), points);
  const std::function<bool(double)> stop = [](double share) { return share < 0.5; };
  EXPECT_THROW(Light_2(0.1)(points.begin(), points.begin() + 50, graph, obstacles,
                            CGAL::parameters::callback(stop)),
               spanners::Cancelled);
  EXPECT_EQ(num_vertices(graph), 0U);
  for (const int count : {0, 1}) {
    EXPECT_EQ(num_edges(Light_2(0.1)(points.begin(), points.begin() + count, graph, obstacles)),
              0U);
    EXPECT_TRUE(spanners::verify(graph, count, 0.1, Obstacles()));
  }
}

} // namespace test
