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
  Relaxation(Refinement_state<P>& state, double target)
      : m_state(state), m_target(target),
        m_incident(incident_edges(state.graph.edges, state.graph.points.size())),
        m_lengths(state.graph.edges.size())
  {}

  void run(int stages)
  {
    measure_edges();
    for (int stage = 0; stage < stages; ++stage) {
      if (stage % stages_per_routing != 0)
        measure_demands();
      else if (stage > 0)
        Router<P>(m_state).route_all(m_state.demands, m_target + rerouting_margin);
      Tight_demands<P> tight(m_state, m_lengths, m_target);
      for (int step = 0; step < steps_per_stage; ++step) {
        m_state.execution.report(0);
        const double done = (stage * steps_per_stage + step) / double(stages * steps_per_stage);
        const double pace = (std::min)(1.0, 1 - done + last_pace);
        tight.update_prices(m_lengths, pace, m_prices);
        move_points(pace);
        measure_edges();
      }
      tight.save_multipliers();
    }
    m_state.routed.points = m_state.graph.points;
  }

private:
  // Measured on random, clustered and curve-like sets, for epsilon from 0.02 to 0.25.

  /// Between stages, the tight demands are chosen anew.
  static constexpr int steps_per_stage = 6;
  static constexpr int stages_per_routing = 3;
  static constexpr double rerouting_margin = 0.015;
  /// The steps shrink toward the end, so that the points come to rest within the bounds.
  static constexpr double last_pace = 0.08;
  /// Without momentum, neighbours that move at once swing against each other: up to 20% heavier.
  static constexpr double momentum = 0.8;
  /// A collapsed edge pulls as if it were this share of the longest at its end.
  static constexpr double least_length = 1e-4;

  void measure_edges()
  {
    const Plain_graph<P>& graph = m_state.graph;
    m_state.execution.for_each_small(graph.edges.size(), [&](std::size_t e, std::size_t) {
      m_lengths[e] = graph.length_of(graph.edges[e]);
    });
  }

  void measure_demands()
  {
    m_state.execution.for_each_small(m_state.demands.size(), [&](std::size_t i, std::size_t) {
      const auto d = static_cast<Index>(i);
      Demand& demand = m_state.demands[d];
      demand.excess = m_state.excess_of(demand, total_length(m_state.demands.route(d), m_lengths));
    });
  }

  /// All points move at once, so the order of the threads does not matter.
  void move_points(double pace)
  {
    Plain_graph<P>& graph = m_state.graph;
    if (m_moved.empty())
      m_moved = graph.points;
    m_state.execution.for_each_small(graph.steiner_points(), [&](std::size_t i, std::size_t) {
      const Index v = graph.terminals + static_cast<Index>(i);
      const P& p = graph.points[v];
      NT longest = 0;
      for (const Index e : m_incident[v])
        longest = (std::max)(longest, m_lengths[e]);
      P pull = origin<P>(p.size());
      NT stiffness = 0;
      for (const Index e : m_incident[v]) {
        const NT spring = m_prices[e] / std::max<NT>(m_lengths[e], longest * least_length);
        pull = moved(std::move(pull), difference(graph.points[opposite(graph.edges[e], v)], p),
                     spring);
        stiffness += spring;
      }
      m_moved[v] = longest > 0 ? m_state.rounding.representable(
                                     moved(moved(p, difference(p, m_moved[v]), NT(momentum)), pull,
                                           pace / stiffness))
                               : p;
    });
    graph.points.swap(m_moved);
  }

  Refinement_state<P>& m_state;
  double m_target;
  Groups m_incident;
  std::vector<NT> m_lengths;
  std::vector<double> m_prices;
  std::vector<P> m_moved; ///< between steps, where the points were before
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H
