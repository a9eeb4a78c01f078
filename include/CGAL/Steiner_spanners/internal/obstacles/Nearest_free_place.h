#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_NEAREST_FREE_PLACE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_NEAREST_FREE_PLACE_H

#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>
#include <CGAL/Steiner_spanners/internal/graph/Slot_table.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Free_space.h>

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Moves places into the free space, each by as little as it can.
template <class FT>
class Nearest_free_place
{
  using Mesh = typename Free_space<FT>::Mesh;

public:
  using Place = typename Free_space<FT>::Place;

  /// Stands for all parts of the free space.
  static constexpr Index any_part = no_index;

  explicit Nearest_free_place(const Free_space<FT>& space) : m_mesh(space.mesh())
  {
    std::map<Index, double> area;
    for (const auto& face : m_mesh.faces()) {
      if (!face.is_free())
        continue;
      const Plane_point a = difference(rough(face, 1), rough(face, 0));
      const Plane_point b = difference(rough(face, 2), rough(face, 0));
      area[face.part] += face.is_outer() ? infinity : std::fabs(a[0] * b[1] - a[1] * b[0]);
    }
    if (area.empty())
      throw std::invalid_argument("the obstacles leave no room inside the border");
    m_largest = key_of_most(area);
  }

  /// Brings `places` into one connected part: the largest, or the one that holds most of them,
  /// whichever moves them less. With `may_stay_apart`, the part nearest to the first is tried too.
  std::vector<Place> gathered(const std::vector<Place>& places, bool may_stay_apart)
  {
    std::map<Index, double> held{{m_largest, 0.5}}; // the half wins a tie
    for (const Place& place : places)
      if (const Index part = part_of(place); part != no_index)
        ++held[part];
    std::vector<Index> parts{key_of_most(held)};
    if (may_stay_apart)
      parts.push_back(part_of(nearest(places.front(), any_part)));
    parts.push_back(m_largest);

    std::pair<double, std::vector<Place>> best(infinity, {});
    for (auto part = parts.begin(); part != parts.end(); ++part) {
      if (std::find(parts.begin(), part, *part) != part)
        continue;
      std::pair<double, std::vector<Place>> own(0, {});
      for (auto place = places.begin(); place != places.end() && own.first < best.first; ++place)
        own.first += rough_length(point_at(*place),
                                  point_at(own.second.emplace_back(nearest(*place, *part))));
      if (own.first < best.first || best.second.empty())
        best = std::move(own);
    }
    return std::move(best.second);
  }

  /// The nearest place in `part`. The search spreads from face to face, the nearest first.
  Place nearest(const Place& place, Index part)
  {
    const auto is_wanted = [&](Index own) {
      return own != no_index && (part == any_part || own == part);
    };
    if (is_wanted(part_of(place)))
      return place;
    const Plane_point p = point_at(place).rough;
    m_seen.clear();
    m_queue.clear();
    Index seen = 0;
    const auto meet = [&](Index f) {
      if (m_seen.insert(f) == seen) {
        ++seen;
        m_queue.push(length(p, nearest_point(m_mesh.faces()[f], p)), f);
      }
    };
    for (meet(m_hint); !m_queue.empty();) {
      const auto& face = m_mesh.faces()[m_queue.pop().item];
      for (const Index next : face.neighbour)
        meet(next);
      if (!is_wanted(face.part) || face.is_outer())
        continue;
      // A rounded point of a wall may lie behind it, so it is drawn into the face until it is free.
      const Plane_point foot = nearest_point(face, p);
      const Plane_point middle =
          between(rough(face, 0), between(rough(face, 1), rough(face, 2), 0.5), 2.0 / 3);
      for (int exponent = least_exponent; exponent <= 0; ++exponent) {
        const Plane_point q =
            between(foot, middle, exponent == least_exponent ? 0 : std::ldexp(1.0, exponent));
        if (const Place there{FT(q[0]), FT(q[1])}; part_of(there) == face.part)
          return there;
      }
    }
    throw std::invalid_argument("the obstacles leave no room for a terminal");
  }

private:
  /// A step of 2 to this power, as a share of a face, is less than any rounding.
  static constexpr int least_exponent = -64;

  static typename Mesh::Point point_at(const Place& place)
  {
    return Free_space<FT>::point_at(place);
  }

  static Index key_of_most(const std::map<Index, double>& amounts)
  {
    return std::max_element(amounts.begin(), amounts.end(),
                            [](const auto& a, const auto& b) { return a.second < b.second; })
        ->first;
  }

  const Plane_point& rough(const typename Mesh::Face& face, int i) const
  {
    return m_mesh.point(face.vertex[i]).rough;
  }

  Index part_of(const Place& place) { return m_mesh.part_at(point_at(place), m_hint = no_index); }

  /// The point of the face's boundary that is nearest to `p`.
  Plane_point nearest_point(const typename Mesh::Face& face, const Plane_point& p) const
  {
    Plane_point best = rough(face, 1);
    for (int i = 0; i < (face.is_outer() ? 1 : 3); ++i) {
      const auto [a, b] = std::minmax(rough(face, Mesh::ccw(i)), rough(face, Mesh::cw(i)));
      const double share = nearest_share(a, b, p);
      if (const Plane_point foot = share < 1 ? between(a, b, share) : b;
          squared_length(p, foot) < squared_length(p, best))
        best = foot;
    }
    return best;
  }

  const Mesh& m_mesh;
  Index m_largest = 0;     ///< the part with the most area
  Index m_hint = no_index; ///< the face of the last place that was located
  Slot_table m_seen;
  Min_heap<double> m_queue;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_NEAREST_FREE_PLACE_H
