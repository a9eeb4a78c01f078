#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_DEMAND_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_DEMAND_H

#include <CGAL/Steiner_spanners/internal/graph/Groups.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A pair of terminals that carries the guarantee: all pairs hold as long as these do, with the
/// routes that they had when they were collected.
struct Demand
{
  Edge pair;
  double multiplier = 0;           ///< what a unit of length on its route costs, in the Lagrangian
  double excess = 0;               ///< its stretch less 1, in units of epsilon
  Small_vector<Index, 10> route{}; ///< edge numbers
};

template <class Route, class NT>
NT total_length(const Route& route, const std::vector<NT>& edge_lengths)
{
  NT sum = 0;
  for (const Index e : route)
    sum += edge_lengths[e];
  return sum;
}

/// Sorted by pair.
using Demands = std::vector<Demand>;

/// Makes `demands` those of `pairs`, without routes. Those that have a multiplier stay, with it.
///
/// \pre `pairs` is sorted.
inline void renew_demands(Demands& demands, std::vector<Edge> pairs)
{
  const auto middle = static_cast<std::ptrdiff_t>(pairs.size());
  std::vector<std::pair<Edge, double>> priced;
  for (const Demand& demand : demands) {
    if (demand.multiplier > 0) {
      priced.emplace_back(demand.pair, demand.multiplier);
      pairs.push_back(demand.pair);
    }
  }
  std::inplace_merge(pairs.begin(), pairs.begin() + middle, pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());

  // Room for half as many again, so that this largest block of a refinement seldom moves.
  demands.clear();
  if (demands.capacity() < pairs.size())
    demands.reserve(pairs.size() + pairs.size() / 2);
  auto next = priced.begin();
  for (const Edge& pair : pairs)
    demands.push_back({pair, next != priced.end() && next->first == pair ? (next++)->second : 0});
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_DEMAND_H
