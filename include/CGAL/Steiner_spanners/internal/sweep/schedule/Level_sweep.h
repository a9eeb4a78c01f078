#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_LEVEL_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_LEVEL_SWEEP_H

#include <CGAL/Steiner_spanners/internal/sweep/pairs/Band_screen.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Crew.h>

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
};

/// Checks enough pairs of terminals that all pairs hold if those do: by distance level, short
/// levels first, and within a level coarse before fine. A terminal sleeps through the levels where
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
        m_execution(execution), m_screens(options.screens),
        m_level_width(std::log2(options.level_ratio)), m_unit(ranking.least_radius() * unit_offset),
        m_screen(ranking, network, execution),
        m_crew(m_shared, execution, options.walks,
               [this](const Block& finished) { return end_step(finished); })
  {}

  /// Unless the handler stops it, it returns only once every terminal has finished.
  void run()
  {
    for (Index u = 0; u < ranking().size(); ++u)
      if (ranking().rank(u) > 0)
        wake_at(level_of(ranking().radius(u)), u);
    while (!m_asleep.empty()) {
      auto level = m_asleep.extract(m_asleep.begin());
      if (!run_level(level.key(), std::move(level.mapped())))
        return;
    }
    confirm_finished(ranking(), m_shared.coverage);
  }

private:
  using Terms = typename Turn_taker<P>::Terms;
  /// A band is the terminals whose radii lie in one octave: what one net adds to the next coarser.
  using Bands = std::map<int, Block, std::greater<>>;

  /// Where waves hold fewer blocks than this on average, the band goes in steps.
  static constexpr std::size_t least_wave = 2;
  /// In smaller parts, circles come out 2% heavier.
  static constexpr std::size_t least_part = 64;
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

  void wake_at(int level, Index u)
  {
    m_asleep[level][static_cast<int>(octaves(ranking().radius(u)))].push_back(u);
  }

  /// These return whether the sweep is to go on.
  bool run_level(int level, Bands bands)
  {
    m_level = level;
    m_limit = m_unit * power_of_two<NT>((level + 1) * m_level_width);
    m_shared.shortcuts.start_level(m_limit);
    double labels_per_turn = 0;
    bool screens = false;
    for (auto band = bands.begin(); band != bands.end(); ++band) {
      Block& points = band->second;
      screens = screens || (points.size() >= Screen<P>::width &&
                            m_screen.pays(labels_per_turn, points[0], m_limit));
      // Past the largest band, the terminals of one lie too far apart to share a screen.
      while (screens && std::next(band) != bands.end() &&
             std::next(band)->second.size() < points.size()) {
        const Block next = std::move(bands.extract(std::next(band)).mapped());
        points.insert(points.end(), next.begin(), next.end());
      }
      std::sort(points.begin(), points.end());
      const std::size_t labels_before = m_crew.cost().avoidable;
      if (!(screens ? screen_band(points) : run_band(points)))
        return false;
      labels_per_turn = static_cast<double>(m_crew.cost().avoidable - labels_before) /
                        static_cast<double>(points.size());
    }
    return true;
  }

  Terms terms_for(const Block& points) const
  {
    Terms terms{m_limit, m_shared.handler.stretch(), no_index};
    for (const Index u : points)
      terms.first_rank = std::min(terms.first_rank, ranking().rank(u));
    return terms;
  }

  bool run_band(const Block& points)
  {
    const Terms terms = terms_for(points);
    std::vector<Wave> waves =
        plan_waves(ranking().tree(), points, m_limit * terms.stretch * Pair_handler<P>::reach);
    std::size_t blocks = 0;
    for (const Wave& wave : waves)
      blocks += wave.size();
    return blocks >= least_wave * waves.size()
               ? m_crew.run_waves(std::move(waves), terms)
               : m_crew.run_steps(parts_for_steps(points, least_part), terms);
  }

  /// A few terminals of each part are screened at a time, so that their bridges spare the next.
  bool screen_band(const Block& points)
  {
    Terms terms = terms_for(points);
    std::vector<std::vector<Block>> parts;
    for (const Block& part : parts_for_steps(points, Screen<P>::width))
      parts.push_back(cut_evenly(part, (part.size() + Screen<P>::width - 1) / Screen<P>::width));
    for (std::size_t k = 0;; ++k) {
      std::vector<Block> blocks;
      for (std::vector<Block>& part : parts)
        if (k < part.size())
          blocks.push_back(std::move(part[k]));
      if (blocks.empty())
        return true;
      terms.stretch = m_shared.handler.stretch();
      const NT unwatched = (terms.stretch - 1.0) * (1 - m_shared.handler.on_screen());
      const std::vector<Edge> doubtful = screen(blocks, terms.stretch - unwatched);
      terms.doubtful = &doubtful;
      if (!end_step({}) || !m_crew.run_steps(std::move(blocks), terms))
        return false;
    }
  }

  /// Leaves only the terminals that have a doubtful pair in their blocks. The others need no turn.
  std::vector<Edge> screen(std::vector<Block>& blocks, const NT& stretch)
  {
    std::vector<Edge> doubtful;
    if (m_screens)
      doubtful = m_screen.doubtful_pairs(blocks, m_shared.coverage, m_limit,
                                         stretch * (1.0 - 4.0 * m_shared.input_error));
    for (Block& block : blocks) {
      for (const Index u : std::exchange(block, {})) {
        const auto first = std::lower_bound(doubtful.begin(), doubtful.end(), Edge(u, 0));
        if (first != doubtful.end() && first->first == u) {
          block.push_back(u);
        } else {
          m_shared.coverage[u].squared_frontier = m_screens ? squared(m_limit) : NT(infinity);
          put_to_sleep(u);
        }
      }
    }
    return doubtful;
  }

  bool end_step(const Block& finished)
  {
    for (const Index u : finished)
      put_to_sleep(u);
    const auto size = static_cast<double>(ranking().size());
    m_execution.report(0.7 * std::min(1.0, m_turns / (usual_turns * size)) + 0.3 * m_done / size);
    return m_shared.handler.end_step();
  }

  void put_to_sleep(Index u)
  {
    ++m_turns;
    const NT& frontier = m_shared.coverage[u].squared_frontier;
    if (frontier < infinity)
      wake_at(std::max(m_level + 1, level_of(root(frontier))), u);
    else
      ++m_done;
  }

  typename Turn_taker<P>::Shared m_shared;
  const Execution& m_execution;
  bool m_screens;
  double m_level_width;
  NT m_unit;
  Band_screen<P> m_screen;
  Crew<P> m_crew;
  std::map<int, Bands> m_asleep; ///< by level

  int m_level = 0;
  NT m_limit = 0;
  double m_turns = 0;
  double m_done = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_LEVEL_SWEEP_H
