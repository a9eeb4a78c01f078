#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GROUND_PRICE_LIST_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GROUND_PRICE_LIST_H

#include <CGAL/Steiner_spanners/Price.h>
#include <CGAL/Steiner_spanners/internal/geometry/Filtered_point.h>
#include <CGAL/Steiner_spanners/internal/geometry/Small_vector.h>
#include <CGAL/Steiner_spanners/internal/ground/Segment_index.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The polygons and lines that have prices, in doubles and in the caller's unit.
struct Priced_shapes
{
  struct Area
  {
    double factor;
    Segment_index::Segment box; ///< its lowest and its highest corner
    Index first_ring;           ///< the outer one; the holes follow, up to the next area's
  };

  struct Segments
  {
    std::vector<Segment_index::Segment> ends;
    std::vector<double> price; ///< by segment
  };

  std::vector<Area> areas;
  std::vector<Segment_index::Segment> walls; ///< the sides of the areas
  std::vector<Index> ring_of_wall;
  Index rings = 0;
  Segments lines;
  Segments tolls;
};

/// Works out what a segment costs. No verdict depends on that, so lengths are plain doubles.
class Price_list
{
public:
  /// The box of an area without an outer ring reaches this far.
  static constexpr double unbounded = 0x1p500;

  explicit Price_list(Priced_shapes shapes)
      : m_shapes(std::move(shapes)), m_areas(boxes_of(m_shapes.areas)), m_walls(m_shapes.walls),
        m_lines(m_shapes.lines.ends), m_tolls(m_shapes.tolls.ends)
  {
    for (const double factor : m_shapes.lines.price)
      m_least_factor = (std::min)(m_least_factor, factor);
  }

  const Priced_shapes& shapes() const { return m_shapes; }
  const Segment_index& walls() const { return m_walls; }
  const Segment_index& lines() const { return m_lines; }
  const Segment_index& tolls() const { return m_tolls; }
  /// No unit of length costs less.
  double least_factor() const { return m_least_factor; }

  /// How far from a line the ends of a segment may be, if it is to count as running along it. A
  /// point that was put on a line is off by a few roundings.
  static double tolerance_at(const Plane_point& p, const Plane_point& q)
  {
    return 0x1p-48 *
           (std::max)({std::fabs(p[0]), std::fabs(p[1]), std::fabs(q[0]), std::fabs(q[1])});
  }

  Price price(const Plane_point& p, const Plane_point& q) const
  {
    Price price;
    const double span = length(p, q);
    if (!std::isnormal(span)) {
      price.on_plain_ground = std::hypot(p[0] - q[0], p[1] - q[1]);
      return price;
    }
    const double tolerance = tolerance_at(p, q);
    Shares cuts{0, 1};
    Overlaps along;
    m_lines.for_each_along(
        p, q, tolerance, [&](Index i, const Plane_point& a, const Plane_point& b) {
          if (const Overlap overlap = overlap_of(p, q, a, b); overlap.from < overlap.to) {
            along.push_back({overlap.from, overlap.to, m_shapes.lines.price[i]});
            cuts.insert(cuts.end(), {overlap.from, overlap.to});
          }
        });
    bool runs_along_wall = false;
    Small_vector<std::pair<double, Index>, 16> crossed_rings;
    m_walls.for_each_along(
        p, q, tolerance, [&](Index i, const Plane_point& a, const Plane_point& b) {
          if (const Overlap overlap = overlap_of(p, q, a, b); overlap.from < overlap.to) {
            runs_along_wall = true;
            cuts.insert(cuts.end(), {overlap.from, overlap.to});
          }
          // A piece is judged by its middle, so no corner may touch it there.
          if (std::fabs(rough_area(p, q, a)) <= tolerance * span)
            cuts.push_back(nearest_share(p, q, a));
          if (crosses(p, q, a, b)) {
            cuts.push_back(share_at(p, q, a, b));
            crossed_rings.emplace_back(cuts.back(), m_shapes.ring_of_wall[i]);
          }
        });
    m_tolls.for_each_along(
        p, q, tolerance, [&](Index i, const Plane_point& a, const Plane_point& b) {
          if (crosses(p, q, a, b) &&
              !(factor_along(along, share_at(p, q, a, b), tolerance / span) < infinity))
            price.tolls += m_shapes.tolls.price[i];
        });

    std::sort(cuts.begin(), cuts.end());
    std::sort(crossed_rings.begin(), crossed_rings.end());
    auto crossed = crossed_rings.begin();
    Rings inside = rings_around(p);
    const Plane_point aside{(p[1] - q[1]) * tolerance / span, (q[0] - p[0]) * tolerance / span};
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      const double piece = (cuts[i] - cuts[i - 1]) * span;
      const double share = (cuts[i] + cuts[i - 1]) / 2;
      if (piece == 0)
        continue;
      if (const double factor = factor_along(along, share, 0); factor < infinity) {
        price.along_lines += piece * factor;
        continue;
      }
      for (; crossed != crossed_rings.end() && crossed->first <= cuts[i - 1]; ++crossed)
        toggle(inside, crossed->second);
      // A piece that runs along a wall pays for the cheaper side.
      const auto beside = [&](double side) {
        return factor_within(rings_around(moved(between(p, q, share), aside, side)));
      };
      const double factor =
          runs_along_wall ? (std::min)(beside(1), beside(-1)) : factor_within(inside);
      (factor > 1 ? price.in_areas : price.on_plain_ground) += piece * factor;
    }
    return price;
  }

  /// Whether pq crosses ab, once pq has moved by an infinitely small step to the right, and an
  /// infinitely smaller one up. No point of a graph then lies on a line, so a route that passes a
  /// line at a vertex crosses it once, on one of its two edges. This is exact, or else refinement
  /// would find the roundings that dodge a toll.
  static bool crosses(const Plane_point& p, const Plane_point& q, const Plane_point& a,
                      const Plane_point& b)
  {
    return is_left(a, b, p, true) != is_left(a, b, q, true) &&
           is_left(p, q, a, false) != is_left(p, q, b, false);
  }

  /// How far along pq that crossing lies.
  static double share_at(const Plane_point& p, const Plane_point& q, const Plane_point& a,
                         const Plane_point& b)
  {
    const double before = std::fabs(rough_area(a, b, p));
    return before > 0 ? before / (before + std::fabs(rough_area(a, b, q))) : 0;
  }

  /// A part of a segment, by its shares.
  struct Overlap
  {
    double from;
    double to;
    double factor = 1;
  };

  /// The part of pq that runs along ab. There is none unless `from < to`.
  static Overlap overlap_of(const Plane_point& p, const Plane_point& q, const Plane_point& a,
                            const Plane_point& b)
  {
    const auto [from, to] = std::minmax({nearest_share(p, q, a), nearest_share(p, q, b)});
    const double most = (std::max)(tolerance_at(p, q), tolerance_at(a, b)) * length(a, b);
    const bool runs_along = std::fabs(rough_area(a, b, between(p, q, from))) <= most &&
                            std::fabs(rough_area(a, b, between(p, q, to))) <= most;
    return {from, runs_along && (to - from) * length(p, q) > 4 * tolerance_at(p, q) ? to : from};
  }

