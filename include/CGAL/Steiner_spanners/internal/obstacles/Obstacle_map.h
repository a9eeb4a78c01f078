#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_OBSTACLE_MAP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_OBSTACLE_MAP_H

#include <CGAL/Steiner_spanners/internal/obstacles/Wall_triangulation.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Polygons, which may touch, overlap and cross themselves, as one triangulation.
template <class FT>
class Obstacle_map : public Wall_triangulation<FT>
{
  using Base = Wall_triangulation<FT>;

public:
  using Base::ccw;
  using Base::cw;
  using Base::triangulation;
  using typename Base::Face;
  using typename Base::Ground;
  using typename Base::Place;
  using typename Base::Point;
  using typename Base::Vertex;

  /// The inside of a ring is by the even-odd rule. A polygon is that of its outer ring, less those
  /// of its holes.
  struct Ring
  {
    std::vector<Place> places;
    Index outer; ///< the number of its polygon's outer ring, which comes before the holes
    bool is_border;
  };

  Obstacle_map(const std::vector<Ring>& rings, bool has_border)
  {
    std::vector<Place> all;
    for (const Ring& ring : rings)
      all.insert(all.end(), ring.places.begin(), ring.places.end());
    this->add_frame(all);
    label_faces(rings, has_border, rings_along(insert(rings)));
    for (const Vertex v : triangulation.finite_vertex_handles())
      note_if_corner(v);
  }

  /// Where a shortest way may bend.
  const std::vector<Place>& corners() const { return m_corners; }
  std::size_t tangled_rings() const { return m_tangled_rings; }

private:
  using Rings_by_wall = std::map<std::pair<Vertex, Vertex>, std::vector<Index>>;

  /// Returns the vertices of each ring, without repeats in a row.
  std::vector<std::vector<Vertex>> insert(const std::vector<Ring>& rings)
  {
    std::vector<std::vector<Vertex>> vertices(rings.size());
    Face hint;
    for (std::size_t r = 0; r < rings.size(); ++r) {
      for (const Place& place : rings[r].places) {
        const Vertex v = triangulation.insert(Base::point_at(place), hint);
        hint = v->face();
        if (vertices[r].empty() || vertices[r].back() != v)
          vertices[r].push_back(v);
      }
      if (vertices[r].size() > 1 && vertices[r].front() == vertices[r].back())
        vertices[r].pop_back();
    }
    for (const std::vector<Vertex>& ring : vertices)
      for (std::size_t i = 0; ring.size() > 1 && i < ring.size(); ++i)
        triangulation.insert_constraint(ring[i], ring[(i + 1) % ring.size()]);
    return vertices;
  }

  /// Other rings have cut each side of a ring into edges.
  Rings_by_wall rings_along(const std::vector<std::vector<Vertex>>& rings)
  {
    Rings_by_wall along;
    for (Index r = 0; r < rings.size(); ++r) {
      std::set<Vertex> passed;
      bool is_tangled = false;
      for (std::size_t i = 0; i < rings[r].size(); ++i) {
        const Vertex end = rings[r][(i + 1) % rings[r].size()];
        Face face;
        int edge = 0;
        for (Vertex at = rings[r][i], next;
             at != end && triangulation.includes_edge(at, end, next, face, edge); at = next) {
          along[std::minmax<Vertex>(at, next)].push_back(r);
          is_tangled = !passed.insert(at).second || is_tangled;
        }
      }
      m_tangled_rings += is_tangled ? 1 : 0;
    }
    return along;
  }

  /// Spreads inward from infinity, with the set of rings that have been crossed an odd number of
  /// times.
  void label_faces(const std::vector<Ring>& rings, bool has_border, const Rings_by_wall& along)
  {
    std::vector<std::pair<Face, std::set<Index>>> open{{triangulation.infinite_face(), {}}};
    while (!open.empty()) {
      const Face start = open.back().first;
      const std::set<Index> inside = std::move(open.back().second);
      open.pop_back();
      if (start->info())
        continue;
      Ground ground{false, has_border};
      for (auto r = inside.begin(); r != inside.end(); ++r) {
        const bool is_in_polygon = rings[*r].outer == *r && (std::next(r) == inside.end() ||
                                                             rings[*std::next(r)].outer != *r);
        ground.is_in_obstacle = ground.is_in_obstacle || (is_in_polygon && !rings[*r].is_border);
        ground.is_beyond_border =
            ground.is_beyond_border && !(is_in_polygon && rings[*r].is_border);
      }
      Base::fill_region(start, ground, [&](Face face, int i) {
        if (face->neighbor(i)->info())
          return;
        std::set<Index>& beyond = open.emplace_back(face->neighbor(i), inside).second;
        for (const Index r :
             along.at(std::minmax<Vertex>(face->vertex(ccw(i)), face->vertex(cw(i)))))
          if (!beyond.insert(r).second)
            beyond.erase(r);
      });
    }
  }

  /// A way bends where the free directions span more than half a turn, or fall into several
  /// sectors. It cannot bend where a ring crosses itself at a place that the kernel does not hold.
  void note_if_corner(Vertex v)
  {
    int sectors = 0;
    Vertex first;
    Vertex last;
    Base::for_each_face(v, [&](Face face, int i) {
      if (!face->info()->is_free() && this->is_free(face, ccw(i))) {
        ++sectors;
        first = face->vertex(cw(i));
      }
      if (!face->info()->is_free() && this->is_free(face, cw(i)))
        last = face->vertex(ccw(i));
    });
    if (sectors == 0 ||
        (sectors == 1 && orientation(v->point(), first->point(), last->point()) != RIGHT_TURN))
      return;
    const Place place = Base::nearest_place(v->point());
    if (Base::point_at(place) != v->point())
      return;
    v->info().corner = count_of(m_corners);
    m_corners.push_back(place);
    if (sectors == 1)
      v->info().walls = {first->point(), last->point()};
  }

  std::vector<Place> m_corners;
  std::size_t m_tangled_rings = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_OBSTACLE_MAP_H
