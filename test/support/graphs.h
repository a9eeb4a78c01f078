#ifndef STEINER_SPANNERS_TEST_SUPPORT_GRAPHS_H
#define STEINER_SPANNERS_TEST_SUPPORT_GRAPHS_H

// Between the tests' rows of doubles, and the package's kernels and graphs.

#include "point_sets.h"

#include <CGAL/Construct_greedy_spanner_2.h>
#include <CGAL/Construct_greedy_spanner_3.h>
#include <CGAL/Construct_greedy_spanner_d.h>
#include <CGAL/Construct_le_solomon_spanner_2.h>
#include <CGAL/Construct_le_solomon_spanner_3.h>
#include <CGAL/Construct_le_solomon_spanner_d.h>
#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Construct_light_steiner_spanner_3.h>
#include <CGAL/Construct_light_steiner_spanner_d.h>
#include <CGAL/Extend_steiner_spanner.h>
#include <CGAL/Planarize_steiner_spanner_2.h>
#include <CGAL/Refine_steiner_spanner.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <gtest/gtest.h>

namespace test {

namespace spanners = CGAL::Steiner_spanners;

template <class Point>
using Graph_of = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point>;

using Kernel = CGAL::Simple_cartesian<double>;
using Point_2 = Kernel::Point_2;
using Graph_2 = Graph_of<Point_2>;

/// A minimal model of the traits concept, for rows of any length.
struct Row_traits
{
  using FT = double;
  using Point_d = Row;

  static auto point_dimension_d_object()
  {
    return [](const Row& p) { return static_cast<int>(p.size()); };
  }
  static auto compute_coordinate_d_object()
  {
    return [](const Row& p, int axis) { return p.at(static_cast<std::size_t>(axis)); };
  }
  static auto construct_point_d_object()
  {
    return [](int, auto first, auto last) { return Row(first, last); };
  }
};

using Row_graph = Graph_of<Row>;
using Light = CGAL::Construct_light_steiner_spanner_d<Row_traits, Row_graph>;
using Greedy = CGAL::Construct_greedy_spanner_d<Row_traits, Row_graph>;
using Space_paper = CGAL::Construct_le_solomon_spanner_d<Row_traits, Row_graph>;
using Plane_paper = CGAL::Construct_le_solomon_spanner_2<Kernel, Graph_2>;
using Refine = CGAL::Refine_steiner_spanner<Row_traits, Row_graph>;

using Extend = CGAL::Extend_steiner_spanner<Row_traits, Row_graph>;

inline auto as_rows()
{
  return CGAL::parameters::geom_traits(Row_traits());
}

inline spanners::Requirement requirement_for(const Need& need)
{
  spanners::Requirement requirement(need.epsilon);
  requirement.set_slack(need.slack);
  for (const std::size_t source : need.sources)
    requirement.add_source(source);
  for (const auto& [a, b] : need.pairs)
    requirement.add_pair(a, b);
  return requirement;
}

inline Row row_of(const Row& p)
{
  return p;
}
inline Row row_of(const Point_2& p)
{
  return {p.x(), p.y()};
}

inline std::vector<Point_2> planar(const Rows& rows)
{
  std::vector<Point_2> points;
  for (const Row& p : rows)
    points.emplace_back(p[0], p[1]);
  return points;
}

template <class Graph>
std::vector<Pair> edges_of(const Graph& graph)
{
  std::vector<Pair> pairs;
  for (const auto e : boost::make_iterator_range(edges(graph)))
    pairs.emplace_back(source(e, graph), target(e, graph));
  return pairs;
}

template <class Graph>
Drawing drawing_of(const Graph& graph, std::size_t terminals)
{
  Drawing drawing{{}, terminals, edges_of(graph)};
  for (const auto v : boost::make_iterator_range(vertices(graph)))
    drawing.points.push_back(row_of(graph[v]));
  return drawing;
}

inline Row_graph graph_of(const Drawing& drawing)
{
  Row_graph graph(drawing.edges.begin(), drawing.edges.end(), drawing.points.size());
  for (std::size_t v = 0; v < drawing.points.size(); ++v)
    graph[v] = drawing.points[v];
  return graph;
}

template <class Construction>
Drawing built(const Construction& construction, const Rows& rows)
{
  typename Construction::Graph graph;
  if constexpr (std::is_same_v<typename Construction::Graph, Graph_2>) {
    const std::vector<Point_2> points = planar(rows);
    construction(points.begin(), points.end(), graph);
  } else {
    construction(rows.begin(), rows.end(), graph);
  }
  return drawing_of(graph, rows.size());
}

inline Graph_2 plane_graph_of(const Drawing& drawing)
{
  Graph_2 graph(drawing.edges.begin(), drawing.edges.end(), drawing.points.size());
  for (std::size_t v = 0; v < drawing.points.size(); ++v)
    graph[v] = {drawing.points[v][0], drawing.points[v][1]};
  return graph;
}

/// `network` behind `towns`, which become its terminals.
inline Drawing beside(const Rows& towns, const Drawing& network)
{
  Drawing drawing{towns, towns.size()};
  drawing.points.insert(drawing.points.end(), network.points.begin(), network.points.end());
  for (const auto& [a, b] : network.edges)
    drawing.edges.emplace_back(a + towns.size(), b + towns.size());
  return drawing;
}

inline Drawing refined(const Drawing& drawing, const spanners::Requirement& requirement, int rounds)
{
  Row_graph graph = graph_of(drawing);
  return drawing_of(
      Refine(requirement)(graph, drawing.terminals, CGAL::parameters::number_of_iterations(rounds)),
      drawing.terminals);
}

inline bool are_same(const Drawing& a, const Drawing& b)
{
  return a.points == b.points && a.edges == b.edges;
}

/// The contract of every construction, by the oracle.
inline testing::AssertionResult is_spanner_of(const Drawing& drawing, const Rows& input,
                                              double epsilon)
{
  if (drawing.points.size() < input.size() ||
      !std::equal(input.begin(), input.end(), drawing.points.begin()))
    return testing::AssertionFailure() << "the first vertices are not the input";
  if (!is_clean(drawing.points.size(), input.size(), drawing.edges))
    return testing::AssertionFailure() << "there is a loop, a parallel edge or a dead end";
  // Doubles decide all but near ties.
  constexpr double near = 1e-11;
  const double excess = rough_worst_excess(drawing);
  if (excess > epsilon + near ||
      (excess > epsilon - near && worst_excess(exactly(drawing)) > epsilon))
    return testing::AssertionFailure()
           << "the stretch is 1 + " << excess << " for epsilon " << epsilon;
  return testing::AssertionSuccess();
}

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_GRAPHS_H
