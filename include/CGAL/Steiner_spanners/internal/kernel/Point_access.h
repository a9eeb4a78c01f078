#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_POINT_ACCESS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_POINT_ACCESS_H

#include <CGAL/Steiner_spanners/internal/kernel/Coordinates.h>

#include <type_traits>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

inline constexpr int any_dimension = 0;

/// All that the package asks of a traits class: to take its points apart, and to make new ones.
template <class Traits, int Dimension>
struct Point_primitives;

template <class Traits>
struct Point_primitives<Traits, 2>
{
  using Point = typename Traits::Point_2;
  using FT = typename Traits::FT;

  static std::size_t dimension(const Traits&, const Point&) { return 2; }
  static FT coordinate(const Traits& traits, const Point& p, std::size_t axis)
  {
    return axis == 0 ? FT(traits.compute_x_2_object()(p)) : FT(traits.compute_y_2_object()(p));
  }
  static Point make(const Traits& traits, const std::vector<FT>& x)
  {
    return traits.construct_point_2_object()(x[0], x[1]);
  }
};

template <class Traits>
struct Point_primitives<Traits, 3>
{
  using Point = typename Traits::Point_3;
  using FT = typename Traits::FT;

  static std::size_t dimension(const Traits&, const Point&) { return 3; }
  static FT coordinate(const Traits& traits, const Point& p, std::size_t axis)
  {
    return axis == 2   ? FT(traits.compute_z_3_object()(p))
           : axis == 0 ? FT(traits.compute_x_3_object()(p))
                       : FT(traits.compute_y_3_object()(p));
  }
  static Point make(const Traits& traits, const std::vector<FT>& x)
  {
    return traits.construct_point_3_object()(x[0], x[1], x[2]);
  }
};

template <class Traits>
struct Point_primitives<Traits, any_dimension>
{
  using Point = typename Traits::Point_d;
  using FT = typename Traits::FT;

  static std::size_t dimension(const Traits& traits, const Point& p)
  {
    return static_cast<std::size_t>(traits.point_dimension_d_object()(p));
  }
  static FT coordinate(const Traits& traits, const Point& p, std::size_t axis)
  {
    return traits.compute_coordinate_d_object()(p, static_cast<int>(axis));
  }
  static Point make(const Traits& traits, const std::vector<FT>& x)
  {
    return traits.construct_point_d_object()(static_cast<int>(x.size()), x.begin(), x.end());
  }
};

template <class Traits, class Point, class = void>
inline constexpr bool is_point_2 = false;
template <class Traits, class Point>
inline constexpr bool
    is_point_2<Traits, Point, std::enable_if_t<std::is_same_v<Point, typename Traits::Point_2>>> =
        true;

template <class Traits, class Point, class = void>
inline constexpr bool is_point_3 = false;
template <class Traits, class Point>
inline constexpr bool
    is_point_3<Traits, Point, std::enable_if_t<std::is_same_v<Point, typename Traits::Point_3>>> =
        true;

template <class Traits, class Point, class = void>
inline constexpr bool is_point_d = false;

template <class Traits, class Point>
inline constexpr bool is_point_d<
    Traits, Point, std::enable_if_t<std::is_convertible_v<Point, typename Traits::Point_d>>> = true;

/// Whether this is one of CGAL's points in space, as the `Point_2` of projection traits is.
template <class Point, class = void>
inline constexpr bool has_height = false;

template <class Point>
inline constexpr bool has_height<Point, std::enable_if_t<Point::Ambient_dimension::value == 3>> =
    true;

template <class Traits, int Dimension>
class Point_access
{
  using Primitives = Point_primitives<Traits, Dimension>;

public:
  using Point = typename Primitives::Point;
  using FT = typename Traits::FT;
  static constexpr int dimension = Dimension;

