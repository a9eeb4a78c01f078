#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_FREE_SPACE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_FREE_SPACE_H

#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Corner_finder.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>

#include <array>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// All that is known of a set of obstacles before any terminal is: the mesh, the corners, and which
/// corners see each other. Threads can share it, if they can share its numbers.
///
/// Where two walls cross, a corner may be no point of a floating-point kernel. Such a *crossing*
/// counts for distances, and kernel points right beside it are further corners, for paths that are
/// to be built.
template <class FT>
class Free_space
{
public:
  using Mesh = Ground_mesh<Exact<FT>>;
  using Point = typename Mesh::Point;
  using Place = std::array<FT, 2>;

  /// `places` has the coordinates of the first corners. The others are crossings.
  Free_space(Mesh mesh, std::vector<Corner> corners, std::vector<Place> places)
      : m_mesh(std::move(mesh)), m_corners(std::move(corners)), m_places(std::move(places))
  {}

  static Point point_at(const Place& place) { return Point::at(place[0], place[1]); }

  const Mesh& mesh() const { return m_mesh; }
  const std::vector<Place>& places() const { return m_places; }
  Index corners() const { return count_of(m_corners); }
  const Point& corner(Index c) const { return m_mesh.point(m_corners[c].vertex); }
  Corner_finder<Exact<FT>> corner_finder() const { return {m_mesh, m_corners}; }

  bool is_free(const Place& a, const Place& b) const
  {
    Index hint = no_index;
    return m_mesh.is_free(point_at(a), point_at(b), hint);
  }

  /// The visibility graph of the corners. The first caller computes it, and the others wait.
  const Groups& visibility_graph(const Execution& execution) const
  {
    const std::lock_guard lock(m_mutex);
    if (m_visibility.size() != corners()) {
      std::vector<std::vector<Index>> seen(corners());
      execution.for_each_reporting(corners(), [&](std::size_t c, std::size_t) {
        seen[c] = corner_finder().seen_from(m_corners[c]);
      });
      m_visibility = Groups(corners(), [&](const auto& add) {
        for (Index c = 0; c < corners(); ++c) {
          for (const Index other : seen[c]) {
            add(c, other);
            add(other, c);
          }
        }
      });
    }
    return m_visibility;
  }

private:
  Mesh m_mesh;
  std::vector<Corner> m_corners;
  std::vector<Place> m_places;
  mutable std::recursive_mutex m_mutex; ///< a progress callback may itself ask for a distance
  mutable Groups m_visibility;
};

/// What a call reads of an `Obstacles_2`, so that only that header needs CGAL's triangulations.
template <class FT>
struct Obstacle_set
{
  std::shared_ptr<const Free_space<FT>> free_space; ///< null if nothing is forbidden
};

/// What the calls without an `Obstacles_2` pass in its place.
struct No_obstacles
{};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_FREE_SPACE_H
