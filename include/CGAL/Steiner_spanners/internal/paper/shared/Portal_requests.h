#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_PORTAL_REQUESTS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_PORTAL_REQUESTS_H

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Portal_grid.h>

#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The portals that some pairs use, and the terminals that need a way to each.
template <class P>
class Portal_requests
{
public:
  /// A portal's number, then a terminal.
  using Request = std::array<Index, 2>;

  /// A pair that can have no portal gets a straight edge in `graph`.
  void add(const Edge& pair, const Portal_grid<P>& grid, double excess, Plain_graph<P>& graph)
  {
    const auto point = grid.portal(graph.points[pair.first], graph.points[pair.second], excess);
    if (!point) {
      graph.edges.push_back(pair);
      return;
    }
    const Index portal = m_portals.insert(*point);
    if (portal == m_vertices.size())
      m_vertices.push_back(graph.add_point(*point));
    m_requests.insert({portal, pair.first});
    m_requests.insert({portal, pair.second});
  }

  const std::vector<Request>& requests() const { return m_requests.points(); }
  Index portals() const { return count_of(m_vertices); }
  Index vertex(Index portal) const { return m_vertices[portal]; }

  /// Serves each request with a straight edge: the sparse Steiner spanner STP.
  void join_straight(Plain_graph<P>& graph) const
  {
    for (const auto& [portal, terminal] : requests())
      graph.edges.emplace_back(terminal, vertex(portal));
  }

private:
  Numbering<P> m_portals;
  std::vector<Index> m_vertices;
  Numbering<Request> m_requests;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_PORTAL_REQUESTS_H
