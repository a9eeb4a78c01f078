#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RIM_SPANNER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RIM_SPANNER_H

#include <CGAL/Steiner_spanners/internal/rim/Point_access.h>
#include <CGAL/Steiner_spanners/internal/rim/embedding.h>

#include <boost/graph/adjacency_list.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A result in the caller's terms. Its vertices are the input points, then the Steiner points.
template <class Point>
struct Spanner
{
  std::vector<Point> steiner_points;
  std::vector<Edge> edges;
};

/// Takes a graph on the distinct points to all input points: a repeat is tied to its first copy.
template <class Access, class P>
Spanner<typename Access::Point> to_spanner(Plain_graph<P> graph, const Rounding<P>& rounding,
                                           const Distinct_points<typename Access::FT>& distinct,
                                           Index input_terminals, const Access& access)
{
  Spanner<typename Access::Point> spanner{{}, std::move(graph.edges)};
  spanner.steiner_points.reserve(graph.steiner_points());
  for (Index v = graph.terminals; v < graph.points.size(); ++v)
    spanner.steiner_points.push_back(access.point(graph.points[v], rounding.scale()));
  for (Edge& edge : spanner.edges) {
    for (Index* end : {&edge.first, &edge.second})
      *end = *end < graph.terminals ? distinct.first_copy(*end)
                                    : *end - graph.terminals + input_terminals;
    edge = ordered(edge.first, edge.second);
  }
  for (Index i = 0; i < input_terminals; ++i)
    if (const Index first = distinct.first_copy(distinct.number_of(i)); first != i)
      spanner.edges.emplace_back(first, i);
  return spanner;
}

template <class Graph, class = void>
inline constexpr bool can_reserve_edges = false;

template <class Graph>
inline constexpr bool can_reserve_edges<
    Graph, std::void_t<decltype(std::declval<Graph&>().out_edge_list({}).reserve(1))>> = true;

/// Spares the vertices of an `adjacency_list` the growing of their edge lists, which takes over a
/// third of the time of filling it.
template <class Graph, class Vertex>
void reserve_edges(const std::vector<Edge>& edges, Graph& graph,
                   const std::vector<Vertex>& vertices)
{
  if constexpr (can_reserve_edges<Graph>) {
    std::vector<Index> degree(vertices.size());
    for (const auto& [a, b] : edges) {
      ++degree[a];
      ++degree[b];
    }
    for (std::size_t v = 0; v < vertices.size(); ++v)
      graph.out_edge_list(vertices[v]).reserve(degree[v]);
  }
}

/// Adds the Steiner points and the edges to a graph that has its terminals in `vertices` already.
template <class Access, class Graph, class Point_map>
void add_spanner(const Spanner<typename Access::Point>& spanner, const Access& access, Graph& graph,
                 Point_map map,
                 std::vector<typename boost::graph_traits<Graph>::vertex_descriptor>& vertices)
{
  static_assert(boost::is_undirected_graph<Graph>::value, "The graph must be undirected.");
  vertices.reserve(vertices.size() + spanner.steiner_points.size());
  for (const auto& p : spanner.steiner_points) {
    vertices.push_back(add_vertex(graph));
    put(map, vertices.back(), p);
  }
  reserve_edges(spanner.edges, graph, vertices);
  for (const auto& [a, b] : spanner.edges) {
    [[maybe_unused]] const auto edge = add_edge(vertices[a], vertices[b], graph).first;
    if constexpr (boost::lookup_one_property<typename Graph::edge_property_type,
                                             boost::edge_weight_t>::found) {
      using Weight = typename boost::property_traits<
          typename boost::property_map<Graph, boost::edge_weight_t>::type>::value_type;
      put(boost::edge_weight, graph, edge,
          static_cast<Weight>(access.distance(get(map, vertices[a]), get(map, vertices[b]))));
    }
  }
}

/// Appends the terminals and the spanner. If that throws, `graph` is as it was.
template <class Access, class Graph, class Point_map>
void append_spanner(const std::vector<typename Access::Point>& terminals,
                    const Spanner<typename Access::Point>& spanner, const Access& access,
                    Graph& graph, Point_map map)
{
  const bool was_empty = num_vertices(graph) == 0;
  std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> vertices;
  vertices.reserve(terminals.size() + spanner.steiner_points.size());
  try {
    for (const auto& p : terminals) {
      vertices.push_back(add_vertex(graph));
      put(map, vertices.back(), p);
    }
    add_spanner(spanner, access, graph, map, vertices);
  } catch (...) {
    if (was_empty) {
      graph.clear(); // removing vertices one by one takes quadratic time
      throw;
    }
    for (const auto v : vertices)
      clear_vertex(v, graph);
    for (auto v = vertices.rbegin(); v != vertices.rend(); ++v)
      remove_vertex(*v, graph);
    throw;
  }
}

/// Replaces all but the first `terminals` vertices with the spanner. If that throws, `graph` is as
/// it was.
template <class Access, class Graph, class Point_map>
void replace_spanner(std::size_t terminals, const Spanner<typename Access::Point>& spanner,
                     const Access& access, Graph& graph, Point_map map)
{
  std::vector<typename Access::Point> points;
  for (auto v = vertices(graph).first; points.size() < terminals; ++v)
    points.push_back(get(map, *v));
  const Graph before = graph;
  try {
    graph.clear(); // removing vertices one by one takes quadratic time
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> kept;
    for (auto v = vertices(before).first; kept.size() < terminals; ++v) {
      kept.push_back(add_vertex(get(boost::vertex_all, before, *v), graph));
      put(map, kept.back(), points[kept.size() - 1]);
    }
    add_spanner(spanner, access, graph, map, kept);
  } catch (...) {
    graph = before;
    throw;
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RIM_SPANNER_H
