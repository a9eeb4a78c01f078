#ifndef CGAL_STEINER_SPANNERS_STEINER_GRAPH_H
#define CGAL_STEINER_SPANNERS_STEINER_GRAPH_H

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersPlaneStages
/// Two points, by their positions in a stage's input.
using Index_pair = std::pair<std::size_t, std::size_t>;

/// \ingroup PkgSteinerSpannersPlaneStages
/// A graph that a stage has built. With n input points, vertex i is input point i, and vertex n + i
/// is Steiner point i. A repeated input point is tied to its first copy.
template <class Point>
struct Steiner_graph
{
  std::vector<Point> steiner_points; ///< the new points
  std::vector<Index_pair> edges;     ///< pairs of vertices
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_STEINER_GRAPH_H
