#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_PORTAL_GRID_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_PORTAL_GRID_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>
#include <CGAL/Steiner_spanners/internal/geometry/Rounding.h>

#include <optional>

namespace CGAL::Steiner_spanners::internal {

/// Gives each pair a portal, on a border between bands that lies across the pair's longest axis.
///
/// Borders and portals lie on nested grids, and a pair takes the coarsest that serves it, so that
/// many pairs share few portals.
template <class P>
class Portal_grid
{
public:
  using NT = Number<P>;

  /// The grids run through `origin`, and their spacings are `unit` times a power of two.
  Portal_grid(P origin, const NT& unit, const Rounding<P>& rounding)
      : m_origin(std::move(origin)), m_unit(unit), m_rounding(rounding)
  {}

  static std::size_t axis_of(const P& x, const P& y)
  {
    Box<P> box{x, x};
    box.include(y);
    return box.longest_axis();
  }

  /// A point r with |xr| + |ry| <= (1 + excess)|xy|, proven. There is none only where rounding
  /// leaves no room for it.
  std::optional<P> portal(const P& x, const P& y, double excess) const
  {
    if (y < x)
      return portal(y, x, excess);
    const std::size_t axis = axis_of(x, y);
    const NT border = border_between(x[axis], y[axis], axis);
    const P crossing = between(x, y, (border - x[axis]) / (y[axis] - x[axis]));
    const NT bound = m_rounding.bound_below(m_rounding.number(1) + excess, length(x, y));

    // A portal that is o off the crossing adds at most o^2 |xy| / (2ab), for the parts a and b of
    // xy.
    NT spacing = spacing_above(length(x, y) * (2 * std::sqrt((std::max)(excess, least_excess))));
    P candidate = crossing;
    for (int attempt = 0; attempt < attempts; ++attempt, spacing *= 0.5) {
      for (std::size_t i = 0; i < x.size(); ++i)
        candidate[i] = i == axis ? border : nearest(crossing[i], spacing, i);
      candidate = m_rounding.representable(std::move(candidate));
      if (m_rounding.sum_above(m_rounding.length_above(x, candidate),
                               m_rounding.length_above(candidate, y)) <= bound)
        return candidate == x || candidate == y ? std::nullopt : std::optional(candidate);
    }
    return std::nullopt;
  }

private:
  /// A border lies this near the middle of the pair, relative to its span. In the plane the span is
  /// at least 0.33 L, so bands of width L/8 always have one.
  static constexpr double off_middle = 0.2;
  /// The spacing that the bound above guarantees is reached after 4 + log2(d)/2 halvings.
  static constexpr int attempts = 8;
  static constexpr double least_excess = (std::numeric_limits<double>::min)();

  NT spacing_above(const NT& length) const { return scaled(m_unit, exponent_of(length / m_unit)); }

  NT nearest(const NT& x, const NT& spacing, std::size_t axis) const
  {
    return m_origin[axis] + floor_of((x - m_origin[axis]) / spacing + 0.5) * spacing;
  }

  NT border_between(const NT& a, const NT& b, std::size_t axis) const
  {
    const NT span = magnitude(b - a);
    NT middle = (a + b) * 0.5;
    for (NT width = spacing_above(span); width >= span * off_middle; width *= 0.5)
      if (NT border = nearest(middle, width, axis); magnitude(border - middle) <= span * off_middle)
        return border;
    return middle;
  }

  P m_origin;
  NT m_unit;
  Rounding<P> m_rounding;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_PORTAL_GRID_H
