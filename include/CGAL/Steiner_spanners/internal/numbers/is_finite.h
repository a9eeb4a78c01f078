#ifndef CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_IS_FINITE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_IS_FINITE_H

#include <cmath>
#include <cstdint>
#include <cstring>

namespace CGAL::Steiner_spanners::internal {

// These read the bits, since under -ffast-math a compiler takes every number to be finite.

inline std::uint64_t magnitude_bits(double x)
{
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  const volatile std::uint64_t opaque = bits;
  return opaque & ~(std::uint64_t{1} << 63U);
}

inline constexpr std::uint64_t bits_of_infinity = std::uint64_t{0x7FF} << 52U;

inline bool is_finite(double x)
{
  return magnitude_bits(x) < bits_of_infinity;
}

inline bool is_nan(double x)
{
  return magnitude_bits(x) > bits_of_infinity;
}

inline bool is_finite(long double x)
{
  int exponent = 0;
  return is_finite(static_cast<double>(std::frexp(x, &exponent)));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_IS_FINITE_H
