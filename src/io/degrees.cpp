#include "readers.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Steiner_spanners::IO {

namespace {

constexpr double earth_radius = 6371008.8;
constexpr double half_turn = 3.141592653589793;
constexpr double radians_per_degree = half_turn / 180;

using Direction = std::array<double, 3>;

Direction direction_of(double longitude, double latitude)
{
  const double lambda = longitude * radians_per_degree;
  const double phi = latitude * radians_per_degree;
  return {std::cos(phi) * std::cos(lambda), std::cos(phi) * std::sin(lambda), std::sin(phi)};
}

std::array<double, 2> degrees_of(const Direction& v)
{
  return {std::atan2(v[1], v[0]) / radians_per_degree,
          std::atan2(v[2], std::hypot(v[0], v[1])) / radians_per_degree};
}

/// East, north and up at the centre.
std::array<Direction, 3> frame_of(const Local_projection& centre)
{
  return {direction_of(centre.longitude + 90, 0),
          direction_of(centre.longitude, centre.latitude + 90),
          direction_of(centre.longitude, centre.latitude)};
}

} // namespace

std::array<double, 2> Local_projection::to_metres(const std::array<double, 2>& degrees) const
{
  const Direction v = direction_of(degrees[0], degrees[1]);
  const std::array<Direction, 3> frame = frame_of(*this);
  const auto along = [&](std::size_t i) {
    return v[0] * frame[i][0] + v[1] * frame[i][1] + v[2] * frame[i][2];
  };
  const double sine = std::hypot(along(0), along(1));
  const double metres = earth_radius * std::atan2(sine, along(2));
  return sine > 0 ? std::array{metres * along(0) / sine, metres * along(1) / sine}
                  : std::array{metres, 0.0};
}

std::array<double, 2> Local_projection::to_degrees(const std::array<double, 2>& metres) const
{
  // A micrometre, and coarse enough to give back the digits that were read.
  constexpr double steps_per_degree = 1e11;
  const double distance = std::hypot(metres[0], metres[1]);
  const double sideways = distance > 0 ? std::sin(distance / earth_radius) / distance : 0;
  const std::array<Direction, 3> frame = frame_of(*this);
  Direction v{};
  for (std::size_t i = 0; i < v.size(); ++i)
    v[i] = sideways * (metres[0] * frame[0][i] + metres[1] * frame[1][i]) +
           std::cos(distance / earth_radius) * frame[2][i];
  std::array<double, 2> degrees = degrees_of(v);
  for (double& x : degrees)
    x = std::round(x * steps_per_degree) / steps_per_degree;
  return degrees;
}

double Local_projection::distortion(double metres)
{
  const double angle = metres / earth_radius;
  return angle > 0 ? angle / std::sin(angle) : 1;
}

namespace internal {
namespace {

Local_projection centred_on(const Document& document)
{
  Direction sum{};
  for (std::size_t v = 0; v < document.terminals; ++v) {
    const double* p = document.point(v);
    if (std::fabs(p[0]) > 360 || std::fabs(p[1]) > 90)
      throw Input_error("point " + std::to_string(v) + ", (" + shortest(p[0]) + ", " +
                        shortest(p[1]) +
                        "), is not a longitude and a latitude; use --degrees planar for lengths, "
                        "or --columns to swap them");
    const Direction direction = direction_of(p[0], p[1]);
    for (std::size_t i = 0; i < sum.size(); ++i)
      sum[i] += direction[i];
  }
  const auto [longitude, latitude] = degrees_of(sum);
  return {longitude, latitude};
}

} // namespace

void settle_degrees(Reading& reading, Degrees choice)
{
  if (reading.holds_degrees && choice == Degrees::refuse)
    throw Input_error("the coordinates are longitudes and latitudes, and degrees are not lengths. "
                      "Use --degrees project to work in metres on a local "
                      "map of the Earth, or --degrees planar to take the numbers as x and y");
  if (reading.holds_degrees && choice == Degrees::planar)
    reading.notes.emplace_back("longitude and latitude taken as x and y");
  if (choice != Degrees::project)
    return;
  Document& document = reading.document;
  if (document.dimension != 2)
    throw Input_error("--degrees project needs two coordinates; use --dimension 2");

  const Local_projection projection = centred_on(document);
  double radius = 0;
  for (std::size_t v = 0; v < document.terminals; ++v) {
    const auto [x, y] = projection.to_metres({document.point(v)[0], document.point(v)[1]});
    document.coordinates[2 * v] = x;
    document.coordinates[2 * v + 1] = y;
    radius = std::max(radius, std::hypot(x, y));
  }
  if (radius >= earth_radius * half_turn / 2)
    throw Input_error("the points do not lie in the hemisphere around their centre, so no local "
                      "map holds them; use --degrees planar, or convert them to points in space");
  document.projection = projection;
  const double percent = std::ceil((Local_projection::distortion(radius) - 1) * 1e6) / 1e4;
  reading.notes.push_back("degrees projected to metres, which lengthens distances by at most " +
                          shortest(percent) + "%");
}

} // namespace internal

} // namespace CGAL::Steiner_spanners::IO
