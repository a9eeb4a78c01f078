#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H

#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/refine/Priced_mover.h>
#include <CGAL/Steiner_spanners/internal/refine/Router.h>
#include <CGAL/Steiner_spanners/internal/refine/Tight_demands.h>

#include <optional>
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
  Relaxation(Spanner_state<P>& state, double target)
      : m_state(state), m_target(target),
        m_incident(incident_edges(state.graph.edges, state.graph.points.size())),
        m_lengths(state.graph.edges.size()),
        m_along(state.graph.terminals - state.old_edges.anchors())
  {
    if (state.instance.ground.has_prices())
      m_mover.emplace(state, m_incident);
    const Index anchors = state.old_edges.anchors();
    for (const auto& [ends, origin] : state.old_edges.pieces()) {
      if (ends.first >= anchors)
        m_along[ends.first - anchors].second = ends.second;
      if (ends.second >= anchors)
        m_along[ends.second - anchors].first = ends.first;
    }
  }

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
    const Index anchors = m_state.old_edges.anchors();
    m_state.execution.for_each_small(graph.points.size() - anchors,
                                     [&](std::size_t i, std::size_t) {
                                       const Index v = anchors + static_cast<Index>(i);
                                       m_moved[v] = next_place(v, pace);
                                     });
    graph.points.swap(m_moved);
    if (m_state.instance.ground.has_obstacles() || m_mover)
      take_allowed_moves();
  }

  /// Takes the moves back, and then makes one after another as far as its new edges stay free, and
  /// with prices as far as it pays.
  void take_allowed_moves()
  {
    Plain_graph<P>& graph = m_state.graph;
    const std::vector<P> wanted = std::exchange(graph.points, m_moved);
    for (Index v = m_state.old_edges.anchors(); v < wanted.size(); ++v)
      if (m_mover)
        m_mover->move(v, wanted[v], m_prices);
      else if (wanted[v] != graph.points[v] &&
               std::all_of(m_incident[v].begin(), m_incident[v].end(), [&](Index e) {
                 return m_state.is_fixed(e) ||
                        m_state.is_free(wanted[v], opposite(graph.edges[e], v));
               }))
        graph.points[v] = wanted[v];
  }

  P next_place(Index v, double pace) const
  {
    const Plain_graph<P>& graph = m_state.graph;
    const P& p = graph.points[v];
    const bool is_junction = v < graph.terminals;
    const Edge along =
        is_junction ? m_along[v - m_state.old_edges.anchors()] : Edge(no_index, no_index);
    NT longest = 0;
    for (const Index e : m_incident[v])
      longest = (std::max)(longest, m_lengths[e]);
    P pull = origin<P>(p.size());
    NT stiffness = 0;
    for (const Index e : m_incident[v]) {
      const Index other = opposite(graph.edges[e], v);
      const double weight =
          m_mover ? m_prices[e] - 1 + m_mover->factor(e, m_lengths[e]) : m_prices[e];
      const NT spring = weight / std::max<NT>(m_lengths[e], longest * least_length);
      pull = moved(std::move(pull), difference(graph.points[other], p), spring);
      if (other != along.first && other != along.second) // along its own line, an edge pulls evenly
        stiffness += spring;
    }
    if (!(longest > 0 && stiffness > 0))
      return p;
    const P place =
        moved(moved(p, difference(p, m_moved[v]), NT(momentum)), pull, pace / stiffness);
    return is_junction ? on_old_edge(p, place, along) : m_state.rounding.representable(place);
  }

  /// A junction at `p` slides toward `place`, and less than halfway to its neighbours, which may
  /// slide too. It keeps to the line between the anchors, so that roundings do not add up.
  P on_old_edge(const P& p, const P& place, Edge along) const
  {
    const std::vector<P>& points = m_state.graph.points;
    const Index anchors = m_state.old_edges.anchors();
    Edge line = along;
    while (line.first >= anchors)
      line.first = m_along[line.first - anchors].first;
    while (line.second >= anchors)
      line.second = m_along[line.second - anchors].second;
    const P& a = points[line.first];
    const P& b = points[line.second];
    const auto share_of = [&](const P& q) { return nearest_share(a, b, q); };
    const auto most_toward = [&](Index other) {
      return share_of(p) * 0.6 + share_of(points[other]) * 0.4;
    };
    const NT share = (std::min)((std::max)(share_of(place), most_toward(along.first)),
                                most_toward(along.second));
    const P there = m_state.rounding.representable(between(a, b, share));
    return is_inside_edge(points[along.first], points[along.second], there, m_state.rounding)
               ? there
               : p;
  }

  Spanner_state<P>& m_state;
  double m_target;
  Groups m_incident;
  std::vector<NT> m_lengths;
  /// By junction: its neighbours on its old edge, in that edge's direction.
  std::vector<Edge> m_along;
  std::vector<double> m_prices;
  std::optional<Priced_mover<P>> m_mover;
  std::vector<P> m_moved; ///< between steps, where the points were before
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_RELAXATION_H
