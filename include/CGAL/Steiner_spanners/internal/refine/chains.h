#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CHAINS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CHAINS_H

// A *chain* is a run of edges that follow each other through Steiner points of degree two, as along
// a priced street. If one of its edges goes, the others are a dead end, and go too.

#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/refine/Schedule.h>
#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Groups the edges of `graph` by their chain.
template <class P>
Components chains_of(const Plain_graph<P>& graph)
{
  const Groups incident = incident_edges(graph.edges, graph.points.size());
  Components chains(graph.edges.size());
  for (Index v = graph.terminals; v < incident.size(); ++v)
    if (incident[v].size() == 2)
      chains.join({incident[v][0], incident[v][1]});
  return chains;
}

/// By edge: the price of its chain, which is what dropping the edge gives back.
template <class P>
std::vector<Number<P>> chain_prices(const Spanner_state<P>& state)
{
  const Plain_graph<P>& graph = state.graph;
  Components chains = chains_of(graph);
  std::vector<Number<P>> prices(graph.edges.size(), 0);
  for (Index e = 0; e < prices.size(); ++e)
    prices[chains.of(e)] +=
        state.is_fixed(e) ? graph.length_of(graph.edges[e])
                          : state.price(graph.points[graph.edges[e].first], graph.edges[e].second);
  for (Index e = 0; e < prices.size(); ++e)
    prices[e] = prices[chains.of(e)];
  return prices;
}

/// By edge: whether it lies on a cycle.
inline std::vector<bool> edges_on_cycles(const std::vector<Edge>& edges, Index vertices)
{
  // A breadth-first forest numbers each vertex after its parent.
  const Groups incident = incident_edges(edges, vertices);
  std::vector<Index> number(vertices, no_index);
  std::vector<Edge> tree; // by number: the vertex, and the edge to its parent
  std::vector<bool> is_on_cycle(edges.size(), true);
  for (Index root = 0, next = 0; root < vertices; ++root) {
    const auto reach = [&](Index v, Index e) {
      if (number[v] != no_index)
        return false;
      number[v] = count_of(tree);
      tree.emplace_back(v, e);
      return true;
    };
    for (reach(root, no_index); next < tree.size(); ++next)
      for (const Index e : incident[tree[next].first])
        if (reach(opposite(edges[e], tree[next].first), e))
          is_on_cycle[e] = false;
  }

  // Each other edge closes a cycle, which is then merged into its highest vertex.
  Components merged(vertices);
  for (Index e = 0; e < edges.size(); ++e) {
    const auto lower_end = [&] {
      const auto [a, b] =
          ordered(merged.of(number[edges[e].first]), merged.of(number[edges[e].second]));
      return a == b ? no_index : b;
    };
    for (Index i = is_on_cycle[e] ? lower_end() : no_index; i != no_index; i = lower_end()) {
      const auto [v, to_parent] = tree[i];
      is_on_cycle[to_parent] = true;
      merged.join({i, number[opposite(edges[to_parent], v)]});
    }
  }
  return is_on_cycle;
}

/// Takes out some of the new chains that lie on no cycle, by chance, and returns whether it took
/// any.
///
/// No route could avoid such a chain, so it is never dropped. But a street that was bought later
/// may offer a cheaper connection, which the repair that follows finds. This is the *key-path
/// exchange* of heuristics for Steiner trees.
template <class P>
bool cut_chains(Spanner_state<P>& state, const Drop_rule& rule)
{
  // With half this share, or with 0.5, a plan for a town's homes costs about 1% more.
  constexpr double share = 0.3;

  Plain_graph<P>& graph = state.graph;
  Components chains = chains_of(graph);
  const std::vector<bool> is_on_cycle = edges_on_cycles(graph.edges, count_of(graph.points));
  const std::size_t before = graph.edges.size();
  for (Index e = 0; e < before; ++e)
    if (!is_on_cycle[e] && !state.is_fixed(e) && rule.chance_of(chains.of(e)) < share)
      graph.edges[e] = {0, 0}; // a loop, which tidying takes out
  state.tidy_up();
  return graph.edges.size() < before;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_CHAINS_H
