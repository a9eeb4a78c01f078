#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_REDRAWING_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_REDRAWING_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Constraints.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Graph_edit.h>

#include <algorithm>
#include <map>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What a drawing is to become. Its new vertices are numbered after its old ones.
template <class Point>
struct Redrawing
{

  std::vector<Point> new_points;
  /// All edges, those that stay too. A new one has the origin `no_index`.
  std::vector<Piece> lines;
  std::vector<Index> leaving;        ///< old vertices, sorted
  std::map<Index, Index> moved_from; ///< new vertices that take the properties of an old one
  /// Whether junctions have moved, by a rounding, since the core proved the graph.
  bool has_moved_junctions = false;
};

/// Changes `graph`, which `given` was read from. If that throws, `graph` is as it was.
///
/// The maps of constraints in `np` are told of what it adds: pieces and moved vertices are as
/// `constraints` says of their origins, and all else is free.
template <class Graph, class Access, class Named_parameters>
void redraw(const Given_graph<Graph, Access>& given,
            const Redrawing<typename Access::Point>& redrawing, const Constraints& constraints,
            const Access& access, Graph& graph, const Named_parameters& np)
{
  using Edit = Graph_edit<Graph, Named_parameters, Access>;
  const auto is_as_it_was = [&](const auto& line) {
    return line.origin != no_index &&
           ordered(line.ends.first, line.ends.second) ==
               ordered(given.edges()[line.origin].first, given.edges()[line.origin].second);
  };
  enum class Fate : char
  {
    goes,
    is_inherited,
    stays
  };
  std::vector<Fate> fate(given.edges().size(), Fate::goes);
  for (const auto& line : redrawing.lines)
    if (line.origin != no_index)
      fate[line.origin] = is_as_it_was(line) ? Fate::stays : Fate::is_inherited;

  Edit edit(graph, np, access);
  std::map<Index, typename Edit::Edge_properties> inherited;
  Index position = 0;
  for (const auto edge : boost::make_iterator_range(edges(graph))) {
    if (fate[position] == Fate::is_inherited)
      inherited.emplace_hint(inherited.end(), position, get(boost::edge_all, graph, edge));
    if (fate[position] != Fate::stays)
      edit.give_up_edge(position);
    ++position;
  }

  std::vector<typename Edit::Vertex> vertices = given.numbers().in_order();
  std::map<Index, typename Edit::Vertex_properties> kept_properties;
  for (const auto& [moved, old] : redrawing.moved_from)
    kept_properties.emplace(moved, get(boost::vertex_all, graph, vertices[old]));
  for (auto v = redrawing.leaving.rbegin(); v != redrawing.leaving.rend(); ++v)
    edit.give_up_vertex(vertices[*v]);
  for (const auto& p : redrawing.new_points) {
    const auto properties = kept_properties.find(count_of(vertices));
    vertices.push_back(
        edit.add_vertex_at(p, properties == kept_properties.end() ? nullptr : &properties->second));
    set_constrained<internal_np::vertex_is_constrained_t>(
        np, vertices.back(),
        properties != kept_properties.end() &&
            constraints.vertices[redrawing.moved_from.at(properties->first)]);
  }
  for (const auto& line : redrawing.lines) {
    if (is_as_it_was(line))
      continue;
    const auto [a, b] = line.ends;
    const bool is_new = line.origin == no_index;
    const auto edge =
        is_new ? edit.add_edge_between(vertices[a], vertices[b])
               : edit.add_edge_between(vertices[a], vertices[b], inherited.at(line.origin));
    set_constrained<internal_np::edge_is_constrained_t>(np, edge,
                                                        !is_new && constraints.edges[line.origin]);
  }
  edit.commit();
}

/// Where vertices are numbers, only the last can go. So the last Steiner points move to the
/// numbers of those that leave, if there are too few new vertices to take them.
template <class Graph, class Access, class Point_map>
void close_gaps([[maybe_unused]] const Given_graph<Graph, Access>& given,
                [[maybe_unused]] Point_map map,
                [[maybe_unused]] Redrawing<typename Access::Point>& redrawing)
{
  if constexpr (std::is_integral_v<typename Given_graph<Graph, Access>::Vertex>) {
    const std::size_t remaining =
        given.size() + redrawing.new_points.size() - redrawing.leaving.size();
    std::vector<Index> number = first_numbers(given.size());
    std::vector<Index> moving;
    for (Index v = given.terminals(); v < given.size(); ++v) {
      const auto vertex = given.numbers().in_order()[v];
      if (vertex < remaining ||
          std::binary_search(redrawing.leaving.begin(), redrawing.leaving.end(), v))
        continue;
      number[v] = given.size() + count_of(redrawing.new_points);
      redrawing.new_points.push_back(get(map, vertex));
      redrawing.moved_from.emplace(number[v], v);
      moving.push_back(v);
    }
    redrawing.leaving.insert(redrawing.leaving.end(), moving.begin(), moving.end());
    std::sort(redrawing.leaving.begin(), redrawing.leaving.end());
    for (auto& line : redrawing.lines)
      for (Index* end : {&line.ends.first, &line.ends.second})
        *end = *end < number.size() ? number[*end] : *end;
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_REDRAWING_H
