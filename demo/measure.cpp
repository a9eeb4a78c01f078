#include "Progress.h"
#include "Result.h"
#include "geometry.h"

#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/Obstacles_2.h>
#include <CGAL/Steiner_spanners/audit.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

namespace demo {

namespace spanners = CGAL::Steiner_spanners;

namespace {

Graph graph_of(const IO::Document& document)
{
  Graph graph;
  IO::to_graph(document, graph, with_traits());
  std::uint32_t position = 0;
  if (!document.is_new_edge.empty())
    for (const auto edge : boost::make_iterator_range(edges(graph)))
      graph[edge].edge = document.is_new_edge[position++] ? Origin::none : 0;
  return graph;
}

Faults faults_of(const Graph& graph, const IO::Document& document, const Ground& ground)
{
  Progress progress("checking");
  const auto is_old = old_edges_of(graph);
  const auto verdict = ground.pass_to([&](const auto&... obstacles) {
    return spanners::verify<Threads>(
        graph, document.terminals, IO::requirement_of(document), obstacles...,
        with_traits().callback(progress.callback()).edge_is_constrained_map(is_old));
  });
  return {verdict.failing_pair, verdict.blocked_edge};
}

spanners::Audit<std::size_t> audit_of(const IO::Document& document, const Ground& ground)
{
  Progress progress("auditing");
  return ground.pass_to([&](const auto&... obstacles) {
    return spanners::audit<Threads>(graph_of(document), document.terminals,
                                    IO::requirement_of(document), obstacles...,
                                    with_traits().callback(progress.callback()));
  });
}

Findings findings_of(const spanners::Audit<std::size_t>& audit)
{
  Findings findings{audit.failing_pairs, audit.unreachable_pairs, audit.mean_stretch, {}};
  for (const auto& [ends, route, distance, stretch] : audit.worst_pairs)
    findings.worst_pairs.push_back({ends, route, distance, stretch});
  return findings;
}

/// Measuring costs about twice what building does, but far more where many pairs all but tie for
/// the worst, as on a lattice. The summary then gives the proven bound.
void measure_stretch(const Graph& graph, Result& result, const Ground& ground, bool checks)
{
  constexpr std::size_t most_edges = 2'000'000;
  constexpr double least_patience = 3;
  // A measure that ends spares the check.
  const double patience = std::max(least_patience, result.seconds * (checks ? 4 : 1));

  const IO::Document& document = result.document;
  result.stretch = document.slack > 0 ? HUGE_VAL : 1 + document.epsilon;
  if (document.edges.size() > most_edges)
    return;
  Progress progress("measuring");
  const std::function<bool(double)> go_on = [&](double share) {
    return progress(share) && progress.seconds() < patience;
  };
  try {
    const auto stretch = ground.pass_to([&](const auto&... obstacles) {
      return spanners::stretch<Threads>(graph, document.terminals, IO::requirement_of(document),
                                        obstacles..., with_traits().callback(go_on));
    });
    result.stretch = std::min(result.stretch, (stretch.lower + stretch.upper) / 2);
    result.worst_pair = stretch.worst_pair;
    result.is_stretch_measured = true;
    // The upper bound is the checker's word, and this difference is exact. It says nothing of
    // obstacles.
    result.is_checked = checks && !document.has_polygons() && stretch.upper < 0x1p53 &&
                        stretch.upper - 1 <= document.epsilon;
  } catch (const spanners::Cancelled&) {
    return; // out of patience
  }
}

} // namespace

void measure(Result& result, const Ground& ground, bool checks)
{
  const Graph graph = graph_of(result.document);
  if (const std::optional<Findings> findings = audit_if_cheap(result.document, ground))
    result.mean_stretch = findings->mean_stretch;
  result.lightness = ground.pass_to([&](const auto&... obstacles) {
    return spanners::lightness(graph, result.document.terminals, obstacles..., with_traits());
  });
  measure_stretch(graph, result, ground, checks);
  if (!checks || result.is_checked)
    return;
  const Faults faults = faults_of(graph, result.document, ground);
  if (const auto pair = faults.failing_pair ? faults.failing_pair : faults.blocked_edge)
    throw Refuted(
        "the " + result.method + " graph fails its check, for points " +
        std::to_string(pair->first) + " and " + std::to_string(pair->second) +
        ". This is a bug: please report it, with the input and the flags. Nothing was written.");
  result.is_checked = true;
}

Findings audit(IO::Document& network, const Ground& ground)
{
  const auto found = audit_of(network, ground);
  std::set<std::pair<std::size_t, std::size_t>> steps;
  for (std::size_t i = 1; i < found.worst_route.size(); ++i)
    steps.insert(std::minmax(found.worst_route[i - 1], found.worst_route[i]));
  network.worst_stretch = found.worst_stretch_of;
  for (const auto& [a, b] : network.edges)
    network.is_on_worst_route.push_back(steps.erase(std::minmax(a, b)) > 0);
  return findings_of(found);
}

std::optional<Findings> audit_if_cheap(const IO::Document& network, const Ground& ground)
{
  constexpr std::size_t most_steps = 20'000'000;
  constexpr std::size_t steps_per_corner = 10;
  std::size_t steps = network.vertices() + network.edges.size();
  for (const IO::Polygon& polygon : network.obstacles)
    for (const auto& ring : polygon)
      steps += steps_per_corner * ring.size();
  const std::size_t searches =
      network.has_all_pairs() ? network.terminals : network.sources.size() + network.pairs.size();
  return searches * steps <= most_steps ? std::optional(findings_of(audit_of(network, ground)))
                                        : std::nullopt;
}

Faults verify(const IO::Document& document, const Ground& ground)
{
  return faults_of(graph_of(document), document, ground);
}

} // namespace demo
