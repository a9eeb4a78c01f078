#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_OLD_EDGES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_OLD_EDGES_H

#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Where new edges may join an old one.
enum class Protection : char
{
  none,
  whole,          ///< at its ends only
  grade_separated ///< the same, and not where it only meets others of its kind, as within a tunnel
};

/// The edges of a graph that were given and must stay, in pieces where junctions split them.
///
/// The graph's first vertices are *anchors*, which stay too. From there up to its `terminals` come
/// the junctions, each with a piece that ends there and one that starts there.
class Old_edges
{
public:
  /// `protection` is by the origin of a piece, and may be left empty.
  Old_edges(Index anchors, std::vector<Piece> pieces, std::vector<Protection> protection = {})
      : m_anchors(anchors), m_protection(std::move(protection))
  {
    assign(std::move(pieces));
  }

  Index anchors() const { return m_anchors; }
  const std::vector<Piece>& pieces() const { return m_pieces; }
  /// Sorted, and so are the ends of each.
  const std::vector<Edge>& edges() const { return m_edges; }

  bool contains(const Edge& edge) const
  {
    return std::binary_search(m_edges.begin(), m_edges.end(), ordered(edge.first, edge.second));
  }

  /// Whether a new edge may end inside an edge, or at a vertex. Both are true for all that is new.
  bool may_split(const Edge& edge) const
  {
    return !std::binary_search(m_whole.begin(), m_whole.end(), ordered(edge.first, edge.second));
  }
  bool may_join(Index v) const { return v >= m_is_enclosed.size() || !m_is_enclosed[v]; }

  void assign(std::vector<Piece> pieces)
  {
    m_pieces = std::move(pieces);
    m_edges.clear();
    m_whole.clear();
    // By anchor: how many grade-separated edges end there, or -1 if another old one does.
    std::vector<int> separated(m_anchors, 0);
    for (const auto& [ends, origin] : m_pieces) {
      const Protection protection = m_protection.empty() ? Protection::none : m_protection[origin];
      m_edges.push_back(ordered(ends.first, ends.second));
      if (protection != Protection::none)
        m_whole.push_back(m_edges.back());
      for (const Index end : {ends.first, ends.second})
        if (end < m_anchors)
          separated[end] = protection == Protection::grade_separated && separated[end] >= 0
                               ? separated[end] + 1
                               : -1;
    }
    std::sort(m_edges.begin(), m_edges.end());
    std::sort(m_whole.begin(), m_whole.end());
    m_is_enclosed.clear();
    for (const int count : separated)
      m_is_enclosed.push_back(count >= 2);
  }

  /// Splits pieces at vertices. Each stop has the position of a piece, how far along that piece the
  /// vertex lies, and the vertex.
  /// \pre The stops are sorted.
  template <class NT>
  void split_at(const std::vector<std::tuple<std::size_t, NT, Index>>& stops)
  {
    std::vector<Piece> pieces;
    auto stop = stops.begin();
    for (std::size_t i = 0; i < m_pieces.size(); ++i) {
      auto [from, to] = m_pieces[i].ends;
      for (; stop != stops.end() && std::get<0>(*stop) == i; ++stop)
        pieces.push_back(
            {{std::exchange(from, std::get<2>(*stop)), std::get<2>(*stop)}, m_pieces[i].origin});
      pieces.push_back({{from, to}, m_pieces[i].origin});
    }
    assign(std::move(pieces));
  }

  /// Gives each end u below the size of `number` the number `number[u]`.
  void renumber(const std::vector<Index>& number)
  {
    for (Piece& piece : m_pieces)
      for (Index* end : {&piece.ends.first, &piece.ends.second})
        *end = *end < number.size() ? number[*end] : *end;
    assign(std::exchange(m_pieces, {}));
  }

  /// Calls `change()`, which may split edges of `network`, and follows the pieces through that.
  /// Returns the anchors and the junctions, in the order in which the graph must now number them.
  ///
  /// \pre `network` has just been made from `graph`.
  template <class P, class Change>
  std::vector<Index> follow(const Plain_graph<P>& graph, const Network<P>& network,
                            const Change& change)
  {
    std::vector<Index> position;
    position.reserve(m_pieces.size());
    for (const Piece& piece : m_pieces)
      position.push_back(network.position(piece.ends.first, piece.ends.second));
    change();
    std::vector<Index> staying = first_numbers(graph.terminals);
    std::vector<Index> number(network.capacity(), no_index);
    std::vector<Piece> pieces;
    for (std::size_t i = 0; i < m_pieces.size(); ++i) {
      auto [start, end] = m_pieces[i].ends;
      for (Index last = start, v = network.arcs(start)[position[i]].target; v != end;) {
        if (number[v] == no_index) {
          number[v] = count_of(staying);
          staying.push_back(v);
        }
        pieces.push_back({{std::exchange(start, number[v]), number[v]}, m_pieces[i].origin});
        last = std::exchange(v, network.arcs(v)[0].target ^ network.arcs(v)[1].target ^ last);
      }
      pieces.push_back({{start, end}, m_pieces[i].origin});
    }
    if (pieces.size() > m_pieces.size())
      assign(std::move(pieces));
    return staying;
  }

  /// Takes out each junction that no other edge ends at, which only shortens its old edge.
  template <class P>
  void drop_unused_junctions(Plain_graph<P>& graph)
  {
    if (graph.terminals == m_anchors)
      return;
    const Groups incident = incident_edges(graph.edges, graph.points.size());
    std::vector<Index> next(graph.terminals, no_index);
    for (const auto& [ends, origin] : m_pieces)
      if (ends.first >= m_anchors && incident[ends.first].size() == 2)
        next[ends.first] = ends.second;
    std::vector<Piece> pieces;
    for (auto [ends, origin] : m_pieces) {
      if (next[ends.first] != no_index)
        continue;
      for (; next[ends.second] != no_index; ends.second = next[ends.second])
        for (const Index e : incident[ends.second])
          graph.edges[e] = {0, 0};
      graph.edges.push_back(ends);
      pieces.push_back({ends, origin});
    }
    drop_loops_and_parallels(graph.edges, graph.points.size());
    graph.terminals = m_anchors;
    const std::vector<Index> number = drop_isolated_steiner_points(graph);
    for (auto& [ends, origin] : pieces) {
      ends = {number[ends.first], number[ends.second]};
      graph.terminals = (std::max)({graph.terminals, ends.first + 1, ends.second + 1});
    }
    assign(std::move(pieces));
  }

private:
  Index m_anchors;
  std::vector<Protection> m_protection;
  std::vector<Piece> m_pieces;
  std::vector<Edge> m_edges;
  std::vector<Edge> m_whole;
  std::vector<bool> m_is_enclosed; ///< by anchor
};

/// A graph, and those of its edges that were given.
template <class P>
struct Extension
{
  Plain_graph<P> graph;
  Old_edges old_edges;

  /// \pre `price`, that of a Steiner point or a junction, is finite.
  Number<P> cost(const Number<P>& price) const
  {
    return graph.cost(price) + price * static_cast<double>(graph.terminals - old_edges.anchors());
  }

  /// Terminal u gets the number `number[u]`.
  Extension renumbered(const std::vector<Index>& number) &&
  {
    old_edges.renumber(number);
    return {renumber_terminals(std::move(graph), number), std::move(old_edges)};
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_OLD_EDGES_H
