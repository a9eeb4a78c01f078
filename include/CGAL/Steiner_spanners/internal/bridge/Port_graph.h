#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_PORT_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_PORT_GRAPH_H

#include <CGAL/Steiner_spanners/internal/bridge/Corner_index.h>
#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The part of a network in which a bridge of many segments is looked for: what lies in the ellipse
/// of a pair (u, w), and in a *window* around w. Some of its nodes are *ports*, where a segment may
/// end.
///
/// It only guides a choice, so it is in plain doubles, with w as the origin and |uw| as the unit.
template <class P>
class Port_graph
{
public:
  using NT = Number<P>;
  using Local = std::conditional_t<is_double<NT>, P, Dynamic_point>;

  /// A vertex, a place `share` of the way along an edge, or else a corner that has no vertex yet.
  struct Node
  {
    Local place;
    Edge edge;
    double share = 0;
    double to_goal = 0;        ///< at most the length of any way to u
    double known = infinity;   ///< the length of a route to u that is there
    Index known_by = no_index; ///< the end of the edge that this route passes

    Index corner = no_index; ///< that is at this place

    bool splits() const { return edge.first != edge.second; }
    bool is_new() const { return splits() || edge.first == no_index; }
  };

  /// The nodes of w and of u.
  static constexpr Index start = 0;
  static constexpr Index goal = 1;

  /// `terminals` is the number of the network's first vertices that are terminals.
  Port_graph(const Network<P>& network, const Edge_index<P>& index, const Corner_index<P>& corners,
             Index terminals)
      : m_network(network), m_index(index), m_corners(corners), m_terminals(terminals)
  {}

  const std::vector<Node>& nodes() const { return m_nodes; }
  const std::vector<Index>& ports() const { return m_ports; }
  bool is_port(Index node) const { return m_rank[node] != Rank::none; }
  Groups::Members neighbours(Index node) const { return m_neighbours[node]; }
  /// How far apart the ports on an edge are.
  double spacing() const { return m_spacing; }

  /// `failure` must outlive the other calls. Routes may be `longest` long.
  void start_pair(const Failure<P>& failure, double longest)
  {
    m_failure = &failure;
    m_inverse_unit = 1.0 / length(m_network.point(failure.u), m_network.point(failure.w));
    m_goal = place_of(m_network.point(failure.u));
    m_longest = longest;
    m_way = m_corners.on_way(failure);
  }

  /// Returns how many edges there are.
  std::size_t find_edges(double radius)
  {
    m_radius = radius;
    const NT reach = radius / m_inverse_unit;
    m_edges.clear();
    m_index.find(
        [&](const Box<P>& box) {
          const NT gap = root(box.squared_gap(m_network.point(m_failure->w)));
          return gap <= reach &&
                 box.squared_gap(m_network.point(m_failure->u)) <= squared(m_failure->bound - gap);
        },
        m_edges);
    return m_edges.size();
  }

  /// Makes the nodes of the edges that were found. Without `splits`, all are vertices.
  void build(bool splits)
  {
    m_spacing = (std::min)(2 * m_radius, 1.0) / ports_per_width;
    m_splits = splits;
    m_nodes.clear();
    m_rank.clear();
    m_vertices.clear();
    m_node_of_slot.clear();
    std::sort(m_edges.begin(), m_edges.end());
    for (const Index end : {m_failure->w, m_failure->u})
      m_rank[add_vertex(end, true)] = Rank::kept;
    m_nodes[goal].known = 0;
    for (const Edge& edge : m_edges) {
      add_vertex(edge.first);
      add_vertex(edge.second);
      add_along(edge);
    }
    add_feet(m_failure->w, m_edges, 2 * m_spacing, most_feet);
    add_feet(m_failure->u, m_edges, 2 * m_spacing, most_feet);
    keep_gaps();
    add_corners();
    thin();
    link();
    m_port_number.resize(m_nodes.size());
    for (Index i = 0; i < m_ports.size(); ++i)
      m_port_number[m_ports[i]] = i;
    m_sights.assign(m_corners.has_obstacles() ? squared(m_ports.size()) : 0, Sight::unknown);
  }

  P point_of(const Node& node) const
  {
    const auto [a, b] = node.edge;
    if (node.splits())
      return m_network.rounding().representable(
          between(m_network.point(a), m_network.point(b), NT(node.share)));
    return a != no_index ? m_network.point(a) : m_corners.point(node.corner);
  }

  bool is_free(const Node& a, const Node& b) const
  {
    return !m_corners.has_obstacles() || m_corners.is_free(point_of(a), point_of(b));
  }

