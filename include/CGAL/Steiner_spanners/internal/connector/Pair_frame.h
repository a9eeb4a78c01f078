#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PAIR_FRAME_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PAIR_FRAME_H

#include <CGAL/Steiner_spanners/internal/ground/Ground.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <algorithm>
#include <type_traits>

namespace CGAL::Steiner_spanners::internal {

/// Places on a network, as seen from a pair (u, w) that fails. They only guide a choice, so they
/// are in plain doubles, with w as the origin and |uw| as the unit.
template <class P>
class Pair_frame
{
public:
  using NT = Number<P>;
  using Local = std::conditional_t<is_double<NT>, P, Dynamic_point>;

  /// A vertex, a place `share` of the way along an edge, or else a corner or a bend that has no
  /// vertex yet.
  struct Node
  {
    Local place;
    Edge edge;
    double share = 0;
    double to_goal = 0;        ///< at most the length of any path to u
    double known = infinity;   ///< the length of a route to u that is there
    Index known_by = no_index; ///< the end of the edge that this route passes

    Index corner = no_index; ///< of an obstacle, that is at this place
    Index bend = no_index;   ///< the number of a place at which prices may make a path bend

    bool splits() const { return edge.first != edge.second; }
    bool is_new() const { return splits() || edge.first == no_index; }
  };

  Pair_frame(const Network<P>& network, const Ground<P>& ground)
      : m_network(network), m_ground(ground)
  {}

  /// `failure` must outlive the other calls.
  void start_pair(const Failure<P>& failure)
  {
    m_failure = &failure;
    m_bends.clear();
    m_inverse_unit = 1.0 / length(m_network.point(failure.u), m_network.point(failure.w));
    m_goal = place_of(m_network.point(failure.u));
  }

  P point_of(const Node& node) const
  {
    const auto [a, b] = node.edge;
    if (node.splits())
      return m_network.rounding().representable(
          between(m_network.point(a), m_network.point(b), NT(node.share)));
    if (a != no_index)
      return m_network.point(a);
    return node.bend != no_index ? m_bends[node.bend] : m_ground.place(node.corner);
  }

  bool has_prices() const { return m_ground.has_prices(); }

  /// What a new segment costs.
  double price(const Node& a, const Node& b) const
  {
    return has_prices() ? in_units(m_ground.price(point_of(a), point_of(b)))
                        : length(a.place, b.place);
  }

  Node bend_at(const P& p)
  {
    m_bends.push_back(p);
    const Local place = place_of(p);
    return {place,    {no_index, no_index}, 0, length(place, m_goal), infinity, no_index,
            no_index, count_of(m_bends) - 1};
  }

  /// `hint` is for `a`. See `Ground::is_free()`.
  bool is_free(const Node& a, const Node& b, Index& hint) const
  {
    return !m_ground.has_obstacles() || m_ground.is_free(point_of(a), point_of(b), hint);
  }

  Node vertex_node(Index v) const
  {
    const Local place = place_of(m_network.point(v));
    return {place, {v, v}, 0, length(place, m_goal), known_of(v), v};
  }

  Node node_on(const Edge& edge, double share) const
  {
    const Node a = vertex_node(edge.first);
    const Node b = vertex_node(edge.second);
    return share > 0 && share < 1 ? node_between(a, b, share) : (share > 0 ? b : a);
  }

  double in_units(const NT& length) const { return as_double(length * m_inverse_unit); }
  NT in_length(double units) const { return units / m_inverse_unit; }

  Local place_of(const P& p) const
  {
    auto place = origin<Local>(p.size());
    for (std::size_t i = 0; i < p.size(); ++i)
      place[i] = in_units(p[i] - m_network.point(m_failure->w)[i]);
    return place;
  }

  Node node_between(const Node& a, const Node& b, double share) const
  {
    const Local place = between(a.place, b.place, share);
    const double span = length(a.place, b.place);
    const bool is_street = has_prices() && !m_network.is_built(a.edge.first, b.edge.first);
    const double by_a = is_street ? infinity : a.known + share * span;
    const double by_b = is_street ? infinity : b.known + (1 - share) * span;
    return {place,
            {a.edge.first, b.edge.first},
            share,
            length(place, m_goal),
            (std::min)(by_a, by_b),
            (by_a <= by_b ? a : b).edge.first};
  }

private:
  double known_of(Index v) const
  {
    const auto* label = m_failure->search.label(v);
    return label != nullptr ? in_units(label->travelled) : infinity;
  }

  const Network<P>& m_network;
  const Ground<P>& m_ground;
  const Failure<P>* m_failure = nullptr;
  NT m_inverse_unit = 1;
  Local m_goal{};
  std::vector<P> m_bends;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PAIR_FRAME_H
