#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RUN_SET_ONCE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RUN_SET_ONCE_H

#include <atomic>
#include <memory>
#include <utility>

namespace CGAL::Steiner_spanners::internal {

/// An optional value that threads may race to set. The first one wins, and all see its value.
template <class T>
class Set_once
{
public:
  Set_once() = default;
  Set_once(const Set_once&) = delete;
  Set_once& operator=(const Set_once&) = delete;
  ~Set_once() { reset(); }

  /// The value, or null if it has not been set.
  T* get() const { return m_value.load(std::memory_order_acquire); }

  T& set(T value)
  {
    auto own = std::make_unique<T>(std::move(value));
    T* first = nullptr;
    return m_value.compare_exchange_strong(first, own.get()) ? *own.release() : *first;
  }

  /// \pre No other thread is using the value.
  void reset() { delete m_value.exchange(nullptr); }

private:
  std::atomic<T*> m_value{nullptr};
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RUN_SET_ONCE_H
