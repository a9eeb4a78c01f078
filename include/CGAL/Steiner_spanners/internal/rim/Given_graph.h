#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RIM_GIVEN_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RIM_GIVEN_GRAPH_H

#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/rim/Point_access.h>
#include <CGAL/Steiner_spanners/internal/rim/Vertex_numbers.h>
#include <CGAL/Steiner_spanners/internal/rim/embedding.h>
#include <CGAL/Steiner_spanners/internal/rim/parameters.h>

#include <CGAL/Kernel_traits.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The access for `Point`, through the `geom_traits` if there are any, and otherwise its kernel.
template <class Point, class Named_parameters>
auto access_from(const Named_parameters& np)
{
  if constexpr (lacks_parameter<Named_parameters, internal_np::geom_traits_t>) {
    using Kernel = typename Kernel_traits<Point>::Kernel;
    return Access_for<Kernel, Point>(Kernel());
  } else {
    const auto traits = parameters::get_parameter(np, internal_np::geom_traits);
    return Access_for<std::decay_t<decltype(traits)>, Point>(traits);
  }
}

template <class Point_map>
using Point_of = std::decay_t<typename boost::property_traits<Point_map>::value_type>;

/// A caller's Boost graph, read once. Its vertices are numbered with the terminals first.
template <class Graph, class Access>
class Given_graph
{
public:
  using Vertex = typename boost::graph_traits<Graph>::vertex_descriptor;

  /// `terminals` is a range of vertices, or the number of first vertices that are the terminals.
  template <class Terminals, class Point_map>
  Given_graph(const Graph& graph, const Terminals& terminals, Point_map map, const Access& access)
      : m_numbers(graph, terminals), m_points(read_points(map, access))
  {
    static_assert(boost::is_undirected_graph<Graph>::value, "The graph must be undirected.");
    for (const auto e : boost::make_iterator_range(edges(graph)))
      m_edges.emplace_back(m_numbers[source(e, graph)], m_numbers[target(e, graph)]);
    draw();
  }

  const Distinct_points<typename Access::FT>& points() const { return m_points; }
  const Vertex_numbers<Graph>& numbers() const { return m_numbers; }
  Index terminals() const { return m_numbers.terminals(); }

  /// The graph with only the first copy of each terminal as a terminal.
  const Drawn_graph& drawn() const { return m_drawn; }

  std::pair<Vertex, Vertex> vertices_of(const Edge& pair) const
  {
    return {m_numbers.in_order()[pair.first], m_numbers.in_order()[pair.second]};
  }

  /// A pair of the drawn graph's terminals, in this graph's numbers.
  Edge first_copies(const Edge& pair) const
  {
    return {m_points.first_copy(pair.first), m_points.first_copy(pair.second)};
  }

  /// Two terminals with no route at all, or two copies of a point with no route of length zero.
  std::optional<Edge> pair_without_route() const
  {
    Components all(m_numbers.size());
    Components at_one_point(m_numbers.size());
    for (const Edge& edge : m_edges) {
      all.join(edge);
      if (m_points.number_of(edge.first) == m_points.number_of(edge.second))
        at_one_point.join(edge);
    }
    for (Index u = 0; u < terminals(); ++u) {
      if (const Index first = m_points.first_copy(m_points.number_of(u));
          at_one_point.of(u) != at_one_point.of(first))
        return Edge(first, u);
      if (all.of(u) != all.of(0))
        return Edge(0, u);
    }
    return std::nullopt;
  }

  /// Parallel edges count each.
  template <class P>
  Number<P> weight(const Instance<P>& instance) const
  {
    Number<P> sum = 0;
    for (const auto& [a, b] : m_edges)
      sum += root(instance.squared_distance({m_points.number_of(a), m_points.number_of(b)}));
    return sum;
  }

private:
  template <class Point_map>
  Coordinates<typename Access::FT> read_points(Point_map map, const Access& access) const
  {
    std::vector<typename Access::Point> points;
    points.reserve(m_numbers.size());
    for (const Vertex v : m_numbers.in_order())
      points.push_back(get(map, v));
    return access.coordinates(points);
  }

  /// A repeated terminal is merged into its first copy.
  void draw()
  {
    std::vector<Index> number;
    for (Index v = 0; v < m_numbers.size(); ++v) {
      const Index point = m_points.number_of(v);
      const bool is_repeat = v < terminals() && point < m_drawn.point.size();
      number.push_back(is_repeat ? point : count_of(m_drawn.point));
      if (!is_repeat)
        m_drawn.point.push_back(point);
      if (v < terminals())
        m_drawn.terminals = count_of(m_drawn.point);
    }
    for (const auto& [a, b] : m_edges)
      m_drawn.edges.emplace_back(number[a], number[b]);
    drop_loops_and_parallels(m_drawn.edges, m_drawn.point.size());
  }

  Vertex_numbers<Graph> m_numbers;
  Distinct_points<typename Access::FT> m_points;
  std::vector<Edge> m_edges;
  Drawn_graph m_drawn;
};

template <class Graph, class Terminals, class Named_parameters>
auto given_graph(const Graph& graph, const Terminals& terminals, const Named_parameters& np)
{
  const auto map = vertex_point_map_from(graph, np);
  const auto access = access_from<Point_of<std::decay_t<decltype(map)>>>(np);
  return Given_graph<Graph, std::decay_t<decltype(access)>>(graph, terminals, map, access);
}

/// Returns `job(instance)` for the points of all vertices.
template <class Graph, class Access, class Job>
auto with_instance(const Given_graph<Graph, Access>& graph, const Accuracy& accuracy,
                   const Job& job)
{
  return with_instance<Access::dimension>(graph.points(), accuracy, job);
}

/// Measures want inexact coordinates to cost them less than 2^-26.
inline constexpr Accuracy measuring_accuracy{0x1p-6, false};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RIM_GIVEN_GRAPH_H
