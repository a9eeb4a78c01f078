#ifndef CGAL_STEINER_SPANNERS_IO_GRAPH_H
#define CGAL_STEINER_SPANNERS_IO_GRAPH_H

#include <CGAL/Steiner_spanners/IO/Document.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Spanner.h>

#include <stdexcept>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// A document for a Boost graph. `terminals` is a number n, for the first n vertices, or a range of
/// vertices.
///
/// Coordinates that are not doubles are rounded down, and the guarantee does not cover that.
/// `np` may hold `vertex_point_map` and `geom_traits`.
template <class Graph, class Named_parameters = parameters::Default_named_parameters,
          class Terminals = std::size_t>
Document to_document(const Graph& graph, const Terminals& terminals, double epsilon,
                     const Named_parameters& np = parameters::default_values())
{
  namespace core = Steiner_spanners::internal;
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
      document.coordinates.push_back(core::as_double(
          core::approximate(table[v][axis], core::Wide_float::double_precision).value));
  for (const core::Edge& edge : numbers.edges_of(graph))
    document.edges.emplace_back(edge);
  return document;
}

/// \ingroup PkgSteinerSpannersIO
/// The same for a graph that meets a requirement.
/// \throws std::out_of_range if that names a terminal that is not there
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
/// What the edges of `document` promise.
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
/// Adds the vertices and edges of `document` to `graph`. `np` may hold `vertex_point_map` and
/// `geom_traits`.
/// \throws std::invalid_argument if the graph's points have another dimension, or an edge has no
/// end
template <class Graph, class Named_parameters = parameters::Default_named_parameters>
Graph& to_graph(const Document& document, Graph& graph,
                const Named_parameters& np = parameters::default_values())
{
  namespace core = Steiner_spanners::internal;
  const core::Standard_numerics numerics;
  const auto map = core::vertex_point_map_from(graph, np);
  using Point = core::Point_of<std::decay_t<decltype(map)>>;
  for (const auto& [a, b] : document.edges)
    if ((std::max)(a, b) >= document.vertices())
      throw std::invalid_argument("an edge ends at vertex " + std::to_string((std::max)(a, b)) +
                                  ", which the document lacks");
  core::append_spanner(to_points<Point>(document, np),
                       {{}, {document.edges.begin(), document.edges.end()}},
                       core::access_from<Point>(np), graph, map);
  return graph;
}

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_GRAPH_H
