#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PORT_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PORT_GRAPH_H

#include <CGAL/Steiner_spanners/internal/connector/Pair_frame.h>
#include <CGAL/Steiner_spanners/internal/connector/Streets.h>
#include <CGAL/Steiner_spanners/internal/geodesic/Geodesic_search.h>
#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The part of a network in which a connector of many segments is looked for: what lies in the
/// ellipse of a pair (u, w), and in a *window* around w. Some of its nodes are *ports*, where a
/// segment may end.
template <class P>
class Port_graph
{
public:
  using NT = Number<P>;
  using Local = typename Pair_frame<P>::Local;
  using Node = typename Pair_frame<P>::Node;

  /// A stretch of an edge between two nodes.
  struct Link
  {
    Edge nodes;
    double factor; ///< what a unit of its length costs, which is 0 unless it is on a street
  };

  /// The nodes of w and of u.
  static constexpr Index start = 0;
  static constexpr Index goal = 1;

  /// `terminals` is the number of the network's first vertices that are terminals.
  Port_graph(const Network<P>& network, const Edge_index<P>& index, const Ground<P>& ground,
             const Streets<P>& streets, const Old_edges& old, Index terminals)
      : m_network(network), m_index(index), m_ground(ground), m_streets(streets), m_old(old),
        m_terminals(terminals), m_frame(network, ground)
  {}

  const Pair_frame<P>& frame() const { return m_frame; }

  const std::vector<Node>& nodes() const { return m_nodes; }
  const std::vector<Index>& ports() const { return m_ports; }
  bool is_port(Index node) const { return m_rank[node] != Rank::none; }
  const std::vector<Link>& links() const { return m_links; }
  Groups::Members links_at(Index node) const { return m_links_at[node]; }
  /// How many corners the pair's shortest path has.
  std::size_t corners_on_path() const { return m_path.size(); }

  /// The node that follows on the pair's shortest path, if both are corners on it, or else
  /// `no_index`.
  Index next_on_path(Index node) const { return m_next_on_path[node]; }
  /// How far apart the ports on an edge are.
  double spacing() const { return m_spacing; }

  /// Routes may be `longest` long. `geodesics` has just found the distance from u to w. It and
  /// `failure` must outlive the other calls.
  void start_pair(const Failure<P>& failure, const Geodesic_search<P>& geodesics, double longest)
  {
    m_failure = &failure;
    m_frame.start_pair(failure);
    m_longest = longest;
    m_geodesics = &geodesics;
    m_path = geodesics.corners_on_path();
  }

  /// Collects the edges within `radius` of w that a short enough route could use, and returns their
  /// number.
  std::size_t find_edges(double radius)
  {
    m_radius = radius;
    const NT reach = m_frame.in_length(radius);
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
    if (m_ground.has_prices())
      add_bends();
    add_corners();
    thin();
    link();
    m_port_number.resize(m_nodes.size());
    for (Index i = 0; i < m_ports.size(); ++i)
      m_port_number[m_ports[i]] = i;
    m_visibility.assign(!m_ground.has_obstacles() ? 0 : squared(m_ports.size()),
                        Visibility::unknown);
    m_surcharge.assign(m_ground.has_prices() ? squared(m_ports.size()) : 0, unknown_surcharge);
    m_hints.assign(!m_ground.has_obstacles() ? 0 : m_ports.size(), no_index);
  }

  /// Whether the segment between two ports is free. Each pair is tested once.
  bool see_each_other(Index a, Index b) const
  {
    if (!m_ground.has_obstacles() || next_on_path(a) == b)
      return true;
    const auto [first, second] = ordered(m_port_number[a], m_port_number[b]);
    Visibility& known = m_visibility[first * m_ports.size() + second];
    if (known == Visibility::unknown)
      known = m_frame.is_free(m_nodes[a], m_nodes[b], m_hints[m_port_number[a]])
                  ? Visibility::free
                  : Visibility::blocked;
    return known == Visibility::free;
  }

  /// What a new segment between two ports costs beyond its length. Each pair is priced once.
  double surcharge(Index a, Index b) const
  {
    const auto work_out = [&] {
      return m_frame.price(m_nodes[a], m_nodes[b]) - length(m_nodes[a].place, m_nodes[b].place);
    };
    if (!is_port(a) || !is_port(b))
      return work_out();
    const auto [first, second] = ordered(m_port_number[a], m_port_number[b]);
    double& known = m_surcharge[first * m_ports.size() + second];
    return known = known == unknown_surcharge ? work_out() : known;
  }

private:
  static constexpr double unknown_surcharge = -infinity;
  /// Along an edge, there are so many to the pair's distance, or to a smaller window's width.
  static constexpr double ports_per_width = 12;
  /// With half as many, plans on a town's streets are 4% heavier.
  static constexpr std::size_t most_ports = 300;
  /// An end of the pair gets a port on so many of the nearest edges.
  static constexpr std::size_t most_feet = 8;
  /// A path passes the end of a toll line by this share of the ports' spacing.
  static constexpr double clearance_of_tolls = 1e-3;
  /// Of a shortest path along a curved wall, only about so many corners are ports.
  static constexpr std::size_t most_ports_on_path = 32;

