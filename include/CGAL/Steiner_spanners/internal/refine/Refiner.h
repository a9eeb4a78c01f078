#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H

#include <CGAL/Steiner_spanners/internal/refine/round.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A spanner to be refined.
template <class P>
struct Refinement_task
{
  Extension<P> given;
  Index terminals;
  Required required;
  /// The pairs that the sweep checked when it accepted the graph. If this is empty, refinement
  /// starts with a sweep of its own.
  std::vector<Edge> checked_pairs;
  Number<P> weight; ///< of the caller's graph, which may have parallel edges
  double steiner_point_price;
};

/// Runs rounds of refinement, and keeps the best of the proven spanners that they pass through.
template <class P>
class Refiner
{
public:
  using NT = Number<P>;

  Refiner(const Instance<P>& instance, Refinement_task<P> task, const Refinement_limits& limits,
          const Execution& execution)
      : m_limits(limits), m_schedule(m_limits),
        m_ranking({instance.points.begin(), instance.points.begin() + task.terminals},
                  execution.part(0, 0)),
        m_state(
            instance, m_ranking, std::move(task.given), task.required, task.steiner_point_price,
            execution.with_callback([this, execution](double) { return heed_limits(execution); })),
        m_given_weight(task.weight)
  {
    m_state.steiner_point_price = (std::min)(m_state.steiner_point_price, task.weight);
    m_given_cost = m_least_cost = cost() - m_state.graph.weight() + task.weight;
    std::vector<Edge> pairs =
        renumbered(std::move(task.checked_pairs), numbers_in_tree(m_ranking.tree()));
    for (Edge& pair : pairs)
      if (m_ranking.rank(pair.first) < m_ranking.rank(pair.second))
        std::swap(pair.first, pair.second); // as a sweep names them, the finer one first
    std::sort(pairs.begin(), pairs.end());
    m_state.demands.renew(std::move(pairs));
  }

  /// Returns the best graph that it has found, or nothing if none is better than the given one.
  std::optional<Extension<P>> run()
  {
    try {
      for (Index v = m_state.graph.terminals; v < m_state.graph.points.size(); ++v)
        if (P& p = m_state.graph.points[v]; m_state.instance.ground.corner_at(p) == no_index)
          p = m_state.rounding.representable(p);
      m_state.tidy_up();
      if (m_state.demands.size() == 0 && m_limits.rounds > 0)
        repair(m_state);
      while (const std::optional<Round> round =
                 m_schedule.next(as_double(m_least_cost / m_given_cost))) {
        run_round(m_state, *round);
        if (round->repairs)
          keep_if_best();
      }
    } catch (const Out_of_time&) {
      // The best graph so far stands.
    }
    return std::move(m_best);
  }

private:
  struct Out_of_time
  {};

  NT cost() const { return m_state.cost(); }

  void keep_if_best()
  {
    // A gain must be more than the rounding of the sums.
    constexpr double least_gain = 1e-9;
    // With prices, a longer graph may be the better one.
    const bool is_heavier = m_state.graph.weight() > m_given_weight * (1 - least_gain) &&
                            !m_state.instance.ground.has_prices();
    if (is_heavier || cost() > m_least_cost * (1 - least_gain))
      return;
    m_least_cost = cost();
    m_best = Extension<P>(m_state).renumbered(m_ranking.tree().input_indices());
  }

  bool heed_limits(const Execution& execution) const
  {
    const double time_used = m_limits.share_of_time_used();
    execution.report((std::max)(time_used, m_schedule.share_done()));
    if (time_used >= 1)
      throw Out_of_time();
    return true;
  }

  Refinement_limits m_limits;
  Schedule m_schedule;
  Ranking<P> m_ranking;
  Spanner_state<P> m_state;
  NT m_given_weight;
  NT m_given_cost;
  NT m_least_cost;
  std::optional<Extension<P>> m_best;
};

/// \pre There are at least two terminals, and the graph joins each required pair.
template <class P>
std::optional<Extension<P>> refine_spanner(const Instance<P>& instance, Refinement_task<P> task,
                                           const Refinement_limits& limits,
                                           const Execution& execution)
{
  return Refiner<P>(instance, std::move(task), limits, execution).run();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H
