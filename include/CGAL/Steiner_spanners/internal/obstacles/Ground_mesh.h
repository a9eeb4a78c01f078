#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_GROUND_MESH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_GROUND_MESH_H

#include <CGAL/Steiner_spanners/internal/geometry/Filtered_point.h>
#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>

#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A triangulation of the whole plane in which each face is either free or forbidden. An edge or a
/// vertex is free if a face at it is.
///
/// All walls lie inside a rectangle, the *frame*. As in CGAL, each side of the frame has an outer
/// face with the infinite vertex, which stands for all that lies beyond that side. The mesh is
/// plain arrays and never changes, so threads can share it.
template <class ET>
class Ground_mesh
{
public:
  using Point = Filtered_point<ET>;

  static constexpr Index infinite_vertex = 0;

  struct Vertex
  {
    Point point;
    Index face = no_index;   ///< one of those at it
    Index corner = no_index; ///< its number among the corners, if a shortest path may bend here
    bool is_closed = false;  ///< whether it is a pinch through which no path may pass
  };

  /// Neighbour i lies opposite vertex i, and the vertices run counterclockwise.
  struct Face
  {
    std::array<Index, 3> vertex; ///< in an outer face, the infinite vertex is the first
    std::array<Index, 3> neighbour;
    Index part; ///< the connected part of the free space that it is in, or `no_index`

    bool is_free() const { return part != no_index; }
    bool is_outer() const { return vertex[0] == infinite_vertex; }
    int position_of(Index v) const { return int(vertex[1] == v) + 2 * int(vertex[2] == v); }
    int facing(Index f) const { return int(neighbour[1] == f) + 2 * int(neighbour[2] == f); }
  };

  /// The line from one point through another. Unless it is endless, it stops there.
  struct Ray
  {
    const Point& from;
    const Point& to;
    bool is_endless;
  };

  /// How far a ray gets. If it is blocked, there is no next vertex and it has not arrived.
  struct Step
  {
    Index next = no_index; ///< the next vertex that lies on it
    bool has_arrived = false;
  };

  static int ccw(int i) { return i == 2 ? 0 : i + 1; }
  static int cw(int i) { return i == 0 ? 2 : i - 1; }

  Ground_mesh(std::vector<Vertex> vertices, std::vector<Face> faces)
      : m_vertices(std::move(vertices)), m_faces(std::move(faces)), m_tree(face_centres())
  {}

  const std::vector<Vertex>& vertices() const { return m_vertices; }
  const std::vector<Face>& faces() const { return m_faces; }
  const Point& point(Index v) const { return m_vertices[v].point; }

  /// Calls `visit(face, position of v in it)` for the faces at `v`, counterclockwise.
  template <class Visit>
  void for_each_face_around(Index v, const Visit& visit) const
  {
    Index f = m_vertices[v].face;
    do {
      const int i = m_faces[f].position_of(v);
      visit(f, i);
      f = m_faces[f].neighbour[ccw(i)];
    } while (f != m_vertices[v].face);
  }

  /// Where `p` lies relative to the edge of `face` opposite its vertex i: 1 is the face's own side.
  int side_of_edge(const Face& face, int i, const Point& p) const
  {
    return turn(point(face.vertex[ccw(i)]), point(face.vertex[cw(i)]), p);
  }

  /// Calls `visit(face)` for each face that holds `p`, inside or on its boundary. That is one outer
  /// face if `p` lies beyond the frame, and otherwise only inner ones.
  ///
  /// `hint` is a face near `p`, or `no_index`. It becomes one that holds `p`.
  template <class Visit>
  void for_each_face_at(const Point& p, Index& hint, const Visit& visit) const
  {
    const auto visit_inner = [&](Index f, int) {
      if (!m_faces[f].is_outer())
        visit(f);
    };
    const Small_vector<int, 2> edges = locate(p, hint);
    if (edges.size() == 2)
      return for_each_face_around(m_faces[hint].vertex[3 - edges[0] - edges[1]], visit_inner);
    visit(hint);
    if (edges.size() == 1)
      visit_inner(m_faces[hint].neighbour[edges[0]], 0);
  }

  /// The part of the free space that `p` lies in, or `no_index` if it is forbidden.
  Index part_at(const Point& p, Index& hint) const
  {
    Index part = no_index;
    for_each_face_at(p, hint, [&](Index f) { part = (std::min)(part, m_faces[f].part); });
    return part;
  }

  /// Whether no point of the segment is forbidden. `hint` is for `p`.
  bool is_free(const Point& p, const Point& q, Index& hint) const
  {
    if (lexicographic_order(p, q) == 0)
      return part_at(p, hint) != no_index;
    const Ray ray{p, q, false};
    Step step = first_step(ray, hint);
    while (step.next != no_index)
      step = leave(step.next, ray);
    return step.has_arrived;
  }

  /// Follows `ray` on from the vertex `v`, which lies on it before its end.
  Step leave(Index v, const Ray& ray) const
  {
    bool is_on_free_frame = false;
    Index f = m_vertices[v].face;
    do {
      const Face& face = m_faces[f];
      const int i = face.position_of(v);
      if (face.is_outer())
        is_on_free_frame = face.is_free();
      else if (face.is_free() && side_of(face.vertex[ccw(i)], ray) <= 0 &&
               side_of(face.vertex[cw(i)], ray) >= 0)
        return cross(f, ray);
      f = face.neighbour[ccw(i)];
    } while (f != m_vertices[v].face);
    return {no_index, is_on_free_frame};
  }

private:
  int side_of(Index v, const Ray& ray) const { return turn(ray.from, ray.to, point(v)); }

