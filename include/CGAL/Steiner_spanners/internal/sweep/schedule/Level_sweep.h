#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_LEVEL_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_LEVEL_SWEEP_H

#include <CGAL/Steiner_spanners/internal/sweep/pairs/Band_screen.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Band_scheduler.h>

#include <algorithm>
#include <functional>
#include <map>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

template <class NT>
struct Sweep_options
{
  /// A level ends at this many times the distance where it starts.
  double level_ratio = 2;
  /// See `Pair_selector`.
  NT input_error = 0;
  /// Gets the route to each witness, for a `Certificate`.
  std::vector<Index>* walks = nullptr;
  /// If not, a terminal that would need a screen is left to the checker, which has its own.
  bool screens = true;
  /// Gets the pairs that were checked, sorted. Screens then also name the pairs that come close to
  /// their bound: without those, a round of refinement gains a third as much.
  std::vector<Edge>* checked_pairs = nullptr;
};

/// Checks enough pairs of terminals that all pairs hold if those do: by distance level, short
/// levels first, and within a level coarse before fine. A terminal skips the levels where
/// it has nothing to check.
template <class P>
class Level_sweep
{
public:
  using NT = Number<P>;

  /// Terminal u of `ranking` is vertex u of `network`.
  Level_sweep(const Ranking<P>& ranking, const Network<P>& network, Pair_handler<P>& handler,
              const Execution& execution, const Sweep_options<NT>& options = {})
      : m_shared{ranking,
                 network,
                 handler,
                 options.input_error,
                 std::vector<Coverage<NT>>(ranking.size()),
                 Shortcuts<P>(network, ranking.size())},
        m_execution(execution), m_options(options), m_level_width(std::log2(options.level_ratio)),
        m_unit(ranking.least_radius() * unit_offset), m_screen(ranking, network, execution),
        m_scheduler(m_shared, execution, options.walks,
                    [this](const Block& finished) { return end_step(finished); })
  {
    if (options.checked_pairs != nullptr)
      m_shared.checked_pairs.emplace(execution.threads());
  }

  /// Unless the handler stops it, it returns only once every terminal has finished.
  void run()
  {
    for (Index u = 0; u < ranking().size(); ++u)
      if (ranking().rank(u) > 0)
        schedule_at(level_of(ranking().radius(u)), u);
    while (!m_pending.empty()) {
      auto level = m_pending.extract(m_pending.begin());
      if (!run_level(level.key(), std::move(level.mapped())))
        return;
    }
    confirm_finished(ranking(), m_shared.coverage);
    if (m_shared.checked_pairs)
      *m_options.checked_pairs = m_shared.checked_pairs->take_sorted();
  }

  bool has_screened() const { return m_has_screened; }

private:
  using Band_settings = typename Sweep_worker<P>::Band_settings;
  /// A band is the terminals whose radii lie in one octave: what one net adds to the next coarser.
  using Bands = std::map<int, Block, std::greater<>>;

  /// Where waves hold fewer blocks than this on average, the band goes in steps.
  static constexpr std::size_t least_wave = 2;
  /// Where the pairs of a level are at most this many radii long, a band of this size takes in all
  /// finer ones, if they are not too many. A network that outgrows the cache is then read once and
  /// not four times: 13% faster, and 0.15% heavier.
  static constexpr double short_pairs = 32;
  static constexpr std::size_t large_band = 4000;
  static constexpr std::size_t most_growth = 20;
  /// The terminals of the finest bands lie too far apart to share a screen, so those merge too.
  static constexpr std::size_t most_screened_growth = 3;
  /// With 0.25, a round on a surface takes a fifth longer, and ends up to 1% lighter.
  static constexpr double watched_radii = 0.22;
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

  void schedule_at(int level, Index u)
  {
    m_pending[level][static_cast<int>(octaves(ranking().radius(u)))].push_back(u);
  }

  /// These return whether the sweep is to go on.
  bool run_level(int level, Bands bands)
  {
    m_level = level;
    m_limit = m_unit * power_of_two<NT>((level + 1) * m_level_width);
    m_shared.shortcuts.start_level(m_limit);
    double labels_per_turn = 0;
    bool screens = false;
    while (!bands.empty()) {
      const Block& first = bands.begin()->second;
      const Index sample = first[0];
      screens =
          screens || (first.size() >= Screen<P>::width &&
                      m_screen.pays(labels_per_turn, sample, m_limit, m_shared.handler.slack()));
      // With slack, a band's searches must be able to tell that the next needs a screen.
      const bool is_large = m_shared.handler.slack() == 0 && first.size() >= large_band &&
                            m_limit < ranking().radius(sample) * short_pairs;
      const Block points = take_band(bands, screens    ? most_screened_growth
                                            : is_large ? most_growth
                                                       : 1);
      const std::size_t labels_before = m_scheduler.cost().avoidable;
      if (!(screens ? screen_band(points) : run_band(points)))
        return false;
      labels_per_turn = static_cast<double>(m_scheduler.cost().avoidable - labels_before) /
                        static_cast<double>(points.size());
    }
    return true;
  }

