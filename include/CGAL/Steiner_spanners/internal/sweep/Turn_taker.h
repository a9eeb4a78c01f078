#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_TURN_TAKER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_TURN_TAKER_H

#include <CGAL/Steiner_spanners/internal/sweep/Pair_checker.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <CGAL/Steiner_spanners/internal/sweep/Route_lender.h>
#include <CGAL/Steiner_spanners/internal/sweep/waves.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// One thread's part of a sweep: it takes blocks of terminals through their pairs of one level.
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

  /// What all turns of a wave have in common.
  struct Terms
  {
    NT limit;
    NT stretch;
    Index first_rank;        ///< coarser terminals than this have no turn in the band
    Index network_size;      ///< before the wave
    std::size_t long_labels; ///< those that long searches have cost before the wave
    /// In a rehearsal nothing shared changes: a turn breaks off at the first pair that may fail.
    bool is_rehearsal;
  };

  struct Outcome
  {
    std::size_t long_labels = 0;
    Block troubled; ///< the terminals that had a pair fail, or broke off their turn
  };

  Turn_taker(Shared& shared, std::size_t lane, const NT& input_error)
      : m_shared(shared), m_lane(lane),
        m_selector(shared.ranking, shared.network.rounding(), input_error),
        m_checker(shared.network, shared.shortcuts, m_selector),
        m_input_factor(1.0 - 4.0 * input_error)
  {}

  /// The checker refers to the selector.
  Turn_taker(const Turn_taker&) = delete;
  Turn_taker& operator=(const Turn_taker&) = delete;

  /// \pre `block` is sorted.
  Outcome take_turns(Block block, const Terms& terms)
  {
    m_terms = &terms;
    m_guides = {terms.first_rank, block.front(), block.back()};
    m_checker.start_block(terms.limit, terms.network_size, terms.long_labels);

    std::sort(block.begin(), block.end(), [&](Index a, Index b) {
      return m_shared.ranking.rank(a) < m_shared.ranking.rank(b);
    });
    Outcome outcome;
    for (const Index u : block)
      if (!take_turn(u))
        outcome.troubled.push_back(u);
    outcome.long_labels = m_checker.long_labels() - terms.long_labels;
    return outcome;
  }

private:
  /// Returns whether all pairs held.
  bool take_turn(Index u)
  {
    Coverage<NT>& coverage = m_shared.coverage[u];
    m_selector.start(u, coverage, m_terms->stretch);
    m_lender.reset();
    m_selector.open_ring(squared(m_terms->limit));
    bool was_idle = true;
    bool all_held = true;
    for (auto next = m_selector.next(); next.point != no_index; next = m_selector.next()) {
      was_idle = false;
      if (m_lender.lend(m_selector, root(next.squared_distance), m_shared.coverage, m_guides) &&
          m_selector.covers(next.point))
        continue;
      all_held = check(u, next.point) && all_held;
      if (!all_held && m_terms->is_rehearsal) {
        coverage.squared_frontier = next.squared_distance;
        return false;
      }
    }
    coverage.squared_frontier = squared(m_terms->limit);
    if (m_selector.is_done_from(coverage.squared_frontier)) {
      coverage.squared_frontier = infinity;
    } else if (was_idle) {
      m_selector.open_ring(infinity);
      coverage.squared_frontier = m_selector.next().squared_distance;
    }
    return all_held;
  }

  /// Returns whether the pair held.
  bool check(Index u, Index w)
  {
    const Network<P>& network = m_shared.network;
    const NT bound = network.rounding().multiple_below(m_terms->stretch * m_input_factor,
                                                       network.point(u), network.point(w));
    if (const auto witness =
            m_terms->is_rehearsal ? m_checker.glance(w, bound) : m_checker.find(w, bound)) {
      m_shared.handler.on_success(u, w, m_lane);
      m_checker.keep(*witness);
      return true;
    }
    if (!m_terms->is_rehearsal) {
      const Remedy<NT> remedy =
          m_shared.handler.on_failure(u, w, bound, m_checker.search(), m_lane);
      m_checker.learn(remedy.bridge);
      m_checker.keep({remedy.route, w});
    }
    return false;
  }

  Shared& m_shared;
  std::size_t m_lane;
  Pair_selector<P> m_selector;
  Pair_checker<P> m_checker;
  NT m_input_factor;
  Route_lender<P> m_lender;

  const Terms* m_terms = nullptr;
  Guides m_guides;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_TURN_TAKER_H
