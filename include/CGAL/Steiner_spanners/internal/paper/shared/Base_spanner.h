#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_BASE_SPANNER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_BASE_SPANNER_H

#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Morton_trie.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Size_limit.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Shadow_set.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A (1 + epsilon)-spanner without Steiner points, in O_epsilon(n) time for polynomial spread.
///
/// A point's size is the diagonal of the node where it parts from the points before it. It gets an
/// edge to each coarser point within `range` sizes, nearest first, unless a shadow spares it.
/// Pairs that are farther apart go by way of the first points of nodes above them.
template <class P>
class Base_spanner
{
public:
  using NT = Number<P>;

  /// Only the pairs up to `longest` apart are served.
  ///
  /// \pre `instance` has at least two points.
  Base_spanner(const Instance<P>& instance, double epsilon, const NT& longest)
      : m_instance(instance), m_trie(instance.points), m_longest(longest),
        m_inverse_stretch(1.0 / (instance.rounding.number(1) +
                                 instance.rounding.number(epsilon) * (1 - far_share))),
        m_range(NT(1 + epsilon) * (4.1 / far_share) / epsilon + 2.1),
        m_margin(instance.rounding.margin(0))
  {
    m_squared_size.emplace_back(infinity);
    for (Index i = 1; i < m_trie.size(); ++i)
      m_squared_size.push_back(squared_length(m_trie.node(i).box.low, m_trie.node(i).box.high));
  }

  std::vector<Edge> build(Size_limit limit, const Execution& execution)
  {
    std::vector<Edge> edges;
    limit.foresee(m_trie.size(), [&](std::size_t position) {
      edges.clear();
      add_edges(static_cast<Index>(position), edges);
      return edges.size();
    });
    edges.clear();
    for (Index position = 0; position < m_trie.size(); ++position) {
      if (position % report_interval == 0)
        execution.report(static_cast<double>(position) / m_trie.size());
      add_edges(position, edges);
      limit.check(edges.size());
    }
    return edges;
  }

private:
  /// The far pairs' part of epsilon. They need (range - 2) * far_share * epsilon >= 4 (1 +
  /// epsilon).
  static constexpr double far_share = 0.1;
  static constexpr Index report_interval = 1024;

  bool is_coarser(Index a, Index b) const
  {
    return m_squared_size[a] == m_squared_size[b] ? a < b : m_squared_size[a] > m_squared_size[b];
  }

  /// An item of the queue is a node, or, with `outside` added, all that is not in that node.
  void add_edges(Index position, std::vector<Edge>& edges)
  {
    constexpr Index outside = 1U << 31U;
    const Index u = m_trie.point_at(position);
    const P& apex = m_trie.node(m_trie.leaf_at(position)).box.low;
    // A far pair is served by one that is less than twice as long.
    const NT squared_range =
        std::min<NT>(squared(m_range) * m_squared_size[position], squared(2.0 * m_longest));
    const auto offer = [&](Index i) {
      if (is_coarser(m_trie.node(i).first, position))
        m_queue.push(m_trie.node(i).box.squared_gap(apex), i);
    };

    m_shadows.reset(apex);
    m_queue.clear();
    m_queue.push(0, outside + m_trie.leaf_at(position));
    while (!m_queue.empty() && m_queue.top().key <= squared_range) {
      const auto [squared_gap, item] = m_queue.pop();
      if (m_shadows.covers_all_beyond(squared_gap * (1.0 - m_margin)))
        return;
      const auto& node = m_trie.node(item % outside);
      if (item >= outside && node.parent != no_index) {
        const auto& parent = m_trie.node(node.parent);
        offer(parent.children[0] + parent.children[1] - item % outside);
        m_queue.push(squared(parent.fence.clearance(apex)), outside + node.parent);
      } else if (item < outside && m_trie.is_leaf(item)) {
        if (needs_edge(apex, node.box.low))
          edges.emplace_back(u, m_trie.point_at(node.first));
      } else if (item < outside && !m_shadows.covers(node.box)) {
        offer(node.children[0]);
        offer(node.children[1]);
      }
    }
  }

  /// If so, the edge casts its shadow.
  bool needs_edge(const P& apex, const P& other)
  {
    if (m_shadows.covers(difference(other, apex), length(other, apex)))
      return false;
    m_shadows.add({difference(other, apex), m_instance.rounding.length_above(apex, other),
                   m_inverse_stretch, m_margin});
    return true;
  }

  const Instance<P>& m_instance;
  Morton_trie<P> m_trie;
  NT m_longest;
  NT m_inverse_stretch;
  NT m_range;
  NT m_margin;
  std::vector<NT> m_squared_size; ///< by position
  Shadow_set<P> m_shadows;
  Min_heap<NT> m_queue;
};

template <class P>
std::vector<Edge> build_base_spanner(const Instance<P>& instance, double epsilon,
                                     const Number<P>& longest, const Size_limit& limit,
                                     const Execution& execution)
{
  return Base_spanner<P>(instance, epsilon, longest).build(limit, execution);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_BASE_SPANNER_H
