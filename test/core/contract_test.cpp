// What every functor promises about its arguments and the caller's graph.

#include "support/graphs.h"
#include "support/messages.h"

#include <boost/property_map/function_property_map.hpp>
#include <gmock/gmock.h>

#include <cfenv>
#include <iterator>
#include <sstream>

namespace test {

using testing::HasSubstr;
using Light_2 = CGAL::Construct_light_steiner_spanner_2<Kernel, Graph_2>;

template <class Construction>
class Contract : public testing::Test
{};

using Constructions = testing::Types<Light, Greedy, Space_paper, Plane_paper>;
TYPED_TEST_SUITE(Contract, Constructions, );

TYPED_TEST(Contract, TakesNoneOneAndTwoPoints)
{
  const TypeParam construction(0.1);
  EXPECT_TRUE(built(construction, {}).points.empty());
  EXPECT_TRUE(are_same(built(construction, {{1, 2}}), {{{1, 2}}, 1}));
  EXPECT_TRUE(are_same(built(construction, {{1, 2}, {4, 6}}), {{{1, 2}, {4, 6}}, 2, {{0, 1}}}));
}

TYPED_TEST(Contract, TiesARepeatToItsFirstCopy)
{
  const Drawing drawing = built(TypeParam(0.1), {{0, 1}, {5, 5}, {-0.0, 1}, {5, 5}, {0, 1}});
  EXPECT_EQ(sorted(drawing.edges), (std::vector<Pair>{{0, 1}, {0, 2}, {0, 4}, {1, 3}}));
}

TYPED_TEST(Contract, RefusesABadEpsilon)
{
  for (const double epsilon : {0.0, -1.0, std::nan(""), HUGE_VAL})
    EXPECT_THAT(message_of<std::invalid_argument>([&] { TypeParam{epsilon}; }),
                HasSubstr("epsilon must be positive and finite"));
}

TYPED_TEST(Contract, NamesAPointThatIsNotFinite)
{
  for (const double x : {std::nan(""), -HUGE_VAL})
    EXPECT_THAT(message_of<std::invalid_argument>([&] {
                  built(TypeParam(0.1), {{0, 0}, {1, 1}, {2, x}});
                }),
                HasSubstr("point 2 has a coordinate that is not finite"));
}

TYPED_TEST(Contract, NeitherHeedsNorChangesTheRoundingMode)
{
  const Rows points = uniform(40);
  const Drawing usual = built(TypeParam(0.3), points);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    const Drawing drawing = built(TypeParam(0.3), points);
    const int mode_after = std::fegetround();
    std::fesetround(FE_TONEAREST);
    EXPECT_EQ(mode_after, mode);
    EXPECT_TRUE(are_same(drawing, usual));
  }
}

TYPED_TEST(Contract, ReportsProgressAndLeavesTheGraphWhenCancelled)
{
  using Point = typename TypeParam::Graph::vertex_bundled;
  std::vector<Point> points;
  for (const Row& p : uniform(60))
    points.push_back(Point{p[0], p[1]});
  typename TypeParam::Graph graph;
  std::vector<double> shares;
  std::size_t allowed = 1'000'000;
  const auto np = CGAL::parameters::callback(std::function<bool(double)>([&](double share) {
    shares.push_back(share);
    return shares.size() <= allowed;
  }));
  TypeParam(0.5)(points.begin(), points.end(), graph, np);
  EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
  EXPECT_EQ(shares.front(), 0);
  EXPECT_EQ(shares.back(), 1);

  const Drawing before = drawing_of(graph, 0);
  for (const std::size_t calls : {std::size_t{0}, shares.size() / 2, shares.size() - 1}) {
    allowed = calls;
    shares.clear();
    EXPECT_THROW(TypeParam(0.5)(points.begin(), points.end(), graph, np), spanners::Cancelled);
    EXPECT_TRUE(are_same(drawing_of(graph, 0), before));
  }
}

TEST(Arguments, MixedDimensionsAreRefused)
{
  EXPECT_THAT(message_of<std::invalid_argument>([] {
                built(Light(0.1), {{0, 0, 0}, {1, 1, 1}, {2, 2}, {3}});
              }),
              HasSubstr("point 2 has dimension 2, but point 0 has dimension 3"));
}

TEST(Arguments, ANegativePriceIsRefused)
{
  EXPECT_THAT(message_of<std::invalid_argument>([] { Light(0.1).set_steiner_point_price(-1); }),
              HasSubstr("price"));
}

