#include "obstacle_oracle.h"

#include <algorithm>
#include <set>

namespace test {

namespace {

mpq_class turn(const Exact_row& a, const Exact_row& b, const Exact_row& c)
{
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/// \pre `p` is on no wall.
bool is_inside(const Exact_row& p, const Exact_ring& ring)
{
  bool inside = false;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Exact_row& a = ring[i];
    const Exact_row& b = ring[(i + 1) % ring.size()];
    if ((a[1] > p[1]) != (b[1] > p[1]) && (turn(a, b, p) > 0) == (b[1] > a[1]))
      inside = !inside;
  }
  return inside;
}

/// Whether all of `probes` are in obstacles, or all beyond the border.
bool are_forbidden(const std::vector<Exact_row>& probes, const Land& land)
{
  const auto is_in_obstacle = [&](const Exact_row& p) {
    return std::any_of(land.obstacles.begin(), land.obstacles.end(),
                       [&](const Exact_ring& ring) { return is_inside(p, ring); });
  };
  return std::all_of(probes.begin(), probes.end(), is_in_obstacle) ||
         (!land.border.empty() &&
          std::none_of(probes.begin(), probes.end(),
                       [&](const Exact_row& p) { return is_inside(p, land.border); }));
}

std::vector<const Exact_ring*> rings_of(const Land& land)
{
  std::vector<const Exact_ring*> rings{&land.border};
  for (const Exact_ring& ring : land.obstacles)
    rings.push_back(&ring);
  return rings;
}

} // namespace

bool Land::is_free(const Exact_row& p, const Exact_row& q) const
{
  // Far less than any gap in the tests.
  const mpq_class hair = mpq_class(1) >> 600;
  if (p == q) {
    std::vector<Exact_row> around;
    for (const auto& [x, y] :
         {std::pair(7, 3), {3, 7}, {-3, 7}, {-7, 3}, {-7, -3}, {-3, -7}, {3, -7}, {7, -3}})
      around.push_back({p[0] + hair * x, p[1] + hair * y});
    return !are_forbidden(around, *this);
  }

  // Between two places where it meets a wall, a segment is free all along, or nowhere.
  std::set<mpq_class> cuts{0, 1};
  for (const Exact_ring* ring : rings_of(*this)) {
    for (std::size_t i = 0; i < ring->size(); ++i) {
      const Exact_row& a = (*ring)[i];
      const Exact_row& b = (*ring)[(i + 1) % ring->size()];
      if (sgn(turn(p, q, a)) * sgn(turn(p, q, b)) > 0)
        continue;
      if (const mpq_class before = turn(a, b, p), after = turn(a, b, q);
          sgn(before) * sgn(after) < 0)
        cuts.insert(before / (before - after));
    }
  }
  const mpq_class dx = q[0] - p[0];
  const mpq_class dy = q[1] - p[1];
  for (auto cut = std::next(cuts.begin()); cut != cuts.end(); ++cut) {
    const mpq_class share = (*std::prev(cut) + *cut) / 2;
    const mpq_class x = p[0] + share * dx;
    const mpq_class y = p[1] + share * dy;
    if (are_forbidden({{x - hair * dy, y + hair * dx}, {x + hair * dy, y - hair * dx}}, *this))
      return false;
  }
  return true;
}

Exact_drawing Land::sights(const std::vector<Exact_row>& terminals) const
{
  std::set<Exact_row> corners;
  for (const Exact_ring* ring : rings_of(*this))
    corners.insert(ring->begin(), ring->end());
  Exact_drawing drawing{terminals, terminals.size()};
  drawing.points.insert(drawing.points.end(), corners.begin(), corners.end());
  for (const auto& [a, b] : all_pairs(drawing.points.size()))
    if (is_free(drawing.points[a], drawing.points[b]))
      drawing.edges.emplace_back(a, b);
  return drawing;
}

std::vector<Pair> Land::blocked_edges(const Exact_drawing& drawing) const
{
  std::vector<Pair> blocked;
  for (const auto& [a, b] : drawing.edges)
    if (!is_free(drawing.points[a], drawing.points[b]))
      blocked.emplace_back(a, b);
  return blocked;
}

} // namespace test
