#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUND_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUND_H

#include <CGAL/Steiner_spanners/internal/graph/sort_spatially.h>
#include <CGAL/Steiner_spanners/internal/refine/Edge_dropper.h>
#include <CGAL/Steiner_spanners/internal/refine/Relaxation.h>
#include <CGAL/Steiner_spanners/internal/refine/contraction.h>
#include <CGAL/Steiner_spanners/internal/refine/repair.h>
#include <CGAL/Steiner_spanners/internal/refine/wedges.h>

namespace CGAL::Steiner_spanners::internal {

/// `add_junctions()` may change edges, as wedges do. The graph is proven only if the round repairs.
template <class P, class Add_junctions>
void run_round(Workshop<P>& shop, const Round& round, const Add_junctions& add_junctions)
{
  if (round.drops) {
    sort_spatially(shop.graph);
    update_routes(shop);
    drop_edges(shop, *round.drops);
    add_junctions();
  }
  open_wedges(shop);
  update_routes(shop);
  Relaxation<P>(shop, round.target).run(round.stages);
  contract_edges(shop, round);
  if (round.repairs)
    repair(shop);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUND_H
