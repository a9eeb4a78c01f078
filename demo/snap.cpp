#include "snap.h"

#include "requirement.h"

#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>

#include <algorithm>
#include <map>
#include <queue>
#include <tuple>

namespace demo {

namespace {

namespace geometry = CGAL::Steiner_spanners::internal;
using Place = geometry::Dynamic_point;

Place place_of(const IO::Document& document, std::size_t v)
{
  return {document.point(v), document.point(v + 1)};
}

/// The nearest place on an edge.
struct Foot
{
  double gap;
  geometry::Edge edge;
  double share;

  bool operator<(const Foot& other) const
  {
    return std::tie(gap, edge) < std::tie(other.gap, other.edge);
  }
};

/// The lines of a network, as they were before any link.
class Lines
{
public:
  explicit Lines(const IO::Document& network)
      : m_network(plain(network), geometry::Rounding<Place>(network.dimension), 0),
        m_index(m_network), m_old(old_edges_of(network))
  {
    for (const auto& [a, b] : network.edges)
      m_first_radius = std::max(m_first_radius, geometry::length(point(a), point(b)) /
                                                    static_cast<double>(network.edges.size()));
  }

  const Place& point(std::size_t v) const
  {
    return m_network.point(static_cast<geometry::Index>(v));
  }
  std::size_t degree(std::size_t v) const
  {
    return m_network.arcs(static_cast<geometry::Index>(v)).size();
  }
  Place point(const Foot& foot) const
  {
    return foot.share == 1
               ? point(foot.edge.second)
               : geometry::between(point(foot.edge.first), point(foot.edge.second), foot.share);
  }
  bool holds(const Foot& foot, std::size_t v) const
  {
    return m_old.may_split(foot.edge) &&
           geometry::is_inside_edge(point(foot.edge.first), point(foot.edge.second), point(v),
                                    m_network.rounding());
  }

  /// The nearest foot of `v` within `reach` that passes `test`.
  template <class Test>
  std::optional<Foot> nearest(std::size_t v, double reach, const Test& test) const
  {
    double tried = -1;
    for (double radius = std::min(m_first_radius, reach); m_first_radius > 0 && tried < reach;
         radius = std::min(4 * radius, reach)) {
      std::vector<Foot> feet;
      const auto add = [&](Foot foot) {
        if (foot.gap = geometry::length(point(foot), point(v));
            foot.gap > tried && foot.gap <= radius)
          feet.push_back(foot);
      };
      for (const geometry::Edge& edge : m_index.around(point(v), radius)) {
        if (m_old.may_split(edge))
          add({0, edge, geometry::nearest_share(point(edge.first), point(edge.second), point(v))});
        else
          for (const geometry::Index end : {edge.first, edge.second})
            if (m_old.may_join(end))
              add({0, edge, end == edge.first ? 0.0 : 1.0});
      }
      std::sort(feet.begin(), feet.end());
      if (const auto found = std::find_if(feet.begin(), feet.end(), test); found != feet.end())
        return *found;
      tried = radius;
    }
    return std::nullopt;
  }

private:
  static geometry::Plain_graph<Place> plain(const IO::Document& network)
  {
    geometry::Plain_graph<Place> graph;
    for (std::size_t v = 0; v < network.vertices(); ++v)
      graph.add_point(place_of(network, v));
    graph.edges.assign(network.edges.begin(), network.edges.end());
    geometry::drop_loops_and_parallels(graph.edges, graph.points.size());
    return graph;
  }

  static geometry::Old_edges old_edges_of(const IO::Document& network)
  {
    std::vector<geometry::Piece> pieces;
    std::vector<geometry::Protection> protection;
    for (const bool is_tagged : IO::bridges_and_tunnels(network)) {
      pieces.push_back({geometry::Edge(network.edges[pieces.size()]), geometry::count_of(pieces)});
      protection.push_back(is_tagged ? geometry::Protection::grade_separated
                                     : geometry::Protection::none);
    }
    return {static_cast<geometry::Index>(network.vertices()), std::move(pieces),
            std::move(protection)};
  }

  geometry::Network<Place> m_network;
  geometry::Edge_index<Place> m_index;
  geometry::Old_edges m_old;
  double m_first_radius = 0;
};

/// Those without edges that are in a required pair.
std::vector<std::size_t> stray_terminals(const IO::Document& network, const Lines& lines)
{
  const std::vector<std::size_t> idle = terminals_in_no_pair(network);
  std::vector<std::size_t> strays;
  for (std::size_t u = 0; u < network.terminals; ++u)
    if (lines.degree(u) == 0 && !std::binary_search(idle.begin(), idle.end(), u))
      strays.push_back(u);
  return strays;
}

class Snapper
{
public:
  Snapper(IO::Document& network, const Ground& ground)
      : m_network(network), m_lines(network), m_is_free(ground.segment_test(network)),
        m_next(network.vertices())
  {
    for (const auto& [a, b] : network.edges)
      join(a, b);
    network.is_new_vertex.assign(network.vertices(), false);
  }