  enum class Rank : char
  {
    none,
    candidate,
    kept
  };

  enum class Visibility : char
  {
    unknown,
    free,
    blocked
  };

  Index add(const Node& node, bool insists = false)
  {
    const double from_start = root(dot(node.place, node.place));
    if (!insists && !(from_start <= m_radius && from_start + node.to_goal <= m_longest))
      return no_index;
    m_nodes.push_back(node);
    m_rank.push_back(node.is_new() || may_join(node.edge.first) ? Rank::candidate : Rank::none);
    return count_of(m_nodes) - 1;
  }

  /// Returns its node, or `no_index` if it lies outside.
  Index add_vertex(Index v, bool insists = false)
  {
    const Index slot = m_vertices.insert(v);
    if (slot == m_node_of_slot.size())
      m_node_of_slot.push_back(add(m_frame.vertex_node(v), insists));
    return m_node_of_slot[slot];
  }

  bool may_join(Index v) const { return v < m_terminals || m_old.may_join(v); }
  bool may_split(const Edge& edge) const { return m_splits && m_old.may_split(edge); }

  void add_along(const Edge& edge)
  {
    const double span =
        m_frame.in_units(length(m_network.point(edge.first), m_network.point(edge.second)));
    const double pieces = std::floor(span / m_spacing + 0.8);
    if (pieces < 2 || !may_split(edge))
      return;
    const Node a = m_frame.vertex_node(edge.first);
    const Node b = m_frame.vertex_node(edge.second);
    const double nearest =
        std::round(pieces * nearest_share(a.place, b.place, m_nodes[start].place));
    const auto steps = static_cast<int>(2 * m_radius / m_spacing);
    for (int step = -steps; step <= steps; ++step)
      if (const double i = nearest + step; i > 0 && i < pieces)
        add(m_frame.node_between(a, b, i / pieces));
  }

  /// Keeps the place nearest to `v` on each of the `count` nearest edges within `radius`. Returns
  /// whether there is one.
  bool add_feet(Index v, const std::vector<Edge>& edges, double radius, std::size_t count)
  {
    const Local place = m_frame.place_of(m_network.point(v));
    std::vector<std::tuple<double, Edge, double>> feet;
    for (const Edge& edge : edges) {
      const Local a = m_frame.place_of(m_network.point(edge.first));
      const Local b = m_frame.place_of(m_network.point(edge.second));
      const double share = nearest_share(a, b, place);
      if (!m_old.may_split(edge) && !may_join(share < 0.5 ? edge.first : edge.second))
        continue;
      if (const double gap = length(between(a, b, share), place);
          gap <= radius && edge.first != v && edge.second != v)
        feet.emplace_back(gap, edge, share);
    }
    std::sort(feet.begin(), feet.end());
    feet.resize((std::min)(feet.size(), count));
    for (const auto& [gap, edge, share] : feet) {
      const Node foot = m_frame.node_on(edge, may_split(edge) ? share : std::round(share));
      if (const Index node = foot.splits() ? add(foot) : add_vertex(foot.edge.first);
          node != no_index)
        m_rank[node] = Rank::kept;
    }
    return !feet.empty();
  }

  /// A road that ends just short of another is the cheapest connector there is, and a grid would
  /// miss it.
  void keep_gaps()
  {
    for (Index node = 0, count = count_of(m_nodes); node < count; ++node) {
      const Index v = m_nodes[node].edge.first;
      if (m_nodes[node].splits() || v < m_terminals || m_network.arcs(v).size() != 1)
        continue;
      // The dead end's own road is no farther than its last edge is long.
      const double radius = (std::min)(
          m_spacing / 4, m_frame.in_units(length(m_network.point(v),
                                                 m_network.point(m_network.arcs(v)[0].target))) /
                             2);
      if (add_feet(v, m_index.around(m_network.point(v), m_frame.in_length(radius)), radius, 1))
        m_rank[node] = Rank::kept;
    }
  }

