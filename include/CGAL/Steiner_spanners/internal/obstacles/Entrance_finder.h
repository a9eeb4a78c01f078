#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_ENTRANCE_FINDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_ENTRANCE_FINDER_H

#include <CGAL/Steiner_spanners/internal/geometry/centroid.h>
#include <CGAL/Steiner_spanners/internal/ground/Price_list.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Free_space.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Finds the free point of an outline that is nearest to some lines, or with none to its centre.
template <class FT>
class Entrance_finder
{
public:
  using Place = std::array<FT, 2>;
  using Outline = std::vector<std::vector<Place>>; ///< closed rings

  struct Entrance
  {
    Place place;
    Index part; ///< of the free space
    double gap;
  };

  /// `space` is null on empty ground.
  Entrance_finder(const Free_space<FT>* space, const std::vector<Segment_index::Segment>& lines)
      : m_space(space), m_has_lines(!lines.empty()), m_lines(lines)
  {}

  /// Unless `part` is `no_index`, only that part of the free space counts.
  std::optional<Entrance> find(const Outline& outline, Index part)
  {
    m_part = part;
    m_best.reset();
    std::vector<Plane_point> corners;
    std::vector<std::vector<Plane_point>> rings;
    for (const std::vector<Place>& ring : outline) {
      if (ring.empty())
        continue;
      std::transform(ring.begin(), ring.end(), std::back_inserter(rings.emplace_back()), rough);
      corners.insert(corners.end(), rings.back().begin(), rings.back().end());
    }
    if (corners.empty())
      return std::nullopt;
    find_targets(bounding_box(corners), rings);
    for (const std::vector<Place>& ring : outline)
      for (std::size_t i = 0; i < ring.size(); ++i)
        try_wall(ring[i], ring[(i + 1) % ring.size()]);
    return m_best;
  }

private:
  /// A wall whose best point is not free is looked at in so many steps, and then by halving.
  static constexpr int steps = 32;
  static constexpr int halvings = 40;

  static Plane_point rough(const Place& place)
  {
    return {rough_double(place[0]), rough_double(place[1])};
  }

  static double gap_to(const Segment_index::Segment& line, const Plane_point& p)
  {
    return length(p, between(line[0], line[1], nearest_share(line[0], line[1], p)));
  }

  double gap_at(const Plane_point& p) const
  {
    double least = infinity;
    for (const Segment_index::Segment& line : m_targets)
      least = (std::min)(least, gap_to(line, p));
    return least;
  }

  /// The lines that may be the nearest to some point in `box`, or else the centre.
  void find_targets(const Box<Plane_point>& box, const std::vector<std::vector<Plane_point>>& rings)
  {
    m_targets.clear();
    const Plane_point middle = between(box.low, box.high, 0.5);
    if (!m_has_lines) {
      const Plane_point centre = centroid_of(rings);
      return m_targets.push_back({centre, centre});
    }
    double nearest = infinity;
    m_lines.for_each(
        [&](const Box<Plane_point>& other) { return other.squared_gap(middle) < squared(nearest); },
        [&](Index, const Plane_point& a, const Plane_point& b) {
          nearest = (std::min)(nearest, gap_to({a, b}, middle));
        });
    const double radius = nearest + length(box.low, box.high);
    m_lines.for_each(
        [&](const Box<Plane_point>& other) { return other.squared_gap(middle) <= squared(radius); },
        [&](Index, const Plane_point& a, const Plane_point& b) {
          m_targets.push_back({a, b});
        });
  }

  void try_wall(const Place& a, const Place& b)
  {
    const Plane_point p = rough(a);
    const Plane_point q = rough(b);
    // Of points that are as near, the first counts, so a wall that runs beside a street gets its
    // middle.
    std::pair<double, double> best(gap_at(between(p, q, 0.5)) - Price_list::tolerance_at(p, q),
                                   0.5);
    for (const auto& [c, d] : m_targets)
      for (const double share :
           {0.0, 1.0, nearest_share(p, q, c), nearest_share(p, q, d),
            Price_list::crosses(p, q, c, d) ? Price_list::share_at(p, q, c, d) : 0.0})
        best = (std::min)(best, {gap_to({c, d}, between(p, q, share)), share});
    if ((m_best && best.first >= m_best->gap) || try_share(a, b, best.second, best.first))
      return;
    const auto is_free = [&](double share) {
      return try_share(a, b, share, gap_at(between(p, q, share)));
    };
    bool was_free = is_free(0);
    for (int i = 1; i <= steps; ++i) {
      std::array<double, 2> shares{(i - 1.0) / steps, 1.0 * i / steps};
      const bool starts_free = std::exchange(was_free, is_free(shares[1]));
      for (int k = 0; k < halvings && starts_free != was_free; ++k) {
        const double middle = (shares[0] + shares[1]) / 2;
        shares[is_free(middle) == starts_free ? 0 : 1] = middle;
      }
    }
  }

  /// Returns whether that point of the wall is free, and keeps it if it is the best so far.
  /// Rounding may put it behind the wall, so points a few roundings to each side are tried too.
  bool try_share(const Place& a, const Place& b, double share, double gap)
  {
    const Place on =
        share == 1 ? b : Place{a[0] + FT(share) * (b[0] - a[0]), a[1] + FT(share) * (b[1] - a[1])};
    std::vector<Place> places{on};
    if constexpr (std::is_floating_point_v<FT>) {
      const FT step =
          2 * std::numeric_limits<FT>::epsilon() *
          (std::max)({std::fabs(a[0]), std::fabs(a[1]), std::fabs(b[0]), std::fabs(b[1])});
      places.insert(places.end(), {{on[0] + step, on[1]},
                                   {on[0] - step, on[1]},
                                   {on[0], on[1] + step},
                                   {on[0], on[1] - step}});
    }
    Index hint = no_index;
    for (const Place& place : places) {
      const Index part =
          m_space != nullptr ? m_space->mesh().part_at(Free_space<FT>::point_at(place), hint) : 0;
      if (part == no_index || (m_part != no_index && part != m_part))
        continue;
      if (!m_best || gap < m_best->gap)
        m_best = {place, part, gap};
      return true;
    }
    return false;
  }

  const Free_space<FT>* m_space;
  bool m_has_lines;
  Segment_index m_lines;
  std::vector<Segment_index::Segment> m_targets;
  Index m_part = no_index;
  std::optional<Entrance> m_best;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_ENTRANCE_FINDER_H
