#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_ROUNDING_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_ROUNDING_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

namespace CGAL::Steiner_spanners::internal {

/// Proven bounds on lengths, and the rounding of Steiner points.
///
/// Floating point may choose among candidates freely, but whatever accepts a route or a shadow goes
/// through this class. The bounds assume only that one operation errs by a relative `unit` at most,
/// which holds in every rounding mode and with fused multiply-add.
template <class P>
class Rounding
{
public:
  using NT = Number<P>;

  /// A working coordinate times 2 to the `scale` is the caller's coordinate.
  explicit Rounding(std::size_t dimension, int precision = Wide_float::double_precision,
                    Coordinate_format format = Coordinate_format::any, int scale = 0)
      : m_precision(precision), m_format(format), m_scale(scale),
        m_unit(scaled(number(1), 1 - precision)),
        m_length_error(m_unit * (static_cast<double>(dimension) + 6)),
        m_sum_factor(1.0 + 4.0 * m_unit)
  {}

  int precision() const { return m_precision; }
  int scale() const { return m_scale; }
  NT number(double x) const { return with_precision<NT>(x, m_precision); }

  /// Bounds the relative error of `length()`, which is at most (d/2 + 2) units, with room for the
  /// few operations that apply it.
  const NT& length_error() const { return m_length_error; }

  /// Exceeds the relative error of a test that weighs a few lengths against each other. Their ends
  /// may be off by `input_error` times the distance to their nearest neighbours.
  NT margin(const NT& input_error) const { return 4.0 * m_length_error + 8.0 * input_error; }

  /// Bounds what `sum_above()` adds to a sum, relative to it.
  NT sum_error() const { return 8.0 * m_unit; }

  NT sum_above(const NT& a, const NT& b) const { return (a + b) * m_sum_factor; }

  NT length_above(const P& p, const P& q) const
  {
    // Squares of doubles underflow only between Steiner points that all but coincide.
    constexpr double underflow = is_double<NT> ? 0x1p-510 : 0;
    return length(p, q) * (1.0 + m_length_error) + underflow;
  }

  /// A lower bound on `stretch` times a computed `distance` plus `slack`, even if all three were
  /// rounded.
  NT bound_below(const NT& stretch, const NT& distance, const NT& slack = 0) const
  {
    return (stretch * distance + slack) * (1.0 - m_length_error);
  }

  /// A point next to `p` that the caller's kernel holds exactly.
  P representable(P p) const
  {
    if (m_format == Coordinate_format::any ||
        (is_double<NT> && m_format == Coordinate_format::binary64 && m_scale == 0))
      return p;
    for (NT& x : p)
      x = scaled(number(narrow(as_double(scaled(x, m_scale)))), -m_scale);
    return p;
  }

private:
  double narrow(double x) const
  {
    const bool single = m_format == Coordinate_format::binary32;
    const double largest =
        single ? (std::numeric_limits<float>::max)() : (std::numeric_limits<double>::max)();
    x = std::clamp(x, -largest, largest);
    // The store keeps a vectorizing compiler from dropping the round trip through float.
    const volatile float rounded = single ? static_cast<float>(x) : 0;
    return single ? rounded : x;
  }

  int m_precision;
  Coordinate_format m_format;
  int m_scale;
  NT m_unit;
  NT m_length_error;
  NT m_sum_factor;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_ROUNDING_H
