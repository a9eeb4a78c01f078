#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_SIGHT_MAP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_SIGHT_MAP_H

#include <CGAL/Steiner_spanners/internal/kernel/Free_space.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Obstacle_map.h>

#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The obstacles of one call, with its terminals among their vertices.
///
/// A verdict needs a lower bound on each distance, and a line of sight that is missed would make
/// one too long. So this is exact, and kept plain.
template <class FT>
class Sight_map : public Free_space<FT>
{
  using Walls = Wall_triangulation<FT>;
  using Face = typename Walls::Face;
  using Point = typename Walls::Point;
  using Vertex = typename Walls::Vertex;

public:
  using Place = typename Walls::Place;

  Sight_map(const Obstacle_map<FT>& obstacles, const Sight_nodes<FT>& nodes) : m_walls(obstacles)
  {
    auto& triangulation = m_walls.triangulation;
    for (const Vertex v : triangulation.finite_vertex_handles())
      if (v->info().corner != no_index)
        v->info().node = nodes.of_corner[v->info().corner];
    m_walls.add_frame(nodes.places);
    for (const Index node : nodes.terminals) {
      const Vertex v = triangulation.insert(Walls::point_at(nodes.places[node]), m_hint);
      m_hint = v->face();
      v->info().node = node;
      v->info().walls.reset(); // a way may start in any direction
    }

    for (const Face face : triangulation.all_face_handles())
      face->info().reset();
    Face near_last;
    for (const Face face : triangulation.finite_face_handles()) {
      if (face->info())
        continue;
      near_last = obstacles.triangulation.locate(centroid(triangulation.triangle(face)), near_last);
      Walls::fill_region(face, *near_last->info(), [](Face, int) {});
    }
  }

  bool is_free(const Place& a, const Place& b) const override
  {
    return m_walls.is_free(Walls::point_at(a), Walls::point_at(b), m_hint);
  }

  std::vector<Edge> sights(const Execution& execution) const override
  {
    std::vector<Edge> found;
    const std::size_t total = m_walls.triangulation.number_of_vertices();
    std::size_t done = 0;
    for (const Vertex v : m_walls.triangulation.finite_vertex_handles()) {
      if (++done % 64 == 0)
        execution.report(static_cast<double>(done) / static_cast<double>(total));
      if (v->info().node != no_index)
        look_from(v, found);
    }
    return found;
  }

private:
  /// One side of a cone of view.
  struct Side
  {
    Vertex through;
    bool is_tangent;
  };

  /// The directions strictly between two sides, as they pass through an edge of a face.
  struct Cone
  {
    Face face;
    int edge;
    Side right;
    Side left;
  };

  /// A shortest way only touches a convex corner: both its walls lie on one side.
  static bool is_tangent(Vertex at, Vertex other)
  {
    const auto& walls = at->info().walls;
    return !walls || orientation(at->point(), other->point(), (*walls)[0]) *
                             orientation(at->point(), other->point(), (*walls)[1]) !=
                         NEGATIVE;
  }

  /// Triangular expansion. CGAL's own needs an arrangement, and leaves out sights of no width.
  void look_from(Vertex eye, std::vector<Edge>& found) const
  {
    std::vector<Cone> open;
    Walls::for_each_face(eye, [&](Face face, int i) {
      const Vertex right = face->vertex(Walls::ccw(i));
      const Vertex left = face->vertex(Walls::cw(i));
      if (m_walls.is_free(face, Walls::cw(i)))
        see(eye, right, found);
      if (m_walls.is_free(face))
        open.push_back({face, i, {right, is_tangent(eye, right)}, {left, is_tangent(eye, left)}});
    });
    while (!open.empty()) {
      const auto [before, edge, right, left] = open.back();
      open.pop_back();
      const Face face = before->neighbor(edge);
      // The directions that are not tangent form one convex cone.
      if (!m_walls.is_free(face) || !(right.is_tangent || left.is_tangent))
        continue;
      const int i = face->index(before);
      const Vertex apex = face->vertex(i);
      const bool goes_right =
          orientation(eye->point(), right.through->point(), apex->point()) == LEFT_TURN;
      const bool goes_left =
          orientation(eye->point(), left.through->point(), apex->point()) == RIGHT_TURN;
      const Side middle{apex, goes_right && goes_left && see(eye, apex, found)};
      if (goes_right)
        open.push_back({face, Walls::ccw(i), right, goes_left ? middle : left});
      if (goes_left)
        open.push_back({face, Walls::cw(i), goes_right ? middle : right, left});
    }
  }

  /// Notes the nodes on the ray through `first`, up to the first corner: a way past that is one by
  /// that corner. Returns whether the ray is tangent at `eye`.
  bool see(Vertex eye, Vertex first, std::vector<Edge>& found) const
  {
    if (!is_tangent(eye, first))
      return false;
    const typename Walls::Ray ray{eye->point(), first->point(), true};
    for (Vertex v = first; v != Vertex();
         v = v->info().corner == no_index ? m_walls.leave(v, ray).next : Vertex())
      if (const Index node = v->info().node;
          node != no_index && eye->info().node < node && is_tangent(v, eye))
        found.emplace_back(eye->info().node, node);
    return true;
  }

  Walls m_walls;
  mutable Face m_hint;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_SIGHT_MAP_H
