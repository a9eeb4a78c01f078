#ifndef STEINER_SPANNERS_TEST_SUPPORT_LANDS_H
#define STEINER_SPANNERS_TEST_SUPPORT_LANDS_H

// Between the oracle's obstacles and the package's.

#include "obstacle_oracle.h"

#include <CGAL/Steiner_spanners/Obstacles_2.h>

namespace test {

/// `point_at` makes the kernel's point for an `Exact_row`.
template <class K, class Point_at>
CGAL::Steiner_spanners::Obstacles_2<K> obstacles_of(const Land& land, const Point_at& point_at)
{
  const auto polygon_of = [&](const Exact_ring& ring) {
    CGAL::Polygon_2<K> polygon;
    for (const Exact_row& p : ring)
      polygon.push_back(point_at(p));
    return polygon;
  };
  std::vector<CGAL::Polygon_2<K>> polygons(land.obstacles.size());
  std::transform(land.obstacles.begin(), land.obstacles.end(), polygons.begin(), polygon_of);
  CGAL::Steiner_spanners::Obstacles_2<K> obstacles(polygons.begin(), polygons.end());
  if (!land.border.empty())
    obstacles.set_border(polygon_of(land.border));
  return obstacles;
}

inline Exact_ring box(double left, double bottom, double right, double top)
{
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_LANDS_H
