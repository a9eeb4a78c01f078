#include <io/reading/gis/degrees.h>
#include <io/shared/sphere.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

Local_projection centred_on(const Document& document)
{
  Direction sum{};
  for (std::size_t v = 0; v < document.terminals; ++v) {
    const Direction direction = direction_of(document.point(v)[0], document.point(v)[1]);
    for (std::size_t i = 0; i < sum.size(); ++i)
      sum[i] += direction[i];
  }
  const auto [longitude, latitude] = degrees_of(sum);
  return {longitude, latitude};
}

} // namespace

void warn_of_scale(const Reference_system& system, const Document& points, Reading& reading)
{
  constexpr double tolerance = 0.01;
  constexpr std::size_t most_samples = 1000;
  if (system.is_geographic != false || points.terminals == 0)
    return;
  // A map is mostly worst at its rim, so a sample has the outermost points too.
  std::vector<std::array<double, 2>> places(4, {points.point(0)[0], points.point(0)[1]});
  for (std::size_t v = 0; v < points.terminals; ++v) {
    const std::array place{points.point(v)[0], points.point(v)[1]};
    for (std::size_t side = 0; side < 4; ++side)
      if ((place[side / 2] < places[side][side / 2]) == (side % 2 == 0))
        places[side] = place;
    if (v % (points.terminals / most_samples + 1) == 0)
      places.push_back(place);
  }
  if (const double scale = worst_scale(system.name, places); std::fabs(scale - 1) > tolerance)
    reading.warn("this map has a scale of " + shortest(std::round(100 * scale) / 100) +
                 " at the points, so lengths and stretch are not those on the ground; convert the "
                 "files to a local system, as with ogr2ogr -t_srs");
}

void check_heights(const Reading& reading, const std::string& unit)
{
  const std::string& own = reading.system.height_unit;
  if (reading.document.dimension > 2 && !own.empty() && !unit.empty() && own != unit)
    throw Input_error("the heights have the unit " + in_quotes(own) + ", but x and y have " +
                      in_quotes(unit) +
                      "; use --dimension 2, or convert the file, as with ogr2ogr -t_srs");
}

bool fits_degrees(const Document& document)
{
  for (std::size_t v = 0; v < document.vertices(); ++v)
    if (!could_be_degrees(document.point(v)[0], document.point(v)[1]))
      return false;
  return true;
}

void take_default_system(Reading& reading, const std::optional<std::string>& name)
{
  if (!name)
    return;
  const Reference_system system = system_named(*name);
  if (!system.is_geographic && has_registry())
    throw Input_error("--crs: PROJ does not know the reference system " + in_quotes(*name));
  Document& document = reading.document;

  // GeoJSON without a system is in WGS 84 by its standard, unless its numbers show that it is not.
  const bool says_degrees = document.is_in_degrees && fits_degrees(document) &&
                            (system.is_geographic != true || !document.reference_system.empty());
  const bool says_lengths =
      (reading.holds_lengths || reading.numbers_vertices) && system.is_geographic == true;
  if (reading.system.name.empty() && !says_degrees && !says_lengths)
    reading.take_reference_system(*name, {});
  else if (reading.system.name.empty() && document.reference_system.empty())
    reading.warn(std::string("--crs is not for this file, which holds ") +
                 (says_degrees ? "degrees" : "lengths"));
}

bool is_beyond_hemisphere(const double* place)
{
  return std::hypot(place[0], place[1]) >= earth_radius * half_turn / 2;
}

void project(Reading& reading, const Local_projection& projection)
{
  Document& document = reading.document;
  const Reference_system& system = reading.system;
  if (system.is_geographic == true && (system.unit != "degree" || !system.is_on_earth))
    throw Input_error("the reference system " + in_quotes(system.name) +
                      " cannot be projected here, since " +
                      (system.is_on_earth ? "its angles have the unit " + in_quotes(system.unit)
                                          : "it is not on the Earth") +
                      "; convert the file, as with ogr2ogr -t_srs");
  check_heights(reading, "m");
  double radius = 0;
  for (std::size_t v = 0; v < document.vertices(); ++v) {
    double* p = &document.coordinates[v * document.dimension];
    if (!could_be_degrees(p[0], p[1]))
      throw Input_error("point " + std::to_string(v) + ", (" + shortest(p[0]) + ", " +
                        shortest(p[1]) +
                        "), is not a longitude and a latitude; use --degrees planar for lengths, "
                        "or --columns to swap them");
    // One place has one longitude, or the two sides of a line that was cut at the date line would
    // not meet again.
    document.degrees.push_back({p[0] + (p[0] > 180 ? -360 : p[0] <= -180 ? 360 : 0), p[1]});
    const auto [x, y] = projection.to_metres(document.degrees.back());
    p[0] = x;
    p[1] = y;
    radius = is_beyond_hemisphere(p) ? radius : std::max(radius, std::hypot(x, y));
  }
  for (Polygon& outline : document.outlines)
    for (auto& ring : outline)
      for (auto& corner : ring)
        corner = projection.to_metres(corner);
  document.projection = projection;
  document.is_in_degrees = true;
  document.unit = "m";
  const double percent = std::ceil((Local_projection::distortion(radius) - 1) * 1e6) / 1e4;
  reading.notes.push_back("degrees projected to metres, which lengthens distances by at most " +
                          shortest(percent) + "%");
}

void settle_degrees(Reading& reading, Degrees choice)
{
  const Document& document = reading.document;
  if (document.is_in_degrees && choice == Degrees::refuse)
    throw Input_error("the coordinates are longitudes and latitudes, and degrees are not lengths. "
                      "Use --degrees project to work in metres on a local "
                      "map of the Earth, or --degrees planar to take the numbers as x and y");
  if (document.is_in_degrees && choice == Degrees::planar)
    reading.notes.emplace_back("longitude and latitude taken as x and y");
  warn_of_scale(reading.system, document, reading);
  check_heights(reading, document.unit);
  if (choice != Degrees::project)
    return;
  if (document.dimension > 3)
    throw Input_error(
        "--degrees project takes two coordinates, or those and a height; use --dimension 2");
  if (reading.holds_lengths)
    reading.warn("--degrees project is given, but the file says that it holds lengths");
  if (document.dimension == 3)
    reading.notes.emplace_back("the third coordinate is a height in metres");
  project(reading, centred_on(document));
  for (std::size_t v = 0; v < document.vertices(); ++v)
    if (is_beyond_hemisphere(document.point(v)))
      throw Input_error("the points do not lie in the hemisphere around their centre, so no local "
                        "map holds them; use --degrees planar, or convert them to points in space");
}

} // namespace CGAL::Steiner_spanners::IO::internal
