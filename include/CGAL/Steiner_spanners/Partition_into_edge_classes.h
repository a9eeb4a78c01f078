#ifndef CGAL_STEINER_SPANNERS_PARTITION_INTO_EDGE_CLASSES_H
#define CGAL_STEINER_SPANNERS_PARTITION_INTO_EDGE_CLASSES_H

#include <CGAL/Steiner_spanners/internal/calls/Class_stage.h>

#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersSpaceStages
/// The place of a pair among the edge classes.
struct Edge_class
{
  int number; ///< j, from 1 to J, for delta = 2^j. It is 0 for a short pair, which is in no class.
  int level;  ///< i, from 1 up
  double limit; ///< L: the distance is in (L/2, L], or for a short pair at most L
};

/// \ingroup PkgSteinerSpannersSpaceStages
/// Sorts pairs into the edge classes of Section 5 and their levels.
///
/// With J classes, a level's L is 2^J times the one below in its class. Pairs that are less than
/// about 1/n^2 of the spanning tree's weight apart are short, so there are O(log n) levels in all.
/// \tparam Traits a model of `SteinerSpannerTraits`
template <class Traits>
class Partition_into_edge_classes
{
public:
  /// \throws std::invalid_argument unless `classes` is from 6 to 64
  explicit Partition_into_edge_classes(int classes, const Traits& traits = Traits())
      : m_classes(internal::checked_classes(classes)), m_traits(traits)
  {}

  /// The place of each of `pairs`.
  /// \throws std::invalid_argument without two distinct points
  template <class Point>
  std::vector<Edge_class> operator()(const std::vector<Point>& points,
                                     const std::vector<Index_pair>& pairs) const
  {
    const internal::Stage<Traits, Point> stage(m_traits, points);
    return run_with_classes(
        stage, m_classes, [&](const auto& instance, const auto&, const auto& classes) {
          std::vector<Edge_class> places;
          for (const Index_pair& pair : pairs) {
            const internal::Edge edge = stage.edge_of(pair);
            const auto [number, level] =
                edge.first == edge.second ? std::pair(0, 0) : classes.classify(instance, edge);
            places.push_back(
                {number, level,
                 callers_length(instance, number == 0 ? classes.short_limit()
                                                      : classes.limit(number, level))});
          }
          return places;
        });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  std::vector<Edge_class> operator()(const Point_range& points,
                                     const std::vector<Index_pair>& pairs) const
  {
    return (*this)(internal::vector_of(points), pairs);
  }

private:
  int m_classes;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_PARTITION_INTO_EDGE_CLASSES_H
