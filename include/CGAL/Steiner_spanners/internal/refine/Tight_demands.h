#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_TIGHT_DEMANDS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_TIGHT_DEMANDS_H

#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>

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

  /// The routes must stay as they are while this lives.
  Tight_demands(Spanner_state<P>& state, const std::vector<NT>& lengths, double target)
      : m_state(state), m_target(target)
  {
    Demands& demands = state.demands;
    const auto is_tight = [&](Index d) {
      return demands[d].multiplier > 0 || demands[d].excess > target - watch_margin;
    };
    std::size_t count = 0;
    for (Index d = 0; d < demands.size(); ++d)
      count += is_tight(d) ? 1 : 0;
    m_tight.reserve(count);
    for (Index d = 0; d < demands.size(); ++d)
      if (is_tight(d))
        m_tight.push_back({demands.route(d).begin(), count_of(demands.route(d)), d,
                           1.0 / state.distance(demands[d]), state.epsilon_of(demands[d]),
                           demands[d].multiplier});
    m_terms.resize((m_tight.size() + grain - 1) / grain);
    share_rates(lengths);
  }

  /// Moves the multipliers by one step, and gives each edge the price of a unit of its length.
  void update_prices(const std::vector<NT>& lengths, double pace, std::vector<double>& prices)
  {
    m_state.execution.for_each(m_terms.size(), [&](std::size_t chunk, std::size_t) {
      update(chunk, lengths, proportional / pace);
    });
    // In a fixed order, so that the sums do not depend on the threads.
    prices.assign(lengths.size(), 1);
    for (const std::vector<Price_term>& terms : m_terms)
      for (const auto& [price, demand] : terms)
        for (const Index e : m_tight[demand].route())
          prices[e] += price;
  }

  void save_multipliers()
  {
    for (const Tight& tight : m_tight)
      m_state.demands[tight.demand].multiplier = tight.multiplier;
  }

private:
  // Measured on random, road-like and curve-like sets, for epsilon from 0.02 to 0.1.

  /// Demands this far under the target are left out.
  static constexpr double watch_margin = 0.2;
  /// A multiplier moves by this much for a unit of excess at epsilon = 1, and more as this power of
  /// 1/epsilon.
  static constexpr double rate_at_one = 0.11;
  static constexpr double rate_power = 0.75;
  /// Up to this many demands that run the same way have the full rate.
  static constexpr double most_rivals = 4;
  /// A price also holds this many times the multiplier's last change, which damps its swings. At a
  /// slower pace it can hold more.
  static constexpr double proportional = 4.6;
  static constexpr std::size_t grain = 2048;

  struct Tight
  {
    const Index* edges;
    Index size;
    Index demand;
    NT inverse_distance;
    double epsilon;
    double multiplier;
    double rate = 0;

    Route_view route() const { return {edges, edges + size}; }
  };

  struct Price_term
  {
    double price;
    Index demand;
  };

  /// Between two tight clusters, dozens of demands run the same way. At the full rate they would
  /// all overshoot together.
  void share_rates(const std::vector<NT>& lengths)
  {
    const auto share = [&](Index i, Index e) {
      return as_double(lengths[e] * m_tight[i].inverse_distance);
    };
    const auto rate_for = [](double epsilon) {
      return rate_at_one / std::pow((std::min)(epsilon, 1.0), rate_power);
    };
    const double usual_rate = rate_for(m_state.epsilon);
    std::vector<double> crowd(lengths.size(), 0);
    for (Index i = 0; i < m_tight.size(); ++i)
      if (m_tight[i].multiplier > 0 || m_state.demands[m_tight[i].demand].excess > m_target)
        for (const Index e : m_tight[i].route())
          crowd[e] += share(i, e);
    m_state.execution.for_each_small(m_tight.size(), [&](std::size_t k, std::size_t) {
      const auto i = static_cast<Index>(k);
      double rivals = 0;
      for (const Index e : m_tight[i].route())
        rivals += share(i, e) * crowd[e];
      m_tight[i].rate = (m_state.slack == 0 ? usual_rate : rate_for(m_tight[i].epsilon)) /
                        (std::max)(1.0, rivals / most_rivals);
    });
  }

  void update(std::size_t chunk, const std::vector<NT>& lengths, double damping)
  {
    std::vector<Price_term> terms = std::move(m_terms[chunk]); // its neighbours are other threads'
    terms.clear();
    const auto end = static_cast<Index>((std::min)(m_tight.size(), (chunk + 1) * grain));
    for (auto i = static_cast<Index>(chunk * grain); i < end; ++i) {
      Tight& tight = m_tight[i];
      const double excess =
          as_double((total_length(m_tight[i].route(), lengths) * tight.inverse_distance - 1.0) /
                    tight.epsilon);
      const double change = tight.rate * (std::min)(excess - m_target, 1.0);
      tight.multiplier = (std::max)(0.0, tight.multiplier + change);
      if (const double price = tight.multiplier + damping * change; price > 0)
        terms.push_back({price, i});
    }
    m_terms[chunk] = std::move(terms);
  }

  Spanner_state<P>& m_state;
  double m_target;
  std::vector<Tight> m_tight;
  std::vector<std::vector<Price_term>> m_terms; ///< by chunk of `m_tight`
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_TIGHT_DEMANDS_H
