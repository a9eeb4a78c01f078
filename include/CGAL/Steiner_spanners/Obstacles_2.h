#ifndef CGAL_STEINER_SPANNERS_OBSTACLES_2_H
#define CGAL_STEINER_SPANNERS_OBSTACLES_2_H

#include <CGAL/Steiner_spanners/internal/kernel/Point_access.h>
#include <CGAL/Steiner_spanners/internal/numbers/Standard_numerics.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Nearest_free_place.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Sight_map.h>
#include <CGAL/Steiner_spanners/options.h>

#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersConstructions
/// Polygons that new edges keep out of, and a border that they keep within. Distances are then
/// those of the shortest ways round.
///
/// Forbidden is the interior of the obstacles' union, and all beyond the border. So an edge may run
/// along a wall or touch a corner, but not pass between two houses that share a wall. Polygons may
/// touch, overlap, repeat points and turn either way. A ring that crosses itself is read by the
/// even-odd rule.
///
/// It is built once, and is then one more argument to each call, before the named parameters. Only
/// one call may use it at a time.
///
/// \tparam Kernel a CGAL kernel with the `FT` of the calls' traits
template <class Kernel>
class Obstacles_2 : public internal::Obstacle_set<typename Kernel::FT>
{
public:
  using Point_2 = typename Kernel::Point_2; ///< the point type

  /// No obstacles, and no border.
  Obstacles_2() { build(); }

  /// From a range of `Polygon_2` or `Polygon_with_holes_2`.
  /// \throws std::invalid_argument if a coordinate is not finite
  /// \throws std::length_error beyond `most_obstacle_corners`
  template <class Polygon_iterator>
  Obstacles_2(Polygon_iterator first, Polygon_iterator last)
  {
    add_polygons(first, last, false, m_rings);
    build();
  }

  /// Sets the border to one `Polygon_2` or `Polygon_with_holes_2`.
  template <class Polygon>
  void set_border(const Polygon& site)
  {
    set_border(&site, &site + 1);
  }

  /// Sets it to that of the union of some. If that throws as the constructor does, nothing changes.
  template <class Polygon_iterator>
  void set_border(Polygon_iterator first, Polygon_iterator last)
  {
    std::vector<Ring> rings;
    std::copy_if(m_rings.begin(), m_rings.end(), std::back_inserter(rings),
                 [](const Ring& ring) { return !ring.is_border; });
    add_polygons(first, last, true, rings);
    const internal::Standard_numerics numerics;
    m_map = std::make_shared<const Map>(rings, true);
    m_rings = std::move(rings);
  }

  /// How many rings cross or touch themselves.
  std::size_t number_of_tangled_rings() const { return m_map->tangled_rings(); }

  /// Each of `points` that is forbidden, or cut off from the others, at the nearest place from
  /// which they can be reached. The others are as they were. \throws std::invalid_argument if there
  /// is no such place
  std::vector<Point_2> move_out(const std::vector<Point_2>& points) const
  {
    const internal::Standard_numerics numerics;
    std::vector<Point_2> moved;
    for (const Place& place :
         internal::Nearest_free_place<FT>(*m_map).move_out(places_of(points.begin(), points.end())))
      moved.emplace_back(place[0], place[1]);
    return moved;
  }

private:
  using FT = typename Kernel::FT;
  using Map = internal::Obstacle_map<FT>;
  using Place = typename Map::Place;
  using Ring = typename Map::Ring;

  template <class Iterator>
  static std::vector<Place> places_of(Iterator first, Iterator last)
  {
    std::vector<Place> places;
    for (; first != last; ++first) {
      if (!internal::is_finite_number(first->x()) || !internal::is_finite_number(first->y()))
        throw std::invalid_argument("point " + std::to_string(places.size()) +
                                    " of a ring or a range has a coordinate that is not finite");
      places.push_back({first->x(), first->y()});
    }
    return places;
  }

  template <class Container>
  static void add_rings(const Polygon_2<Kernel, Container>& polygon, Ring ring,
                        std::vector<Ring>& rings)
  {
    ring.places = places_of(polygon.vertices_begin(), polygon.vertices_end());
    rings.push_back(std::move(ring));
  }

  template <class Container>
  static void add_rings(const Polygon_with_holes_2<Kernel, Container>& polygon, const Ring& ring,
                        std::vector<Ring>& rings)
  {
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

  void build()
  {
    const internal::Standard_numerics numerics;
    m_map = std::make_shared<const Map>(m_rings, false);
  }

  const std::vector<Place>& corners() const override { return m_map->corners(); }

  std::unique_ptr<internal::Free_space<FT>>
  free_space(const internal::Sight_nodes<FT>& nodes) const override
  {
    return std::make_unique<internal::Sight_map<FT>>(*m_map, nodes);
  }

  std::vector<Ring> m_rings; ///< the obstacles, and then the border
  std::shared_ptr<const Map> m_map;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_OBSTACLES_2_H
