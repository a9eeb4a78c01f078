#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_WORKSHOP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_WORKSHOP_H

#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>
#include <CGAL/Steiner_spanners/internal/refine/Demand.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What the steps of refinement share. Terminals are numbered as in `ranking`.
template <class P>
struct Workshop
{
  using NT = Number<P>;

  const Ranking<P>& ranking;
  const Rounding<P>& rounding;
  const Execution& execution;
  double epsilon;
  NT steiner_point_price;

  Plain_graph<P> graph;
  Demands demands;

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
    for (const Demand& demand : demands)
      if (demand.multiplier > 0)
        for (const Index e : demand.route)
          prices[e] += demand.multiplier;
    return prices;
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_WORKSHOP_H
