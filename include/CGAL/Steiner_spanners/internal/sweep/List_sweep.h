#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LIST_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LIST_SWEEP_H

#include <CGAL/Steiner_spanners/internal/geodesic/Distance_table.h>
#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Checks each pair of a list, and hands those that fail to a handler that mends them.
///
/// The pairs are taken level by level, where a *level* holds those of about one distance, and short
/// levels come first. In a level, one search from the centre of a star serves all its pairs.
template <class P>
class List_sweep
{
public:
  using NT = Number<P>;
  /// A pair of terminals with its distance.
  using Measured_pair = std::pair<Edge, NT>;

  /// Terminal u of `table` is vertex u of `network`. There are `pairs` pairs among `terminals`.
  List_sweep(const Instance<P>& instance, const Distance_table<P>& table, Index terminals,
             std::size_t pairs, const Network<P>& network, Pair_handler<P>& handler,
             const Execution& execution)
      : m_table(table), m_network(network), m_handler(handler), m_execution(execution),
        m_is_table_exact(!instance.ground.has_obstacles()), m_geodesics(instance),
        m_searches(execution.threads()), m_total(pairs), m_times_watched(terminals)
  {}

  /// Returns the pairs that refinement is to watch, sorted.
  std::vector<Measured_pair> run()
  {
    std::vector<std::pair<NT, Edge>> lone_pairs; // the next is last
    std::vector<Star> stars;
    for (const Index u : m_table.stars().centres()) {
      const bool is_shared = m_table.stars().shares_search(u);
      if (is_shared)
        stars.push_back({u});
      m_table.for_each_partner(u, [&](Index w, const NT& distance) {
        if (is_shared)
          stars.back().next = (std::min)(stars.back().next, distance);
        else
          lone_pairs.emplace_back(distance, ordered(u, w));
      });
    }
    std::sort(lone_pairs.rbegin(), lone_pairs.rend());

    for (;;) {
      NT least = lone_pairs.empty() ? NT(infinity) : lone_pairs.back().first;
      for (const Star& star : stars)
        least = (std::min)(least, star.next);
      if (!(least < infinity))
        break;
      const NT limit = least * level_ratio;
      for (; !lone_pairs.empty() && lone_pairs.back().first < limit; lone_pairs.pop_back())
        take_lone_pair(lone_pairs.back().second, lone_pairs.back().first);
      take_level(stars, limit);
    }
    std::sort(m_watched.begin(), m_watched.end());
    return std::move(m_watched);
  }

private:
  static constexpr double level_ratio = 1.3;
  /// A search goes this many times as far as the longest bound, so that its own rounding hides no
  /// route.
  static constexpr double level_margin = 1 + 0x1p-30;
  /// So many pairs of each terminal are watched, however much room they have. Beyond that, a star
  /// adds only a few tight ones in each level, so that memory stays linear.
  static constexpr std::size_t watched_pairs = 128;
  /// So many stars are searched at once. It is fixed, so that the threads do not change the result.
  static constexpr std::size_t batch_size = 32;

  struct Target
  {
    NT distance;
    Index w;
    NT route = infinity;

    bool operator<(const Target& other) const
    {
      return std::tie(distance, w) < std::tie(other.distance, other.w);
    }
  };

  struct Star
  {
    Index u;
    NT frontier = 0;               ///< its pairs that are shorter are done
    NT next = infinity;            ///< the distance of the shortest of the others
    std::vector<Target> targets{}; ///< those of the level, while its batch is at work
  };

  struct alignas(128) Per_thread
  {
    Route_search<P> search;
  };

  NT bound_for(const NT& distance) const
  {
    return m_network.rounding().bound_below(m_handler.stretch(), distance, m_handler.slack());
  }

  /// The longest route that may hold for a pair with this distance in the table.
  NT generous_bound_for(const NT& distance) const
  {
    return m_is_table_exact ? bound_for(distance)
                            : NT(bound_for(distance) * Distance_table<P>::doubt);
  }

  /// Where the table's rounding leaves it open, the distance is found again.
  bool holds(Index u, const Target& target)
  {
    if (target.route <= bound_for(target.distance))
      return true;
    if (target.route > generous_bound_for(target.distance))
      return false;
    m_geodesics.start(m_table.point_of(u), m_table.point_of(target.w));
    return target.route <= bound_for(m_geodesics.distance(m_table.point_of(target.w)));
  }

