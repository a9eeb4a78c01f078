#include <io/reading/gis/degrees.h>
#include <io/reading/gis/placing.h>
#include <io/shared/sphere.h>

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/graph/Components.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

namespace core = Steiner_spanners::internal;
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

void match_system(const Reading& lines, const Document& points, Degrees choice,
                  const std::string& subject)
{
  const Document& network = lines.document;
  const auto refuse = [&](const std::string& own, const std::string& other,
                          const std::string& advice) {
    throw Input_error(subject + " in " + own + ", but the points are in " + other + "; " + advice);
  };
  const std::string convert = "bring both into one reference system, as with ogr2ogr -t_srs";
  if (!network.reference_system.empty() && !points.reference_system.empty()) {
    if (!are_one_system(network.reference_system, points.reference_system))
      refuse("the reference system " + in_quotes(network.reference_system),
             in_quotes(points.reference_system), convert);
  } else if (network.is_in_degrees && !points.is_in_degrees && choice != Degrees::planar) {
    refuse("degrees", "lengths, for all that their file says",
           "if both are alike, use --degrees project or --degrees planar, and else " + convert);
  } else if (lines.holds_lengths && points.is_in_degrees) {
    refuse("lengths", "degrees", convert);
  }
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

void warn_if_far(Reading& shapes, const Document& points)
{
  constexpr double suspicious = 10;
  const Document& other = shapes.document;
  if (other.vertices() == 0 || points.vertices() == 0)
    return;
  const auto range_of = [](const Document& document, std::size_t axis) {
    std::pair range(HUGE_VAL, -HUGE_VAL);
    for (std::size_t v = 0; v < document.vertices(); ++v)
      range = {std::min(range.first, document.point(v)[axis]),
               std::max(range.second, document.point(v)[axis])};
    return range;
  };
  double gap = 0;
  double extent = 0;
  for (const std::size_t axis : {0, 1}) {
    const auto [low, high] = range_of(points, axis);
    const auto [other_low, other_high] = range_of(other, axis);
    gap = std::hypot(gap, std::max({0.0, low - other_high, other_low - high}));
    extent = std::max({extent, high - low, other_high - other_low});
  }
  const bool is_in_km = gap >= 10'000 && (points.unit == "m" || other.unit == "m");
  if (gap > suspicious * extent)
    shapes.warn(
        "this is about " + shortest(std::round(is_in_km ? gap / 1000 : gap)) +
        (is_in_km ? " km" : "") +
        " away from the points; are its axes swapped, or is it in another reference system?");
}

/// Checks the system of `shapes` against that of `points`, and projects them if those are. Returns
/// the reference system and the unit of both together. `subject` is like "the network is".
std::pair<std::string, std::string> place(Reading& shapes, const Document& points, Degrees choice,
                                          const std::string& subject, bool is_on_map = false)
{
  const Document& own = shapes.document;
  match_system(shapes, points, choice, subject);
  if (points.projection && !is_on_map) {
    if (!all_vertices(own, own.vertices(),
                      [](const auto& p) { return could_be_degrees(p[0], p[1]); }))
      throw Input_error("the points are in degrees, but " + subject + " not" +
                        (shapes.numbers_vertices
                             ? ", nor on their map, which moves with the points; to extend a "
                               "network in degrees, keep it as GeoJSON or WKT"
                             : ""));
    project(shapes, *points.projection);
  }
  check_heights(shapes, own.unit);
  warn_if_far(shapes, points);
  if (!points.reference_system.empty() || (own.is_in_degrees && !points.is_in_degrees))
    return {points.reference_system, points.unit};
  warn_of_scale(shapes.system, points, shapes);
  return {own.reference_system, points.unit.empty() ? own.unit : points.unit};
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
      if (m_places.insert(place_of(points, v)) == m_vertex_at.size())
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

Network_file place_network(Reading lines, const Document& points, const Read_options& options)
{
  const Document& network = lines.document;
  Joiner joiner(points);
  Document& joined = joiner.joined;
  if (points.vertices() > 0)
    match_dimension(lines, points, options.dimension);
  else
    joined.dimension = network.dimension;
  std::tie(joined.reference_system, joined.unit) =
      place(lines, points, options.degrees, "the network is", joiner.has_terminals_of(network));
  if (network.edges.empty())
    lines.warn("the network has no lines");
  joiner.add(lines);
  const std::size_t pieces = count_pieces(joined);
  return {std::move(joined), pieces, std::move(lines.notes)};
}

Polygon_file place_polygons(Reading reading, const Document& points, const Read_options& options)
{
  const Document& corners = reading.document;
  reading.take_dimension(2);
  auto [system, unit] = place(reading, points, options.degrees, "the polygons are");
  std::vector<Polygon> polygons;
  std::size_t v = 0;
  for (const std::vector<std::size_t>& ends : reading.ring_ends) {
    Polygon& polygon = polygons.emplace_back();
    for (const std::size_t end : ends) {
      auto& ring = polygon.emplace_back();
      for (; v < end; ++v)
        ring.push_back({corners.point(v)[0], corners.point(v)[1]});
    }
  }
  if (polygons.empty())
    reading.warn("the file holds no polygons");
  return {std::move(polygons), std::move(reading.notes), std::move(system), std::move(unit)};
}

} // namespace CGAL::Steiner_spanners::IO::internal
