#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_MIN_HEAP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_MIN_HEAP_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A binary heap of indices, least key first, that keeps its memory when it is cleared.
///
/// Unlike `std::priority_queue`, it picks a child without a branch, and orders equal keys the same
/// way with every standard library.
template <class NT>
class Min_heap
{
public:
  struct Entry
  {
    NT key;
    Index item;
  };

  bool empty() const { return m_entries.empty(); }
  void clear() { m_entries.clear(); }
  const Entry& top() const { return m_entries.front(); }

  void push(const NT& key, Index item)
  {
    m_entries.emplace_back();
    lift(m_entries.size() - 1, key, item);
  }

  Entry pop()
  {
    Entry least = std::move(m_entries.front());
    const std::size_t last = m_entries.size() - 1;
    std::size_t hole = 0;
    for (std::size_t child = 1; child < last; child = 2 * hole + 1) {
      child += static_cast<std::size_t>(m_entries[child + 1].key < m_entries[child].key);
      if (child == last)
        break;
      m_entries[hole] = std::move(m_entries[child]);
      hole = child;
    }
    if (last > 0)
      lift(hole, m_entries[last].key, m_entries[last].item);
    m_entries.pop_back();
    return least;
  }

private:
  void lift(std::size_t hole, NT key, Index item)
  {
    while (hole > 0 && key < m_entries[(hole - 1) / 2].key) {
      m_entries[hole] = std::move(m_entries[(hole - 1) / 2]);
      hole = (hole - 1) / 2;
    }
    m_entries[hole].key = std::move(key);
    m_entries[hole].item = item;
  }

  std::vector<Entry> m_entries;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_MIN_HEAP_H