  static_assert(Dimension != 2 || !has_height<Point>,
                "Projection traits are not supported, since a Steiner point would have no height. "
                "Project the points to Point_2 with a point_map, or use the _3 functor.");
  static_assert(!std::is_integral_v<FT>,
                "FT must be a floating-point type or an exact field type.");

  explicit Point_access(const Traits& traits) : m_traits(traits) {}

  template <class Points>
  Coordinates<FT> coordinates(const Points& points) const
  {
    Coordinates<FT> table;
    for (const Point& p : points)
      table.add(Primitives::dimension(m_traits, p),
                [&](std::size_t axis) { return Primitives::coordinate(m_traits, p, axis); });
    return table;
  }

  /// The caller's point for a working point.
  template <class P>
  Point point(const P& working, int scale) const
  {
    std::vector<FT> x;
    x.reserve(working.size());
    for (const Number<P>& coordinate : working)
      x.push_back(to_field<FT>(coordinate, scale));
    return point_at(x);
  }

  Point point_at(const std::vector<FT>& x) const { return Primitives::make(m_traits, x); }

  /// Within a few units in the last place, however close the points are.
  double distance(const Point& p, const Point& q) const
  {
    double sum = 0;
    const std::size_t axes =
        (std::min)(Primitives::dimension(m_traits, p), Primitives::dimension(m_traits, q));
    for (std::size_t axis = 0; axis < axes; ++axis) {
      const FT a = Primitives::coordinate(m_traits, p, axis);
      const FT b = Primitives::coordinate(m_traits, q, axis);
      sum = std::hypot(sum, gap(a, b));
    }
    return sum;
  }

private:
  static double gap(const FT& a, const FT& b)
  {
    if constexpr (std::is_floating_point_v<FT>) {
      return static_cast<double>(std::common_type_t<FT, double>{a} - b);
    } else {
      const auto x = double_value(a);
      const auto y = double_value(b);
      return x && y ? *x - *y
                    : as_double(approximate(Exact<FT>(exact_value(a) - exact_value(b)),
                                            Wide_float::double_precision)
                                    .value);
    }
  }

  Traits m_traits;
};

/// Traits that take anything for a point. They keep the compiler quiet after the one message below.
template <class Point>
struct Stand_in_traits
{
  using FT = double;
  using Point_d = Point;

  static auto point_dimension_d_object()
  {
    return [](const Point&) { return 0; };
  }
  static auto compute_coordinate_d_object()
  {
    return [](const Point&, int) { return 0.0; };
  }
  static auto construct_point_d_object()
  {
    return [](int, auto, auto) { return Point(); };
  }
};

template <class Not_a_point>
struct Refused_access : Point_access<Stand_in_traits<Not_a_point>, any_dimension>
{
  static_assert(sizeof(Not_a_point) == 0,
                "The vertices, or the values of the range, are no points of the traits. If they "
                "hold one, pass "
                "CGAL::parameters::vertex_point_map(get(&Bundle::point, graph)), or point_map() "
                "for a range. If they are "
                "points of your own, pass CGAL::parameters::geom_traits() with a model of "
                "SteinerSpannerTraits.");

  template <class Traits>
  explicit Refused_access(const Traits&) : Refused_access::Point_access({})
  {}
};

/// The access in one dimension, for values of the type `Point`.
template <int Dimension, class Traits, class Point>
using Access_in = std::conditional_t<
    std::is_convertible_v<Point, typename Point_primitives<Traits, Dimension>::Point>,
    Point_access<Traits, Dimension>, Refused_access<Point>>;

/// The access for whichever of the traits' point types `Point` is.
template <class Traits, class Point>
using Access_for = std::conditional_t<
    is_point_2<Traits, Point> || is_point_3<Traits, Point> || is_point_d<Traits, Point>,
    Point_access<Traits,
                 is_point_2<Traits, Point> ? 2 : (is_point_3<Traits, Point> ? 3 : any_dimension)>,
    Refused_access<Point>>;

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_POINT_ACCESS_H
