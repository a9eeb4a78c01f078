#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RUN_LISTS_BY_THREAD_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RUN_LISTS_BY_THREAD_H

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What threads note down, handed on in an order that does not depend on the threads.
template <class Item>
class Lists_by_thread
{
public:
  explicit Lists_by_thread(std::size_t threads) : m_threads(threads) {}

  void add(const Item& item, std::size_t thread) { m_threads[thread].items.push_back(item); }

  /// \pre Items that tie under `is_before` are the same.
  template <class Order = std::less<>>
  std::vector<Item> take_sorted(const Order& is_before = {})
  {
    std::size_t size = 0;
    for (const Per_thread& thread : m_threads)
      size += thread.items.size();
    std::vector<Item> all;
    all.reserve(size);
    for (Per_thread& thread : m_threads) {
      all.insert(all.end(), thread.items.begin(), thread.items.end());
      thread.items = std::vector<Item>();
    }
    std::sort(all.begin(), all.end(), is_before);
    return all;
  }

private:
  struct alignas(128) Per_thread
  {
    std::vector<Item> items;
  };

  std::vector<Per_thread> m_threads;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RUN_LISTS_BY_THREAD_H
