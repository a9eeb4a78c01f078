#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_BOX_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_BOX_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::internal {

/// A closed axis-parallel box.
template <class P>
struct Box
{
  using NT = Number<P>;

  P low;
  P high;

  void include(const P& p)
  {
    for (std::size_t i = 0; i < p.size(); ++i) {
      low[i] = (std::min)(low[i], p[i]);
      high[i] = (std::max)(high[i], p[i]);
    }
  }

  NT side(std::size_t axis) const { return high[axis] - low[axis]; }

  std::size_t longest_axis() const
  {
    std::size_t longest = 0;
    for (std::size_t i = 1; i < low.size(); ++i)
      if (side(i) > side(longest))
        longest = i;
    return longest;
  }

  NT squared_gap(const P& other_low, const P& other_high) const
  {
    NT sum = 0;
    for (std::size_t i = 0; i < low.size(); ++i) {
      const NT gap = std::max<NT>(low[i] - other_high[i], other_low[i] - high[i]);
      sum += squared(gap + magnitude(gap)); // twice the positive part, without a branch
    }
    return sum * 0.25;
  }

  NT squared_gap(const P& p) const { return squared_gap(p, p); }
  NT squared_gap(const Box& other) const { return squared_gap(other.low, other.high); }

  /// The distance from `p`, which lies inside, to the boundary.
  NT clearance(const P& p) const
  {
    NT least = infinity;
    for (std::size_t i = 0; i < p.size(); ++i)
      least = (std::min)({least, p[i] - low[i], high[i] - p[i]});
    return least;
  }

  /// The squared distance from `p` to the farthest corner.
  NT squared_reach(const P& p) const
  {
    NT sum = 0;
    for (std::size_t i = 0; i < p.size(); ++i)
      sum += squared(std::max<NT>(p[i] - low[i], high[i] - p[i]));
    return sum;
  }
};

/// \pre `points` is not empty.
template <class P>
Box<P> bounding_box(const std::vector<P>& points)
{
  Box<P> box{points.front(), points.front()};
  for (const P& p : points)
    box.include(p);
  return box;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_BOX_H
