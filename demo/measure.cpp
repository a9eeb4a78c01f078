#include "Progress.h"
#include "Result.h"
#include "geometry.h"

#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/Obstacles_2.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <algorithm>
#include <cmath>
#include <functional>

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
  const std::function<bool(double)> go_on = std::ref(progress);
  const auto is_old = old_edges_of(graph);
  const auto verdict = ground.pass_to([&](const auto&... obstacles) {
    return spanners::verify<Threads>(graph, document.terminals, IO::requirement_of(document),
                                     obstacles...,
                                     with_traits().callback(go_on).edge_is_constrained_map(is_old));
  });
  return {verdict.failing_pair, verdict.blocked_edge};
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
    if (Interruption::was_asked())
      throw;
  }
}

} // namespace

void measure(Result& result, const Ground& ground, bool checks)
{
  const Graph graph = graph_of(result.document);
  result.weight = spanners::weight(graph, with_traits());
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

Faults verify(const IO::Document& document, const Ground& ground)
{
  return faults_of(graph_of(document), document, ground);
}

} // namespace demo
