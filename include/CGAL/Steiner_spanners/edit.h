#ifndef CGAL_STEINER_SPANNERS_EDIT_H
#define CGAL_STEINER_SPANNERS_EDIT_H

#include <CGAL/Steiner_spanners/Steiner_graph.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Spanner.h>

#include <set>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersConstructions
/// A `visitor` that writes the length of each edge that a call adds into a property map. Such an
/// edge is new, or a piece of an old one.
///
///     CGAL::parameters::visitor(Length_keeper(get(&Road::length, graph)))
template <class Length_map>
class Length_keeper
{
public:
  /// `lengths` is a writable property map from edges to `double`.
  explicit Length_keeper(Length_map lengths) : m_lengths(lengths) {}

  /// Stores the length. This is the only member that a `visitor` needs.
  template <class Edge>
  void after_edge_added(const Edge& edge, double length) const
  {
    put(m_lengths, edge, length);
  }

private:
  Length_map m_lengths;
};

/// \ingroup PkgSteinerSpannersConstructions
/// Removes each vertex that has no edge and is no terminal, and returns the terminals.
///
/// Where vertices are numbers, the others keep their order but get new numbers, and all descriptors
/// become invalid. Their properties and the values of the `vertex_point_map` move with them.
///
/// \param graph an undirected `boost::adjacency_list`
/// \param terminals a number n, for the first n vertices, or a range of vertices
/// \param np may hold `vertex_point_map`, `geom_traits` and `vertex_is_constrained_map`. A
///        constrained vertex stays too.
template <class Graph, class Terminals,
          class Named_parameters = parameters::Default_named_parameters>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor>
remove_isolated_vertices(Graph& graph, const Terminals& terminals,
                         const Named_parameters& np = parameters::default_values())
{
  using Vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
  internal::check_graph_parameters(np);
  const internal::Standard_numerics numerics;
  const auto given = internal::given_graph(graph, terminals, 1, np);
  const std::vector<bool> is_constrained =
      internal::constraints_from(given.numbers(), graph, np).vertices;
  const auto stays = [&](Vertex v) {
    const internal::Index number = given.numbers()[v];
    return number < given.terminals() || is_constrained[number] || out_degree(v, graph) > 0;
  };
  std::vector<Vertex> named;
  for (const internal::Index u : given.numbers().at_position())
    named.push_back(given.numbers().in_order()[u]);

  const auto map = internal::vertex_point_map_from(graph, np);
  using Point = internal::Point_of<std::decay_t<decltype(map)>>;
  if constexpr (std::is_integral_v<Vertex>) {
    Graph compact(0, get_property(graph, boost::graph_all));
    std::vector<Vertex> number(num_vertices(graph));
    std::vector<std::pair<Point, bool>> moving;
    for (Vertex v = 0; v < number.size(); ++v) {
      if (stays(v)) {
        number[v] = add_vertex(get(boost::vertex_all, graph, v), compact);
        moving.emplace_back(get(map, v), is_constrained[given.numbers()[v]]);
      }
    }
    for (const auto edge : boost::make_iterator_range(edges(graph)))
      add_edge(number[source(edge, graph)], number[target(edge, graph)],
               get(boost::edge_all, graph, edge), compact);
    graph = compact;
    for (Vertex v = 0; v < moving.size(); ++v) {
      put(map, v, moving[v].first);
      internal::set_constrained<internal_np::vertex_is_constrained_t>(np, v, moving[v].second);
    }
    for (Vertex& terminal : named)
      terminal = number[terminal];
  } else {
    const auto access = internal::access_from<Point>(np);
    internal::Graph_edit edit(graph, np, access);
    for (const Vertex v : given.numbers().in_order())
      if (!stays(v))
        edit.give_up_vertex(v);
    edit.commit();
  }
  return named;
}

/// \ingroup PkgSteinerSpannersPlaneStages
/// Merges what a stage has built into a Boost graph, so that the measures and the operations can
/// take it.
///
/// A point at which `graph` has a vertex gets that vertex. Each other input point gets a new
/// vertex, in order, so the first call on an empty graph puts the terminals first. Steiner points
/// at one place become one vertex. No loop and no parallel edge is added. Each call reads the whole
/// graph.
///
/// \param points the range that the stage was given
/// \param built the result of the stage; if that is only a list of edges, pass `{{}, edges}`
/// \param graph an undirected `boost::adjacency_list`
/// \param np may hold `vertex_point_map`, `geom_traits`, `visitor`, and an `output_iterator` that
///        gets the vertex of each of `points`
/// \throws std::out_of_range if an edge names a vertex that is not there
template <class Point_range, class Graph,
          class Named_parameters = parameters::Default_named_parameters>
Graph& merge_steiner_graph(const Point_range& points,
                           const Steiner_graph<Point_in<Point_range>>& built, Graph& graph,
                           const Named_parameters& np = parameters::default_values())
{
  using internal::Index;
  internal::check_graph_parameters<internal_np::visitor_t, internal_np::output_iterator_t>(np);
  const internal::Standard_numerics numerics;
  const auto access = internal::access_from<Point_in<Point_range>>(np);
  using Vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
  const internal::Vertex_numbers<Graph> numbers(graph, std::vector<Vertex>());
  auto all =
      numbers.template points<Point_in<Point_range>>(internal::vertex_point_map_from(graph, np));
  all.insert(all.end(), std::begin(points), std::end(points));
  const std::size_t first_steiner_point = all.size();
  all.insert(all.end(), built.steiner_points.begin(), built.steiner_points.end());
  const internal::Distinct_points distinct(access.coordinates(all));

  internal::Graph_edit edit(graph, np, access);
  std::vector<Vertex> vertices = numbers.in_order();
  std::vector<Index> number; // by vertex of `built`: its position in `vertices`
  std::vector<Vertex> named;
  for (Index i = numbers.size(); i < all.size(); ++i) {
    const Index first = distinct.first_copy(distinct.number_of(i));
    number.push_back(first < numbers.size() || i >= first_steiner_point ? first : i);
    vertices.push_back(number.back() == i ? edit.add_vertex_at(all[i]) : Vertex(vertices[first]));
    named.push_back(vertices.back());
  }
  std::set<internal::Edge> known;
  for (const auto& [a, b] : numbers.edges_of(graph))
    known.insert(internal::ordered(a, b));
  for (const auto& [a, b] : built.edges) {
    if ((std::max)(a, b) >= number.size())
      throw std::out_of_range("an edge ends at vertex " + std::to_string((std::max)(a, b)) +
                              ", but there are only " + std::to_string(number.size()));
    if (number[a] != number[b] && known.insert(internal::ordered(number[a], number[b])).second)
      edit.add_edge_between(named[a], named[b]);
  }
  internal::report_terminals(named, first_steiner_point - numbers.size(), np);
  edit.commit();
  return graph;
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_EDIT_H
