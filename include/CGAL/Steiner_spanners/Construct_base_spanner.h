#ifndef CGAL_STEINER_SPANNERS_CONSTRUCT_BASE_SPANNER_H
#define CGAL_STEINER_SPANNERS_CONSTRUCT_BASE_SPANNER_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Base_spanner.h>

#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// A (1 + epsilon)-spanner without Steiner points, in O_epsilon(n) time for polynomial spread
/// (Theorem 4.1), in any dimension up to `largest_grid_dimension`.
/// \tparam Traits a model of `SteinerSpannerTraits`
template <class Traits>
class Construct_base_spanner
{
public:
  /// \throws std::invalid_argument unless `epsilon` is positive and finite
  explicit Construct_base_spanner(double epsilon, const Traits& traits = Traits())
      : m_epsilon(internal::checked_epsilon(epsilon)), m_traits(traits)
  {}

  /// The edges. A repeated point is tied to its first copy.
  /// \throws Size_limit_exceeded if they would be more than `size_limit`
  template <class Point>
  std::vector<Index_pair> operator()(const std::vector<Point>& points,
                                     std::size_t size_limit = default_size_limit) const
  {
    const internal::Stage<Traits, Point> stage(m_traits, points);
    return stage.run(m_epsilon, [&](const auto& instance) {
      internal::Plain_graph graph(instance.points);
      if (instance.size() > 1)
        graph.edges =
            build_base_spanner(instance, instance.working_epsilon(m_epsilon), internal::infinity,
                               internal::Size_limit(size_limit), internal::Execution());
      return stage.steiner_graph(std::move(graph), instance).edges;
    });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  std::vector<Index_pair> operator()(const Point_range& points,
                                     std::size_t size_limit = default_size_limit) const
  {
    return (*this)(internal::vector_of(points), size_limit);
  }

private:
  double m_epsilon;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_CONSTRUCT_BASE_SPANNER_H
