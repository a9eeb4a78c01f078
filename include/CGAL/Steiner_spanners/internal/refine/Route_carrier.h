#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTE_CARRIER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTE_CARRIER_H

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Takes routes from one graph over to the next, which costs a fraction of searching for them.
///
/// The steps that change edges move no point, so a vertex is known by its place. A route keeps the
/// vertices that are left, and gets from each to the next by a few edges.
template <class P>
class Route_carrier
{
public:
  Route_carrier(const Plain_graph<P>& before, const Spanner_state<P>& state)
      : m_before(before), m_graph(state.graph),
        m_incident(incident_edges(m_graph.edges, m_graph.points.size())),
        m_vertex(first_numbers(before.points.size())), m_links(before.edges.size())
  {
    Numbering<P> places;
    std::vector<Index> vertex_at;
    for (Index v = 0; v < m_graph.points.size(); ++v)
      if (places.insert(m_graph.points[v]) == vertex_at.size())
        vertex_at.push_back(v);
    const Index anchors = state.old_edges.anchors();
    state.execution.for_each_small(before.points.size() - anchors, [&](std::size_t i, std::size_t) {
      const Index place = places.find(before.points[anchors + i]);
      m_vertex[anchors + i] = place == no_index ? no_index : vertex_at[place];
    });
    state.execution.for_each_small(m_links.size(), [&](std::size_t e, std::size_t) {
      m_links[e] = link(m_vertex[before.edges[e].first], m_vertex[before.edges[e].second]);
    });
  }

  /// A route that cannot be followed becomes empty.
  Route carried(const Demand& demand, const Route& old) const
  {
    Route route;
    Index at = demand.pair.second;
    Index reached = at; // in the new graph
    for (const Index e : old) {
      const bool is_from_here = m_vertex[at] == reached;
      const bool is_forward = m_before.edges[e].first == at;
      at = opposite(m_before.edges[e], at);
      if (m_vertex[at] == no_index || m_vertex[at] == reached)
        continue;
      const Link way = is_from_here ? m_links[e] : link(reached, m_vertex[at]);
      if (way.size == 0)
        return {};
      for (Index i = 0; i < way.size; ++i) {
        const Index next = way.edges[is_from_here && !is_forward ? way.size - 1 - i : i];
        if (!route.empty() && route.back() == next)
          route.pop_back(); // into a wedge's stem, and out again
        else
          route.push_back(next);
      }
      reached = m_vertex[at];
    }
    return route;
  }

private:
  /// An edge with a new wedge at each end becomes three.
  static constexpr Index longest_link = 3;

  struct Link
  {
    std::array<Index, longest_link> edges{};
    Index size = 0;
  };

  /// The shortest of the ways with the fewest edges. It is empty if they would be too many.
  Link link(Index from, Index to) const
  {
    Link best;
    Number<P> least = infinity;
    for (Index size = 1; size <= longest_link && best.size == 0 && (std::max)(from, to) != no_index;
         ++size)
      extend({}, from, to, size, best, least);
    return best;
  }

  void extend(Link way, Index from, Index to, Index size, Link& best, Number<P>& least) const
  {
    ++way.size;
    for (const Index e : m_incident[from]) {
      way.edges[way.size - 1] = e;
      const Index next = opposite(m_graph.edges[e], from);
      // Only new vertices lie inside a longest link, and they have few edges.
      if (way.size < size && (size < longest_link || m_incident[next].size() <= 4)) {
        extend(way, next, to, size, best, least);
      } else if (next == to) {
        Number<P> length = 0;
        for (Index i = 0; i < way.size; ++i)
          length += m_graph.length_of(m_graph.edges[way.edges[i]]);
        if (length < least) {
          least = length;
          best = way;
        }
      }
    }
  }

  const Plain_graph<P>& m_before;
  const Plain_graph<P>& m_graph;
  Groups m_incident;
  std::vector<Index> m_vertex; ///< by old vertex
  std::vector<Link> m_links;   ///< by old edge, from its first end
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTE_CARRIER_H
