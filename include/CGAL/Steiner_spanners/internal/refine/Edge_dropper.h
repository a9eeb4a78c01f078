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
      : m_shop(shop), m_router(shop), m_users(shop.graph.edges.size(),
                                              [&](const auto& add) {
                                                for (Index d = 0; d < shop.demands.size(); ++d)
                                                  for (const Index e : shop.demands[d].route)
                                                    add(e, d);
                                              }),
        m_later_users(shop.graph.edges.size()), m_may_go(shop.graph.edges.size())
  {}

  /// The routes no longer fit the graph afterwards.
  void run()
  {
    Plain_graph<P>& graph = m_shop.graph;
    // Few edges can go. All threads look for them; one then takes them out, in a fixed order.
    m_shop.execution.for_each_of_many(graph.edges.size(), grain,
                                      [&](std::size_t e, std::size_t lane) {
                                        m_may_go[e] = may_go(static_cast<Index>(e), lane) ? 1 : 0;
                                      });
    const std::vector<Index> candidates = longest_first();

    std::vector<Index> dropped;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      if (i % grain == 0)
        m_shop.execution.report(0);
      if (drop(candidates[i]))
        dropped.push_back(candidates[i]);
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

  /// Edges of about one length are taken in their spatial order, which spares cache misses.
  static constexpr double classes_per_octave = 4;

  using Detours = std::vector<std::pair<Index, Demand>>;
  /// Each with the room that it has to spare. The one with the least is the likeliest to fail.
  using Users = Small_vector<std::pair<NT, Index>, 32>;

  std::pair<NT, Index> with_room(Index d) const
  {
    const Demand& demand = m_shop.demands[d];
    return {m_shop.distance(demand) * (most_excess - demand.excess), d};
  }

  /// \pre No edge has been dropped.
  bool may_go(Index edge, std::size_t lane)
  {
    Users users;
    for (const Index d : m_users[edge])
      users.push_back(with_room(d));
    const auto last =
        users.begin() + static_cast<std::ptrdiff_t>(std::min(users.size(), screened_users));
    std::partial_sort(users.begin(), last, users.end());
    users.erase(last, users.end());
    return detours(edge, users, lane).has_value();
  }

  std::vector<Index> longest_first() const
  {
    const NT unit = m_shop.ranking.least_radius();
    std::vector<std::pair<double, Index>> classed;
    for (Index e = 0; e < m_may_go.size(); ++e)
      if (m_may_go[e] != 0)
        classed.emplace_back(
            std::floor(-classes_per_octave *
                       binary_logarithm(m_shop.graph.length_of(m_shop.graph.edges[e]) / unit)),
            e);
    std::sort(classed.begin(), classed.end());
    std::vector<Index> edges(classed.size());
    std::transform(classed.begin(), classed.end(), edges.begin(),
                   [](const auto& c) { return c.second; });
    return edges;
  }

  Users current_users(Index edge) const
  {
    Users users;
    const auto consider = [&](Index d) {
      const auto& route = m_shop.demands[d].route;
      if (std::find(route.begin(), route.end(), edge) != route.end())
        users.push_back(with_room(d));
    };
    std::for_each(m_users[edge].begin(), m_users[edge].end(), consider);
    std::for_each(m_later_users[edge].begin(), m_later_users[edge].end(), consider);
    std::sort(users.begin(), users.end());
    users.erase(std::unique(users.begin(), users.end()), users.end());
    return users;
  }

  /// New routes for these users of an edge, or nothing if one of them has none.
  std::optional<Detours> detours(Index edge, const Users& users, std::size_t lane)
  {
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
    m_may_go[edge] = 0;
    auto found = detours(edge, current_users(edge), 0);
    if (!found)
      return false;
    m_router.remove(edge);
    for (auto& [d, demand] : *found) {
      for (const Index e : demand.route)
        if (m_may_go[e] != 0 && (m_later_users[e].empty() || m_later_users[e].back() != d))
          m_later_users[e].push_back(d);
      m_shop.demands[d] = std::move(demand);
    }
    return true;
  }

  Workshop<P>& m_shop;
  Router<P> m_router;
  Groups m_users;                                ///< by edge: the demands that used it at the start
  std::vector<std::vector<Index>> m_later_users; ///< those that detours have sent over it since
  std::vector<char> m_may_go;                    ///< by edge: whether it is still to be tried
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_EDGE_DROPPER_H
