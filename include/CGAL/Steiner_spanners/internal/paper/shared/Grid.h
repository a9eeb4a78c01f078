#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_GRID_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_GRID_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::internal {

/// Overlapping cubes. Their cores, of side 2g, tile the space, and each is extended by g all round.
///
/// A point lies in 2^d cubes, and the cube whose core holds it holds everything within g of it. As
/// g is a power of two, no step rounds. A cube is named by whole numbers, held in a point.
template <class P>
class Grid
{
public:
  using NT = Number<P>;

  /// g is 2 to the `exponent`.
  explicit Grid(int exponent)
      : m_exponent(is_double<NT> ? std::clamp(exponent, -widest, widest) : exponent)
  {}

  /// A grid whose g exceeds `reach`, with room for the error of working coordinates.
  static Grid for_reach(const NT& reach)
  {
    if (reach > 0 && reach < infinity)
      return Grid(exponent_of(reach * 1.001));
    return Grid(reach > 0 ? widest : -widest);
  }

  P home(P p) const
  {
    for (NT& x : p)
      x = floor_of(scaled(x, -m_exponent - 1));
    return p;
  }

  /// Along one axis, the band of `cube` that holds `x`, with `per_g` bands, a power of two, in each
  /// g.
  int band(const NT& x, const NT& cube, int per_g) const
  {
    const NT bands = floor_of(scaled(x, -m_exponent) * static_cast<double>(per_g));
    return per_g + static_cast<int>(as_double(bands - cube * (2.0 * per_g)));
  }

  /// Visits the cubes that hold `p`, its home first.
  template <class Visit>
  void for_each_cube(const P& p, const Visit& visit) const
  {
    P cube = home(p);
    visit_from(0, p, cube, visit);
  }

private:
  /// Working doubles are between 2^-453 and 2^401 apart, so no other grid is ever needed.
  static constexpr int widest = 460;

  template <class Visit>
  void visit_from(std::size_t axis, const P& p, P& cube, const Visit& visit) const
  {
    if (axis == p.size()) {
      visit(cube);
      return;
    }
    visit_from(axis + 1, p, cube, visit);
    const NT own = cube[axis];
    cube[axis] = floor_of(scaled(p[axis], -m_exponent)) == scaled(own, 1) ? own - 1.0 : own + 1.0;
    // If the step is lost to rounding, distinct coordinates are too far apart to need it.
    if (magnitude(cube[axis] - own) == 1)
      visit_from(axis + 1, p, cube, visit);
    cube[axis] = own;
  }

  int m_exponent;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_GRID_H
