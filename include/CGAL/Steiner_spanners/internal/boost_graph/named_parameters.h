#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_NAMED_PARAMETERS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_NAMED_PARAMETERS_H

// The named parameters that say where a caller's points are.

#include <CGAL/Named_function_parameters.h>
#include <CGAL/property_map.h>

#include <boost/graph/properties.hpp>

#include <iterator>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

template <class Named_parameters, class Name>
inline constexpr bool lacks_parameter = std::is_same_v<
    std::decay_t<decltype(parameters::get_parameter(std::declval<Named_parameters>(), Name()))>,
    internal_np::Param_not_found>;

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

template <class Graph, class Named_parameters>
auto vertex_point_map_from(Graph& graph, const Named_parameters& np)
{
  if constexpr (lacks_parameter<Named_parameters, internal_np::vertex_point_t>)
    return get(boost::vertex_bundle, graph);
  else
    return parameters::get_parameter(np, internal_np::vertex_point);
}

template <class Graph, class Named_parameters>
using Vertex_point_map =
    decltype(vertex_point_map_from(std::declval<Graph&>(), std::declval<Named_parameters>()));

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_NAMED_PARAMETERS_H
