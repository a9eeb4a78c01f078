#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_TURN_TAKER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_TURN_TAKER_H

#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Pair_selector.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Route_lender.h>
#include <CGAL/Steiner_spanners/internal/sweep/routes/Route_finder.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// One thread's part of a sweep: it takes a terminal through its pairs of one level. A selector
/// names them, a finder looks for their routes, and the handler hears the result.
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
    NT input_error;
    std::vector<Coverage<NT>> coverage;
    Shortcuts<P> shortcuts;
  };

  struct Terms
  {
    NT limit;
    NT stretch;
    Index first_rank; ///< coarser terminals than this have no turn in the band
    /// If there has been a screen, these sorted pairs are the only ones that need a look.
    const std::vector<Edge>* doubtful = nullptr;
    /// If so, others may be reading the same part of the network, and changes have to wait.
    bool is_read_only = false;
  };

  /// What a read-only turn has left to be done while no other thread works.
  struct Errands
  {
    std::vector<Edge> lessons;     ///< see `Route_finder`
    Edge pair{no_index, no_index}; ///< the one at which the turn broke off, if it did
    Remedy<NT> remedy{};
  };

  Turn_taker(Shared& shared, std::size_t lane, bool logs_walks)
      : m_shared(shared), m_lane(lane), m_log{logs_walks},
        m_selector(shared.ranking, shared.network.rounding(), shared.input_error),
        m_finder(shared.ranking, shared.network, shared.shortcuts, m_log)
  {
    m_finder.shortcut_log().is_on = logs_walks;
  }

  /// The finder refers to the log.
  Turn_taker(const Turn_taker&) = delete;
  Turn_taker& operator=(const Turn_taker&) = delete;

  Walk_log& log() { return m_log; }
  Route_finder<P>& finder() { return m_finder; }

  /// Returns whether the turn is over. Otherwise it resumes after `run(errands)`.
  bool take_turn(Index u, const Terms& terms, const Guides& guides, Errands& errands)
  {
    Coverage<NT>& coverage = m_shared.coverage[u];
    m_selector.start(u, coverage, terms.stretch);
    m_lender.reset();
    if (terms.doubtful != nullptr)
      m_selector.open_list(*terms.doubtful);
    else
      m_selector.open_ring(squared(terms.limit));
    bool was_idle = true;
    for (auto next = m_selector.next(); next.point != no_index; next = m_selector.next()) {
      was_idle = false;
      if (m_lender.lend(m_selector, root(next.squared_distance), m_shared.coverage, m_log,
                        guides) &&
          m_selector.covers(next.point))
        continue;
      if (!check(u, next.point, terms, errands)) {
        coverage.squared_frontier = next.squared_distance;
        return false;
      }
    }
    coverage.squared_frontier = squared(terms.limit);
    if (finish(u, terms)) {
      coverage.squared_frontier = infinity;
    } else if (was_idle) {
      m_selector.open_ring(infinity);
      coverage.squared_frontier = m_selector.next().squared_distance;
    }
    return true;
  }

  /// A bridge that no longer fits is not built, and its pair comes up again.
  void run(Errands errands)
  {
    if (const auto [u, w] = errands.pair; u != no_index) {
      if (const std::optional<Edge> bridge = errands.remedy.build()) {
        m_shared.coverage[u].witnesses.push_back({errands.remedy.route, w});
        m_finder.note_bridge(errands.pair, *bridge, errands.lessons);
      }
    }
    m_finder.learn(errands.lessons);
  }

private:
  /// Each closes a gap, or halves it.
  static constexpr int most_aims = 16;

  /// Aims at the last open directions of `u`, and returns whether it is done for good.
  bool finish(Index u, const Terms& terms)
  {
    const NT bound = terms.limit * terms.stretch;
    for (int aims = 0; !m_selector.is_done_from(squared(terms.limit)); ++aims) {
      const std::optional<P> gap = m_selector.last_gap(terms.limit);
      if (!gap || aims == most_aims)
        return false;
      const auto witness = m_finder.find_relay(
          u, *gap, bound, haste_for(terms.stretch),
          [&](const Witness<NT>& relay) { return m_selector.is_relay(relay, *gap, bound); });
      if (!witness)
        return false;
      m_selector.add(*witness);
    }
    return true;
  }

  /// Returns whether the pair is dealt with.
  bool check(Index u, Index w, const Terms& terms, Errands& errands)
  {
    const Network<P>& network = m_shared.network;
    const NT bound = network.rounding().multiple_below(
        terms.stretch * (1.0 - 4.0 * m_shared.input_error), network.point(u), network.point(w));
    auto witness =
        m_finder.find({{u, w}, bound, haste_for(terms.stretch), terms.doubtful != nullptr},
                      m_selector.relays_for(w, bound), errands.lessons);
    if (witness) {
      m_shared.handler.on_success(u, w, m_lane);
    } else {
      Remedy<NT> remedy =
          m_shared.handler.on_failure({u, w, bound, m_finder.search(), terms.is_read_only}, m_lane);
      if (remedy.build) {
        errands.pair = {u, w};
        errands.remedy = std::move(remedy);
        return false;
      }
      m_finder.note_bridge({u, w}, remedy.bridge, errands.lessons);
      witness = {remedy.route, w};
    }
    if (!terms.is_read_only)
      m_finder.learn(errands.lessons);
    m_selector.add(*witness);
    return true;
  }

  Shared& m_shared;
  std::size_t m_lane;
  Walk_log m_log;
  Pair_selector<P> m_selector;
  Route_finder<P> m_finder;
  Route_lender<P> m_lender;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_TURN_TAKER_H
