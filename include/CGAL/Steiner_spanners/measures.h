#ifndef CGAL_STEINER_SPANNERS_MEASURES_H
#define CGAL_STEINER_SPANNERS_MEASURES_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/calls/execution_from.h>
#include <CGAL/Steiner_spanners/internal/calls/verdict.h>
#include <CGAL/Steiner_spanners/internal/measure/minimum_spanning_tree.h>

#include <limits>
#include <optional>
#include <utility>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersMeasures
/// A readable property map from an edge to its Euclidean length, for Boost's algorithms. It is
/// made by `make_edge_length_map()`, and refers to the graph.
template <class Graph, class Point_map, class Access>
class Edge_length_map
{
public:
  using key_type = typename boost::graph_traits<Graph>::edge_descriptor; ///< an edge
  using value_type = double;                                             ///< its length
  using reference = double;                                              ///< returned by value
  using category = boost::readable_property_map_tag;                     ///< it can only be read

  /// \cond
  Edge_length_map(const Graph& graph, Point_map points, const Access& access)
      : m_graph(&graph), m_points(std::move(points)), m_access(access)
  {}
  /// \endcond

  /// The length of `edge`.
  double operator[](const key_type& edge) const
  {
    const internal::Standard_numerics numerics;
    return m_access.distance(get(m_points, source(edge, *m_graph)),
                             get(m_points, target(edge, *m_graph)));
  }

  /// The length of `edge`.
  friend double get(const Edge_length_map& map, const key_type& edge) { return map[edge]; }

private:
  const Graph* m_graph;
  Point_map m_points;
  Access m_access;
};

/// \cond
namespace internal {

template <class Graph, class Named_parameters>
using Graph_access =
    decltype(access_from<Point_of<Vertex_point_map<const Graph, Named_parameters>>>(
        std::declval<Named_parameters>()));
} // namespace internal
/// \endcond

/// \ingroup PkgSteinerSpannersMeasures
/// The type that `make_edge_length_map()` returns.
template <class Graph, class Named_parameters = parameters::Default_named_parameters>
using Edge_length_map_for =
    Edge_length_map<Graph, internal::Vertex_point_map<const Graph, Named_parameters>,
                    internal::Graph_access<Graph, Named_parameters>>;

/// \ingroup PkgSteinerSpannersMeasures
/// The edge lengths of `graph`. `np` may hold `vertex_point_map` and `geom_traits`.
template <class Graph, class Named_parameters = parameters::Default_named_parameters>
Edge_length_map_for<Graph, Named_parameters>
make_edge_length_map(const Graph& graph, const Named_parameters& np = parameters::default_values())
{
  internal::check_graph_parameters<internal_np::protect_constraints_t>(np);
  using Point = internal::Point_of<internal::Vertex_point_map<const Graph, Named_parameters>>;
  return {graph, internal::vertex_point_map_from(graph, np), internal::access_from<Point>(np)};
}

/// \ingroup PkgSteinerSpannersMeasures
/// The total length of the edges. `np` may hold `vertex_point_map` and `geom_traits`.
template <class Graph, class Named_parameters = parameters::Default_named_parameters>
double weight(const Graph& graph, const Named_parameters& np = parameters::default_values())
{
  const internal::Standard_numerics numerics;
  const auto lengths = make_edge_length_map(graph, np);
  double sum = 0;
  for (const auto edge : boost::make_iterator_range(edges(graph)))
    sum += lengths[edge];
  return sum;
}

/// \ingroup PkgSteinerSpannersMeasures
/// The weight of the Euclidean minimum spanning tree of the points, in any dimension. `np` may hold
/// `point_map` and `geom_traits`.
template <class Point_input_iterator, class Named_parameters = parameters::Default_named_parameters>
double minimum_spanning_tree_weight(Point_input_iterator first, Point_input_iterator last,
                                    const Named_parameters& np = parameters::default_values())
{
  internal::check_parameters<internal_np::point_t>(&np);
  const auto points = internal::points_from(first, last, np);
  const internal::Standard_numerics numerics;
  auto access = internal::access_from<typename decltype(points)::value_type>(np);
  using Access = decltype(access);
  const internal::Distinct_points<typename Access::FT> distinct(access.coordinates(points));
  if (distinct.size() < 2)
    return 0;
  return internal::with_instance<Access::dimension>(
      distinct, internal::measuring_accuracy, [](const auto& instance) {
        return internal::as_double(internal::scaled(internal::minimum_spanning_weight(instance),
                                                    instance.rounding.scale()));
      });
}

/// \ingroup PkgSteinerSpannersMeasures
/// The weight of `graph` over that of its terminals' minimum spanning tree, even where neither
/// fits a double. It is 1 if both are zero.
///
/// \param graph any undirected Boost graph with points
/// \param terminals a number n, for the first n vertices, or a range of vertices
/// \param np may hold `vertex_point_map` and `geom_traits`
template <class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
double lightness(const Graph& graph, const Terminals& terminals,
                 const Named_parameters& np = parameters::default_values())
{
  const internal::Standard_numerics numerics;
  internal::check_graph_parameters<internal_np::protect_constraints_t>(np);
  return internal::lightness_of(internal::given_graph(graph, terminals, 1, np));
}

