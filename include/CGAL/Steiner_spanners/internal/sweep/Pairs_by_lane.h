#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BY_LANE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BY_LANE_H

#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Pairs that threads note down, handed on in an order that does not depend on the threads.
class Pairs_by_lane
{
public:
  explicit Pairs_by_lane(std::size_t lanes) : m_lanes(lanes) {}

  void add(const Edge& pair, std::size_t lane) { m_lanes[lane].pairs.push_back(pair); }

  std::vector<Edge> take_sorted()
  {
    std::vector<Edge> all;
    for (Lane& lane : m_lanes) {
      all.insert(all.end(), lane.pairs.begin(), lane.pairs.end());
      lane.pairs.clear();
    }
    std::sort(all.begin(), all.end());
    return all;
  }

private:
  struct alignas(128) Lane
  {
    std::vector<Edge> pairs;
  };

  std::vector<Lane> m_lanes;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BY_LANE_H