  std::size_t run(double reach)
  {
    std::size_t count = 0;
    for (std::size_t v = 0, given = m_network.vertices(); v < given; ++v)
      count += m_lines.degree(v) == 1 && link(v, reach) ? 1 : 0;
    for (const std::size_t u : stray_terminals(m_network, m_lines))
      count += link(u, reach) ? 1 : 0;
    redraw();
    return count;
  }

private:
  /// A foot that a route reaches within so many times the gap is on the loose end's own line.
  static constexpr double own_line = 3;

  double length(std::size_t a, std::size_t b) const
  {
    return geometry::length(place_of(m_network, a), place_of(m_network, b));
  }

  void join(std::size_t a, std::size_t b)
  {
    m_next[a].push_back(b);
    m_next[b].push_back(a);
  }

  bool reaches(std::size_t start, const Foot& foot) const
  {
    const double bound = own_line * foot.gap;
    std::map<std::size_t, double> settled;
    std::priority_queue<std::pair<double, std::size_t>> open; // by what is left of the bound
    for (open.emplace(bound, start); !open.empty() && open.top().first >= 0;) {
      const auto [left, v] = open.top();
      open.pop();
      if ((v == foot.edge.first || v == foot.edge.second) &&
          geometry::length(m_lines.point(v), m_lines.point(foot)) <= left)
        return true;
      if (settled.emplace(v, left).second)
        for (const std::size_t next : m_next[v])
          open.emplace(left - length(v, next), next);
    }
    return false;
  }

  bool link(std::size_t v, double reach)
  {
    const std::optional<Foot> foot = m_lines.nearest(v, reach, [&](const Foot& some) {
      return !reaches(v, some) && (m_lines.holds(some, v) ||
                                   m_is_free(m_lines.point(v).data(), m_lines.point(some).data()));
    });
    if (!foot)
      return false;
    if (const std::size_t junction = vertex_at(*foot, v); junction != v) {
      m_links.emplace_back(v, junction);
      join(v, junction);
    }
    return true;
  }

  /// A place that lies on the line is its own junction.
  std::size_t vertex_at(const Foot& foot, std::size_t from)
  {
    const Place place = m_lines.point(foot);
    for (const std::size_t end : {foot.edge.first, foot.edge.second})
      if (place == m_lines.point(end))
        return end;
    const auto [stop, is_new] = m_stops[foot.edge].emplace(foot.share, from);
    if (!is_new)
      return stop->second;
    if (!m_lines.holds(foot, from)) {
      stop->second = m_network.vertices();
      m_network.coordinates.insert(m_network.coordinates.end(), place.begin(), place.end());
      m_network.is_new_vertex.push_back(true);
      m_next.emplace_back();
    }
    join(stop->second, foot.edge.first);
    join(stop->second, foot.edge.second);
    return stop->second;
  }

  void redraw()
  {
    const auto whole = std::exchange(m_network.edges, {});
    const auto properties = std::exchange(m_network.edge_properties, {});
    for (std::size_t e = 0; e < whole.size(); ++e) {
      std::vector<std::size_t> along;
      if (const auto stops =
              m_stops.find(geometry::Edge(std::minmax(whole[e].first, whole[e].second)));
          stops != m_stops.end())
        for (const auto& [share, v] : stops->second)
          along.push_back(v);
      if (whole[e].first > whole[e].second)
        std::reverse(along.begin(), along.end());
      along.push_back(whole[e].second);
      std::size_t last = whole[e].first;
      for (const std::size_t v : along)
        m_network.edges.emplace_back(std::exchange(last, v), v);
      if (!properties.empty())
        m_network.edge_properties.resize(m_network.edges.size(), properties[e]);
    }
    m_network.is_new_edge.assign(m_network.edges.size(), false);
    m_network.edges.insert(m_network.edges.end(), m_links.begin(), m_links.end());
    m_network.is_new_edge.resize(m_network.edges.size(), true);
    m_network.edge_properties.resize(properties.empty() ? 0 : m_network.edges.size());
  }

  IO::Document& m_network;
  Lines m_lines;
  Ground::Segment_test m_is_free;
  std::vector<std::vector<std::size_t>> m_next; ///< by vertex, with the links so far
  std::map<geometry::Edge, std::map<double, std::size_t>>
      m_stops; ///< the junctions on each edge, by share
  std::vector<std::pair<std::size_t, std::size_t>> m_links;
};

} // namespace

std::size_t snap(IO::Document& network, double reach, const Ground& ground)
{
  return Snapper(network, ground).run(reach);
}

Strays strays_of(const IO::Document& network)
{
  const Lines lines(network);
  Strays strays;
  for (const std::size_t u : stray_terminals(network, lines)) {
    const std::optional<Foot> foot = lines.nearest(u, HUGE_VAL, [](const Foot&) { return true; });
    ++strays.count;
    strays.farthest = std::max(strays.farthest, foot ? foot->gap : HUGE_VAL);
  }
  return strays;
}

} // namespace demo
