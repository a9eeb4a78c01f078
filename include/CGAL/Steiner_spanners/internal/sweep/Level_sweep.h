#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LEVEL_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LEVEL_SWEEP_H

#include <CGAL/Steiner_spanners/internal/sweep/Turn_taker.h>
#include <CGAL/Steiner_spanners/internal/sweep/waves.h>

#include <algorithm>
#include <deque>
#include <functional>
#include <map>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Checks enough pairs of terminals that all pairs hold if those do: by distance level, short
/// levels first, and within a level coarse before fine. A terminal sleeps through the levels where
/// it has nothing to check.
template <class P>
class Level_sweep
{
public:
  using NT = Number<P>;

  /// Terminal u of `ranking` is vertex u of `network`. A level ends at `level_ratio` times the
  /// distance where it starts. See `Pair_selector` for `input_error`.
  Level_sweep(const Ranking<P>& ranking, const Network<P>& network, Pair_handler<P>& handler,
              const Execution& execution, const NT& input_error = 0, double level_ratio = 2)
      : m_shared{ranking, network, handler, std::vector<Coverage<NT>>(ranking.size()),
                 Shortcuts<P>(network, ranking.size())},
        m_execution(execution), m_level_width(std::log2(level_ratio)),
        m_unit(ranking.least_radius() * unit_offset)
  {
    for (std::size_t lane = 0; lane < execution.lanes(); ++lane)
      m_takers.emplace_back(m_shared, lane, input_error);
  }

  void run()
  {
    for (Index u = 0; u < ranking().size(); ++u)
      if (ranking().rank(u) > 0)
        wake_at(level_of(ranking().radius(u)), u);
    while (!m_asleep.empty()) {
      auto level = m_asleep.extract(m_asleep.begin());
      const NT limit = m_unit * power_of_two<NT>((level.key() + 1) * m_level_width);
      m_shared.shortcuts.start_level(limit);
      m_troubled_share = 1;
      for (auto& [band, points] : level.mapped())
        if (!run_band(level.key(), limit, std::move(points)))
          return;
    }
  }

private:
  using Terms = typename Turn_taker<P>::Terms;

  /// A band is rehearsed if less than this share of the band before had a pair fail.
  static constexpr double rehearsal_pays_below = 0.5;
  /// Levels count from the closest pair, so the unit of length does not matter. The offset keeps
  /// the distances of a lattice off the borders between levels.
  static constexpr double unit_offset = 0.93;
  /// Only for reports of progress: a terminal has about this many turns.
  static constexpr double usual_turns = 5;

  const Ranking<P>& ranking() const { return m_shared.ranking; }
  double octaves(const NT& distance) const { return binary_logarithm(distance / m_unit); }
  int level_of(const NT& distance) const
  {
    return static_cast<int>(octaves(distance) / m_level_width);
  }

  /// A band is the terminals whose radii lie in one octave: what one net adds to the next coarser.
  void wake_at(int level, Index u)
  {
    m_asleep[level][static_cast<int>(octaves(ranking().radius(u)))].push_back(u);
  }

  bool run_band(int level, const NT& limit, Block points)
  {
    std::sort(points.begin(), points.end());
    Terms terms{
        limit, m_shared.handler.stretch(), no_index, 0, 0, m_troubled_share < rehearsal_pays_below};
    for (const Index u : points)
      terms.first_rank = std::min(terms.first_rank, ranking().rank(u));
    const auto size = static_cast<double>(points.size());

    if (terms.is_rehearsal) {
      Block unfinished;
      for (const Wave& wave : plan_rehearsal(ranking().tree(), points))
        if (!run_wave(wave, level, terms, unfinished))
          return false;
      std::sort(unfinished.begin(), unfinished.end());
      points = std::move(unfinished);
      terms.is_rehearsal = false;
    }
    Block troubled;
    for (const Wave& wave :
         plan_waves(ranking().tree(), points, limit * terms.stretch * Pair_handler<P>::reach))
      if (!run_wave(wave, level, terms, troubled))
        return false;
    m_troubled_share = static_cast<double>(troubled.size()) / size;
    return true;
  }

  /// Adds to `troubled`, and returns whether the sweep is to go on.
  bool run_wave(const Wave& wave, int level, Terms terms, Block& troubled)
  {
    terms.long_labels = m_long_labels;
    terms.network_size = m_shared.network.number_of_vertices();
    std::vector<typename Turn_taker<P>::Outcome> outcomes(wave.size());
    m_execution.for_each(wave.size(), [&](std::size_t i, std::size_t lane) {
      outcomes[i] = m_takers[lane].take_turns(wave[i], terms);
    });
    for (const auto& outcome : outcomes) {
      m_long_labels += outcome.long_labels;
      troubled.insert(troubled.end(), outcome.troubled.begin(), outcome.troubled.end());
    }
    const NT squared_limit = squared(terms.limit);
    for (const Block& block : wave)
      for (const Index u : block)
        if (m_shared.coverage[u].squared_frontier >= squared_limit)
          put_to_sleep(u, level);
    if (!m_shared.handler.end_wave())
      return false;
    const auto size = static_cast<double>(ranking().size());
    m_execution.report(0.7 * std::min(1.0, m_turns / (usual_turns * size)) + 0.3 * m_done / size);
    return true;
  }

  void put_to_sleep(Index u, int level)
  {
    ++m_turns;
    const NT& frontier = m_shared.coverage[u].squared_frontier;
    if (frontier < infinity)
      wake_at(std::max(level + 1, level_of(root(frontier))), u);
    else
      ++m_done;
  }

  typename Turn_taker<P>::Shared m_shared;
  const Execution& m_execution;
  double m_level_width;
  NT m_unit;
  std::deque<Turn_taker<P>> m_takers;
  std::map<int, std::map<int, Block, std::greater<>>> m_asleep; ///< by level, then by band
  std::size_t m_long_labels = 0;
  double m_troubled_share = 1;
  double m_turns = 0;
  double m_done = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LEVEL_SWEEP_H
