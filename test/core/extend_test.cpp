#include "support/graphs.h"

#include <boost/property_map/function_property_map.hpp>

#include <map>
#include <set>

namespace test {

namespace {

/// It counts only if the stretch holds, and the old vertices are where they were.
long double added_length(const Drawing& old, double epsilon)
{
  Row_graph graph = graph_of(old);
  const Drawing extended = drawing_of(Extend(epsilon)(graph, old.terminals), old.terminals);
  EXPECT_TRUE(std::equal(old.points.begin(), old.points.end(), extended.points.begin()));
  EXPECT_LE(rough_worst_excess(extended), epsilon);
  return weight_of(extended) - weight_of(old);
}

struct Site
{
  Point_2 point;
  int name = 0;
  bool is_old = false;
};

struct Road
{
  int name = 0;
  bool is_old = false;
};

using Road_map = boost::adjacency_list<boost::vecS, boost::listS, boost::undirectedS, Site,
                                       boost::property<boost::edge_weight_t, double, Road>>;

/// Two long roads, with towns beside them and towns far off.
struct Country
{
  Road_map graph;
  std::vector<Road_map::vertex_descriptor> towns;

  Country()
  {
    const auto site = [&](double x, double y) {
      return add_vertex({{x, y}, static_cast<int>(num_vertices(graph)) + 1}, graph);
    };
    for (const int road : {1, 2}) {
      const auto west = site(0, 300 * road);
      add_edge(west, site(900, 310 * road), {0, Road{road}}, graph);
    }
    for (const Row& p : uniform(30))
      towns.push_back(towns.size() < 10 ? site(900 * p[0], 299 + 10 * p[0])
                                        : site(900 * p[0], 900 * p[1]));
  }

  auto maps()
  {
    return CGAL::parameters::vertex_point_map(get(&Site::point, graph))
        .edge_is_constrained_map(get(&Road::is_old, graph))
        .vertex_is_constrained_map(get(&Site::is_old, graph));
  }

  /// The new edges count under the name 0.
  std::map<int, double> length_by_name() const
  {
    std::map<int, double> lengths;
    for (const auto e : boost::make_iterator_range(edges(graph))) {
      EXPECT_EQ(graph[e].is_old, graph[e].name != 0);
      lengths[graph[e].name] +=
          std::sqrt(squared_distance(graph[source(e, graph)].point, graph[target(e, graph)].point));
    }
    return lengths;
  }

