#include <CGAL/Steiner_spanners/internal/geometry/Box.h>
#include <CGAL/Steiner_spanners/internal/ground/Segment_index.h>
#include <io/reading/gis/rings.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

namespace geometry = Steiner_spanners::internal;

/// A ring that can say where the points of another lie.
struct Enclosure
{
  explicit Enclosure(Path ring) : path(std::move(ring))
  {
    for (const Position& corner : path)
      corners.push_back({corner[0], corner[1]});
    box = geometry::bounding_box(corners);
  }

  /// 1 inside, by the even-odd rule, -1 outside, and 0 on the ring.
  int side_of(const geometry::Plane_point& p) const
  {
    if (box.squared_gap(p) > 0)
      return -1;
    int side = -1;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const geometry::Plane_point& a = corners[i];
      const geometry::Plane_point& b = corners[(i + 1) % corners.size()];
      const double area = geometry::rough_area(a, b, p);
      if (area == 0 && geometry::dot(geometry::difference(a, p), geometry::difference(b, p)) <= 0)
        return 0;
      if ((a[1] > p[1]) != (b[1] > p[1]) && (area > 0) == (b[1] > a[1]))
        side = -side;
    }
    return side;
  }

  /// Whether a corner of `other`, or the middle of a side, lies on this side.
  bool has_on_side(int side, const Enclosure& other) const
  {
    for (std::size_t i = 0; i < other.corners.size(); ++i)
      for (const double share : {0.0, 0.5})
        if (side_of(geometry::between(
                other.corners[i], other.corners[(i + 1) % other.corners.size()], share)) == side)
          return true;
    return false;
  }

  bool encloses(const Enclosure& other) const
  {
    return !has_on_side(-1, other) && has_on_side(1, other);
  }
  bool overlaps(const Enclosure& other) const
  {
    return has_on_side(1, other) || !has_on_side(-1, other);
  }

  Path path;
  std::vector<geometry::Plane_point> corners;
  geometry::Box<geometry::Plane_point> box;
};

} // namespace

std::vector<std::vector<Path>> sorted_into_polygons(std::vector<Path> rings)
{
  if (rings.size() < 2)
    return rings.empty() ? std::vector<std::vector<Path>>()
                         : std::vector<std::vector<Path>>{std::move(rings)};
  std::vector<Enclosure> all(std::make_move_iterator(rings.begin()),
                             std::make_move_iterator(rings.end()));
  for (Enclosure& ring : all)
    if (ring.encloses(all.front()))
      std::swap(ring, all.front());

  std::vector<std::vector<const Enclosure*>> groups;
  for (const Enclosure& ring : all) {
    const auto owner =
        std::find_if(groups.begin(), groups.end(), [&](const std::vector<const Enclosure*>& group) {
          return group[0]->overlaps(ring) &&
                 std::none_of(group.begin() + 1, group.end(),
                              [&](const Enclosure* hole) { return hole->encloses(ring); });
        });
    (owner == groups.end() ? groups.emplace_back() : *owner).push_back(&ring);
  }
  std::vector<std::vector<Path>> polygons(groups.size());
  for (std::size_t i = 0; i < groups.size(); ++i)
    for (const Enclosure* ring : groups[i])
      polygons[i].push_back(ring->path);
  return polygons;
}

} // namespace CGAL::Steiner_spanners::IO::internal
