// Joins the lines of a network to each other, and to the points.

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/geometry/Small_vector.h>
#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/ground/Price_list.h>
#include <io/reading/gis/placing.h>
#include <io/shared/text.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace CGAL::Steiner_spanners::IO::internal {

namespace core = Steiner_spanners::internal;

namespace {

using Places = core::Numbering<core::Small_vector<double, 3>>;

core::Small_vector<double, 3> place_of(const Document& document, std::size_t v)
{
  return {document.point(v), document.point(v + 1)};
}

template <class Test>
bool all_vertices(const Document& document, std::size_t count, const Test& test)
{
  for (std::size_t v = 0; v < count; ++v)
    if (!test(place_of(document, v)))
      return false;
  return true;
}

/// One line may pass over another.
void count_vertices_above_others(Reading& lines)
{
  std::map<std::pair<double, double>, double> height_at;
  for (std::size_t e = 0; e < lines.edge_lines.size(); ++e) {
    for (const std::size_t v : {lines.document.edges[e].first, lines.document.edges[e].second}) {
      const double* p = lines.document.point(v);
      if (std::exchange(height_at.try_emplace({p[0], p[1]}, p[2]).first->second, p[2]) != p[2])
        lines.tally({"vertex is joined to one that has another height",
                     "vertices are joined to others that have another height", true},
                    lines.edge_lines[e]);
    }
  }
}

void match_dimension(Reading& lines, const Document& points, std::optional<std::size_t> asked)
{
  const Document& network = lines.document;
  if (network.dimension == points.dimension || network.vertices() == 0)
    return;
  // Heights over degrees count only on request.
  const bool are_idle =
      network.dimension == 3 && points.dimension == 2 &&
      (network.is_in_degrees || points.is_in_degrees ||
       all_vertices(network, network.vertices(), [](const auto& p) { return p.back() == 0; }));
  if (network.dimension < points.dimension || !(are_idle || asked == points.dimension))
    throw Input_error("the network has dimension " + std::to_string(network.dimension) +
                      ", but the points have dimension " + std::to_string(points.dimension) +
                      (std::min(network.dimension, points.dimension) == 2
                           ? "; --dimension 2 leaves the heights out"
                           : ""));
  if (points.dimension == 2)
    count_vertices_above_others(lines);
  lines.take_dimension(points.dimension);
}

std::size_t count_pieces(const Document& document)
{
  core::Components components(document.vertices());
  std::vector<bool> is_on_a_line(document.vertices(), false);
  std::size_t joins = 0;
  for (const auto& edge : document.edges) {
    is_on_a_line[edge.first] = is_on_a_line[edge.second] = true;
    joins += components.join(edge) ? 1 : 0;
  }
  return static_cast<std::size_t>(std::count(is_on_a_line.begin(), is_on_a_line.end(), true)) -
         joins;
}

/// Adds the lines of a network to the points. A vertex is numbered when its first edge comes.
class Joiner
{
public:
  explicit Joiner(const Document& points) : joined(points)
  {
    for (std::size_t v = 0; v < points.vertices(); ++v)
      if (!has_outline(v) && m_places.insert(place_of(points, v)) == m_vertex_at.size())
        m_vertex_at.push_back(v);
    m_given_places = m_vertex_at.size();
  }

  Document joined;

  /// A dump does not say which map it is on. It is that of the points if its terminals are among
  /// them.
  bool has_terminals_of(const Document& network) const
  {
    return !network.is_in_degrees && network.terminals > 0 &&
           all_vertices(network, network.terminals,
                        [&](const auto& p) { return m_places.find(p) != core::no_index; });
  }

