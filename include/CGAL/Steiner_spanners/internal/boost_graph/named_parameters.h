#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_NAMED_PARAMETERS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_NAMED_PARAMETERS_H

// The named parameters that say where a caller's points are, and a warning for those that a call
// ignores.

#include <CGAL/Steiner_spanners/internal/boost_graph/warnings.h>

#include <CGAL/Named_function_parameters.h>
#include <CGAL/boost/graph/properties.h>
#include <CGAL/property_map.h>

#include <boost/graph/properties.hpp>

#include <iterator>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

template <class Named_parameters, class Name>
inline constexpr bool lacks_parameter = std::is_same_v<
    std::decay_t<decltype(parameters::get_parameter(std::declval<Named_parameters>(), Name()))>,
    internal_np::Param_not_found>;

template <class T, class... Others>
inline constexpr bool is_any_of = (std::is_same_v<T, Others> || ...);

/// Has the compiler warn of each named parameter that is not among `Heeded`.
template <class... Heeded, class T, class Name, class Rest>
void check_parameters(const Named_function_parameters<T, Name, Rest>*)
{
  if constexpr (!is_any_of<Name, internal_np::all_default_t, internal_np::geom_traits_t, Heeded...>)
    warn_of_ignored_parameter<Name>();
  if constexpr (!std::is_same_v<Rest, internal_np::No_property>)
    check_parameters<Heeded...>(static_cast<const Rest*>(nullptr));
}

/// Checks the named parameters of a call on a graph. Those that describe the graph never draw a
/// warning, so that one set of them can go from call to call.
template <class... Heeded, class Named_parameters>
void check_graph_parameters(const Named_parameters& np)
{
  check_parameters<internal_np::vertex_point_t, internal_np::edge_is_constrained_t,
                   internal_np::vertex_is_constrained_t, Heeded...>(&np);
}

template <class Traits, class Named_parameters>
Traits traits_from(const Named_parameters& np)
{
  return parameters::choose_parameter<Traits>(
      parameters::get_parameter(np, internal_np::geom_traits));
}

/// Reads the range in a single pass, through the `point_map` if there is one.
template <class Iterator, class Named_parameters>
auto points_from(Iterator first, Iterator last, const Named_parameters& np)
{
  using Value = typename std::iterator_traits<Iterator>::value_type;
  const auto map = parameters::choose_parameter(
      parameters::get_parameter(np, internal_np::point_map), Identity_property_map<const Value>());
  std::vector<std::decay_t<decltype(get(map, *first))>> points;
  for (; first != last; ++first)
    points.push_back(get(map, *first));
  return points;
}

template <class Graph, class = void>
inline constexpr bool is_mesh = false;

template <class Graph>
inline constexpr bool
    is_mesh<Graph, std::void_t<typename boost::graph_traits<Graph>::halfedge_descriptor>> = true;

template <class Point, class = void>
inline constexpr bool has_kernel = false;

template <class Point>
inline constexpr bool has_kernel<Point, std::void_t<typename Point::R>> = true;

/// Whether a graph keeps its points in CGAL's `vertex_point` property, and not in its bundles.
template <class Graph>
constexpr bool has_vertex_points()
{
  if constexpr (is_mesh<Graph>) {
    return true;
  } else {
    using Properties = typename boost::vertex_property_type<Graph>::type;
    using Found = boost::lookup_one_property<Properties, boost::vertex_point_t>;
    if constexpr (Found::found) {
      using Bundle = typename boost::lookup_one_property<Properties, boost::vertex_bundle_t>::type;
      return !has_kernel<Bundle> && !std::is_same_v<Bundle, typename Found::type>;
    } else {
      return false;
    }
  }
}

template <class Graph, class Named_parameters>
auto vertex_point_map_from(Graph& graph, const Named_parameters& np)
{
  if constexpr (!lacks_parameter<Named_parameters, internal_np::vertex_point_t>)
    return parameters::get_parameter(np, internal_np::vertex_point);
  else if constexpr (has_vertex_points<std::remove_const_t<Graph>>())
    return get(boost::vertex_point, graph);
  else
    return get(boost::vertex_bundle, graph);
}

template <class Point_map>
using Point_of = std::decay_t<typename boost::property_traits<Point_map>::value_type>;

template <class Graph, class Named_parameters>
using Vertex_point_map =
    decltype(vertex_point_map_from(std::declval<Graph&>(), std::declval<Named_parameters>()));

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_NAMED_PARAMETERS_H
