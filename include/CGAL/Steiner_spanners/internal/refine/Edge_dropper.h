#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_EDGE_DROPPER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_EDGE_DROPPER_H

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/refine/Router.h>
#include <CGAL/Steiner_spanners/internal/refine/Schedule.h>
#include <CGAL/Steiner_spanners/internal/refine/chains.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Drops each edge that costs more than the detours of its demands would, longest edge first.
///
/// A detour costs the demand's multiplier for its added length, and a penalty for what exceeds the
/// bound. Moving the points afterwards heals most such demands, and a repair the rest.
template <class P>
class Edge_dropper
{
public:
  using NT = Number<P>;

  /// \pre The demands have routes.
  Edge_dropper(Spanner_state<P>& state, const Drop_rule& rule)
      : m_state(state), m_rule(rule),
        m_penalty(rule.penalty / std::sqrt((std::min)(state.epsilon, 1.0))), m_router(state),
        m_candidate(state.graph.edges.size(), no_index), m_is_dropped(m_candidate.size()),
        m_changed_in(m_candidate.size())
  {
    if (state.instance.ground.has_prices())
      m_savings = chain_prices(state);
  }

  /// Tells by edge whether it is to go. No route uses those any longer.
  std::vector<bool> run()
  {
    // Few edges can go, and the tightest user of each finds out most of the others.
    const std::vector<std::pair<double, Index>> candidates = find_candidates();
    m_users.resize(candidates.size());
    for (Index i = 0; i < candidates.size(); ++i)
      m_candidate[candidates[i].second] = i;
    for (Index d = 0; d < m_state.demands.size(); ++d)
      note_user(d);
    std::vector<Index> waiting; // the next is last
    for (auto next = candidates.rbegin(); next != candidates.rend(); ++next)
      waiting.push_back(next->second);
    for (std::size_t size = least_batch; !waiting.empty();) {
      m_state.execution.report(0);
      std::vector<Index> batch;
      for (; !waiting.empty() && batch.size() < size; waiting.pop_back())
        batch.push_back(waiting.back());
      const std::vector<Index> spoilt = try_batch(batch);
      waiting.insert(waiting.end(), spoilt.rbegin(), spoilt.rend());
      size = spoilt.empty() ? (std::min)(2 * size, most_batch)
                            : (std::max)(size - (std::min)(size, 2 * spoilt.size()), least_batch);
    }
    return std::move(m_is_dropped);
  }

private:
  /// Edges are tried in batches, which shrink while drops spoil each other. The result does not
  /// depend on the threads.
  static constexpr std::size_t least_batch = 2;
  static constexpr std::size_t most_batch = 64;
  /// Without temperature, an edge whose price is higher hardly ever goes.
  static constexpr double dearest = 4.5;
  /// A route with more edges is patched, not searched anew: on 10^5 points, those searches took
  /// most of a round.
  static constexpr std::size_t long_route = 24;
  /// Where the penalty starts. It leaves room for the reserve of the repair that follows.
  static constexpr double free_excess = 0.999;
  /// No detour has more excess than this. Temperature raises it.
  static constexpr double most_excess = 3;
  static constexpr double excess_per_degree = 1.6;
  /// Edges of about one length are taken in their spatial order, which spares cache misses.
  static constexpr double classes_per_octave = 4;

  struct Detour
  {
    Index user;
    Demand demand;
    Route route;
  };
  using Detours = Small_vector<Detour, 4>;
  /// Each with the room that it has to spare. The one with the least is the likeliest to fail.
  using Users = Small_vector<std::pair<NT, Index>, 32>;

  NT length_of(Index e) const { return m_state.graph.length_of(m_state.graph.edges[e]); }

  NT saving_of(Index e) const { return m_savings.empty() ? length_of(e) : m_savings[e]; }

  NT room_of(Index d) const
  {
    const Demand& demand = m_state.demands[d];
    return m_state.distance(demand) * (m_state.epsilon_of(demand) / m_state.epsilon) *
           (free_excess - demand.excess);
  }

  /// By edge: the user with the least room. It finds out most edges that must stay.
  std::vector<std::pair<NT, Index>> tightest_users() const
  {
    std::vector<std::pair<NT, Index>> tightest(m_candidate.size(), {infinity, no_index});
    for (Index d = 0; d < m_state.demands.size(); ++d) {
      const NT room = room_of(d);
      for (const Index e : m_state.demands.route(d))
        if (room < tightest[e].first)
          tightest[e] = {room, d};
    }
    return tightest;
  }

  /// Each with its class of length, the longest first.
  std::vector<std::pair<double, Index>> find_candidates()
  {
    const std::vector<double> prices = m_state.edge_prices();
    const std::vector<std::pair<NT, Index>> tightest = tightest_users();
    const NT unit = m_state.ranking.least_radius();
    Lists_by_thread<std::pair<double, Index>> found(m_state.execution.threads());
    m_state.execution.for_each_reporting(prices.size(), [&](std::size_t i, std::size_t thread) {
      const auto e = static_cast<Index>(i);
      if (!m_state.is_fixed(e) && (prices[e] < dearest || m_rule.temperature > 0) &&
          (tightest[e].second == no_index || detours(e, {tightest[e]}, thread)))
        found.add({std::floor(-classes_per_octave * binary_logarithm(saving_of(e) / unit)), e},
                  thread);
    });
    return found.take_sorted();
  }

  void note_user(Index d)
  {
    for (const Index e : m_state.demands.route(d))
      if (m_candidate[e] != no_index)
        m_users[m_candidate[e]].push_back(d);
  }