/// \ingroup PkgSteinerSpannersMeasures
/// The lightness among obstacles, where the edges of the spanning tree are shortest paths.
/// Terminals that no path joins lie in different trees.
template <class Graph, class Terminals, class Kernel,
          class Named_parameters = parameters::Default_named_parameters>
double lightness(const Graph& graph, const Terminals& terminals,
                 const Obstacles_2<Kernel>& obstacles,
                 const Named_parameters& np = parameters::default_values())
{
  const internal::Standard_numerics numerics;
  internal::check_graph_parameters<internal_np::callback_t, internal_np::protect_constraints_t>(np);
  auto given = internal::given_graph(graph, terminals, 1, np);
  given.add_obstacles(obstacles, internal::execution_from<Sequential_tag>(np));
  return internal::lightness_of(given);
}

/// \ingroup PkgSteinerSpannersMeasures
/// The stretch of a graph: the largest ratio, over the required pairs, of route to distance.
template <class Vertex>
struct Stretch
{
  double lower = 1; ///< proven to be at most the stretch of `worst_pair`
  double upper = 1; ///< proven to be at least the stretch of every pair
  std::optional<std::pair<Vertex, Vertex>> worst_pair; ///< empty if there is no pair to measure
};

/// \cond
namespace internal {

template <class Concurrency_tag, class Graph, class Terminals, class Obstacles,
          class Named_parameters>
Stretch<typename boost::graph_traits<Graph>::vertex_descriptor>
stretch_in(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
           const Obstacles& obstacles, const Named_parameters& np)
{
  check_graph_parameters<internal_np::callback_t, internal_np::protect_constraints_t>(np);
  const Standard_numerics numerics;
  const Execution execution = execution_from<Concurrency_tag>(np);
  auto given = given_graph(graph, terminals, requirement, np);
  given.enter_ground(obstacles, given.numbers().at_position(), execution);
  Stretch<typename boost::graph_traits<Graph>::vertex_descriptor> result;
  if (const auto bounds = stretch_of(given, execution))
    result = {bounds->lower, bounds->upper, given.vertices_of(bounds->pair)};
  execution.report(1);
  return result;
}

} // namespace internal
/// \endcond

/// \ingroup PkgSteinerSpannersMeasures
/// Encloses the stretch in an interval, whose width is about 10^-14 times the number of vertices.
/// It takes near-linear time on ordinary input. Terminals without a route give infinity.
///
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \param graph any undirected Boost graph with points
/// \param terminals a number n, for the first n vertices, or a range of vertices
/// \param requirement says which pairs count; its epsilon and its slack do not matter
/// \param np may hold `vertex_point_map`, `geom_traits` and `callback`
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
Stretch<typename boost::graph_traits<Graph>::vertex_descriptor>
stretch(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
        const Named_parameters& np = parameters::default_values())
{
  return internal::stretch_in<Concurrency_tag>(graph, terminals, requirement,
                                               internal::No_obstacles(), np);
}

/// \ingroup PkgSteinerSpannersMeasures
/// Encloses the stretch among obstacles, where distances are geodesic. Old edges that run through
/// an obstacle can make it less than 1.
/// \throws Unreachable_terminals if no path joins a required pair
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals, class Kernel,
          class Named_parameters = parameters::Default_named_parameters>
Stretch<typename boost::graph_traits<Graph>::vertex_descriptor>
stretch(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
        const Obstacles_2<Kernel>& obstacles,
        const Named_parameters& np = parameters::default_values())
{
  return internal::stretch_in<Concurrency_tag>(graph, terminals, requirement, obstacles, np);
}

/// \ingroup PkgSteinerSpannersMeasures
/// Encloses the stretch of all pairs, among obstacles.
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals, class Kernel,
          class Named_parameters = parameters::Default_named_parameters>
Stretch<typename boost::graph_traits<Graph>::vertex_descriptor>
stretch(const Graph& graph, const Terminals& terminals, const Obstacles_2<Kernel>& obstacles,
        const Named_parameters& np = parameters::default_values())
{
  return internal::stretch_in<Concurrency_tag>(graph, terminals, 1, obstacles, np);
}

/// \ingroup PkgSteinerSpannersMeasures
/// Encloses the stretch of all pairs.
template <class Concurrency_tag = Sequential_tag, class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
Stretch<typename boost::graph_traits<Graph>::vertex_descriptor>
stretch(const Graph& graph, const Terminals& terminals,
        const Named_parameters& np = parameters::default_values())
{
  return stretch<Concurrency_tag>(graph, terminals, Requirement(1), np);
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_MEASURES_H
