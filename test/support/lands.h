#ifndef STEINER_SPANNERS_TEST_SUPPORT_LANDS_H
#define STEINER_SPANNERS_TEST_SUPPORT_LANDS_H

// Between the oracle's obstacles and the package's.

#include "graphs.h"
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
  const auto polygons_of = [&](const std::vector<Exact_polygon>& given) {
    std::vector<CGAL::Polygon_with_holes_2<K>> polygons;
    for (const auto& [outer, holes] : given) {
      polygons.emplace_back(polygon_of(outer));
      for (const Exact_ring& hole : holes)
        polygons.back().add_hole(polygon_of(hole));
    }
    return polygons;
  };
  const auto houses = polygons_of(land.obstacles);
  CGAL::Steiner_spanners::Obstacles_2<K> obstacles(houses.begin(), houses.end());
  if (const auto site = polygons_of(land.border); !site.empty())
    obstacles.set_border(site.begin(), site.end());
  return obstacles;
}

inline CGAL::Steiner_spanners::Obstacles_2<Kernel> obstacles_for(const Land& land)
{
  return obstacles_of<Kernel>(
      land, [](const Exact_row& p) { return Point_2(p[0].get_d(), p[1].get_d()); });
}

inline Exact_ring box(double left, double bottom, double right, double top)
{
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_LANDS_H
