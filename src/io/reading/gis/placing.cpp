#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <io/reading/gis/degrees.h>
#include <io/reading/gis/placing.h>
#include <io/shared/seams.h>
#include <io/shared/sphere.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <tuple>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

namespace core = Steiner_spanners::internal;
/// Sharing is exact, so a transformed vertex goes onto one of `points` that is this near, in
/// metres.
constexpr double shared_within = 1e-3;

void restore_shared_vertices(std::vector<std::array<double, 2>>& places, const Document& points)
{
  constexpr double metres_per_degree = 111'000;
  std::vector<core::Plane_point> known;
  known.reserve(points.vertices());
  for (std::size_t v = 0; v < points.vertices(); ++v)
    known.push_back(points.projection && v < points.degrees.size()
                        ? points.degrees[v]
                        : core::Plane_point{points.point(v)[0], points.point(v)[1]});
  for (const std::vector<Polygon>* polygons : {&points.outlines, &points.obstacles, &points.border})
    for (const Polygon& polygon : *polygons)
      for (const auto& ring : polygon)
        for (const auto& corner : ring)
          known.push_back(points.projection ? points.projection->to_degrees(corner) : corner);
  if (known.empty())
    return;
  const core::Kd_tree<core::Plane_point> tree(known);
  for (auto& place : places) {
    const core::Plane_point image = place;
    double least = core::squared(shared_within / (points.is_in_degrees ? metres_per_degree : 1));
    tree.search(
        image, [&](core::Index, double gap) { return gap <= least; },
        [&](core::Index i) {
          if (const double gap = core::squared_length(image, tree.points()[i]); gap <= least) {
            least = gap;
            place = tree.points()[i];
          }
        });
  }
}

/// Brings `shapes` into the reference system of `points`, and returns whether PROJ knows how.
bool transform_onto(const Document& points, Reading& shapes)
{
  // Between WGS 84 and a modern national datum, PROJ states an accuracy of one metre.
  constexpr double usual_accuracy = 1;
  Document& own = shapes.document;
  std::vector<std::array<double, 2>> places;
  places.reserve(own.vertices());
  for (std::size_t v = 0; v < own.vertices(); ++v)
    places.push_back({own.point(v)[0], own.point(v)[1]});
  const std::optional<Transformed> done =
      transform(places, own.reference_system, points.reference_system);
  if (!done)
    return false;
  const std::string what =
      "from " + in_quotes(own.reference_system) + " to " + in_quotes(points.reference_system);
  if (const std::optional<std::size_t> v = done->first_lost)
    shapes.line_of(*v).refuse("the position (" + shortest(places[*v][0]) + ", " +
                              shortest(places[*v][1]) + ") cannot be transformed " + what);
  restore_shared_vertices(places, points);
  for (std::size_t v = 0; v < places.size(); ++v)
    std::copy(places[v].begin(), places[v].end(), &own.coordinates[v * own.dimension]);
  shapes.notes.push_back("transformed " + what);
  if (done->is_a_guess)
    shapes.warn("the transformation is only approximate, since PROJ knows no shift between the two "
                "datums; it may be off by hundreds of metres");
  else if (done->accuracy > usual_accuracy)
    shapes.warn("the transformation is only approximate, to about " + shortest(done->accuracy) +
                " m");

  const std::string height_unit = shapes.system.height_unit.empty() && shapes.holds_lengths
                                      ? shapes.system.unit
                                      : shapes.system.height_unit;
  shapes.system = system_named(points.reference_system);
  shapes.system.height_unit = height_unit;
  shapes.holds_lengths = shapes.system.is_geographic == false;
  own.reference_system = points.reference_system;
  own.is_in_degrees = !shapes.holds_lengths;
  own.unit = shapes.holds_lengths ? shapes.system.unit : "";
  return true;
}

