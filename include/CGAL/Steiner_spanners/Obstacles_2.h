#ifndef CGAL_STEINER_SPANNERS_OBSTACLES_2_H
#define CGAL_STEINER_SPANNERS_OBSTACLES_2_H

#include <CGAL/Steiner_spanners/Requirement.h>
#include <CGAL/Steiner_spanners/exceptions.h>
#include <CGAL/Steiner_spanners/internal/kernel/Point_access.h>
#include <CGAL/Steiner_spanners/internal/numbers/Standard_numerics.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Free_space_builder.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Nearest_free_place.h>
#include <CGAL/Steiner_spanners/internal/obstacles/shortest_path.h>
#include <CGAL/Steiner_spanners/options.h>

#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <limits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersConstructions
/// Polygons that new edges keep out of, and a border that they keep within. The distance of two
/// points is then *geodesic*: it is the length of the shortest path that goes round the obstacles.
///
/// Take the union of the obstacles and of all that lies beyond the border. Its interior is
/// *forbidden*, and the rest is *free*. So an edge may run along a wall or touch a corner. It may
/// not pass between two houses that share a wall, nor between the border and an obstacle that lies
/// against it. Polygons may touch, overlap, repeat points and turn either way. A ring that crosses
/// itself is read by the even-odd rule. A `Polygon_with_holes_2` without an outer boundary is the
/// whole plane less its holes.
///
/// It is built once, and is then one more argument to each call, before the named parameters. The
/// first call that needs distances computes the visibility graph of the corners, and later calls
/// and copies use that. Any number of threads may use a const object at once, if they may share the
/// kernel's numbers.
///
/// \tparam Kernel a CGAL kernel with the `FT` of the calls' traits
template <class Kernel>
class Obstacles_2 : public internal::Obstacle_set<typename Kernel::FT>
{
public:
  using Point_2 = typename Kernel::Point_2;     ///< the point type
  using Segment_2 = typename Kernel::Segment_2; ///< the segment type

  /// Makes empty ground, without obstacles or a border. A call that gets it does the same as a call
  /// without it, in any dimension.
  Obstacles_2() = default;

  /// Takes the obstacles from a range of `Polygon_2` or `Polygon_with_holes_2`.
  /// \throws std::invalid_argument if a coordinate is not finite
  /// \throws std::length_error if there are more corners than `most_obstacle_corners`
  template <class Polygon_iterator>
  Obstacles_2(Polygon_iterator first, Polygon_iterator last)
  {
    std::vector<Ring> rings;
    add_polygons(first, last, false, rings);
    build(std::move(rings), false);
  }

  /// Takes the obstacles from one range, and the polygons whose union is the border from another.
  /// This is faster than `set_border()`, which triangulates the obstacles again.
  template <class Polygon_iterator, class Border_iterator>
  Obstacles_2(Polygon_iterator first, Polygon_iterator last, Border_iterator first_of_border,
              Border_iterator last_of_border)
  {
    std::vector<Ring> rings;
    add_polygons(first, last, false, rings);
    add_polygons(first_of_border, last_of_border, true, rings);
    build(std::move(rings), true);
  }

  /// Sets the border to one `Polygon_2` or `Polygon_with_holes_2`.
  template <class Polygon>
  void set_border(const Polygon& site)
  {
    set_border(&site, &site + 1);
  }

  /// Sets the border to that of the union of some polygons. It throws as the constructor does, and
  /// then changes nothing.
  template <class Polygon_iterator>
  void set_border(Polygon_iterator first, Polygon_iterator last)
  {
    std::vector<Ring> rings;
    std::copy_if(m_rings.begin(), m_rings.end(), std::back_inserter(rings),
                 [](const Ring& ring) { return !ring.is_border; });
    add_polygons(first, last, true, rings);
    build(std::move(rings), true);
  }

  /// The obstacles, as they were given.
  std::vector<Polygon_with_holes_2<Kernel>> obstacles() const { return polygons(false); }

  /// The polygons of the border, as they were given.
  std::vector<Polygon_with_holes_2<Kernel>> border() const { return polygons(true); }

  /// The number of rings that cross or touch themselves.
  std::size_t number_of_tangled_rings() const { return m_tangled_rings; }

  /// Whether `p` is free. The answer is exact.
  /// \throws std::invalid_argument if a coordinate is not finite, as all queries do
  bool is_free(const Point_2& p) const { return is_free(Segment_2(p, p)); }

