#include "Progress.h"
#include "Result.h"
#include "geometry.h"

#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace demo {

namespace spanners = CGAL::Steiner_spanners;

namespace {

std::optional<std::pair<std::size_t, std::size_t>> failing_pair(const Graph& graph,
                                                                const IO::Document& document)
{
  Progress progress("checking");
  const std::function<bool(double)> go_on = std::ref(progress);
  return spanners::verify<Threads>(graph, document.terminals, IO::requirement_of(document),
                                   with_traits().callback(go_on))
      .failing_pair;
}

/// Measuring costs about twice what building does, but far more where many pairs all but tie for
/// the worst, as on a lattice. The summary then gives the proven bound.
void measure_stretch(const Graph& graph, Result& result, bool checks)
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
    const auto stretch = spanners::stretch<Threads>(
        graph, document.terminals, IO::requirement_of(document), with_traits().callback(go_on));
    result.stretch = std::min(result.stretch, (stretch.lower + stretch.upper) / 2);
    result.worst_pair = stretch.worst_pair;
    result.is_stretch_measured = true;
    // The upper bound is the checker's word, and this difference is exact.
    result.is_checked = checks && stretch.upper < 0x1p53 && stretch.upper - 1 <= document.epsilon;
  } catch (const spanners::Cancelled&) {
    if (Interruption::was_asked())
      throw;
  }
}

} // namespace

void measure(Result& result, bool checks)
{
  Graph graph;
  IO::to_graph(result.document, graph, with_traits());
  result.weight = spanners::weight(graph, with_traits());
  result.lightness = spanners::lightness(graph, result.document.terminals, with_traits());
  measure_stretch(graph, result, checks);
  if (!checks || result.is_checked)
    return;
  if (const auto pair = failing_pair(graph, result.document))
    throw Refuted(
        "the " + result.method + " graph fails its check, for points " +
        std::to_string(pair->first) + " and " + std::to_string(pair->second) +
        ". This is a bug: please report it, with the input and the flags. Nothing was written.");
  result.is_checked = true;
}

std::optional<std::pair<std::size_t, std::size_t>> verify(const IO::Document& document)
{
  Graph graph;
  return failing_pair(IO::to_graph(document, graph, with_traits()), document);
}

} // namespace demo
