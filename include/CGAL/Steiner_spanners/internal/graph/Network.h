#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_NETWORK_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_NETWORK_H

#include <CGAL/Steiner_spanners/internal/geometry/Rounding.h>
#include <CGAL/Steiner_spanners/internal/graph/Arc_list.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/graph/Stable_array.h>
#include <CGAL/Steiner_spanners/internal/numbers/vectorized.h>

#include <algorithm>
#include <optional>

namespace CGAL::Steiner_spanners::internal {

/// The graph under construction. Each edge has an *upper length*: a proven bound on its length, and
/// a small reserve.
///
/// An edge may be split at a rounded Steiner point only if the pieces fit in its upper length, so a
/// bound on a route holds for good. Threads may work on it at once as long as they touch different
/// vertices.
template <class P>
class Network
{
public:
  using NT = Number<P>;

  /// The vertex numbers that one thread has set aside.
  struct Reserved_numbers
  {
    Index next = 0;
    Index end = 0;
  };

  /// The upper lengths of the two pieces of an edge.
  using Pieces = std::pair<NT, NT>;

  /// Vertex i stands at `points[i]`. `reserve` is relative to an edge's length; a network whose
  /// edges are never split needs none.
  Network(const std::vector<P>& points, const Rounding<P>& rounding, const NT& reserve)
      : m_rounding(rounding), m_reserve_factor(rounding.number(1) + reserve)
  {
    Reserved_numbers reserved;
    for (const P& p : points)
      add_vertex(p, reserved);
  }

  /// \pre `graph` has no loops and no parallel edges.
  Network(const Plain_graph<P>& graph, const Rounding<P>& rounding, const NT& reserve)
      : Network(graph.points, rounding, reserve)
  {
    for (const auto& [a, b] : graph.edges)
      connect(a, b, upper_length(point(a), point(b)));
  }

  const Rounding<P>& rounding() const { return m_rounding; }

  Index number_of_vertices() const { return m_vertices.load(std::memory_order_relaxed); }
  /// Exceeds every vertex number. Some numbers are unused, and stand for isolated vertices.
  Index capacity() const { return m_batches.size() * batch_size; }
  const P& point(Index v) const { return vertex(v).point; }
  Arcs<NT> arcs(Index v) const { return vertex(v).arcs.view(); }

  /// Hints that the point, or the arcs, of `v` will be read soon. The second reads the point.
  void prefetch_point(Index v) const
  {
    prefetch(&vertex(v));
    prefetch(reinterpret_cast<const char*>(&vertex(v) + 1) - 1);
  }
  void prefetch_arcs(Index v) const
  {
    prefetch(arcs(v).begin());
    prefetch(arcs(v).end());
  }

  Index add_vertex(const P& p, Reserved_numbers& reserved)
  {
    if (reserved.next == reserved.end) {
      reserved.next = m_batches.grow() * batch_size;
      reserved.end = reserved.next + batch_size;
    }
    vertex(reserved.next).point = p;
    m_vertices.fetch_add(1, std::memory_order_relaxed);
    return reserved.next++;
  }

  NT upper_length(const P& p, const P& q) const
  {
    return m_rounding.length_above(p, q) * m_reserve_factor;
  }

  /// The position of the arc to `to` among the arcs of `from`, or their number if there is none.
  Index position(Index from, Index to) const
  {
    const Arcs<NT> list = arcs(from);
    return static_cast<Index>(std::find_if(list.begin(), list.end(),
                                           [to](const Arc<NT>& arc) { return arc.target == to; }) -
                              list.begin());
  }

  bool has_edge(Index a, Index b) const { return position(a, b) < arcs(a).size(); }

  /// Whether the edge, which is there, has a finite length. See `Streets` for the others.
  bool is_built(Index a, Index b) const { return arcs(a)[position(a, b)].upper_length < infinity; }

  /// Does nothing if the edge is there already, or would be a loop.
  void connect(Index a, Index b)
  {
    if (a != b && !has_edge(a, b))
      connect(a, b, upper_length(point(a), point(b)));
  }

  void connect(Index a, Index b, const NT& upper)
  {
    vertex(a).arcs.push_back({upper, b});
    vertex(b).arcs.push_back({upper, a});
  }

  void disconnect(Index a, Index b)
  {
    for (const auto& [from, to] : {Edge(a, b), Edge(b, a)})
      vertex(from).arcs.erase(position(from, to));
  }

  /// The pieces of the edge ab if it were split at `p`, or nothing if they do not fit.
  std::optional<Pieces> pieces(Index a, Index b, const P& p) const
  {
    const NT first = m_rounding.length_above(point(a), p);
    const NT second = m_rounding.length_above(p, point(b));
    // The pieces share what is left of the reserve, less the error of working that out.
    const NT factor =
        arcs(a)[position(a, b)].upper_length / (first + second) * (1.0 - m_rounding.length_error());
    if (factor < 1 || p == point(a) || p == point(b))
      return std::nullopt;
    return Pieces(first * factor, second * factor);
  }

  /// The pieces take the places of the edge among the arcs of its ends, and are the first two arcs
  /// of the new vertex.
  Index split(Index a, Index b, const P& p, const Pieces& pieces, Reserved_numbers& reserved)
  {
    const Index v = add_vertex(p, reserved);
    vertex(a).arcs[position(a, b)] = {pieces.first, v};
    vertex(b).arcs[position(b, a)] = {pieces.second, v};
    vertex(v).arcs.push_back({pieces.first, a});
    vertex(v).arcs.push_back({pieces.second, b});
    return v;
  }

private:
  static constexpr Index batch_size = 256;

  struct Vertex
  {
    P point{};
    Arc_list<NT> arcs;
  };

  struct alignas(64) Batch
  {
    std::array<Vertex, batch_size> vertices;
  };

  Vertex& vertex(Index v) { return m_batches[v / batch_size].vertices[v % batch_size]; }
  const Vertex& vertex(Index v) const { return m_batches[v / batch_size].vertices[v % batch_size]; }

  Rounding<P> m_rounding;
  NT m_reserve_factor;
  Stable_array<Batch> m_batches;
  alignas(64) std::atomic<Index> m_vertices{0}; ///< apart from what all threads keep reading
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_NETWORK_H
