#include <io/reading/degrees.h>
#include <io/reading/network.h>
#include <io/reading/reference_system.h>
#include <io/shared/sphere.h>

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/graph/Components.h>

#include <algorithm>
#include <cmath>
#include <set>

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

/// `subject` is like "the network is".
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

void match_dimension(Reading& lines, const Document& points)
{
  const Document& network = lines.document;
  if (network.dimension == points.dimension || network.vertices() == 0)
    return;
  // Heights over degrees count only on request.
  const bool is_flat =
      lines.needs_heights &&
      all_vertices(network, network.vertices(), [](const auto& p) { return p.back() == 0; });
  if (network.dimension != 3 || points.dimension != 2 || !(is_flat || network.is_in_degrees))
    throw Input_error("the network has dimension " + std::to_string(network.dimension) +
                      ", but the points have dimension " + std::to_string(points.dimension) +
                      (points.dimension == 2 ? "; --dimension 2 leaves the heights out" : ""));
  lines.take_dimension(2);
}

/// A dump does not say which map it is on. It is that of the points if its terminals are among
/// them.
void match_map(Reading& lines, const Document& points, const Places& places)
{
  const Document& network = lines.document;
  if (!points.projection || (!network.is_in_degrees && network.terminals > 0 &&
                             all_vertices(network, network.terminals, [&](const auto& p) {
                               return places.find(p) != core::no_index;
                             })))
    return;
  if (!all_vertices(network, network.vertices(),
                    [](const auto& p) { return could_be_degrees(p[0], p[1]); }))
    throw Input_error(
        "the points are in degrees, but the network is not, nor on their map, which moves with the "
        "points; to extend a network in degrees, keep it as GeoJSON or WKT");
  project(lines, *points.projection);
}

void warn_if_far(Reading& shapes, const Document& points)
{
  constexpr double suspicious = 100;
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
  if (gap > suspicious * extent)
    shapes.warn(
        "this is about " + shortest(std::round(gap)) +
        " away from the points; are its axes swapped, or is it in another reference system?");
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

} // namespace

Network_file join_network(Reading lines, const Document& points, Degrees choice)
{
  Places places;
  std::vector<std::size_t> vertex_at;
  for (std::size_t v = 0; v < points.vertices(); ++v)
    if (places.insert(place_of(points, v)) == vertex_at.size())
      vertex_at.push_back(v);
  match_system(lines, points, choice, "the network is");
  if (points.vertices() > 0)
    match_dimension(lines, points);
  match_map(lines, points, places);
  warn_if_far(lines, points);
  const Document& network = lines.document;
  if (network.edges.empty())
    lines.warn("the network has no lines");

  Network_file file{points, 0, std::move(lines.notes)};
  Document& joined = file.document;
  if (points.vertices() == 0)
    joined.dimension = network.dimension;
  if (joined.reference_system.empty() && (lines.holds_lengths || joined.is_in_degrees))
    joined.reference_system = network.reference_system;
  if (joined.unit.empty())
    joined.unit = network.unit;

  const std::size_t given_places = vertex_at.size();
  std::vector<std::size_t> number(network.vertices(), core::no_index);
  const auto vertex = [&](std::size_t v) {
    if (number[v] != core::no_index)
      return number[v];
    const core::Index place = places.insert(place_of(network, v));
    if (place == vertex_at.size())
      vertex_at.push_back(joined.vertices());
    number[v] =
        lines.numbers_vertices && place >= given_places ? joined.vertices() : vertex_at[place];
    if (number[v] == joined.vertices())
      joined.coordinates.insert(joined.coordinates.end(), network.point(v), network.point(v + 1));
    return number[v];
  };
  std::set<std::pair<std::size_t, std::size_t>> segments;
  std::size_t repeats = 0;
  for (std::size_t e = 0; e < network.edges.size(); ++e) {
    const auto [a, b] = network.edges[e];
    if (place_of(network, a) == place_of(network, b) &&
        (!lines.numbers_vertices || vertex(a) == vertex(b)))
      continue;
    const std::size_t from = vertex(a);
    const std::size_t to = vertex(b);
    if (!lines.numbers_vertices && !segments.insert(std::minmax(from, to)).second) {
      ++repeats;
      continue;
    }
    joined.edges.emplace_back(from, to);
    if (!network.edge_properties.empty()) {
      joined.edge_properties.resize(joined.edges.size());
      joined.edge_properties.back() = network.edge_properties[e];
    }
  }
  if (repeats > 0)
    file.notes.push_back(
        std::to_string(repeats) +
        (repeats == 1 ? " segment repeats another, and is" : " segments repeat others, and are") +
        " dropped, with any properties");
  file.pieces = count_pieces(joined);
  return file;
}

Polygon_file place_polygons(Reading reading, const Document& points, Degrees choice)
{
  const Document& corners = reading.document;
  match_system(reading, points, choice, "the polygons are");
  if (corners.dimension > 2)
    reading.take_dimension(2);
  if (points.projection) {
    if (!all_vertices(corners, corners.vertices(),
                      [](const auto& p) { return could_be_degrees(p[0], p[1]); }))
      throw Input_error("the points are in degrees, but the polygons are not");
    project(reading, *points.projection);
  }
  warn_if_far(reading, points);
  if (reading.others_left_out > 0)
    reading.warn("lines and points are no polygons, and are left out: " +
                 std::to_string(reading.others_left_out));

  std::vector<Polygon> polygons;
  std::size_t v = 0;
  for (const std::vector<std::size_t>& ends : reading.ring_ends) {
    Polygon polygon;
    for (const std::size_t end : ends) {
      auto& ring = polygon.emplace_back();
      for (; v < end; ++v)
        ring.push_back({corners.point(v)[0], corners.point(v)[1]});
      if (ring.size() > 1 && ring.front() == ring.back())
        ring.pop_back();
    }
    if (!polygon.empty())
      polygons.push_back(std::move(polygon));
  }
  if (polygons.empty())
    reading.warn("the file holds no polygons");
  return {std::move(polygons), std::move(reading.notes)};
}

} // namespace CGAL::Steiner_spanners::IO::internal
