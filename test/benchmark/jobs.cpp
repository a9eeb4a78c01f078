#include "jobs.h"

#include "../../demo/theta.h"
#include "support/graphs.h"

#include <CGAL/Construct_theta_graph_2.h>
#include <CGAL/Construct_yao_graph_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/IO/read.h>
#include <CGAL/Steiner_spanners/Obstacles_2.h>
#include <CGAL/Steiner_spanners/audit.h>

#include <tbb/global_control.h>

#include <map>
#include <numeric>
#include <random>

namespace test {

namespace {

using CGAL::Epick;
using Plane_graph = Graph_of<Epick::Point_2>;
using Space_graph = Graph_of<Epick::Point_3>;
using Parallel_light =
    CGAL::Construct_light_steiner_spanner_2<Epick, Plane_graph, CGAL::Parallel_tag>;
using Parallel_light_3 =
    CGAL::Construct_light_steiner_spanner_3<Epick, Space_graph, CGAL::Parallel_tag>;
using Parallel_extend = CGAL::Extend_steiner_spanner<Epick, Plane_graph, CGAL::Parallel_tag>;

template <class Point>
std::vector<Point> as_points(const Rows& rows)
{
  std::vector<Point> points;
  for (const Row& p : rows) {
    if constexpr (Point::Ambient_dimension::value == 2)
      points.emplace_back(p[0], p[1]);
    else
      points.emplace_back(p[0], p[1], p[2]);
  }
  return points;
}

template <class Graph>
Measurement with_size(Measurement measurement, const Graph& graph, std::size_t terminals)
{
  measurement.lightness = spanners::lightness(graph, terminals);
  measurement.steiner_points = static_cast<double>(num_vertices(graph) - terminals);
  measurement.edges = static_cast<double>(num_edges(graph));
  return measurement;
}

template <class Graph, class Construction>
Measurement time_construction(Construction construction, const Rows& rows)
{
  const auto points = as_points<typename Graph::vertex_bundled>(rows);
  Graph graph;
  Measurement measurement;
  time_and_weigh(measurement, [&] { construction(points.begin(), points.end(), graph); });
  return with_size(measurement, graph, rows.size());
}

/// Times `step(graph)` on the graph of `construction`.
template <class Construction, class Step>
Measurement time_step(const Construction& construction, const Rows& rows, const Step& step)
{
  typename Construction::Graph graph;
  const auto points = as_points<typename Construction::Graph::vertex_bundled>(rows);
  construction(points.begin(), points.end(), graph);
  Measurement measurement;
  time_and_weigh(measurement, [&] { step(graph); });
  return with_size(measurement, graph, rows.size());
}

/// The last hundredth of the points joins the spanner of the others.
Measurement time_more_points(const Rows& rows, double epsilon)
{
  const auto first_new = rows.end() - static_cast<std::ptrdiff_t>(rows.size() / 101);
  return time_step(Parallel_light(epsilon), Rows(rows.begin(), first_new), [&](Plane_graph& graph) {
    std::vector<std::size_t> terminals(static_cast<std::size_t>(first_new - rows.begin()));
    std::iota(terminals.begin(), terminals.end(), 0);
    for (const auto& p : as_points<Epick::Point_2>(Rows(first_new, rows.end())))
      terminals.push_back(add_vertex(p, graph));
    Parallel_extend{epsilon}(graph, terminals);
  });
}

/// A thousand of the `crossings` of a street grid are the terminals.
Measurement time_audit(const Rows& crossings, double epsilon)
{
  const Drawing streets = street_grid(static_cast<std::size_t>(std::sqrt(crossings.size())));
  Plane_graph graph(streets.edges.begin(), streets.edges.end(), streets.points.size());
  for (std::size_t v = 0; v < streets.points.size(); ++v)
    graph[v] = {streets.points[v][0], streets.points[v][1]};
  std::vector<std::size_t> terminals(1000);
  for (std::size_t i = 0; i < terminals.size(); ++i)
    terminals[i] = i * streets.points.size() / terminals.size();
  Measurement measurement;
  time_and_weigh(measurement,
                 [&] { spanners::audit<CGAL::Parallel_tag>(graph, terminals, epsilon); });
  return measurement;
}

/// A thousand towns on a street grid that has `crossings`.
Measurement time_streets(const Rows& crossings, double epsilon)
{
  const auto side = static_cast<std::size_t>(std::sqrt(crossings.size()));
  const Drawing streets = street_grid(side);
  Plane_graph graph;
  for (const auto& p :
       as_points<Epick::Point_2>(transformed(uniform(1000), static_cast<double>(side - 1))))
    add_vertex(p, graph);
  const std::size_t towns = num_vertices(graph);
  for (const auto& p : as_points<Epick::Point_2>(streets.points))
    add_vertex(p, graph);
  for (const auto& [a, b] : streets.edges)
    add_edge(towns + a, towns + b, graph);
  Measurement measurement;
  time_and_weigh(measurement, [&] { Parallel_extend{epsilon}(graph, towns); });
  return with_size(measurement, graph, towns);
}

/// Slack is three times the spacing of uniform points.
Measurement time_requirement(const Rows& rows, double epsilon, bool has_source)
{
  spanners::Requirement need(epsilon);
  if (has_source)
    need.add_source(0);
  else
    need.set_slack(3 / std::sqrt(rows.size()));
  return time_construction<Plane_graph>(Parallel_light(need), rows);
}

/// A town with a crooked house on each block of a grid, and the terminals on its streets. The time
/// covers the obstacles' triangulation, the construction and the check.
Measurement time_town(const Rows& corners, std::size_t terminals, double epsilon)
{
  const auto side = static_cast<std::size_t>(std::sqrt(corners.size() / 4));
  std::vector<CGAL::Polygon_2<Epick>> houses(side * side);
  for (std::size_t i = 0; i < 4 * houses.size(); ++i) {
    const std::size_t row = i / 4 / side;
    const double x = static_cast<double>(i / 4 % side) + (i % 4 == 0 || i % 4 == 3 ? 0.02 : 0.68);
    const double y = static_cast<double>(row) + (i % 4 < 2 ? 0.02 : 0.68);
    houses[i / 4].push_back({x + 0.3 * corners[i][0], y + 0.3 * corners[i][1]});
  }
  std::vector<Epick::Point_2> stops;
  for (const Row& p : transformed(uniform(terminals, 2, 7), static_cast<double>(side)))
    stops.emplace_back(p[0], std::round(p[1]));
  Plane_graph graph;
  Measurement measurement;
  time_and_weigh(measurement, [&] {
    const spanners::Obstacles_2<Epick> town(houses.begin(), houses.end());
    Parallel_light{epsilon}(stops.begin(), stops.end(), graph, town);
    if (!spanners::verify<CGAL::Parallel_tag>(graph, terminals, epsilon, town))
      throw std::logic_error("the graph is not a spanner");
  });
  return with_size(measurement, graph, terminals);
}

/// Prepares a maze of 35,000 corners, and finds the distances between `ends`, two by two.
Measurement time_maze(const Rows& ends)
{
  // A random spanning tree of the cells is open, and each other side of a cell is a thin wall.
  constexpr std::size_t side = 94;
  std::vector<Pair> sides;
  for (std::size_t cell = 0; cell < side * side; ++cell) {
    if (cell % side + 1 < side)
      sides.emplace_back(cell, cell + 1);
    if (cell / side + 1 < side)
      sides.emplace_back(cell, cell + side);
  }
  std::shuffle(sides.begin(), sides.end(), std::mt19937(1));
  const auto box = [](double left, double bottom, double right, double top) {
    const std::vector<Epick::Point_2> corners{
        {left, bottom}, {right, bottom}, {right, top}, {left, top}};
    return CGAL::Polygon_2<Epick>(corners.begin(), corners.end());
  };
  spanners::internal::Components joined(side * side);
  std::vector<CGAL::Polygon_2<Epick>> walls;
  for (const auto& [a, b] : sides) {
    const std::size_t row = b / side;
    const auto x = static_cast<double>(b % side);
    const auto y = static_cast<double>(row);
    if (!joined.join({a, b}))
      walls.push_back(box(x, y, x + (b == a + 1 ? 0.25 : 1.25), y + (b == a + 1 ? 1.25 : 0.25)));
  }
  const std::array site{box(0.25, 0.25, side, side)};
  std::vector<Epick::Point_2> places;
  for (const Row& p : transformed(ends, side))
    places.emplace_back(std::floor(p[0]) + 0.6, std::floor(p[1]) + 0.6);

  Measurement measurement;
  time_and_weigh(measurement, [&] {
    const spanners::Obstacles_2<Epick> maze(walls.begin(), walls.end(), site.begin(), site.end());
    for (std::size_t i = 0; i + 1 < places.size(); i += 2)
      if (std::isinf(maze.distance(places[i], places[i + 1])))
        throw std::logic_error("the maze is not connected");
  });
  return measurement;
}

Measurement time_delaunay(const Rows& rows)
{
  const auto points = as_points<Epick::Point_2>(rows);
  Measurement measurement;
  time_and_weigh(measurement, [&] {
    const CGAL::Delaunay_triangulation_2<Epick> delaunay(points.begin(), points.end());
    measurement.edges = static_cast<double>(delaunay.tds().number_of_edges());
  });
  return measurement;
}

} // namespace

Rows benchmark_points(const std::string& set)
{
  const std::size_t slash = set.find('/');
  const std::string kind = set.substr(0, slash);
  if (slash == std::string::npos) {
    const std::string file = kind == "pla85900" ? "/tsplib/pla85900.tsp" : "/" + kind + ".txt";
    return spanners::IO::to_points<Row>(
        spanners::IO::read_points(STEINER_SPANNERS_DATA + file).document, as_rows());
  }
  const std::size_t count = std::stoul(set.substr(slash + 1));
  const std::size_t dimension = kind == "cube" || kind == "sphere" ? 3 : 2;
  if (kind == "clusters")
    return tight_clusters(count);
  if (kind == "torus")
    return on_torus(count);
  if (kind == "lattice")
    return lattice(count);
  return kind == "circle" || kind == "sphere" ? on_sphere(count, dimension)
                                              : uniform(count, dimension);
}

Measurement run_job(const std::string& method, const Rows& points, double epsilon, int threads)
{
  using Exact_graph = Graph_of<CGAL::Epeck::Point_2>;
  using Cone_graph =
      boost::adjacency_list<boost::listS, boost::vecS, boost::undirectedS, Epick::Point_2>;
  const auto cones = static_cast<unsigned>(demo::cones_for(epsilon));
  const auto by_default = [&](const auto& time) {
    return points[0].size() == 2 ? time(Parallel_light(epsilon)) : time(Parallel_light_3(epsilon));
  };
  const auto after_default = [&](const auto& step) {
    return by_default([&](const auto& light) { return time_step(light, points, step); });
  };
  const auto refine = [&](int rounds) {
    return after_default([&](auto& graph) {
      CGAL::Refine_steiner_spanner<Epick, std::decay_t<decltype(graph)>, CGAL::Parallel_tag>{
          epsilon}(graph, points.size(), CGAL::parameters::number_of_iterations(rounds));
    });
  };
  const auto planarize = [&](Plane_graph& graph) {
    CGAL::Planarize_steiner_spanner_2<Epick, Plane_graph, CGAL::Parallel_tag>{epsilon}(
        graph, points.size());
  };
  const auto verify = [&](const auto& graph) {
    if (!spanners::verify<CGAL::Parallel_tag>(graph, points.size(), epsilon))
      throw std::logic_error("the graph is not a spanner");
  };
  const std::map<std::string, std::function<Measurement()>> jobs{
      {"light",
       [&] {
         return by_default([&](const auto& light) {
           return time_construction<typename std::decay_t<decltype(light)>::Graph>(light, points);
         });
       }},
      {"le_solomon",
       [&] {
         return time_construction<Space_graph>(
             CGAL::Construct_le_solomon_spanner_3<Epick, Space_graph>(epsilon), points);
       }},
      {"light_epeck",
       [&] {
         return time_construction<Exact_graph>(
             CGAL::Construct_light_steiner_spanner_2<CGAL::Epeck, Exact_graph, CGAL::Parallel_tag>(
                 epsilon),
             points);
       }},
      {"greedy",
       [&] {
         return time_construction<Plane_graph>(
             CGAL::Construct_greedy_spanner_2<Epick, Plane_graph>(epsilon), points);
       }},
      {"linear",
       [&] {
         return time_construction<Plane_graph>(
             CGAL::Construct_le_solomon_spanner_2<Epick, Plane_graph>(
                 epsilon, spanners::Le_solomon_variant::linear_time),
             points);
       }},
      {"theta",
       [&] {
         return time_construction<Cone_graph>(
             CGAL::Construct_theta_graph_2<Epick, Cone_graph>(cones), points);
       }},
      {"yao",
       [&] {
         return time_construction<Cone_graph>(CGAL::Construct_yao_graph_2<Epick, Cone_graph>(cones),
                                              points);
       }},
      {"source", [&] { return time_requirement(points, epsilon, true); }},
      {"slack", [&] { return time_requirement(points, epsilon, false); }},
      {"town_100", [&] { return time_town(points, 100, epsilon); }},
      {"town_2000", [&] { return time_town(points, 2000, epsilon); }},
      {"maze", [&] { return time_maze(points); }},
      {"audit", [&] { return time_audit(points, epsilon); }},
      {"delaunay", [&] { return time_delaunay(points); }},
      {"refine", [&] { return refine(1); }},
      {"refine_10", [&] { return refine(10); }},
      {"more_points", [&] { return time_more_points(points, epsilon); }},
      {"streets", [&] { return time_streets(points, epsilon); }},
      {"planarize", [&] { return time_step(Parallel_light(epsilon), points, planarize); }},
      {"verify", [&] { return after_default(verify); }}};
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism,
                                  static_cast<std::size_t>(threads));
  return tbb::task_arena(threads).execute(jobs.at(method));
}

} // namespace test
