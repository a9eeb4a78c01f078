#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CHECK_LISTED_ROUTES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CHECK_LISTED_ROUTES_H

#include <CGAL/Steiner_spanners/internal/check/Pair_check.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <queue>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The shortest route of each pair of a list, by one plain search from each source, and from one
/// end of the other pairs.
template <class P>
class Listed_routes
{
public:
  using NT = Number<P>;

  Listed_routes(const Instance<P>& instance, const Drawn_graph& graph, const Pair_list& list)
      : m_instance(instance), m_graph(graph), m_list(list.spelt_out(graph.terminals)),
        m_routes(instance, graph, {}), m_starts(m_list.sources())
  {
    for (const auto& [u, w] : m_list.pairs())
      if (m_starts.empty() || m_starts.back() != u)
        m_starts.push_back(u);
  }

  const Proven_routes<P>& routes() const { return m_routes; }

  /// Calls `visit(pair, distance, route, thread)` for each pair, with an upper bound on its route,
  /// or infinity. Every so often it calls `go_on()` on the caller's thread, and stops unless that
  /// is true.
  template <class Visit, class Go_on>
  void for_each(const Execution& execution, const Visit& visit, const Go_on& go_on) const
  {
    std::vector<Search> searches(execution.threads(), Search{Ways<P>(m_instance)});
    const std::size_t batch = 8 * execution.threads();
    for (std::size_t first = 0; first < m_starts.size(); first += batch) {
      execution.report(static_cast<double>(first) / static_cast<double>(m_starts.size()));
      execution.for_each((std::min)(batch, m_starts.size() - first),
                         [&](std::size_t i, std::size_t thread) {
                           const Index u = m_starts[first + i];
                           start(searches[thread], u);
                           for (const Index w : partners_of(u))
                             visit(Edge(u, w), searches[thread].ways.distance(m_graph.point[w]),
                                   route_to(w, searches[thread]), thread);
                         });
      if (!go_on())
        return;
    }
  }

private:
  /// Dijkstra's search, which goes on only as far as it is asked.
  struct alignas(128) Search
  {
    using Entry = std::pair<NT, Index>;
    Ways<P> ways;
    std::vector<NT> route{};
    std::vector<Index> reached{};
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue{};
  };

  std::vector<Index> partners_of(Index u) const
  {
    std::vector<Index> partners;
    for (Index w = m_list.is_source(u) ? 0 : m_graph.terminals; w < m_graph.terminals; ++w)
      if (m_list.answers_for(u, w))
        partners.push_back(w);
    const std::vector<Edge>& pairs = m_list.pairs();
    for (auto pair = std::lower_bound(pairs.begin(), pairs.end(), Edge(u, 0));
         pair != pairs.end() && pair->first == u; ++pair)
      partners.push_back(pair->second);
    return partners;
  }

  void start(Search& search, Index u) const
  {
    search.route.resize(m_routes.capacity(), infinity);
    for (const Index v : std::exchange(search.reached, {u}))
      search.route[v] = infinity;
    search.ways.start(m_graph.point[u]);
    search.queue = {};
    search.queue.emplace(search.route[u] = 0, u);
  }

  const NT& route_to(Index w, Search& search) const
  {
    while (!search.queue.empty() && search.queue.top().first < search.route[w]) {
      const auto [before, v] = search.queue.top();
      search.queue.pop();
      if (before > search.route[v])
        continue;
      for (const auto& [upper, next] : m_routes.arcs(v)) {
        if (const NT after = m_instance.rounding.sum_above(before, upper);
            after < search.route[next]) {
          search.reached.push_back(next);
          search.queue.emplace(search.route[next] = after, next);
        }
      }
    }
    return search.route[w];
  }

  const Instance<P>& m_instance;
  const Drawn_graph& m_graph;
  Pair_list m_list;
  Proven_routes<P> m_routes;
  std::vector<Index> m_starts;
};

/// Nothing, only if every required pair holds. Terminals may share a place.
template <class P>
std::optional<Edge> find_failing_listed_pair(const Instance<P>& instance, const Drawn_graph& graph,
                                             const Required& required, const Execution& execution)
{
  const Listed_routes<P> listed(instance, graph, required.list);
  const Pair_check<P> check(instance, graph, listed.routes(), required);
  Lists_by_thread<Edge> open(execution.threads());
  std::optional<Edge> failing;
  listed.for_each(
      execution,
      [&](const Edge& pair, const Number<P>& distance, const Number<P>& route, std::size_t thread) {
        if (!check.accepts(distance, route))
          open.add(pair, thread);
      },
      [&] {
        for (const Edge& pair : open.take_sorted())
          if (!failing && !check.holds_exactly(pair))
            failing = ordered(pair.first, pair.second);
        return !failing;
      });
  return failing;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CHECK_LISTED_ROUTES_H
