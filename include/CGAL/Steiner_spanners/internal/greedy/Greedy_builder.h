#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_GREEDY_BUILDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_GREEDY_BUILDER_H

#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/greedy/listed_greedy.h>
#include <CGAL/Steiner_spanners/internal/measure/Pair_decider.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Witness_reuse.h>
#include <CGAL/Steiner_spanners/internal/sweep/routes/Route_finder.h>

#include <algorithm>
#include <queue>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The path-greedy spanner in linear memory.
///
/// Each terminal keeps only its next few pairs that lie outside its shadows. A pair in a shadow
/// leans on a shorter one, so it holds by the time that the plain algorithm would come to it.
template <class P>
class Greedy_builder
{
public:
  using NT = Number<P>;

  Greedy_builder(const Instance<P>& instance, const Required& required, const Execution& execution)
      : m_instance(instance), m_execution(execution),
        m_stretch(instance.rounding.number(1) + required.epsilon),
        m_ranking(instance.points, execution.part(0, 0)),
        m_network(m_ranking.tree().points(), instance.rounding,
                  Pair_decider<P>::reserve_for(instance)),
        m_decider(instance, m_network, m_ranking.tree().input_indices(), required),
        m_selector(m_ranking, instance.rounding, instance.input_error),
        m_shortcuts(m_network, instance.size()), m_finder(m_ranking, m_network, m_shortcuts, m_log),
        m_coverage(instance.size()), m_waiting(instance.size())
  {}

  Plain_graph<P> build()
  {
    const auto is_later = [this](const Pair& a, const Pair& b) { return is_earlier(b, a); };
    std::priority_queue<Pair, std::vector<Pair>, decltype(is_later)> queue(is_later);
    for (Index u = 0; u < m_ranking.size(); ++u) {
      m_selector.start(u, m_coverage[u], m_stretch);
      if (const auto first = pair_after({0, u, no_index}))
        queue.push(*first);
    }
    for (std::size_t taken = 0; !queue.empty(); ++taken) {
      m_execution.report_turn(taken, queue.size(), m_ranking.size());
      const Pair pair = queue.top();
      queue.pop();
      m_selector.start(pair.u, m_coverage[pair.u], m_stretch);
      take(pair);
      if (const auto next = pair_after(pair))
        queue.push(*next);
    }
    confirm_finished(m_ranking, m_coverage);
    return in_input_order(to_plain_graph(m_network, first_numbers(m_ranking.size())),
                          m_ranking.tree());
  }

private:
  /// Fewer would mean more descents of the tree; more would be overtaken by new shadows.
  static constexpr std::size_t batch_size = 8;

  struct Pair
  {
    NT squared_distance;
    Index u;
    Index w;
  };

  bool is_earlier(const Pair& a, const Pair& b) const
  {
    // The test that `is_shorter()` starts with, before the cache misses of looking up the pairs.
    if (m_instance.are_told_apart(a.squared_distance, b.squared_distance))
      return a.squared_distance < b.squared_distance;
    const auto input = [&](const Pair& p) {
      return Edge(m_ranking.tree().input_index(p.u), m_ranking.tree().input_index(p.w));
    };
    return m_instance.is_shorter(input(a), a.squared_distance, input(b), b.squared_distance);
  }

  void take(const Pair& pair)
  {
    const NT distance = root(pair.squared_distance);
    if (distance > m_level_limit) {
      m_level_limit = 2.0 * distance;
      m_shortcuts.start_level(m_level_limit);
    }
    m_reuse.reset();
    if (m_reuse.copy_witnesses(m_selector, distance, m_coverage, m_log) &&
        m_selector.covers(pair.w))
      return;
    const Edge ends(pair.u, pair.w);
    const NT bound = m_decider.generous_bound(ends);
    auto witness = m_finder.find({ends, bound, heuristic_weight_for(m_stretch), false},
                                 m_selector.early_witnesses_for(pair.w, bound), m_missed);
    if (!witness || (witness->point == pair.w && witness->route > m_decider.strict_bound(ends) &&
                     !m_decider.holds(ends))) {
      witness = {m_network.upper_length(m_network.point(pair.u), m_network.point(pair.w)), pair.w};
      m_network.connect(pair.u, pair.w, witness->route);
      m_finder.note_connector(ends, ends, m_missed);
    }
    m_finder.learn(m_missed);
    m_selector.add(*witness);
  }

  /// \pre The selector has started on `last.u`.
  std::optional<Pair> pair_after(const Pair& last)
  {
    std::vector<Pair>& waiting = m_waiting[last.u];
    while (!waiting.empty() && m_selector.covers(waiting.back().w))
      waiting.pop_back();
    if (waiting.empty())
      waiting = batch_after(last);
    if (waiting.empty()) {
      m_coverage[last.u].squared_frontier = infinity;
      return std::nullopt;
    }
    const Pair next = waiting.back();
    waiting.pop_back();
    return next;
  }

  /// The next pairs of a terminal in exact order, the last one first.
  std::vector<Pair> batch_after(const Pair& last)
  {
    const NT doubt = 1.0 + 4.0 * m_selector.margin();
    m_coverage[last.u].squared_frontier = last.squared_distance / doubt;
    m_selector.open_ring(infinity);
    std::vector<Pair> batch;
    // Pairs that all but tie with the last of the batch may come before it in exact order.
    NT horizon = infinity;
    for (auto next = m_selector.next();
         next.point != no_index && next.squared_distance <= horizon * doubt;
         next = m_selector.next()) {
      const Pair pair{next.squared_distance, last.u, next.point};
      if (last.w != no_index && (pair.w == last.w || is_earlier(pair, last)))
        continue;
      batch.push_back(pair);
      if (batch.size() == batch_size)
        horizon = pair.squared_distance;
    }
    std::sort(batch.rbegin(), batch.rend(),
              [this](const Pair& a, const Pair& b) { return is_earlier(a, b); });
    return {batch.end() - static_cast<std::ptrdiff_t>((std::min)(batch.size(), batch_size)),
            batch.end()};
  }

  const Instance<P>& m_instance;
  const Execution& m_execution;
  NT m_stretch;
  Ranking<P> m_ranking;
  Network<P> m_network;
  Pair_decider<P> m_decider;
  Pair_selector<P> m_selector;
  Witness_reuse<P> m_reuse;
  Shortcuts<P> m_shortcuts;
  NT m_level_limit = 0; ///< of the pairs that the shortcuts are meant for
  Walk_log m_log;
  std::vector<Edge> m_missed;
  Route_finder<P> m_finder;
  std::vector<Coverage<NT>> m_coverage;
  std::vector<std::vector<Pair>> m_waiting;
};

template <class P>
Plain_graph<P> build_greedy_spanner(const Instance<P>& instance, const Required& required,
                                    const Execution& execution)
{
  return required.list.has_all() ? Greedy_builder<P>(instance, required, execution).build()
                                 : Listed_greedy<P>(instance, required, execution).build(execution);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_GREEDY_BUILDER_H
