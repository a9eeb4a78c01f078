#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/measure/minimum_spanning_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/Base_spanner.h>
#include <CGAL/Steiner_spanners/internal/paper/Portal_requests.h>
#include <CGAL/Steiner_spanners/internal/paper/cover_tree.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// STP's part of epsilon in Theorem 1.3. The rest is for the way to the cover points and back.
inline constexpr double stp_share = 0.5;

/// The least number of edge classes that leaves the stretch within 1 + `epsilon`.
///
/// A terminal reaches its cover point by at most r / (1 - gamma), for r = cover_radius * gamma * L,
/// and two cover points are at most 2r farther apart than their pair, which exceeds L/2.
inline int edge_classes_for(double epsilon)
{
  epsilon = std::min(epsilon, 1.0);
  const double excess_per_gamma =
      4 * cover_radius * (1 / (1 - std::ldexp(1.0, -least_edge_classes)) + 1 + stp_share * epsilon);
  const double classes = std::log2(excess_per_gamma / (1 - stp_share)) - std::log2(epsilon);
  return std::max(least_edge_classes, static_cast<int>(std::ceil(classes + 1e-6)));
}

/// Theorem 1.3, with the log n refinement.
template <class P>
class Space_construction
{
public:
  using NT = Number<P>;

  /// \pre `instance` has at least two points.
  Space_construction(const Instance<P>& instance, double epsilon, const Size_limit& limit)
      : m_instance(instance), m_epsilon(std::min(epsilon, 1.0)), m_limit(limit),
        m_tree(minimum_spanning_tree(instance)), m_classes(m_tree, edge_classes_for(epsilon)),
        m_portal_grid(bounding_box(instance.points).low, m_classes.unit(), instance.rounding),
        m_graph(instance.points)
  {}

  Plain_graph<P> build(std::optional<std::size_t> threshold, const Execution& execution)
  {
    const double classes = m_classes.classes();
    if (m_classes.has_short_pairs())
      m_graph.edges = build_base_spanner(m_instance, m_epsilon, m_classes.short_limit() * 1.001,
                                         m_limit, execution.part(0, 0));
    for (int edge_class = 1; edge_class <= m_classes.classes(); ++edge_class) {
      const auto levels = build_cover_tree(
          m_instance, m_tree, m_classes, edge_class,
          threshold.value_or(proven_degree_threshold(m_classes.classes())), m_limit,
          execution.part((edge_class - 1) / classes, edge_class / classes));
      for (const Cover_level<NT>& level : levels)
        add_cluster_graph_edges(level);
      add_tree_edges(levels);
    }
    tidy(m_graph);
    return std::move(m_graph);
  }

private:
  /// Step 1 takes the edges at clusters of low degree as they are; Step 2 sends the rest through
  /// STP.
  void add_cluster_graph_edges(const Cover_level<NT>& level)
  {
    Portal_requests<P> stp;
    for (const auto& [a, b] : level.graph) {
      const Edge pair(level.clusters[a].centre, level.clusters[b].centre);
      if (level.is_high[a] && level.is_high[b])
        stp.add(pair, m_portal_grid, stp_share * m_epsilon, m_graph);
      else
        m_graph.edges.push_back(pair);
      m_limit.check(m_graph.edges.size() + stp.requests().size());
    }
    stp.join_straight(m_graph);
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
  double m_epsilon;
  Size_limit m_limit;
  Plain_graph<P> m_tree;
  Edge_classes<P> m_classes;
  Portal_grid<P> m_portal_grid;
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

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_CONSTRUCTION_H
