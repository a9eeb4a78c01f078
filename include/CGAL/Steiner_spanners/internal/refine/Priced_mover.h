#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_PRICED_MOVER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_PRICED_MOVER_H

#include <CGAL/Steiner_spanners/internal/repair/Spanner_state.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Moves Steiner points where there are prices. A move is made only if the price and the
/// multipliers together fall.
///
/// That cost has a kink wherever a point meets a priced line or wall, and the best place is often
/// on one. So besides its Weiszfeld step, a point tries steps along the nearest of those, and one
/// at random. Their length grows while they succeed, and shrinks until the point rests.
template <class P>
class Priced_mover
{
public:
  using NT = Number<P>;

  /// `incident` must outlive this.
  Priced_mover(Spanner_state<P>& state, const Groups& incident)
      : m_state(state), m_graph(state.graph), m_ground(state.instance.ground), m_incident(incident),
        m_step(m_graph.points.size(), first_step)
  {
    for (Index e = 0; e < m_graph.edges.size(); ++e) {
      m_is_fixed.push_back(state.is_fixed(e));
      m_price.push_back(
          price_of(e, m_graph.edges[e].first, m_graph.points[m_graph.edges[e].first]));
    }
  }

  /// The mean price of a unit of the edge's length.
  double factor(Index e, const NT& length) const
  {
    return length > 0 ? as_double(m_price[e] / length) : 1;
  }

  /// `weights` has 1 plus the multipliers of each edge.
  void move(Index v, const P& wanted, const std::vector<double>& weights)
  {
    const Groups::Members edges = m_incident[v];
    const bool is_pulled =
        std::any_of(edges.begin(), edges.end(), [&](Index e) { return weights[e] > 1; });
    if ((m_step[v] < last_step && !is_pulled) || is_bend_of_a_line(v, weights))
      return;
    bool has_moved = try_place(v, wanted, weights);
    if (v >= m_graph.terminals && m_step[v] >= last_step)
      has_moved = try_steps(v, wanted, weights) || has_moved;
    m_step[v] = has_moved ? (std::min)(first_step, m_step[v] * 1.3) : m_step[v] / 3;
  }

private:
  /// The longest and the shortest step, as shares of the mean length of a point's edges.
  static constexpr double first_step = 0.2;
  static constexpr double last_step = 1e-3;
  /// A gain below this share of what a point's edges cost keeps nobody moving.
  static constexpr double least_gain = 1e-5;

  /// The price of the edge `e` if its end `v` were at `p`. An old edge counts with its length.
  NT price_of(Index e, Index v, const P& p) const
  {
    const Index other = opposite(m_graph.edges[e], v);
    return m_is_fixed[e] ? length(p, m_graph.points[other]) : m_state.price(p, other);
  }

  /// Such a point stays, unless the multipliers outweigh what the line saves.
  bool is_bend_of_a_line(Index v, const std::vector<double>& weights) const
  {
    const Groups::Members edges = m_incident[v];
    return edges.size() == 2 && std::all_of(edges.begin(), edges.end(), [&](Index e) {
             return factor(e, m_graph.length_of(m_graph.edges[e])) * weights[e] < 1 - least_gain;
           });
  }

  /// Returns whether the move has gained enough to count.
  bool try_place(Index v, const P& place, const std::vector<double>& weights)
  {
    if (place == m_graph.points[v])
      return false;
    NT before = 0;
    NT after = 0;
    Small_vector<NT, 4> prices;
    for (const Index e : m_incident[v]) {
      before += m_price[e] + (weights[e] - 1) * m_graph.length_of(m_graph.edges[e]);
      after += (weights[e] - 1) * length(place, m_graph.points[opposite(m_graph.edges[e], v)]);
    }
    for (const Index e : m_incident[v]) {
      after += prices.emplace_back(price_of(e, v, place));
      if (!(after < before))
        return false;
    }
    for (const Index e : m_incident[v])
      if (!m_is_fixed[e] && !m_state.is_free(place, opposite(m_graph.edges[e], v)))
        return false;
    m_graph.points[v] = place;
    const bool counts = after < before * (1 - least_gain);
    auto price = prices.begin();
    for (const Index e : m_incident[v]) {
      m_price[e] = *price++;
      if (double& step = m_step[opposite(m_graph.edges[e], v)]; counts)
        step = (std::max)(step, (std::min)(m_step[v], first_step) / 4);
    }
    return counts;
  }

  bool try_steps(Index v, const P& wanted, const std::vector<double>& weights)
  {
    NT span = 0;
    for (const Index e : m_incident[v])
      span += m_graph.length_of(m_graph.edges[e]);
    const double step =
        m_step[v] * m_ground.as_priced(span) / static_cast<double>(m_incident[v].size());
    const Plane_point p = m_ground.as_priced(m_graph.points[v]);
    const auto try_at = [&](const Plane_point& place) {
      return try_place(v, m_ground.as_working(place, m_state.rounding), weights);
    };

    // A point at the end of a segment may go on along the next one.
    Small_vector<std::pair<double, Segment_index::Segment>, 8> nearby;
    const auto note = [&](Index, const Plane_point& a, const Plane_point& b) {
      if (const double gap = length(p, between(a, b, nearest_share(a, b, p)));
          gap <= step && a != b)
        nearby.push_back({gap, {a, b}});
    };
    m_ground.prices().lines().for_each_along(p, p, step, note);
    m_ground.prices().walls().for_each_along(p, p, step, note);
    std::sort(nearby.begin(), nearby.end());
    constexpr std::size_t most_segments = 3;
    for (std::size_t i = 0; i < (std::min)(nearby.size(), most_segments); ++i) {
      const auto& [a, b] = nearby[i].second;
      for (const double along : {step, -step}) {
        const double share = nearest_share(a, b, p) + along / length(a, b);
        if (try_at(share <= 0 ? a : (share >= 1 ? b : between(a, b, share))))
          return true;
      }
    }
    const Plane_point pull = difference(m_ground.as_priced(wanted), p);
    if (const double strength = root(dot(pull, pull));
        strength > 0 && try_at(moved(p, pull, step / strength)))
      return true;
    const Plane_point direction{random_sign(), random_sign()};
    return try_at(moved(p, direction, step)) || try_at(moved(p, direction, -step));
  }

  /// From -1 to 1, and the same on every machine.
  double random_sign()
  {
    m_random = m_random * 6364136223846793005U + 1442695040888963407U;
    return static_cast<double>(m_random >> 40U) * 0x1p-23 - 1;
  }

  Spanner_state<P>& m_state;
  Plain_graph<P>& m_graph;
  const Ground<P>& m_ground;
  const Groups& m_incident;
  std::vector<double> m_step; ///< by vertex
  std::vector<bool> m_is_fixed;
  std::vector<NT> m_price; ///< by edge
  std::uint64_t m_random = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_PRICED_MOVER_H
