#include <io/reading/degrees.h>
#include <io/reading/reference_system.h>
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

/// A map is worst at its rim, so the outermost points stand for all.
void warn_of_scale(Reading& reading)
{
  constexpr double tolerance = 0.01;
  const Document& document = reading.document;
  std::array<std::size_t, 4> outermost{};
  for (std::size_t v = 0; v < document.terminals; ++v)
    for (std::size_t side = 0; side < outermost.size(); ++side)
      if ((document.point(v)[side / 2] < document.point(outermost[side])[side / 2]) ==
          (side % 2 == 0))
        outermost[side] = v;
  double worst = 1;
  for (const std::size_t v : outermost)
    for (const double scale :
         scale_at(document.reference_system, document.point(v)[0], document.point(v)[1])
             .value_or(std::array{1.0, 1.0}))
      worst = std::fabs(scale - 1) > std::fabs(worst - 1) ? scale : worst;
  if (std::fabs(worst - 1) > tolerance)
    reading.warn("this map has a scale of " + shortest(std::round(100 * worst) / 100) +
                 " at the points, so lengths and stretch are not those on the ground; convert the "
                 "files to a local system, as with ogr2ogr -t_srs");
}

} // namespace

void project(Reading& reading, const Local_projection& projection)
{
  Document& document = reading.document;
  if (const auto cause = why_not_plain_degrees(document.reference_system, document.dimension > 2))
    throw Input_error("the reference system " + in_quotes(document.reference_system) +
                      " cannot be projected here, since " + *cause +
                      "; convert the file, as with ogr2ogr -t_srs");
  double radius = 0;
  for (std::size_t v = 0; v < document.vertices(); ++v) {
    double* p = &document.coordinates[v * document.dimension];
    if (!could_be_degrees(p[0], p[1]))
      throw Input_error("point " + std::to_string(v) + ", (" + shortest(p[0]) + ", " +
                        shortest(p[1]) +
                        "), is not a longitude and a latitude; use --degrees planar for lengths, "
                        "or --columns to swap them");
    // The two sides of a line that was cut at the date line must meet again.
    const auto [x, y] = projection.to_metres({p[0] == -180 ? 180 : p[0], p[1]});
    p[0] = x;
    p[1] = y;
    radius = std::max(radius, std::hypot(x, y));
  }
  if (radius >= earth_radius * half_turn / 2)
    throw Input_error("the points do not lie in the hemisphere around their centre, so no local "
                      "map holds them; use --degrees planar, or convert them to points in space");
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
  if (reading.holds_lengths && !document.reference_system.empty() && document.terminals > 0)
    warn_of_scale(reading);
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
}

} // namespace CGAL::Steiner_spanners::IO::internal