  /// An outer face takes the place of one of its vertices.
  std::vector<Plane_point> face_centres() const
  {
    std::vector<Plane_point> centres;
    centres.reserve(m_faces.size());
    for (const Face& face : m_faces) {
      Plane_point centre{};
      for (const Index v : face.vertex)
        centre = moved(centre, point(face.is_outer() ? face.vertex[1] : v).rough, 1.0 / 3);
      centres.push_back(centre);
    }
    return centres;
  }

  /// The face with the nearest centre in one leaf of the tree.
  Index face_near(const Point& p) const
  {
    std::pair<double, Index> nearest(infinity, no_index);
    m_tree.search(
        p.rough, [&](Index, double) { return nearest.second == no_index; },
        [&](Index i) {
          nearest = (std::min)(nearest, {squared_length(p.rough, m_tree.points()[i]), i});
        });
    return m_tree.input_index(nearest.second);
  }

  /// Walks from the face `f` to one that holds `p`, and returns those of its edges that `p` lies
  /// on. The edges are tried in a random order, since a fixed one can lead in circles.
  Small_vector<int, 2> locate(const Point& p, Index& f) const
  {
    if (f == no_index)
      f = face_near(p);
    for (std::uint32_t random = 1;; random = random * 1664525U + 1013904223U) {
      const Face& face = m_faces[f];
      if (face.is_outer()) {
        if (side_of_edge(face, 0, p) > 0)
          return {};
        f = face.neighbour[0];
        continue;
      }
      Small_vector<int, 2> edges;
      int side = 1;
      for (int k = 0, i = int((random >> 16U) % 3); k < 3 && side >= 0; ++k, i = ccw(i)) {
        side = side_of_edge(face, i, p);
        if (side < 0)
          f = face.neighbour[i];
        else if (side == 0)
          edges.push_back(i);
      }
      if (side >= 0)
        return edges;
    }
  }

  Step first_step(const Ray& ray, Index& f) const
  {
    const Small_vector<int, 2> edges = locate(ray.from, f);
    const Face& face = m_faces[f];
    if (edges.size() == 2)
      return {face.vertex[3 - edges[0] - edges[1]]};
    if (edges.size() == 1)
      if (const int side = side_of_edge(face, edges[0], ray.to);
          side < 0 || (side == 0 && !face.is_free()))
        return cross(face.neighbour[edges[0]], ray);
    return face.is_outer() && face.is_free() ? enter_frame(ray) : cross(f, ray);
  }

  /// \pre The ray starts beyond the frame, where the ground is free.
  Step enter_frame(const Ray& ray) const
  {
    std::optional<Step> step;
    for_each_face_around(infinite_vertex, [&](Index f, int) {
      const Face& face = m_faces[f];
      if (step || side_of_edge(face, 0, ray.from) <= 0 || side_of_edge(face, 0, ray.to) >= 0)
        return;
      const int first = side_of(face.vertex[1], ray);
      const int second = side_of(face.vertex[2], ray);
      if (first == 0 || second == 0)
        step = Step{face.vertex[first == 0 ? 1 : 2]};
      else if (first != second)
        step = cross(face.neighbour[0], ray);
    });
    return step.value_or(Step{no_index, true});
  }

  Step reach(Index v, const Ray& ray) const
  {
    if (!ray.is_endless &&
        lexicographic_order(point(v), ray.to) != lexicographic_order(ray.from, ray.to))
      return {no_index, true};
    return {m_vertices[v].is_closed ? no_index : v};
  }

  /// Follows `ray` from the face `f`, which it goes through or along, to the next vertex on it.
  Step cross(Index f, const Ray& ray) const
  {
    const Face* face = &m_faces[f];
    if (!face->is_free() || face->is_outer())
      return {no_index, face->is_free()};
    // Going counterclockwise round a face, a ray leaves it where the boundary passes from the ray's
    // right to its left.
    const std::array<int, 3> side{side_of(face->vertex[0], ray), side_of(face->vertex[1], ray),
                                  side_of(face->vertex[2], ray)};
    int exit = 0;
    while (side[ccw(exit)] >= side[cw(exit)])
      ++exit;
    if (side[ccw(exit)] == 0 || side[cw(exit)] == 0)
      return reach(face->vertex[side[cw(exit)] == 0 ? cw(exit) : ccw(exit)], ray);
    while (ray.is_endless || side_of_edge(*face, exit, ray.to) < 0) {
      const Index before = std::exchange(f, face->neighbour[exit]);
      face = &m_faces[f];
      if (!face->is_free() || face->is_outer())
        return {no_index, face->is_free()};
      const int apex = face->facing(before);
      const int apex_side = side_of(face->vertex[apex], ray);
      if (apex_side == 0)
        return reach(face->vertex[apex], ray);
      exit = apex_side > 0 ? ccw(apex) : cw(apex);
    }
    return {no_index, true};
  }

  std::vector<Vertex> m_vertices;
  std::vector<Face> m_faces;
  Kd_tree<Plane_point> m_tree; ///< of the faces' centres, to start walks from
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_GROUND_MESH_H
