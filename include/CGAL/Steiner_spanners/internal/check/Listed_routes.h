#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CHECK_LISTED_ROUTES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CHECK_LISTED_ROUTES_H

#include <CGAL/Steiner_spanners/internal/check/Pair_check.h>
#include <CGAL/Steiner_spanners/internal/geodesic/Geodesic_search.h>
#include <CGAL/Steiner_spanners/internal/graph/Dijkstra_search.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>
#include <CGAL/Steiner_spanners/internal/run/Stars.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What the checker knows of one required pair.
template <class NT>
struct Pair_lengths
{
  Edge pair;
  NT distance;         ///< rounded down
  NT longest_distance; ///< the same, rounded up
  NT route;            ///< an upper bound on its shortest route, or infinity
};

/// The shortest route of each pair of a list, by one plain search from the centre of each star.
template <class P>
class Listed_routes
{
public:
  using NT = Number<P>;

  Listed_routes(const Instance<P>& instance, const Drawn_graph& graph, const Pair_list& list)
      : m_instance(instance), m_graph(graph), m_stars(list, first_numbers(graph.terminals)),
        m_routes(instance, graph, {})
  {}

  const Proven_routes<P>& routes() const { return m_routes; }

  /// Calls `visit(lengths, thread)` for each pair. Every so often it calls `go_on()` on the
  /// caller's thread, and stops unless that is true.
  template <class Visit, class Go_on>
  void for_each(const Execution& execution, const Visit& visit, const Go_on& go_on) const
  {
    const Execution threads = m_instance.ground.allowed(execution);
    std::vector<Per_thread> searches(threads.threads(), {Geodesic_search<P>(m_instance),
                                                         Dijkstra_search<NT>(m_routes.capacity())});
    const std::vector<Index>& centres = m_stars.centres();
    const std::size_t batch = 8 * threads.threads();
    for (std::size_t first = 0; first < centres.size(); first += batch) {
      threads.report(static_cast<double>(first) / static_cast<double>(centres.size()));
      threads.for_each(
          (std::min)(batch, centres.size() - first), [&](std::size_t i, std::size_t thread) {
            const Index u = centres[first + i];
            Per_thread& own = searches[thread];
            own.routes.clear();
            own.routes.offer(u, 0, no_index);
            m_stars.for_each_partner(u, [&](Index w) {
              own.geodesics.start(m_graph.point[u],
                                  m_stars.shares_search(u) ? no_index : m_graph.point[w]);
              const NT distance = own.geodesics.distance(m_graph.point[w]);
              visit(
                  Pair_lengths<NT>{
                      {u, w}, distance, own.geodesics.at_most(distance), route_to(w, own.routes)},
                  thread);
            });
          });
      if (!go_on())
        return;
    }
  }

private:
  struct alignas(128) Per_thread
  {
    Geodesic_search<P> geodesics;
    Dijkstra_search<NT> routes;
  };

  NT route_to(Index w, Dijkstra_search<NT>& search) const
  {
    const auto expand = [&](Index v, const NT& travelled) {
      for (const auto& [upper, next] : m_routes.arcs(v))
        search.offer(next, m_instance.rounding.sum_above(travelled, upper), v);
    };
    return search.run_to(w, expand) ? search.length_to(w) : NT(infinity);
  }

  const Instance<P>& m_instance;
  const Drawn_graph& m_graph;
  Stars m_stars;
  Proven_routes<P> m_routes;
};

/// Returns a required pair that fails, and nothing only if all hold. Terminals may share a place.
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
      [&](const Pair_lengths<Number<P>>& lengths, std::size_t thread) {
        if (!check.accepts(lengths.distance, lengths.route))
          open.add(lengths.pair, thread);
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
