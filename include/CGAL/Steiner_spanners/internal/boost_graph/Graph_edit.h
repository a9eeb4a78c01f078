#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_GRAPH_EDIT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_GRAPH_EDIT_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Constraints.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Interior_indices.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <map>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A change to a caller's `adjacency_list` that happens whole or not at all.
///
/// Whatever can fail only adds to the graph, and is undone unless `commit()` follows. What is given
/// up goes last. So the vertices and edges that stay keep their descriptors either way.
template <class Graph, class Named_parameters, class Access>
class Graph_edit
{
  static_assert(boost::is_undirected_graph<Graph>::value, "The graph must be undirected.");

public:
  using Vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
  using Graph_edge = typename boost::graph_traits<Graph>::edge_descriptor;
  using Edge_properties = typename Graph::edge_property_type;
  using Vertex_properties = typename Graph::vertex_property_type;
  using Point = typename Access::Point;

  /// `np` says where the points are, and may hold a `visitor` and the maps of constraints.
  Graph_edit(Graph& graph, const Named_parameters& np, const Access& access)
      : m_graph(graph), m_np(np), m_map(vertex_point_map_from(graph, np)), m_access(access),
        m_is_given_up(num_edges(graph), false), m_vertex_indices(graph, vertices(graph)),
        m_edge_indices(graph, edges(graph))
  {}

  Graph_edit(const Graph_edit&) = delete;
  Graph_edit& operator=(const Graph_edit&) = delete;

  ~Graph_edit()
  {
    try {
      if (!m_is_committed)
        undo();
    } catch (...) {
      // Only the caller's own maps and properties can throw here, and the first error says more.
    }
  }

  /// The edge at this position of `edges(graph)` is to go.
  void give_up_edge(std::size_t position) { m_is_given_up[position] = true; }

  /// It is to go, with all its edges given up, unless a new vertex takes its place. The last vertex
  /// of the graph is to be named first.
  void give_up_vertex(Vertex v) { m_spare.push_back(v); }

  Vertex add_vertex_at(const Point& p, const Vertex_properties* properties = nullptr)
  {
    const bool reuses = !m_spare.empty();
    if (reuses) {
      const Vertex v = m_spare.back();
      m_reused.push_back({v, get(m_map, v), get(boost::vertex_all, m_graph, v)});
      m_spare.pop_back();
      put(boost::vertex_all, m_graph, v, Vertex_properties());
    } else {
      if (m_added.size() == m_added.capacity())
        m_added.reserve(2 * m_added.size() + 1);
      m_added.push_back(add_vertex(m_graph));
    }
    const Vertex v = reuses ? m_reused.back().vertex : m_added.back();
    if (properties != nullptr)
      put(boost::vertex_all, m_graph, v, *properties);
    m_vertex_indices.number(m_graph, v);
    put(m_map, v, p);
    return v;
  }

  /// Spares edge lists their growing, which takes over a third of the time of filling a graph.
  void expect_edges([[maybe_unused]] const std::vector<Edge>& edges,
                    [[maybe_unused]] const std::vector<Vertex>& vertices)
  {
    if constexpr (std::is_same_v<typename Graph::out_edge_list_selector, boost::vecS>) {
      std::vector<Index> degree(vertices.size());
      for (const auto& [a, b] : edges) {
        ++degree[a];
        ++degree[b];
      }
      for (std::size_t v = 0; v < vertices.size(); ++v)
        m_graph.out_edge_list(vertices[v]).reserve(out_degree(vertices[v], m_graph) + degree[v]);
    }
  }

  /// An `edge_weight` among the properties becomes the length.
  Graph_edge add_edge_between(Vertex a, Vertex b, Edge_properties properties = {})
  {
    if constexpr (stores<Edge_properties, boost::edge_weight_t>) {
      auto& weight = boost::get_property_value(properties, boost::edge_weight);
      using Weight = std::decay_t<decltype(weight)>;
      if constexpr (std::is_integral_v<Weight>)
        warn_of_integer_weight<Weight>();
      weight = static_cast<Weight>(length_between(a, b));
    }
    const auto [edge, is_new] = add_edge(a, b, properties, m_graph);
    if (is_new) {
      m_edge_indices.number(m_graph, edge);
      tell_visitor(edge);
    } else { // the graph takes no parallel edges, so the old one has to serve
      if constexpr (stores<Edge_properties, boost::edge_index_t>)
        boost::get_property_value(properties, boost::edge_index) =
            get(boost::edge_index, m_graph, edge);
      m_revived.emplace(ends_of(edge), std::move(properties));
    }
    return edge;
  }

