#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_COVER_STEP_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_COVER_STEP_H

#include <CGAL/Steiner_spanners/Cover_origin.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A cover point with its descendants. Lengths and counts are in units of the subdivision.
template <class NT>
struct Cluster
{
  Index centre; ///< a terminal
  NT extent;    ///< at least the diameter of the descendants, plus one
  NT uncharged; ///< descendants, subdivision points included
  Cover_origin origin;
};

/// A level of a charging cover tree.
template <class NT>
struct Cover_level
{
  std::vector<Cluster<NT>> clusters;
  std::vector<Index> cluster_of; ///< by terminal
  std::vector<Index> parent;     ///< by cluster of the level below: its cluster here
  std::size_t joined_in_step_c = 0;
  std::vector<Edge> graph;   ///< H_i, on the clusters
  std::vector<bool> is_high; ///< by cluster
};

/// Makes the next level of a charging cover tree: Steps A, B and C.
///
/// Subdivision points are counted, not stored. They wait on their edge of the spanning tree until
/// the cluster at one of its ends takes them.
template <class P>
class Cover_step
{
public:
  using NT = Number<P>;

  /// `need` is epsilon times the new level's L, and `waiting` has a count for each edge of `tree`.
  Cover_step(const Plain_graph<P>& tree, const NT& unit, const Cover_level<NT>& below,
             const NT& need, std::vector<NT>& waiting)
      : m_tree(tree), m_unit(unit), m_below(below), m_need(need), m_waiting(waiting),
        m_children(below.clusters)
  {
    m_next.parent.assign(m_children.size(), no_index);
  }

  /// Each cluster of high degree has been charged `charge` descendants.
  Cover_level<NT> run(const NT& charge, std::size_t threshold)
  {
    take_waiting_points();
    step_a(threshold);
    steps_b_and_c();
    for (Index c = 0; c < m_children.size(); ++c)
      count_in(m_next.clusters[m_next.parent[c]], m_children[c],
               m_below.is_high[c] ? charge : NT(0));
    for (const Index c : m_below.cluster_of)
      m_next.cluster_of.push_back(m_next.parent[c]);
    return std::move(m_next);
  }

private:
  /// A subtree of the forest F.
  struct Subtree
  {
    NT height = 0; ///< the heaviest path from its root down, in extents
    NT extent = 0; ///< the heaviest path in it
  };

  Edge clusters_at(std::size_t e) const
  {
    return {m_below.cluster_of[m_tree.edges[e].first], m_below.cluster_of[m_tree.edges[e].second]};
  }
  bool is_marked(Index c) const { return m_next.parent[c] != no_index; }

  Index open_cluster(Index child, const NT& extent, Cover_origin origin)
  {
    m_next.clusters.push_back({m_children[child].centre, extent, 0, origin});
    return m_next.parent[child] = count_of(m_next.clusters) - 1;
  }

  /// An edge that still has points waiting afterwards has given each end all that it needs.
  void take_waiting_points()
  {
    std::vector<std::pair<NT, NT>> longest(m_children.size(), {0, 0});
    const auto take = [&](Index c, const NT& count) {
      m_children[c].uncharged += count;
      auto& [first, second] = longest[c];
      second = (std::max)(second, (std::min)(first, count));
      first = (std::max)(first, count);
    };
    for (std::size_t e = 0; e < m_waiting.size(); ++e) {
      const NT taken = std::min<NT>(m_waiting[e], 2.0 * m_need);
      take(clusters_at(e).first, floor_of(taken * 0.5));
      take(clusters_at(e).second, taken - floor_of(taken * 0.5));
      m_waiting[e] -= taken;
      if (m_waiting[e] == 0)
        m_links.push_back(clusters_at(e));
    }
    for (Index c = 0; c < m_children.size(); ++c)
      m_children[c].extent += longest[c].first + longest[c].second;
  }

