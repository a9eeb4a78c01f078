#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINEMENT_STATE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINEMENT_STATE_H

#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>
#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>
#include <CGAL/Steiner_spanners/internal/refine/Demands.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What the steps of refinement share. Terminals are numbered as in `ranking`.
template <class P>
struct Refinement_state
{
  using NT = Number<P>;

  const Ranking<P>& ranking;
  const Rounding<P>& rounding;
  const Execution& execution;
  double epsilon;
  NT steiner_point_price;

  /// Its `terminals` count all vertices that must stay where they are.
  Plain_graph<P> graph;
  Old_edges old_edges{graph.terminals, {}};
  bool may_split_old_edges = false;
  Demands demands{};
  Plain_graph<P> routed{}; ///< the graph that the routes are in, until `update_routes()`
  bool is_fixed(Index e) const { return old_edges.contains(graph.edges[e]); }

  NT distance(const Demand& demand) const { return graph.length_of(demand.pair); }

  /// The length of a route with this excess.
  NT length_at(const Demand& demand, double excess) const
  {
    return distance(demand) * (rounding.number(1) + excess * epsilon);
  }

  double excess_of(const Demand& demand, const NT& route) const
  {
    return as_double((route / distance(demand) - 1.0) / epsilon);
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

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINEMENT_STATE_H
