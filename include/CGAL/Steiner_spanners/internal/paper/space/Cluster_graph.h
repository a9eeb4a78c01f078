#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_CLUSTER_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_CLUSTER_GRAPH_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Size_limit.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Cover_step.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The graph H_i: two clusters are neighbours if a pair of level i has a terminal in each.
template <class P>
class Cluster_graph
{
public:
  using NT = Number<P>;

  /// The level holds the pairs in (limit/2, limit]. `cluster_of` is by terminal.
  Cluster_graph(const Instance<P>& instance, const std::vector<Index>& centres,
                const std::vector<Index>& cluster_of, const NT& limit)
      : m_instance(instance), m_centres(centres), m_members(group_by(cluster_of, centres.size())),
        m_limit(limit), m_tree(points_of(centres)),
        m_radius(centres.size(), limit * instance.margin())
  {
    for (Index u = 0; u < instance.size(); ++u) {
      NT& radius = m_radius[cluster_of[u]];
      radius = std::max<NT>(radius, root(instance.squared_distance({u, centres[cluster_of[u]]})) +
                                        limit * instance.margin());
    }
    m_largest_radius = *std::max_element(m_radius.begin(), m_radius.end());
  }

  template <class Visit>
  void for_each_neighbour(Index cluster, Index least, const Visit& visit) const
  {
    const P& centre = m_instance.points[m_centres[cluster]];
    const NT squared_reach = squared(m_limit + 2.0 * m_largest_radius);
    m_tree.search(
        centre, [&](Index, const NT& squared_gap) { return squared_gap <= squared_reach; },
        [&](Index k) {
          const Index other = m_tree.input_index(k);
          if (other >= least && other != cluster && are_neighbours(cluster, other))
            visit(other);
        });
  }

private:
  std::vector<P> points_of(const std::vector<Index>& terminals) const
  {
    std::vector<P> points;
    points.reserve(terminals.size());
    for (const Index u : terminals)
      points.push_back(m_instance.points[u]);
    return points;
  }

  bool is_in_level(const Edge& pair) const
  {
    return m_instance.compare_distance(pair, m_limit) <= 0 &&
           m_instance.compare_distance(pair, m_limit * 0.5) > 0;
  }

  bool are_neighbours(Index a, Index b) const
  {
    const NT distance = root(m_instance.squared_distance({m_centres[a], m_centres[b]}));
    const NT slack = m_radius[a] + m_radius[b];
    if (distance - slack > m_limit || distance + slack < m_limit * 0.5)
      return false;
    for (const Index x : m_members[a])
      for (const Index y : m_members[b])
        if (is_in_level({x, y}))
          return true;
    return false;
  }

  const Instance<P>& m_instance;
  const std::vector<Index>& m_centres;
  Groups m_members;
  NT m_limit;
  Kd_tree<P> m_tree;
  std::vector<NT> m_radius;
  NT m_largest_radius;
};

/// H_i, where E_i holds all pairs of its level.
template <class P>
std::vector<Edge> full_cluster_graph(const Instance<P>& instance,
                                     const Cover_level<Number<P>>& level, const Number<P>& limit,
                                     Size_limit size_limit)
{
  std::vector<Index> centres;
  centres.reserve(level.clusters.size());
  for (const auto& cluster : level.clusters)
    centres.push_back(cluster.centre);
  const Cluster_graph<P> graph(instance, centres, level.cluster_of, limit);
  size_limit.foresee(centres.size(), [&](std::size_t c) {
    std::size_t degree = 0;
    graph.for_each_neighbour(static_cast<Index>(c), 0, [&](Index) { ++degree; });
    return degree / 2;
  });

  std::vector<Edge> edges;
  for (Index c = 0; c < centres.size(); ++c) {
    graph.for_each_neighbour(c, c, [&](Index other) { edges.emplace_back(c, other); });
    size_limit.check(edges.size());
  }
  return edges;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_CLUSTER_GRAPH_H