  void commit()
  {
    m_is_committed = true;
    if (std::find(m_is_given_up.begin(), m_is_given_up.end(), true) != m_is_given_up.end())
      remove_edges([this](std::size_t position, const Graph_edge& edge) {
        if (position >= m_is_given_up.size() || !m_is_given_up[position])
          return false;
        const auto revived = m_revived.find(ends_of(edge));
        if (revived == m_revived.end())
          return true;
        get(boost::edge_all, m_graph)[edge] = std::move(revived->second);
        tell_visitor(edge);
        return false;
      });
    remove_vertices(m_spare);
    m_vertex_indices.close_gaps(
        m_graph, vertices(m_graph), [this](const Vertex& v, const auto& change) {
          keep_constraint<internal_np::vertex_is_constrained_t>(m_np, v, change);
        });
    m_edge_indices.close_gaps(
        m_graph, edges(m_graph), [this](const Graph_edge& edge, const auto& change) {
          keep_constraint<internal_np::edge_is_constrained_t>(m_np, edge, change);
        });
  }

private:
  template <class Properties, class Tag>
  static constexpr bool stores = boost::lookup_one_property<Properties, Tag>::found;

  double length_between(Vertex a, Vertex b) const
  {
    return m_access.distance(get(m_map, a), get(m_map, b));
  }

  void tell_visitor([[maybe_unused]] const Graph_edge& edge) const
  {
    if constexpr (!lacks_parameter<Named_parameters, internal_np::visitor_t>)
      parameters::get_parameter(m_np, internal_np::visitor)
          .after_edge_added(edge, length_between(source(edge, m_graph), target(edge, m_graph)));
  }
  struct Reused
  {
    Vertex vertex;
    Point point;
    Vertex_properties properties;
  };

  std::pair<Vertex, Vertex> ends_of(const Graph_edge& edge) const
  {
    return std::minmax({source(edge, m_graph), target(edge, m_graph)}, std::less<>());
  }

  void undo()
  {
    remove_edges([this](std::size_t position, const Graph_edge&) {
      return position >= m_is_given_up.size();
    });
    std::reverse(m_added.begin(), m_added.end());
    remove_vertices(m_added);
    for (const Reused& old : m_reused)
      put(boost::vertex_all, m_graph, old.vertex, old.properties);
    for (const Reused& old : m_reused)
      put(m_map, old.vertex, old.point);
  }

  template <class Goes>
  void remove_edges(const Goes& goes)
  {
    // Boost cannot remove an edge from a vector of all edges, so there the others are added anew.
    constexpr bool refills = std::is_same_v<typename Graph::edge_list_selector, boost::vecS>;
    std::vector<std::tuple<Vertex, Vertex, Edge_properties>> staying;
    std::size_t position = 0;
    for (auto [next, end] = edges(m_graph); next != end;) {
      const Graph_edge edge = *next++;
      const bool is_gone = goes(position++, edge);
      if constexpr (refills) {
        if (!is_gone)
          staying.emplace_back(source(edge, m_graph), target(edge, m_graph),
                               get(boost::edge_all, m_graph, edge));
      } else if (is_gone) {
        remove_edge(edge, m_graph);
      }
    }
    if constexpr (refills) {
      for (auto [v, end] = vertices(m_graph); v != end; ++v)
        m_graph.out_edge_list(*v).clear();
      m_graph.m_edges.clear();
      for (const auto& [a, b, properties] : staying)
        add_edge(a, b, properties, m_graph);
    }
  }

  /// Where vertices are numbers, one that lies below a vertex that stays is left, without edges:
  /// removing it would change the other's number.
  ///
  /// \pre The vertices have no edges, and the last in the graph comes first.
  void remove_vertices(const std::vector<Vertex>& vertices)
  {
    for (const Vertex v : vertices) {
      if constexpr (!std::is_integral_v<Vertex>)
        remove_vertex(v, m_graph);
      else if (v + 1 == num_vertices(m_graph))
        m_graph.m_vertices.pop_back(); // `remove_vertex()` would pass over the whole graph
    }
  }

  Graph& m_graph;
  const Named_parameters& m_np;
  Vertex_point_map<Graph, Named_parameters> m_map;
  const Access& m_access;
  std::vector<bool> m_is_given_up; ///< by position, for the edges that were there
  Interior_indices<boost::vertex_index_t,
                   !std::is_integral_v<Vertex> && stores<Vertex_properties, boost::vertex_index_t>>
      m_vertex_indices;
  Interior_indices<boost::edge_index_t, stores<Edge_properties, boost::edge_index_t>>
      m_edge_indices;
  std::vector<Vertex> m_spare;
  std::vector<Reused> m_reused;
  std::vector<Vertex> m_added;
  std::map<std::pair<Vertex, Vertex>, Edge_properties> m_revived;
  bool m_is_committed = false;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_GRAPH_EDIT_H
