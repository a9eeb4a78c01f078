#ifndef CGAL_STEINER_SPANNERS_SNAP_H
#define CGAL_STEINER_SPANNERS_SNAP_H

#include <CGAL/Steiner_spanners/internal/calls/Operation.h>
#include <CGAL/Steiner_spanners/internal/calls/extension.h>
#include <CGAL/Steiner_spanners/internal/extend/Snapper.h>

#include <cstddef>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \cond
namespace internal {

template <class Concurrency_tag, class Graph, class Terminals, class Obstacles,
          class Named_parameters>
std::size_t snap_to_lines(Graph& graph, const Terminals& terminals, const Requirement& requirement,
                          double reach, const Obstacles& obstacles, const Named_parameters& np)
{
  check_graph_parameters<internal_np::callback_t, internal_np::visitor_t,
                         internal_np::protect_constraints_t>(np);
  checked_length("the reach of a link", reach);
  using Traits = decltype(traits_for<Point_of<Vertex_point_map<Graph, Named_parameters>>>(np));
  const Operation<Traits, Concurrency_tag, Graph, Named_parameters> call(
      graph, terminals, requirement, obstacles, np);
  const auto& given = call.given;
  const Constraints all = all_as_old(given, graph, np);
  std::size_t count = 0;
  const auto link = [&](const auto& instance) {
    const Core_layout layout(given, all, instance);
    const auto [linked, links] = snap_network(instance, layout.input(), given.drawn().terminals,
                                              given.drawn_required().list, reach, call.execution);
    count = links;
    return std::optional(layout.result(linked, call.access));
  };
  if (given.size() > 0)
    call.finish_extension(
        with_exact_junctions(given, all.edges, false, call.access, call.execution, link).value(),
        all);
  return count;
}

} // namespace internal
/// \endcond

/// \ingroup PkgSteinerSpannersConstructions
/// Closes the small gaps of a network that was drawn from a map, and returns how many it closed.
///
/// Each terminal that is in a required pair and has no edge gets a *link*: a new edge to the
/// nearest old one within `reach`, which is split there. Each loose end of a line gets one too, if
/// the shortest route of a required pair then takes it. A loose end passes over the lines to which
/// it already has a route of at most three times the gap. Finding out which links are taken costs a
/// search of the graph from each source, or with all pairs from each terminal.
///
/// The graph changes as it does in `Extend_steiner_spanner`.
///
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \param graph an undirected `boost::adjacency_list`
/// \param terminals a number n, for the first n vertices, or a range of vertices
/// \param requirement says which pairs count
/// \param reach the length of the longest link
/// \param np may hold the named parameters of `Extend_steiner_spanner`
/// \throws std::invalid_argument if `reach` is negative or not finite
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
std::size_t snap(Graph& graph, const Terminals& terminals, const Requirement& requirement,
                 double reach, const Named_parameters& np = parameters::default_values())
{
  return internal::snap_to_lines<Concurrency_tag>(graph, terminals, requirement, reach,
                                                  internal::No_obstacles(), np);
}

/// \ingroup PkgSteinerSpannersConstructions
/// Snaps among obstacles. No link enters an obstacle, and the link of a terminal may lead round
/// them.
/// \throws Unreachable_terminals if no path joins a required pair
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals, class Kernel,
          class Named_parameters = parameters::Default_named_parameters>
std::size_t snap(Graph& graph, const Terminals& terminals, const Requirement& requirement,
                 double reach, const Obstacles_2<Kernel>& obstacles,
                 const Named_parameters& np = parameters::default_values())
{
  return internal::snap_to_lines<Concurrency_tag>(graph, terminals, requirement, reach, obstacles,
                                                  np);
}

/// \ingroup PkgSteinerSpannersMeasures
/// A terminal that is in a required pair, and has no edge.
template <class Vertex>
struct Stray_terminal
{
  Vertex vertex; ///< the terminal
  double gap;    ///< how far it is from the nearest place where a link may end, or infinity
};

/// \ingroup PkgSteinerSpannersMeasures
/// Returns the terminals that `snap()` would try to link. The arguments are those of `snap()`.
template <class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
std::vector<Stray_terminal<typename boost::graph_traits<Graph>::vertex_descriptor>>
stray_terminals(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
                const Named_parameters& np = parameters::default_values())
{
  internal::check_graph_parameters<internal_np::protect_constraints_t>(np);
  const internal::Standard_numerics numerics;
  const auto given = internal::given_graph(graph, terminals, requirement, np);
  const internal::Constraints all = internal::all_as_old(given, graph, np);
  std::vector<Stray_terminal<typename boost::graph_traits<Graph>::vertex_descriptor>> strays;
  if (given.size() > 0)
    internal::with_instance(given, internal::measuring_accuracy, [&](const auto& instance) {
      for (const auto& [u, gap] :
           gaps_of_strays(instance, internal::Core_layout(given, all, instance).input(),
                          given.drawn().terminals, given.drawn_required().list))
        strays.push_back({given.numbers().in_order()[given.as_given(u)],
                          internal::as_double(internal::scaled(gap, instance.rounding.scale()))});
    });
  return strays;
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_SNAP_H
