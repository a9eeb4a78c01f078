#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CHECK_CERTIFICATE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CHECK_CERTIFICATE_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Hints for the checker. Wrong or missing ones cost it time, and nothing else.
struct Certificate
{
  /// By terminal. Of two terminals, the one with the larger rank answers for their pair.
  std::vector<Index> rank;

  /// Lists of vertices, each closed by `no_index`. A walk offers its last vertex a route to its
  /// first. Each step is an edge, or joins the ends of an earlier walk.
  std::vector<Index> walks;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CHECK_CERTIFICATE_H
