#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_CORNER_FINDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_CORNER_FINDER_H

#include <CGAL/Steiner_spanners/internal/obstacles/Ground_mesh.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A vertex of the mesh at which a shortest path may bend.
struct Corner
{
  Index vertex;
  /// The next vertex along each of its two walls. A shortest path only touches such a corner, with
  /// both walls on one side. They are `no_index` where a path may bend in any direction.
  std::array<Index, 2> walls{no_index, no_index};
};

/// Finds the corners that a point sees, by triangular expansion: cones of view spread from face to
/// face, and each vertex that a cone meets splits it. CGAL's own needs an arrangement, and leaves
/// out lines of sight that have no width.
///
/// It lists only segments that a shortest path could use: those that are tangent at their corners
/// and pass through no other. A verdict rests on none of those being missed, so this is exact.
template <class ET>
class Corner_finder
{
  using Mesh = Ground_mesh<ET>;
  using Point = typename Mesh::Point;

public:
  Corner_finder(const Mesh& mesh, const std::vector<Corner>& corners)
      : m_mesh(mesh), m_corners(corners)
  {}

  /// The numbers of the corners that the free point `p` sees, sorted.
  std::vector<Index> seen_from(const Point& p) { return look(p, no_index, nullptr); }

  /// The corners that a corner sees, but only those that come after it in lexicographic order. The
  /// others find it in their turn.
  std::vector<Index> seen_from(const Corner& corner)
  {
    return look(m_mesh.point(corner.vertex), m_mesh.vertices()[corner.vertex].face, &corner);
  }

private:
  /// A direction is of use if it is tangent at the eye, and leads forward in lexicographic order.
  /// The free directions that lack one of these form a convex cone.
  static constexpr unsigned is_tangent_bit = 1;
  static constexpr unsigned is_forward_bit = 2;
  static constexpr unsigned is_of_use = is_tangent_bit | is_forward_bit;

  /// One side of a cone of view.
  struct Side
  {
    Index through; ///< a vertex
    unsigned bits;
  };

  /// The directions strictly between two sides, as they leave a face through one of its edges.
  struct Cone
  {
    Index face;
    int edge;
    Side right;
    Side left;
  };

  bool is_tangent(const Corner& corner, const Point& other) const
  {
    const Point& at = m_mesh.point(corner.vertex);
    return corner.walls[0] == no_index || turn(at, other, m_mesh.point(corner.walls[0])) *
                                                  turn(at, other, m_mesh.point(corner.walls[1])) >=
                                              0;
  }

  std::vector<Index> look(const Point& eye, Index hint, const Corner* eye_corner)
  {
    m_eye = &eye;
    m_eye_corner = eye_corner;
    m_found.clear();
    m_mesh.for_each_face_at(eye, hint, [&](Index f) {
      if (!m_mesh.faces()[f].is_free())
        return;
      if (m_mesh.faces()[f].is_outer())
        m_mesh.for_each_face_around(Mesh::infinite_vertex,
                                    [&](Index outer, int) { open_cone(outer, 0); });
      else
        for (const int edge : {0, 1, 2})
          open_cone(f, edge);
    });
    while (!m_open.empty()) {
      const Cone cone = m_open.back();
      m_open.pop_back();
      spread(cone);
    }
    std::sort(m_found.begin(), m_found.end());
    return {m_found.begin(), std::unique(m_found.begin(), m_found.end())};
  }

  void open_cone(Index f, int edge)
  {
    const auto& face = m_mesh.faces()[f];
    if (m_mesh.side_of_edge(face, edge, *m_eye) > 0)
      m_open.push_back(
          {f, edge, see(face.vertex[Mesh::ccw(edge)]), see(face.vertex[Mesh::cw(edge)])});
  }

  void spread(Cone cone)
  {
    while ((cone.right.bits | cone.left.bits) == is_of_use) {
      const Index before = std::exchange(cone.face, m_mesh.faces()[cone.face].neighbour[cone.edge]);
      const auto& face = m_mesh.faces()[cone.face];
      if (!face.is_free() || face.is_outer())
        return;
      const int i = face.facing(before);
      const Point& apex = m_mesh.point(face.vertex[i]);
      if (turn(*m_eye, m_mesh.point(cone.right.through), apex) <= 0) {
        cone.edge = Mesh::cw(i);
        continue;
      }
      cone.edge = Mesh::ccw(i);
      if (turn(*m_eye, m_mesh.point(cone.left.through), apex) < 0) {
        const Side middle = see(face.vertex[i]);
        m_open.push_back({cone.face, Mesh::cw(i), middle, std::exchange(cone.left, middle)});
      }
    }
  }

  /// Notes the first corner on the ray from the eye through the visible vertex `first`.
  Side see(Index first)
  {
    const typename Mesh::Ray ray{*m_eye, m_mesh.point(first), true};
    const unsigned bits = m_eye_corner == nullptr
                              ? is_of_use
                              : (is_tangent(*m_eye_corner, ray.to) ? is_tangent_bit : 0) |
                                    (lexicographic_order(ray.to, *m_eye) > 0 ? is_forward_bit : 0);
    if (bits != is_of_use || m_mesh.vertices()[first].is_closed)
      return {first, bits};
    Index v = first;
    while (v != no_index && m_mesh.vertices()[v].corner == no_index)
      v = m_mesh.leave(v, ray).next;
    if (v != no_index && is_tangent(m_corners[m_mesh.vertices()[v].corner], *m_eye))
      m_found.push_back(m_mesh.vertices()[v].corner);
    return {first, bits};
  }

  const Mesh& m_mesh;
  const std::vector<Corner>& m_corners;
  const Point* m_eye = nullptr;
  const Corner* m_eye_corner = nullptr; ///< null if the eye is no corner
  std::vector<Cone> m_open;
  std::vector<Index> m_found;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_CORNER_FINDER_H
