#ifndef CGAL_STEINER_SPANNERS_CONSTRUCT_MINIMUM_SPANNING_TREE_H
#define CGAL_STEINER_SPANNERS_CONSTRUCT_MINIMUM_SPANNING_TREE_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/measure/minimum_spanning_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Edge_classes.h>

#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersSpaceStages
/// The Euclidean minimum spanning tree, and its subdivision, in any dimension up to
/// `largest_grid_dimension`.
/// \tparam Traits a model of `SteinerSpannerTraits`
template <class Traits>
class Construct_minimum_spanning_tree
{
public:
  /// Keeps a copy of `traits`.
  explicit Construct_minimum_spanning_tree(const Traits& traits = Traits()) : m_traits(traits) {}

  /// The edges. A repeated point is tied to its first copy.
  template <class Point>
  std::vector<Index_pair> operator()(const std::vector<Point>& points) const
  {
    if (points.empty())
      return {};
    const internal::Stage<Traits, Point> stage(m_traits, points);
    return stage.run(1, [&](const auto& instance) {
      return stage.steiner_graph(minimum_spanning_tree(instance), instance).edges;
    });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  std::vector<Index_pair> operator()(const Point_range& points) const
  {
    return (*this)(internal::vector_of(points));
  }

  /// For each of `edges`, the number of evenly spaced points that cut it into pieces of length
  /// between `unit` / 2 and `unit`. They can be far too many to store.
  /// \throws std::invalid_argument unless `unit` is positive and finite
  template <class Point>
  std::vector<double> subdivision(const std::vector<Point>& points,
                                  const std::vector<Index_pair>& edges, double unit) const
  {
    internal::checked_positive("the unit", unit);
    const internal::Stage<Traits, Point> stage(m_traits, points);
    return stage.run(1, [&](const auto& instance) {
      internal::Plain_graph tree(instance.points);
      for (const Index_pair& edge : edges)
        tree.edges.push_back(stage.edge_of(edge));
      std::vector<double> counts;
      for (const auto& count : subdivision_counts(tree, instance.working_length(unit)))
        counts.push_back(internal::as_double(count));
      return counts;
    });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  std::vector<double> subdivision(const Point_range& points, const std::vector<Index_pair>& edges,
                                  double unit) const
  {
    return subdivision(internal::vector_of(points), edges, unit);
  }

private:
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_CONSTRUCT_MINIMUM_SPANNING_TREE_H
