#ifndef CGAL_STEINER_SPANNERS_CONSTRUCT_SINGLE_SOURCE_SPANNER_2_H
#define CGAL_STEINER_SPANNERS_CONSTRUCT_SINGLE_SOURCE_SPANNER_2_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Shallow_light_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/net.h>

#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// The single-source spanner, at any scale (Lemma 3.3 and Corollary 3.4).
///
/// Together with any (1 + epsilon)-spanner of the other points, it gives each of them a route of at
/// most 1 + epsilon times its distance from the source. If they lie in a circle of radius
/// O(sqrt(epsilon) * h) that is h from the source, the weight is O(h), however many they are.
/// \tparam Traits a model of `SteinerSpannerTraits` for the plane
template <class Traits>
class Construct_single_source_spanner_2
{
public:
  using Point_2 = typename Traits::Point_2; ///< the point type

  /// \throws std::invalid_argument unless `epsilon` is positive and finite
  explicit Construct_single_source_spanner_2(double epsilon, const Traits& traits = Traits())
      : m_epsilon(internal::checked_epsilon(epsilon)), m_traits(traits)
  {}

  /// The source is the first of `points`.
  Steiner_graph<Point_2> operator()(const std::vector<Point_2>& points) const
  {
    const internal::Stage<Traits, Point_2> stage(m_traits, points);
    return stage.run(m_epsilon, [&](const auto& instance) {
      return stage.steiner_graph(build(instance), instance);
    });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  Steiner_graph<Point_2> operator()(const Point_range& points) const
  {
    return (*this)(internal::vector_of(points));
  }

private:
  /// The tree reaches a net of the points with half of epsilon. The net's radius r then needs
  /// 2 (1 + epsilon) r <= h * epsilon / 2.
  static constexpr double net_share = 0.249;

  template <class P>
  internal::Plain_graph<P> build(const internal::Instance<P>& instance) const
  {
    internal::Plain_graph<P> graph(instance.points);
    if (instance.size() < 2)
      return graph;
    std::vector<internal::Index> others;
    internal::Number<P> nearest = internal::infinity;
    for (internal::Index u = 1; u < instance.size(); ++u) {
      others.push_back(u);
      nearest = (std::min)(nearest, graph.length_of({0, u}));
    }
    const double epsilon = instance.working_epsilon(m_epsilon);
    const internal::Net net =
        build_net(instance, others, nearest * (net_share * epsilon / (1 + m_epsilon)));
    internal::Shallow_light_tree<P>(graph, instance.rounding, epsilon / 2,
                                    internal::Leaf_shape::column)
        .add(0, net.points);
    tidy(graph);
    return graph;
  }

  double m_epsilon;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_CONSTRUCT_SINGLE_SOURCE_SPANNER_2_H