  /// The coarsest band, sorted. If that makes it at most `growth` times as large, all others join
  /// it.
  static Block take_band(Bands& bands, std::size_t growth)
  {
    Block points = std::move(bands.extract(bands.begin()).mapped());
    std::size_t all = points.size();
    for (const auto& [band, finer] : bands)
      all += finer.size();
    if (all / growth < points.size())
      for (const auto& [band, finer] : std::exchange(bands, {}))
        points.insert(points.end(), finer.begin(), finer.end());
    std::sort(points.begin(), points.end());
    return points;
  }

  Band_settings settings_for(const Block& points) const
  {
    Band_settings settings{m_limit, m_shared.handler.stretch(), m_shared.handler.slack(), no_index};
    for (const Index u : points)
      settings.first_rank = (std::min)(settings.first_rank, ranking().rank(u));
    return settings;
  }

  bool run_band(const Block& points)
  {
    const Band_settings settings = settings_for(points);
    if (!m_shared.handler.is_local())
      return m_scheduler.run_steps(parts_for_steps(points), settings);
    std::vector<Wave> waves =
        plan_waves(ranking().tree(), points,
                   (m_limit * settings.stretch + settings.slack) * Pair_handler<P>::reach);
    std::size_t blocks = 0;
    for (const Wave& wave : waves)
      blocks += wave.size();
    return blocks >= least_wave * waves.size()
               ? m_scheduler.run_waves(std::move(waves), settings)
               : m_scheduler.run_steps(parts_for_steps(points), settings);
  }

  bool screen_band(const Block& points)
  {
    m_has_screened = true;
    if (!m_options.screens)
      return pass(points, infinity);
    Band_settings settings = settings_for(points);
    const NT margin = m_shared.checked_pairs ? watched_margin(points) : NT(0);
    for (const std::vector<Block>& batch : m_screen.plan(points)) {
      settings.stretch = m_shared.handler.stretch();
      const NT stretch = settings.stretch * (1.0 - 4.0 * m_options.input_error);
      const std::vector<Edge> doubtful = m_screen.doubtful_pairs(batch, m_shared.coverage, m_limit,
                                                                 stretch, settings.slack, margin);
      settings.doubtful = &doubtful;
      Block busy;
      for (const auto& [u, w] : doubtful)
        if (busy.empty() || busy.back() != u)
          busy.push_back(u);
      Block idle;
      for (const Block& sources : batch)
        std::copy_if(sources.begin(), sources.end(), std::back_inserter(idle),
                     [&](Index u) { return !std::binary_search(busy.begin(), busy.end(), u); });
      if (!pass(idle, squared(m_limit)) ||
          !m_scheduler.run_steps(cut_evenly(busy, batch.size()), settings))
        return false;
    }
    return true;
  }

  /// A terminal's pairs differ from those of a coarser neighbour by a share of its radius, however
  /// long they are. Those that have more to spare need no watching.
  NT watched_margin(const Block& band) const
  {
    NT radius = 0;
    for (const Index u : band)
      radius = (std::max)(radius, ranking().radius(u));
    return watched_radii * radius;
  }

  /// Takes terminals up to a frontier without a turn.
  bool pass(const Block& points, const NT& squared_frontier)
  {
    for (const Index u : points)
      m_shared.coverage[u].squared_frontier = squared_frontier;
    return end_step(points);
  }

  bool end_step(const Block& finished)
  {
    for (const Index u : finished)
      schedule_next_turn(u);
    const auto size = static_cast<double>(ranking().size());
    m_execution.report(0.7 * (std::min)(1.0, m_turns / (usual_turns * size)) + 0.3 * m_done / size);
    return m_shared.handler.end_step();
  }

  void schedule_next_turn(Index u)
  {
    ++m_turns;
    const NT& frontier = m_shared.coverage[u].squared_frontier;
    if (frontier < infinity)
      schedule_at((std::max)(m_level + 1, level_of((std::max)(root(frontier), m_limit))), u);
    else
      ++m_done;
  }

  typename Sweep_worker<P>::Shared m_shared;
  const Execution& m_execution;
  Sweep_options<NT> m_options;
  double m_level_width;
  NT m_unit;
  Band_screen<P> m_screen;
  Band_scheduler<P> m_scheduler;
  std::map<int, Bands> m_pending; ///< by level

  int m_level = 0;
  NT m_limit = 0;
  double m_turns = 0;
  double m_done = 0;
  bool m_has_screened = false;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_LEVEL_SWEEP_H
