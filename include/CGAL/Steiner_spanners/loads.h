#ifndef CGAL_STEINER_SPANNERS_LOADS_H
#define CGAL_STEINER_SPANNERS_LOADS_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/calls/execution_from.h>
#include <CGAL/Steiner_spanners/internal/measure/edge_loads.h>

#include <cstddef>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersMeasures
/// For each edge, in the order of `edges(graph)`: its *load*, which is the number of required pairs
/// whose shortest route uses it. From one source, that is the number of terminals that it serves.
///
/// Of several shortest routes, a pair takes one, and a pair without a route takes none. The call
/// takes one search of `graph` from each source, or with all pairs from each terminal.
///
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \param graph any undirected Boost graph with points
/// \param terminals a number n, for the first n vertices, or a range of vertices
/// \param requirement says which pairs count; its epsilon and its slack do not matter
/// \param np may hold `vertex_point_map`, `geom_traits` and `callback`
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
std::vector<std::size_t> loads(const Graph& graph, const Terminals& terminals,
                               const Requirement& requirement,
                               const Named_parameters& np = parameters::default_values())
{
  internal::check_graph_parameters<internal_np::callback_t, internal_np::protect_constraints_t>(np);
  const internal::Standard_numerics numerics;
  const internal::Execution execution = internal::execution_from<Concurrency_tag>(np);
  const auto given = internal::given_graph(graph, terminals, requirement, np);
  std::vector<std::size_t> found =
      internal::with_instance(given, internal::measuring_accuracy, [&](const auto& instance) {
        std::vector<decltype(given.weight(instance))> lengths;
        lengths.reserve(given.edges().size());
        for (const internal::Edge& edge : given.edges())
          lengths.push_back(given.length_of(edge, instance));
        return internal::edge_loads(given.edges(), lengths, given.size(), given.terminals(),
                                    given.required().list, execution);
      });
  execution.report(1);
  return found;
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_LOADS_H