  void expect_the_old_as_it_was(double epsilon)
  {
    EXPECT_TRUE(spanners::verify(graph, towns, epsilon, maps()));
    EXPECT_NEAR(length_by_name()[1], std::hypot(900, 10), 1e-6);
    EXPECT_NEAR(length_by_name()[2], std::hypot(900, 20), 1e-6);
    int name = 0;
    for (const auto v : boost::make_iterator_range(vertices(graph))) {
      ++name;
      EXPECT_EQ(graph[v].name, name <= 34 ? name : 0);
      EXPECT_EQ(graph[v].is_old, name <= 34);
    }
  }
};

} // namespace

TEST(Extension, TakesAnyNetwork)
{
  for (const std::size_t dimension : {2, 3, 4}) {
    for (const Rows& points : assorted(dimension == 2 ? 30 : 14, dimension)) {
      Drawing old = beside(points, {uniform(20, dimension, 7)});
      old.points.push_back(old.points.back());
      old.points.push_back(points[0]);
      for (const Row& ends : transformed(uniform(25), static_cast<double>(old.points.size())))
        old.edges.emplace_back(ends[0], ends[1]);
      old.edges.insert(old.edges.end(), {old.edges[0], {3, 3}});
      for (const double epsilon : {0.1, 1.0})
        EXPECT_GT(added_length(old, epsilon), -1e-9);
    }
  }
}

TEST(Extension, AddsNothingToASpanner)
{
  // The second holds with nothing to spare.
  for (const Drawing& old : {built(Light(0.25), with_repeats(uniform(100))),
                             Drawing{{{0, 0}, {8, 0}, {4, 3}}, 2, {{0, 2}, {1, 2}}}}) {
    Row_graph graph = graph_of(old);
    EXPECT_TRUE(are_same(drawing_of(Extend(0.25)(graph, old.terminals), old.terminals), old));
  }
  EXPECT_GT(
      added_length({{{0, 0}, {8, 0}, {4, 3}}, 2, {{0, 2}, {1, 2}}}, std::nextafter(0.25, 0.0)), 0);
}

TEST(Extension, AddsLittleForAFewMorePoints)
{
  const Drawing spanner = built(Light(0.1), uniform(500));
  Drawing old = beside(uniform(10, 2, 9), spanner);
  old.terminals += spanner.terminals;
  EXPECT_LT(added_length(old, 0.1), 0.03 * weight_of(spanner));
}

TEST(Extension, FromATreeIsAboutAsLightAsFromNothing)
{
  const Rows points = uniform(400);
  const Drawing tree = built(Greedy(1e9), points);
  for (const double epsilon : {0.1, 0.5})
    EXPECT_LT(weight_of(tree) + added_length(tree, epsilon),
              1.03 * weight_of(built(Light(epsilon), points)));
}

TEST(Extension, GivesTownsRampsToARoad)
{
  const Rows towns{{100, 2}, {600, -3}, {1100, 4}, {1500, 1}};
  const Drawing road{{{0, 0}, {2000, 0}}, 0, {{0, 1}}};
  EXPECT_LT(added_length(beside(towns, road), 0.1), 1.1 * (2 + 3 + 4 + 1));
  EXPECT_LT(added_length(beside(padded(towns, 3), {padded(road.points, 3), 0, road.edges}), 0.1),
            1.1 * (2 + 3 + 4 + 1));
}

TEST(Extension, ClosesSeveralGapsOnOneRoute)
{
  // A long way round keeps each network in one piece.
  const Rows ends{{0, 0}, {1000, 0}};
  Drawing between_lines = beside(
      ends, {{{400, 0}, {400.01, 0}, {600, 0}, {600.01, 0}, {500, 800}}, 0, {{1, 2}, {4, 2}}});
  between_lines.edges.insert(between_lines.edges.end(), {{0, 2}, {5, 1}, {0, 6}, {6, 1}});
  EXPECT_NEAR(added_length(between_lines, 0.1), 0.02, 1e-9);
  Drawing at_terminals =
      beside(ends, {{{0.01, 0}, {500, 0}, {999.99, 0}, {500, 800}}, 0, {{0, 1}, {1, 2}, {3, 1}}});
  at_terminals.edges.insert(at_terminals.edges.end(), {{0, 5}, {5, 1}});
  EXPECT_NEAR(added_length(at_terminals, 0.1), 0.02, 1e-9);
}

TEST(Extension, FindsAGapAmongMoreVerticesThanPorts)
{
  Drawing road{{{0, 0}, {1000, 0}}, 2};
  for (std::size_t v = 2, last = 0; v < 2001; last = v++) {
    road.points.push_back({static_cast<double>(v - 1) / 2, 0});
    if (v % 700 == 0)
      road.points.back()[0] -= 0.49;
    else
      road.edges.emplace_back(last, v);
  }
  road.edges.emplace_back(2000, 1);
  EXPECT_NEAR(added_length(road, 0.1), 0.02, 1e-9);
}

TEST(Extension, UsesTheVerticesOfARoadWhereJunctionsAreDear)
{
  const auto extended = [](const Drawing& old, double epsilon, double price) {
    Row_graph graph = graph_of(old);
    Extend extend(epsilon);
    extend.set_steiner_point_price(price);
    const Drawing drawing = drawing_of(extend(graph, old.terminals), old.terminals);
    EXPECT_EQ(drawing.points, old.points);
    return weight_of(drawing) - weight_of(old);
  };
  const Drawing road{{{0, 0}, {500, 0}, {1000, 0}}, 0, {{0, 1}, {1, 2}}};
  EXPECT_NEAR(extended(beside({{20, 10}, {480, -15}, {980, 20}}, road), 0.5, 500), 75.64, 0.01);
  EXPECT_NEAR(
      extended(beside({{200, -190}, {500, 10}, {0, -90}}, {{{0, 0}, {1000, 0}}, 0, {{0, 1}}}), 0.1,
               1e6),
      1094.06, 0.01);
}

TEST(Extension, JoinsNoCrossingRoadsByASpeckOfAnEdge)
{
  const Drawing roads{{{0, 0}, {500, 500}, {1000, 0}, {500, -500}}, 2, {{0, 2}, {1, 3}}};
  Row_graph graph = graph_of(roads);
  const Drawing drawing = drawing_of(Extend(0.5)(graph, 2), 2);
  for (const auto& [a, b] : drawing.edges)
    EXPECT_GT(distance(drawing.points[a], drawing.points[b]), 1);
  EXPECT_LT(weight_of(drawing) - weight_of(roads), 100);
}

TEST(Extension, MakesATerminalOnARoadItsJunction)
{
  // The second lies on the road but for rounding.
  const Rows towns{{500225, 5400175}, {500100, 5400100 + 100 / 3.0}};
  Row_graph graph = graph_of(beside(towns, {{{500000, 5400100}, {500300, 5400200}}, 0, {{0, 1}}}));
  Extend(0.1)(graph, 2);
  EXPECT_EQ(num_vertices(graph), 4U);
  EXPECT_EQ(sorted(edges_of(graph)), (std::vector<Pair>{{0, 1}, {0, 3}, {1, 2}}));
}

TEST(Extension, GivesTownsRampsToAStreetGrid)
{
  const Rows towns = transformed(uniform(25), 39);
  double gaps = 0;
  for (const Row& p : towns)
    gaps += std::min(std::fabs(p[0] - std::round(p[0])), std::fabs(p[1] - std::round(p[1])));
  EXPECT_LT(added_length(beside(towns, street_grid(40)), 0.5), 5 * gaps);
}

TEST(Extension, KeepsWhatIsOldAndTellsItFromWhatIsNew)
{
  Country country;
  CGAL::Extend_steiner_spanner<Kernel, Road_map>(0.2)(country.graph, country.towns, country.maps());
  country.expect_the_old_as_it_was(0.2);
  std::size_t pieces = 0;
  for (const auto e : boost::make_iterator_range(edges(country.graph))) {
    pieces += country.graph[e].name == 1 ? 1 : 0;
    EXPECT_GT(get(boost::edge_weight, country.graph, e), 0);
  }
  EXPECT_GT(pieces, 5U);

  const double added = country.length_by_name()[0];
  CGAL::Refine_steiner_spanner<Kernel, Road_map>(0.2)(country.graph, country.towns, country.maps());
  country.expect_the_old_as_it_was(0.2);
  EXPECT_LT(country.length_by_name()[0], 0.9 * added);

  CGAL::Planarize_steiner_spanner_2<Kernel, Road_map>(0.2)(country.graph, country.towns,
                                                           country.maps());
  country.expect_the_old_as_it_was(0.2);
}

TEST(Extension, LeavesJunctionsThatRefinementMayMoveOnRequest)
{
  const auto refined_by = [](bool protects) {
    Country country;
    CGAL::Extend_steiner_spanner<Kernel, Road_map>(0.2)(country.graph, country.towns,
                                                        country.maps());
    const auto junctions = [&] {
      std::set<Point_2> places;
      for (const auto e : boost::make_iterator_range(edges(country.graph)))
        if (country.graph[e].is_old)
          places.insert({country.graph[source(e, country.graph)].point,
                         country.graph[target(e, country.graph)].point});
      return places;
    };
    const std::set<Point_2> before = junctions();
    CGAL::Refine_steiner_spanner<Kernel, Road_map>(0.2)(
        country.graph, country.towns, country.maps().protect_constraints(protects));
    country.expect_the_old_as_it_was(0.2);
    EXPECT_EQ(junctions() == before, protects);
    return country.length_by_name()[0];
  };
  EXPECT_LT(refined_by(false), refined_by(true));
}

/// A road from west to east, and over it one of `pieces` edges from south to north, which has the
/// name 2. Towns stand at their ends, and perhaps around them.
Road_map crossing_roads(double x, int pieces, const Rows& others,
                        std::vector<Road_map::vertex_descriptor>& towns)
{
  Road_map graph;
  for (const Row& p : Rows{{0, 0}, {600, 0}, {x, -300}, {x, 300}})
    towns.push_back(add_vertex({{p[0], p[1]}}, graph));
  for (const Row& p : others)
    towns.push_back(add_vertex({{p[0], p[1]}}, graph));
  add_edge(towns[0], towns[1], {0, Road{1}}, graph);
  auto last = towns[2];
  for (int i = 1; i <= pieces; ++i) {
    const auto next = i < pieces ? add_vertex({{x, -300 + 600.0 * i / pieces}}, graph) : towns[3];
    add_edge(std::exchange(last, next), next, {0, Road{2}}, graph);
  }
  return graph;
}

TEST(Extension, JoinsNothingToABridgeBetweenItsEndsAndLeavesNoSpeck)
{
  for (int i = 0; i < 48; ++i) {
    const bool is_bridge = i % 4 > 0;
    const double x = i % 3 == 0 ? 300 : 150;
    const double epsilon = std::array{0.1, 0.3, 0.5, 1.0, 2.0}[i % 5];
    // Two towns stand right on the bridge, and others beside it.
    Rows others = i < 24 ? Rows() : Rows{{x, 50}, {x, -170}, {x + 5, 100}, {x - 5, -100}};
    std::vector<Road_map::vertex_descriptor> towns;
    Road_map graph = crossing_roads(x, i % 8 < 4 ? 1 : 3, others, towns);
    const std::size_t old_edges = num_edges(graph);
    const auto np =
        CGAL::parameters::vertex_point_map(get(&Site::point, graph))
            .edge_is_constrained_map(get(&Road::is_old, graph))
            .vertex_is_constrained_map(get(&Site::is_old, graph))
            .protect_constraints(boost::make_function_property_map<Road_map::edge_descriptor>(
                [&](Road_map::edge_descriptor e) { return is_bridge && graph[e].name == 2; }));
    const auto expect_it_whole = [&] {
      EXPECT_TRUE(spanners::verify(graph, towns, epsilon, np)) << i;
      std::size_t pieces = 0;
      for (const auto e : boost::make_iterator_range(edges(graph))) {
        EXPECT_GT(squared_distance(graph[source(e, graph)].point, graph[target(e, graph)].point),
                  1e-12)
            << i;
        for (const auto end : {source(e, graph), target(e, graph)})
          if (is_bridge && graph[e].name == 2 && std::count(towns.begin(), towns.end(), end) == 0) {
            EXPECT_EQ(degree(end, graph), 2U) << i;
          }
        pieces += graph[e].name == 2 ? 1 : 0;
      }
      EXPECT_TRUE(!is_bridge || pieces == old_edges - 1) << i;
      for (const auto v : boost::make_iterator_range(vertices(graph)))
        if (is_bridge && others.empty() && !graph[v].is_old) {
          EXPECT_GT(std::fabs(graph[v].point.x() - x), 1e-5) << i;
        }
    };
    CGAL::Extend_steiner_spanner<Kernel, Road_map>{epsilon}(graph, towns, np);
    expect_it_whole();
    CGAL::Refine_steiner_spanner<Kernel, Road_map>{epsilon}(graph, towns, np);
    expect_it_whole();
  }
}

TEST(Extension, SplitsNoEdgeOnRequest)
{
  Country country;
  CGAL::Extend_steiner_spanner<Kernel, Road_map>(0.2)(country.graph, country.towns,
                                                      country.maps().protect_constraints(true));
  country.expect_the_old_as_it_was(0.2);
  const auto [first, last] = edges(country.graph);
  EXPECT_EQ(std::count_if(first, last, [&](auto e) { return country.graph[e].is_old; }), 2);
}

TEST(Extension, LeavesTheGraphAsItWasWhenCancelled)
{
  const Drawing old = beside(transformed(uniform(25), 9), street_grid(10));
  for (const double stop : {0.0, 0.5, 1.0}) {
    Row_graph graph = graph_of(old);
    const std::function<bool(double)> go_on = [&](double share) { return share < stop; };
    EXPECT_THROW(Extend(0.1)(graph, old.terminals, CGAL::parameters::callback(go_on)),
                 spanners::Cancelled);
    EXPECT_TRUE(are_same(drawing_of(graph, old.terminals), old));
  }
}

} // namespace test
