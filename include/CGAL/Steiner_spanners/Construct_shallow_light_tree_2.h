#ifndef CGAL_STEINER_SPANNERS_CONSTRUCT_SHALLOW_LIGHT_TREE_2_H
#define CGAL_STEINER_SPANNERS_CONSTRUCT_SHALLOW_LIGHT_TREE_2_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Shallow_light_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/net.h>

#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// Solomon's Steiner shallow-light tree, from a source to points on a segment (Lemma 3.1).
///
/// Each point gets a route of at most 1 + epsilon times its distance from the source, wherever the
/// points are. If they lie on a segment of length sqrt(epsilon) * h that faces the source from h
/// away, the weight is O(h), however many they are.
/// \tparam Traits a model of `SteinerSpannerTraits` for the plane
template <class Traits>
class Construct_shallow_light_tree_2
{
public:
  using Point_2 = typename Traits::Point_2; ///< the point type

  /// \throws std::invalid_argument unless `epsilon` is positive and finite
  explicit Construct_shallow_light_tree_2(double epsilon, const Traits& traits = Traits())
      : m_epsilon(internal::checked_epsilon(epsilon)), m_traits(traits)
  {}

  /// The source is the first of `points`.
  Steiner_graph<Point_2> operator()(const std::vector<Point_2>& points) const
  {
    const internal::Stage<Traits, Point_2> stage(m_traits, points);
    return stage.run(m_epsilon, [&](const auto& instance) {
      internal::Plain_graph graph(instance.points);
      if (const auto all = internal::first_numbers(instance.size()); all.size() > 1)
        internal::Shallow_light_tree(graph, instance.rounding, instance.working_epsilon(m_epsilon),
                                     internal::Leaf_shape::walk)
            .add(0, {all.begin() + 1, all.end()});
      tidy(graph);
      return stage.steiner_graph(std::move(graph), instance);
    });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  Steiner_graph<Point_2> operator()(const Point_range& points) const
  {
    return (*this)(internal::vector_of(points));
  }

private:
  double m_epsilon;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_CONSTRUCT_SHALLOW_LIGHT_TREE_2_H
