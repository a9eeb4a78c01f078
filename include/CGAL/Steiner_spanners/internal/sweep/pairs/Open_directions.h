#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_OPEN_DIRECTIONS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_OPEN_DIRECTIONS_H

#include <CGAL/Steiner_spanners/internal/sweep/pairs/Shadow.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// In the plane: the directions in which points beyond some radius may lie outside all shadows.
///
/// Shadows together hide boxes that none hides alone, and once no direction is open the apex is
/// done, without a look at the rest of the tree. Directions are measured from 0 to 4 along the
/// diamond |x| + |y| = 1, which takes a division where an angle would take an arc tangent.
class Open_directions
{
public:
  void reset() { m_open.assign(1, {0, full_turn}); }
  bool empty() const { return m_open.empty(); }

  /// If few directions are open, a unit vector into the middle of some.
  ///
  /// \pre There is one.
  std::optional<Plane_point> last_gap() const
  {
    constexpr double few = 0.06 * full_turn; // from 0.03 to 0.2 run alike
    double sum = 0;
    for (const Range& open : m_open)
      sum += open.to - open.from;
    if (sum >= few)
      return std::nullopt;
    const double turn = 2 - (m_open.back().from + m_open.back().to) / 2;
    const double x = std::fabs(turn) - 1;
    const Plane_point way{x, std::copysign(1 - std::fabs(x), turn)};
    return moved({}, way, 1 / root(dot(way, way)));
  }

  /// Closes the directions in which `shadow` covers everything from `radius` on.
  void close(const Shadow<Plane_point>& shadow, double inverse_radius)
  {
    const double cosine = shadow.cosine_beyond(inverse_radius);
    if (cosine >= 1)
      return;
    const double sine = std::sqrt((1 - cosine) * (1 + cosine));
    const auto [x, y] = shadow.witness;
    const double from = direction(x * cosine + y * sine, y * cosine - x * sine);
    const double to = direction(x * cosine - y * sine, y * cosine + x * sine);
    if (sine < least_sine)
      return;
    if (from < to) {
      remove(from + margin, to - margin);
    } else {
      remove(from + margin, full_turn + 1);
      remove(-1, to - margin);
    }
  }

  /// Whether `box` may reach into an open direction.
  bool meets(const Box<Plane_point>& box, const Plane_point& apex) const
  {
    const auto [left, bottom] = difference(box.low, apex);
    const auto [right, top] = difference(box.high, apex);
    if (left <= 0 && right >= 0 && bottom <= 0 && top >= 0)
      return true;
    const double from =
        direction(top > 0 ? (bottom > 0 ? right : (left > 0 ? left : right)) : left,
                  left > 0 ? bottom : (right < 0 ? top : (bottom > 0 ? bottom : top)));
    const double to = direction(bottom < 0 ? (top < 0 ? right : (left > 0 ? left : right)) : left,
                                left > 0 ? top : (right < 0 ? bottom : (top < 0 ? top : bottom)));
    return std::any_of(m_open.begin(), m_open.end(), [&](const Range& open) {
      return from <= to ? open.from <= to && from <= open.to : open.from <= to || from <= open.to;
    });
  }

private:
  static constexpr double full_turn = 4;
  /// Far above the error of `direction()`, and far below the narrowest range that is closed.
  static constexpr double margin = 1e-9;
  static constexpr double least_sine = 1e-6;

  struct Range
  {
    double from;
    double to;
  };

  static double direction(double x, double y)
  {
    return 2 - std::copysign(1 + x / (std::fabs(x) + std::fabs(y)), y);
  }

  /// It splits one range at most.
  void remove(double from, double to)
  {
    m_left.resize(m_open.size() + 2);
    std::size_t left = 0;
    for (const Range& open : m_open) {
      m_left[left] = {open.from, (std::min)(open.to, from)};
      left += open.from < from ? 1 : 0;
      m_left[left] = {(std::max)(open.from, to), open.to};
      left += to < open.to ? 1 : 0;
    }
    m_left.resize(left);
    m_open.swap(m_left);
  }

  std::vector<Range> m_open;
  std::vector<Range> m_left; ///< scratch space
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_OPEN_DIRECTIONS_H
