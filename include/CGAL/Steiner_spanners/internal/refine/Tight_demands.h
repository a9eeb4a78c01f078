#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_TIGHT_DEMANDS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_TIGHT_DEMANDS_H

#include <CGAL/Steiner_spanners/internal/refine/Workshop.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The demands that are near their bound, with the multipliers by which they price their edges.
///
/// They are copied side by side, since each step of a relaxation reads them all.
template <class P>
class Tight_demands
{
public:
  using NT = Number<P>;

  /// The excess that demands are steered to. Nearer to 1, shadows shrink, and repairs undo the
  /// gain.
  static constexpr double target = 0.97;

  /// The routes must stay as they are while this lives.
  explicit Tight_demands(Workshop<P>& shop)
      : m_shop(shop), m_rate(rate_at_one / std::sqrt(std::min(shop.epsilon, 1.0)))
  {
    for (Demand& demand : shop.demands)
      if (demand.multiplier > 0 || demand.excess > target - watch_margin)
        m_tight.push_back({&demand, 1.0 / shop.distance(demand), demand.multiplier});
    m_routes = Groups(m_tight.size(), [&](const auto& add) {
      for (Index i = 0; i < m_tight.size(); ++i)
        for (const Index e : m_tight[i].demand->route)
          add(i, e);
    });
    m_bids.resize((m_tight.size() + grain - 1) / grain);
  }

  /// Moves the multipliers by one step, and gives each edge the price of a unit of its length.
  void update_prices(const std::vector<NT>& lengths, std::vector<double>& prices)
  {
    m_shop.execution.for_each(m_bids.size(),
                              [&](std::size_t chunk, std::size_t) { update(chunk, lengths); });
    // In a fixed order, so that the sums do not depend on the threads.
    prices.assign(lengths.size(), 1);
    for (const std::vector<Bid>& bids : m_bids)
      for (const auto& [price, bidder] : bids)
        for (const Index e : m_routes[bidder])
          prices[e] += price;
  }

  void save_multipliers()
  {
    for (const Tight& tight : m_tight)
      tight.demand->multiplier = tight.multiplier;
  }

private:
  // Measured on random, road-like and curve-like sets, for epsilon from 0.02 to 0.1.

  /// Demands this far under the target are left out.
  static constexpr double watch_margin = 0.15;
  /// A multiplier moves by this much for a unit of excess at epsilon = 1, and more as
  /// 1/sqrt(epsilon).
  static constexpr double rate_at_one = 0.12;
  static constexpr double most_violation = 1;
  /// A price also holds this many times the multiplier's last change, which damps its swings.
  static constexpr double proportional = 6;
  static constexpr std::size_t grain = 2048;

  struct Tight
  {
    Demand* demand;
    NT inverse_distance;
    double multiplier;
  };

  struct Bid
  {
    double price;
    Index bidder;
  };

  void update(std::size_t chunk, const std::vector<NT>& lengths)
  {
    std::vector<Bid> bids = std::move(m_bids[chunk]); // its neighbours are other threads'
    bids.clear();
    const auto end = static_cast<Index>(std::min(m_tight.size(), (chunk + 1) * grain));
    for (auto i = static_cast<Index>(chunk * grain); i < end; ++i) {
      Tight& tight = m_tight[i];
      const double excess = as_double(
          (total_length(m_routes[i], lengths) * tight.inverse_distance - 1.0) / m_shop.epsilon);
      const double change = m_rate * std::min(excess - target, most_violation);
      tight.multiplier = std::max(0.0, tight.multiplier + change);
      if (const double price = tight.multiplier + proportional * change; price > 0)
        bids.push_back({price, i});
    }
    m_bids[chunk] = std::move(bids);
  }

  Workshop<P>& m_shop;
  double m_rate;
  std::vector<Tight> m_tight;
  Groups m_routes;
  std::vector<std::vector<Bid>> m_bids; ///< by chunk of `m_tight`
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_TIGHT_DEMANDS_H
