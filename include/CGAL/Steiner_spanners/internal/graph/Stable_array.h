#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_STABLE_ARRAY_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_STABLE_ARRAY_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <atomic>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// An array of large elements that grows, from any thread, without moving those in use.
///
/// It is `tbb::concurrent_vector` cut down to what the network needs, since TBB is optional.
template <class T>
class Stable_array
{
public:
  Index size() const { return m_size.load(std::memory_order_acquire); }

  T& operator[](Index i) { return *m_table.load(std::memory_order_acquire)[i]; }
  const T& operator[](Index i) const { return *m_table.load(std::memory_order_acquire)[i]; }

  /// Appends an element and returns its index.
  Index grow()
  {
    const std::lock_guard<std::mutex> lock(m_mutex);
    const Index index = size();
    if (index == most_elements)
      throw std::length_error("the graph has more than 2^31 vertices");
    if (m_tables.empty() || index == m_tables.back().size()) {
      std::vector<T*> larger = m_tables.empty() ? std::vector<T*>() : m_tables.back();
      larger.resize(2 * larger.size() + 1);
      m_tables.push_back(std::move(larger));
      m_table.store(m_tables.back().data(), std::memory_order_release);
    }
    m_elements.push_back(std::make_unique<T>());
    m_tables.back()[index] = m_elements.back().get();
    m_size.store(index + 1, std::memory_order_release);
    return index;
  }

private:
  static constexpr Index most_elements = 1U << 23U;

  std::vector<std::unique_ptr<T>> m_elements;
  std::vector<std::vector<T*>> m_tables; ///< outgrown ones are kept for whoever still reads them
  std::atomic<T**> m_table{nullptr};
  std::atomic<Index> m_size{0};
  std::mutex m_mutex;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_STABLE_ARRAY_H
