#ifndef CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_WIDE_FLOAT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_WIDE_FLOAT_H

#include <mpfr.h>

#include <algorithm>
#include <limits>
#include <utility>

namespace CGAL::Steiner_spanners::internal {

/// An MPFR number whose operations round to the larger precision of their operands.
///
/// Precision thus travels with the data and no global state is read. `CGAL::Gmpfr` would consult
/// MPFR's default precision and rounding mode, and has no arithmetic with doubles.
class Wide_float
{
public:
  static constexpr int double_precision = std::numeric_limits<double>::digits;

  Wide_float(double x = 0, long precision = double_precision)
  {
    mpfr_init2(m_value, precision);
    mpfr_set_d(m_value, x, MPFR_RNDN);
  }

  Wide_float(const Wide_float& other)
  {
    mpfr_init2(m_value, other.precision());
    mpfr_set(m_value, other.m_value, MPFR_RNDN);
  }

  /// Leaves `other` without limbs: it can only be assigned to or destroyed.
  Wide_float(Wide_float&& other) noexcept
      : m_value{other.m_value[0]}, m_owner(std::exchange(other.m_owner, false))
  {}

  Wide_float& operator=(Wide_float other) noexcept
  {
    std::swap(m_value[0], other.m_value[0]);
    std::swap(m_owner, other.m_owner);
    return *this;
  }

  ~Wide_float()
  {
    if (m_owner)
      mpfr_clear(m_value);
  }

  long precision() const { return mpfr_get_prec(m_value); }
  mpfr_ptr mpfr() { return m_value; }
  mpfr_srcptr mpfr() const { return m_value; }

  using Self = Wide_float;
  friend Self operator+(const Self& a, const Self& b) { return apply(mpfr_add, a, b); }
  friend Self operator-(const Self& a, const Self& b) { return apply(mpfr_sub, a, b); }
  friend Self operator*(const Self& a, const Self& b) { return apply(mpfr_mul, a, b); }
  friend Self operator/(const Self& a, const Self& b) { return apply(mpfr_div, a, b); }
  friend Self operator-(const Self& a) { return 0.0 - a; }
  Self& operator+=(const Self& b) { return *this = *this + b; }
  Self& operator-=(const Self& b) { return *this = *this - b; }
  Self& operator*=(const Self& b) { return *this = *this * b; }

  friend bool operator<(const Self& a, const Self& b)
  {
    return mpfr_less_p(a.m_value, b.m_value) != 0;
  }
  friend bool operator<=(const Self& a, const Self& b)
  {
    return mpfr_lessequal_p(a.m_value, b.m_value) != 0;
  }
  friend bool operator==(const Self& a, const Self& b)
  {
    return mpfr_equal_p(a.m_value, b.m_value) != 0;
  }
  friend bool operator>(const Self& a, const Self& b) { return b < a; }
  friend bool operator>=(const Self& a, const Self& b) { return b <= a; }
  friend bool operator!=(const Self& a, const Self& b) { return !(a == b); }

private:
  template <class Operation>
  static Self apply(Operation operation, const Self& a, const Self& b)
  {
    Self result(0, (std::max)(a.precision(), b.precision()));
    operation(result.m_value, a.m_value, b.m_value, MPFR_RNDN);
    return result;
  }

  mpfr_t m_value;
  bool m_owner = true;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_WIDE_FLOAT_H
