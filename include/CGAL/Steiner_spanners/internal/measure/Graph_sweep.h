#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_GRAPH_SWEEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_GRAPH_SWEEP_H

#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/measure/Pair_decider.h>
#include <CGAL/Steiner_spanners/internal/sweep/Level_sweep.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Anybody's graph, on the points of an instance. Several vertices may stand at one point.
struct Drawn_graph
{
  std::vector<Index> point; ///< by vertex
  Index terminals = 0;      ///< the first vertices, which stand at distinct points
  std::vector<Edge> edges;
};

template <class P>
Plain_graph<P> to_plain_graph(const Drawn_graph& drawn, const Instance<P>& instance)
{
  Plain_graph<P> graph;
  for (const Index point : drawn.point)
    graph.add_point(instance.points[point]);
  graph.terminals = drawn.terminals;
  graph.edges = drawn.edges;
  return graph;
}

/// A sweep over a graph that is given, and stays as it is.
template <class P>
class Graph_sweep : public Pair_handler<P>
{
public:
  /// \pre `drawn` has terminals, and no loops or parallel edges.
  Graph_sweep(const Instance<P>& instance, const Drawn_graph& drawn, const Execution& execution)
      : Graph_sweep(instance, drawn, to_plain_graph(drawn, instance), execution)
  {}

protected:
  void sweep() { Level_sweep<P>(m_ranking, m_network, *this, m_execution, m_input_error).run(); }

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

  const Execution& m_execution;
  Number<P> m_input_error;
  Ranking<P> m_ranking;
  Network<P> m_network;
  Pair_decider<P> m_decider;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_GRAPH_SWEEP_H
