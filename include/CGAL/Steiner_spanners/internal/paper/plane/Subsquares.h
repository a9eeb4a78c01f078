#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_SUBSQUARES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_SUBSQUARES_H

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Grid.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The overlapping subsquares that hold any of some points.
template <class P>
class Subsquares
{
public:
  Subsquares(const std::vector<P>& points, const std::vector<Index>& members, const Grid<P>& grid)
  {
    std::vector<Edge> incidences;
    for (const Index u : members) {
      m_home.push_back(m_names.insert(grid.home(points[u])));
      grid.for_each_cube(points[u],
                         [&](const P& name) { incidences.emplace_back(m_names.insert(name), u); });
    }
    m_members = Groups(m_names.points().size(), [&](const auto& add) {
      for (const auto& [subsquare, u] : incidences)
        add(subsquare, u);
    });
  }

  Index size() const { return m_members.size(); }
  const P& name(Index subsquare) const { return m_names.points()[subsquare]; }
  Groups::Members members(Index subsquare) const { return m_members[subsquare]; }

  /// The subsquare whose core holds the member at this position.
  Index home(std::size_t position) const { return m_home[position]; }

private:
  Numbering<P> m_names;
  std::vector<Index> m_home;
  Groups m_members;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_SUBSQUARES_H
