#include "obstacle_oracle.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace test {
namespace {

/// A point, with doubles next to it that spare most of the rational arithmetic.
struct Spot
{
  Spot(mpq_class own_x, mpq_class own_y) : x(std::move(own_x)), y(std::move(own_y)) {}
  explicit Spot(const Exact_row& p) : Spot(p[0], p[1]) {}

  bool operator==(const Spot& other) const { return x == other.x && y == other.y; }

  mpq_class x;
  mpq_class y;
  double rough_x = x.get_d();
  double rough_y = y.get_d();
};

mpq_class area(const Spot& a, const Spot& b, const Spot& c)
{
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

int turn(const Spot& a, const Spot& b, const Spot& c)
{
  const double ux = b.rough_x - a.rough_x;
  const double uy = b.rough_y - a.rough_y;
  const double vx = c.rough_x - a.rough_x;
  const double vy = c.rough_y - a.rough_y;
  const double spread = std::fabs(ux) + std::fabs(uy) + std::fabs(vx) + std::fabs(vy);
  const double error = 1e-13 * (std::fabs(a.rough_x) + std::fabs(a.rough_y) + spread);
  const double rough = ux * vy - uy * vx;
  if (std::fabs(rough) > error * (spread + error) + 1e-200)
    return rough > 0 ? 1 : -1;
  return a == b || a == c || b == c ? 0 : sgn(area(a, b, c));
}

/// Answers for one land, whose walls it has listed.
class Surveyor
{
public:
  explicit Surveyor(const Land& land) : m_land(land)
  {
    for (const auto* polygons : {&land.obstacles, &land.border}) {
      for (const Exact_polygon& polygon : *polygons) {
        Shape& shape =
            m_shapes.emplace_back(Shape{polygons == &land.border, {walls_of(polygon.outer)}});
        for (const Exact_ring& hole : polygon.holes)
          shape.rings.push_back(walls_of(hole));
      }
    }
  }

  bool is_free(const Spot& p, const Spot& q) const
  {
    if (p == q)
      return is_passable(p);
    // Between two places where it meets a wall, a segment is free all along, or nowhere.
    std::set<mpq_class> cuts{0, 1};
    for (const auto& [a, b] : m_walls)
      if (turn(p, q, a) * turn(p, q, b) <= 0 && turn(a, b, p) * turn(a, b, q) < 0)
        cuts.insert(area(a, b, p) / (area(a, b, p) - area(a, b, q)));
    const Spot direction(q.x - p.x, q.y - p.y);
    const auto at = [&](const mpq_class& share) {
      return Spot(p.x + share * direction.x, p.y + share * direction.y);
    };
    for (auto cut = std::next(cuts.begin()); cut != cuts.end(); ++cut) {
      const Spot middle = at((*std::prev(cut) + *cut) / 2);
      if (is_forbidden(middle, direction, 1) && is_forbidden(middle, direction, -1))
        return false;
    }
    return std::all_of(std::next(cuts.begin()), std::prev(cuts.end()),
                       [&](const mpq_class& cut) { return is_passable(at(cut)); });
  }

  /// The ends of the walls, and the places where two cross.
  std::set<Exact_row> vertices() const
  {
    std::set<Exact_row> all;
    for (const auto& [a, b] : m_walls) {
      all.insert({a.x, a.y});
      for (const auto& [c, d] : m_walls) {
        if (turn(a, b, c) > 0 && turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) {
          const mpq_class share = area(a, b, c) / (area(a, b, c) - area(a, b, d));
          all.insert({c.x + share * (d.x - c.x), c.y + share * (d.y - c.y)});
        }
      }
    }
    return all;
  }

private:
  using Wall = std::pair<Spot, Spot>;

  struct Shape
  {
    bool is_border;
    std::vector<std::vector<Wall>> rings; ///< the outer one first
  };

  std::vector<Wall> walls_of(const Exact_ring& ring)
  {
    std::vector<Wall> walls;
    for (std::size_t i = 0; i < ring.size(); ++i)
      m_walls.push_back(walls.emplace_back(Spot(ring[i]), Spot(ring[(i + 1) % ring.size()])));
    return walls;
  }

  /// Whether a place is forbidden that lies an infinitely small step from `p` in `direction`, and
  /// an infinitely smaller one to the left of that, or with a negative `side` to the right.
  bool is_forbidden(const Spot& p, const Spot& direction, int side) const
  {
    const auto is_above = [&](const Spot& a) {
      const int order = cmp(a.y, p.y);
      return order != 0 ? order > 0
                        : (direction.y != 0 ? direction.y < 0 : sgn(direction.x) * side < 0);
    };
    const auto is_left_of = [&](const Spot& a, const Spot& b) {
      if (const int own = turn(a, b, p); own != 0)
        return own > 0;
      const int ahead = sgn((b.x - a.x) * direction.y - (b.y - a.y) * direction.x);
      return ahead != 0 ? ahead > 0
                        : sgn((b.x - a.x) * direction.x + (b.y - a.y) * direction.y) * side > 0;
    };
    const auto is_inside = [&](const std::vector<Wall>& ring) {
      bool inside = false;
      for (const auto& [a, b] : ring)
        if (is_above(a) != is_above(b) && is_left_of(a, b) == is_above(b))
          inside = !inside;
      return inside;
    };
    bool is_within_border = m_land.border.empty();
    for (const auto& [is_border, rings] : m_shapes) {
      if ((rings[0].empty() || is_inside(rings[0])) &&
          std::none_of(rings.begin() + 1, rings.end(), is_inside)) {
        if (!is_border)
          return true;
        is_within_border = true;
      }
    }
    return !is_within_border;
  }

  /// Whether `p` is free, and no closed pinch. It looks along each wall through `p`.
  bool is_passable(const Spot& p) const
  {
    std::vector<Spot> directions{{1, 0}};
    for (const auto& [a, b] : m_walls)
      if (!(a == b) && turn(a, b, p) == 0)
        directions.insert(directions.end(), {{b.x - a.x, b.y - a.y}, {a.x - b.x, a.y - b.y}});
    const bool may_be_closed = m_land.is_in_doubles && (p.x != p.rough_x || p.y != p.rough_y);
    return std::any_of(directions.begin(), directions.end(), [&](const Spot& first) {
      // A half turn of free directions to the left of `first` is room enough.
      return !is_forbidden(p, first, 1) &&
             (!may_be_closed ||
              std::none_of(directions.begin(), directions.end(), [&](const Spot& other) {
                return first.x * other.y > first.y * other.x && is_forbidden(p, other, 1);
              }));
    });
  }

  const Land& m_land;
  std::vector<Wall> m_walls;
  std::vector<Shape> m_shapes;
};

} // namespace

bool Land::is_free(const Exact_row& p, const Exact_row& q) const
{
  return Surveyor(*this).is_free(Spot(p), Spot(q));
}

Exact_drawing Land::visibility_graph(const std::vector<Exact_row>& terminals) const
{
  const Surveyor surveyor(*this);
  Exact_drawing drawing{terminals, terminals.size()};
  for (const Exact_row& p : surveyor.vertices())
    if (surveyor.is_free(Spot(p), Spot(p)))
      drawing.points.push_back(p);
  const std::vector<Spot> spots(drawing.points.begin(), drawing.points.end());
  for (const auto& [a, b] : all_pairs(spots.size()))
    if (surveyor.is_free(spots[a], spots[b]))
      drawing.edges.emplace_back(a, b);
  return drawing;
}

std::vector<Pair> Land::blocked_edges(const Exact_drawing& drawing) const
{
  const Surveyor surveyor(*this);
  std::vector<Pair> blocked;
  for (const auto& [a, b] : drawing.edges)
    if (drawing.points[a] != drawing.points[b] &&
        !surveyor.is_free(Spot(drawing.points[a]), Spot(drawing.points[b])))
      blocked.emplace_back(a, b);
  return blocked;
}

} // namespace test
