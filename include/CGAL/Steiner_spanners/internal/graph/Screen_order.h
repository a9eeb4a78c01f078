#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_ORDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_ORDER_H

#include <CGAL/Steiner_spanners/internal/graph/Batch_queue.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/numbers/vectorized.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The vertices around some sources, in the order in which a `Screen` passes over them.
///
/// One search gives each vertex its *base*, a route from the nearest source. The route from any
/// other source is longer by an *offset*, which is small enough for 16 bits. A step adds to an
/// offset at least its edge's length, less the rise of the base. So base plus offset is at least
/// the length of a real route after any steps. The search only makes that bound tight.
class Screen_order
{
public:
  using Length = std::int32_t;
  using Offset = std::uint16_t;

  /// No base reaches this, and a longer edge counts as just over this long.
  static constexpr Length full_length = 1 << 29;
  /// No offset and no step exceeds this, so no sum overflows.
  static constexpr Offset no_route = 0x7FFF;

  struct Mark
  {
    Length base = full_length;
    Index position = no_index;
  };

  /// An edge, by the positions of its ends, with what it adds to an offset in either direction.
  struct Step
  {
    Index earlier;
    Index later;
    Offset out;
    Offset in;
  };

  /// `scale` takes a length to its share of the full length. `radius`, where the search ends, and
  /// `spread`, the bound on the route from the first source to the farthest, are such shares.
  template <class Graph, class NT>
  void build(const Graph& graph, const std::vector<Index>& sources, const NT& scale, double radius,
             double spread)
  {
    for (const Visit& visit : m_visits)
      m_marks[visit.vertex] = {};
    m_marks.resize(graph.capacity());
    search(graph, sources, NT(scale * static_cast<double>(full_length)),
           static_cast<Length>(radius * full_length));
    m_shift = 0;
    while ((std::min)(offset_room * spread, 1.0) * full_length > std::ldexp(no_route, m_shift))
      ++m_shift;
    make_steps(static_cast<Length>(spread * full_length));
  }

  /// One more than there are vertices: those that were not reached share the last position.
  Index positions() const { return count_of(m_visits) + 1; }
  Mark mark(Index v) const
  {
    return {m_marks[v].base, (std::min)(m_marks[v].position, count_of(m_visits))};
  }
  /// In the order of their later ends.
  const std::vector<Step>& steps() const { return m_steps; }
  /// So many of the first lie among the sources.
  std::size_t near_steps() const { return m_near_steps; }
  Length unit_of_offsets() const { return 1 << m_shift; }

private:
  /// An offset need not exceed the route between two sources. There is room for this many spreads.
  static constexpr double offset_room = 3;

  struct Visit
  {
    Index vertex;
    Length base;
  };

  /// An arc, from a position to a vertex.
  struct Link
  {
    Index from;
    Index to;
    Length length;
  };

  /// Dijkstra's search in batches. A vertex whose base falls is visited again, at a new position.
  template <class Graph, class NT>
  void search(const Graph& graph, const std::vector<Index>& sources, const NT& units, Length radius)
  {
    m_visits.clear();
    m_links.clear();
    for (const Index v : sources) {
      m_marks[v].base = 0;
      m_queue.push(0, v);
    }
    while (!m_queue.empty()) {
      const auto batch = m_queue.take_least();
      const std::size_t first = m_links.size();
      for (const Index v : batch)
        graph.prefetch_arcs(v);
      for (const Index v : batch)
        if (m_marks[v].position == no_index)
          visit(graph, v, units);
      for (std::size_t i = first; i < m_links.size(); ++i) {
        const auto [from, to, length] = m_links[i];
        const Length base = m_visits[from].base + length;
        if (base < (std::min)(m_marks[to].base, radius)) {
          m_marks[to] = {base, no_index};
          m_queue.push(base, to);
          graph.prefetch_point(to);
        }
      }
    }
  }

  template <class Graph, class NT>
  void visit(const Graph& graph, Index v, const NT& units)
  {
    const Index position = m_marks[v].position = count_of(m_visits);
    m_visits.emplace_back() = {v, m_marks[v].base};
    for (const auto& arc : graph.arcs(v)) {
      // The spare units outweigh the rounding of the product, and the cast.
      const double length = std::min<double>(as_double(arc.upper_length * units), full_length) + 2;
      m_links.emplace_back() = {position, arc.target, static_cast<Length>(length)};
      prefetch(&m_marks[arc.target]);
    }
  }

  /// Each edge becomes a step at the last visit to its later end.
  void make_steps(Length inner)
  {
    m_steps.resize(m_links.size());
    m_near_steps = 0;
    std::size_t count = 0;
    for (const auto& [from, to, length] : m_links) {
      const Visit later = m_visits[from];
      const Mark earlier = m_marks[to];
      const Length rise = later.base - earlier.base;
      m_steps[count] = {earlier.position, from, as_offset(length - rise), as_offset(length + rise)};
      count += int(earlier.position < from) & int(m_marks[later.vertex].position == from);
      m_near_steps = later.base <= inner ? count : m_near_steps;
    }
    m_steps.resize(count);
  }

  /// Rounds up.
  Offset as_offset(Length length) const
  {
    return static_cast<Offset>(
        std::min<Length>(((std::max)(length, 0) + unit_of_offsets() - 1) >> m_shift, no_route));
  }

  std::vector<Mark> m_marks; ///< by vertex
  Batch_queue<Length> m_queue;
  std::vector<Visit> m_visits; ///< by position
  std::vector<Link> m_links;
  std::vector<Step> m_steps;
  std::size_t m_near_steps = 0;
  int m_shift = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_ORDER_H
