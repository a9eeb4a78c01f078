#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_FREE_SPACE_BUILDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_FREE_SPACE_BUILDER_H

#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Free_space.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Wall_triangulation.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <optional>
#include <set>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Turns a triangulation of the walls into a `Free_space`: it finds the corners, closes the pinches
/// that no path of the kernel could pass, and numbers the connected parts.
template <class FT>
class Free_space_builder
{
  using Mesh = typename Free_space<FT>::Mesh;
  using Place = typename Free_space<FT>::Place;
  using Point = typename Mesh::Point;

public:
  /// Returns the free space, or null if no place is forbidden.
  std::shared_ptr<const Free_space<FT>> build(Wall_triangulation<FT>& walls)
  {
    std::tie(m_vertices, m_faces) = walls.flattened();
    if (std::all_of(m_faces.begin(), m_faces.end(), [](const auto& f) { return f.is_free(); }))
      return nullptr;
    find_corners();
    if constexpr (std::is_floating_point_v<FT>) {
      for (const Corner& crossing : m_crossings)
        add_places_beside(m_vertices[crossing.vertex].point);
      for (const Place& place : m_beside_crossings)
        walls.add_vertex(place);
      if (!m_beside_crossings.empty()) {
        std::tie(m_vertices, m_faces) = walls.flattened();
        find_corners();
      }
    }
    m_corners.insert(m_corners.end(), m_crossings.begin(), m_crossings.end());
    for (Index c = 0; c < m_corners.size(); ++c)
      m_vertices[m_corners[c].vertex].corner = c;
    number_parts();
    return std::make_shared<const Free_space<FT>>(Mesh(std::move(m_vertices), std::move(m_faces)),
                                                  std::move(m_corners), std::move(m_places));
  }

private:
  /// The free directions at a vertex, counterclockwise from one wall to the next.
  struct Sector
  {
    std::array<Index, 2> walls;
    int turn; ///< 1 if it is narrower than half a turn, and -1 if it is wider
  };

  /// The kernel's coordinates for `p`, or nothing if the kernel has no point there.
  static std::optional<Place> place_of(const Point& p)
  {
    if (!p.precise && !std::is_same_v<FT, float>)
      return Place{FT(p.rough[0]), FT(p.rough[1])};
    Place place{nearest_number<FT>(p.exact(0)), nearest_number<FT>(p.exact(1))};
    if constexpr (std::is_floating_point_v<FT>)
      if (!is_finite_number(place[0]) || !is_finite_number(place[1]) ||
          lexicographic_order(Free_space<FT>::point_at(place), p) != 0)
        return std::nullopt;
    return place;
  }

  /// The free sectors at the vertex `v`. There are none if no wall touches it.
  std::vector<Sector> sectors_at(Index v) const
  {
    std::vector<std::pair<Index, bool>> walls; // each with whether the free side follows
    Index f = m_vertices[v].face;
    do {
      const int i = m_faces[f].position_of(v);
      const Index next = m_faces[f].neighbour[Mesh::ccw(i)];
      if (m_faces[f].is_free() != m_faces[next].is_free())
        walls.emplace_back(m_faces[f].vertex[Mesh::cw(i)], m_faces[next].is_free());
      f = next;
    } while (f != m_vertices[v].face);
    std::vector<Sector> sectors;
    for (std::size_t i = 0; i < walls.size(); ++i)
      if (const Index from = walls[i].first, to = walls[(i + 1) % walls.size()].first;
          walls[i].second)
        sectors.push_back(
            {{from, to}, turn(m_vertices[v].point, m_vertices[from].point, m_vertices[to].point)});
    return sectors;
  }

  /// A path bends where the free directions span more than half a turn, or at a *pinch*, where they
  /// fall into several sectors.
  void find_corners()
  {
    m_corners.clear();
    m_crossings.clear();
    m_places.clear();
    for (Index v = Mesh::infinite_vertex + 1; v < m_vertices.size(); ++v) {
      const std::vector<Sector> sectors = sectors_at(v);
      const bool bends = sectors.size() > 1 || (sectors.size() == 1 && sectors[0].turn < 0);
      if (!bends && m_beside_crossings.empty())
        continue;
      const std::optional<Place> place = place_of(m_vertices[v].point);
      const bool is_beside_crossing = place && m_beside_crossings.count(*place) > 0 &&
                                      (!sectors.empty() || m_faces[m_vertices[v].face].is_free());
      if (!bends && !is_beside_crossing)
        continue;
      const Corner corner =
          sectors.size() == 1 && !is_beside_crossing ? Corner{v, sectors[0].walls} : Corner{v};
      if (place) {
        m_corners.push_back(corner);
        m_places.push_back(*place);
      } else if (std::all_of(sectors.begin(), sectors.end(),
                             [](const Sector& sector) { return sector.turn > 0; })) {
        m_vertices[v].is_closed = true;
      } else {
        m_crossings.push_back(corner);
      }
    }
  }

  /// Adds the corners of a square of a few units in the last place round `crossing`. A path that
  /// bends at the crossing can go round it on those that are free.
  void add_places_beside(const Point& crossing)
  {
    const Place nearest{nearest_number<FT>(crossing.exact(0)),
                        nearest_number<FT>(crossing.exact(1))};
    const FT size = (std::max)(std::fabs(nearest[0]), std::fabs(nearest[1]));
    const FT step = std::nextafter(size, (std::numeric_limits<FT>::max)()) - size;
    for (const FT dx : {-1, 1})
      for (const FT dy : {-1, 1})
        if (const Place place{(std::round(nearest[0] / step) + dx) * step,
                              (std::round(nearest[1] / step) + dy) * step};
            is_finite_number(place[0]) && is_finite_number(place[1]))
          m_beside_crossings.insert(place);
  }

  /// Two free faces are in one part if they share a vertex that is not closed, or an edge.
  void number_parts()
  {
    const Index faces = count_of(m_faces);
    Components components(faces + m_vertices.size());
    for (Index f = 0; f < faces; ++f) {
      for (int i = 0; i < 3 && m_faces[f].is_free(); ++i) {
        if (m_faces[m_faces[f].neighbour[i]].is_free())
          components.join({f, m_faces[f].neighbour[i]});
        if (!m_vertices[m_faces[f].vertex[i]].is_closed)
          components.join({f, faces + m_faces[f].vertex[i]});
      }
    }
    Index parts = 0;
    for (Index f = 0; f < faces; ++f)
      if (const Index first = components.of(f); m_faces[f].is_free())
        m_faces[f].part = first == f ? parts++ : m_faces[first].part;
  }

  std::vector<typename Mesh::Vertex> m_vertices;
  std::vector<typename Mesh::Face> m_faces;
  std::vector<Corner> m_corners;
  std::vector<Corner> m_crossings;
  std::vector<Place> m_places; ///< by corner
  std::set<Place> m_beside_crossings;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_FREE_SPACE_BUILDER_H
