#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_PLANE_FIELD_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_PLANE_FIELD_H

#include <CGAL/Steiner_spanners/internal/numbers/exact_numbers.h>
#include <CGAL/Steiner_spanners/internal/planar/Segment_tree.h>

#include <array>
#include <cmath>
#include <limits>
#include <optional>

namespace CGAL::Steiner_spanners::internal {

/// Exact predicates on a kernel's coordinates, and the junctions that it can hold.
template <class FT>
struct Plane_field
{
  using Place = std::array<FT, 2>;
  static constexpr bool rounds = std::is_floating_point_v<FT>;

  /// Where two segments cross inside both: exactly, or else the nearest place.
  static std::optional<Place> crossing(const Place& a, const Place& b, const Place& c,
                                       const Place& d)
  {
    // Among doubles, rationals are many times as fast as `CORE::Expr`. In CGAL 6.2 that also asks
    // for gigabytes to divide by a difference that all but cancels.
    if constexpr (!is_rational<FT>) {
      std::vector<std::array<Gmpq, 2>> ends;
      for (const Place* end : {&a, &b, &c, &d})
        if (const auto x = double_value((*end)[0]), y = double_value((*end)[1]); x && y)
          ends.push_back({*x, *y});
      if (ends.size() == 4) {
        const auto at = Plane_field<Gmpq>::crossing(ends[0], ends[1], ends[2], ends[3]);
        return at ? std::optional(Place{nearest_number<FT>((*at)[0]), nearest_number<FT>((*at)[1])})
                  : std::nullopt;
      }
    }
    const Exact_place p = exactly(a);
    const Exact_place q = exactly(b);
    const Exact_place r = exactly(c);
    const Exact_place s = exactly(d);
    const ET before = turn(r, s, p);
    const ET after = turn(r, s, q);
    if (CGAL::sign(before) * CGAL::sign(after) != NEGATIVE ||
        CGAL::sign(turn(p, q, r)) * CGAL::sign(turn(p, q, s)) != NEGATIVE)
      return std::nullopt;
    const ET share = before / (before - after);
    return Place{nearest_number<FT>(ET(p[0] + share * (q[0] - p[0]))),
                 nearest_number<FT>(ET(p[1] + share * (q[1] - p[1])))};
  }

  /// The first of `place` and its neighbours that passes `test`, or else `place`.
  template <class Test>
  static Place nearest_that(const Place& place, [[maybe_unused]] const Test& test)
  {
    if constexpr (rounds) {
      const auto around = [](FT x) {
        constexpr FT most = (std::numeric_limits<FT>::max)();
        return std::array{x, std::nextafter(x, -most), std::nextafter(x, most)};
      };
      for (const FT x : around(place[0]))
        for (const FT y : around(place[1]))
          if (test(Place{x, y}))
            return {x, y};
    }
    return place;
  }

  enum class Contact
  {
    none,
    grazes, ///< it passes through the cell of all that rounds to the place
    touches
  };

  static Contact contact(const Place& a, const Place& b, const Place& place)
  {
    for (const std::size_t axis : {0, 1})
      if ((place[axis] < a[axis] && place[axis] < b[axis]) ||
          (place[axis] > a[axis] && place[axis] > b[axis]))
        return Contact::none;
    const Exact_place p = exactly(a);
    const Exact_place q = exactly(b);
    const ET area = turn(p, q, exactly(place));
    if (CGAL::is_zero(area))
      return Contact::touches;
    if constexpr (rounds)
      if (2 * CGAL::abs(area) <
          CGAL::abs(q[0] - p[0]) * last_bit(place[1]) + CGAL::abs(q[1] - p[1]) * last_bit(place[0]))
        return Contact::grazes;
    return Contact::none;
  }

  static Interval_point rough(const Place& place)
  {
    return {interval(place[0]), interval(place[1])};
  }

  /// Holds all that rounds to `place`.
  static Interval_point cell(const Place& place)
  {
    if constexpr (rounds) {
      const auto around = [](FT x) {
        constexpr FT most = (std::numeric_limits<FT>::max)();
        return Interval_nt_advanced(interval(std::nextafter(x, -most)).inf(),
                                    interval(std::nextafter(x, most)).sup());
      };
      return {around(place[0]), around(place[1])};
    } else {
      return rough(place);
    }
  }

private:
  using ET = std::conditional_t<rounds, Gmpq, Unwrapped<FT>>;
  using Exact_place = std::array<ET, 2>;

  static Exact_place exactly(const Place& place)
  {
    if constexpr (rounds)
      return {exact_value(place[0]), exact_value(place[1])};
    else
      return {unwrapped(place[0]), unwrapped(place[1])};
  }

  static ET last_bit(const FT& x)
  {
    return exact_value(std::fabs(x) - std::nextafter(std::fabs(x), FT(0)));
  }

  static Interval_nt_advanced interval(const FT& x)
  {
    if constexpr (is_rational<FT> && !rounds)
      return CGAL::to_interval(x);
    if (const std::optional<double> value = double_value(x))
      return *value;
    const double below = as_double(approximate(x, Wide_float::double_precision).value);
    // Two steps either way outweigh the roundings, also near underflow and overflow.
    const auto beyond = [&](double limit) {
      return std::nextafter(std::nextafter(below, limit), limit);
    };
    return {beyond(-infinity), beyond(infinity)};
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_PLANE_FIELD_H
