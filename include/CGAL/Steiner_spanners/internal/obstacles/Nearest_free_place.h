#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_NEAREST_FREE_PLACE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_NEAREST_FREE_PLACE_H

#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Obstacle_map.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Moves places into one connected part of the free space, each by as little as it can.
template <class FT>
class Nearest_free_place
{
  using Map = Obstacle_map<FT>;
  using Face = typename Map::Face;
  using Vertex = typename Map::Vertex;

public:
  using Place = typename Map::Place;

  explicit Nearest_free_place(const Map& map) : m_map(map)
  {
    for (const Vertex v : map.triangulation.finite_vertex_handles())
      if (m_part.count(v) == 0)
        fill_part(v);
    for (const Face face : map.triangulation.finite_face_handles()) {
      if (!map.is_free(face))
        continue;
      Part& part = m_parts[m_part.at(face->vertex(0))];
      part.area += CGAL::to_double(map.triangulation.triangle(face).area());
      for (int i = 0; i < 3; ++i)
        if (!face->neighbor(i)->info()->is_free())
          part.walls.push_back({rough(face->vertex(Map::ccw(i))->point()),
                                rough(face->vertex(Map::cw(i))->point()),
                                rough(face->vertex(i)->point())});
    }
  }

  /// The part is the largest, or the one that holds most of `places`, whichever moves them less.
  std::vector<Place> move_out(const std::vector<Place>& places)
  {
    std::vector<std::size_t> held(m_parts.size(), 0);
    for (const Place& place : places)
      if (const Index part = part_of(place); part != no_index)
        held[part] += m_parts[part].area > 0 ? 1 : 0;
    const auto largest = static_cast<Index>(
        std::max_element(m_parts.begin(), m_parts.end(),
                         [](const Part& a, const Part& b) { return a.area < b.area; }) -
        m_parts.begin());
    const auto fullest =
        static_cast<Index>(std::max_element(held.begin(), held.end()) - held.begin());
    if (!(m_parts[largest].area > 0))
      throw std::invalid_argument("the obstacles leave no room inside the border");
    auto best = moved_to(largest, places);
    if (held[fullest] > held[largest])
      best = (std::min)(best, moved_to(fullest, places));
    return best.second;
  }

private:
  struct Part
  {
    double area = 0;
    /// The two ends of each wall, and the third vertex of the free face at it.
    std::vector<std::array<Plane_point, 3>> walls{};
  };

  static Plane_point rough(const typename Map::Point& p)
  {
    const auto number = [](const auto& x) {
      return as_double(approximate(x, Wide_float::double_precision).value);
    };
    return {number(p.x()), number(p.y())};
  }

  void fill_part(Vertex start)
  {
    m_part[start] = count_of(m_parts);
    for (std::vector<Vertex> open{start}; !open.empty();) {
      const Vertex v = open.back();
      open.pop_back();
      Map::for_each_face(v, [&](Face face, int i) {
        if (const Vertex next = face->vertex(Map::ccw(i));
            m_map.is_free(face, Map::cw(i)) && m_part.emplace(next, count_of(m_parts)).second)
          open.push_back(next);
      });
    }
    m_parts.emplace_back();
  }

  /// Beyond the frame, all is as it is at the frame.
  Index part_of(const Place& place)
  {
    Vertex v = m_map.free_vertex_near(Map::point_at(place), m_hint);
    if (const Vertex far_out = m_map.triangulation.infinite_vertex();
        v == Vertex() && m_hint->has_vertex(far_out) && m_hint->info()->is_free())
      v = m_hint->vertex(Map::ccw(m_hint->index(far_out)));
    return v == Vertex() ? no_index : m_part.at(v);
  }

  /// With the sum of the moves.
  std::pair<double, std::vector<Place>> moved_to(Index part, std::vector<Place> places)
  {
    double sum = 0;
    for (Place& place : places) {
      if (part_of(place) == part)
        continue;
      const Plane_point from = rough(Map::point_at(place));
      place = nearest_in(part, from);
      sum += length(from, rough(Map::point_at(place)));
    }
    return {sum, std::move(places)};
  }

  /// A rounded point of a wall may lie behind it, so it is drawn into its face until it is free.
  Place nearest_in(Index part, const Plane_point& p)
  {
    const auto& walls = m_parts[part].walls;
    const auto foot_on = [&](std::size_t i) {
      return between(walls[i][0], walls[i][1], nearest_share(walls[i][0], walls[i][1], p));
    };
    std::vector<double> gaps(walls.size());
    for (std::size_t i = 0; i < walls.size(); ++i)
      gaps[i] = squared_length(p, foot_on(i));
    for (std::size_t tries = 0; tries < walls.size(); ++tries) {
      const auto i =
          static_cast<std::size_t>(std::min_element(gaps.begin(), gaps.end()) - gaps.begin());
      const Plane_point middle = between(between(walls[i][0], walls[i][1], 0.5), walls[i][2], 0.5);
      for (int exponent = -64; exponent <= 0; ++exponent) {
        const Plane_point q =
            between(foot_on(i), middle, exponent == -64 ? 0 : std::ldexp(1.0, exponent));
        if (const Place place{FT(q[0]), FT(q[1])}; part_of(place) == part)
          return place;
      }
      gaps[i] = infinity; // a sliver that holds no point
    }
    throw std::invalid_argument("the obstacles leave no room for a terminal");
  }

  const Map& m_map;
  std::map<Vertex, Index> m_part;
  std::vector<Part> m_parts;
  Face m_hint;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_NEAREST_FREE_PLACE_H
