#ifndef STEINER_SPANNERS_SRC_IO_SHARED_SEAMS_H
#define STEINER_SPANNERS_SRC_IO_SHARED_SEAMS_H

#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

using Ring = std::vector<std::array<double, 2>>;

/// A map that is not linear bends straight walls, and so opens a gap where a corner of one ring lay
/// inside a side of another. This gives that side the corner too.
///
/// `given` has the rings before the map, and `mapped` the same after it. A corner counts as on a
/// side if it is off by no more than rounding, plus `tolerance`.
void share_corners(const std::vector<Ring>& given, double tolerance,
                   const std::vector<Ring*>& mapped);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_SHARED_SEAMS_H