  /// Whether every point of `segment` is free, so that it may be a new edge. The answer is exact.
  bool is_free(const Segment_2& segment) const
  {
    const internal::Standard_numerics numerics;
    const Place a = place_of(segment.source(), 0);
    const Place b = place_of(segment.target(), 1);
    return !this->free_space || this->free_space->is_free(a, b);
  }

  /// The geodesic distance, or infinity if one of the points is forbidden or no path joins them.
  double distance(const Point_2& p, const Point_2& q) const
  {
    const internal::Standard_numerics numerics;
    const std::optional<internal::Corner_path> path = path_between(p, q, false);
    return path ? path->length : std::numeric_limits<double>::infinity();
  }

  /// The points of a shortest path from `p` to `q`, with both of these, or none if there is no
  /// path. Each of its segments is free. Where two walls cross at a place that is no point of the
  /// kernel, the path bends right beside that place.
  /// \throws No_room_for_junction if the kernel has no free point there
  std::vector<Point_2> shortest_path(const Point_2& p, const Point_2& q) const
  {
    const internal::Standard_numerics numerics;
    const std::optional<internal::Corner_path> path = path_between(p, q, true);
    if (is_a_detour(path, p, q))
      throw No_room_for_junction(
          "the shortest path bends where two walls cross, and the floating-point coordinates have "
          "no free point beside that place; use an exact kernel");
    if (!path)
      return {};
    std::vector<Point_2> points{p};
    for (const internal::Index corner : path->corners)
      points.push_back(point_at(this->free_space->places()[corner]));
    points.push_back(q);
    return points;
  }

  /// Returns each of `points` moved to the nearest free place, whether or not the others can be
  /// reached from there.
  /// \throws std::invalid_argument if no place is free
  std::vector<Point_2> nearest_free_points(std::vector<Point_2> points) const
  {
    const internal::Standard_numerics numerics;
    const std::vector<Place> places = places_of(points.begin(), points.end());
    if (!this->free_space)
      return points;
    Nearest nearest(*this->free_space);
    for (std::size_t i = 0; i < points.size(); ++i)
      points[i] = point_at(nearest.nearest(places[i], Nearest::any_part));
    return points;
  }

  /// Returns `points`, where each that is forbidden, or cut off from the others, is moved to the
  /// nearest place from which they can be reached.
  /// \throws std::invalid_argument if there is no such place
  std::vector<Point_2> move_out(const std::vector<Point_2>& points) const
  {
    return moved_out(points, internal::Pair_list());
  }

  /// Moves terminals only as far as the pairs of `requirement` need a path. A terminal that is in
  /// no required pair stays where it is.
  /// \throws std::length_error if there are more terminals than a call among obstacles takes
  std::vector<Point_2> move_out(const std::vector<Point_2>& terminals,
                                const Requirement& requirement) const
  {
    if (this->free_space)
      internal::check_terminals_among_obstacles(terminals.size(), requirement.has_all_pairs());
    return moved_out(
        terminals,
        internal::required_for(requirement, internal::first_numbers(terminals.size())).list);
  }

private:
  using FT = typename Kernel::FT;
  using Space = internal::Free_space<FT>;
  using Place = typename Space::Place;
  using Ring = internal::Ring<FT>;
  using Nearest = internal::Nearest_free_place<FT>;

  static Point_2 point_at(const Place& place) { return {place[0], place[1]}; }

  static Place place_of(const Point_2& p, std::size_t position)
  {
    if (!internal::is_finite_number(p.x()) || !internal::is_finite_number(p.y()))
      throw std::invalid_argument(
          "point " + std::to_string(position) +
          " of a ring, a range or a query has a coordinate that is not finite");
    return {p.x(), p.y()};
  }

  template <class Iterator>
  static std::vector<Place> places_of(Iterator first, Iterator last)
  {
    std::vector<Place> places;
    for (; first != last; ++first)
      places.push_back(place_of(*first, places.size()));
    return places;
  }

  template <class Container>
  static void add_rings(const Polygon_2<Kernel, Container>& polygon, Ring ring,
                        std::vector<Ring>& rings)
  {
    ring.places = places_of(polygon.vertices_begin(), polygon.vertices_end());
    if (!ring.places.empty())
      rings.push_back(std::move(ring));
  }

