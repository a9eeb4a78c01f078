#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_CREW_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_CREW_H

#include <CGAL/Steiner_spanners/internal/sweep/schedule/Turn_taker.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/waves.h>

#include <algorithm>
#include <deque>
#include <functional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Shares the turns of a band among threads, such that the result does not depend on them.
template <class P>
class Crew
{
public:
  using Terms = typename Turn_taker<P>::Terms;
  /// Hears, on the caller's thread, of the terminals whose turn is over. It may stop the crew.
  using Listener = std::function<bool(const Block&)>;

  /// `walks` may be null. Otherwise it gets the route to each witness.
  Crew(typename Turn_taker<P>::Shared& shared, const Execution& execution,
       std::vector<Index>* walks, Listener go_on)
      : m_ranking(shared.ranking), m_shortcuts(shared.shortcuts), m_execution(execution),
        m_walks(walks), m_go_on(std::move(go_on))
  {
    for (std::size_t lane = 0; lane < execution.lanes(); ++lane)
      m_takers.emplace_back(shared, lane, walks != nullptr);
  }

  const Search_cost& cost() const { return m_cost; }

  /// The blocks of a wave touch nothing in common, so each builds its bridges at once.
  bool run_waves(std::vector<Wave> waves, const Terms& terms)
  {
    for (Wave& wave : waves) {
      std::vector<Shift> shifts = shifts_for(std::move(wave), terms);
      if (!run_step(shifts, terms, no_index))
        return false;
    }
    return true;
  }

  /// The blocks may be anywhere. In each step all go on until a pair needs a bridge, and then those
  /// bridges are built.
  bool run_steps(std::vector<Block> blocks, Terms terms)
  {
    terms.is_read_only = true;
    std::vector<Shift> shifts = shifts_for(std::move(blocks), terms);
    if (shifts.size() == 1)
      prepare_shortcuts();
    while (!shifts.empty()) {
      if (!run_step(shifts, terms, turns_per_step))
        return false;
      shifts.erase(
          std::remove_if(shifts.begin(), shifts.end(),
                         [](const Shift& shift) { return shift.next == shift.order.size(); }),
          shifts.end());
    }
    return true;
  }

private:
  /// More would keep the blocks that have broken off waiting for the others.
  static constexpr std::size_t turns_per_step = 32;

  /// A block at work.
  struct alignas(128) Shift
  {
    Block order;
    Guides guides;
    std::size_t next = 0;
    std::size_t reported = 0;
    Search_cost cost{};
    typename Turn_taker<P>::Errands errands{};
  };

  /// Coarse terminals go first, within runs that are short enough to stay in the cache.
  std::vector<Shift> shifts_for(std::vector<Block> blocks, const Terms& terms) const
  {
    std::vector<Shift> shifts;
    for (Block& block : blocks) {
      if (block.empty())
        continue;
      const Guides guides{terms.first_rank, block.front(), block.back()};
      const std::size_t runs = (block.size() + usual_block - 1) / usual_block;
      for (std::size_t i = 0; i < runs; ++i)
        std::sort(block.data() + i * block.size() / runs,
                  block.data() + (i + 1) * block.size() / runs,
                  [&](Index a, Index b) { return m_ranking.rank(a) < m_ranking.rank(b); });
      shifts.push_back({std::move(block), guides});
    }
    return shifts;
  }

  /// A single block would work them out on one thread, and in clusters that takes a fifth of all.
  void prepare_shortcuts()
  {
    constexpr std::size_t grain = 16;
    const std::vector<Index> bare = m_shortcuts.bare_samples();
    for (Turn_taker<P>& taker : m_takers)
      taker.finder().start_counting(m_cost);
    m_execution.for_each_small(bare.size(), grain, [&](std::size_t i, std::size_t lane) {
      m_takers[lane].finder().prepare(bare[i]);
    });
  }

  bool run_step(std::vector<Shift>& shifts, const Terms& terms, std::size_t most_turns)
  {
    m_execution.for_each(shifts.size(), [&](std::size_t i, std::size_t lane) {
      Shift& shift = shifts[i];
      Turn_taker<P>& taker = m_takers[lane];
      taker.finder().start_counting(m_cost);
      const std::size_t end = shift.next + std::min(shift.order.size() - shift.next, most_turns);
      while (shift.next < end &&
             taker.take_turn(shift.order[shift.next], terms, shift.guides, shift.errands))
        ++shift.next;
      shift.cost = taker.finder().cost();
    });

    for (const Shift& shift : shifts)
      m_cost += shift.cost;
    m_takers[0].finder().start_counting(m_cost);
    Block finished;
    for (Shift& shift : shifts) {
      m_takers[0].run(std::exchange(shift.errands, {}));
      for (; shift.reported < shift.next; ++shift.reported)
        finished.push_back(shift.order[shift.reported]);
    }
    if (m_walks != nullptr) {
      for (Turn_taker<P>& taker : m_takers)
        taker.finder().shortcut_log().move_to(*m_walks);
      for (Turn_taker<P>& taker : m_takers)
        taker.log().move_to(*m_walks);
    }
    return m_go_on(finished);
  }

  const Ranking<P>& m_ranking;
  Shortcuts<P>& m_shortcuts;
  const Execution& m_execution;
  std::vector<Index>* m_walks;
  Listener m_go_on;
  std::deque<Turn_taker<P>> m_takers;
  Search_cost m_cost;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_CREW_H
