#ifndef STEINER_SPANNERS_TEST_SUPPORT_OBSTACLE_ORACLE_H
#define STEINER_SPANNERS_TEST_SUPPORT_OBSTACLE_ORACLE_H

// Obstacles by brute force, in rationals. It shares no code with the package.

#include "oracle.h"

namespace test {

using Exact_row = std::vector<mpq_class>;
using Exact_ring = std::vector<Exact_row>;

/// The inside of the outer ring less that of the holes, each by the even-odd rule. An outer ring
/// without points encloses the whole plane.
struct Exact_polygon
{
  Exact_polygon(Exact_ring ring, std::vector<Exact_ring> inner = {})
      : outer(std::move(ring)), holes(std::move(inner))
  {}

  Exact_ring outer;
  std::vector<Exact_ring> holes;
};

/// All that an `Obstacles_2` can be made of.
struct Land
{
  std::vector<Exact_polygon> obstacles;
  std::vector<Exact_polygon> border{}; ///< empty for none
  /// If so, no path may pass a pinch that is no point of doubles, and has no room beside it.
  bool is_in_doubles = true;

  /// Whether the segment, which may be a point, keeps out of the interior of the union of the
  /// obstacles and of all beyond the border.
  bool is_free(const Exact_row& p, const Exact_row& q) const;

  /// `terminals`, then all corners and crossings of walls, and every free segment between them.
  Exact_drawing visibility_graph(const std::vector<Exact_row>& terminals) const;

  std::vector<Pair> blocked_edges(const Exact_drawing& drawing) const;
};

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_OBSTACLE_ORACLE_H
