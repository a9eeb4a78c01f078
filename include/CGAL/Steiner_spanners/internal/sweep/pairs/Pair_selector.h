#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_PAIR_SELECTOR_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_PAIR_SELECTOR_H

#include <CGAL/Steiner_spanners/internal/geometry/Rounding.h>
#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>
#include <CGAL/Steiner_spanners/internal/sweep/Witness.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Shadow_set.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What is kept of a terminal between its turns.
template <class NT>
struct Coverage
{
  std::vector<Witness<NT>> witnesses;
  NT squared_frontier = 0; ///< its pairs with coarser points that are nearer than this are done
};

/// A terminal that a slip has left asleep would be pairs that nobody looked at.
template <class P>
void confirm_finished(const Ranking<P>& ranking, const std::vector<Coverage<Number<P>>>& coverage)
{
  for (Index u = 0; u < ranking.size(); ++u)
    if (ranking.rank(u) > 0 && coverage[u].squared_frontier < infinity)
      throw std::logic_error(
          "a sweep has left a terminal unfinished; this is a bug in the Steiner spanners package");
}

/// Names the coarser points that lie outside the shadows of one terminal, nearest first.
template <class P>
class Pair_selector
{
public:
  using NT = Number<P>;

  struct Candidate
  {
    NT squared_distance;
    Index point;
  };

  /// `input_error` bounds how far a terminal may be from its working coordinates, relative to the
  /// distance to its nearest neighbour. That moves |uw| - |vw| by 6 * input_error * |uv| at most.
  Pair_selector(const Ranking<P>& ranking, const Rounding<P>& rounding, const NT& input_error = 0)
      : m_ranking(ranking), m_rounding(rounding), m_margin(rounding.margin(input_error))
  {}

  const Ranking<P>& ranking() const { return m_ranking; }
  const Rounding<P>& rounding() const { return m_rounding; }
  const NT& margin() const { return m_margin; }
  Index apex() const { return m_u; }
  const NT& stretch() const { return m_stretch; }
  const std::vector<Witness<NT>>& witnesses() const { return m_coverage->witnesses; }

  /// Casts the shadows that `u` has so far.
  void start(Index u, Coverage<NT>& coverage, const NT& stretch)
  {
    m_u = u;
    m_stretch = stretch;
    m_apex = m_ranking.point(u);
    m_rank = m_ranking.rank(u);
    m_net = &m_ranking.net_of(u);
    m_coverage = &coverage;
    m_inverse_stretch = 1.0 / stretch;
    m_shadows.reset(m_apex);
    for (const Witness<NT>& witness : coverage.witnesses)
      m_shadows.add(shadow_of(witness));
  }

  /// Makes `next()` go through the ring from the frontier out to the limit.
  void open_ring(const NT& squared_limit)
  {
    // Distances that differ by rounding alone may have come out of order: look at those again.
    m_squared_inner = m_coverage->squared_frontier * (1.0 - m_margin);
    m_squared_outer = squared_limit;
    m_nodes.clear();
    m_pool.clear();
    // Most of an endless ring will never be needed.
    vectorized([&] { descend(squared_limit < infinity ? small_ring : 4); });
  }

  /// Makes `next()` go through the apex's own among these sorted pairs instead, from the frontier
  /// on.
  void open_list(const std::vector<Edge>& pairs)
  {
    m_nodes.clear();
    m_pool.clear();
    for (auto pair = std::lower_bound(pairs.begin(), pairs.end(), Edge(m_u, 0));
         pair != pairs.end() && pair->first == m_u; ++pair)
      if (const P& w = m_ranking.point(pair->second);
          squared_length(m_apex, w) >= m_coverage->squared_frontier * (1.0 - m_margin))
        add_to_pool(w, pair->second);
    keep_in_pool([&](const Pooled& w) { return !m_shadows.covers(w.from_apex, w.distance); });
  }

  /// The point is `no_index` when the ring has no more.
  Candidate next()
  {
    const std::size_t nearest = vectorized([this] { return pool_up_to_nearest(); });
    if (m_pool.empty())
      return {infinity, no_index};
    Candidate candidate{m_pool[nearest].squared_distance, m_pool[nearest].point};
    m_pool[nearest] = m_pool.back();
    m_pool.pop_back();
    return candidate;
  }

  /// True only if no pair is left at this distance or beyond. Later rings must not start nearer.
  bool is_done_from(const NT& squared_distance)
  {
    return m_shadows.covers_all_beyond(squared_distance * (1.0 - m_margin), true);
  }

