#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_SPANNER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_SPANNER_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Graph_edit.h>
#include <CGAL/Steiner_spanners/internal/kernel/Drawing.h>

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
Spanner<typename Access::Point> to_spanner(Plain_graph<P> graph, const Instance<P>& instance,
                                           const Drawing<Access>& input, const Access& access)
{
  Spanner<typename Access::Point> spanner{{}, std::move(graph.edges)};
  spanner.steiner_points.reserve(graph.steiner_points());
  for (Index v = graph.terminals; v < graph.points.size(); ++v)
    spanner.steiner_points.push_back(input.point_for(graph.points[v], instance, access));
  for (Edge& edge : spanner.edges)
    edge = ordered(input.as_given(edge.first), input.as_given(edge.second));
  for (const Edge& tie : input.missing_ties({}))
    spanner.edges.push_back(tie);
  return spanner;
}

/// Hands the first `count` of `vertices` to the `output_iterator`, if there is one.
template <class Vertex, class Named_parameters>
void report_terminals([[maybe_unused]] const std::vector<Vertex>& vertices,
                      [[maybe_unused]] std::size_t count,
                      [[maybe_unused]] const Named_parameters& np)
{
  if constexpr (!lacks_parameter<Named_parameters, internal_np::output_iterator_t>)
    std::copy_n(vertices.begin(), count,
                parameters::get_parameter(np, internal_np::output_iterator));
}

/// Appends the terminals and the spanner. If that throws, `graph` is as it was.
template <class Access, class Graph, class Named_parameters>
void append_spanner(const std::vector<typename Access::Point>& terminals,
                    const Spanner<typename Access::Point>& spanner, const Access& access,
                    Graph& graph, const Named_parameters& np)
{
  Graph_edit edit(graph, np, access);
  std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> vertices;
  vertices.reserve(terminals.size() + spanner.steiner_points.size());
  for (const auto* points : {&terminals, &spanner.steiner_points})
    for (const auto& p : *points)
      vertices.push_back(edit.add_vertex_at(p));
  edit.expect_edges(spanner.edges, vertices);
  for (const auto& [a, b] : spanner.edges)
    edit.add_edge_between(vertices[a], vertices[b]);
  report_terminals(vertices, terminals.size(), np);
  edit.commit();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_SPANNER_H
