#ifndef CGAL_STEINER_SPANNERS_PARTITION_INTO_LEVELS_H
#define CGAL_STEINER_SPANNERS_PARTITION_INTO_LEVELS_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/levels.h>

#include <map>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// Sorts pairs into distance levels: level i holds those whose distance is in [2^(i-1), 2^i).
/// \tparam Traits a model of `SteinerSpannerTraits`
template <class Traits>
class Partition_into_levels
{
public:
  /// Keeps a copy of `traits`.
  explicit Partition_into_levels(const Traits& traits = Traits()) : m_traits(traits) {}

  /// The levels that are not empty. A pair of equal points is in none.
  /// \throws std::out_of_range if a pair names a point that is not there
  template <class Point>
  std::map<int, std::vector<Index_pair>> operator()(const std::vector<Point>& points,
                                                    const std::vector<Index_pair>& pairs) const
  {
    const internal::Stage<Traits, Point> stage(m_traits, points);
    return stage.run(1, [&](const auto& instance) {
      std::map<int, std::vector<Index_pair>> levels;
      for (const Index_pair& pair : pairs)
        if (const internal::Edge edge = stage.edge_of(pair); edge.first != edge.second)
          levels[instance.rounding.scale() +
                 level_of(instance, edge, 1, internal::Level_border::closed_below)]
              .push_back(pair);
      return levels;
    });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  std::map<int, std::vector<Index_pair>> operator()(const Point_range& points,
                                                    const std::vector<Index_pair>& pairs) const
  {
    return (*this)(internal::vector_of(points), pairs);
  }

private:
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_PARTITION_INTO_LEVELS_H
