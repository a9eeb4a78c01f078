#ifndef STEINER_SPANNERS_TEST_SUPPORT_OBSTACLE_ORACLE_H
#define STEINER_SPANNERS_TEST_SUPPORT_OBSTACLE_ORACLE_H

// Obstacles by brute force, in rationals. It shares no code with the package.

#include "oracle.h"

namespace test {

using Exact_row = std::vector<mpq_class>;
using Exact_ring = std::vector<Exact_row>;

/// The inside of each ring is by the even-odd rule.
struct Land
{
  std::vector<Exact_ring> obstacles;
  Exact_ring border{}; ///< empty for none

  /// Whether the segment, which may be a point, keeps out of the interior of the obstacles' union,
  /// and within the border.
  bool is_free(const Exact_row& p, const Exact_row& q) const;

  /// `terminals`, then all corners, and every free segment between them.
  Exact_drawing sights(const std::vector<Exact_row>& terminals) const;

  std::vector<Pair> blocked_edges(const Exact_drawing& drawing) const;
};

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_OBSTACLE_ORACLE_H