  /// The same for two ports, each pair of which is tested once.
  bool are_in_sight(Index a, Index b) const
  {
    if (m_sights.empty())
      return true;
    const auto [first, second] = ordered(m_port_number[a], m_port_number[b]);
    Sight& sight = m_sights[first * m_ports.size() + second];
    if (sight == Sight::unknown)
      sight = is_free(m_nodes[a], m_nodes[b]) ? Sight::free : Sight::blocked;
    return sight == Sight::free;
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

private:
  /// Along an edge, there are so many to the pair's distance, or to a smaller window's width.
  static constexpr double ports_per_width = 12;
  /// With half as many, plans on a town's streets are 4% heavier.
  static constexpr std::size_t most_ports = 300;
  /// An end of the pair gets a port on so many of the nearest edges.
  static constexpr std::size_t most_feet = 8;

  enum class Rank : char
  {
    none,
    candidate,
    kept
  };

  enum class Sight : char
  {
    unknown,
    free,
    blocked
  };

  Local place_of(const P& p) const
  {
    auto place = origin<Local>(p.size());
    for (std::size_t i = 0; i < p.size(); ++i)
      place[i] = in_units(p[i] - m_network.point(m_failure->w)[i]);
    return place;
  }

  double known_of(Index v) const
  {
    const auto* label = m_failure->search.label(v);
    return label != nullptr ? in_units(label->travelled) : infinity;
  }

  Node node_between(const Node& a, const Node& b, double share) const
  {
    const Local place = between(a.place, b.place, share);
    const double span = length(a.place, b.place);
    const double by_a = a.known + share * span;
    const double by_b = b.known + (1 - share) * span;
    return {place,
            {a.edge.first, b.edge.first},
            share,
            length(place, m_goal),
            (std::min)(by_a, by_b),
            (by_a <= by_b ? a : b).edge.first};
  }

  Index add(const Node& node, bool insists = false)
  {
    const double from_start = root(dot(node.place, node.place));
    if (!insists && !(from_start <= m_radius && from_start + node.to_goal <= m_longest))
      return no_index;
    m_nodes.push_back(node);
    m_rank.push_back(Rank::candidate);
    return count_of(m_nodes) - 1;
  }

  /// Returns its node, or `no_index` if it lies outside.
  Index add_vertex(Index v, bool insists = false)
  {
    const Index slot = m_vertices.insert(v);
    if (slot == m_node_of_slot.size())
      m_node_of_slot.push_back(add(vertex_node(v), insists));
    return m_node_of_slot[slot];
  }

  bool may_split(const Edge& edge) const
  {
    return m_splits && m_network.may_split(edge.first, edge.second);
  }

  void add_along(const Edge& edge)
  {
    const double span = in_units(length(m_network.point(edge.first), m_network.point(edge.second)));
    const double pieces = std::floor(span / m_spacing + 0.8);
    if (pieces < 2 || !may_split(edge))
      return;
    const Node a = vertex_node(edge.first);
    const Node b = vertex_node(edge.second);
    const double nearest =
        std::round(pieces * nearest_share(a.place, b.place, m_nodes[start].place));
    const auto steps = static_cast<int>(2 * m_radius / m_spacing);
    for (int step = -steps; step <= steps; ++step)
      if (const double i = nearest + step; i > 0 && i < pieces)
        add(node_between(a, b, i / pieces));
  }

  /// Keeps the place nearest to `v` on each of the `count` nearest edges within `radius`. Returns
  /// whether there is one.
  bool add_feet(Index v, const std::vector<Edge>& edges, double radius, std::size_t count)
  {
    const Local place = place_of(m_network.point(v));
    std::vector<std::tuple<double, Edge, double>> feet;
    for (const Edge& edge : edges) {
      const Local a = place_of(m_network.point(edge.first));
      const Local b = place_of(m_network.point(edge.second));
      const double share = nearest_share(a, b, place);
      if (const double gap = length(between(a, b, share), place);
          gap <= radius && edge.first != v && edge.second != v)
        feet.emplace_back(gap, edge, share);
    }
    std::sort(feet.begin(), feet.end());
    feet.resize((std::min)(feet.size(), count));
    for (const auto& [gap, edge, share] : feet) {
      const Node foot = node_on(edge, may_split(edge) ? share : std::round(share));
      if (const Index node = foot.splits() ? add(foot) : add_vertex(foot.edge.first);
          node != no_index)
        m_rank[node] = Rank::kept;
    }
    return !feet.empty();
  }

  /// A road that ends just short of another is the cheapest bridge there is, and a grid would miss
  /// it.
  void keep_gaps()
  {
    for (Index node = 0, count = count_of(m_nodes); node < count; ++node) {
      const Index v = m_nodes[node].edge.first;
      if (m_nodes[node].splits() || v < m_terminals || m_network.arcs(v).size() != 1)
        continue;
      // The dead end's own road is no farther than its last edge is long.
      const double radius =
          (std::min)(m_spacing / 4, in_units(m_network.arcs(v)[0].upper_length) / 2);
      if (add_feet(v, m_index.around(m_network.point(v), radius / m_inverse_unit), radius, 1))
        m_rank[node] = Rank::kept;
    }
  }

  /// Those that a route within the bound could pass. The shortest way's are kept.
  void add_corners()
  {
    if (!m_corners.has_obstacles())
      return;
    std::map<Index, Index> node_at;
    const auto to_goal = [&](Index corner) { return in_units(m_failure->ways->at_least(corner)); };
    for (Index node = 0; node < m_nodes.size(); ++node) {
      if (Node& at = m_nodes[node];
          !at.splits() && (at.corner = m_corners.at(point_of(at))) != no_index) {
        node_at.emplace(at.corner, node);
        at.to_goal = to_goal(at.corner);
      }
    }
    const auto add_corner = [&](Index corner, bool insists) {
      if (const auto known = node_at.find(corner); known != node_at.end())
        return known->second;
      return add({place_of(m_corners.point(corner)),
                  {no_index, no_index},
                  0,
                  to_goal(corner),
                  infinity,
                  no_index,
                  corner},
                 insists);
    };
    for (const Index corner : m_way) {
      const Index node = add_corner(corner, true);
      node_at.emplace(corner, node);
      m_rank[node] = Rank::kept;
    }
    m_corners.for_each_around(m_network.point(m_failure->w), m_radius / m_inverse_unit,
                              [&](Index corner) { add_corner(corner, false); });
  }

  /// In each cell of a grid, the candidate with the best route to u stays a port. The grid grows
  /// until there are few.
  void thin()
  {
    const auto detour = [&](Index node) { return m_nodes[node].known - m_nodes[node].to_goal; };
    m_ports.clear();
    for (Index node = 0; node < m_nodes.size(); ++node)
      if (m_rank[node] == Rank::candidate)
        m_ports.push_back(node);
    for (double side = m_spacing / 2; m_ports.size() > most_ports; side *= 1.25) {
      m_cells.clear();
      std::vector<Index> best;
      for (const Index node : m_ports) {
        Index cell = 0;
        for (const double x : m_nodes[node].place)
          cell = cell * 1021 + static_cast<Index>((x + m_radius) / side);
        Index loser = node;
        if (const Index slot = m_cells.insert(cell); slot == best.size())
          best.push_back(std::exchange(loser, no_index));
        else if (detour(node) < detour(best[slot]))
          std::swap(loser, best[slot]);
        if (loser != no_index)
          m_rank[loser] = Rank::none;
      }
      m_ports = std::move(best);
    }
    for (Index node = 0; node < m_nodes.size(); ++node)
      if (m_rank[node] == Rank::kept)
        m_ports.push_back(node);
  }

  /// Joins the nodes along each edge.
  void link()
  {
    std::vector<std::tuple<Edge, double, Index>> inner;
    for (const Index node : m_ports)
      if (m_nodes[node].splits())
        inner.emplace_back(m_nodes[node].edge, m_nodes[node].share, node);
    std::sort(inner.begin(), inner.end());
    std::vector<Edge> links;
    auto next = inner.begin();
    for (const Edge& edge : m_edges) {
      Index last = add_vertex(edge.first);
      const auto go_to = [&](Index node) {
        if (last != no_index && node != no_index)
          links.emplace_back(last, node);
        last = node;
      };
      for (; next != inner.end() && std::get<0>(*next) <= edge; ++next)
        if (std::get<0>(*next) == edge)
          go_to(std::get<2>(*next));
      go_to(add_vertex(edge.second));
    }
    m_neighbours = Groups(m_nodes.size(), [&](const auto& add_member) {
      for (const auto& [a, b] : links) {
        add_member(a, b);
        add_member(b, a);
      }
    });
  }

  const Network<P>& m_network;
  const Edge_index<P>& m_index;
  const Corner_index<P>& m_corners;
  Index m_terminals;
  const Failure<P>* m_failure = nullptr;
  NT m_inverse_unit = 1;
  Local m_goal{};
  double m_longest = 1;
  double m_radius = 1;
  double m_spacing = 1;
  bool m_splits = true;
  std::vector<Edge> m_edges;
  std::vector<Node> m_nodes;
  std::vector<Rank> m_rank; ///< by node
  std::vector<Index> m_ports;
  std::vector<Index> m_port_number; ///< by node
  mutable std::vector<Sight> m_sights;
  std::vector<Index> m_way;
  Groups m_neighbours;
  Slot_table m_vertices;
  std::vector<Index> m_node_of_slot;
  Slot_table m_cells;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_PORT_GRAPH_H
