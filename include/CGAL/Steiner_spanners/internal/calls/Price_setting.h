#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_PRICE_SETTING_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_PRICE_SETTING_H

#include <CGAL/Steiner_spanners/internal/ground/Price_list.h>
#include <CGAL/Steiner_spanners/options.h>

#include <memory>

namespace CGAL::Steiner_spanners::internal {

/// The base of the functors that heed prices.
class Price_setting
{
public:
  template <class Kernel>
  void set_prices(const Prices_2<Kernel>& prices)
  {
    m_prices = prices.is_empty() ? nullptr : price_list_of(prices);
  }

protected:
  /// The prices that were set, or null if there are none.
  const std::shared_ptr<const Price_list>& prices() const { return m_prices; }

private:
  std::shared_ptr<const Price_list> m_prices;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_PRICE_SETTING_H
