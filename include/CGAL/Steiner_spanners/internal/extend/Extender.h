#ifndef CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENDER_H

#include <CGAL/Steiner_spanners/internal/extend/Ramp_builder.h>
#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/refine/round.h>
#include <CGAL/Steiner_spanners/internal/run/Instance.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Adds little length to an old network, until it is a spanner.
template <class P>
class Extender
{
public:
  using NT = Number<P>;

  /// \pre `old` has at least two terminals, and no loops or parallel edges.
  Extender(Plain_graph<P> old, const Rounding<P>& rounding, double epsilon,
           const NT& steiner_point_price, const Execution& execution)
      : m_rounding(rounding), m_epsilon(epsilon), m_price(steiner_point_price),
        m_execution(execution),
        m_ranking({old.points.begin(), old.points.begin() + old.terminals}, execution.part(0, 0)),
        m_old(in_tree_order(std::move(old), m_ranking.tree()))
  {
    m_old.terminals = count_of(m_old.points);
  }

  Extension<P> run()
  {
    auto [best, doubts_ramps] = attempt(short_ramp, m_execution.part(0, 0.6));
    if (doubts_ramps)
      keep_cheaper(best, attempt(0, m_execution.part(0.6, 0.8)).first);
    if (has_many_lone_terminals())
      keep_cheaper(best, attempt(long_ramp, m_execution.part(0.8, 1)).first);
    best.old_edges.drop_unused_junctions(best.graph);
    best.old_edges.renumber(m_ranking.tree().input_indices());
    return {in_input_order(std::move(best.graph), m_ranking.tree()), std::move(best.old_edges)};
  }

private:
  /// Ramps are built before anyone knows that they will be used. Up to this share of all that is
  /// added, finding that out is not worth two more sweeps.
  static constexpr double negligible_share = 0.1;
  /// See `Ramp_builder`. Short ramps nearly always pay. Long ones often do, by up to a fifth, for
  /// towns among a few roads.
  static constexpr double short_ramp = 0.25;
  static constexpr double long_ramp = 1;

  bool has_many_lone_terminals() const
  {
    std::vector<bool> is_lone(m_old.points.size(), true);
    for (const auto& [a, b] : m_old.edges)
      is_lone[a] = is_lone[b] = false;
    const auto lone = std::count(is_lone.begin(), is_lone.begin() + m_ranking.size(), true);
    return !m_old.edges.empty() && static_cast<double>(lone) > negligible_share * m_ranking.size();
  }

  /// A spanner, and whether its ramps were more than negligible.
  std::pair<Extension<P>, bool> attempt(double longest_ramp, const Execution& execution) const
  {
    Execution step = execution.part(0, 0);
    Extension<P> best = Ramp_builder<P>(m_old, m_ranking, m_rounding, longest_ramp, step).build();
    const NT ramps = best.graph.weight() - m_old.weight();
    Refinement_state<P> state{m_ranking,
                              m_rounding,
                              step,
                              m_epsilon,
                              m_price,
                              std::move(best.graph),
                              std::move(best.old_edges),
                              true};
    step = execution;
    repair(state, level_ratio_for(m_epsilon));
    best = {state.graph, state.old_edges};
    const bool doubts_ramps = ramps > (best.graph.weight() - m_old.weight()) * negligible_share;
    if (doubts_ramps || m_epsilon >= polished_from) {
      step = execution.part(1, 1);
      state.steiner_point_price = (std::min)(m_price, best.graph.weight());
      run_round(state, Schedule::polishing(true));
      // Old edges hinder it, so where much is new it needs another round to match the default.
      if (state.graph.weight() > m_old.weight() * (1 + negligible_share))
        run_round(state, Schedule::polishing(true));
      keep_cheaper(best, {std::move(state.graph), std::move(state.old_edges)});
    }
    return {std::move(best), doubts_ramps};
  }

  void keep_cheaper(Extension<P>& best, Extension<P> other) const
  {
    const NT price = (std::min)(m_price, best.graph.weight());
    if (other.graph.cost(price) + price * static_cast<double>(other.graph.terminals) <
        best.graph.cost(price) + price * static_cast<double>(best.graph.terminals))
      best = std::move(other);
  }

  const Rounding<P>& m_rounding;
  double m_epsilon;
  NT m_price;
  const Execution& m_execution;
  Ranking<P> m_ranking;
  Plain_graph<P> m_old;
};

template <class P>
Extension<P> extend_spanner(const Instance<P>& instance, const Drawn_graph& old, double epsilon,
                            const Number<P>& steiner_point_price, const Execution& execution)
{
  return Extender<P>(to_plain_graph(old, instance.points), instance.rounding, epsilon,
                     steiner_point_price, execution)
      .run();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENDER_H
