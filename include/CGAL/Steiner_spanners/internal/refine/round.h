#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUND_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUND_H

#include <CGAL/Steiner_spanners/internal/graph/sort_spatially.h>
#include <CGAL/Steiner_spanners/internal/refine/Edge_dropper.h>
#include <CGAL/Steiner_spanners/internal/refine/Relaxation.h>
#include <CGAL/Steiner_spanners/internal/refine/clearance.h>
#include <CGAL/Steiner_spanners/internal/refine/contraction.h>
#include <CGAL/Steiner_spanners/internal/refine/crossings.h>
#include <CGAL/Steiner_spanners/internal/refine/priced_steps.h>
#include <CGAL/Steiner_spanners/internal/refine/wedges.h>
#include <CGAL/Steiner_spanners/internal/repair/repair.h>

namespace CGAL::Steiner_spanners::internal {

/// Runs one round of refinement: it drops edges, adds Steiner points, moves them, and merges those
/// that do not pay. The graph is a proven spanner afterwards only if the round repairs.
template <class P>
void run_round(Spanner_state<P>& state, const Round& round)
{
  if (round.drops) {
    if (round.reconnects && state.instance.ground.has_prices() && cut_chains(state, *round.drops))
      repair(state);
    sort_spatially(state.graph);
    update_routes(state);
    drop_edges(state, *round.drops);
    if constexpr (std::is_same_v<P, Plane_point>)
      if (round.reconnects && !state.instance.ground.has_prices())
        join_crossings(state);
  }
  if (state.instance.ground.has_prices()) {
    open_priced_wedges(state);
    open_bends(state);
  } else {
    open_wedges(state);
  }
  update_routes(state);
  Relaxation<P>(state, round.target).run(round.stages);
  contract_edges(state, round);
  if (!round.repairs)
    return;
  step_off_old_edges(state);
  repair(state);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUND_H