  /// Adds the places at which prices may make a path bend: the corners of priced polygons, points
  /// along their sides, and points just beyond both ends of each segment of a toll line.
  void add_bends()
  {
    const Plane_point centre = m_ground.as_priced(m_network.point(m_failure->w));
    const double radius = m_ground.as_priced(m_frame.in_length(m_radius));
    const double spacing = m_ground.as_priced(m_frame.in_length(m_spacing));
    const auto add_bend = [&](const Plane_point& place) {
      if (length(place, centre) <= radius)
        add(m_frame.bend_at(m_ground.as_working(place, m_network.rounding())));
    };
    const Price_list& prices = m_ground.prices();
    prices.walls().for_each_along(
        centre, centre, radius,
        [&](Index, const Plane_point& a, const Plane_point&) { add_bend(a); });
    prices.tolls().for_each_along(
        centre, centre, radius, [&](Index, const Plane_point& a, const Plane_point& b) {
          const double beyond = (std::min)(spacing / length(a, b), 1.0) * clearance_of_tolls;
          add_bend(between(a, b, -beyond));
          add_bend(between(a, b, 1 + beyond));
        });
    prices.walls().for_each_along(
        centre, centre, radius, [&](Index, const Plane_point& a, const Plane_point& b) {
          const double pieces = std::ceil(length(a, b) / spacing);
          const double nearest = std::round(pieces * nearest_share(a, b, centre));
          const auto steps = static_cast<int>((std::min)(pieces, radius / spacing));
          for (int step = -steps; step <= steps; ++step)
            if (const double i = nearest + step; i > 0 && i < pieces)
              add_bend(between(a, b, i / pieces));
        });
  }

  /// Adds the corners of obstacles that a route within the bound could pass. Those on the pair's
  /// shortest path are never thinned out.
  void add_corners()
  {
    m_next_on_path.assign(m_nodes.size(), no_index);
    if (!m_ground.has_obstacles())
      return;
    std::map<Index, Index> node_at;
    const auto to_goal = [&](Index corner) {
      return m_frame.in_units(m_geodesics->at_least(corner));
    };
    for (Index node = 0; node < m_nodes.size(); ++node) {
      Node& at = m_nodes[node];
      at.corner =
          !at.is_new() && is_port(node) ? m_ground.corner_at(m_frame.point_of(at)) : no_index;
      if (at.corner != no_index) {
        node_at.emplace(at.corner, node);
        at.to_goal = to_goal(at.corner);
      }
    }
    const auto add_corner = [&](Index corner, bool insists) {
      if (const auto known = node_at.find(corner); known != node_at.end())
        return known->second;
      return add({m_frame.place_of(m_ground.place(corner)),
                  {no_index, no_index},
                  0,
                  to_goal(corner),
                  infinity,
                  no_index,
                  corner},
                 insists);
    };
    std::vector<Index> path_nodes;
    for (std::size_t i = 0; i < m_path.size(); ++i) {
      const Index node = path_nodes.emplace_back(add_corner(m_path[i], true));
      node_at.emplace(m_path[i], node);
      if (i % (1 + m_path.size() / most_ports_on_path) == 0 || i + 1 == m_path.size())
        m_rank[node] = Rank::kept;
    }
    m_ground.for_each_corner_around(m_network.point(m_failure->w), m_frame.in_length(m_radius),
                                    [&](Index corner) { add_corner(corner, false); });
    m_next_on_path.resize(m_nodes.size(), no_index);
    for (std::size_t i = 1; i < path_nodes.size(); ++i)
      m_next_on_path[path_nodes[i - 1]] = path_nodes[i];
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
    m_links.clear();
    auto next = inner.begin();
    for (const Edge& edge : m_edges) {
      Index last = add_vertex(edge.first);
      const double factor = m_streets.factor(edge.first, edge.second);
      const auto go_to = [&](Index node) {
        if (last != no_index && node != no_index)
          m_links.push_back({{last, node}, factor});
        last = node;
      };
      for (; next != inner.end() && std::get<0>(*next) <= edge; ++next)
        if (std::get<0>(*next) == edge)
          go_to(std::get<2>(*next));
      go_to(add_vertex(edge.second));
    }
    m_links_at = Groups(m_nodes.size(), [&](const auto& add_member) {
      for (Index i = 0; i < m_links.size(); ++i) {
        add_member(m_links[i].nodes.first, i);
        add_member(m_links[i].nodes.second, i);
      }
    });
  }

  const Network<P>& m_network;
  const Edge_index<P>& m_index;
  const Ground<P>& m_ground;
  const Streets<P>& m_streets;
  const Old_edges& m_old;
  Index m_terminals;
  Pair_frame<P> m_frame;
  const Failure<P>* m_failure = nullptr;
  const Geodesic_search<P>* m_geodesics = nullptr;
  double m_longest = 1;
  double m_radius = 1;
  double m_spacing = 1;
  bool m_splits = true;
  std::vector<Edge> m_edges;
  std::vector<Node> m_nodes;
  std::vector<Rank> m_rank; ///< by node
  std::vector<Index> m_ports;
  std::vector<Index> m_port_number;             ///< by node
  mutable std::vector<Visibility> m_visibility; ///< by pair of ports
  mutable std::vector<Index> m_hints;           ///< by port, for the ground
  std::vector<Index> m_path;                    ///< the corners of the shortest path, from w to u
  std::vector<Index> m_next_on_path;            ///< by node
  mutable std::vector<double> m_surcharge;      ///< by pair of ports
  std::vector<Link> m_links;
  Groups m_links_at;
  Slot_table m_vertices;
  std::vector<Index> m_node_of_slot;
  Slot_table m_cells;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PORT_GRAPH_H
