#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H

#include <CGAL/Steiner_spanners/internal/refine/Router.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Moves the Steiner points toward the least weight that keeps every demand within its bound.
///
/// With routes fixed this is a convex problem. Each step prices the edges by the demands'
/// multipliers, moves each point by a Weiszfeld step on those prices, and updates the multipliers.
template <class P>
class Relaxation
{
public:
  using NT = Number<P>;

  /// \pre The demands have routes.
  explicit Relaxation(Workshop<P>& shop)
      : m_shop(shop), m_incident(incident_edges(shop.graph.edges, shop.graph.points.size())),
        m_lengths(shop.graph.edges.size()),
        m_rate(rate_at_one / std::sqrt(std::min(shop.epsilon, 1.0)))
  {}

  void run()
  {
    for (int stage = 0; stage < stages; ++stage) {
      if (stage > 0) {
        measure(m_shop.demands.size(), [&](std::size_t i) -> Demand& { return m_shop.demands[i]; });
        Router<P>(m_shop).route_all(m_shop.demands, target);
      }
      watch_tight_demands();
      for (int step = 0; step < steps_per_stage; ++step) {
        m_shop.execution.report(0);
        update_multipliers();
        move_points();
      }
    }
  }

private:
  // Measured on random, road-like and curve-like sets, for epsilon from 0.02 to 0.1.

  /// Demands are rerouted between stages. Twice the steps gain under 1%.
  static constexpr int stages = 8;
  static constexpr int steps_per_stage = 15;
  /// The excess that demands are steered to. Nearer to 1, shadows shrink, and repairs undo the
  /// gain.
  static constexpr double target = 0.97;
  /// Demands this far under the target are looked at between stages only.
  static constexpr double watch_margin = 0.15;
  /// A multiplier moves by this much for a unit of excess at epsilon = 1, and more as
  /// 1/sqrt(epsilon).
  static constexpr double rate_at_one = 0.12;
  static constexpr double most_violation = 1;
  /// A price also holds this many times the multiplier's last change, which damps its swings.
  static constexpr double proportional = 6;
  /// Without momentum, neighbours that move at once swing against each other: up to 20% heavier.
  static constexpr double momentum = 0.75;
  /// A collapsed edge pulls as if it were this share of the longest at its end.
  static constexpr double least_length = 1e-4;
  static constexpr std::size_t grain = 2048;

  void watch_tight_demands()
  {
    m_watched.clear();
    for (Demand& demand : m_shop.demands)
      if (demand.multiplier > 0 || demand.excess > target - watch_margin)
        m_watched.push_back(&demand);
  }

  template <class Demand_at>
  void measure(std::size_t count, const Demand_at& demand_at)
  {
    const Plain_graph<P>& graph = m_shop.graph;
    m_shop.execution.for_each_small(graph.edges.size(), grain, [&](std::size_t e, std::size_t) {
      m_lengths[e] = graph.length_of(graph.edges[e]);
    });
    m_shop.execution.for_each_small(count, grain, [&](std::size_t i, std::size_t) {
      Demand& demand = demand_at(i);
      NT route = 0;
      for (const Index e : demand.route)
        route += m_lengths[e];
      demand.excess = m_shop.excess_of(demand, route);
    });
  }

  void update_multipliers()
  {
    measure(m_watched.size(), [&](std::size_t i) -> Demand& { return *m_watched[i]; });
    m_prices.assign(m_lengths.size(), 1);
    for (Demand* demand : m_watched) {
      const double change = m_rate * std::min(demand->excess - target, most_violation);
      demand->multiplier = std::max(0.0, demand->multiplier + change);
      if (const double price = demand->multiplier + proportional * change; price > 0)
        for (const Index e : demand->route)
          m_prices[e] += price;
    }
  }

  /// All points move at once, so the order of the threads does not matter.
  void move_points()
  {
    Plain_graph<P>& graph = m_shop.graph;
    if (m_moved.empty())
      m_moved = graph.points;
    m_shop.execution.for_each_small(graph.steiner_points(), grain, [&](std::size_t i, std::size_t) {
      const Index v = graph.terminals + static_cast<Index>(i);
      const P& p = graph.points[v];
      NT longest = 0;
      for (const Index e : m_incident[v])
        longest = std::max(longest, m_lengths[e]);
      P pull = origin<P>(p.size());
      NT stiffness = 0;
      for (const Index e : m_incident[v]) {
        const NT spring = m_prices[e] / std::max<NT>(m_lengths[e], longest * least_length);
        pull = moved(std::move(pull), difference(graph.points[opposite(graph.edges[e], v)], p),
                     spring);
        stiffness += spring;
      }
      m_moved[v] =
          longest > 0
              ? m_shop.rounding.representable(
                    moved(moved(p, difference(p, m_moved[v]), NT(momentum)), pull, 1.0 / stiffness))
              : p;
    });
    graph.points.swap(m_moved);
  }

  Workshop<P>& m_shop;
  Groups m_incident;
  std::vector<NT> m_lengths;
  double m_rate;

  std::vector<Demand*> m_watched;
  std::vector<double> m_prices;
  std::vector<P> m_moved; ///< between steps, where the points were before
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H
