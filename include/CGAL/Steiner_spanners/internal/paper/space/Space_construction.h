#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_SPACE_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_SPACE_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/measure/minimum_spanning_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Base_spanner.h>
#include <CGAL/Steiner_spanners/internal/paper/space/cover_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/space/level_edges.h>

#include <map>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// How Theorem 1.3 spends epsilon. The manual derives it.
struct Space_budget
{
  /// Any shares keep the stretch. A base share of 0.9 is 15% lighter in cubes, and a third or more
  /// heavier on spheres.
  static constexpr double base_share = 0.6;
  static constexpr double stp_share = 0.95;

  /// A terminal reaches its cover point by at most r / (1 - gamma), for r = cover_radius * gamma *
  /// L, and two cover points are at most 2r farther apart than their pair, which exceeds L/2.
  explicit Space_budget(double epsilon) : base((std::min)(epsilon, 1.0) * base_share)
  {
    const double levels_share = (1 - base_share) / (1 + base) / safety;
    stp = (std::min)(epsilon, 1.0) * levels_share * stp_share;
    const double excess_per_gamma =
        4 * cover_radius * (1 / (1 - std::ldexp(1.0, -least_edge_classes)) + 1 + stp);
    classes =
        static_cast<int>(std::ceil(std::log2(excess_per_gamma / (levels_share * (1 - stp_share))) -
                                   std::log2((std::min)(epsilon, 1.0))));
  }

  double base; ///< the excess of the base spanner
  double stp;  ///< the excess of STP, between two cover points
  int classes; ///< the least J that leaves the way to the cover points within the rest

private:
  /// Covers the rounding of the budget itself.
  static constexpr double safety = 1.0001;
};

/// Theorem 1.3, with the log n refinement, on the edges of a base spanner.
template <class P>
class Space_construction
{
public:
  using NT = Number<P>;

  /// \pre `instance` has at least two points.
  Space_construction(const Instance<P>& instance, double epsilon, const Size_limit& limit)
      : m_instance(instance), m_budget(epsilon), m_limit(limit), m_graph(instance.points)
  {}

  Plain_graph<P> build(std::optional<std::size_t> threshold, const Execution& execution)
  {
    const std::vector<Edge> base = build_base_spanner(m_instance, m_budget.base, NT(infinity),
                                                      m_limit, execution.part(0, base_progress));
    const Plain_graph<P> tree = minimum_spanning_tree(m_instance);
    const Edge_classes<P> classes(tree, m_budget.classes);
    const Portal_grid<P> grid(bounding_box(m_instance.points).low, classes.unit(),
                              m_instance.rounding);

    for (const auto& [edge_class, by_level] : sort_into_classes(base, classes)) {
      execution.report(base_progress + (1 - base_progress) * (edge_class - 1) / classes.classes());
      const auto graph_of = [&pairs = by_level](const Cover_level<NT>& level, int i) {
        return pairs.count(i) == 0 ? std::vector<Edge>() : cluster_graph_of(pairs.at(i), level);
      };
      const auto levels = build_cover_tree(
          tree, classes, edge_class, threshold.value_or(proven_degree_threshold(classes.classes())),
          graph_of);
      for (const Cover_level<NT>& level : levels) {
        add_level_edges(level, grid, m_budget.stp, m_graph);
        m_limit.check(m_graph.edges.size());
      }
      add_tree_edges(levels);
    }
    tidy(m_graph);
    return std::move(m_graph);
  }

private:
  static constexpr double base_progress = 0.6;

  /// The sets E_i, by class and then by level. A short edge is in no class, and is taken as it is.
  std::map<int, std::map<int, std::vector<Edge>>> sort_into_classes(const std::vector<Edge>& edges,
                                                                    const Edge_classes<P>& classes)
  {
    std::map<int, std::map<int, std::vector<Edge>>> sorted;
    for (const Edge& edge : edges) {
      const auto [edge_class, level] = classes.classify(m_instance, edge);
      (edge_class == 0 ? m_graph.edges : sorted[edge_class][level]).push_back(edge);
    }
    return sorted;
  }

  /// The edges E_T, below the clusters that have a neighbour.
  void add_tree_edges(const std::vector<Cover_level<NT>>& levels)
  {
    std::vector<bool> is_used(1, false);
    for (std::size_t i = levels.size() - 1; i > 0; --i) {
      for (const auto& [a, b] : levels[i].graph)
        is_used[a] = is_used[b] = true;
      std::vector<bool> is_child_used;
      for (const Index parent : levels[i].parent) {
        const Edge edge(levels[i - 1].clusters[is_child_used.size()].centre,
                        levels[i].clusters[parent].centre);
        is_child_used.push_back(is_used[parent]);
        if (is_used[parent] && edge.first != edge.second)
          m_graph.edges.push_back(edge);
      }
      is_used = std::move(is_child_used);
    }
    m_limit.check(m_graph.edges.size());
  }

  const Instance<P>& m_instance;
  Space_budget m_budget;
  Size_limit m_limit;
  Plain_graph<P> m_graph;
};

template <class P>
Plain_graph<P> build_space_spanner(const Instance<P>& instance, double epsilon,
                                   std::optional<std::size_t> threshold, std::size_t size_limit,
                                   const Execution& execution)
{
  return Space_construction<P>(instance, epsilon, Size_limit(size_limit))
      .build(threshold, execution);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_SPACE_CONSTRUCTION_H
