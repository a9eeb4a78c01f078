#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_BAND_SCHEDULER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_BAND_SCHEDULER_H

#include <CGAL/Steiner_spanners/internal/sweep/schedule/Sweep_worker.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/waves.h>

#include <algorithm>
#include <deque>
#include <functional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Shares the turns of a band among threads, such that the result does not depend on them.
template <class P>
class Band_scheduler
{
public:
  using Band_settings = typename Sweep_worker<P>::Band_settings;
  /// Hears, on the caller's thread, of the terminals whose turn is over. It may stop the scheduler.
  using Listener = std::function<bool(const Block&)>;

  /// `walks` may be null. Otherwise it gets the route to each witness.
  Band_scheduler(typename Sweep_worker<P>::Shared& shared, const Execution& execution,
                 std::vector<Index>* walks, Listener go_on)
      : m_ranking(shared.ranking), m_shortcuts(shared.shortcuts), m_execution(execution),
        m_walks(walks), m_go_on(std::move(go_on))
  {
    for (std::size_t thread = 0; thread < execution.threads(); ++thread)
      m_workers.emplace_back(shared, thread, walks != nullptr);
  }

  const Search_cost& cost() const { return m_cost; }

  /// The blocks of a wave touch nothing in common, so each builds its connectors at once.
  bool run_waves(std::vector<Wave> waves, const Band_settings& settings)
  {
    for (Wave& wave : waves) {
      std::vector<Block_progress> under_way = progress_for(std::move(wave), settings);
      if (!run_step(under_way, settings, no_index))
        return false;
    }
    return true;
  }

  /// The blocks may be anywhere. In each step all go on until a pair needs a connector, and then
  /// those connectors are built.
  bool run_steps(std::vector<Block> blocks, Band_settings settings)
  {
    settings.is_read_only = true;
    std::vector<Block_progress> under_way = progress_for(std::move(blocks), settings);
    if (under_way.size() == 1)
      prepare_shortcuts();
    while (!under_way.empty()) {
      if (!run_step(under_way, settings, turns_per_step))
        return false;
      under_way.erase(std::remove_if(under_way.begin(), under_way.end(),
                                     [](const Block_progress& progress) {
                                       return progress.next == progress.order.size();
                                     }),
                      under_way.end());
    }
    return true;
  }

private:
  /// More would keep the blocks that have broken off waiting for the others.
  static constexpr std::size_t turns_per_step = 32;

  /// A block at work.
  struct alignas(128) Block_progress
  {
    Block order;
    Stable_terminals stable;
    std::size_t next = 0;
    std::size_t reported = 0;
    Search_cost cost{};
    typename Sweep_worker<P>::Deferred_work deferred{};
  };

  /// Coarse terminals go first, within runs that are short enough to stay in the cache.
  std::vector<Block_progress> progress_for(std::vector<Block> blocks,
                                           const Band_settings& settings) const
  {
    std::vector<Block_progress> under_way;
    for (Block& block : blocks) {
      if (block.empty())
        continue;
      const Stable_terminals stable{settings.first_rank, block.front(), block.back()};
      const std::size_t runs = (block.size() + usual_block - 1) / usual_block;
      for (std::size_t i = 0; i < runs; ++i)
        std::sort(block.data() + i * block.size() / runs,
                  block.data() + (i + 1) * block.size() / runs,
                  [&](Index a, Index b) { return m_ranking.rank(a) < m_ranking.rank(b); });
      under_way.push_back({std::move(block), stable});
    }
    return under_way;
  }

  /// A single block would work them out on one thread, and in clusters that takes a fifth of all.
  void prepare_shortcuts()
  {
    const std::vector<Index> bare = m_shortcuts.bare_samples();
    for (Sweep_worker<P>& worker : m_workers)
      worker.finder().start_counting(m_cost);
    m_execution.for_each(bare.size(), [&](std::size_t i, std::size_t thread) {
      m_workers[thread].finder().prepare(bare[i]);
    });
  }

  bool run_step(std::vector<Block_progress>& under_way, const Band_settings& settings,
                std::size_t most_turns)
  {
    m_execution.for_each(under_way.size(), [&](std::size_t i, std::size_t thread) {
      Block_progress& progress = under_way[i];
      Sweep_worker<P>& worker = m_workers[thread];
      worker.finder().start_counting(m_cost);
      const std::size_t end =
          progress.next + (std::min)(progress.order.size() - progress.next, most_turns);
      while (progress.next < end && worker.take_turn(progress.order[progress.next], settings,
                                                     progress.stable, progress.deferred))
        ++progress.next;
      progress.cost = worker.finder().cost();
    });

    for (const Block_progress& progress : under_way)
      m_cost += progress.cost;
    m_workers[0].finder().start_counting(m_cost);
    Block finished;
    for (Block_progress& progress : under_way) {
      m_workers[0].run(std::exchange(progress.deferred, {}));
      for (; progress.reported < progress.next; ++progress.reported)
        finished.push_back(progress.order[progress.reported]);
    }
    if (m_walks != nullptr) {
      for (Sweep_worker<P>& worker : m_workers)
        worker.finder().shortcut_log().move_to(*m_walks);
      for (Sweep_worker<P>& worker : m_workers)
        worker.log().move_to(*m_walks);
    }
    return m_go_on(finished);
  }

  const Ranking<P>& m_ranking;
  Shortcuts<P>& m_shortcuts;
  const Execution& m_execution;
  std::vector<Index>* m_walks;
  Listener m_go_on;
  std::deque<Sweep_worker<P>> m_workers;
  Search_cost m_cost;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_BAND_SCHEDULER_H
