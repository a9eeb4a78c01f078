#include "Progress.h"
#include "Result.h"
#include "geometry.h"

#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <algorithm>
#include <functional>

namespace demo {

namespace spanners = CGAL::Steiner_spanners;

void measure(Result& result)
{
  // Measuring the stretch costs about what building does, but far more where many pairs all but
  // tie for the worst, as on a lattice. The summary then gives the proven bound.
  constexpr std::size_t most_edges_measured = 2'000'000;
  constexpr double least_patience = 3;

  const IO::Document& document = result.document;
  Graph graph;
  IO::to_graph(document, graph, with_traits());
  result.weight = spanners::weight(graph, with_traits());
  result.lightness = spanners::lightness(graph, document.terminals, with_traits());
  result.stretch = 1 + document.epsilon;
  if (document.edges.size() > most_edges_measured)
    return;

  Progress progress("measuring");
  const std::function<bool(double)> go_on = [&](double share) {
    return progress(share) && progress.seconds() < std::max(least_patience, result.seconds);
  };
  try {
    const auto stretch =
        spanners::stretch<Threads>(graph, document.terminals, with_traits().callback(go_on));
    result.stretch = std::min(result.stretch, (stretch.lower + stretch.upper) / 2);
    result.worst_pair = stretch.worst_pair;
    result.is_stretch_measured = true;
  } catch (const spanners::Cancelled&) {
    if (Interruption::was_asked())
      throw;
  }
}

std::optional<std::pair<std::size_t, std::size_t>> verify(const IO::Document& document)
{
  Graph graph;
  IO::to_graph(document, graph, with_traits());
  Progress progress("verifying");
  const std::function<bool(double)> go_on = std::ref(progress);
  return spanners::verify<Threads>(graph, document.terminals, document.epsilon,
                                   with_traits().callback(go_on))
      .failing_pair;
}

} // namespace demo
