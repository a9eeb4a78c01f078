#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H

#include <CGAL/Steiner_spanners/internal/refine/Router.h>
#include <CGAL/Steiner_spanners/internal/refine/Tight_demands.h>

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
        m_lengths(shop.graph.edges.size())
  {}

  void run()
  {
    for (int stage = 0; stage < stages; ++stage) {
      if (stage > 0)
        reroute();
      Tight_demands<P> tight(m_shop);
      for (int step = 0; step < steps_per_stage; ++step) {
        m_shop.execution.report(0);
        measure_edges();
        tight.update_prices(m_lengths, m_prices);
        move_points();
      }
      tight.save_multipliers();
    }
  }

private:
  // Measured on random, road-like and curve-like sets, for epsilon from 0.02 to 0.1.

  /// Demands are rerouted between stages. Twice the steps gain under 1%.
  static constexpr int stages = 8;
  static constexpr int steps_per_stage = 15;

  /// Without momentum, neighbours that move at once swing against each other: up to 20% heavier.
  static constexpr double momentum = 0.75;
  /// A collapsed edge pulls as if it were this share of the longest at its end.
  static constexpr double least_length = 1e-4;
  static constexpr std::size_t grain = 2048;

  void measure_edges()
  {
    const Plain_graph<P>& graph = m_shop.graph;
    m_shop.execution.for_each_small(graph.edges.size(), grain, [&](std::size_t e, std::size_t) {
      m_lengths[e] = graph.length_of(graph.edges[e]);
    });
  }

  void reroute()
  {
    measure_edges();
    m_shop.execution.for_each_small(m_shop.demands.size(), grain, [&](std::size_t i, std::size_t) {
      Demand& demand = m_shop.demands[i];
      demand.excess = m_shop.excess_of(demand, total_length(demand.route, m_lengths));
    });
    Router<P>(m_shop).route_all(m_shop.demands, Tight_demands<P>::target);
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
  std::vector<double> m_prices;
  std::vector<P> m_moved; ///< between steps, where the points were before
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H
