#ifndef CGAL_STEINER_SPANNERS_IO_GRAPH_H
#define CGAL_STEINER_SPANNERS_IO_GRAPH_H

#include <CGAL/Steiner_spanners/IO/Document.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Spanner.h>

#include <stdexcept>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// An edge bundle by which an edge, and each piece of it, remembers which edge of a document it is.
/// `to_graph()` fills it.
struct Edge_origin
{
  /// The position of an edge that was added to the graph later.
  static constexpr std::size_t none = static_cast<std::size_t>(-1);

  std::size_t position = none; ///< in `Document::edges`
};

/// \ingroup PkgSteinerSpannersIO
/// A document for a Boost graph. `terminals` is a number n, for the first n vertices, or a range of
/// vertices.
///
/// Coordinates that are not doubles are rounded down, and the guarantee does not cover that.
/// `np` may hold `vertex_point_map` and `geom_traits`. With an `edge_is_constrained_map`, the
/// document tells the old edges from the new ones, and with a `vertex_is_constrained_map` the
/// vertices too.
template <class Graph, class Named_parameters = parameters::Default_named_parameters,
          class Terminals = std::size_t>
Document to_document(const Graph& graph, const Terminals& terminals, double epsilon,
                     const Named_parameters& np = parameters::default_values())
{
  namespace core = Steiner_spanners::internal;
  core::check_graph_parameters<internal_np::protect_constraints_t>(np);
  const core::Standard_numerics numerics;
  const auto map = core::vertex_point_map_from(graph, np);
  using Point = core::Point_of<std::decay_t<decltype(map)>>;
  const auto access = core::access_from<Point>(np);

  const core::Vertex_numbers<Graph> numbers(graph, terminals);
  const auto points = numbers.template points<Point>(map);
  const auto table = access.coordinates(points);

  Document document;
  document.dimension = points.empty() ? (std::max)(2, access.dimension) : table.dimension();
  document.terminals = numbers.terminals();
  document.epsilon = epsilon;
  for (core::Index v = 0; v < table.size(); ++v)
    for (std::size_t axis = 0; axis < table.dimension(); ++axis)
      document.coordinates.push_back(core::rough_double(table[v][axis]));
  for (const core::Edge& edge : numbers.edges_of(graph))
    document.edges.emplace_back(edge);
  if constexpr (!core::lacks_parameter<Named_parameters, internal_np::edge_is_constrained_t>) {
    const core::Constraints old = core::constraints_from(numbers, graph, np);
    document.is_new_edge = old.edges;
    document.is_new_edge.flip();
    for (core::Index v = 0; v < numbers.size(); ++v)
      document.is_new_vertex.push_back(v >= numbers.terminals() && !old.vertices[v]);
    for (std::size_t e = 0; e < old.edges.size(); ++e)
      if (old.edges[e] &&
          core::lacks_parameter<Named_parameters, internal_np::vertex_is_constrained_t>)
        document.is_new_vertex[document.edges[e].first] =
            document.is_new_vertex[document.edges[e].second] = false;
  }
  return document;
}

/// \ingroup PkgSteinerSpannersIO
/// Returns a document for a graph that meets a requirement, which the document then states.
/// \throws std::out_of_range if the requirement names a terminal that is not there
template <class Graph, class Named_parameters = parameters::Default_named_parameters,
          class Terminals = std::size_t>
Document to_document(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
                     const Named_parameters& np = parameters::default_values())
{
  namespace core = Steiner_spanners::internal;
  const std::vector<core::Index> number =
      core::Vertex_numbers<Graph>(graph, terminals).at_position();
  core::required_for(requirement, number);
  Document document = to_document(graph, terminals, requirement.epsilon(), np);
  document.slack = requirement.slack();
  for (const std::size_t source : requirement.sources())
    document.sources.push_back(number[source]);
  for (const auto& [a, b] : requirement.pairs())
    document.pairs.emplace_back(number[a], number[b]);
  return document;
}

/// \ingroup PkgSteinerSpannersIO
/// Returns the requirement that `document` states.
/// \throws std::invalid_argument unless its epsilon and its slack are valid
inline Requirement requirement_of(const Document& document)
{
  Requirement requirement(document.epsilon);
  requirement.set_slack(document.slack);
  for (const std::size_t source : document.sources)
    requirement.add_source(source);
  for (const auto& [a, b] : document.pairs)
    requirement.add_pair(a, b);
  return requirement;
}

/// \ingroup PkgSteinerSpannersIO
/// The points of all vertices of `document`. `np` may hold `geom_traits`.
/// \throws std::invalid_argument if `Point` has another dimension
template <class Point, class Named_parameters = parameters::Default_named_parameters>
std::vector<Point> to_points(const Document& document,
                             const Named_parameters& np = parameters::default_values())
{
  namespace core = Steiner_spanners::internal;
  const core::Standard_numerics numerics;
  const auto access = core::access_from<Point>(np);
  if (access.dimension != core::any_dimension && access.dimension != document.dimension &&
      document.vertices() > 0)
    core::refuse_argument("the document's dimension", std::to_string(access.dimension),
                          static_cast<double>(document.dimension));
  std::vector<Point> points;
  points.reserve(document.vertices());
  for (std::size_t v = 0; v < document.vertices(); ++v)
    points.push_back(
        access.point(core::Dynamic_point(document.point(v), document.point(v + 1)), 0));
  return points;
}

/// \ingroup PkgSteinerSpannersIO
/// Adds the vertices and edges of `document` to `graph`, in their order.
///
/// `np` may hold `vertex_point_map`, `geom_traits` and `visitor`. An `edge_is_constrained_map` that
/// can be written becomes true for the edges that the document marks as old, and false for the
/// others.
/// \throws std::invalid_argument if the graph's points have another dimension, or an edge ends at a
///         vertex that the document lacks
template <class Graph, class Named_parameters = parameters::Default_named_parameters>
Graph& to_graph(const Document& document, Graph& graph,
                const Named_parameters& np = parameters::default_values())
{
  namespace core = Steiner_spanners::internal;
  const core::Standard_numerics numerics;
  core::check_graph_parameters<internal_np::visitor_t>(np);
  using Point = core::Point_of<core::Vertex_point_map<Graph, Named_parameters>>;
  for (const auto& [a, b] : document.edges)
    if ((std::max)(a, b) >= document.vertices())
      throw std::invalid_argument("an edge ends at vertex " + std::to_string((std::max)(a, b)) +
                                  ", which the document lacks");
  const auto access = core::access_from<Point>(np);
  core::Graph_edit edit(graph, np, access);
  std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> vertices;
  for (const Point& p : to_points<Point>(document, np))
    vertices.push_back(edit.add_vertex_at(p));
  for (std::size_t e = 0; e < document.edges.size(); ++e) {
    const auto edge = edit.add_edge_between(vertices[document.edges[e].first],
                                            vertices[document.edges[e].second]);
    if constexpr (std::is_same_v<typename Graph::edge_bundled, Edge_origin>)
      graph[edge].position = e;
    core::set_constrained<internal_np::edge_is_constrained_t>(np, edge, !document.is_new(e));
  }
  edit.commit();
  return graph;
}

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_GRAPH_H
