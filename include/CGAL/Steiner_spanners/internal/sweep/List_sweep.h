#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LIST_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LIST_SWEEP_H

#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/run/Required.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Checks each pair of a list, short levels first, and hands those that fail to a handler that
/// mends them. In a level, one search from a source serves all its pairs.
template <class P>
class List_sweep
{
public:
  using NT = Number<P>;

  /// Terminal u of `ranking` is vertex u of `network`.
  List_sweep(const Instance<P>& instance, const Ranking<P>& ranking, const Network<P>& network,
             const Pair_list& list, Pair_handler<P>& handler, const Execution& execution)
      : m_ranking(ranking), m_network(network), m_list(list), m_handler(handler),
        m_execution(execution), m_ways(instance), m_total(list.size(ranking.size())),
        m_times_watched(ranking.size())
  {}

  /// Returns the pairs that refinement is to watch, sorted, each with its distance over the
  /// straight one.
  std::vector<std::pair<Edge, double>> run()
  {
    std::vector<std::pair<NT, Edge>> pairs; // the next is last
    for (const Edge& pair : m_list.pairs())
      pairs.emplace_back(straight(pair.first, pair.second), pair);
    std::sort(pairs.rbegin(), pairs.rend());
    std::vector<Source> sources;
    for (const Index u : m_list.sources())
      sources.push_back({u, 0, m_ranking.isolation(u)});
    std::sort(sources.begin(), sources.end(), [&](const Source& a, const Source& b) {
      return m_ranking.rank(a.u) < m_ranking.rank(b.u);
    });

    for (;;) {
      NT least = pairs.empty() ? NT(infinity) : pairs.back().first;
      for (const Source& source : sources)
        least = (std::min)(least, source.next);
      if (!(least < infinity))
        break;
      const NT limit = least * level_ratio;
      for (; !pairs.empty() && pairs.back().first < limit; pairs.pop_back())
        take_pair(pairs.back().second);
      for (Source& source : sources)
        if (source.next < limit)
          take_source(source, limit);
    }
    std::sort(m_watched.begin(), m_watched.end());
    return std::move(m_watched);
  }

private:
  static constexpr double level_ratio = 1.3;
  /// So many pairs of each terminal are watched, however much room they have. Beyond that, a source
  /// adds only a few tight ones in each level, so that memory stays linear.
  static constexpr std::size_t watched_pairs = 128;

  struct Source
  {
    Index u;
    NT frontier; ///< its pairs that are shorter are done
    NT next;     ///< none of the others is shorter than this
  };

  Index point_of(Index u) const { return m_ranking.tree().input_index(u); }
  NT straight(Index u, Index w) const { return length(m_network.point(u), m_network.point(w)); }

  NT bound_for(const NT& distance) const
  {
    return m_network.rounding().bound_below(m_handler.stretch(), distance, m_handler.slack());
  }

  void take_pair(const Edge& pair)
  {
    const auto [u, w] = pair;
    m_ways.start(point_of(u));
    const NT distance = m_ways.distance(point_of(w));
    const NT bound = bound_for(distance);
    while (!m_search.find(m_network, u, w, bound, heuristic_weight_for(m_handler.stretch())))
      m_handler.on_failure({u, w, bound, m_search, false, false, &m_ways}, 0);
    m_watched.emplace_back(pair, as_double(distance / straight(u, w)));
    report();
  }

  void take_source(Source& source, const NT& limit)
  {
    const Index u = source.u;
    // A distance that differs by rounding alone may come out on the other side this time.
    const NT inner = std::exchange(source.frontier, limit) * (1.0 - m_network.rounding().margin(0));
    source.next = infinity;
    m_ways.start(point_of(u));
    std::vector<std::pair<NT, Index>> targets;
    for (Index w = 0; w < m_ranking.size(); ++w) {
      if (m_ranking.rank(w) >= m_ranking.rank(u) && m_list.is_source(w))
        continue;
      if (const NT own = m_ways.distance(point_of(w), limit); own >= limit)
        source.next = (std::min)(source.next, own);
      else if (own >= inner)
        targets.emplace_back(own, w);
    }
    if (targets.empty())
      return;
    std::sort(targets.begin(), targets.end());

    m_handler.take_changes();
    m_search.explore(m_network, u, u, 2.0 * bound_for(limit));
    std::size_t tight_pairs = 0;
    for (const auto& [own, w] : targets) {
      const NT bound = bound_for(own);
      while (route_to(w) > bound) {
        m_handler.on_failure({u, w, bound, m_search, false, true, &m_ways}, 0);
        m_search.update(m_network, m_handler.take_changes());
      }
      const bool is_tight = bound - route_to(w) < (bound - own) * 0.25;
      if (++m_times_watched[w] <= watched_pairs || (is_tight && ++tight_pairs <= watched_pairs / 4))
        m_watched.emplace_back(Edge(w, u), as_double(own / straight(u, w)));
      report();
    }
  }

  NT route_to(Index w) const
  {
    const auto* label = m_search.label(w);
    return label != nullptr ? label->travelled : NT(infinity);
  }

  void report()
  {
    if (++m_done % 16 == 0)
      m_execution.report(static_cast<double>(m_done) / static_cast<double>(m_total));
  }

  const Ranking<P>& m_ranking;
  const Network<P>& m_network;
  const Pair_list& m_list;
  Pair_handler<P>& m_handler;
  const Execution& m_execution;
  Ways<P> m_ways;
  Route_search<P> m_search;
  std::size_t m_total;
  std::size_t m_done = 0;
  std::vector<std::size_t> m_times_watched; ///< by terminal
  std::vector<std::pair<Edge, double>> m_watched;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LIST_SWEEP_H
