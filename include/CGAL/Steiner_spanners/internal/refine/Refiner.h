#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H

#include <CGAL/Steiner_spanners/internal/refine/Edge_dropper.h>
#include <CGAL/Steiner_spanners/internal/refine/Relaxation.h>
#include <CGAL/Steiner_spanners/internal/refine/contraction.h>
#include <CGAL/Steiner_spanners/internal/refine/crossings.h>
#include <CGAL/Steiner_spanners/internal/refine/repair.h>
#include <CGAL/Steiner_spanners/internal/refine/wedges.h>
#include <CGAL/Steiner_spanners/internal/run/Instance.h>

#include <chrono>
#include <optional>

namespace CGAL::Steiner_spanners::internal {

/// When refinement stops.
struct Refinement_limits
{
  using Clock = std::chrono::steady_clock;

  std::size_t rounds;
  double seconds;
  Clock::time_point start = Clock::now();

  double share_of_time_used() const
  {
    return seconds > 0 ? std::chrono::duration<double>(Clock::now() - start).count() / seconds : 1;
  }
};

/// Runs rounds of refinement, and keeps the best of the proven spanners that they pass through.
template <class P>
class Refiner
{
public:
  using NT = Number<P>;

  /// `given_weight` is what the caller's graph weighs, with its parallel edges.
  Refiner(Plain_graph<P> graph, const NT& given_weight, const Rounding<P>& rounding, double epsilon,
          const NT& steiner_point_price, const Refinement_limits& limits,
          const Execution& execution)
      : m_limits(limits), m_ranking({graph.points.begin(), graph.points.begin() + graph.terminals},
                                    execution.part(0, 0)),
        m_execution(
            execution.with_callback([this, execution](double) { return heed_limits(execution); })),
        m_shop{m_ranking,
               rounding,
               m_execution,
               epsilon,
               std::min(steiner_point_price, given_weight),
               in_tree_order(std::move(graph), m_ranking.tree()),
               {}},
        m_given_weight(given_weight), m_least_cost(cost(given_weight))
  {}

  /// Nothing, if the graph could not be bettered.
  std::optional<Plain_graph<P>> run()
  {
    try {
      for (Index v = m_shop.graph.terminals; v < m_shop.graph.points.size(); ++v)
        m_shop.graph.points[v] = m_shop.rounding.representable(m_shop.graph.points[v]);
      tidy(m_shop.graph);
      repair_and_keep();
      for (; m_round < m_limits.rounds && m_round <= m_last_gain + patience; ++m_round)
        run_round();
    } catch (const Out_of_time&) {
      // The best graph so far stands.
    }
    return std::move(m_best);
  }

private:
  /// Rounds are noisy, but after this many without a gain there is little left.
  static constexpr std::size_t patience = 10;

  struct Out_of_time
  {};

  void run_round()
  {
    if constexpr (std::is_same_v<P, Plane_point>)
      join_crossings(m_shop);
    open_wedges(m_shop);
    route_afresh(m_shop);
    Relaxation<P>(m_shop).run();
    contract_edges(m_shop);
    repair_and_keep();
    route_afresh(m_shop);
    Edge_dropper<P>(m_shop).run();
    repair_and_keep();
  }

  NT cost(const NT& weight) const
  {
    return weight + m_shop.steiner_point_price * static_cast<double>(m_shop.graph.steiner_points());
  }

  void repair_and_keep()
  {
    // A gain must be more than the rounding of the sums.
    constexpr double least_gain = 1e-9;
    repair(m_shop);
    const NT weight = m_shop.graph.weight();
    if (weight > m_given_weight * (1 - least_gain) ||
        cost(weight) > m_least_cost * (1 - least_gain))
      return;
    m_least_cost = cost(weight);
    m_last_gain = m_round;
    m_best = in_input_order(m_shop.graph, m_ranking.tree());
  }

  bool heed_limits(const Execution& execution) const
  {
    const double time_used = m_limits.share_of_time_used();
    execution.report(
        std::max(time_used, static_cast<double>(m_round) / static_cast<double>(m_limits.rounds)));
    if (time_used >= 1)
      throw Out_of_time();
    return true;
  }

  Refinement_limits m_limits;
  Ranking<P> m_ranking;
  Execution m_execution;
  Workshop<P> m_shop;
  NT m_given_weight;
  NT m_least_cost;
  std::size_t m_round = 0;
  std::size_t m_last_gain = 0;
  std::optional<Plain_graph<P>> m_best;
};

/// \pre `graph` has at least two terminals, which it joins, and `limits` allow a round.
template <class P>
std::optional<Plain_graph<P>>
refine_spanner(Plain_graph<P> graph, const Number<P>& given_weight, const Rounding<P>& rounding,
               double epsilon, const Number<P>& steiner_point_price,
               const Refinement_limits& limits, const Execution& execution)
{
  return Refiner<P>(std::move(graph), given_weight, rounding, epsilon, steiner_point_price, limits,
                    execution)
      .run();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_REFINER_H
