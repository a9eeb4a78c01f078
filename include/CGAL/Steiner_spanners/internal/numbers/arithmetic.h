#ifndef CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_ARITHMETIC_H
#define CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_ARITHMETIC_H

// The functions that the core needs of its two number types, `double` and `Wide_float`.

#include <CGAL/Steiner_spanners/internal/numbers/Wide_float.h>

#include <cmath>
#include <limits>
#include <type_traits>

namespace CGAL::Steiner_spanners::internal {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double pi = 3.141592653589793;

template <class NT>
inline constexpr bool is_double = std::is_same_v<NT, double>;

template <class NT>
NT squared(const NT& x)
{
  return x * x;
}

inline double root(double x)
{
  return std::sqrt(x);
}
inline double magnitude(double x)
{
  return std::fabs(x);
}
inline double floor_of(double x)
{
  return std::floor(x);
}
inline double as_double(double x)
{
  return x;
}
inline double binary_logarithm(double x)
{
  return std::log2(x);
}

/// `x` times 2 to the `exponent`.
inline double scaled(double x, int exponent)
{
  return std::ldexp(x, exponent);
}

/// The e with 2^(e-1) <= |x| < 2^e, for a finite `x` that is not zero.
inline int exponent_of(double x)
{
  return std::ilogb(x) + 1;
}

inline Wide_float root(Wide_float x)
{
  mpfr_sqrt(x.mpfr(), x.mpfr(), MPFR_RNDN);
  return x;
}

inline Wide_float magnitude(Wide_float x)
{
  mpfr_abs(x.mpfr(), x.mpfr(), MPFR_RNDN);
  return x;
}

inline Wide_float floor_of(Wide_float x)
{
  mpfr_floor(x.mpfr(), x.mpfr());
  return x;
}

inline Wide_float scaled(Wide_float x, int exponent)
{
  mpfr_mul_2si(x.mpfr(), x.mpfr(), exponent, MPFR_RNDN);
  return x;
}

inline double as_double(const Wide_float& x)
{
  return mpfr_get_d(x.mpfr(), MPFR_RNDN);
}
inline int exponent_of(const Wide_float& x)
{
  return static_cast<int>(mpfr_get_exp(x.mpfr()));
}

inline double binary_logarithm(const Wide_float& x)
{
  long exponent = 0;
  const double mantissa = mpfr_get_d_2exp(&exponent, x.mpfr(), MPFR_RNDN);
  return std::log2(mantissa) + static_cast<double>(exponent);
}

/// Calls `visit(mantissa, exponent)` for the terms of x = sum of mantissa * 2^exponent.
template <class Visit>
void for_each_part(Wide_float x, const Visit& visit)
{
  while (x != 0) {
    long exponent = 0;
    const double mantissa = mpfr_get_d_2exp(&exponent, x.mpfr(), MPFR_RNDZ);
    visit(mantissa, static_cast<int>(exponent));
    x -= scaled(Wide_float(mantissa), static_cast<int>(exponent));
  }
}

/// 2 to the `exponent`, which may lie outside the range of a double.
template <class NT>
NT power_of_two(double exponent)
{
  const double whole = std::floor(exponent);
  return scaled(NT(std::exp2(exponent - whole)), static_cast<int>(whole));
}

/// `x`, held with `precision` bits so that arithmetic on it keeps that many.
template <class NT>
NT with_precision(double x, [[maybe_unused]] int precision)
{
  if constexpr (is_double<NT>)
    return x;
  else
    return NT(x, precision);
}

/// The numbers that the caller's kernel can take as coordinates of Steiner points.
enum class Coordinate_format
{
  any,
  binary64,
  binary32
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_ARITHMETIC_H
