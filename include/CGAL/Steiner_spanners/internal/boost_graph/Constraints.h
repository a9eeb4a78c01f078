#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_CONSTRAINTS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_CONSTRAINTS_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Vertex_numbers.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/named_parameters.h>
#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>
#include <CGAL/Steiner_spanners/internal/run/arguments.h>

#include <boost/range/iterator_range_core.hpp>

#include <type_traits>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What a caller's `vertex_is_constrained_map` and `edge_is_constrained_map` say. Where a map is
/// left out, nothing is constrained.
struct Constraints
{
  std::vector<bool> vertices;           ///< by number in the drawing
  std::vector<bool> edges;              ///< by position in `edges(graph)`
  std::vector<Protection> protection{}; ///< the same; it counts for constrained edges only
};

template <class Graph, class Named_parameters>
Constraints constraints_from(const Vertex_numbers<Graph>& numbers,
                             [[maybe_unused]] const Graph& graph,
                             [[maybe_unused]] const Named_parameters& np)
{
  using parameters::get_parameter;
  Constraints constraints{std::vector<bool>(numbers.size()),
                          std::vector<bool>(static_cast<std::size_t>(
                              std::distance(edges(graph).first, edges(graph).second)))};
  if constexpr (!lacks_parameter<Named_parameters, internal_np::vertex_is_constrained_t>)
    for (std::size_t v = 0; v < numbers.size(); ++v)
      constraints.vertices[v] =
          get(get_parameter(np, internal_np::vertex_is_constrained), numbers.in_order()[v]);
  if constexpr (!lacks_parameter<Named_parameters, internal_np::edge_is_constrained_t>) {
    std::size_t position = 0;
    for (const auto edge : boost::make_iterator_range(edges(graph)))
      constraints.edges[position++] =
          get(get_parameter(np, internal_np::edge_is_constrained), edge);
  }
  return constraints;
}

/// What `protect_constraints` says: as a flag for all edges, as one for each position, or as a map.
template <class Graph, class Named_parameters>
std::vector<Protection> protection_from(const Graph& graph, const Named_parameters& np,
                                        bool by_default)
{
  const auto asked = parameters::choose_parameter(
      parameters::get_parameter(np, internal_np::protect_constraints), bool{by_default});
  std::vector<Protection> protection;
  const auto add = [&](bool is_named) {
    protection.push_back(is_named ? Protection::grade_separated : Protection::none);
  };
  if constexpr (std::is_convertible_v<decltype(asked), bool>) {
    protection.assign(num_edges(graph), asked ? Protection::whole : Protection::none);
  } else if constexpr (std::is_same_v<decltype(asked), const std::vector<bool>>) {
    if (asked.size() != num_edges(graph))
      refuse_argument("the number of flags in protect_constraints",
                      "that of the graph's edges, " + std::to_string(num_edges(graph)),
                      static_cast<double>(asked.size()));
    std::for_each(asked.begin(), asked.end(), add);
  } else {
    for (const auto edge : boost::make_iterator_range(edges(graph)))
      add(get(asked, edge));
  }
  return protection;
}

/// For a call that only adds to the graph, all that is there is old.
template <class Given, class Graph, class Named_parameters>
Constraints all_as_old(const Given& given, const Graph& graph, const Named_parameters& np)
{
  return {std::vector<bool>(given.size(), true), std::vector<bool>(given.edges().size(), true),
          protection_from(graph, np, false)};
}

/// Does nothing if the map called `Name` is left out, or can only be read.
template <class Name, class Named_parameters, class Key>
void set_constrained([[maybe_unused]] const Named_parameters& np, [[maybe_unused]] const Key& key,
                     [[maybe_unused]] bool value)
{
  if constexpr (!lacks_parameter<Named_parameters, Name>) {
    auto map = parameters::get_parameter(np, Name());
    using Traits = boost::property_traits<decltype(map)>;
    if constexpr (std::is_convertible_v<typename Traits::category,
                                        boost::writable_property_map_tag> &&
                  !std::is_const_v<std::remove_reference_t<typename Traits::reference>>)
      put(map, key, value);
  }
}

/// Calls `change()`, which gives `key` another index, and sees to it that the map called `Name`
/// says the same of `key` afterwards.
template <class Name, class Named_parameters, class Key, class Change>
void keep_constraint([[maybe_unused]] const Named_parameters& np, [[maybe_unused]] const Key& key,
                     const Change& change)
{
  if constexpr (lacks_parameter<Named_parameters, Name>) {
    change();
  } else {
    const bool value = get(parameters::get_parameter(np, Name()), key);
    change();
    set_constrained<Name>(np, key, value);
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_CONSTRAINTS_H
