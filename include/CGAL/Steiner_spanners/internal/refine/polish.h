#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_POLISH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_POLISH_H

#include <CGAL/Steiner_spanners/internal/refine/round.h>

namespace CGAL::Steiner_spanners::internal {

/// From here up, bridges alone gain little on the greedy spanner, and a short round of refinement
/// costs about as much as they do. Below, it costs several times as much.
inline constexpr double polished_from = 0.4;

/// One short round of refinement. It drops only edges that hardly anyone needs, if any.
template <class P>
void polish(Workshop<P>& shop, bool drops)
{
  constexpr double forbidding_fine = 100;
  Round round;
  if (drops)
    round.drops = {forbidding_fine};
  round.stages = 4; // six are 2% lighter, and take a fifth longer
  run_round(shop, round, [] {});
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_POLISH_H