  void take_lone_pair(const Edge& pair, const NT& distance)
  {
    const auto [u, w] = pair;
    Route_search<P>& search = m_searches.front().search;
    const NT bound = bound_for(distance);
    while (!search.find(m_network, u, w, bound, heuristic_weight_for(m_handler.stretch()))) {
      if (!m_is_table_exact &&
          holds(u,
                {distance, w,
                 search.explore(m_network, u, w, generous_bound_for(distance)).value_or(infinity)}))
        break;
      m_handler.on_failure({u, w, bound, search, false}, 0);
    }
    m_watched.emplace_back(pair, distance);
    report();
  }

  /// All threads search from the stars of a batch, and one then mends those that have a failing
  /// pair. What has a route keeps it, so the others need no second look.
  void take_level(std::vector<Star>& stars, const NT& limit)
  {
    std::vector<Star*> due;
    for (Star& star : stars)
      if (star.next < limit)
        due.push_back(&star);
    for (std::size_t first = 0; first < due.size(); first += batch_size) {
      const std::size_t count = (std::min)(batch_size, due.size() - first);
      m_execution.for_each(count, [&](std::size_t i, std::size_t thread) {
        look_out(*due[first + i], limit, m_searches[thread].search);
      });
      for (std::size_t i = 0; i < count; ++i)
        mend(due[first + i]->u, std::exchange(due[first + i]->targets, {}), count == 1);
    }
  }

  /// Finds the star's targets in the level, with their routes.
  void look_out(Star& star, const NT& limit, Route_search<P>& search) const
  {
    // A distance that differs by rounding alone may come out on the other side this time.
    const NT inner = std::exchange(star.frontier, limit) * (1.0 - m_network.rounding().margin(0));
    star.next = infinity;
    m_table.for_each_partner(star.u, [&](Index w, const NT& distance) {
      if (distance >= limit)
        star.next = (std::min)(star.next, distance);
      else if (distance >= inner)
        star.targets.push_back({distance, w});
    });
    std::sort(star.targets.begin(), star.targets.end());
    explore(star.u, star.targets, search);
    for (Target& target : star.targets)
      target.route = route_to(target.w, search);
  }

  void explore(Index u, const std::vector<Target>& targets, Route_search<P>& search) const
  {
    if (!targets.empty())
      search.explore(m_network, u, u,
                     2.0 * generous_bound_for(targets.back().distance) * level_margin);
  }

  /// With `is_search_current`, the first thread's search is that of `u`, on the network as it is.
  void mend(Index u, std::vector<Target> targets, bool is_search_current)
  {
    Route_search<P>& search = m_searches.front().search;
    m_handler.take_changes();
    std::size_t tight_pairs = 0;
    for (Target& target : targets) {
      const auto& [distance, w, route] = target;
      const NT bound = bound_for(distance);
      if (!is_search_current && route > bound) {
        explore(u, targets, search);
        is_search_current = true;
      }
      while (is_search_current) {
        target.route = route_to(w, search);
        if (holds(u, target))
          break;
        m_handler.on_failure({u, w, bound, search, false, true}, 0);
        search.update(m_network, m_handler.take_changes());
      }
      const bool is_tight = bound - route < (bound - distance) * 0.25;
      if (++m_times_watched[w] <= watched_pairs || (is_tight && ++tight_pairs <= watched_pairs / 4))
        m_watched.emplace_back(Edge(w, u), distance);
      report();
    }
  }

  static NT route_to(Index w, const Route_search<P>& search)
  {
    const auto* label = search.label(w);
    return label != nullptr ? label->travelled : NT(infinity);
  }

  void report()
  {
    if (++m_done % 16 == 0)
      m_execution.report(static_cast<double>(m_done) / static_cast<double>(m_total));
  }

  const Distance_table<P>& m_table;
  const Network<P>& m_network;
  Pair_handler<P>& m_handler;
  const Execution& m_execution;
  bool m_is_table_exact;
  Geodesic_search<P> m_geodesics;
  std::vector<Per_thread> m_searches;
  std::size_t m_total;
  std::size_t m_done = 0;
  std::vector<std::size_t> m_times_watched; ///< by terminal
  std::vector<Measured_pair> m_watched;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LIST_SWEEP_H