  /// After `is_done_from()` has said no: a place that far away in an open direction, if few are
  /// left. They may be so narrow that the next terminal in them is many levels off.
  std::optional<P> last_gap([[maybe_unused]] const NT& distance) const
  {
    if constexpr (std::is_same_v<P, Plane_point>)
      if (const Open_directions& open = m_shadows.open_directions(); open.share() < few_directions)
        return moved(m_apex, open.middle(), distance);
    return std::nullopt;
  }

  bool covers(Index w) const
  {
    const P from_apex = difference(m_ranking.point(w), m_apex);
    return m_shadows.covers(from_apex, root(dot(from_apex, from_apex)));
  }

  /// Whether the shadow of `witness` covers `w`, whose pair has this bound.
  bool is_relay(const Witness<NT>& witness, const P& w, const NT& bound) const
  {
    // The last test is the proof. This one only saves its square roots.
    if (squared_length(m_ranking.point(witness.point), w) * squared(m_stretch) >
        squared(bound - witness.route))
      return false;
    const P from_apex = difference(w, m_apex);
    return shadow_of(witness).covers(from_apex, root(dot(from_apex, from_apex)));
  }

  /// Tells the witnesses that may stand in for `w`.
  auto relays_for(Index w, const NT& bound) const
  {
    const NT radius = m_ranking.radius(m_u);
    const bool may_relay = bound > radius * m_stretch * relay_from && bound < radius * relay_range;
    return [this, w, &bound, may_relay](const Witness<NT>& witness) {
      return may_relay && is_relay(witness, m_ranking.point(w), bound);
    };
  }

  void add(const Witness<NT>& witness)
  {
    const Shadow<P> shadow = shadow_of(witness);
    // A witness only saves work, so there can be a limit that keeps memory linear.
    std::vector<Witness<NT>>& known = m_coverage->witnesses;
    if (shadow.is_empty() || known.size() >= most_witnesses)
      return;
    // Witnesses take a third of all memory, too much to let their lists double.
    if (known.size() == known.capacity())
      known.reserve(known.size() + known.size() / 4 + least_growth);
    known.push_back(witness);
    m_shadows.add(shadow);
    keep_in_pool([&](const Pooled& w) { return !shadow.covers(w.from_apex, w.distance); });
  }

private:
  /// For pairs that span more radii of the apex than this, the thin shadows of relays lead to more
  /// checks than they save.
  static constexpr double relay_range = 40;
  /// The nearest coarser points become witnesses themselves, since one of them is to be the guide.
  static constexpr double relay_from = 1.5;
  static constexpr std::size_t most_witnesses = 4096;
  static constexpr std::size_t least_growth = 6;
  /// Among scattered points nearly all rings meet at most this many leaves, and leave fewer points
  /// than this outside the shadows.
  static constexpr std::size_t small_ring = 32;
  static constexpr std::size_t full_pool = 32;
  /// A share of a full turn. From 0.03 to 0.2 run alike.
  static constexpr double few_directions = 0.06;

  struct Pooled
  {
    P from_apex;
    NT squared_distance;
    NT distance;
    Index point;
  };

  Shadow<P> shadow_of(const Witness<NT>& witness) const
  {
    return {difference(m_ranking.point(witness.point), m_apex), witness.route, m_inverse_stretch,
            m_margin};
  }

  void add_to_pool(const P& point, Index terminal)
  {
    const P from_apex = difference(point, m_apex);
    const NT squared_distance = dot(from_apex, from_apex);
    m_pool.emplace_back() = {from_apex, squared_distance, root(squared_distance), terminal};
  }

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

  /// `std::remove_if` without its branch, which no processor predicts here.
  template <class Keep>
  void keep_in_pool(const Keep& keep)
  {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < m_pool.size(); ++i) {
      const bool stays = keep(m_pool[i]);
      m_pool[kept] = m_pool[i];
      kept += stays ? 1 : 0;
    }
    m_pool.resize(kept);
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
      if (count <= most && m_pool.size() < full_pool)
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
      add_to_pool(points[in_ring[k]], m_net->terminal[in_ring[k]]);
  }

  const Ranking<P>& m_ranking;
  const Rounding<P>& m_rounding;
  NT m_margin;

  Index m_u = no_index;
  NT m_stretch = 1;
  P m_apex{};
  Index m_rank = 0;
  const typename Ranking<P>::Net* m_net = nullptr;
  Coverage<NT>* m_coverage = nullptr;
  NT m_inverse_stretch = 1;
  Shadow_set<P> m_shadows;

  NT m_squared_inner = 0;
  NT m_squared_outer = 0;
  Min_heap<NT> m_nodes;       ///< those that are still to be opened, by their gap to the apex
  std::vector<Pooled> m_pool; ///< the points of opened leaves that no shadow covers
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_PAIR_SELECTOR_H
