#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTER_H

#include <CGAL/Steiner_spanners/internal/refine/Route_carrier.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Finds routes for demands in the state's graph as it stood when the router was made.
template <class P>
class Router
{
public:
  using NT = Number<P>;

  /// \pre The graph has no loops and no parallel edges.
  explicit Router(const Spanner_state<P>& state)
      : m_state(state), m_network(state.graph, state.rounding, 0),
        m_incident(incident_edges(state.graph.edges, state.graph.points.size())),
        m_threads(state.execution.threads())
  {}

  /// Gives `demand` its shortest route that avoids the edge `closed`, if that is within `bound` and
  /// is soon found.
  bool route_around(Demand& demand, Route& route, const NT& bound, Index closed, std::size_t thread)
  {
    Per_thread& own = m_threads[thread];
    const Edge ends = m_state.graph.edges[closed];
    std::size_t step_limit = step_limit_for(route);
    const auto open_arcs = [&](const auto& label) -> typename Route_search<P>::Onward {
      if (--step_limit == 0)
        return std::nullopt;
      const Arcs<NT> arcs = m_network.arcs(label.vertex);
      if (label.vertex != ends.first && label.vertex != ends.second)
        return arcs;
      own.open_arcs.clear();
      std::copy_if(arcs.begin(), arcs.end(), std::back_inserter(own.open_arcs),
                   [&](const auto& arc) { return arc.target != opposite(ends, label.vertex); });
      return view_of(own.open_arcs);
    };
    return take_route(
        demand, route,
        own.search.run(m_network, demand.pair.first, demand.pair.second, bound, 1, open_arcs),
        thread);
  }

  /// Gives each demand that has no route the first that weighted A* finds. Then each whose
  /// excess is above `least_excess` gets its shortest route, if that is soon found.
  void route_all(Demands& demands, double least_excess)
  {
    std::vector<NT> lengths;
    lengths.reserve(m_state.graph.edges.size());
    for (const Edge& edge : m_state.graph.edges)
      lengths.push_back(m_state.graph.length_of(edge));
    m_state.execution.for_each_reporting(
        demands.pages(), [&](std::size_t page, std::size_t thread) {
          demands.reroute(static_cast<Index>(page), [&](Demand& demand, Route& route) {
            if (route.empty())
              route_quickly(demand, route, thread);
            else
              demand.excess = m_state.excess_of(demand, total_length(route, lengths));
            if (demand.excess > least_excess)
              shorten(demand, route, thread);
          });
        });
  }

  void remove(Index edge)
  {
    m_network.disconnect(m_state.graph.edges[edge].first, m_state.graph.edges[edge].second);
  }

private:
  /// The route that a demand has tells how far to look, give or take this much excess.
  static constexpr double guess_margin = 0.02;

  struct alignas(128) Per_thread
  {
    Route_search<P> search;
    std::vector<Arc<NT>> open_arcs;
  };

  /// The steps after which a search for another route gives up. With no limit, a few searches cost
  /// a quarter of a round on 10^5 points. With a much lower one, dense curves end 5% heavier.
  static std::size_t step_limit_for(const Route& route) { return 32 * (route.size() + 8); }

  void route_quickly(Demand& demand, Route& route, std::size_t thread)
  {
    const double heuristic_weight = heuristic_weight_for(1 + m_state.epsilon);
    for (const NT& bound :
         {m_state.length_at(demand, 1), m_state.length_at(demand, 2), NT(infinity)})
      if (take_route(demand, route,
                     m_threads[thread].search.find(m_network, demand.pair.first, demand.pair.second,
                                                   bound, heuristic_weight),
                     thread))
        return;
  }

  void shorten(Demand& demand, Route& route, std::size_t thread)
  {
    std::size_t step_limit = step_limit_for(route);
    take_route(demand, route,
               m_threads[thread].search.run(
                   m_network, demand.pair.first, demand.pair.second,
                   m_state.length_at(demand, demand.excess + guess_margin), 1,
                   [&](const auto& label) {
                     return --step_limit == 0 ? std::nullopt
                                              : std::optional(m_network.arcs(label.vertex));
                   }),
               thread);
  }

  bool take_route(Demand& demand, Route& route, const std::optional<NT>& length,
                  std::size_t thread) const
  {
    if (!length)
      return false;
    demand.excess = m_state.excess_of(demand, *length);
    route.clear();
    m_threads[thread].search.trace(demand.pair.second,
                                   [&](Index a, Index b) { route.push_back(edge_between(a, b)); });
    return true;
  }

  Index edge_between(Index a, Index b) const
  {
    return *std::find_if(m_incident[a].begin(), m_incident[a].end(),
                         [&](Index e) { return opposite(m_state.graph.edges[e], a) == b; });
  }

  const Spanner_state<P>& m_state;
  Network<P> m_network;
  Groups m_incident;
  std::vector<Per_thread> m_threads;
};

/// Fits the routes to the state's graph, after its edges have changed.
template <class P>
void update_routes(Spanner_state<P>& state)
{
  // Up to here, a route that is not the shortest does no harm.
  constexpr double ample_excess = 0.99;
  if (!state.routed.edges.empty()) {
    const Route_carrier<P> carrier(state.routed, state);
    state.execution.for_each(state.demands.pages(), [&](std::size_t page, std::size_t) {
      state.demands.reroute(static_cast<Index>(page), [&](const Demand& demand, Route& route) {
        route = carrier.carried(demand, route);
      });
    });
  }
  state.routed = state.graph;
  Router<P>(state).route_all(state.demands, ample_excess);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTER_H
