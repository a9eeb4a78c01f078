#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_SHADOW_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_SHADOW_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>
#include <CGAL/Steiner_spanners/internal/geometry/Packed_rows.h>

namespace CGAL::Steiner_spanners::internal {

/// The points that a route from an apex u to a witness v spares a check.
///
/// If the route has length g, then u -> v -> w is at most t|uw| long whenever |uw| - |vw| >= g/t
/// and the pair (v, w) holds. That pair is shorter than (u, w), so induction on distance covers it.
/// With u as the origin and h = g/t, the condition reads  v.w - h|w| >= (|v|^2 - h^2) / 2.  The
/// region is convex, and holds with each point the whole ray that leads from it away from u.
template <class P>
struct Shadow
{
  using NT = Number<P>;

  /// A box as seen from the apex, with what the tests of all shadows share.
  ///
  /// On it, |w| <= (|w|^2 + |c|^2) / (2|c|) <= `distance` + `direction`.(w - c), for the centre c.
  struct Box_view
  {
    Box_view(const Box<P>& box, const P& apex) : centre(apex), half(apex), direction(apex)
    {
      for (std::size_t i = 0; i < apex.size(); ++i) {
        centre[i] = ((box.low[i] - apex[i]) + (box.high[i] - apex[i])) * 0.5;
        half[i] = box.side(i) * 0.5;
      }
      const NT squared_centre = dot(centre, centre);
      const NT squared_half = dot(half, half);
      is_narrow = squared_half < squared_centre;
      if (!is_narrow)
        return;
      const NT inverse = 1.0 / root(squared_centre);
      distance = (squared_centre + squared_half * 0.5) * inverse;
      for (std::size_t i = 0; i < apex.size(); ++i)
        direction[i] = centre[i] * inverse;
    }

    P centre;
    P half;
    P direction;
    NT distance = 0;
    bool is_narrow; ///< if not, no shadow holds the box
  };

  /// `margin` is relative, and must exceed the rounding error of the tests. It is added to h as
  /// margin * |v|, which costs margin * |v||w|: the size of every term when a test is close.
  Shadow(P witness_from_apex, const NT& route, const NT& inverse_stretch, const NT& margin)
      : witness(std::move(witness_from_apex)), distance(root(dot(witness, witness)))
  {
    const NT h = route * inverse_stretch;
    slope = h + margin * distance;
    threshold = h < distance ? (distance - h) * (distance + h) * 0.5 : NT(infinity);
  }

  bool is_empty() const { return slope >= distance; }

  bool covers(const P& w, const NT& distance_to_w) const
  {
    return dot(witness, w) - slope * distance_to_w >= threshold;
  }

  /// The cosine of the angle from the witness up to which all is covered, from some radius on.
  NT cosine_beyond(const NT& inverse_radius) const
  {
    return (threshold * inverse_radius + slope) / distance;
  }

  using Row = typename Packed_rows<P>::Row;

  void append_to(Packed_rows<P>& rows) const { rows.push_back(slope, threshold, witness); }

  /// Not negative if the shadow in `row` covers `w`.
  static NT depth(const Row& row, const P& w, const NT& distance_to_w)
  {
    NT sum = -(row.first() * distance_to_w);
    for_each_axis(w, [&](std::size_t i) { sum += row.coordinate(i) * w[i]; });
    return sum - row.second();
  }

  /// Not negative only if the shadow in `row` covers all of `box`.
  static NT depth(const Row& row, const Box_view& box)
  {
    NT least = depth(row, box.centre, box.distance);
    for_each_axis(box.half, [&](std::size_t i) {
      least -= magnitude(row.coordinate(i) - row.first() * box.direction[i]) * box.half[i];
    });
    return least;
  }

  P witness;
  NT distance;
  NT slope;
  NT threshold;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_SHADOW_H
