#ifndef CGAL_STEINER_SPANNERS_ENTRANCES_H
#define CGAL_STEINER_SPANNERS_ENTRANCES_H

#include <CGAL/Steiner_spanners/Obstacles_2.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Entrance_finder.h>

#include <map>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \cond
namespace internal {

template <class Kernel, class Container, class Outline>
void add_outline(const Polygon_2<Kernel, Container>& polygon, Outline& outline)
{
  auto& ring = outline.emplace_back();
  for (const auto& p : polygon.container()) {
    if (!is_finite_number(p.x()) || !is_finite_number(p.y()))
      throw std::invalid_argument("a building has a coordinate that is not finite");
    ring.push_back({p.x(), p.y()});
  }
}

template <class Kernel, class Container, class Outline>
void add_outline(const Polygon_with_holes_2<Kernel, Container>& polygon, Outline& outline)
{
  add_outline(polygon.outer_boundary(), outline);
}

template <class Polygon, class Outline>
void add_outline(const std::vector<Polygon>& parts, Outline& outline)
{
  for (const Polygon& part : parts)
    add_outline(part, outline);
}

} // namespace internal
/// \endcond

/// \ingroup PkgSteinerSpannersConstructions
/// Returns a terminal for each building: its *entrance*, which is the free point of its outline
/// that is nearest to `lines`, or with no lines to its centre. The entry is empty for a building
/// whose outline has no free point.
///
/// The outline is the outer boundary, so no entrance lies in a building's own courtyard. An
/// entrance that would be cut off from most of the others is put where they can reach it, if the
/// outline has such a point.
///
/// \param buildings a range of `Polygon_2` or of `Polygon_with_holes_2`; for buildings in several
///        parts, a range of `std::vector`s of those
/// \param lines a range of `Segment_2`, such as the old edges and the streets to build along
/// \param obstacles may hold the buildings themselves
/// \throws std::invalid_argument if a coordinate is not finite
template <class Building_range, class Segment_range, class Kernel>
std::vector<std::optional<typename Kernel::Point_2>> entrances(const Building_range& buildings,
                                                               const Segment_range& lines,
                                                               const Obstacles_2<Kernel>& obstacles)
{
  using Finder = internal::Entrance_finder<typename Kernel::FT>;
  const internal::Standard_numerics numerics;
  const auto rough = [](const typename Kernel::Point_2& p) {
    if (!internal::is_finite_number(p.x()) || !internal::is_finite_number(p.y()))
      throw std::invalid_argument("a line has a coordinate that is not finite");
    return internal::Plane_point{internal::rough_double(p.x()), internal::rough_double(p.y())};
  };
  std::vector<internal::Segment_index::Segment> segments;
  segments.reserve(static_cast<std::size_t>(std::distance(std::begin(lines), std::end(lines))));
  for (const typename Kernel::Segment_2& line : lines)
    segments.push_back({rough(line.source()), rough(line.target())});
  Finder finder(obstacles.free_space.get(), segments);

  std::vector<typename Finder::Outline> outlines;
  std::vector<std::optional<typename Finder::Entrance>> found;
  std::map<internal::Index, std::size_t> count_in;
  internal::Index main_part = internal::no_index;
  for (const auto& building : buildings) {
    internal::add_outline(building, outlines.emplace_back());
    if (const auto& entrance = found.emplace_back(finder.find(outlines.back(), internal::no_index));
        entrance && ++count_in[entrance->part] > count_in[main_part])
      main_part = entrance->part;
  }
  std::vector<std::optional<typename Kernel::Point_2>> points(found.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (!found[i])
      continue;
    const auto place =
        (found[i]->part == main_part ? *found[i]
                                     : finder.find(outlines[i], main_part).value_or(*found[i]))
            .place;
    points[i].emplace(place[0], place[1]);
  }
  return points;
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_ENTRANCES_H
