#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_WALL_TRIANGULATION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_WALL_TRIANGULATION_H

#include <CGAL/Steiner_spanners/internal/obstacles/Ground_mesh.h>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// One closed line of a polygon, whose inside is given by the even-odd rule. A polygon is the
/// inside of its outer ring less those of its holes. An outer ring without points encloses the
/// whole plane.
template <class FT>
struct Ring
{
  std::vector<std::array<FT, 2>> places;
  Index outer; ///< the number of its polygon's outer ring, which comes just before the holes
  bool is_border;
};

/// CGAL's constrained triangulation of polygons that may touch, overlap and cross themselves.
template <class FT>
class Wall_triangulation
{
public:
  using Place = std::array<FT, 2>;
  using Mesh = Ground_mesh<Exact<FT>>;

  /// With `has_border`, all that lies outside the border's polygons is forbidden.
  Wall_triangulation(const std::vector<Ring<FT>>& rings, bool has_border)
      : m_rings(rings), m_has_border(has_border), m_ring_vertices(rings.size())
  {
    add_frame();
    for (std::size_t r = 0; r < rings.size(); ++r) {
      std::vector<Vertex>& ring = m_ring_vertices[r];
      for (const Place& place : rings[r].places)
        if (const Vertex v = insert(place); ring.empty() || ring.back() != v)
          ring.push_back(v);
      if (ring.size() > 1 && ring.front() == ring.back())
        ring.pop_back();
    }
    for (const std::vector<Vertex>& ring : m_ring_vertices)
      for (std::size_t i = 0; ring.size() > 1 && i < ring.size(); ++i)
        m_triangulation.insert_constraint(ring[i], ring[(i + 1) % ring.size()]);
  }

  /// Adds a vertex that belongs to no ring.
  void add_vertex(const Place& place) { insert(place); }

  /// How many rings cross or touch themselves. It is known after `flattened()`.
  std::size_t tangled_rings() const { return m_tangled_rings; }

  /// The arrays of a mesh, in which all free faces are in part 0.
  std::pair<std::vector<typename Mesh::Vertex>, std::vector<typename Mesh::Face>> flattened()
  {
    label_faces(rings_along_walls());
    std::vector<typename Mesh::Vertex> vertices(1);
    m_triangulation.infinite_vertex()->info() = Mesh::infinite_vertex;
    for (const Vertex v : m_triangulation.finite_vertex_handles()) {
      v->info() = count_of(vertices);
      vertices.push_back({Mesh::Point::at(v->point().x(), v->point().y())});
    }
    Index count = 0;
    for (const Face face : m_triangulation.all_face_handles())
      face->info().number = count++;
    std::vector<typename Mesh::Face> faces;
    faces.reserve(count);
    for (const Face face : m_triangulation.all_face_handles()) {
      typename Mesh::Face flat{{}, {}, face->info().is_free ? 0 : no_index};
      int first = 0;
      face->has_vertex(m_triangulation.infinite_vertex(), first);
      for (int i = 0; i < 3; ++i) {
        flat.vertex[i] = face->vertex((first + i) % 3)->info();
        flat.neighbour[i] = face->neighbor((first + i) % 3)->info().number;
        vertices[flat.vertex[i]].face = count_of(faces);
      }
      faces.push_back(flat);
    }
    return {std::move(vertices), std::move(faces)};
  }

private:
  struct Face_info
  {
    bool is_labelled = false;
    bool is_free = false;
    Index number = no_index;
  };

  using Kernel = std::conditional_t<is_rational<FT>, Epeck, Simple_cartesian<Unwrapped<FT>>>;
  using Point = typename Kernel::Point_2;
  using Structure = Triangulation_data_structure_2<
      Triangulation_vertex_base_with_info_2<Index, Kernel>,
      Constrained_triangulation_face_base_2<
          Kernel, Triangulation_face_base_with_info_2<Face_info, Kernel>>>;
  using Base = Constrained_Delaunay_triangulation_2<Kernel, Structure, Exact_intersections_tag>;
  using Vertex = typename Base::Vertex_handle;
  using Face = typename Base::Face_handle;
  using Rings_by_wall = std::map<std::pair<Vertex, Vertex>, std::vector<Index>>;

  /// CGAL's own `intersect()` prints advice at each crossing of two walls, unless a macro was set
  /// before its header was first included, which is up to the user.
  struct Triangulation : Base
  {
    Vertex intersect(Face face, int i, Vertex a, Vertex b) override
    {
      const auto crossing = [&] {
        const Point& p = face->vertex(Base::cw(i))->point();
        const Point& q = face->vertex(Base::ccw(i))->point();
        const typename Kernel::FT before = CGAL::area(a->point(), b->point(), p);
        return p + (q - p) * (before / (before - CGAL::area(a->point(), b->point(), q)));
      };
      return this->virtual_insert(crossing(), Base::EDGE, face, i);
    }
  };

