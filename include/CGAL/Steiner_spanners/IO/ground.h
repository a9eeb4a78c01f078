#ifndef CGAL_STEINER_SPANNERS_IO_GROUND_H
#define CGAL_STEINER_SPANNERS_IO_GROUND_H

#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/Obstacles_2.h>
#include <CGAL/Steiner_spanners/Prices_2.h>

#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \cond
namespace internal {

template <class Kernel>
std::vector<typename Kernel::Point_2> points_of(const std::vector<std::array<double, 2>>& places)
{
  std::vector<typename Kernel::Point_2> points;
  points.reserve(places.size());
  for (const auto& [x, y] : places)
    points.emplace_back(x, y);
  return points;
}

template <class Kernel>
std::vector<Polygon> from_polygons_2(const std::vector<Polygon_with_holes_2<Kernel>>& polygons)
{
  using Steiner_spanners::internal::rough_double;
  std::vector<Polygon> all;
  for (const Polygon_with_holes_2<Kernel>& polygon : polygons) {
    std::vector<Polygon_2<Kernel>> rings{polygon.outer_boundary()};
    rings.insert(rings.end(), polygon.holes_begin(), polygon.holes_end());
    Polygon& own = all.emplace_back(rings.size());
    for (std::size_t r = 0; r < rings.size(); ++r)
      for (const auto& p : rings[r].container())
        own[r].push_back({rough_double(p.x()), rough_double(p.y())});
  }
  return all;
}

} // namespace internal
/// \endcond

/// \ingroup PkgSteinerSpannersIO
/// Converts a polygon of a document to CGAL's.
/// \pre It has a ring.
template <class Kernel>
Polygon_with_holes_2<Kernel> to_polygon_2(const Polygon& polygon)
{
  std::vector<Polygon_2<Kernel>> rings;
  for (const auto& ring : polygon) {
    const std::vector<typename Kernel::Point_2> corners = internal::points_of<Kernel>(ring);
    rings.emplace_back(corners.begin(), corners.end());
  }
  return {rings.at(0), rings.begin() + 1, rings.end()};
}

/// \ingroup PkgSteinerSpannersIO
/// The obstacles and the border of `document`. It is empty ground if there are none.
template <class Kernel>
Obstacles_2<Kernel> obstacles_of(const Document& document)
{
  const auto for_cgal = [](const std::vector<Polygon>& polygons) {
    std::vector<Polygon_with_holes_2<Kernel>> all;
    for (const Polygon& polygon : polygons)
      if (!polygon.empty())
        all.push_back(to_polygon_2<Kernel>(polygon));
    return all;
  };
  const auto houses = for_cgal(document.obstacles);
  const auto site = for_cgal(document.border);
  if (site.empty())
    return {houses.begin(), houses.end()};
  return {houses.begin(), houses.end(), site.begin(), site.end()};
}

/// \ingroup PkgSteinerSpannersIO
/// The priced polygons and lines of `document`.
template <class Kernel>
Prices_2<Kernel> prices_of(const Document& document)
{
  Prices_2<Kernel> prices;
  for (const auto& [polygon, factor] : document.priced_areas)
    prices.add_area(to_polygon_2<Kernel>(polygon), factor);
  for (const auto& [points, factor] : document.priced_lines)
    prices.add_line(internal::points_of<Kernel>(points), factor);
  for (const auto& [points, toll] : document.toll_lines)
    prices.add_toll(internal::points_of<Kernel>(points), toll);
  return prices;
}

/// \ingroup PkgSteinerSpannersIO
/// A document for a graph that meets a requirement among obstacles. Its dump holds all that the
/// verdict depends on, if `np` has the `edge_is_constrained_map` that names the old edges.
template <class Graph, class Terminals, class Kernel,
          class Named_parameters = parameters::Default_named_parameters>
Document to_document(const Graph& graph, const Terminals& terminals, const Requirement& requirement,
                     const Obstacles_2<Kernel>& obstacles,
                     const Named_parameters& np = parameters::default_values())
{
  Document document = to_document(graph, terminals, requirement, np);
  document.obstacles = internal::from_polygons_2(obstacles.obstacles());
  document.border = internal::from_polygons_2(obstacles.border());
  return document;
}

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_GROUND_H