void match_system(Reading& lines, const Document& points, Degrees choice,
                  const std::string& subject)
{
  const Document& network = lines.document;
  const auto refuse = [&](const std::string& own, const std::string& other,
                          const std::string& advice) {
    throw Input_error(subject + " in " + own + ", but the points are in " + other + "; " + advice);
  };
  const std::string convert = "bring both into one reference system, as with ogr2ogr -t_srs";
  if (!network.reference_system.empty() && !points.reference_system.empty()) {
    if (!are_one_system(network.reference_system, points.reference_system) &&
        !transform_onto(points, lines))
      refuse("the reference system " + in_quotes(network.reference_system),
             in_quotes(points.reference_system),
             has_registry() ? "PROJ knows no transformation between them"
                            : "this build lacks PROJ, so " + convert);
  } else if (network.is_in_degrees && !points.is_in_degrees && choice != Degrees::planar) {
    refuse("degrees", "lengths, for all that their file says",
           "if both are alike, use --degrees project or --degrees planar, and else name the system "
           "of the points with --crs");
  } else if (lines.holds_lengths && points.is_in_degrees) {
    refuse("lengths", "degrees", convert);
  }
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

constexpr Remark far_shapes{"shape lies beyond the hemisphere around the points, and is left out",
                            "shapes lie beyond the hemisphere around the points, and are left out"};

void drop_far_edges(Reading& lines)
{
  Document& own = lines.document;
  std::size_t kept = 0;
  for (std::size_t e = 0; e < lines.edge_lines.size(); ++e) {
    if (is_beyond_hemisphere(own.point(own.edges[e].first)) ||
        is_beyond_hemisphere(own.point(own.edges[e].second))) {
      lines.tally(far_shapes, lines.edge_lines[e]);
      continue;
    }
    own.edges[kept] = own.edges[e];
    lines.edge_lines[kept] = lines.edge_lines[e];
    if (!own.edge_properties.empty())
      own.edge_properties[kept] = own.edge_properties[e];
    ++kept;
  }
  if (kept < lines.edge_lines.size()) {
    own.edges.resize(kept);
    lines.edge_lines.resize(kept);
    own.edge_properties.resize(own.edge_properties.empty() ? 0 : kept);
  }
}

std::vector<Ring> rings_of(const Reading& reading)
{
  std::vector<Ring> rings;
  std::size_t v = 0;
  for (const Reading::Read_polygon& polygon : reading.polygons)
    for (const std::size_t end : polygon.ring_ends)
      for (Ring& ring = rings.emplace_back(); v < end; ++v)
        ring.push_back({reading.document.point(v)[0], reading.document.point(v)[1]});
  return rings;
}

/// A ring round the point opposite the map's centre would turn inside out on the map.
void refuse_if_round_antipode(const Reading& reading, std::size_t first, std::size_t end,
                              const Line& line)
{
  const Local_projection& map = reading.document.projection.value();
  const auto& degrees = reading.document.degrees;
  const core::Plane_point antipode{map.longitude + (map.longitude > 0 ? -180 : 180), -map.latitude};
  core::Box<core::Plane_point> box{degrees[first], degrees[first]};
  for (std::size_t v = first; v < end; ++v)
    box.include(degrees[v]);
  if (box.squared_gap(antipode) == 0)
    line.refuse("this polygon reaches round to the far side of the Earth, where the local map "
                "ends; clip it to the area of the points in your GIS");
}

} // namespace

std::pair<std::string, std::string> place(Reading& shapes, const Document& points,
                                          const Read_options& options, const std::string& subject,
                                          bool is_on_map)
{
  const Document& own = shapes.document;
  take_default_system(shapes, options.reference_system);
  match_system(shapes, points, options.degrees, subject);
  if (points.projection && !is_on_map) {
    if (!fits_degrees(own))
      throw Input_error("the points are in degrees, but " + subject + " not" +
                        (shapes.numbers_vertices
                             ? ", nor on their map, which moves with the points; to extend a "
                               "network in degrees, keep it as GeoJSON or WKT"
                             : ""));
    project(shapes, *points.projection);
    drop_far_edges(shapes);
  }
  check_heights(shapes, own.unit);
  warn_if_far(shapes, points);
  if (!points.reference_system.empty() || (own.is_in_degrees && !points.is_in_degrees))
    return {points.reference_system, points.unit};
  warn_of_scale(shapes.system, points, shapes);
  return {own.reference_system, points.unit.empty() ? own.unit : points.unit};
}

Polygon_file place_polygons(Reading& reading, const Document& points, const Read_options& options)
{
  reading.take_dimension(2);
  const std::vector<Ring> given = rings_of(reading);
  auto [system, unit] = place(reading, points, options, "the polygons are");
  std::vector<Ring> rings = rings_of(reading);
  if (rings != given) {
    std::vector<Ring*> mapped(rings.size());
    std::iota(mapped.begin(), mapped.end(), rings.data());
    share_corners(given, 0, mapped);
  }

  std::vector<Polygon> polygons;
  auto next = std::make_move_iterator(rings.begin());
  std::size_t first = 0;
  for (Reading::Read_polygon& origin : std::exchange(reading.polygons, {})) {
    const auto own =
        std::exchange(next, next + static_cast<std::ptrdiff_t>(origin.ring_ends.size()));
    Polygon polygon(own, next);
    const std::size_t start = std::exchange(first, origin.ring_ends.back());
    const auto far_corners =
        !points.projection ? 0
                           : std::count_if(polygon[0].begin(), polygon[0].end(), [](const auto& p) {
                               return is_beyond_hemisphere(p.data());
                             });
    if (static_cast<std::size_t>(far_corners) == polygon[0].size()) {
      reading.tally(far_shapes, origin.line);
      continue;
    }
    if (far_corners > 0)
      refuse_if_round_antipode(reading, start, origin.ring_ends[0], origin.line);
    polygons.push_back(std::move(polygon));
    reading.polygons.push_back(std::move(origin));
  }
  if (polygons.empty())
    reading.warn("the file holds no polygons");
  return {std::move(polygons), reading.notes, std::move(system), std::move(unit)};
}

} // namespace CGAL::Steiner_spanners::IO::internal
