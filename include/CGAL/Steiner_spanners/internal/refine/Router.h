#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTER_H

#include <CGAL/Steiner_spanners/internal/refine/Route_carrier.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Finds routes for demands in the workshop's graph as it stood when the router was made.
template <class P>
class Router
{
public:
  using NT = Number<P>;

  /// \pre The graph has no loops and no parallel edges.
  explicit Router(const Workshop<P>& shop)
      : m_shop(shop), m_network(shop.graph, shop.rounding, 0),
        m_incident(incident_edges(shop.graph.edges, shop.graph.points.size())),
        m_lanes(shop.execution.lanes())
  {}

  /// Gives `demand` its shortest route that avoids the edge `closed`, if that is within `bound` and
  /// is soon found.
  bool route_around(Demand& demand, Route& route, const NT& bound, Index closed, std::size_t lane)
  {
    Lane& own = m_lanes[lane];
    const Edge ends = m_shop.graph.edges[closed];
    std::size_t patience = patience_for(route);
    const auto open_arcs = [&](const auto& label) -> typename Route_search<P>::Onward {
      if (--patience == 0)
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
        lane);
  }

  /// Gives each demand that has no route the first that a hasty search finds. Then each whose
  /// excess is above `least_excess` gets its shortest route, if that is soon found.
  void route_all(Demands& demands, double least_excess)
  {
    std::vector<NT> lengths;
    lengths.reserve(m_shop.graph.edges.size());
    for (const Edge& edge : m_shop.graph.edges)
      lengths.push_back(m_shop.graph.length_of(edge));
    m_shop.execution.for_each_of_many(demands.pages(), 1, [&](std::size_t page, std::size_t lane) {
      demands.reroute(static_cast<Index>(page), [&](Demand& demand, Route& route) {
        if (route.empty())
          route_hastily(demand, route, lane);
        else
          demand.excess = m_shop.excess_of(demand, total_length(route, lengths));
        if (demand.excess > least_excess)
          shorten(demand, route, lane);
      });
    });
  }

  void remove(Index edge)
  {
    m_network.disconnect(m_shop.graph.edges[edge].first, m_shop.graph.edges[edge].second);
  }

private:
  /// The route that a demand has tells how far to look, give or take this much excess.
  static constexpr double guess_margin = 0.02;

  struct alignas(128) Lane
  {
    Route_search<P> search;
    std::vector<Arc<NT>> open_arcs;
  };

  /// The steps after which a search for another route gives up. With no limit, a few searches cost
  /// a quarter of a round on 10^5 points. With a much lower one, dense curves end 5% heavier.
  static std::size_t patience_for(const Route& route)
  {
    constexpr std::size_t least_steps = 256;
    constexpr std::size_t steps_per_edge = 32;
    return least_steps + steps_per_edge * route.size();
  }

  void route_hastily(Demand& demand, Route& route, std::size_t lane)
  {
    const double haste = haste_for(1 + m_shop.epsilon);
    for (const NT& bound : {m_shop.length_at(demand, 1), m_shop.length_at(demand, 2), NT(infinity)})
      if (take_route(demand, route,
                     m_lanes[lane].search.find(m_network, demand.pair.first, demand.pair.second,
                                               bound, haste),
                     lane))
        return;
  }

  void shorten(Demand& demand, Route& route, std::size_t lane)
  {
    std::size_t patience = patience_for(route);
    take_route(demand, route,
               m_lanes[lane].search.run(m_network, demand.pair.first, demand.pair.second,
                                        m_shop.length_at(demand, demand.excess + guess_margin), 1,
                                        [&](const auto& label) {
                                          return --patience == 0
                                                     ? std::nullopt
                                                     : std::optional(m_network.arcs(label.vertex));
                                        }),
               lane);
  }

  bool take_route(Demand& demand, Route& route, const std::optional<NT>& length,
                  std::size_t lane) const
  {
    if (!length)
      return false;
    demand.excess = m_shop.excess_of(demand, *length);
    route.clear();
    m_lanes[lane].search.trace(demand.pair.second,
                               [&](Index a, Index b) { route.push_back(edge_between(a, b)); });
    return true;
  }

  Index edge_between(Index a, Index b) const
  {
    return *std::find_if(m_incident[a].begin(), m_incident[a].end(),
                         [&](Index e) { return opposite(m_shop.graph.edges[e], a) == b; });
  }

  const Workshop<P>& m_shop;
  Network<P> m_network;
  Groups m_incident;
  std::vector<Lane> m_lanes;
};

/// Fits the routes to the workshop's graph, after its edges have changed.
template <class P>
void update_routes(Workshop<P>& shop)
{
  // Up to here, a route that is not the shortest does no harm.
  constexpr double ample_excess = 0.99;
  if (!shop.routed.edges.empty()) {
    const Route_carrier<P> carrier(shop.routed, shop);
    shop.execution.for_each(shop.demands.pages(), [&](std::size_t page, std::size_t) {
      shop.demands.reroute(static_cast<Index>(page), [&](const Demand& demand, Route& route) {
        route = carrier.carried(demand, route);
      });
    });
  }
  shop.routed = shop.graph;
  Router<P>(shop).route_all(shop.demands, ample_excess);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_ROUTER_H
