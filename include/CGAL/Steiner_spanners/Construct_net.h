#ifndef CGAL_STEINER_SPANNERS_CONSTRUCT_NET_H
#define CGAL_STEINER_SPANNERS_CONSTRUCT_NET_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/net.h>

#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// An r-net, by positions in the input.
struct Net
{
  std::vector<std::size_t> points;               ///< more than r apart from each other
  std::vector<std::vector<std::size_t>> covered; ///< by net point: its points, each within r of it
};

/// \ingroup PkgSteinerSpannersPlaneStages
/// Builds an r-net in linear time (Lemma 4.2), in any dimension up to `largest_grid_dimension`.
/// \tparam Traits a model of `SteinerSpannerTraits`
template <class Traits>
class Construct_net
{
public:
  /// \throws std::invalid_argument unless `radius` is positive and finite
  explicit Construct_net(double radius, const Traits& traits = Traits())
      : m_radius(internal::checked_positive("the radius", radius)), m_traits(traits)
  {}

  /// Each point that no earlier net point covers becomes one.
  template <class Point>
  Net operator()(const std::vector<Point>& points) const
  {
    const internal::Stage<Traits, Point> stage(m_traits, points);
    const internal::Net net = stage.run(1, [&](const auto& instance) {
      return internal::build_net(instance, internal::first_numbers(instance.size()),
                                 instance.working_length(m_radius));
    });
    Net result{{}, std::vector<std::vector<std::size_t>>(net.points.size())};
    for (const internal::Index u : net.points)
      result.points.push_back(stage.distinct().first_copy(u));
    for (std::size_t i = 0; i < points.size(); ++i)
      result.covered[net.cover[stage.distinct().number_of(i)]].push_back(i);
    return result;
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  Net operator()(const Point_range& points) const
  {
    return (*this)(internal::vector_of(points));
  }

private:
  double m_radius;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_CONSTRUCT_NET_H
