#ifndef CGAL_STEINER_SPANNERS_CONSTRUCT_PORTAL_H
#define CGAL_STEINER_SPANNERS_CONSTRUCT_PORTAL_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Portal_grid.h>

#include <optional>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// Finds the portal that a pair uses, in any dimension.
///
/// The portal lies on a border between bands that crosses the pair's longest axis, within a fifth
/// of their span from the middle. Its coordinates are as coarse multiples of a power of two as will
/// do, so the pairs of one level in one subsquare share O(1/sqrt(epsilon)) portals in the plane.
/// \tparam Traits a model of `SteinerSpannerTraits`
template <class Traits>
class Construct_portal
{
public:
  /// \throws std::invalid_argument unless `epsilon` is positive and finite
  explicit Construct_portal(double epsilon, const Traits& traits = Traits())
      : m_epsilon(internal::checked_epsilon(epsilon)), m_traits(traits)
  {}

  /// A point r with |xr| + |ry| <= (1 + epsilon)|xy|. There is none if `x` and `y` are equal, or so
  /// close that the kernel has no such point between them.
  template <class Point>
  std::optional<Point> operator()(const Point& x, const Point& y) const
  {
    const internal::Stage<Traits, Point> stage(m_traits, {x, y});
    if (stage.distinct().size() < 2)
      return std::nullopt;
    return stage.run(m_epsilon, [&](const auto& instance) {
      using P = typename decltype(instance.points)::value_type;
      const internal::Portal_grid<P> grid(internal::origin<P>(stage.distinct().dimension()), 1,
                                          instance.rounding);
      const auto portal = grid.portal(instance.points[0], instance.points[1],
                                      instance.working_epsilon((std::min)(m_epsilon, 1.0)));
      return portal ? std::optional(stage.access().point(*portal, instance.rounding.scale()))
                    : std::nullopt;
    });
  }

private:
  double m_epsilon;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_CONSTRUCT_PORTAL_H
