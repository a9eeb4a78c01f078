#ifndef CGAL_STEINER_SPANNERS_STEINER_GRAPH_H
#define CGAL_STEINER_SPANNERS_STEINER_GRAPH_H

#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// Two points, by their positions in a stage's input.
using Index_pair = std::pair<std::size_t, std::size_t>;

/// \ingroup PkgSteinerSpannersPlaneStages
/// The type of the points in a range.
template <class Point_range>
using Point_in = std::decay_t<decltype(*std::begin(std::declval<const Point_range&>()))>;

/// \ingroup PkgSteinerSpannersPlaneStages
/// A graph that a stage has built. With n input points, vertex i is input point i, and vertex n + i
/// is Steiner point i. A repeated input point is tied to its first copy. `merge_steiner_graph()`
/// puts it into a Boost graph.
template <class Point>
struct Steiner_graph
{
  std::vector<Point> steiner_points; ///< the new points
  std::vector<Index_pair> edges;     ///< pairs of vertices
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_STEINER_GRAPH_H