  template <class Container>
  static void add_rings(const Polygon_with_holes_2<Kernel, Container>& polygon, const Ring& ring,
                        std::vector<Ring>& rings)
  {
    if (polygon.is_unbounded())
      rings.push_back(ring);
    add_rings(polygon.outer_boundary(), ring, rings);
    for (auto hole = polygon.holes_begin(); hole != polygon.holes_end(); ++hole)
      add_rings(*hole, ring, rings);
  }

  template <class Polygon_iterator>
  static void add_polygons(Polygon_iterator first, Polygon_iterator last, bool is_border,
                           std::vector<Ring>& rings)
  {
    for (; first != last; ++first)
      add_rings(*first, {{}, internal::count_of(rings), is_border}, rings);
    std::size_t corners = 0;
    for (const Ring& ring : rings)
      corners += ring.places.size();
    if (corners > most_obstacle_corners)
      throw std::length_error("the obstacles and the border have " + std::to_string(corners) +
                              " corners, and the limit is " +
                              std::to_string(most_obstacle_corners));
  }

  std::vector<Polygon_with_holes_2<Kernel>> polygons(bool of_border) const
  {
    std::vector<Polygon_with_holes_2<Kernel>> all;
    for (std::size_t r = 0; r < m_rings.size(); ++r) {
      if (m_rings[r].is_border != of_border)
        continue;
      Polygon_2<Kernel> ring;
      for (const Place& place : m_rings[r].places)
        ring.push_back(point_at(place));
      if (m_rings[r].outer == r)
        all.emplace_back(ring);
      else
        all.back().add_hole(ring);
    }
    return all;
  }

  void build(std::vector<Ring> rings, bool has_border)
  {
    const internal::Standard_numerics numerics;
    internal::Wall_triangulation<FT> walls(rings, has_border);
    this->free_space = internal::Free_space_builder<FT>().build(walls);
    m_tangled_rings = walls.tangled_rings();
    m_rings = std::move(rings);
  }

  /// With `is_buildable`, the path bends only at points of the kernel.
  std::optional<internal::Corner_path> path_between(const Point_2& p, const Point_2& q,
                                                    bool is_buildable) const
  {
    const auto from = Space::point_at(place_of(p, 0));
    const auto to = Space::point_at(place_of(q, 1));
    if (!this->free_space)
      return internal::Corner_path{internal::rough_length(from, to), {}};
    const Space& space = *this->free_space;
    return internal::shortest_path_between(
        from, to, space, is_buildable ? internal::count_of(space.places()) : space.corners());
  }

  /// Whether a path through the exact crossings of walls is shorter than `path`, by more than
  /// stepping beside each of them explains.
  bool is_a_detour(const std::optional<internal::Corner_path>& path, const Point_2& p,
                   const Point_2& q) const
  {
    if (!this->free_space || this->free_space->corners() == this->free_space->places().size())
      return false;
    const std::optional<internal::Corner_path> shortest = path_between(p, q, false);
    if (!path || !shortest)
      return shortest.has_value();
    constexpr double roundings = std::is_same_v<typename Kernel::FT, float> ? 0x1p-14 : 0x1p-40;
    const double magnitude = std::fabs(CGAL::to_double(p.x())) + std::fabs(CGAL::to_double(p.y()));
    return path->length - shortest->length > roundings * (magnitude + path->length);
  }

  std::vector<Point_2> moved_out(std::vector<Point_2> points, const internal::Pair_list& list) const
  {
    const internal::Standard_numerics numerics;
    const std::vector<Place> places = places_of(points.begin(), points.end());
    if (!this->free_space || points.empty())
      return points;
    Nearest nearest(*this->free_space);
    const std::vector<std::vector<internal::Index>> groups =
        list.linked_groups(internal::count_of(points));
    for (const std::vector<internal::Index>& group : groups) {
      std::vector<Place> own;
      own.reserve(group.size());
      for (const internal::Index u : group)
        own.push_back(places[u]);
      own = nearest.gathered(own, groups.size() > 1);
      for (std::size_t i = 0; i < group.size(); ++i)
        points[group[i]] = point_at(own[i]);
    }
    return points;
  }

  std::vector<Ring> m_rings; ///< the obstacles, and then the border
  std::size_t m_tangled_rings = 0;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_OBSTACLES_2_H
