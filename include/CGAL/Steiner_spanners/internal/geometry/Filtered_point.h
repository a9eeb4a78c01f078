#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_FILTERED_POINT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_FILTERED_POINT_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>
#include <CGAL/Steiner_spanners/internal/numbers/exact_numbers.h>

#include <CGAL/Mpzf.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

namespace CGAL::Steiner_spanners::internal {

/// A point of the plane that is known exactly, and is mostly handled in doubles.
///
/// The predicates below decide in doubles where the error bound allows, and otherwise in the exact
/// field `ET`. Unlike CGAL's lazy numbers, a point never changes, so threads can share it.
template <class ET>
struct Filtered_point
{
  Plane_point rough{};
  double error = 0; ///< bounds how far each coordinate of `rough` is off
  std::shared_ptr<const std::array<ET, 2>> precise{}; ///< null if `rough` is the point itself

  template <class FT>
  static Filtered_point at(const FT& x, const FT& y)
  {
    if (const auto plain_x = double_value(x), plain_y = double_value(y); plain_x && plain_y)
      return {{*plain_x, *plain_y}};
    // A coordinate beyond this gets an infinite error, so that every filter fails.
    constexpr double largest = 0x1p1000;
    constexpr double relative_error = 0x1p-49;
    constexpr double underflow = 0x1p-1000;
    const std::array<ET, 2> exact{exact_value(x), exact_value(y)};
    Filtered_point p{{}, underflow, std::make_shared<const std::array<ET, 2>>(exact)};
    for (const std::size_t axis : {0, 1}) {
      const double value = as_double(approximate(exact[axis], Wide_float::double_precision).value);
      p.rough[axis] = std::clamp(value, -largest, largest);
      p.error += std::fabs(value) < largest ? std::fabs(value) * relative_error : infinity;
    }
    return p;
  }

  ET exact(std::size_t axis) const { return precise ? (*precise)[axis] : ET(rough[axis]); }
};

template <class Coordinate>
int turn_in_ring(const Coordinate& coordinate)
{
  const auto from_first = [&](int point, std::size_t axis) {
    return decltype(coordinate(0, 0))(coordinate(point, axis) - coordinate(0, axis));
  };
  return CGAL::compare(from_first(1, 0) * from_first(2, 1), from_first(1, 1) * from_first(2, 0));
}

/// The slow half of `turn()`.
template <class ET>
int exact_turn(const std::array<const Filtered_point<ET>*, 3>& points)
{
  if (points[0]->precise || points[1]->precise || points[2]->precise)
    return turn_in_ring([&](int point, std::size_t axis) { return points[point]->exact(axis); });
  const auto shares = [&](int point, std::size_t axis) {
    return points[point]->rough[axis] == points[0]->rough[axis];
  };
  if (points[1]->rough == points[2]->rough ||
      ((shares(1, 0) || shares(2, 1)) && (shares(1, 1) || shares(2, 0))))
    return 0;
#ifdef CGAL_HAS_MPZF
  using Ring = Mpzf;
#else
  using Ring = Gmpq;
#endif
  return turn_in_ring(
      [&](int point, std::size_t axis) { return Ring(points[point]->rough[axis]); });
}

/// 1 if `r` lies to the left of the line from `p` through `q`, -1 if to the right, and 0 if on it.
template <class ET>
inline int turn(const Filtered_point<ET>& p, const Filtered_point<ET>& q,
                const Filtered_point<ET>& r)
{
  // Four roundings of 2^-53 lead to each product, and this allows for twice that.
  constexpr double relative_error = 0x1p-50;
  constexpr double underflow = 0x1p-1000;
  const Plane_point a = difference(q.rough, p.rough);
  const Plane_point b = difference(r.rough, p.rough);
  const double area = a[0] * b[1] - a[1] * b[0];
  double bound = relative_error * (std::fabs(a[0] * b[1]) + std::fabs(a[1] * b[0])) + underflow;
  if (const double error = p.error + q.error + r.error; error > 0)
    bound += 2 * error *
             (std::fabs(a[0]) + std::fabs(a[1]) + std::fabs(b[0]) + std::fabs(b[1]) + 2 * error);
  if (std::fabs(area) > bound)
    return area > 0 ? 1 : -1;
  return exact_turn<ET>({&p, &q, &r});
}

/// The sign of `p` less `q`, by x and then by y.
template <class ET>
inline int lexicographic_order(const Filtered_point<ET>& p, const Filtered_point<ET>& q)
{
  for (const std::size_t axis : {0, 1}) {
    if (const double gap = p.rough[axis] - q.rough[axis]; std::fabs(gap) > 2 * (p.error + q.error))
      return gap > 0 ? 1 : -1;
    if (p.precise || q.precise)
      if (const int order = CGAL::compare(p.exact(axis), q.exact(axis)); order != 0)
        return order;
  }
  return 0;
}

/// The distance between the rough points, also where its square would overflow or underflow.
template <class ET>
double rough_length(const Filtered_point<ET>& p, const Filtered_point<ET>& q)
{
  const double square = squared_length(p.rough, q.rough);
  return std::isnormal(square) ? root(square)
                               : std::hypot(p.rough[0] - q.rough[0], p.rough[1] - q.rough[1]);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_FILTERED_POINT_H