  Users users_of(Index edge) const
  {
    Users users;
    for (const Index d : m_users[m_candidate[edge]])
      if (const Route_view route = m_state.demands.route(d);
          std::find(route.begin(), route.end(), edge) != route.end())
        users.push_back({room_of(d), d});
    std::sort(users.begin(), users.end());
    users.erase(std::unique(users.begin(), users.end()), users.end());
    return users;
  }

  /// New routes for these users of an edge, or nothing if they cost too much.
  std::optional<Detours> detours(Index edge, const Users& users, std::size_t thread)
  {
    NT budget = saving_of(edge) * (1 - m_rule.temperature * std::log(m_rule.chance_of(edge)));
    Detours found;
    Detour bypass{no_index, {m_state.graph.edges[edge]}, {}};
    for (const auto& user : users) {
      const Route_view old = m_state.demands.route(user.second);
      found.push_back({user.second, m_state.demands[user.second], {old.begin(), old.end()}});
      Demand& demand = found.back().demand;
      const NT before = m_state.length_at(demand, demand.excess);
      const NT free = (std::max)(before, m_state.length_at(demand, free_excess));
      const NT within_budget = demand.multiplier * (free - before) > budget
                                   ? before + budget / demand.multiplier
                                   : free + (budget - demand.multiplier * (free - before)) /
                                                (demand.multiplier + m_penalty);
      const NT longest =
          (std::min)(within_budget, m_state.length_at(demand, most_excess + m_rule.temperature *
                                                                                excess_per_degree));
      if (!(old.size() > long_route &&
            splice(found.back(), edge, bypass, (std::min)(longest, free) - before, thread)) &&
          !m_router.route_around(demand, found.back().route, longest, edge, thread))
        return std::nullopt;
      const NT after = m_state.length_at(demand, demand.excess);
      budget -= demand.multiplier * (after - before) + m_penalty * std::max<NT>(0, after - free);
    }
    return found;
  }

  /// Sends `detour` round `edge` by the shortest `bypass` between its ends, if it has `room` for
  /// that.
  bool splice(Detour& detour, Index edge, Detour& bypass, const NT& room, std::size_t thread)
  {
    auto& [user, demand, route] = detour;
    if (bypass.route.empty() &&
        !m_router.route_around(bypass.demand, bypass.route, length_of(edge) + room, edge, thread))
      return false;
    const NT added = m_state.length_at(bypass.demand, bypass.demand.excess) - length_of(edge);
    if (added > room || std::count(route.begin(), route.end(), edge) > 1)
      return false;
    demand.excess = m_state.excess_of(demand, m_state.length_at(demand, demand.excess) + added);
    Index at = demand.pair.second;
    auto place = route.begin();
    for (; *place != edge; ++place)
      at = opposite(m_state.graph.edges[*place], at);
    place = route.erase(place);
    if (at == bypass.demand.pair.second)
      route.insert(place, bypass.route.begin(), bypass.route.end());
    else
      route.insert(place, bypass.route.rbegin(), bypass.route.rend());
    return true;
  }

  /// All threads look for detours; one then drops the edges, in a fixed order. Returns those whose
  /// detours an earlier drop has spoilt, which are never all.
  std::vector<Index> try_batch(const std::vector<Index>& edges)
  {
    std::vector<std::optional<Detours>> found(edges.size());
    m_state.execution.for_each(edges.size(), [&](std::size_t i, std::size_t thread) {
      found[i] = detours(edges[i], users_of(edges[i]), thread);
    });
    ++m_batch;
    std::vector<Index> spoilt;
    for (std::size_t i = 0; i < edges.size(); ++i) {
      if (found[i] && is_spoilt(edges[i], *found[i])) {
        spoilt.push_back(edges[i]);
        continue;
      }
      m_users[std::exchange(m_candidate[edges[i]], no_index)] = std::vector<Index>();
      if (found[i])
        drop(edges[i], *found[i]);
    }
    return spoilt;
  }

  bool is_spoilt(Index edge, const Detours& found) const
  {
    return m_changed_in[edge] == m_batch ||
           std::any_of(found.begin(), found.end(), [&](const Detour& detour) {
             return std::any_of(detour.route.begin(), detour.route.end(),
                                [&](Index e) { return m_is_dropped[e]; });
           });
  }

  void drop(Index edge, const Detours& found)
  {
    m_router.remove(edge);
    m_is_dropped[edge] = true;
    for (const auto& [d, demand, route] : found) {
      for (const Index e : m_state.demands.route(d))
        m_changed_in[e] = m_batch;
      for (const Index e : route)
        m_changed_in[e] = m_batch;
      m_state.demands[d] = demand;
      m_state.demands.set_route(d, route);
      note_user(d);
    }
  }

  Spanner_state<P>& m_state;
  Drop_rule m_rule;
  double m_penalty;
  Router<P> m_router;
  std::vector<NT> m_savings;      ///< by edge, with prices: what dropping it gives back
  std::vector<Index> m_candidate; ///< by edge: its number, while it is still to be tried
  std::vector<bool> m_is_dropped;
  std::vector<Index> m_changed_in; ///< by edge: the last batch that changed a route along it
  Index m_batch = 0;
  std::vector<std::vector<Index>> m_users; ///< by candidate: the demands that have used it
};

/// The routes are left as they were, and no longer fit the graph.
template <class P>
void drop_edges(Spanner_state<P>& state, const Drop_rule& rule)
{
  const std::vector<bool> is_dropped = Edge_dropper<P>(state, rule).run();
  for (Index e = 0; e < is_dropped.size(); ++e)
    if (is_dropped[e])
      state.graph.edges[e] = {0, 0}; // a loop, which tidying takes out
  state.tidy_up();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_EDGE_DROPPER_H