  static Point point_at(const Place& place)
  {
    const auto exactly = [](const FT& x) {
      if constexpr (!is_rational<FT>)
        return unwrapped(x);
      else if (const std::optional<double> value = double_value(x))
        return typename Kernel::FT(*value);
      else
        return nearest_number<typename Kernel::FT>(exact_value(x));
    };
    return {exactly(place[0]), exactly(place[1])};
  }

  Vertex insert(const Place& place)
  {
    m_last = m_triangulation.insert(point_at(place), m_last == Vertex() ? Face() : m_last->face());
    return m_last;
  }

  /// Puts four vertices well around the rings, at doubles if those can hold them.
  void add_frame()
  {
    std::optional<std::array<Place, 2>> box;
    for (const Ring<FT>& ring : m_rings) {
      for (const Place& place : ring.places) {
        box = box.value_or(std::array{place, place});
        for (const std::size_t axis : {0, 1}) {
          (*box)[0][axis] = (std::min)((*box)[0][axis], place[axis]);
          (*box)[1][axis] = (std::max)((*box)[1][axis], place[axis]);
        }
      }
    }
    using NT = typename Kernel::FT;
    const Point low = box ? point_at((*box)[0]) : Point(0, 0);
    const Point high = box ? point_at((*box)[1]) : low;
    const NT margin = low == high ? NT(1) : (high.x() - low.x()) + (high.y() - low.y());
    const auto beyond = [&](const NT& end, int direction) {
      const NT exact = end + margin * direction;
      const double rough = CGAL::to_double(exact);
      return is_finite(rough) && CGAL::abs(NT(rough) - exact) * 2 < margin ? NT(rough) : exact;
    };
    for (const NT& x : {beyond(low.x(), -1), beyond(high.x(), 1)})
      for (const NT& y : {beyond(low.y(), -1), beyond(high.y(), 1)})
        m_triangulation.insert(Point(x, y));
  }

  /// The rings that run along each edge. Other rings have cut a ring's sides into several edges.
  Rings_by_wall rings_along_walls()
  {
    Rings_by_wall along;
    m_tangled_rings = 0;
    for (Index r = 0; r < m_ring_vertices.size(); ++r) {
      const std::vector<Vertex>& ring = m_ring_vertices[r];
      std::set<Vertex> passed;
      bool is_tangled = false;
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vertex end = ring[(i + 1) % ring.size()];
        Face face;
        int edge = 0;
        for (Vertex at = ring[i], next;
             at != end && m_triangulation.includes_edge(at, end, next, face, edge); at = next) {
          along[std::minmax<Vertex>(at, next)].push_back(r);
          is_tangled = !passed.insert(at).second || is_tangled;
        }
      }
      m_tangled_rings += is_tangled ? 1 : 0;
    }
    return along;
  }

  /// Whether a place is free that lies inside exactly these rings.
  bool is_free_within(const std::set<Index>& inside) const
  {
    bool is_within_border = !m_has_border;
    for (auto r = inside.begin(); r != inside.end(); ++r) {
      const bool is_in_hole = std::next(r) != inside.end() && m_rings[*std::next(r)].outer == *r;
      if (m_rings[*r].outer != *r || is_in_hole)
        continue;
      if (!m_rings[*r].is_border)
        return false;
      is_within_border = true;
    }
    return is_within_border;
  }

  /// Spreads inward from infinity, region by region, and keeps the set of rings that it is inside.
  void label_faces(const Rings_by_wall& along)
  {
    for (const Face face : m_triangulation.all_face_handles())
      face->info() = {};
    std::vector<std::pair<Face, std::set<Index>>> regions{{m_triangulation.infinite_face(), {}}};
    for (Index r = 0; r < m_rings.size(); ++r)
      if (m_rings[r].places.empty() && m_rings[r].outer == r)
        regions.front().second.insert(r);
    while (!regions.empty()) {
      const auto [start, inside] = std::move(regions.back());
      regions.pop_back();
      const bool is_free = !start->info().is_labelled && is_free_within(inside);
      for (std::vector<Face> open{start}; !open.empty();) {
        const Face face = open.back();
        open.pop_back();
        if (face->info().is_labelled)
          continue;
        face->info() = {true, is_free};
        for (int i = 0; i < 3; ++i) {
          if (face->neighbor(i)->info().is_labelled)
            continue;
          if (!face->is_constrained(i)) {
            open.push_back(face->neighbor(i));
            continue;
          }
          std::set<Index>& beyond = regions.emplace_back(face->neighbor(i), inside).second;
          for (const Index r :
               along.at(std::minmax<Vertex>(face->vertex(Base::ccw(i)), face->vertex(Base::cw(i)))))
            if (!beyond.insert(r).second)
              beyond.erase(r);
        }
      }
    }
  }

  const std::vector<Ring<FT>>& m_rings;
  bool m_has_border;
  Triangulation m_triangulation;
  Vertex m_last;                                    ///< that was inserted
  std::vector<std::vector<Vertex>> m_ring_vertices; ///< by ring, without repeats in a row
  std::size_t m_tangled_rings = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_WALL_TRIANGULATION_H
