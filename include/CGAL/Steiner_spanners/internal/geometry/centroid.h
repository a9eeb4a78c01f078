#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_CENTROID_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_CENTROID_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>
#include <CGAL/Steiner_spanners/internal/numbers/is_finite.h>

#include <cmath>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The centre of the area within some rings, or their first corner if they have no area.
/// \pre The first ring has a corner.
inline Plane_point centroid_of(const std::vector<std::vector<Plane_point>>& rings)
{
  const Plane_point& first = rings[0][0];
  Plane_point moment{};
  double area = 0;
  for (const std::vector<Plane_point>& ring : rings) {
    Plane_point own_moment{};
    double own_area = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Plane_point a = difference(ring[i], first);
      const Plane_point b = difference(ring[(i + 1) % ring.size()], first);
      own_area += a[0] * b[1] - a[1] * b[0];
      own_moment = moved(own_moment, moved(a, b, 1.0), (a[0] * b[1] - a[1] * b[0]) / 3);
    }
    moment = moved(moment, own_moment, own_area < 0 ? -1.0 : 1.0);
    area += std::fabs(own_area);
  }
  const Plane_point centre = moved(first, moment, 1 / area);
  return is_finite(centre[0]) && is_finite(centre[1]) ? centre : first;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_CENTROID_H
