#include "Progress.h"
#include "Result.h"
#include "geometry.h"
#include "summary.h"
#include "theta.h"

#include <CGAL/Construct_greedy_spanner_d.h>
#include <CGAL/Construct_le_solomon_spanner_2.h>
#include <CGAL/Construct_le_solomon_spanner_d.h>
#include <CGAL/Construct_light_steiner_spanner_d.h>
#include <CGAL/Extend_steiner_spanner.h>
#include <CGAL/Planarize_steiner_spanner_2.h>
#include <CGAL/Refine_steiner_spanner.h>
#include <CGAL/Steiner_spanners/budget.h>
#include <CGAL/Steiner_spanners/snap.h>

#include <functional>
#include <limits>
#include <stdexcept>

namespace demo {

namespace {

Graph construct(const IO::Document& input, const Ground& ground, const Options& options)
{
  using CGAL::Steiner_spanners::Le_solomon_variant;
  const std::vector<IO::Document_point> points =
      IO::to_points<IO::Document_point>(input, with_traits());
  const bool is_linear = options.method == "le-solomon-linear";
  Graph graph;
  Progress progress("building");
  const auto run = [&](const auto& functor, const auto&... obstacles) {
    functor(points, graph, obstacles..., CGAL::parameters::callback(progress.callback()));
  };

  if (options.method == "light") {
    CGAL::Construct_light_steiner_spanner_d<IO::Document_traits, Graph, Threads> light(
        IO::requirement_of(input));
    light.set_steiner_point_price(options.steiner_price);
    light.set_prices(ground.prices());
    run(light, ground.obstacles());
  } else if (options.method == "greedy") {
    const CGAL::Construct_greedy_spanner_d<IO::Document_traits, Graph> greedy(
        IO::requirement_of(input));
    run(greedy, ground.obstacles());
  } else if (input.dimension == 2) {
    if (options.degree_threshold)
      throw std::invalid_argument("--degree-threshold has no meaning in the plane");
    CGAL::Construct_le_solomon_spanner_2<IO::Document_traits_2, Graph> paper(
        input.epsilon, is_linear ? Le_solomon_variant::linear_time : Le_solomon_variant::all_pairs);
    paper.set_size_limit(options.size_limit);
    run(paper);
  } else {
    if (is_linear)
      throw std::invalid_argument(
          "le-solomon-linear exists in the plane only, and these points have dimension " +
          std::to_string(input.dimension) + "; use --method le-solomon");
    CGAL::Construct_le_solomon_spanner_d<IO::Document_traits, Graph> paper(input.epsilon);
    paper.set_size_limit(options.size_limit);
    if (options.degree_threshold)
      paper.set_degree_threshold(*options.degree_threshold);
    run(paper);
  }
  return graph;
}

Graph extend(const IO::Document& network, const Ground& ground, const Options& options)
{
  Graph graph = graph_of(network);
  CGAL::Extend_steiner_spanner<IO::Document_traits, Graph, Threads> extension(
      IO::requirement_of(network));
  extension.set_steiner_point_price(options.steiner_price);
  extension.set_prices(ground.prices());
  Progress progress("extending");
  extension(graph, network.terminals, ground.obstacles(),
            CGAL::parameters::protect_constraints(IO::bridges_and_tunnels(network))
                .callback(progress.callback()));
  return graph;
}

void refine(Graph& graph, const IO::Document& input, const Ground& ground, const Options& options)
{
  CGAL::Refine_steiner_spanner<IO::Document_traits, Graph, Threads> refinement(
      IO::requirement_of(input));
  refinement.set_steiner_point_price(options.steiner_price);
  refinement.set_prices(ground.prices());
  Progress progress("refining");
  refinement(graph, input.terminals, ground.obstacles(),
             CGAL::parameters::number_of_iterations(
                 options.rounds.value_or(std::numeric_limits<std::size_t>::max()))
                 .maximum_running_time(
                     options.time_limit.value_or(std::numeric_limits<double>::infinity()))
                 .edge_is_constrained_map(IO::old_edge_map(input, graph))
                 .vertex_is_constrained_map(IO::old_vertex_map(input))
                 .protect_constraints(IO::bridge_and_tunnel_map(input, graph))
                 .callback(progress.callback()));
}

/// The vertices where something meets a bridge or a tunnel that goes on.
std::size_t junctions_off_the_ground(const Graph& graph, const IO::Document& network)
{
  const auto is_off = IO::bridge_and_tunnel_map(network, graph);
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
  CGAL::Planarize_steiner_spanner_2<IO::Document_traits_2, Graph, Threads> planarization(
      IO::requirement_of(input));
  planarization.set_size_limit(options.size_limit);
  planarization.set_prices(ground.prices());
  Progress progress("joining crossings");
  const std::size_t before = junctions_off_the_ground(graph, input);
  planarization(graph, input.terminals, ground.obstacles(),
                CGAL::parameters::edge_is_constrained_map(IO::old_edge_map(input, graph))
                    .callback(progress.callback()));
  return std::max(before, junctions_off_the_ground(graph, input)) - before;
}

} // namespace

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
    result.document = IO::with_graph(input, graph, with_traits());
    if (!options.existing) { // nothing is old, so nothing is marked
      result.document.is_new_vertex.clear();
      result.document.is_new_edge.clear();
    }
  }
  weigh(result, ground);
  return result;
}

Result build_within(Budget& budget, IO::Document input, const Ground& ground,
                    const Options& options)
{
  Result best;
  double seconds = 0;
  const spanners::Budget_search search =
      spanners::find_least_epsilon(budget.cost, [&](double epsilon) {
        input.epsilon = epsilon;
        Result result = build(input, ground, options);
        seconds += result.seconds;
        budget.trials.push_back({epsilon, result.new_length(), result.cost()});
        if (result.cost() <= budget.cost)
          best = std::move(result);
        return budget.trials.back().cost;
      });
  if (!search.epsilon) {
    const double cost = search.trials.front().cost;
    throw std::invalid_argument("--budget is too small: merely joining the terminals " +
                                (input.has_prices() ? "costs " + rounded(cost, 9)
                                                    : "takes " + length_in_words(cost, input)));
  }
  best.seconds = seconds;
  return best;
}

std::size_t snap(IO::Document& network, double reach, const Ground& ground)
{
  Graph graph = graph_of(network);
  Progress progress("snapping");
  const std::size_t count = spanners::snap<Threads>(
      graph, network.terminals, IO::requirement_of(network), reach, ground.obstacles(),
      with_traits()
          .protect_constraints(IO::bridges_and_tunnels(network))
          .callback(progress.callback()));
  network = IO::with_graph(network, graph, with_traits());
  return count;
}

} // namespace demo
