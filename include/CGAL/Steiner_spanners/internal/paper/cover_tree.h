#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_COVER_TREE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_COVER_TREE_H

#include <CGAL/Steiner_spanners/internal/paper/Cluster_graph.h>
#include <CGAL/Steiner_spanners/internal/paper/Cover_step.h>
#include <CGAL/Steiner_spanners/internal/paper/Edge_classes.h>
#include <CGAL/Steiner_spanners/internal/paper/Size_limit.h>
#include <CGAL/Steiner_spanners/internal/paper/net.h>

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
      std::min(std::ldexp(4 * cover_extent, classes), double{no_index}));
}

template <class P>
void add_cluster_graph(Cover_level<Number<P>>& level, const Instance<P>& instance,
                       const Number<P>& limit, std::size_t threshold, Size_limit size_limit,
                       const Execution& execution)
{
  constexpr Index report_interval = 256;
  std::vector<Index> centres;
  for (const auto& cluster : level.clusters)
    centres.push_back(cluster.centre);
  const Cluster_graph<P> graph(instance, centres, level.cluster_of, limit);
  size_limit.foresee(centres.size(), [&](std::size_t c) {
    std::size_t degree = 0;
    graph.for_each_neighbour(static_cast<Index>(c), 0, [&](Index) { ++degree; });
    return degree / 2;
  });

  std::vector<std::size_t> degree(centres.size(), 0);
  for (Index c = 0; c < centres.size(); ++c) {
    if (c % report_interval == 0)
      execution.report(0);
    graph.for_each_neighbour(c, c, [&](Index other) {
      level.graph.emplace_back(c, other);
      ++degree[c];
      ++degree[other];
    });
    size_limit.check(level.graph.size());
  }
  for (const std::size_t d : degree)
    level.is_high.push_back(d >= threshold);
}

/// The charging cover tree of one edge class, from the terminals at level 0 up to a single root.
template <class P>
std::vector<Cover_level<Number<P>>>
build_cover_tree(const Instance<P>& instance, const Plain_graph<P>& tree,
                 const Edge_classes<P>& classes, int edge_class, std::size_t threshold,
                 const Size_limit& size_limit, const Execution& execution)
{
  using NT = Number<P>;
  std::vector<Cover_level<NT>> levels(1);
  levels[0].cluster_of = first_numbers(instance.size());
  levels[0].is_high.resize(instance.size());
  for (Index u = 0; u < instance.size(); ++u)
    levels[0].clusters.push_back({u, 1, 1, Cover_origin::terminal});

  std::vector<NT> waiting = subdivision_counts(tree, classes.unit());
  for (int i = 1; levels.back().clusters.size() > 1; ++i) {
    Cover_step<P> step(tree, classes.unit(), levels.back(),
                       classes.limit_in_units(edge_class, i - 1), waiting);
    levels.push_back(step.run(classes.limit_in_units(edge_class, i - 2) * 0.5, threshold));
    add_cluster_graph(levels.back(), instance, classes.limit(edge_class, i), threshold, size_limit,
                      execution);
  }
  return levels;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_COVER_TREE_H