  /// A terminal that stands for a polygon has no place yet. If `lines` is an earlier plan that had
  /// it on its outline, it goes there again.
  void restore_entrances(const Reading& lines)
  {
    // Degrees are written to about a micrometre.
    const double tolerance = joined.projection ? 1e-5 : 0;
    for (const auto& [u, v] : lines.vertex_numbered) {
      if (!has_outline(u))
        continue;
      const core::Plane_point p{lines.document.point(v)[0], lines.document.point(v)[1]};
      bool is_on_outline = false;
      for (const auto& ring : joined.outlines[u]) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
          const core::Plane_point& next = ring[(i + 1) % ring.size()];
          is_on_outline = is_on_outline ||
                          core::length(p, core::between(ring[i], next,
                                                        core::nearest_share(ring[i], next, p))) <=
                              tolerance + core::Price_list::tolerance_at(ring[i], next);
        }
      }
      if (!is_on_outline)
        continue;
      std::copy(p.begin(), p.end(), &joined.coordinates[u * joined.dimension]);
      if (m_places.insert(place_of(joined, u)) == m_vertex_at.size())
        m_vertex_at.push_back(u);
      joined.has_entrance.resize(joined.terminals);
      joined.has_entrance[u] = true;
    }
    m_given_places = m_vertex_at.size();
  }

  void add(Reading& lines)
  {
    const Document& network = lines.document;
    const std::vector<bool> is_tagged = bridges_and_tunnels(network);
    m_number.assign(network.vertices(), core::no_index);
    core::Numbering<std::array<double, 2>> segments; // by their ends
    const std::size_t given_edges = joined.edges.size();
    for (std::size_t e = 0; e < network.edges.size(); ++e) {
      const auto [a, b] = network.edges[e];
      const bool is_point = place_of(network, a) == place_of(network, b);
      if (is_point && !lines.numbers_vertices)
        lines.tally(
            {"segment has no length, and is dropped", "segments have no length, and are dropped"},
            lines.edge_lines[e]);
      if (is_point && (!lines.numbers_vertices || vertex(lines, a) == vertex(lines, b)))
        continue;
      const std::pair ends{vertex(lines, a), vertex(lines, b)};
      const auto [low, high] = std::minmax(ends.first, ends.second);
      const std::size_t segment =
          segments.insert({static_cast<double>(low), static_cast<double>(high)});
      const bool is_first = given_edges + segment == joined.edges.size();
      if (is_first || lines.numbers_vertices)
        joined.edges.push_back(ends);
      else
        lines.tally({"segment repeats another, and one of the two is dropped with its properties",
                     "segments repeat others, and are dropped with their properties"},
                    lines.edge_lines[e]);
      if (is_first && !lines.numbers_vertices && !is_tagged[e] &&
          follows_another(ends.first, ends.second))
        lines.tally({"segment runs along another with other vertices, and counts twice without "
                     "--no-crossings",
                     "segments run along others with other vertices, and count twice without "
                     "--no-crossings",
                     true},
                    lines.edge_lines[e]);
      if (is_tagged[e])
        lines.tally(
            {"segment is on a bridge or in a tunnel", "segments are on bridges or in tunnels"},
            lines.edge_lines[e]);
      if (!network.edge_properties.empty() && (is_first || is_tagged[e])) {
        joined.edge_properties.resize(joined.edges.size());
        joined.edge_properties[given_edges + segment] = network.edge_properties[e];
      }
    }
  }

private:
  bool has_outline(std::size_t v) const
  {
    return v < joined.outlines.size() && !joined.outlines[v].empty();
  }

  /// Whether an earlier edge leaves one of these vertices in the direction of the other.
  bool follows_another(std::size_t a, std::size_t b)
  {
    constexpr double steps_per_radian = 1e8;
    const std::size_t before = m_directions.points().size();
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
      auto step = core::difference(place_of(joined, to), place_of(joined, from));
      double longest = 0;
      for (const double x : step)
        longest = std::max(longest, std::fabs(x));
      for (double& x : step)
        x = std::isinf(x) ? x : std::round(x / longest * steps_per_radian);
      step.push_back(static_cast<double>(from));
      m_directions.insert(step);
    }
    return m_directions.points().size() < before + 2;
  }

  std::size_t vertex(const Reading& lines, std::size_t v)
  {
    if (m_number[v] != core::no_index)
      return m_number[v];
    const Document& network = lines.document;
    const core::Index place = m_places.insert(place_of(network, v));
    if (place == m_vertex_at.size())
      m_vertex_at.push_back(joined.vertices());
    m_number[v] =
        lines.numbers_vertices && place >= m_given_places ? joined.vertices() : m_vertex_at[place];
    if (m_number[v] < joined.vertices())
      return m_number[v];
    joined.coordinates.insert(joined.coordinates.end(), network.point(v), network.point(v + 1));
    if (!network.degrees.empty()) {
      joined.degrees.resize(joined.vertices());
      joined.degrees.back() = network.degrees[v];
    }
    return m_number[v];
  }

  Places m_places;
  Places m_directions; ///< of the edges, each followed by the vertex that it leaves
  std::vector<std::size_t> m_vertex_at; ///< by place
  std::size_t m_given_places;
  std::vector<std::size_t> m_number; ///< by vertex of the network
};

} // namespace

Network_file place_network(Reading& lines, const Document& points, const Read_options& options)
{
  const Document& network = lines.document;
  Joiner joiner(points);
  Document& joined = joiner.joined;
  if (points.vertices() > 0)
    match_dimension(lines, points, options.dimension);
  else
    joined.dimension = network.dimension;
  std::tie(joined.reference_system, joined.unit) =
      place(lines, points, options, "the network is", joiner.has_terminals_of(network));
  if (network.edges.empty())
    lines.warn("the network has no lines");
  joiner.restore_entrances(lines);
  joiner.add(lines);
  const std::size_t pieces = count_pieces(joined);
  return {std::move(joined), pieces, std::move(lines.notes)};
}

} // namespace CGAL::Steiner_spanners::IO::internal
