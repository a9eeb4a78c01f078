#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_COVER_TREE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_COVER_TREE_H

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Cover_step.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Edge_classes.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// With at least this many edge classes, gamma <= 1/64, and the two bounds below hold.
inline constexpr int least_edge_classes = 6;
/// Every descendant of a cover point is within this many times gamma * L of it.
inline constexpr double cover_radius = 7;
/// The paper's c: no cluster's extent exceeds c * gamma * L.
inline constexpr double cover_extent = 2 * cover_radius;

/// The paper's 4c / gamma, which the Strong Charging Invariant needs.
inline std::size_t proven_degree_threshold(int classes)
{
  return static_cast<std::size_t>(
      (std::min)(std::ldexp(4 * cover_extent, classes), double{no_index}));
}

/// H_i, where E_i is `pairs`.
template <class NT>
std::vector<Edge> cluster_graph_of(std::vector<Edge> pairs, const Cover_level<NT>& level)
{
  for (Edge& pair : pairs)
    pair = {level.cluster_of[pair.first], level.cluster_of[pair.second]};
  drop_loops_and_parallels(pairs, level.clusters.size());
  return pairs;
}

/// The charging cover tree of one edge class, from the terminals at level 0 up to a single root.
/// `graph_of(level, i)` gives H_i.
template <class P, class Graph_of>
std::vector<Cover_level<Number<P>>>
build_cover_tree(const Plain_graph<P>& tree, const Edge_classes<P>& classes, int edge_class,
                 std::size_t threshold, const Graph_of& graph_of)
{
  using NT = Number<P>;
  std::vector<Cover_level<NT>> levels(1);
  levels[0].cluster_of = first_numbers(tree.terminals);
  levels[0].is_high.resize(tree.terminals);
  for (Index u = 0; u < tree.terminals; ++u)
    levels[0].clusters.push_back({u, 1, 1, Cover_origin::terminal});

  std::vector<NT> waiting = subdivision_counts(tree, classes.unit());
  for (int i = 1; levels.back().clusters.size() > 1; ++i) {
    Cover_step<P> step(tree, classes.unit(), levels.back(),
                       classes.limit_in_units(edge_class, i - 1), waiting);
    Cover_level<NT> level = step.run(classes.limit_in_units(edge_class, i - 2) * 0.5, threshold);
    level.graph = graph_of(level, i);
    const Groups incident = incident_edges(level.graph, level.clusters.size());
    for (Index c = 0; c < incident.size(); ++c)
      level.is_high.push_back(incident[c].size() >= threshold);
    levels.push_back(std::move(level));
  }
  return levels;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_COVER_TREE_H
