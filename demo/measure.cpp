#include "Progress.h"
#include "Result.h"
#include "geometry.h"

#include <CGAL/Steiner_spanners/audit.h>
#include <CGAL/Steiner_spanners/loads.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/snap.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

namespace demo {

namespace {

/// With the map of the edges that `document` marks as old.
auto with_old_edges(const IO::Document& document, const Graph& graph)
{
  return with_traits().edge_is_constrained_map(
      boost::make_function_property_map<Graph::edge_descriptor>(
          [&](Graph::edge_descriptor edge) { return !document.is_new(graph[edge].position); }));
}

Faults faults_of(const Graph& graph, const IO::Document& document, const Ground& ground)
{
  Progress progress("checking");
  const auto verdict = spanners::verify<Threads>(
      graph, document.terminals, IO::requirement_of(document), ground.obstacles(),
      with_old_edges(document, graph).callback(progress.callback()));
  return {verdict.failing_pair, verdict.blocked_edge};
}

spanners::Audit<std::size_t> audit_of(const Graph& graph, const IO::Document& document,
                                      const Ground& ground,
                                      const std::function<bool(double)>& go_on)
{
  return spanners::audit<Threads>(graph, document.terminals, IO::requirement_of(document),
                                  ground.obstacles(),
                                  with_old_edges(document, graph).callback(go_on));
}

Findings findings_of(const spanners::Audit<std::size_t>& audit)
{
  Findings findings{audit.failing_pairs, audit.unreachable_pairs, audit.mean_stretch, {}, {},
                    audit.cut_off};
  for (const auto& [ends, route, distance, stretch] : audit.worst_pairs)
    findings.worst_pairs.push_back({ends, route, distance, stretch});
  if (const auto& pair = audit.most_stretched)
    findings.most_stretched = {pair->ends, pair->route, pair->distance, pair->stretch};
  return findings;
}

/// For a list of pairs, and among obstacles, the check looks at every pair anyway. So one audit
/// gives the verdict and all measures of stretch. Without a check, it stops when its patience is
/// over.
void measure_by_audit(const Graph& graph, Result& result, const Ground& ground, bool checks,
                      double patience)
{
  Progress progress(checks ? "checking" : "measuring");
  const auto audit = audit_of(graph, result.document, ground, [&](double share) {
    return progress(share) && (checks || progress.seconds() < patience);
  });
  result.mean_stretch = audit.mean_stretch;
  result.stretch =
      std::min(result.stretch, audit.most_stretched ? audit.most_stretched->stretch : 1);
  result.worst_pair =
      audit.most_stretched ? std::optional(audit.most_stretched->ends) : std::nullopt;
  result.is_stretch_measured = true;
  result.is_checked = checks && audit.failing_pairs == 0 && !audit.blocked_edge;
}

/// For all pairs on open ground, measuring costs about twice what building does, but far more where
/// many pairs all but tie for the worst, as on a lattice. Returns false if two terminals at one
/// place have a route of some length, which slack allows, and which has no stretch.
bool measure_by_sweep(const Graph& graph, Result& result, bool checks, double patience)
{
  const IO::Document& document = result.document;
  Progress progress("measuring");
  const std::function<bool(double)> go_on = [&](double share) {
    return progress(share) && progress.seconds() < patience;
  };
  const auto stretch =
      spanners::stretch<Threads>(graph, document.terminals, with_traits().callback(go_on));
  if (std::isinf(stretch.upper) && document.slack > 0)
    return false;
  result.stretch = std::min(result.stretch, (stretch.lower + stretch.upper) / 2);
  result.worst_pair = stretch.worst_pair;
  result.is_stretch_measured = true;
  // The upper bound is the checker's word, and this difference is exact.
  result.is_checked = checks && stretch.upper < 0x1p53 && stretch.upper - 1 <= document.epsilon;
  return true;
}

/// If that takes too long, the summary gives the proven bound.
void measure_stretch(const Graph& graph, Result& result, const Ground& ground, bool checks)
{
  constexpr std::size_t most_edges = 2'000'000;
  constexpr double least_patience = 3;
  // A measure that ends spares the check.
  const double patience = std::max(least_patience, result.seconds * (checks ? 4 : 1));
  const IO::Document& document = result.document;
  result.stretch = document.slack > 0 ? HUGE_VAL : 1 + document.epsilon;
  try {
    if (document.has_all_pairs() && !document.has_polygons()) {
      if (const std::optional<Findings> findings = audit_if_cheap(document, ground))
        result.mean_stretch = findings->mean_stretch;
      if (document.edges.size() > most_edges || measure_by_sweep(graph, result, checks, patience))
        return;
    }
    measure_by_audit(graph, result, ground, checks, patience);
  } catch (const spanners::Cancelled&) {
    return; // out of patience
  }
}

} // namespace

void weigh(Result& result, const Ground& ground)
{
  IO::Document& document = result.document;
  double added = 0;
  for (std::size_t e = 0; e < document.edges.size(); ++e) {
    result.weight += document.length(e);
    added += document.is_new(e) ? document.length(e) : 0;
  }
  if (!document.is_new_vertex.empty() || !document.is_new_edge.empty())
    result.added_length = added;
  if (!document.has_prices())
    return;
  const Graph graph = graph_of(document);
  spanners::Price sum;
  for (const spanners::Price& price :
       spanners::edge_prices(graph, ground.prices(), with_old_edges(document, graph))) {
    document.edge_prices.push_back(price.total());
    sum += price;
  }
  result.price = sum;
}

void measure(Result& result, const Ground& ground, bool checks)
{
  const Graph graph = graph_of(result.document);
  result.lightness =
      spanners::lightness(graph, result.document.terminals, ground.obstacles(), with_traits());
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
  Progress progress("auditing");
  const auto found = audit_of(graph_of(network), network, ground, progress.callback());
  std::set<std::pair<std::size_t, std::size_t>> steps;
  for (std::size_t i = 1; i < found.worst_route.size(); ++i)
    steps.insert(std::minmax(found.worst_route[i - 1], found.worst_route[i]));
  network.worst_stretch = found.worst_stretch_of;
  for (const auto& [a, b] : network.edges)
    network.is_on_worst_route.push_back(steps.erase(std::minmax(a, b)) > 0);
  network.is_cut_off.assign(network.terminals, false);
  for (const std::size_t u : found.cut_off)
    network.is_cut_off[u] = true;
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
  if (searches * steps > most_steps)
    return std::nullopt;
  Progress progress("auditing");
  return findings_of(audit_of(graph_of(network), network, ground, progress.callback()));
}

Strays strays_of(const IO::Document& network)
{
  Strays strays;
  for (const auto& stray : spanners::stray_terminals(
           graph_of(network), network.terminals, IO::requirement_of(network),
           with_traits().protect_constraints(IO::bridges_and_tunnels(network)))) {
    ++strays.count;
    strays.farthest = std::max(strays.farthest, stray.gap);
  }
  return strays;
}

void find_loads(IO::Document& document)
{
  Progress progress("finding loads");
  document.loads =
      spanners::loads<Threads>(graph_of(document), document.terminals, IO::requirement_of(document),
                               with_traits().callback(progress.callback()));
}

Faults verify(const IO::Document& document, const Ground& ground)
{
  return faults_of(graph_of(document), document, ground);
}

} // namespace demo
