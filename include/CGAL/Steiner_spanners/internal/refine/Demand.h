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

/// The demands of `pairs`, and those of `known` that have a multiplier, which they keep.
///
/// \pre `pairs` is sorted.
inline Demands merge_demands(std::vector<Edge> pairs, const Demands& known)
{
  const auto middle = static_cast<std::ptrdiff_t>(pairs.size());
  for (const Demand& demand : known)
    if (demand.multiplier > 0)
      pairs.push_back(demand.pair);
  std::inplace_merge(pairs.begin(), pairs.begin() + middle, pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());

  Demands demands;
  demands.reserve(pairs.size());
  auto old = known.begin();
  for (const Edge& pair : pairs) {
    old = std::find_if(old, known.end(), [&](const Demand& demand) { return demand.pair >= pair; });
    demands.push_back({pair, old != known.end() && old->pair == pair ? old->multiplier : 0});
  }
  return demands;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_DEMAND_H
