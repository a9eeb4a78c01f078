#ifndef CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H

#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/light/Bridging_handler.h>
#include <CGAL/Steiner_spanners/internal/measure/minimum_spanning_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/Plane_construction.h>
#include <CGAL/Steiner_spanners/internal/sweep/Level_sweep.h>

namespace CGAL::Steiner_spanners::internal {

/// Returns `graph`, unless its lightness exceeds `bound` and the construction of Theorem 1.1 is
/// lighter. So the default inherits that theorem's bound, as introsort does heapsort's.
template <class P>
Plain_graph<P> within_proven_bound(Plain_graph<P> graph, const Instance<P>& instance,
                                   double epsilon, double bound, const Execution& execution)
{
  const Number<P> weight = graph.weight();
  const Box<P> box = bounding_box(instance.points);
  // No spanning tree is shorter than a side of the box, which settles all ordinary input.
  if (weight <= box.side(box.longest_axis()) * bound ||
      weight <= minimum_spanning_tree(instance).weight() * bound)
    return graph;
  Plain_graph<P> other =
      build_plane_spanner(instance, epsilon, Le_solomon_variant::all_pairs, no_index, execution);
  return other.weight() < weight ? std::move(other) : std::move(graph);
}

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
  Level_sweep<P>(ranking, network, handler, sweeping, 0, level_ratio_for(epsilon)).run();
  Plain_graph<P> graph = in_input_order(to_plain_graph(network, ranking.size()), ranking.tree());

  if constexpr (can_be_planar<P>) {
    if (const Box<P>& box = ranking.tree().node(Kd_tree<P>::root_node).box; box.low.size() == 2) {
      const double log_spread =
          binary_logarithm(length(box.low, box.high) / ranking.least_radius());
      return within_proven_bound(std::move(graph), instance, epsilon,
                                 proven_plane_lightness(instance.size(), log_spread, epsilon),
                                 execution.part(1, 1));
    }
  }
  return graph;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_LIGHT_SPANNER_H
