#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_TIDY_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_TIDY_H

// Changes to a graph that make no route longer, in linear time.

#include <CGAL/Steiner_spanners/internal/graph/Groups.h>

#include <set>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

inline void drop_loops_and_parallels(std::vector<Edge>& edges, std::size_t vertices)
{
  const Groups later(vertices, [&](const auto& add) {
    for (const auto& [a, b] : edges)
      if (a != b)
        add((std::min)(a, b), (std::max)(a, b));
  });
  std::vector<Index> seen_from(vertices, no_index);
  edges.clear();
  for (Index a = 0; a < vertices; ++a)
    for (const Index b : later[a])
      if (std::exchange(seen_from[b], a) != a)
        edges.emplace_back(a, b);
}

/// Drops the loops and the dead ends, and replaces each chain of Steiner points of degree two with
/// one edge.
inline std::vector<Edge> straightened(const std::vector<Edge>& edges, std::size_t vertices,
                                      Index terminals)
{
  struct Star
  {
    Index degree = 0;
    Index neighbours = 0; ///< their exclusive or, which names the last one if the others are known
  };
  std::vector<Star> star(vertices);
  for (const auto& [a, b] : edges) {
    if (a != b) {
      star[a] = {star[a].degree + 1, star[a].neighbours ^ b};
      star[b] = {star[b].degree + 1, star[b].neighbours ^ a};
    }
  }

  for (Index start = terminals; start < vertices; ++start) {
    for (Index v = start; v >= terminals && star[v].degree == 1;) {
      const Index next = std::exchange(star[v], {}).neighbours;
      star[next] = {star[next].degree - 1, star[next].neighbours ^ v};
      v = next;
    }
  }

  const auto is_link = [&](Index v) { return v >= terminals && star[v].degree == 2; };
  std::vector<Edge> result;
  for (const auto& [a, b] : edges) {
    if (a == b || star[a].degree == 0 || star[b].degree == 0 || (is_link(a) && is_link(b)))
      continue;
    const Index from = is_link(a) ? b : a;
    Index to = is_link(a) ? a : b;
    for (Index last = from; is_link(to);)
      last = std::exchange(to, std::exchange(star[to], {}).neighbours ^ last);
    result.emplace_back(from, to);
  }
  return result;
}

/// Returns the new number of each vertex that is left.
template <class P>
std::vector<Index> drop_isolated_steiner_points(Plain_graph<P>& graph)
{
  std::vector<Index> number(graph.points.size(), no_index);
  for (const auto& [a, b] : graph.edges)
    number[a] = number[b] = 0;
  Index kept = 0;
  for (Index v = 0; v < graph.points.size(); ++v) {
    if (v >= graph.terminals && number[v] == no_index)
      continue;
    std::swap(graph.points[kept], graph.points[v]);
    number[v] = kept++;
  }
  graph.points.resize(kept);
  for (Edge& edge : graph.edges)
    edge = {number[edge.first], number[edge.second]};
  return number;
}

/// Leaves no loop, no parallel edge, and no Steiner point of degree less than three.
template <class P>
void tidy(Plain_graph<P>& graph)
{
  std::size_t before = 0;
  do {
    before = graph.edges.size();
    graph.edges = straightened(graph.edges, graph.points.size(), graph.terminals);
    drop_loops_and_parallels(graph.edges, graph.points.size());
  } while (graph.edges.size() < before);
  drop_isolated_steiner_points(graph);
}

/// Tidies a graph, but leaves a Steiner point v between a and b unless `may_join(a, v, b)`.
template <class P, class May_join>
void tidy(Plain_graph<P>& graph, const May_join& may_join)
{
  std::vector<std::set<Index>> next(graph.points.size());
  const auto join = [&](Index a, Index b) {
    next[a].insert(b);
    next[b].insert(a);
  };
  for (const auto& [a, b] : graph.edges)
    if (a != b)
      join(a, b);
  for (std::vector<Index> open = first_numbers(next.size()); !open.empty();) {
    const Index v = open.back();
    open.pop_back();
    if (v < graph.terminals || next[v].size() > 2 ||
        (next[v].size() == 2 && !may_join(*next[v].begin(), v, *next[v].rbegin())))
      continue;
    if (next[v].size() == 2)
      join(*next[v].begin(), *next[v].rbegin());
    for (const Index other : std::exchange(next[v], {})) {
      next[other].erase(v);
      open.push_back(other);
    }
  }
  graph.edges.clear();
  for (Index a = 0; a < next.size(); ++a)
    for (auto b = next[a].upper_bound(a); b != next[a].end(); ++b)
      graph.edges.emplace_back(a, *b);
  drop_isolated_steiner_points(graph);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_TIDY_H
