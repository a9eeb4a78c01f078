#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_RING_QUEUE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_RING_QUEUE_H

#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Shadow_set.h>

#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Hands out the terminals in a ring around an apex that are coarser than it and lie outside its
/// shadows, nearest first.
template <class P>
class Ring_queue
{
public:
  using NT = Number<P>;

  struct Candidate
  {
    NT squared_distance;
    Index point;
  };

  /// Empties the queue, and makes `u` the apex, without shadows.
  void start(const Ranking<P>& ranking, Index u)
  {
    m_apex = ranking.point(u);
    m_rank = ranking.rank(u);
    m_net = &ranking.net_of(u);
    m_shadows.reset(m_apex);
    clear();
  }

  void clear()
  {
    m_nodes.clear();
    m_pool.clear();
  }

  Shadow_set<P>& shadows() { return m_shadows; }
  const Shadow_set<P>& shadows() const { return m_shadows; }

  void cast(const Shadow<P>& shadow)
  {
    m_shadows.add(shadow);
    // `std::remove_if` without its branch, which no processor predicts here.
    std::size_t kept = 0;
    for (std::size_t i = 0; i < m_pool.size(); ++i) {
      const bool stays = !shadow.covers(m_pool[i].from_apex, m_pool[i].distance);
      m_pool[kept] = m_pool[i];
      kept += stays ? 1 : 0;
    }
    m_pool.resize(kept);
  }

  void push(const P& point, Index terminal)
  {
    const P from_apex = difference(point, m_apex);
    const NT squared_distance = dot(from_apex, from_apex);
    m_pool.emplace_back() = {from_apex, squared_distance, root(squared_distance), terminal};
  }

  void fill(const NT& squared_inner, const NT& squared_outer)
  {
    m_squared_inner = squared_inner;
    m_squared_outer = squared_outer;
    clear();
    // Most of an endless ring will never be needed.
    vectorized([&] { descend(squared_outer < infinity ? small_ring : 4); });
  }

  /// The point is `no_index` when there are no more.
  Candidate pop()
  {
    const std::size_t nearest = vectorized([this] { return pool_up_to_nearest(); });
    if (m_pool.empty())
      return {infinity, no_index};
    Candidate candidate{m_pool[nearest].squared_distance, m_pool[nearest].point};
    m_pool[nearest] = m_pool.back();
    m_pool.pop_back();
    return candidate;
  }

private:
  /// Among scattered points nearly all rings meet at most this many leaves, and leave fewer points
  /// than this outside the shadows.
  static constexpr std::size_t small_ring = 32;

  struct Pooled
  {
    P from_apex;
    NT squared_distance;
    NT distance;
    Index point;
  };

  /// Opens nodes until the nearest point that is left is in the pool, and returns its position.
  std::size_t pool_up_to_nearest()
  {
    std::size_t nearest = nearest_in_pool(0, 0);
    while (!m_nodes.empty() &&
           (m_pool.empty() || m_nodes.top().key < m_pool[nearest].squared_distance)) {
      const auto [squared_gap, node] = m_nodes.pop();
      if (m_shadows.covers_all_beyond(squared_gap)) {
        m_nodes.clear();
      } else if (!m_shadows.covers(m_net->tree.node(node).box)) {
        const std::size_t seen = m_pool.size();
        open(node);
        nearest = nearest_in_pool(nearest, seen);
      }
    }
    return nearest;
  }

  std::size_t nearest_in_pool(std::size_t nearest, std::size_t from) const
  {
    for (std::size_t i = from; i < m_pool.size(); ++i)
      nearest = m_pool[i].squared_distance < m_pool[nearest].squared_distance ? i : nearest;
    return nearest;
  }

  /// Goes down the tree for as long as at most `most` nodes meet the ring, and queues the last. But
  /// if those are leaves, opening them all costs less than taking them in order.
  void descend(std::size_t most)
  {
    std::array<std::array<Index, 2 * small_ring>, 2> rows; // each is written before it is read
    Index* nodes = rows[0].data();
    Index* children = rows[1].data();
    nodes[0] = Kd_tree<P>::root_node;
    std::size_t count = 1;
    while (count > 0 && count <= most && !m_net->tree.is_leaf(nodes[0])) {
      std::size_t kept = 0;
      for (std::size_t i = 0; i < count; ++i) {
        for (const Index child : {2 * nodes[i], 2 * nodes[i] + 1}) {
          children[kept] = child;
          kept += meets_ring(child) ? 1 : 0;
        }
      }
      count = kept;
      std::swap(nodes, children);
    }
    for (std::size_t i = 0; i < count; ++i) {
      if (count <= most && m_pool.size() < small_ring)
        open(nodes[i]);
      else
        offer(nodes[i]);
    }
  }

  bool meets_ring(Index node) const
  {
    const Box<P>& box = m_net->tree.node(node).box;
    return (int(box.squared_gap(m_apex) < m_squared_outer) & int(m_net->coarsest[node] < m_rank) &
            int(box.squared_reach(m_apex) >= m_squared_inner)) != 0;
  }

  void offer(Index node)
  {
    if (meets_ring(node))
      m_nodes.push(m_net->tree.node(node).box.squared_gap(m_apex), node);
  }

  void open(Index node)
  {
    if (!m_net->tree.is_leaf(node)) {
      offer(2 * node);
      offer(2 * node + 1);
      return;
    }
    std::array<Index, Kd_tree<P>::leaf_size> in_ring; // each is written before it is read
    std::size_t count = 0;
    const std::vector<P>& points = m_net->tree.points();
    for (Index i = m_net->tree.node(node).begin; i < m_net->tree.node(node).end; ++i) {
      const NT squared_distance = squared_length(m_apex, points[i]);
      in_ring[count] = i;
      count += int(m_net->rank[i] < m_rank) & int(squared_distance >= m_squared_inner) &
               int(squared_distance < m_squared_outer);
    }
    std::size_t kept = 0;
    for (std::size_t k = 0; k < count; ++k) {
      const P from_apex = difference(points[in_ring[k]], m_apex);
      in_ring[kept] = in_ring[k];
      kept += m_shadows.covers(from_apex, root(dot(from_apex, from_apex))) ? 0 : 1;
    }
    for (std::size_t k = 0; k < kept; ++k)
      push(points[in_ring[k]], m_net->terminal[in_ring[k]]);
  }

  P m_apex{};
  Index m_rank = 0;
  const typename Ranking<P>::Net* m_net = nullptr;
  Shadow_set<P> m_shadows;
  NT m_squared_inner = 0;
  NT m_squared_outer = 0;
  Min_heap<NT> m_nodes;       ///< those that are still to be opened, by their gap to the apex
  std::vector<Pooled> m_pool; ///< the points of opened leaves that no shadow covers
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_RING_QUEUE_H
