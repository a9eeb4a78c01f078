#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_WALL_TRIANGULATION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_WALL_TRIANGULATION_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>
#include <CGAL/Steiner_spanners/internal/numbers/exact_numbers.h>

// Otherwise CGAL advises, at each crossing of two walls, to keep a hierarchy of constraints.
#ifndef CGAL_NO_CDT_2_WARNING
#define CGAL_NO_CDT_2_WARNING
#endif

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <array>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A constrained triangulation, in exact numbers, whose faces know whether they are forbidden.
///
/// Forbidden is the interior of the obstacles' union, and all beyond the border. So an edge or a
/// vertex is forbidden only if all faces at it are, and for the same reason.
template <class FT>
class Wall_triangulation
{
public:
  using Kernel = std::conditional_t<is_rational<FT>, Epeck, Simple_cartesian<Unwrapped<FT>>>;
  using Point = typename Kernel::Point_2;
  using Place = std::array<FT, 2>;

  struct Ground
  {
    bool is_in_obstacle = false;
    bool is_beyond_border = false;

    bool is_free() const { return !is_in_obstacle && !is_beyond_border; }
    /// What a place is that lies between the two.
    Ground shared_with(const Ground& other) const
    {
      return {is_in_obstacle && other.is_in_obstacle, is_beyond_border && other.is_beyond_border};
    }
  };

  struct Vertex_info
  {
    Index corner = no_index; ///< its number, if a shortest way may bend here
    Index node = no_index;   ///< its number in a graph of sights
    /// For a convex corner, the next vertex on each of its two walls.
    std::optional<std::array<Point, 2>> walls{};
  };

  using Structure = Triangulation_data_structure_2<
      Triangulation_vertex_base_with_info_2<Vertex_info, Kernel>,
      Constrained_triangulation_face_base_2<
          Kernel, Triangulation_face_base_with_info_2<std::optional<Ground>, Kernel>>>;
  using Triangulation =
      Constrained_Delaunay_triangulation_2<Kernel, Structure, Exact_intersections_tag>;
  using Vertex = typename Triangulation::Vertex_handle;
  using Face = typename Triangulation::Face_handle;

  /// The line from one point through another. Unless it is endless, it stops there.
  struct Ray
  {
    const Point& from;
    const Point& to;
    bool is_endless;

    Orientation side_of(Vertex v) const { return orientation(from, to, v->point()); }
  };

  /// Where a ray gets to from one place. With neither, it is blocked.
  struct Step
  {
    Vertex next{}; ///< the next vertex on it
    bool has_arrived = false;
  };

  Triangulation triangulation;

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

  static Place nearest_place(const Point& p)
  {
    return {nearest_number<FT>(exact_value(p.x())), nearest_number<FT>(exact_value(p.y()))};
  }

  static int ccw(int i) { return Triangulation::ccw(i); }
  static int cw(int i) { return Triangulation::cw(i); }

  /// Puts four vertices well around `places`, so that all that matters lies in finite faces.
  void add_frame(const std::vector<Place>& places)
  {
    std::array<Place, 2> box{};
    box.fill(places.empty() ? Place{FT(0), FT(0)} : places.front());
    for (const Place& place : places) {
      for (const std::size_t axis : {0, 1}) {
        box[0][axis] = (std::min)(box[0][axis], place[axis]);
        box[1][axis] = (std::max)(box[1][axis], place[axis]);
      }
    }
    const Point low = point_at(box[0]);
    const Point high = point_at(box[1]);
    const typename Kernel::FT margin =
        low == high ? typename Kernel::FT(1) : (high.x() - low.x()) + (high.y() - low.y());
    for (const auto& x : {low.x() - margin, high.x() + margin})
      for (const auto& y : {low.y() - margin, high.y() + margin})
        triangulation.insert(Point(x, y));
  }

  /// Gives `ground` to the faces that no wall parts from `start`, and calls `at_wall(face, i)` for
  /// the walls around them.
  template <class At_wall>
  static void fill_region(Face start, const Ground& ground, const At_wall& at_wall)
  {
    start->info() = ground;
    for (std::vector<Face> open{start}; !open.empty();) {
      const Face face = open.back();
      open.pop_back();
      for (int i = 0; i < 3; ++i) {
        if (face->is_constrained(i)) {
          at_wall(face, i);
        } else if (!face->neighbor(i)->info()) {
          face->neighbor(i)->info() = ground;
          open.push_back(face->neighbor(i));
        }
      }
    }
  }

  bool is_free(Face face) const
  {
    return face->info()->is_free() && !triangulation.is_infinite(face);
  }

