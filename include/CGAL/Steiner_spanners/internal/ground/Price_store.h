#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GROUND_PRICE_STORE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GROUND_PRICE_STORE_H

#include <CGAL/Steiner_spanners/internal/ground/Price_list.h>

#include <memory>
#include <mutex>

namespace CGAL::Steiner_spanners::internal {

/// The base of `Prices_2`. It collects the priced shapes, and indexes them when a call first needs
/// that. Copies share the index until one of them changes.
class Price_store
{
public:
  Price_store() = default;
  Price_store(const Price_store&) = default; // also for moves, which would leave no cache behind
  Price_store& operator=(const Price_store&) = default;
  ~Price_store() = default;

  friend const std::shared_ptr<const Price_list>& price_list_of(const Price_store& store)
  {
    const std::lock_guard lock(store.m_cache->mutex);
    if (!store.m_cache->list)
      store.m_cache->list = std::make_shared<const Price_list>(store.m_shapes);
    return store.m_cache->list;
  }

protected:
  const Priced_shapes& shapes() const { return m_shapes; }

  Priced_shapes& changed_shapes()
  {
    m_cache = std::make_shared<Cache>();
    return m_shapes;
  }

private:
  struct Cache
  {
    std::mutex mutex;
    std::shared_ptr<const Price_list> list;
  };

  Priced_shapes m_shapes;
  std::shared_ptr<Cache> m_cache = std::make_shared<Cache>();
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GROUND_PRICE_STORE_H