TEST(Arguments, SinglePassIteratorsAndPointMapsWork)
{
  const Drawing expected = built(Light_2(0.1), {{0, 0}, {4, 0}, {2, 3}, {2, 1}});
  std::istringstream text("0 0 4 0 2 3 2 1");
  Graph_2 from_stream;
  Light_2(0.1)(std::istream_iterator<Point_2>(text), std::istream_iterator<Point_2>(), from_stream);
  EXPECT_TRUE(are_same(drawing_of(from_stream, 4), expected));

  using Site = std::pair<char, Point_2>;
  const std::vector<Site> sites{{'a', {0, 0}}, {'b', {4, 0}}, {'c', {2, 3}}, {'d', {2, 1}}};
  Graph_2 from_sites;
  Light_2(0.1)(sites.begin(), sites.end(), from_sites,
               CGAL::parameters::point_map(CGAL::Second_of_pair_property_map<Site>()));
  EXPECT_TRUE(are_same(drawing_of(from_sites, 4), expected));
}

template <class Graph>
class Graph_kinds : public testing::Test
{};

using Weighted_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point_2,
                                             boost::property<boost::edge_weight_t, double>>;
using Graphs = testing::Types<
    boost::adjacency_list<boost::listS, boost::vecS, boost::undirectedS, Point_2>,
    boost::adjacency_list<boost::setS, boost::listS, boost::undirectedS, Point_2, std::string>,
    Weighted_graph>;
TYPED_TEST_SUITE(Graph_kinds, Graphs, );

TYPED_TEST(Graph_kinds, AreAddedToMeasuredAndRefined)
{
  const std::vector<Point_2> points = planar(uniform(30));
  const Drawing expected = built(Light_2(0.2), uniform(30));
  const CGAL::Construct_light_steiner_spanner_2<Kernel, TypeParam> light(0.2);

  TypeParam graph;
  const auto old_vertex = add_vertex(graph);
  graph[old_vertex] = Point_2(9, 9);
  light(points.begin(), points.end(), graph);
  const std::vector terminals(std::next(vertices(graph).first),
                              std::next(vertices(graph).first, 31));
  EXPECT_EQ(graph[old_vertex], Point_2(9, 9));
  EXPECT_EQ(graph[terminals.back()], points.back());
  EXPECT_NEAR(spanners::lightness(graph, terminals), lightness_of(expected), 1e-12);
  EXPECT_TRUE(spanners::verify(graph, terminals, 0.2));
  EXPECT_FALSE(spanners::verify(graph, 31, 0.2));

  TypeParam alone;
  light(points.begin(), points.end(), alone);
  CGAL::Refine_steiner_spanner<Kernel, TypeParam>(0.2)(alone, 30,
                                                       CGAL::parameters::number_of_iterations(1));
  EXPECT_LT(spanners::weight(alone), weight_of(expected));
  EXPECT_TRUE(spanners::verify(alone, 30, 0.2));
}

TEST(Graph_properties, EdgeWeightsAreFilledIn)
{
  const std::vector<Point_2> points{{0, 0}, {3, 4}};
  Weighted_graph graph;
  CGAL::Construct_greedy_spanner_2<Kernel, Weighted_graph>(0.1)(points.begin(), points.end(),
                                                                graph);
  EXPECT_EQ(get(boost::edge_weight, graph, *edges(graph).first), 5);
}

struct Town
{
  Point_2 place;
  std::string name;
};

TEST(Graph_properties, AVertexPointMapPlacesThePointsAndRefinementKeepsTheRest)
{
  const std::vector<Point_2> points{{0, 0}, {2, 0}, {1, 2}};
  Graph_of<Town> graph;
  const auto np = CGAL::parameters::vertex_point_map(get(&Town::place, graph));
  CGAL::Construct_light_steiner_spanner_2<Kernel, Graph_of<Town>>(2)(points.begin(), points.end(),
                                                                     graph, np);
  graph[2].name = "top";
  CGAL::Refine_steiner_spanner<Kernel, Graph_of<Town>>(2)(graph, 3, np);
  EXPECT_EQ(num_vertices(graph), 4U);
  EXPECT_EQ(graph[2].name, "top");
  EXPECT_EQ(graph[2].place, points[2]);
  EXPECT_NEAR(spanners::weight(graph, np), 2 + std::sqrt(3.0), 1e-3);
}

TEST(Graph_properties, AFailureWhileFillingLeavesTheGraphAsItWas)
{
  const std::vector<Point_2> points = planar(uniform(20));
  Graph_2 graph;
  Light_2(0.1)(points.begin(), points.begin() + 5, graph);
  const Drawing before = drawing_of(graph, 0);
  const auto place_of = [&](std::size_t v) -> Point_2& {
    if (v == before.points.size() + 22)
      throw std::bad_alloc();
    return graph[v];
  };
  const auto np =
      CGAL::parameters::vertex_point_map(boost::make_function_property_map<std::size_t>(place_of));
  EXPECT_THROW(Light_2(0.1)(points.begin(), points.end(), graph, np), std::bad_alloc);
  EXPECT_TRUE(are_same(drawing_of(graph, 0), before));
}

} // namespace test
