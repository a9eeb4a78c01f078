#include "Progress.h"
#include "Result.h"
#include "geometry.h"
#include "theta.h"

#include <CGAL/Construct_greedy_spanner_d.h>
#include <CGAL/Construct_le_solomon_spanner_2.h>
#include <CGAL/Construct_le_solomon_spanner_d.h>
#include <CGAL/Construct_light_steiner_spanner_d.h>
#include <CGAL/Refine_steiner_spanner.h>
#include <CGAL/Steiner_spanners/IO/graph.h>

#include <functional>
#include <limits>
#include <stdexcept>

namespace demo {

namespace {

Graph construct(const IO::Document& input, const Options& options)
{
  using CGAL::Steiner_spanners::Le_solomon_variant;
  const std::vector<Point> points = IO::to_points<Point>(input, with_traits());
  const bool is_linear = options.method == "le-solomon-linear";
  Graph graph;
  Progress progress("building");
  const auto run = [&](const auto& functor) {
    functor(points.begin(), points.end(), graph,
            CGAL::parameters::callback(std::function<bool(double)>(std::ref(progress))));
  };

  if (options.method == "light") {
    CGAL::Construct_light_steiner_spanner_d<Traits, Graph, Threads> light(options.epsilon());
    light.set_steiner_point_price(options.steiner_price);
    run(light);
  } else if (options.method == "greedy") {
    run(CGAL::Construct_greedy_spanner_d<Traits, Graph>(options.epsilon()));
  } else if (input.dimension == 2) {
    if (options.degree_threshold)
      throw std::invalid_argument("--degree-threshold has no meaning in the plane");
    CGAL::Construct_le_solomon_spanner_2<Plane_traits, Graph> paper(
        options.epsilon(),
        is_linear ? Le_solomon_variant::linear_time : Le_solomon_variant::all_pairs);
    paper.set_size_limit(options.size_limit);
    run(paper);
  } else {
    if (is_linear)
      throw std::invalid_argument(
          "le-solomon-linear exists in the plane only, and these points have dimension " +
          std::to_string(input.dimension) + "; use --method le-solomon");
    CGAL::Construct_le_solomon_spanner_d<Traits, Graph> paper(options.epsilon());
    paper.set_size_limit(options.size_limit);
    if (options.degree_threshold)
      paper.set_degree_threshold(*options.degree_threshold);
    run(paper);
  }
  return graph;
}

void refine(Graph& graph, std::size_t terminals, const Options& options)
{
  CGAL::Refine_steiner_spanner<Traits, Graph, Threads> refinement(options.epsilon());
  refinement.set_steiner_point_price(options.steiner_price);
  Progress progress("refining");
  refinement(graph, terminals,
             CGAL::parameters::number_of_iterations(
                 options.rounds.value_or(std::numeric_limits<std::size_t>::max()))
                 .maximum_running_time(
                     options.time_limit.value_or(std::numeric_limits<double>::infinity()))
                 .callback(std::function<bool(double)>(std::ref(progress))));
}

} // namespace

Result build(const IO::Document& points, const Options& options)
{
  Result result;
  result.method = options.method;
  result.document = points;
  result.document.epsilon = options.epsilon();
  const auto start = std::chrono::steady_clock::now();
  const auto stop_clock = [&] {
    result.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  if (options.method == "theta") {
    result.document.edges = theta_edges(points, options.epsilon());
    stop_clock();
  } else {
    Graph graph = construct(points, options);
    if (options.rounds.value_or(options.time_limit ? 1 : 0) > 0)
      refine(graph, points.terminals, options);
    stop_clock();
    IO::Document built = IO::to_document(graph, points.terminals, options.epsilon(), with_traits());
    result.document.coordinates = std::move(built.coordinates);
    result.document.edges = std::move(built.edges);
  }
  measure(result, !options.skips_check);
  return result;
}

} // namespace demo
