#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RUN_LISTS_BY_LANE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RUN_LISTS_BY_LANE_H

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What threads note down, handed on in an order that does not depend on the threads.
template <class Item>
class Lists_by_lane
{
public:
  explicit Lists_by_lane(std::size_t lanes) : m_lanes(lanes) {}

  void add(const Item& item, std::size_t lane) { m_lanes[lane].items.push_back(item); }

  /// \pre Items that tie under `is_before` are the same.
  template <class Order = std::less<>>
  std::vector<Item> take_sorted(const Order& is_before = {})
  {
    std::size_t size = 0;
    for (const Lane& lane : m_lanes)
      size += lane.items.size();
    std::vector<Item> all;
    all.reserve(size);
    for (Lane& lane : m_lanes) {
      all.insert(all.end(), lane.items.begin(), lane.items.end());
      lane.items = std::vector<Item>();
    }
    std::sort(all.begin(), all.end(), is_before);
    return all;
  }

private:
  struct alignas(128) Lane
  {
    std::vector<Item> items;
  };

  std::vector<Lane> m_lanes;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RUN_LISTS_BY_LANE_H