private:
  using Shares = Small_vector<double, 16>;
  using Overlaps = Small_vector<Overlap, 8>;
  using Rings = Small_vector<Index, 16>;

  /// Whether `x` lies to the left of a line, once either of the two has moved as in `crosses()`.
  static bool is_left(const Plane_point& from, const Plane_point& to, const Plane_point& x,
                      bool has_x_moved)
  {
    if (const int side = turn<Gmpq>({from}, {to}, {x}); side != 0)
      return side > 0;
    return (from[1] != to[1] ? from[1] > to[1] : from[0] < to[0]) == has_x_moved;
  }

  /// Notes that a point has entered or left `ring`.
  static void toggle(Rings& inside, Index ring)
  {
    if (const auto found = std::find(inside.begin(), inside.end(), ring); found != inside.end())
      inside.erase(found);
    else
      inside.push_back(ring);
  }

  static std::vector<Segment_index::Segment> boxes_of(const std::vector<Priced_shapes::Area>& areas)
  {
    std::vector<Segment_index::Segment> diagonals;
    diagonals.reserve(areas.size());
    for (const Priced_shapes::Area& area : areas)
      diagonals.push_back(area.box);
    return diagonals;
  }

  /// That of the cheapest line there, or infinity.
  static double factor_along(const Overlaps& along, double share, double margin)
  {
    double least = infinity;
    for (const Overlap& overlap : along)
      if (overlap.from - margin <= share && share <= overlap.to + margin)
        least = (std::min)(least, overlap.factor);
    return least;
  }

  Index area_of(Index ring) const
  {
    const auto after = std::partition_point(
        m_shapes.areas.begin(), m_shapes.areas.end(),
        [&](const Priced_shapes::Area& area) { return area.first_ring <= ring; });
    return static_cast<Index>(after - m_shapes.areas.begin() - 1);
  }

  /// The rings that hold `p`, once it has moved as in `crosses()`. A ray to the right finds them.
  Rings rings_around(const Plane_point& p) const
  {
    Small_vector<Index, 8> areas;
    Rings inside;
    Box<Plane_point> ray{p, p};
    m_areas.for_each([&](const Box<Plane_point>& box) { return box.squared_gap(p) == 0; },
                     [&](Index area, const Plane_point&, const Plane_point& high) {
                       areas.push_back(area);
                       ray.high[0] = (std::max)(ray.high[0], high[0]);
                       if (high[0] == unbounded)
                         inside.push_back(m_shapes.areas[area].first_ring);
                     });
    if (areas.empty())
      return inside;
    m_walls.for_each([&](const Box<Plane_point>& box) { return box.squared_gap(ray) == 0; },
                     [&](Index wall, const Plane_point& a, const Plane_point& b) {
                       const Index ring = m_shapes.ring_of_wall[wall];
                       if ((a[1] > p[1]) != (b[1] > p[1]) &&
                           is_left(a, b, p, true) == (b[1] > a[1]) &&
                           std::count(areas.begin(), areas.end(), area_of(ring)) > 0)
                         toggle(inside, ring);
                     });
    return inside;
  }

  /// The highest factor of the areas whose outer ring is among `inside`, and none of whose holes.
  double factor_within(const Rings& inside) const
  {
    double factor = 1;
    for (const Index ring : inside) {
      const Index area = area_of(ring);
      if (ring == m_shapes.areas[area].first_ring &&
          std::count_if(inside.begin(), inside.end(),
                        [&](Index other) { return area_of(other) == area; }) == 1)
        factor = (std::max)(factor, m_shapes.areas[area].factor);
    }
    return factor;
  }

  Priced_shapes m_shapes;
  Segment_index m_areas; ///< by the diagonals of their boxes
  Segment_index m_walls;
  Segment_index m_lines;
  Segment_index m_tolls;
  double m_least_factor = 1;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GROUND_PRICE_LIST_H