  bool is_free(Face face, int i) const
  {
    return face->info()->shared_with(*face->neighbor(i)->info()).is_free() &&
           !triangulation.is_infinite(face, i);
  }

  bool is_free(Vertex v) const
  {
    Ground ground{true, true};
    for_each_face(v, [&](Face face, int) { ground = ground.shared_with(*face->info()); });
    return ground.is_free();
  }

  /// Calls `visit(face, index of v in it)`, counterclockwise.
  template <class Visit>
  static void for_each_face(Vertex v, const Visit& visit)
  {
    Face face = v->face();
    do {
      const int i = face->index(v);
      visit(face, i);
      face = face->neighbor(ccw(i));
    } while (face != v->face());
  }

  /// A vertex that a free segment joins to `p`, or none if `p` is forbidden. `hint` is any face,
  /// and becomes one near `p`.
  Vertex free_vertex_near(const Point& p, Face& hint) const
  {
    typename Triangulation::Locate_type type{};
    int i = 0;
    hint = triangulation.locate(p, type, i, hint);
    if (type == Triangulation::VERTEX)
      return is_free(hint->vertex(i)) ? hint->vertex(i) : Vertex();
    if (type == Triangulation::EDGE)
      return is_free(hint, i) ? hint->vertex(ccw(i)) : Vertex();
    return is_free(hint) ? hint->vertex(0) : Vertex();
  }

  /// Whether no point of the segment is forbidden. Beyond the frame, all are.
  bool is_free(const Point& p, const Point& q, Face& hint) const
  {
    if (p == q)
      return free_vertex_near(p, hint) != Vertex();
    const Ray ray{p, q, false};
    Step step = first_step(ray, hint);
    while (step.next != Vertex())
      step = leave(step.next, ray);
    return step.has_arrived;
  }

  /// \pre `v` lies on the ray, before its end.
  Step leave(Vertex v, const Ray& ray) const
  {
    Face face = v->face();
    do {
      const int i = face->index(v);
      const Vertex right = face->vertex(ccw(i));
      const Vertex left = face->vertex(cw(i));
      if (!triangulation.is_infinite(right)) {
        const Orientation side = ray.side_of(right);
        if (side == COLLINEAR &&
            compare_xy(v->point(), right->point()) == compare_xy(ray.from, ray.to))
          return is_free(face, cw(i)) ? reach(right, ray) : Step();
        if (side == RIGHT_TURN && !triangulation.is_infinite(left) &&
            ray.side_of(left) == LEFT_TURN)
          return cross(face, ray);
      }
      face = face->neighbor(ccw(i));
    } while (face != v->face());
    return {};
  }

private:
  Step first_step(const Ray& ray, Face& face) const
  {
    typename Triangulation::Locate_type type{};
    int i = 0;
    face = triangulation.locate(ray.from, type, i, face);
    if (type == Triangulation::VERTEX)
      return {face->vertex(i)};
    if (type != Triangulation::EDGE)
      return cross(face, ray);
    const Vertex a = face->vertex(ccw(i));
    const Vertex b = face->vertex(cw(i));
    if (const Orientation side = ray.side_of(a); side != COLLINEAR)
      return cross(side == LEFT_TURN ? face : face->neighbor(i), ray);
    return is_free(face, i)
               ? reach(compare_xy(ray.from, a->point()) == compare_xy(ray.from, ray.to) ? a : b,
                       ray)
               : Step();
  }

  static Step reach(Vertex v, const Ray& ray)
  {
    if (ray.is_endless || collinear_are_strictly_ordered_along_line(ray.from, v->point(), ray.to))
      return {v};
    return {{}, true};
  }

  /// \pre The ray goes on through the interior of `face`.
  Step cross(Face face, const Ray& ray) const
  {
    while (is_free(face)) {
      const std::array<Orientation, 3> side{
          ray.side_of(face->vertex(0)), ray.side_of(face->vertex(1)), ray.side_of(face->vertex(2))};
      // Counterclockwise round a face, a ray leaves it where the boundary passes from its right to
      // its left.
      int right = 0;
      while (side[right] != RIGHT_TURN || side[ccw(right)] == RIGHT_TURN)
        ++right;
      const Vertex next = face->vertex(ccw(right));
      if (side[ccw(right)] == COLLINEAR)
        return reach(next, ray);
      if (!ray.is_endless &&
          orientation(face->vertex(right)->point(), next->point(), ray.to) != RIGHT_TURN)
        return {{}, true};
      face = face->neighbor(cw(right));
    }
    return {};
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_WALL_TRIANGULATION_H
