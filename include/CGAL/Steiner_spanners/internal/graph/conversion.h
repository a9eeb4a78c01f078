#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_CONVERSION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_CONVERSION_H

// A graph's terminals are in input order for the caller, and in the order of a kd-tree for a sweep.

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/graph/Network.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Gives each end u below the size of `number` the number `number[u]`.
inline std::vector<Edge> renumbered(std::vector<Edge> edges, const std::vector<Index>& number)
{
  for (Edge& edge : edges)
    for (Index* end : {&edge.first, &edge.second})
      if (*end < number.size())
        *end = number[*end];
  return edges;
}

/// Gives terminal u the number `number[u]`.
template <class P>
Plain_graph<P> renumber_terminals(Plain_graph<P> graph, const std::vector<Index>& number)
{
  const std::vector<P> terminals(graph.points.begin(), graph.points.begin() + count_of(number));
  for (Index u = 0; u < number.size(); ++u)
    graph.points[number[u]] = terminals[u];
  graph.edges = renumbered(std::move(graph.edges), number);
  return graph;
}

template <class P>
Plain_graph<P> in_input_order(Plain_graph<P> graph, const Kd_tree<P>& tree)
{
  return renumber_terminals(std::move(graph), tree.input_indices());
}

/// For each input index, the number that its point has in the tree.
template <class P>
std::vector<Index> numbers_in_tree(const Kd_tree<P>& tree)
{
  std::vector<Index> number(tree.points().size());
  for (Index u = 0; u < number.size(); ++u)
    number[tree.input_index(u)] = u;
  return number;
}

template <class P>
Plain_graph<P> in_tree_order(Plain_graph<P> graph, const Kd_tree<P>& tree)
{
  return renumber_terminals(std::move(graph), numbers_in_tree(tree));
}

/// The vertices in `first` become the terminals. The others are numbered as a search from those
/// meets them, which does not depend on the numbers that threads gave them, and keeps neighbours
/// close in memory.
template <class P>
Plain_graph<P> to_plain_graph(const Network<P>& network, const std::vector<Index>& first)
{
  Plain_graph<P> graph;
  graph.terminals = count_of(first);
  graph.points.reserve(network.capacity());
  std::vector<Index> number(network.capacity(), no_index);
  std::vector<Index> queue;
  const auto meet = [&](Index v) {
    number[v] = graph.add_point(network.point(v));
    queue.push_back(v);
  };
  std::for_each(first.begin(), first.end(), meet);
  for (Index v = 0; v < queue.size(); ++v) {
    if (v + 2 * prefetch_distance < queue.size()) {
      network.prefetch_arcs(queue[v + 2 * prefetch_distance]);
      for (const auto& arc : network.arcs(queue[v + prefetch_distance]))
        network.prefetch_point(arc.target);
    }
    for (const auto& arc : network.arcs(queue[v])) {
      if (number[arc.target] == no_index)
        meet(arc.target);
      if (v < number[arc.target])
        graph.edges.emplace_back(v, number[arc.target]);
    }
  }
  return graph;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_CONVERSION_H
