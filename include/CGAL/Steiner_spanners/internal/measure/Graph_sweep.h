#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_GRAPH_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_GRAPH_SWEEP_H

#include <CGAL/Steiner_spanners/internal/check/Certificate.h>
#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/measure/Pair_decider.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Level_sweep.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The part of the progress of a verdict or a measure that comes before the checker.
inline constexpr double sweeping_share = 0.6;

/// A sweep over a graph that is given, and stays as it is.
template <class P>
class Graph_sweep : public Pair_handler<P>
{
public:
  /// \pre `drawn` has terminals, and no loops or parallel edges.
  Graph_sweep(const Instance<P>& instance, const Drawn_graph& drawn, const Required& required,
              const Execution& execution)
      : m_execution(execution), m_input_error(instance.input_error),
        m_ranking({instance.points.begin(), instance.points.begin() + drawn.terminals},
                  execution.part(0, 0)),
        m_network(in_tree_order(to_plain_graph(drawn, instance.points), m_ranking.tree()),
                  instance.rounding, Pair_decider<P>::reserve_for(instance)),
        m_decider(instance, m_network, points_of_vertices(drawn), required)
  {}

protected:
  /// What `options` records comes out in the numbers of the drawn graph.
  void sweep(Sweep_options<Number<P>> options)
  {
    options.input_error = m_input_error;
    Level_sweep<P>(m_ranking, m_network, *this, m_execution, options).run();
    const std::vector<Index>& number = m_ranking.tree().input_indices();
    if (options.checked_pairs != nullptr)
      *options.checked_pairs = renumbered(std::move(*options.checked_pairs), number);
    if (options.walks != nullptr)
      for (Index& v : *options.walks)
        v = v < number.size() ? number[v] : v;
  }

  Certificate sweep_for_checker(Sweep_options<Number<P>> options = {})
  {
    Certificate certificate{std::vector<Index>(m_ranking.size()), {}};
    for (Index u = 0; u < m_ranking.size(); ++u)
      certificate.rank[m_ranking.tree().input_index(u)] = m_ranking.rank(u);
    options.walks = &certificate.walks;
    sweep(options);
    return certificate;
  }

  const Network<P>& network() const { return m_network; }
  Pair_decider<P>& decider() { return m_decider; }
  const Pair_decider<P>& decider() const { return m_decider; }

  /// A pair of the network's terminals, as the drawn graph numbers them.
  Edge as_drawn(const Edge& pair) const
  {
    return ordered(m_ranking.tree().input_index(pair.first),
                   m_ranking.tree().input_index(pair.second));
  }

private:
  std::vector<Index> points_of_vertices(const Drawn_graph& drawn) const
  {
    std::vector<Index> point = drawn.point;
    for (Index u = 0; u < drawn.terminals; ++u)
      point[u] = drawn.point[m_ranking.tree().input_index(u)];
    return point;
  }

  Execution m_execution;
  Number<P> m_input_error;
  Ranking<P> m_ranking;
  Network<P> m_network;
  Pair_decider<P> m_decider;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_GRAPH_SWEEP_H
