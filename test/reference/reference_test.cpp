// The weights that the package must reach on the reference sets, with default settings.

#include "support/graphs.h"
#include "support/shared_data.h"

#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/IO/read.h>

namespace test {

class Reference : public With_shared_data
{
protected:
  struct Target
  {
    const char* set;
    double epsilon;
    double value;
  };

  static Rows set(const std::string& name)
  {
    return spanners::IO::to_points<Row>(spanners::IO::read_points(data(name)).document, as_rows());
  }

  /// After the oracle has confirmed the stretch.
  static long double lightness(const Drawing& drawing, const Rows& points, double epsilon)
  {
    EXPECT_TRUE(is_spanner_of(drawing, points, epsilon));
    return lightness_of(drawing);
  }
};

TEST_F(Reference, TheDefaultIsLightEnough)
{
  const std::vector<Target> targets{
      {"uniform500.txt", 0.5, 2.65},     {"uniform500.txt", 0.1, 7.5},
      {"uniform500.txt", 0.02, 22.4},    {"clusters500.txt", 0.1, 7.5},
      {"clusters500.txt", 0.02, 22.3},   {"tsplib/pr1002.tsp", 0.1, 8.5},
      {"tsplib/pr1002.tsp", 0.02, 26.2}, {"tsplib/pcb442.tsp", 0.1, 7.7},
      {"tsplib/fl417.tsp", 0.1, 6.8},    {"tsplib/fl417.tsp", 0.02, 21.5},
      {"square400.txt", 0.1, 14.5},      {"square400.txt", 0.05, 32},
      {"square400.txt", 0.02, 76},       {"square400.txt", 0.01, 148},
      {"circle400.txt", 0.1, 16},        {"circle400.txt", 0.02, 81},
      {"cube400.xyz", 0.1, 28.5},        {"sphere400.xyz", 0.1, 49},
      {"kitten400.xyz", 0.1, 41}};
  for (const auto& [name, epsilon, most] : targets)
    EXPECT_LE(lightness(built(Light(epsilon), set(name)), set(name), epsilon), most)
        << name << ' ' << epsilon;
}

TEST_F(Reference, ChosenPairsAreLightEnough)
{
  const Rows points = set("uniform500.txt");
  Need random{0.1};
  for (const Row& ends : transformed(uniform(500), 500))
    random.pairs.emplace_back(ends[0], ends[1]);
  for (const auto& [need, most, refined_most] :
       {std::tuple(random, 3.3, 2.5), std::tuple(Need{0.1, 0, {0}}, 1.4, 1.25)}) {
    const Drawing drawing = built(Light(requirement_for(need)), points);
    EXPECT_LE(lightness_of(drawing), most);
    EXPECT_LE(lightness_of(refined(drawing, requirement_for(need), 10)), refined_most);
  }
}

TEST_F(Reference, PlansForRealSitesAreLightEnough)
{
  for (const auto& [site, need, most] :
       std::vector<std::tuple<std::string, Need, double>>{{"helsinki", {0.25}, 15832},
                                                          {"helsinki", {0.25, 100}, 5437},
                                                          {"helsinki", {0.25, 0, {0}}, 2551},
                                                          {"andorra", {0.25}, 124570},
                                                          {"andorra", {0.25, 500}, 97445}}) {
    namespace IO = spanners::IO;
    const IO::Document points = IO::read_points(data("sites/" + site + "/points.csv")).document;
    Row_graph graph;
    IO::to_graph(IO::read_network(data("sites/" + site + "/roads.wkt"), points).document, graph,
                 as_rows());
    const double before = spanners::weight(graph, as_rows());
    const Drawing plan =
        drawing_of(Extend(requirement_for(need))(graph, points.terminals), points.terminals);
    EXPECT_LE(weight_of(plan) - before, 1.1 * most) << site << ' ' << need.slack;
    EXPECT_TRUE(spanners::verify(graph, points.terminals, requirement_for(need), as_rows()));
  }
}

TEST_F(Reference, TheDefaultPlacesFewSteinerPoints)
{
  EXPECT_LE(built(Light(0.1), set("uniform500.txt")).points.size(), 500U + 4 * 500);
}

TEST_F(Reference, GreedyHasItsKnownWeights)
{
  for (const auto& [name, epsilon, known] : std::vector<Target>{{"uniform500.txt", 0.1, 9.61},
                                                                {"clusters500.txt", 0.02, 47.8},
                                                                {"cube400.xyz", 0.1, 38.4}})
    EXPECT_NEAR(lightness(built(Greedy(epsilon), set(name)), set(name), epsilon) / known, 1, 0.002)
        << name;
}

TEST_F(Reference, RefinementIsLightEnough)
{
  for (const auto& [name, epsilon, most] : std::vector<Target>{{"uniform500.txt", 0.1, 5.6},
                                                               {"uniform500.txt", 0.02, 16.5},
                                                               {"square400.txt", 0.1, 9.3},
                                                               {"square400.txt", 0.02, 43}})
    EXPECT_LE(lightness(refined(built(Light(epsilon), set(name)), epsilon, 10), set(name), epsilon),
              most)
        << name << ' ' << epsilon;
}

TEST_F(Reference, RefinementSavesItsShare)
{
  for (const auto& [name, epsilon, saving] :
       std::vector<Target>{{"tsplib/pr1002.tsp", 0.1, 0.2}, {"kitten400.xyz", 0.1, 0.15}}) {
    const Drawing before = built(Light(epsilon), set(name));
    EXPECT_LE(lightness(refined(before, epsilon, 10), set(name), epsilon),
              (1 - saving) * lightness_of(before))
        << name;
  }
}

TEST_F(Reference, ThePlanarTheoremsKeepTheStretch)
{
  using spanners::Le_solomon_variant;
  bool is_linear = false;
  for (const char* name :
       {"uniform500.txt", "clusters500.txt", "square400.txt", "circle400.txt", "tsplib/a280.tsp",
        "tsplib/att48.tsp", "tsplib/fl417.tsp", "tsplib/pcb442.tsp", "tsplib/pr1002.tsp"}) {
    Rows points = set(name);
    points.resize(std::min<std::size_t>(points.size(), 280)); // the oracle is slow on large graphs
    for (const double epsilon : {1.0, 0.2, 0.02}) {
      is_linear = !is_linear;
      const Plane_paper paper(epsilon, is_linear ? Le_solomon_variant::linear_time
                                                 : Le_solomon_variant::all_pairs);
      EXPECT_TRUE(is_spanner_of(built(paper, points), points, epsilon)) << name;
    }
  }
}

TEST_F(Reference, TheoremOneGrowsSlowlyOnTheSquare)
{
  const Rows points = set("square400.txt");
  const long double coarse = lightness(built(Plane_paper(0.2), points), points, 0.2);
  EXPECT_LE(coarse, 130);
  EXPECT_LE(lightness(built(Plane_paper(0.05), points), points, 0.05), coarse * std::pow(4, 1.35));
}

} // namespace test
