#ifndef CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H

#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/light/Bridging_handler.h>
#include <CGAL/Steiner_spanners/internal/run/Instance.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Level_sweep.h>

namespace CGAL::Steiner_spanners::internal {

/// The default construction.
///
/// \pre `instance` has at least two points.
template <class P>
Plain_graph<P> build_light_spanner(const Instance<P>& instance, double epsilon,
                                   const Number<P>& steiner_point_price, const Execution& execution)
{
  const Ranking<P> ranking(instance.points, execution.part(0, 0.02));
  Network<P> network(ranking.tree().points(), instance.rounding, reserve_for_splits<P>(epsilon));
  Bridging_handler<P> handler(ranking, network, epsilon, steiner_point_price, execution.lanes());
  const Execution sweeping = execution.part(0.02, 1);
  Level_sweep<P>(ranking, network, handler, sweeping, {level_ratio_for(epsilon)}).run();
  return in_input_order(to_plain_graph(network, ranking.size()), ranking.tree());
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H
