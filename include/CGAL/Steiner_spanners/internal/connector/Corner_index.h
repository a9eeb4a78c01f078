#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CORNER_INDEX_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CORNER_INDEX_H

#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The corners of the obstacles, if there are any, as connectors need them.
template <class P>
class Corner_index
{
public:
  Corner_index(const Instance<P>& instance, const Ranking<P>& ranking)
      : m_instance(instance), m_ranking(ranking)
  {
    std::vector<P> places;
    for (Index point = 0; m_instance.has_obstacles() && point < instance.size(); ++point) {
      if (instance.terrain->is_corner[point]) {
        m_points.push_back(point);
        places.push_back(instance.points[point]);
      }
    }
    if (!places.empty())
      m_tree.emplace(places);
  }

  const Instance<P>& instance() const { return m_instance; }

  /// Corners are named as points of the instance.
  const P& point(Index corner) const { return m_instance.points[corner]; }

  Index at(const P& p) const { return m_instance.corner_at(p); }

  /// Visits the corners that may lie this near to `p`.
  template <class Visit>
  void for_each_around(const P& p, const Number<P>& radius, const Visit& visit) const
  {
    if (m_tree)
      m_tree->search(
          p, [&](Index, const Number<P>& gap) { return gap <= squared(radius); },
          [&](Index i) { visit(m_points[m_tree->input_index(i)]); });
  }

  /// The corners of the pair's shortest way, from w to u.
  std::vector<Index> on_way(const Failure<P>& failure) const
  {
    if (!m_instance.has_obstacles())
      return {};
    const std::vector<Index> way = failure.ways->way_from(m_ranking.tree().input_index(failure.w));
    return {way.begin() + 1, way.end() - 1};
  }

  Number<P> distance(const Failure<P>& failure) const
  {
    return m_instance.has_obstacles()
               ? failure.ways->at_least(m_ranking.tree().input_index(failure.w))
               : length(m_ranking.point(failure.u), m_ranking.point(failure.w));
  }

private:
  const Instance<P>& m_instance;
  const Ranking<P>& m_ranking;
  std::vector<Index> m_points;
  std::optional<Kd_tree<P>> m_tree;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CORNER_INDEX_H
