#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_GRAPH_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_GRAPH_SWEEP_H

#include <CGAL/Steiner_spanners/internal/check/Certificate.h>
#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/measure/Pair_decider.h>
#include <CGAL/Steiner_spanners/internal/sweep/schedule/Level_sweep.h>

#include <optional>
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
  Graph_sweep(const Instance<P>& instance, const Drawn_graph& drawn, const Execution& execution)
      : Graph_sweep(instance, drawn, to_plain_graph(drawn, instance.points), execution)
  {}

protected:
  enum class Purpose
  {
    verdict, ///< the checker has screens of its own
    measure,
    demands ///< refinement needs no certificate, but also the pairs that could soon fail
  };

  /// The certificate is in the numbers of the drawn graph.
  Certificate sweep(Purpose purpose)
  {
    Certificate certificate{std::vector<Index>(m_ranking.size()), {}};
    Sweep_options<Number<P>> options;
    options.input_error = m_input_error;
    options.screens = purpose != Purpose::verdict;
    if (purpose == Purpose::demands)
      options.watches = true; // without it, the first round gains a third as much
    else
      options.walks = &certificate.walks;
    Level_sweep<P>(m_ranking, m_network, *this, m_execution, options).run();
    for (Index u = 0; u < m_ranking.size(); ++u)
      certificate.rank[m_ranking.tree().input_index(u)] = m_ranking.rank(u);
    for (Index& v : certificate.walks)
      v = v < m_ranking.size() ? m_ranking.tree().input_index(v) : v;
    return certificate;
  }

  const Network<P>& network() const { return m_network; }
  Pair_decider<P>& decider() { return m_decider; }

  /// A pair of the network's terminals, as the drawn graph numbers them.
  Edge as_drawn(const Edge& pair) const
  {
    return ordered(m_ranking.tree().input_index(pair.first),
                   m_ranking.tree().input_index(pair.second));
  }

private:
  Graph_sweep(const Instance<P>& instance, const Drawn_graph& drawn, const Plain_graph<P>& graph,
              const Execution& execution)
      : m_execution(execution), m_input_error(instance.input_error),
        m_ranking({graph.points.begin(), graph.points.begin() + graph.terminals},
                  execution.part(0, 0)),
        m_network(in_tree_order(graph, m_ranking.tree()), instance.rounding,
                  Pair_decider<P>::reserve_for(instance)),
        m_decider(instance, m_network, points_of_vertices(drawn))
  {}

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
