#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_TURN_TAKER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_TURN_TAKER_H

#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <CGAL/Steiner_spanners/internal/sweep/Route_lender.h>
#include <CGAL/Steiner_spanners/internal/sweep/Shortcuts.h>
#include <CGAL/Steiner_spanners/internal/sweep/harvest_witnesses.h>

namespace CGAL::Steiner_spanners::internal {

/// One thread's part of a sweep: it takes a terminal through its pairs of one level.
template <class P>
class alignas(128) Turn_taker
{
public:
  using NT = Number<P>;

  /// What all threads of a sweep work on.
  struct Shared
  {
    const Ranking<P>& ranking;
    const Network<P>& network;
    Pair_handler<P>& handler;
    std::vector<Coverage<NT>> coverage;
    Shortcuts<P> shortcuts;
  };

  Turn_taker(Shared& shared, std::size_t lane, const NT& input_error)
      : m_shared(shared), m_lane(lane),
        m_selector(shared.ranking, shared.network.rounding(), input_error),
        m_input_factor(1.0 - 4.0 * input_error)
  {}

  /// `long_labels` counts the labels that long searches have cost so far.
  void take_turn(Index u, const NT& limit, const NT& stretch, std::size_t& long_labels)
  {
    Coverage<NT>& coverage = m_shared.coverage[u];
    m_selector.start(u, coverage, stretch);
    m_lender.reset();
    m_selector.open_ring(squared(limit));
    bool was_idle = true;
    for (auto next = m_selector.next(); next.point != no_index; next = m_selector.next()) {
      was_idle = false;
      if (!m_lender.lend(m_selector, root(next.squared_distance), m_shared.coverage) ||
          !m_selector.covers(next.point))
        check(u, next.point, stretch, long_labels);
    }

    coverage.squared_frontier = squared(limit);
    if (m_selector.is_done_from(coverage.squared_frontier)) {
      coverage.squared_frontier = infinity;
    } else if (was_idle) {
      m_selector.open_ring(infinity);
      coverage.squared_frontier = m_selector.next().squared_distance;
    }
  }

private:
  /// A search is long if it has more labels than this: ten times the mean on uniform points.
  static constexpr std::size_t long_search = 256;
  /// The labels for each terminal that it takes to work out a level's shortcuts, roughly.
  static constexpr std::size_t shortcuts_pay_from = 8;

  void check(Index u, Index w, const NT& stretch, std::size_t& long_labels)
  {
    const Network<P>& network = m_shared.network;
    const NT bound = network.rounding().multiple_below(stretch * m_input_factor, network.point(u),
                                                       network.point(w));
    const double haste = haste_for(stretch);
    // Shortcuts cost a few passes over the network, so they wait until searches have cost as much.
    const bool use_shortcuts = long_labels > shortcuts_pay_from * m_shared.ranking.size();

    auto route = use_shortcuts ? m_shared.shortcuts.find(u, w, bound, haste, m_shortcut_searches)
                               : std::nullopt;
    const bool searches_in_full = !route;
    if (searches_in_full) {
      // Where shortcuts found nothing, haste would most likely only flood the ellipse twice.
      route = m_search.find(network, u, w, bound, use_shortcuts ? 1 : haste);
      if (m_search.labels().size() > long_search) {
        long_labels += m_search.labels().size();
        if (route && use_shortcuts)
          m_search.trace(
              w, [&](Index v, Index) { m_shared.shortcuts.learn(v, u, m_shortcut_searches); });
      }
    }
    if (route)
      m_shared.handler.on_success(u, w, m_lane);
    const Remedy<NT> remedy =
        route ? Remedy<NT>{*route} : m_shared.handler.on_failure(u, w, bound, m_search, m_lane);
    if (use_shortcuts)
      for (const Index end : {remedy.bridge.first, remedy.bridge.second})
        m_shared.shortcuts.learn(end, u, m_shortcut_searches);
    m_selector.add({remedy.route, w});
    if (searches_in_full)
      harvest_witnesses(m_search, m_selector);
  }

  Shared& m_shared;
  std::size_t m_lane;
  Pair_selector<P> m_selector;
  NT m_input_factor;
  Route_lender<P> m_lender;
  Route_search<P> m_search;
  typename Shortcuts<P>::Searches m_shortcut_searches;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_TURN_TAKER_H
