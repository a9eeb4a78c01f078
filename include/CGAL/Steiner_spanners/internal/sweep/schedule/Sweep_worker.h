#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_SWEEP_WORKER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_SWEEP_WORKER_H

#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Pair_selector.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Witness_reuse.h>
#include <CGAL/Steiner_spanners/internal/sweep/routes/Route_finder.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// One thread's part of a sweep: it takes a terminal through its pairs of one level. A selector
/// names them, a finder looks for their routes, and the handler hears the result.
template <class P>
class alignas(128) Sweep_worker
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
    std::optional<Lists_by_thread<Edge>> checked_pairs{};
  };

  struct Band_settings
  {
    NT limit;
    NT stretch;
    NT slack;
    Index first_rank; ///< coarser terminals than this have no turn in the band
    /// If there has been a screen, these sorted pairs are the only ones that need a look.
    const std::vector<Edge>* doubtful = nullptr;
    /// If so, others may be reading the same part of the network, and changes have to wait.
    bool is_read_only = false;
  };

  /// What a read-only turn has left to be done while no other thread works.
  struct Deferred_work
  {
    std::vector<Edge> missed;      ///< see `Route_finder`
    Edge pair{no_index, no_index}; ///< the one at which the turn broke off, if it did
    Outcome<NT> outcome{};
  };

  Sweep_worker(Shared& shared, std::size_t thread, bool logs_walks)
      : m_shared(shared), m_thread(thread), m_log{logs_walks},
        m_selector(shared.ranking, shared.network.rounding(), shared.input_error),
        m_finder(shared.ranking, shared.network, shared.shortcuts, m_log)
  {
    m_finder.shortcut_log().is_on = logs_walks;
  }

  /// The finder refers to the log.
  Sweep_worker(const Sweep_worker&) = delete;
  Sweep_worker& operator=(const Sweep_worker&) = delete;

  Walk_log& log() { return m_log; }
  Route_finder<P>& finder() { return m_finder; }

  /// Returns whether the turn is over. Otherwise it resumes after `run(deferred)`.
  bool take_turn(Index u, const Band_settings& settings, const Stable_terminals& stable,
                 Deferred_work& deferred)
  {
    Coverage<NT>& coverage = m_shared.coverage[u];
    m_selector.start(u, coverage, settings.stretch);
    m_reuse.reset();
    if (settings.doubtful != nullptr)
      m_selector.open_list(*settings.doubtful);
    else
      m_selector.open_ring(squared(settings.limit));
    bool was_idle = true;
    for (auto next = m_selector.next(); next.point != no_index; next = m_selector.next()) {
      was_idle = false;
      if (m_reuse.copy_witnesses(m_selector, root(next.squared_distance), m_shared.coverage, m_log,
                                 stable) &&
          m_selector.covers(next.point))
        continue;
      if (!check(u, next.point, settings, deferred)) {
        coverage.squared_frontier = next.squared_distance;
        return false;
      }
    }
    coverage.squared_frontier = squared(settings.limit);
    if (close_last_gaps(u, settings)) {
      coverage.squared_frontier = infinity;
    } else if (was_idle) {
      m_selector.open_ring(infinity);
      coverage.squared_frontier = m_selector.next().squared_distance;
    }
    return true;
  }

  /// A connector that no longer fits is not built, and its pair comes up again.
  void run(Deferred_work deferred)
  {
    if (const auto [u, w] = deferred.pair; u != no_index) {
      if (const std::optional<Edge> connector = deferred.outcome.build()) {
        m_shared.coverage[u].witnesses.push_back({deferred.outcome.route, w});
        m_finder.note_connector(deferred.pair, *connector, deferred.missed);
      }
    }
    m_finder.learn(deferred.missed);
  }

private:
  /// Searches along the last open directions of `u`, and returns whether it is done for good.
  bool close_last_gaps(Index u, const Band_settings& settings)
  {
    constexpr int most_probes = 16; // each closes a gap, or halves it
    const NT bound = settings.limit * settings.stretch;
    for (int probes = 0; !m_selector.is_done_from(squared(settings.limit)); ++probes) {
      const std::optional<P> gap = m_selector.last_gap(settings.limit);
      if (!gap || probes == most_probes)
        return false;
      const auto witness = m_finder.probe(
          u, *gap, bound, heuristic_weight_for(settings.stretch),
          [&](const Witness<NT>& early) { return m_selector.would_cover(early, *gap, bound); });
      if (!witness)
        return false;
      m_selector.add(*witness);
    }
    return true;
  }

  /// Returns whether the pair is dealt with.
  bool check(Index u, Index w, const Band_settings& settings, Deferred_work& deferred)
  {
    const Network<P>& network = m_shared.network;
    const NT bound =
        network.rounding().bound_below(settings.stretch * (1.0 - 4.0 * m_shared.input_error),
                                       length(network.point(u), network.point(w)), settings.slack);
    auto witness = m_finder.find(
        {{u, w}, bound, heuristic_weight_for(settings.stretch), settings.doubtful != nullptr},
        m_selector.early_witnesses_for(w, bound), deferred.missed);
    if (m_shared.checked_pairs)
      m_shared.checked_pairs->add({u, w}, m_thread);
    if (!witness) {
      Outcome<NT> outcome = m_shared.handler.on_failure(
          {u, w, bound, m_finder.search(), settings.is_read_only}, m_thread);
      if (outcome.build) {
        deferred.pair = {u, w};
        deferred.outcome = std::move(outcome);
        return false;
      }
      m_finder.note_connector({u, w}, outcome.connector, deferred.missed);
      witness = {outcome.route, w};
    }
    if (!settings.is_read_only)
      m_finder.learn(deferred.missed);
    m_selector.add(*witness);
    return true;
  }

  Shared& m_shared;
  std::size_t m_thread;
  Walk_log m_log;
  Pair_selector<P> m_selector;
  Route_finder<P> m_finder;
  Witness_reuse<P> m_reuse;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_SWEEP_WORKER_H
