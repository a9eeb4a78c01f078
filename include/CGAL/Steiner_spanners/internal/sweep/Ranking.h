#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_RANKING_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_RANKING_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>

namespace CGAL::Steiner_spanners::internal {

/// Distinct points in farthest-point order, coarse to fine. Every prefix of the order is a net.
template <class P>
class Ranking
{
public:
  using NT = Number<P>;

  /// The points of a prefix of the order, in a tree of their own.
  struct Net
  {
    Kd_tree<P> tree;
    std::vector<Index> terminal; ///< by point of `tree`
    std::vector<Index> rank;     ///< by point of `tree`
    std::vector<Index> coarsest; ///< by node of `tree`: the least rank in it
  };

  /// \pre `points` is not empty and has no repeats.
  Ranking(const std::vector<P>& points, const Execution& execution)
      : m_tree(points, execution), m_rank(points.size(), no_index),
        m_squared_radius(points.size(), infinity)
  {
    std::vector<Farthest> farthest(m_tree.number_of_nodes(), {infinity, 0});
    for (Index rank = 0; rank < size(); ++rank) {
      execution.report_turn(rank, size() - rank, size());
      const Index next = farthest[Tree::root_node].point;
      m_rank[next] = rank;
      insert(next, Tree::root_node, farthest);
    }
    for (Index count = size(); m_nets.empty() || count > Tree::leaf_size; count /= 2)
      m_nets.push_back(make_net(count, execution));
    m_isolation.resize(size());
    execution.for_each_small(size(), [&](std::size_t u, std::size_t) {
      m_isolation[u] = m_tree.isolation(static_cast<Index>(u));
    });
  }

  const Kd_tree<P>& tree() const { return m_tree; }
  Index size() const { return count_of(m_rank); }
  const P& point(Index u) const { return m_tree.points()[u]; }
  Index rank(Index u) const { return m_rank[u]; }

  /// The distance from `u` to the nearest coarser point. It never grows with rank.
  NT radius(Index u) const { return root(m_squared_radius[u]); }

  /// The distance from `u` to the nearest other point.
  const NT& isolation(Index u) const { return m_isolation[u]; }

  /// A net that holds `u` and all coarser points, and not many more.
  const Net& net_of(Index u) const
  {
    std::size_t k = 0;
    while (k + 1 < m_nets.size() && m_rank[u] < m_nets[k + 1].rank.size())
      ++k;
    return m_nets[k];
  }

  /// The distance of the closest pair, or infinity.
  NT least_radius() const
  {
    return root(*std::min_element(m_squared_radius.begin(), m_squared_radius.end()));
  }

private:
  using Tree = Kd_tree<P>;

  /// Of a node's unranked points, the one farthest from all ranked points.
  struct Farthest
  {
    NT squared_radius;
    Index point;
  };

  void insert(Index u, Index i, std::vector<Farthest>& farthest)
  {
    const typename Tree::Node& node = m_tree.node(i);
    if ((u < node.begin || u >= node.end) &&
        node.box.squared_gap(point(u)) >= farthest[i].squared_radius)
      return;

    if (!m_tree.is_leaf(i)) {
      insert(u, 2 * i, farthest);
      insert(u, 2 * i + 1, farthest);
      const bool right = farthest[2 * i + 1].squared_radius > farthest[2 * i].squared_radius;
      farthest[i] = farthest[2 * i + (right ? 1 : 0)];
      return;
    }
    Farthest best{-1, no_index};
    for (Index v = node.begin; v < node.end; ++v) {
      if (m_rank[v] != no_index)
        continue;
      m_squared_radius[v] = (std::min)(m_squared_radius[v], squared_length(point(u), point(v)));
      if (m_squared_radius[v] > best.squared_radius)
        best = {m_squared_radius[v], v};
    }
    farthest[i] = best;
  }

  Net make_net(Index count, const Execution& execution) const
  {
    std::vector<Index> members;
    std::vector<P> points;
    for (Index u = 0; u < size(); ++u) {
      if (m_rank[u] < count) {
        members.push_back(u);
        points.push_back(point(u));
      }
    }
    Net net{count == size() ? m_tree : Tree(points, execution), {}, {}, {}};
    for (Index i = 0; i < count; ++i) {
      net.terminal.push_back(count == size() ? i : members[net.tree.input_index(i)]);
      net.rank.push_back(m_rank[net.terminal.back()]);
    }
    net.coarsest.resize(net.tree.number_of_nodes());
    for (Index i = net.tree.number_of_nodes() - 1; i >= Tree::root_node; --i) {
      const typename Tree::Node& node = net.tree.node(i);
      net.coarsest[i] =
          net.tree.is_leaf(i)
              ? *std::min_element(net.rank.begin() + node.begin, net.rank.begin() + node.end)
              : (std::min)(net.coarsest[2 * i], net.coarsest[2 * i + 1]);
    }
    return net;
  }

  Tree m_tree;
  std::vector<Index> m_rank;
  std::vector<NT> m_squared_radius;
  std::vector<NT> m_isolation;
  std::vector<Net> m_nets; ///< each half the size of the one before
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_RANKING_H
