#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LEVEL_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LEVEL_SWEEP_H

#include <CGAL/Steiner_spanners/internal/sweep/Turn_taker.h>
#include <CGAL/Steiner_spanners/internal/sweep/waves.h>

#include <functional>
#include <map>
#include <numeric>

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
      for (auto& [band, points] : level.mapped())
        if (!run_band(level.key(), limit, std::move(points)))
          return;
    }
  }

private:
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
    Pair_handler<P>& handler = m_shared.handler;
    const NT stretch = handler.stretch();
    for (Wave& wave :
         plan_waves(ranking().tree(), std::move(points), limit * stretch * handler.reach)) {
      run_wave(wave, limit, stretch);
      for (const Block& block : wave)
        for (const Index u : block)
          put_to_sleep(u, level);
      if (!handler.end_wave())
        return false;
      const auto size = static_cast<double>(ranking().size());
      m_execution.report(0.7 * std::min(1.0, m_turns / (usual_turns * size)) + 0.3 * m_done / size);
    }
    return true;
  }

  void run_wave(Wave& wave, const NT& limit, const NT& stretch)
  {

    std::vector<std::size_t> long_labels(wave.size());
    m_execution.for_each(wave.size(), [&](std::size_t i, std::size_t lane) {
      std::sort(wave[i].begin(), wave[i].end(),
                [&](Index a, Index b) { return ranking().rank(a) < ranking().rank(b); });
      std::size_t spent = m_long_labels;
      for (const Index u : wave[i])
        m_takers[lane].take_turn(u, limit, stretch, spent);
      long_labels[i] = spent - m_long_labels;
    });
    m_long_labels = std::accumulate(long_labels.begin(), long_labels.end(), m_long_labels);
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
  std::vector<Turn_taker<P>> m_takers;
  std::map<int, std::map<int, Block, std::greater<>>> m_asleep; ///< by level, then by band
  std::size_t m_long_labels = 0;
  double m_turns = 0;
  double m_done = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_LEVEL_SWEEP_H
