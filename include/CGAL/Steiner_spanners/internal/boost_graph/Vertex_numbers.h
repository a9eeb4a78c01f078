#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_VERTEX_NUMBERS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_VERTEX_NUMBERS_H

#include <CGAL/Steiner_spanners/internal/boost_graph/named_parameters.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/run/arguments.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cmath>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <unordered_map>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

template <class Graph>
inline constexpr bool is_adjacency_list = false;

template <class... Choices>
inline constexpr bool is_adjacency_list<boost::adjacency_list<Choices...>> = true;

/// False where a graph orders its vertices by their addresses, and not as they were added.
template <class Graph, class = void>
inline constexpr bool has_first_vertices = true;

template <class Graph>
inline constexpr bool has_first_vertices<Graph, std::void_t<typename Graph::vertex_list_selector>> =
    !is_any_of<typename Graph::vertex_list_selector, boost::setS, boost::multisetS, boost::mapS,
               boost::multimapS, boost::hash_setS, boost::hash_multisetS, boost::hash_mapS,
               boost::hash_multimapS>;

/// Numbers the vertices of a caller's graph, the terminals first.
template <class Graph>
class Vertex_numbers
{
public:
  using Vertex = typename boost::graph_traits<Graph>::vertex_descriptor;

  /// `terminals` is a range of vertices, or the number of first vertices that are the terminals.
  template <class Terminals>
  Vertex_numbers(const Graph& graph, const Terminals& terminals)
  {
    if constexpr (std::is_convertible_v<Terminals, std::size_t>) {
      static_assert(has_first_vertices<Graph>,
                    "A graph whose vertex list is a set has no first vertices. Name the terminals "
                    "by a range of vertices.");
      add_all(graph);
      if (const auto count = static_cast<double>(terminals);
          !(count >= 0 && count <= size()) || count != std::floor(count))
        refuse_argument("the number of terminals",
                        "a whole number between 0 and the graph's " + std::to_string(size()) +
                            " vertices",
                        count);
      m_terminals = static_cast<Index>(terminals);
      m_at_position = first_numbers(m_terminals);
    } else {
      for (const Vertex v : terminals) {
        add(v, graph);
        m_at_position.push_back((*this)[v]);
      }
      m_terminals = size();
      add_all(graph);
      if (m_vertices.size() != num_vertices(graph))
        refuse_stranger();
    }
  }

  Index size() const { return count_of(m_vertices); }
  Index terminals() const { return m_terminals; }
  /// The terminal at each position of the caller's range, which may name one twice.
  const std::vector<Index>& at_position() const { return m_at_position; }
  const std::vector<Vertex>& in_order() const { return m_vertices; }
  Index operator[](Vertex v) const { return m_number.at(v) - 1; }

  template <class Point, class Point_map>
  std::vector<Point> points(Point_map map) const
  {
    std::vector<Point> all;
    all.reserve(size());
    for (const Vertex v : m_vertices)
      all.push_back(get(map, v));
    return all;
  }

  /// In the order of `edges(graph)`.
  std::vector<Edge> edges_of(const Graph& graph) const
  {
    std::vector<Edge> all;
    for (const auto e : boost::make_iterator_range(edges(graph)))
      all.emplace_back((*this)[source(e, graph)], (*this)[target(e, graph)]);
    return all;
  }

private:
  static constexpr bool is_numbered = is_adjacency_list<Graph> && std::is_integral_v<Vertex>;

  [[noreturn]] static void refuse_stranger()
  {
    throw std::invalid_argument("a terminal is not a vertex of the graph");
  }

  void add(Vertex v, [[maybe_unused]] const Graph& graph)
  {
    if constexpr (is_numbered) {
      m_number.resize(num_vertices(graph));
      if (static_cast<std::size_t>(v) >= m_number.size())
        refuse_stranger();
    }
    if (Index& number = m_number[v]; number == 0) {
      m_vertices.push_back(v);
      number = size();
    }
  }

  void add_all(const Graph& graph)
  {
    for (const Vertex v : boost::make_iterator_range(vertices(graph)))
      add(v, graph);
  }

  /// One more than the number, so that zero stands for none.
  std::conditional_t<is_numbered, std::vector<Index>, std::unordered_map<Vertex, Index>> m_number;
  std::vector<Vertex> m_vertices;
  std::vector<Index> m_at_position;
  Index m_terminals = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_VERTEX_NUMBERS_H
