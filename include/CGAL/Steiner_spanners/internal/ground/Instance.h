#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GROUND_INSTANCE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GROUND_INSTANCE_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>
#include <CGAL/Steiner_spanners/internal/geometry/Rounding.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/ground/Ground.h>
#include <CGAL/Steiner_spanners/internal/run/Required.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Decides, on the caller's own coordinates, what working coordinates leave open. It is called on
/// the caller's thread only, since few exact number types can be shared.
class Exact_predicates
{
public:
  virtual ~Exact_predicates() = default;

  /// The sign of the length of `a` less that of `b`.
  virtual int compare_lengths(const Edge& a, const Edge& b) const = 0;

  /// The sign of the length of `a` less `length`, which is in the caller's unit.
  virtual int compare_length(const Edge& a, const Wide_float& length) const = 0;

  /// Whether `point` may split the edge between two others, given that it lies on it but for
  /// rounding. With an exact kernel it must lie on it exactly.
  virtual bool may_split(const Edge& edge, Index point) const = 0;

  /// Whether `edges` join a pair of vertices by a route that is as short as `required`. Vertex v
  /// stands at `point[v]`, and two vertices at one point are joined only if an edge says so. The
  /// pair's distance is that of the shortest path along `visible`, which are edges of the
  /// visibility graph, or else the straight segment.
  virtual bool holds(const Edge& pair, const std::vector<Edge>& edges,
                     const std::vector<Index>& point, const std::vector<Edge>& visible,
                     const Required& required) const = 0;
};

/// What the core works on: distinct points in working coordinates, with exact predicates and the
/// ground that they stand on.
template <class P>
struct Instance
{
  using NT = Number<P>;

  /// With a larger epsilon, or so many diameters of slack, a graph is as good as a tree already.
  static constexpr double cap = 0x1p20;

  std::vector<P> points;
  Rounding<P> rounding;
  /// How far a point may be from the caller's, relative to the distance to its nearest neighbour.
  NT input_error;
  const Exact_predicates& exact;
  Ground<P> ground{};

  Index size() const { return count_of(points); }
  NT squared_distance(const Edge& e) const
  {
    return squared_length(points[e.first], points[e.second]);
  }

  /// Squared distances whose ratio is further from 1 than this are in the right order.
  NT margin() const { return rounding.margin(2.0 * input_error); }

  bool are_told_apart(const NT& squared_a, const NT& squared_b) const
  {
    return magnitude(squared_a - squared_b) > margin() * squared_a;
  }

  /// A length in the caller's unit, as a working length.
  NT working_length(double length) const
  {
    return scaled(rounding.number(length), -rounding.scale());
  }

  /// A spanner of the working points for this epsilon is one of the caller's points for `epsilon`.
  ///
  /// Between two terminals, both a route and the distance change by a factor within
  /// 1 +- 2 * input_error.
  double working_epsilon(double epsilon) const
  {
    epsilon = (std::min)(epsilon, cap);
    if (input_error == 0)
      return epsilon;
    return std::nextafter(as_double(epsilon - 5.0 * input_error * (1 + epsilon)), 0.0);
  }

  /// The slack for the working points. A route changes by a factor within 1 +- 2 * input_error.
  NT working_slack(double slack) const
  {
    if (slack == 0)
      return 0;
    const Box<P> box = bounding_box(points);
    return (std::min)(working_length(slack), cap * length(box.low, box.high)) *
           (1.0 - 5.0 * input_error);
  }

  /// Orders pairs by their exact distance, and equal ones by their numbers.
  bool is_shorter(const Edge& a, const NT& squared_a, const Edge& b, const NT& squared_b) const
  {
    if (are_told_apart(squared_a, squared_b))
      return squared_a < squared_b;
    const int sign = exact.compare_lengths(a, b);
    return sign == 0 ? ordered(a.first, a.second) < ordered(b.first, b.second) : sign < 0;
  }

  /// The sign of the exact distance of `pair` less the working length `length`.
  int compare_distance(const Edge& pair, const NT& length) const
  {
    const NT own = squared_distance(pair);
    if (are_told_apart(own, squared(length)))
      return own < squared(length) ? -1 : 1;
    return exact.compare_length(pair, scaled(Wide_float(length), rounding.scale()));
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GROUND_INSTANCE_H
