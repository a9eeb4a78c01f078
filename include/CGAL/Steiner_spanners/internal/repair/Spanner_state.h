#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_SPANNER_STATE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_SPANNER_STATE_H

#include <CGAL/Steiner_spanners/internal/geodesic/Distance_table.h>
#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>
#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>
#include <CGAL/Steiner_spanners/internal/repair/Demands.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What construction, repair and the steps of refinement share. Terminals are numbered as in
/// `ranking`, and the `terminals` of the graph count all vertices that must stay.
template <class P>
struct Spanner_state : Extension<P>
{
  using NT = Number<P>;
  using Extension<P>::graph;
  using Extension<P>::old_edges;

  /// `given` and `required` number the terminals as `points` does.
  Spanner_state(const Instance<P>& points, const Ranking<P>& terminals, Extension<P> given,
                const Required& required, double point_price, Execution threads)
      : Extension<P>(std::move(given).renumbered(numbers_in_tree(terminals.tree()))),
        instance(points), ranking(terminals), rounding(instance.rounding),
        execution(std::move(threads)), epsilon(instance.working_epsilon(required.epsilon)),
        slack(instance.working_slack(required.slack)),
        list(required.list.renumbered(
            [number = numbers_in_tree(terminals.tree())](Index u) { return number[u]; })),
        steiner_point_price(instance.working_length(point_price))
  {
    if (list.has_all())
      return;
    std::vector<Index> coarse_to_fine(ranking.size());
    for (Index u = 0; u < ranking.size(); ++u)
      coarse_to_fine[ranking.rank(u)] = u;
    table.emplace(instance, Stars(list, coarse_to_fine), ranking.tree().input_indices(),
                  execution.part(0, 0));
  }

  const Instance<P>& instance;
  const Ranking<P>& ranking;
  const Rounding<P>& rounding;
  Execution execution;
  double epsilon;
  NT slack;
  Pair_list list;
  std::optional<Distance_table<P>> table; ///< unless the level sweep stands for all pairs
  NT steiner_point_price;
  Demands demands;
  Plain_graph<P> routed; ///< the graph that the routes are in, until `update_routes()`

  bool is_fixed(Index e) const { return old_edges.contains(graph.edges[e]); }

  bool is_free(const P& p, Index v) const { return instance.ground.is_free(p, graph.points[v]); }

  /// Leaves no loop, no parallel edge, no dead end, and no bend that no obstacle or price calls
  /// for.
  void tidy_up()
  {
    // Along a straight line, the price of the whole differs from that of its parts by rounding.
    constexpr double rounding_of_prices = 1 + 1e-9;
    if (!instance.ground.has_obstacles() && !instance.ground.has_prices())
      return tidy(graph);
    tidy(graph, [this](Index a, Index v, Index b) {
      return is_free(graph.points[a], b) &&
             (!instance.ground.has_prices() ||
              price(graph.points[a], b) <=
                  (price(graph.points[a], v) + price(graph.points[b], v)) * rounding_of_prices);
    });
  }

  /// What a new edge from `p` to the vertex `v` would cost.
  NT price(const P& p, Index v) const { return instance.ground.price(p, graph.points[v]); }

  /// What the graph costs with its Steiner points. Old edges count with their length, which never
  /// changes.
  NT cost() const
  {
    NT sum = Extension<P>::cost(steiner_point_price);
    for (Index e = 0; instance.ground.has_prices() && e < graph.edges.size(); ++e)
      if (const auto [a, b] = graph.edges[e]; !is_fixed(e))
        sum += price(graph.points[a], b) - graph.length_of({a, b});
    return sum;
  }

  NT distance(const Demand& demand) const
  {
    return demand.geodesic > 0 ? rounding.number(demand.geodesic) : graph.length_of(demand.pair);
  }

  /// The share by which the demand's route may exceed its distance: epsilon, and its share of
  /// slack.
  double epsilon_of(const Demand& demand) const
  {
    return slack == 0 ? epsilon
                      : epsilon + (std::min)(as_double(slack / distance(demand)), Instance<P>::cap);
  }

  /// The length of a route with this excess.
  NT length_at(const Demand& demand, double excess) const
  {
    return distance(demand) * (rounding.number(1) + excess * epsilon_of(demand));
  }

  double excess_of(const Demand& demand, const NT& route) const
  {
    return as_double((route / distance(demand) - 1.0) / epsilon_of(demand));
  }

  /// What a unit of each edge's length costs: 1, and the multipliers of the demands that use it.
  std::vector<double> edge_prices() const
  {
    std::vector<double> prices(graph.edges.size(), 1);
    for (Index d = 0; d < demands.size(); ++d)
      if (demands[d].multiplier > 0)
        for (const Index e : demands.route(d))
          prices[e] += demands[d].multiplier;
    return prices;
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_SPANNER_STATE_H