  void step_a(std::size_t threshold)
  {
    const Groups incident = incident_edges(m_below.graph, m_children.size());
    const auto neighbour = [&](Index c, Index e) { return opposite(m_below.graph[e], c); };
    for (Index c = 0; c < m_children.size(); ++c) {
      const auto is_free = [&](Index e) { return !is_marked(neighbour(c, e)); };
      if (!m_below.is_high[c] || is_marked(c) ||
          static_cast<std::size_t>(std::count_if(incident[c].begin(), incident[c].end(), is_free)) <
              threshold)
        continue;
      const Index parent = open_cluster(c, 0, Cover_origin::step_a);
      for (const Index e : incident[c])
        if (is_free(e))
          m_next.parent[neighbour(c, e)] = parent;
    }
    const std::vector<Index> first_parent = m_next.parent;
    for (Index c = 0; c < m_children.size(); ++c)
      for (const Index e : incident[c])
        if (m_below.is_high[c] && !is_marked(c))
          m_next.parent[c] = first_parent[neighbour(c, e)];
  }

  void steps_b_and_c()
  {
    const Groups incident = incident_edges(m_links, m_children.size());
    std::vector<Index> above(m_children.size(), no_index);
    std::vector<Subtree> subtree(m_children.size());
    for (Index root = 0; root < m_children.size(); ++root) {
      if (is_marked(root))
        continue;
      std::vector<Index> component{root};
      above[root] = root;
      Index step_a_neighbour = no_index;
      for (std::size_t k = 0; k < component.size(); ++k) {
        for (const Index e : incident[component[k]]) {
          const Index other = opposite(m_links[e], component[k]);
          if (is_marked(other)) {
            step_a_neighbour = m_next.parent[other];
          } else if (above[other] == no_index) {
            above[other] = component[k];
            component.push_back(other);
          }
        }
      }
      break_up(component, above, subtree, step_a_neighbour);
    }
  }

  /// Step B cuts off each subtree, from the leaves up, as soon as it is high enough. What is left
  /// at the root joins the last of them or, in Step C, a cluster of Step A.
  void break_up(const std::vector<Index>& component, const std::vector<Index>& above,
                std::vector<Subtree>& subtree, Index step_a_neighbour)
  {
    Index last_cut = no_index;
    for (auto c = component.rbegin(); c != component.rend(); ++c) {
      Subtree& own = subtree[*c];
      own.height += m_children[*c].extent;
      own.extent = (std::max)(own.extent, own.height);
      if (own.height >= m_need) {
        last_cut = open_cluster(*c, own.extent, Cover_origin::step_b);
      } else if (Subtree& upper = subtree[above[*c]]; &upper != &own) {
        upper.extent = (std::max)(
            {upper.extent, own.extent, upper.height + own.height + m_children[above[*c]].extent});
        upper.height = (std::max)(upper.height, own.height);
      }
    }

    // The last cut is the one nearest the root, so it touches what is left there.
    const Index root = component.front();
    if (!is_marked(root) && last_cut != no_index) {
      m_next.parent[root] = last_cut;
      m_next.clusters[last_cut].extent += subtree[root].extent;
    } else if (!is_marked(root) && step_a_neighbour != no_index) {
      m_next.parent[root] = step_a_neighbour;
      m_next.joined_in_step_c += component.size();
    } else if (!is_marked(root)) {
      open_cluster(root, subtree[root].extent, Cover_origin::whole_set);
    }
    for (const Index c : component)
      if (!is_marked(c))
        m_next.parent[c] = m_next.parent[above[c]];
  }

  void count_in(Cluster<NT>& cluster, const Cluster<NT>& child, const NT& charged) const
  {
    cluster.uncharged += std::max<NT>(0, child.uncharged - charged);
    if (cluster.origin == Cover_origin::step_a) {
      const NT radius = m_tree.length_of({cluster.centre, child.centre}) / m_unit + child.extent;
      cluster.extent = std::max<NT>(cluster.extent, 2.0 * radius);
    }
  }

  const Plain_graph<P>& m_tree;
  NT m_unit;
  const Cover_level<NT>& m_below;
  NT m_need;
  std::vector<NT>& m_waiting;
  std::vector<Cluster<NT>> m_children;
  std::vector<Edge>
      m_links; ///< clusters that an edge of the spanning tree joins, with none waiting
  Cover_level<NT> m_next;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_COVER_STEP_H
