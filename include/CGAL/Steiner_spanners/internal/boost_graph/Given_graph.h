#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_GIVEN_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_GIVEN_GRAPH_H

#include <CGAL/Steiner_spanners/Requirement.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Vertex_numbers.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/named_parameters.h>
#include <CGAL/Steiner_spanners/internal/kernel/Drawing.h>

#include <CGAL/Kernel_traits.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <utility>

namespace CGAL::Steiner_spanners::internal {

/// The `geom_traits` if there are any, and otherwise the kernel of `Point`.
template <class Point, class Named_parameters>
auto traits_for(const Named_parameters& np)
{
  if constexpr (lacks_parameter<Named_parameters, internal_np::geom_traits_t>)
    return typename Kernel_traits<Point>::Kernel();
  else
    return parameters::get_parameter(np, internal_np::geom_traits);
}

template <class Point, class Named_parameters>
auto access_from(const Named_parameters& np)
{
  return Access_for<decltype(traits_for<Point>(np)), Point>(traits_for<Point>(np));
}

/// A caller's Boost graph, read once.
template <class Graph, class Access>
class Given_graph : public Drawing<Access>
{
  static_assert(boost::is_undirected_graph<Graph>::value, "The graph must be undirected.");

public:
  using Vertex = typename boost::graph_traits<Graph>::vertex_descriptor;

  /// `terminals` is a range of vertices, or the number of first vertices that are the terminals.
  template <class Terminals, class Point_map>
  Given_graph(const Graph& graph, const Terminals& terminals, Point_map map, const Access& access,
              const Requirement& requirement)
      : Given_graph(Vertex_numbers<Graph>(graph, terminals), graph, requirement, access, map)
  {}

  const Vertex_numbers<Graph>& numbers() const { return m_numbers; }

  std::pair<Vertex, Vertex> vertices_of(const Edge& pair) const
  {
    return {m_numbers.in_order()[pair.first], m_numbers.in_order()[pair.second]};
  }

private:
  template <class Point_map>
  Given_graph(Vertex_numbers<Graph>&& numbers, const Graph& graph, const Requirement& requirement,
              const Access& access, Point_map map)
      : Drawing<Access>(numbers.template points<typename Access::Point>(map), numbers.terminals(),
                        numbers.edges_of(graph), access,
                        required_for(requirement, numbers.at_position())),
        m_numbers(std::move(numbers))
  {}

  Vertex_numbers<Graph> m_numbers;
};

template <class Graph, class Terminals, class Named_parameters>
auto given_graph(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
                 const Named_parameters& np)
{
  const auto map = vertex_point_map_from(graph, np);
  const auto access = access_from<Point_of<std::decay_t<decltype(map)>>>(np);
  return Given_graph<Graph, std::decay_t<decltype(access)>>(graph, terminals, map, access,
                                                            requirement);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_GIVEN_GRAPH_H
