#include "Progress.h"
#include "Result.h"
#include "geometry.h"
#include "theta.h"

#include <io/writing/writers.h>

#include <CGAL/Construct_greedy_spanner_d.h>
#include <CGAL/Construct_le_solomon_spanner_2.h>
#include <CGAL/Construct_le_solomon_spanner_d.h>
#include <CGAL/Construct_light_steiner_spanner_d.h>
#include <CGAL/Extend_steiner_spanner.h>
#include <CGAL/Planarize_steiner_spanner_2.h>
#include <CGAL/Refine_steiner_spanner.h>
#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/Obstacles_2.h>

#include <functional>
#include <limits>
#include <stdexcept>

namespace demo {

namespace {

Graph construct(const IO::Document& input, const Ground& ground, const Options& options)
{
  using CGAL::Steiner_spanners::Le_solomon_variant;
  const std::vector<Point> points = IO::to_points<Point>(input, with_traits());
  const bool is_linear = options.method == "le-solomon-linear";
  Graph graph;
  Progress progress("building");
  const auto run = [&](const auto& functor, const auto&... obstacles) {
    functor(points.begin(), points.end(), graph, obstacles...,
            CGAL::parameters::callback(progress.callback()));
  };

  if (options.method == "light") {
    CGAL::Construct_light_steiner_spanner_d<Traits, Graph, Threads> light(
        IO::requirement_of(input));
    light.set_steiner_point_price(options.steiner_price);
    ground.pass_to([&](const auto&... obstacles) { run(light, obstacles...); });
  } else if (options.method == "greedy") {
    const CGAL::Construct_greedy_spanner_d<Traits, Graph> greedy(IO::requirement_of(input));
    ground.pass_to([&](const auto&... obstacles) { run(greedy, obstacles...); });
  } else if (input.dimension == 2) {
    if (options.degree_threshold)
      throw std::invalid_argument("--degree-threshold has no meaning in the plane");
    CGAL::Construct_le_solomon_spanner_2<Plane_traits, Graph> paper(
        input.epsilon, is_linear ? Le_solomon_variant::linear_time : Le_solomon_variant::all_pairs);
    paper.set_size_limit(options.size_limit);
    run(paper);
  } else {
    if (is_linear)
      throw std::invalid_argument(
          "le-solomon-linear exists in the plane only, and these points have dimension " +
          std::to_string(input.dimension) + "; use --method le-solomon");
    CGAL::Construct_le_solomon_spanner_d<Traits, Graph> paper(input.epsilon);
    paper.set_size_limit(options.size_limit);
    if (options.degree_threshold)
      paper.set_degree_threshold(*options.degree_threshold);
    run(paper);
  }
  return graph;
}

Graph extend(const IO::Document& network, const Ground& ground, const Options& options)
{
  Graph graph;
  IO::to_graph(network, graph, with_traits());
  std::uint32_t position = 0;
  for (const auto edge : boost::make_iterator_range(edges(graph)))
    graph[edge].edge = position++;
  CGAL::Extend_steiner_spanner<Traits, Graph, Threads> extension(IO::requirement_of(network));
  extension.set_steiner_point_price(options.steiner_price);
  Progress progress("extending");
  const std::vector<bool> is_tagged = IO::bridges_and_tunnels(network);
  ground.pass_to([&](const auto&... obstacles) {
    extension(graph, network.terminals, obstacles...,
              CGAL::parameters::protect_constraints(bridges_and_tunnels_of(graph, is_tagged))
                  .callback(progress.callback()));
  });
  return graph;
}

void refine(Graph& graph, const IO::Document& input, const Ground& ground, const Options& options)
{
  CGAL::Refine_steiner_spanner<Traits, Graph, Threads> refinement(IO::requirement_of(input));
  refinement.set_steiner_point_price(options.steiner_price);
  Progress progress("refining");
  const auto is_old = old_edges_of(graph);
  const std::vector<bool> is_tagged = IO::bridges_and_tunnels(input);
  const auto was_given = boost::make_function_property_map<std::size_t>(
      [&input](std::size_t v) { return v < input.vertices(); });
  ground.pass_to([&](const auto&... obstacles) {
    refinement(graph, input.terminals, obstacles...,
               CGAL::parameters::number_of_iterations(
                   options.rounds.value_or(std::numeric_limits<std::size_t>::max()))
                   .maximum_running_time(
                       options.time_limit.value_or(std::numeric_limits<double>::infinity()))
                   .edge_is_constrained_map(is_old)
                   .vertex_is_constrained_map(was_given)
                   .protect_constraints(bridges_and_tunnels_of(graph, is_tagged))
                   .callback(progress.callback()));
  });
}

/// The vertices where something meets a bridge or a tunnel that goes on.
std::size_t junctions_off_the_ground(const Graph& graph, const std::vector<bool>& is_tagged)
{
  const auto is_off = bridges_and_tunnels_of(graph, is_tagged);
  std::size_t count = 0;
  for (const std::size_t v : boost::make_iterator_range(vertices(graph))) {
    const auto [first, last] = out_edges(v, graph);
    const auto tagged = std::count_if(first, last, [&](const auto& edge) { return is_off[edge]; });
    count += tagged >= 2 && last - first > 2 ? 1 : 0;
  }
  return count;
}

/// Returns how many junctions it has made on bridges and in tunnels.
std::size_t planarize(Graph& graph, const IO::Document& input, const Ground& ground,
                      const Options& options)
{
  CGAL::Planarize_steiner_spanner_2<Plane_traits, Graph, Threads> planarization(
      IO::requirement_of(input));
  planarization.set_size_limit(options.size_limit);
  Progress progress("joining crossings");
  const std::vector<bool> is_tagged = IO::bridges_and_tunnels(input);
  const std::size_t before = junctions_off_the_ground(graph, is_tagged);
  const auto is_old = old_edges_of(graph);
  ground.pass_to([&](const auto&... obstacles) {
    planarization(graph, input.terminals, obstacles...,
                  CGAL::parameters::edge_is_constrained_map(is_old).callback(progress.callback()));
  });
  return std::max(before, junctions_off_the_ground(graph, is_tagged)) - before;
}

/// \pre `result` has the vertices and edges of `graph`, in their order.
void tell_new_from_old(const Graph& graph, const IO::Document& network, Result& result)
{
  IO::Document& document = result.document;
  document.is_new_vertex.resize(network.vertices(), false);
  document.is_new_vertex.resize(document.vertices(), true);
  document.edge_properties.clear();
  document.is_new_edge.clear();
  for (const auto edge : boost::make_iterator_range(edges(graph))) {
    const std::uint32_t origin = graph[edge].edge;
    document.is_new_edge.push_back(origin == Origin::none ||
                                   (!network.is_new_edge.empty() && network.is_new_edge[origin]));
    if (!network.edge_properties.empty())
      document.edge_properties.push_back(origin == Origin::none ? ""
                                                                : network.edge_properties[origin]);
  }
  result.added_length = added_length_of(document);
}

} // namespace

double added_length_of(const IO::Document& document)
{
  double sum = 0;
  for (std::size_t e = 0; e < document.is_new_edge.size(); ++e)
    sum += document.is_new_edge[e] ? IO::internal::length_of(document, document.edges[e]) : 0;
  return sum;
}

Result build(const IO::Document& input, const Ground& ground, const Options& options)
{
  if (options.avoids_crossings && input.dimension != 2)
    throw std::invalid_argument(
        "--no-crossings is for the plane, and these points have dimension " +
        std::to_string(input.dimension));
  Result result;
  result.method = options.method;
  result.document = input;
  const auto start = std::chrono::steady_clock::now();
  const auto stop_clock = [&] {
    result.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  if (options.method == "theta") {
    result.document.edges = theta_edges(input, input.epsilon);
    stop_clock();
  } else {
    Graph graph =
        options.existing ? extend(input, ground, options) : construct(input, ground, options);
    if (options.rounds.value_or(options.time_limit ? 1 : 0) > 0)
      refine(graph, input, ground, options);
    if (options.avoids_crossings)
      result.junctions_off_the_ground = planarize(graph, input, ground, options);
    stop_clock();
    IO::Document built = IO::to_document(graph, input.terminals, input.epsilon, with_traits());
    result.document.coordinates = std::move(built.coordinates);
    result.document.edges = std::move(built.edges);
    if (options.existing)
      tell_new_from_old(graph, input, result);
  }
  for (const auto& edge : result.document.edges)
    result.weight += IO::internal::length_of(result.document, edge);
  return result;
}

} // namespace demo
