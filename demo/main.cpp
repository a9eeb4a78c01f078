#include "inputs.h"
#include "interruption.h"
#include "outputs.h"
#include "requirement.h"
#include "theta.h"

#include <CGAL/Steiner_spanners/exceptions.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/global_control.h>
#include <tbb/task_arena.h>
#endif

#include <cmath>
#include <csignal>
#include <iostream>
#include <new>

namespace demo {

namespace {

Exit_code run_verifier(const Options& options, const std::string& name)
{
  IO::Document graph =
      name == "-" ? IO::read_dump(std::cin, "standard input") : IO::read_dump(name);
  graph.epsilon = options.asked_epsilon.value_or(graph.epsilon);
  graph.slack = options.slack.value_or(graph.slack);
  const Faults faults = verify(graph, Ground(graph));
  (options.json ? print_json_verdict : print_verdict)(std::cout, graph, faults);
  return faults.any() ? not_a_spanner : success;
}

/// Each point gets about epsilon^((1 - d) / 2) edges, and each of those costs a look at as many.
void warn_if_slow(const IO::Document& points, const Ground& ground, const Options& options)
{
  constexpr double many_seconds = 60;
  constexpr double many_steps = 1e8;
  constexpr std::size_t many_wide_points = 50;
  const auto count = static_cast<double>(points.terminals);
  const double degree = std::min(
      count / 2, std::pow(points.epsilon, (1 - static_cast<double>(points.dimension)) / 2));
  const auto warn = [](const std::string& cause) {
    std::cerr << "steiner_spanner: " << IO::warning_prefix << cause
              << ", so this may take minutes or more; a larger --epsilon is faster\n";
  };
  if (ground.seconds_for(points) > many_seconds)
    std::cerr << "steiner_spanner: " << IO::warning_prefix
              << "there are many required pairs, or many corners that see each other, so this may "
                 "take minutes or more; fewer pairs, or simpler obstacles, are faster\n";
  if (options.audits || options.budget)
    return;
  if (points.has_all_pairs() && points.slack == 0 && count * degree * degree > many_steps)
    warn("at this epsilon, in dimension " + std::to_string(points.dimension) + ", " +
         (degree >= count / 2 ? "nearly every pair needs an edge" : "there are very many edges"));
  if (points.epsilon < CGAL::Steiner_spanners::least_epsilon_for_doubles &&
      points.terminals >= many_wide_points)
    warn("an epsilon below 2^-26 needs MPFR in place of doubles");
}

/// Audits `input`, or builds on it.
Result answer(IO::Document input, const Ground& ground, const Options& options, Summary& summary)
{
  Result result;
  if (options.audits) {
    summary.before = audit(input, ground);
    summary.strays = strays_of(input);
    result.document = std::move(input);
    weigh(result, ground);
    return result;
  }
  if (options.budget)
    result = build_within(summary.budget.emplace(Budget{*options.budget}), input, ground, options);
  else
    result = build(input, ground, options);
  if (const std::size_t count = result.junctions_off_the_ground; count > 0 && summary.existing) {
    summary.existing->notes.push_back(std::string(IO::warning_prefix) + "--no-crossings has made " +
                                      counted(count, "junction") + " on a bridge or in a tunnel");
    print_warnings(summary.existing->name, {summary.existing->notes.back()});
  }
  measure(result, ground, !options.skips_check);
  input.epsilon = result.document.epsilon;
  if (options.existing)
    summary.before = audit_if_cheap(input, ground);
  return result;
}

std::string title_for(const Result& result, const Options& options)
{
  const IO::Document& document = result.document;
  return document.title + ": " + (options.audits ? "audit" : result.method) +
         ", ε = " + rounded(document.epsilon, 6) +
         (document.slack > 0 ? ", slack " + rounded(document.slack, 6) : "") +
         (options.audits ? ""
          : result.price ? ", price " + rounded(result.price->total(), 6)
          : result.added_length
              ? ", new length " + rounded(*result.added_length, 6) + " " + document.unit
              : ", lightness " + rounded(result.lightness, 4));
}

void add_comparisons(Summary& summary, const IO::Document& points, const Ground& ground,
                     const Options& options)
{
  // CGAL's Theta graph takes about a minute for this many.
  constexpr double most_cones_in_all = 1e7;
  Options other;
  const auto add = [&](const char* method) {
    other.method = method;
    if (options.method == method && !options.rounds && !options.time_limit)
      return;
    Result result = build(points, ground, other);
    measure(result, ground, !options.skips_check);
    summary.results.push_back(std::move(result));
  };
  if (options.method != "light")
    add("light");
  add("greedy");
  if (!options.compare)
    return;
  if (points.dimension != 2)
    summary.omissions.emplace_back("theta: CGAL has it in the plane only");
  else if (points.slack > 0 || !points.has_all_pairs() || points.has_polygons())
    summary.omissions.emplace_back(
        "theta: left out, since it knows no slack, sources, pairs or obstacles");
  else if (cones_for(points.epsilon) * static_cast<double>(points.terminals + 100) >
           most_cones_in_all)
    summary.omissions.push_back("theta: left out, since it would need " +
                                rounded(cones_for(points.epsilon), 9) + " cones at each point");
  else
    try {
      add("theta");
    } catch (const Refuted&) {
      summary.omissions.emplace_back("theta: left out, since rounding has cost it the stretch");
    }
}

/// `site` without its network.
IO::Document terminals_of(IO::Document site)
{
  site.coordinates.resize(site.terminals * site.dimension);
  site.edges.clear();
  site.edge_properties.clear();
  site.is_new_vertex.clear();
  site.is_new_edge.clear();
  return site;
}

/// If old lines join a pair that no path does, the obstacle between them is one that can be
/// bridged.
std::string advice_on(const CGAL::Steiner_spanners::Unreachable_terminals& error, IO::Document site)
{
  std::string advice = "; --move-out moves such terminals to the nearest place that can be reached";
  site.obstacles.clear();
  site.border.clear();
  site.sources.clear();
  for (const auto& pair : error.first_pairs) {
    site.pairs = {pair};
    if (const auto found = site.edges.empty() ? std::nullopt : audit_if_cheap(site, Ground({}));
        found && found->unreachable_pairs == 0)
      return "; old lines join " + name_of(pair.first, site) + " and " +
             name_of(pair.second, site) +
             ", so give what lies between them to --price-in, with a high price, and not to "
             "--obstacles" +
             advice + ", but off those lines";
  }
  return advice;
}

Exit_code run_builder(Options options)
{
  if (!options.input && options.outputs.empty())
    options.outputs = {std::filesystem::absolute("steiner_spanner_example.txt"),
                       std::filesystem::absolute("steiner_spanner_example.svg")};
  IO::Point_file input = read_input(options);
  check_outputs(options, input.document.dimension);

  Summary summary{
      options.input.value_or(input.document.title), input.notes, {}, {}, options.outputs};
  print_warnings(summary.input, summary.notes);
  take_requirement(options, input.document, summary);
  const Ground ground = take_ground(options, input.document, summary);
  IO::Document site = options.existing
                          ? take_network(*options.existing, input.document, options, summary)
                          : input.document;
  const Moves moves = place_terminals(site, ground, options);
  if (options.moves_out)
    summary.moves = moves;
  print_warnings(summary.input, moves.warnings);
  summary.notes.insert(summary.notes.end(), moves.warnings.begin(), moves.warnings.end());
  warn_if_slow(site, ground, options);
  input.document = terminals_of(site);
  try {
    if (options.snap)
      summary.snapped = snap(site, *options.snap, ground);
    summary.results.push_back(answer(site, ground, options, summary));
  } catch (const CGAL::Steiner_spanners::Unreachable_terminals& error) {
    throw IO::Input_error(refusal_in_words(error, site) + advice_on(error, site));
  }
  if (options.finds_loads)
    find_loads(summary.results.front().document);
  input.document.epsilon = summary.results.front().document.epsilon;
  const bool compares = options.compare || !options.input;
  if (compares)
    add_comparisons(summary, input.document, ground, options);
  for (Result& result : summary.results)
    result.document.title = title_for(result, options);
  write_outputs(summary, compares, [&] {
    (options.json ? print_json : print_text)(std::cout, summary);
    if (!std::cout.flush())
      throw IO::Output_error("standard output cannot be written");
  });
  return success;
}

Exit_code run(const Options& options)
{
  const auto job = [&] {
    return options.graph_to_verify ? run_verifier(options, *options.graph_to_verify)
                                   : run_builder(options);
  };
#ifdef CGAL_LINKED_WITH_TBB
  if (options.threads) {
    const tbb::global_control limit(tbb::global_control::max_allowed_parallelism,
                                    static_cast<std::size_t>(*options.threads));
    return tbb::task_arena(*options.threads).execute(job);
  }
#endif
  return job();
}

Exit_code fail(const std::string& message)
{
  std::cerr << "steiner_spanner: " << message << '\n';
  return failure;
}

} // namespace

} // namespace demo

int main(int argc, char** argv)
{
  // A file that grows too large, or a pipe that closes, is to be reported and cleaned up after.
  std::signal(SIGXFSZ, SIG_IGN);
  std::signal(SIGPIPE, SIG_IGN);
  demo::exit_when_interrupted();
  try {
    const auto parsed = demo::parse_options(argc, argv);
    const auto* options = std::get_if<demo::Options>(&parsed);
    const demo::Exit_code code =
        options != nullptr ? demo::run(*options) : std::get<demo::Exit_code>(parsed);
    return std::cout.flush() ? code : demo::fail("standard output cannot be written");
  } catch (const CGAL::Steiner_spanners::Cancelled&) {
    demo::exit_as_interrupted();
  } catch (const CGAL::Steiner_spanners::Size_limit_exceeded& error) {
    return demo::fail(std::string(error.what()) + " (--size-limit)");
  } catch (const std::bad_alloc&) {
    return demo::fail("out of memory; try a larger epsilon or fewer points");
  } catch (const std::exception& error) {
    return demo::fail(error.what());
  }
}
