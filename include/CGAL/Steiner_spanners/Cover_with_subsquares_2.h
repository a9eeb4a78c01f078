#ifndef CGAL_STEINER_SPANNERS_COVER_WITH_SUBSQUARES_2_H
#define CGAL_STEINER_SPANNERS_COVER_WITH_SUBSQUARES_2_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Subsquares.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/net.h>

#include <array>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// A square of side 4L: a core of side 2L, extended by L all round.
struct Subsquare
{
  /// A point in the subsquare.
  struct Member
  {
    std::size_t point;       ///< its position in the input
    std::array<int, 2> band; ///< along x and y: from 0 to 31, for bands of width L/8
    bool is_in_core;         ///< true in exactly one subsquare
  };

  std::vector<Member> members; ///< in input order
};

/// \ingroup PkgSteinerSpannersPlaneStages
/// Covers points with overlapping subsquares, and cuts those into bands (Claim 3.6).
///
/// A point lies in at most four. The subsquare whose core holds a point holds all points within L
/// of it, and two points that are L/2 or more apart lie in bands that are not adjacent.
/// \tparam Traits a model of `SteinerSpannerTraits` for the plane
template <class Traits>
class Cover_with_subsquares_2
{
public:
  using Point_2 = typename Traits::Point_2; ///< the point type

  /// L is 2 to the `level`.
  explicit Cover_with_subsquares_2(int level, const Traits& traits = Traits())
      : m_level(level), m_traits(traits)
  {}

  /// The subsquares that hold a point. A repeated point is listed as its first copy only.
  std::vector<Subsquare> operator()(const std::vector<Point_2>& points) const
  {
    const internal::Stage<Traits, Point_2> stage(m_traits, points);
    return stage.run(1, [&](const auto& instance) { return cover(instance, stage); });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  std::vector<Subsquare> operator()(const Point_range& points) const
  {
    return (*this)(internal::vector_of(points));
  }

private:
  static constexpr int bands_per_limit = 8;

  template <class P>
  std::vector<Subsquare> cover(const internal::Instance<P>& instance,
                               const internal::Stage<Traits, Point_2>& stage) const
  {
    const internal::Grid<P> grid(m_level - instance.rounding.scale());
    const internal::Subsquares<P> subsquares(instance.points,
                                             internal::first_numbers(instance.size()), grid);
    std::vector<Subsquare> result(subsquares.size());
    for (internal::Index s = 0; s < subsquares.size(); ++s) {
      for (const internal::Index u : subsquares.members(s)) {
        const auto band = [&](std::size_t axis) {
          return grid.band(instance.points[u][axis], subsquares.name(s)[axis], bands_per_limit);
        };
        result[s].members.push_back(
            {stage.distinct().first_copy(u), {band(0), band(1)}, subsquares.home(u) == s});
      }
    }
    return result;
  }

  int m_level;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_COVER_WITH_SUBSQUARES_2_H
