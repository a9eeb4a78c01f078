#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_EDGE_DROPPER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_EDGE_DROPPER_H

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/refine/Router.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Drops each edge whose demands can all go another way, longest edge first.
template <class P>
class Edge_dropper
{
public:
  using NT = Number<P>;

  /// \pre The demands have routes.
  explicit Edge_dropper(Workshop<P>& shop)
      : m_shop(shop), m_router(shop), m_users(shop.graph.edges.size())
  {
    for (Index d = 0; d < shop.demands.size(); ++d)
      for (const Index e : shop.demands[d].route)
        m_users[e].push_back(d);
  }

  /// The routes no longer fit the graph afterwards.
  void run()
  {
    Plain_graph<P>& graph = m_shop.graph;
    // Few edges can go. All threads look for them; one then takes them out, in a fixed order.
    std::vector<char> may_go(graph.edges.size());
    m_shop.execution.for_each_of_many(
        graph.edges.size(), grain, [&](std::size_t e, std::size_t lane) {
          may_go[e] = detours(static_cast<Index>(e), screened_users, lane).has_value() ? 1 : 0;
        });
    std::vector<std::pair<NT, Index>> candidates;
    for (Index e = 0; e < graph.edges.size(); ++e)
      if (may_go[e] != 0)
        candidates.emplace_back(graph.length_of(graph.edges[e]), e);
    std::sort(candidates.rbegin(), candidates.rend());

    std::vector<Index> dropped;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      if (i % grain == 0)
        m_shop.execution.report(0);
      if (drop(candidates[i].second))
        dropped.push_back(candidates[i].second);
    }
    for (const Index e : dropped)
      graph.edges[e] = {0, 0}; // a loop, which tidying takes out
    tidy(graph);
  }

private:
  static constexpr std::size_t grain = 256;
  /// Nearly every edge that must stay is found out by one of its first few users.
  static constexpr std::size_t screened_users = 4;
  /// A route with more edges is patched, not searched anew: on 10^5 points, those searches took
  /// most of a round.
  static constexpr std::size_t long_route = 24;
  /// A new route leaves room for the reserve of the repair that follows.
  static constexpr double most_excess = 0.999;

  using Detours = std::vector<std::pair<Index, Demand>>;

  /// New routes for the first `count` users of an edge, or nothing if one of them has none.
  std::optional<Detours> detours(Index edge, std::size_t count, std::size_t lane)
  {
    // The user with the least room to spare is the likeliest to fail.
    std::vector<std::pair<NT, Index>> users;
    for (const Index d : m_users[edge]) {
      const Demand& demand = m_shop.demands[d];
      if (std::find(demand.route.begin(), demand.route.end(), edge) != demand.route.end())
        users.emplace_back(m_shop.distance(demand) * (most_excess - demand.excess), d);
    }
    std::sort(users.begin(), users.end());
    users.erase(std::unique(users.begin(), users.end()), users.end());
    users.resize(std::min(users.size(), count));

    Detours found;
    Demand bypass{m_shop.graph.edges[edge]};
    for (const auto& [room, d] : users) {
      Demand demand = m_shop.demands[d];
      if (!(demand.route.size() > long_route && splice(demand, edge, bypass, lane)) &&
          !m_router.route_around(demand, m_shop.length_at(demand, most_excess), edge, lane))
        return std::nullopt;
      found.emplace_back(d, std::move(demand));
    }
    return found;
  }

  /// Sends `demand` round `edge` by the shortest `bypass` between its ends, if it has room for
  /// that.
  bool splice(Demand& demand, Index edge, Demand& bypass, std::size_t lane)
  {
    const NT length = m_shop.distance(bypass);
    const NT route = m_shop.length_at(demand, demand.excess);
    const NT room = m_shop.length_at(demand, most_excess) - route;
    if (bypass.route.empty() && !m_router.route_around(bypass, length + room, edge, lane))
      return false;
    NT added = -length;
    for (const Index e : bypass.route)
      added += m_shop.graph.length_of(m_shop.graph.edges[e]);
    if (added > room)
      return false;
    demand.excess = m_shop.excess_of(demand, route + added);
    demand.route.erase(std::remove(demand.route.begin(), demand.route.end(), edge),
                       demand.route.end());
    demand.route.insert(demand.route.end(), bypass.route.begin(), bypass.route.end());
    return true;
  }

  bool drop(Index edge)
  {
    auto found = detours(edge, no_index, 0);
    if (!found)
      return false;
    m_router.remove(edge);
    for (auto& [d, demand] : *found) {
      for (const Index e : demand.route)
        if (m_users[e].empty() || m_users[e].back() != d)
          m_users[e].push_back(d);
      m_shop.demands[d] = std::move(demand);
    }
    return true;
  }

  Workshop<P>& m_shop;
  Router<P> m_router;
  std::vector<std::vector<Index>> m_users; ///< by edge: the demands that use it, or once did
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_EDGE_DROPPER_H
