#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_POINT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_POINT_H

#include <CGAL/Steiner_spanners/internal/geometry/Small_vector.h>
#include <CGAL/Steiner_spanners/internal/numbers/arithmetic.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

using Index = std::uint32_t;
inline constexpr Index no_index = (std::numeric_limits<Index>::max)();

template <class Container>
Index count_of(const Container& container)
{
  return static_cast<Index>(container.size());
}

/// 0, 1, ..., count - 1.
inline std::vector<Index> first_numbers(std::size_t count)
{
  std::vector<Index> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

// The core is written once for a point type `P`, a sequence of coordinates, and compiled for these
// four only, whatever the kernel.
using Plane_point = std::array<double, 2>;
using Space_point = std::array<double, 3>;
using Dynamic_point = Small_vector<double, 8>;
using Wide_point = std::vector<Wide_float>;

template <class P>
using Number = typename P::value_type;

template <class P>
P origin([[maybe_unused]] std::size_t dimension)
{
  if constexpr (std::is_trivial_v<P>)
    return P{};
  else
    return P(dimension);
}

template <class Visit, std::size_t... Axes>
inline void visit_axes(const Visit& visit, std::index_sequence<Axes...>)
{
  (visit(Axes), ...);
}

/// A loop over the axes of `p` that is unrolled where it can be, so that a loop around it
/// vectorizes.
template <class P, class Visit>
inline void for_each_axis([[maybe_unused]] const P& p, const Visit& visit)
{
  if constexpr (std::is_trivial_v<P>) {
    visit_axes(visit, std::make_index_sequence<std::tuple_size_v<P>>());
  } else {
    for (std::size_t i = 0; i < p.size(); ++i)
      visit(i);
  }
}

// Without the word `inline`, g++ leaves calls to these in the inner loops.

template <class P>
inline P difference(P p, const P& q)
{
  for_each_axis(p, [&](std::size_t i) { p[i] -= q[i]; });
  return p;
}

/// The point p + factor * direction.
template <class P>
inline P moved(P p, const P& direction, const Number<P>& factor)
{
  for_each_axis(p, [&](std::size_t i) { p[i] += factor * direction[i]; });
  return p;
}

/// The point that lies the given share of the way from `p` to `q`.
template <class P>
inline P between(const P& p, const P& q, const Number<P>& share)
{
  return moved(p, difference(q, p), share);
}

template <class P>
inline Number<P> dot(const P& p, const P& q)
{
  Number<P> sum = p[0] * q[0];
  for (std::size_t i = 1; i < p.size(); ++i)
    sum += p[i] * q[i];
  return sum;
}

template <class P>
inline Number<P> squared_length(const P& p, const P& q)
{
  Number<P> sum = squared(p[0] - q[0]);
  for (std::size_t i = 1; i < p.size(); ++i)
    sum += squared(p[i] - q[i]);
  return sum;
}

template <class P>
inline Number<P> length(const P& p, const P& q)
{
  return root(squared_length(p, q));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_POINT_H
