#ifndef CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_EXACT_NUMBERS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_EXACT_NUMBERS_H

// Between a kernel's number type and the numbers of the core.

#include <CGAL/Steiner_spanners/internal/numbers/arithmetic.h>
#include <CGAL/Steiner_spanners/internal/numbers/is_finite.h>

#include <CGAL/Fraction_traits.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Lazy_exact_nt.h>
#include <CGAL/number_utils.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <type_traits>

namespace CGAL::Steiner_spanners::internal {

template <class FT>
const FT& unwrapped(const FT& x)
{
  return x;
}

template <class ET>
const ET& unwrapped(const Lazy_exact_nt<ET>& x)
{
  return x.exact();
}

template <class FT>
using Unwrapped = std::decay_t<decltype(unwrapped(std::declval<FT>()))>;

/// Other number types are taken to be exact fields with a square root, like `CORE::Expr`.
template <class FT>
inline constexpr bool is_rational =
    std::is_floating_point_v<FT> || Fraction_traits<Unwrapped<FT>>::Is_fraction::value;

template <class FT>
inline constexpr Coordinate_format format_of =
    !std::is_floating_point_v<FT> ? Coordinate_format::any
    : std::is_same_v<FT, float>   ? Coordinate_format::binary32
                                  : Coordinate_format::binary64;

template <class FT>
bool is_finite_number(const FT& x)
{
  if constexpr (std::is_floating_point_v<FT>) {
    return is_finite(static_cast<std::common_type_t<FT, double>>(x));
  } else if constexpr (!is_rational<FT>) {
    return true;
  } else {
    const auto [low, high] = CGAL::to_interval(x);
    return is_finite(low) || is_finite(high) || low < high;
  }
}

/// The value of `x`, if it is readily known to be a double.
template <class FT>
std::optional<double> double_value(const FT& x)
{
  if constexpr (std::is_floating_point_v<FT>) {
    const bool fits =
        std::fabs(x) <= (std::numeric_limits<double>::max)() && static_cast<double>(x) == x;
    return fits ? std::optional(static_cast<double>(x)) : std::nullopt;
  } else {
    const auto [low, high] = CGAL::to_interval(x);
    // The intervals of `CORE::Expr` collapse near underflow and overflow, so there it is asked
    // again.
    const bool is_exact = low == high && (is_rational<FT> || (std::isfinite(low) && x == FT(low)));
    return is_exact ? std::optional(low) : std::nullopt;
  }
}

/// `x` times 2 to the `exponent`, in an exact field.
template <class ET>
ET times_power_of_two(ET x, int exponent)
{
  constexpr int largest_step = 1000;
  while (exponent != 0) {
    const int step = std::clamp(exponent, -largest_step, largest_step);
    x = x * ET(std::ldexp(1.0, step));
    exponent -= step;
  }
  return x;
}

/// A dyadic number that is `x`, or else is within a relative 2^-bits of it.
///
/// It peels off one double after another, and so needs nothing but a field's operations.
template <class ET>
Gmpq leading_bits(ET x, int bits)
{
  constexpr int step = 400;
  Gmpq sum(0);
  int shift = 0;
  std::optional<int> top;
  while (!CGAL::is_zero(x)) {
    const ET size = CGAL::abs(x);
    if (const bool is_large = size > ET(0x1p400); is_large || size < ET(0x1p-400)) {
      x = times_power_of_two(x, is_large ? -step : step);
      shift += is_large ? step : -step;
      continue;
    }
    const double part = CGAL::to_double(x);
    const int exponent = exponent_of(part) + shift;
    top = top.value_or(exponent);
    if (*top - exponent - 2 > bits)
      break;
    sum += times_power_of_two(Gmpq(part), shift);
    x = x - ET(part);
  }
  return sum;
}

/// `x` as a `Gmpq` if its type is rational, and otherwise as itself.
template <class FT>
auto exact_value(const FT& x)
{
  using ET = Unwrapped<FT>;
  if constexpr (std::is_same_v<FT, long double>) {
    Wide_float wide(0, std::numeric_limits<long double>::digits);
    mpfr_set_ld(wide.mpfr(), x, MPFR_RNDN);
    Gmpq value;
    mpfr_get_q(value.mpq(), wide.mpfr());
    return value;
  } else if constexpr (std::is_floating_point_v<FT> || std::is_same_v<ET, Gmpq>) {
    return Gmpq(unwrapped(x));
  } else if constexpr (is_rational<FT>) {
    if (const auto value = double_value(x))
      return Gmpq(*value);
    using Fraction = Fraction_traits<ET>;
    typename Fraction::Numerator_type numerator;
    typename Fraction::Denominator_type denominator;
    typename Fraction::Decompose()(unwrapped(x), numerator, denominator);
    const auto whole = [](const auto& part) {
      return leading_bits<ET>(
          typename Fraction::Compose()(part, typename Fraction::Denominator_type(1)),
          (std::numeric_limits<int>::max)());
    };
    return Gmpq(whole(numerator) / whole(denominator));
  } else {
    return ET(unwrapped(x));
  }
}

template <class FT>
using Exact = decltype(exact_value(std::declval<FT>()));

/// An inexact approximation is within a relative 2^(2 - precision).
struct Approximation
{
  Wide_float value;
  bool is_exact;
};

/// Rounds down, which keeps a coordinate in its cell of every dyadic grid.
template <class FT>
Approximation approximate(const FT& x, int precision)
{
  if (const auto value = double_value(x))
    return {Wide_float(*value, precision), true};
  Approximation result{Wide_float(0, precision), false};
  if constexpr (is_rational<FT>) {
    result.is_exact = mpfr_set_q(result.value.mpfr(), exact_value(x).mpq(), MPFR_RNDD) == 0;
  } else {
    constexpr int guard_bits = 16;
    mpfr_set_q(result.value.mpfr(), leading_bits(exact_value(x), precision + guard_bits).mpq(),
               MPFR_RNDD);
  }
  return result;
}

/// `x` as a double, rounded down if it is none.
template <class FT>
double rough_double(const FT& x)
{
  const std::optional<double> plain = double_value(x);
  return plain ? *plain : as_double(approximate(x, Wide_float::double_precision).value);
}

/// `x` times 2 to the `scale`, as an `FT`.
///
/// \pre If `FT` is a floating-point type, it can hold that number.
template <class FT, class NT>
FT to_field(const NT& x, int scale = 0)
{
  if constexpr (std::is_floating_point_v<FT>) {
    return static_cast<FT>(as_double(scaled(x, scale)));
  } else {
    if (is_double<NT> && scale == 0)
      return FT(as_double(x));
    using ET = Unwrapped<FT>;
    ET sum(0);
    for_each_part(x, [&](double mantissa, int exponent) {
      sum = sum + times_power_of_two(ET(mantissa), exponent + scale);
    });
    return FT(sum);
  }
}

/// The `FT` that is nearest to `x`, which is a `Gmpq` or else has the type of an unwrapped `FT`.
template <class FT, class ET>
FT nearest_number(const ET& x)
{
  if constexpr (std::is_floating_point_v<FT>) {
    Wide_float wide(0, std::numeric_limits<FT>::digits);
    mpfr_set_q(wide.mpfr(), x.mpq(), MPFR_RNDN);
    if constexpr (std::is_same_v<FT, long double>)
      return mpfr_get_ld(wide.mpfr(), MPFR_RNDN);
    else
      return static_cast<FT>(as_double(wide));
  } else if constexpr (std::is_same_v<ET, Unwrapped<FT>>) {
    return FT(x);
  } else {
    const auto whole = [](mpz_srcptr n) {
      Wide_float wide(0, static_cast<long>(mpz_sizeinbase(n, 2)) + 1);
      mpfr_set_z(wide.mpfr(), n, MPFR_RNDN);
      return to_field<FT>(wide);
    };
    const std::optional<double> value = double_value(x);
    return value ? FT(*value) : FT(whole(mpq_numref(x.mpq())) / whole(mpq_denref(x.mpq())));
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_EXACT_NUMBERS_H
