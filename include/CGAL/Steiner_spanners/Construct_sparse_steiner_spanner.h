#ifndef CGAL_STEINER_SPANNERS_CONSTRUCT_SPARSE_STEINER_SPANNER_H
#define CGAL_STEINER_SPANNERS_CONSTRUCT_SPARSE_STEINER_SPANNER_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Portal_requests.h>

#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersSpaceStages
/// The sparse Steiner spanner STP (Theorem 5.2), for given pairs, in any dimension.
///
/// Each pair is joined through a portal of a grid on a hyperplane between its points. For the pairs
/// of one level, a point needs O(epsilon^(-(d-1)/2)) portals.
/// \tparam Traits a model of `SteinerSpannerTraits`
template <class Traits>
class Construct_sparse_steiner_spanner
{
public:
  /// \throws std::invalid_argument unless `epsilon` is positive and finite
  explicit Construct_sparse_steiner_spanner(double epsilon, const Traits& traits = Traits())
      : m_epsilon(internal::checked_epsilon(epsilon)), m_traits(traits)
  {}

  /// A graph in which each of `pairs` has a route of at most 1 + epsilon times its distance.
  /// \throws std::out_of_range if a pair names a point that is not there
  template <class Point>
  Steiner_graph<Point> operator()(const std::vector<Point>& points,
                                  const std::vector<Index_pair>& pairs) const
  {
    const internal::Stage<Traits, Point> stage(m_traits, points);
    return stage.run(m_epsilon, [&](const auto& instance) {
      using P = typename decltype(instance.points)::value_type;
      const internal::Portal_grid<P> grid(internal::origin<P>(stage.distinct().dimension()), 1,
                                          instance.rounding);
      internal::Plain_graph<P> graph(instance.points);
      internal::Portal_requests<P> requests;
      for (const Index_pair& pair : pairs)
        if (const internal::Edge edge = stage.edge_of(pair); edge.first != edge.second)
          requests.add(edge, grid, instance.working_epsilon((std::min)(m_epsilon, 1.0)), graph);
      requests.join_straight(graph);
      tidy(graph);
      return stage.steiner_graph(std::move(graph), instance);
    });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  Steiner_graph<Point_in<Point_range>> operator()(const Point_range& points,
                                                  const std::vector<Index_pair>& pairs) const
  {
    return (*this)(internal::vector_of(points), pairs);
  }

private:
  double m_epsilon;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_CONSTRUCT_SPARSE_STEINER_SPANNER_H
