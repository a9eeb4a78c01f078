#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H

#include <CGAL/Steiner_spanners/internal/refine/crossings.h>
#include <CGAL/Steiner_spanners/internal/refine/round.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A spanner to be refined. The `terminals` of its graph count all vertices that must stay.
template <class P>
struct Refinement_task
{
  Plain_graph<P> graph;
  Index terminals;
  std::vector<Edge> fixed_edges;
  std::vector<Edge> checked_pairs; ///< by the sweep that has accepted it
  Number<P> weight;                ///< of the caller's graph, which may have parallel edges
  double epsilon;
  Number<P> steiner_point_price;
};

/// Runs rounds of refinement, and keeps the best of the proven spanners that they pass through.
template <class P>
class Refiner
{
public:
  using NT = Number<P>;

  Refiner(Refinement_task<P> task, const Rounding<P>& rounding, const Refinement_limits& limits,
          const Execution& execution)
      : m_limits(limits), m_schedule(m_limits),
        m_ranking({task.graph.points.begin(), task.graph.points.begin() + task.terminals},
                  execution.part(0, 0)),
        m_execution(
            execution.with_callback([this, execution](double) { return heed_limits(execution); })),
        m_shop{m_ranking,
               rounding,
               m_execution,
               task.epsilon,
               std::min(task.steiner_point_price, task.weight),
               in_tree_order(std::move(task.graph), m_ranking.tree())},
        m_given_weight(task.weight), m_given_cost(m_shop.cost(task.weight)),
        m_least_cost(m_given_cost)
  {
    const std::vector<Index> number = numbers_in_tree(m_ranking.tree());
    m_shop.fix(renumbered(std::move(task.fixed_edges), number));
    std::vector<Edge> pairs = renumbered(std::move(task.checked_pairs), number);
    for (Edge& pair : pairs)
      if (m_ranking.rank(pair.first) < m_ranking.rank(pair.second))
        std::swap(pair.first, pair.second); // as a sweep names them, the finer one first
    std::sort(pairs.begin(), pairs.end());
    m_shop.demands.renew(std::move(pairs));
  }

  /// Nothing, if the graph could not be bettered.
  std::optional<Plain_graph<P>> run()
  {
    try {
      for (Index v = m_shop.graph.terminals; v < m_shop.graph.points.size(); ++v)
        m_shop.graph.points[v] = m_shop.rounding.representable(m_shop.graph.points[v]);
      tidy(m_shop.graph);
      while (const std::optional<Round> round =
                 m_schedule.next(as_double(m_least_cost / m_given_cost))) {
        run_round(m_shop, *round, [&] {
          if constexpr (std::is_same_v<P, Plane_point>)
            join_crossings(m_shop);
        });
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

  void keep_if_best()
  {
    // A gain must be more than the rounding of the sums.
    constexpr double least_gain = 1e-9;
    const NT weight = m_shop.graph.weight();
    if (weight > m_given_weight * (1 - least_gain) ||
        m_shop.cost(weight) > m_least_cost * (1 - least_gain))
      return;
    m_least_cost = m_shop.cost(weight);
    m_best = in_input_order(m_shop.graph, m_ranking.tree());
  }

  bool heed_limits(const Execution& execution) const
  {
    const double time_used = m_limits.share_of_time_used();
    execution.report(std::max(time_used, m_schedule.share_done()));
    if (time_used >= 1)
      throw Out_of_time();
    return true;
  }

  Refinement_limits m_limits;
  Schedule m_schedule;
  Ranking<P> m_ranking;
  Execution m_execution;
  Workshop<P> m_shop;
  NT m_given_weight;
  NT m_given_cost;
  NT m_least_cost;
  std::optional<Plain_graph<P>> m_best;
};

/// \pre There are at least two terminals, which the graph joins.
template <class P>
std::optional<Plain_graph<P>> refine_spanner(Refinement_task<P> task, const Rounding<P>& rounding,
                                             const Refinement_limits& limits,
                                             const Execution& execution)
{
  return Refiner<P>(std::move(task), rounding, limits, execution).run();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H
