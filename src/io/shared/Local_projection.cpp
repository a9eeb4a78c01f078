#include <io/shared/sphere.h>

#include <CGAL/Steiner_spanners/IO/Local_projection.h>

namespace CGAL::Steiner_spanners::IO {

namespace {

using internal::degrees_of;
using internal::Direction;
using internal::direction_of;
using internal::earth_radius;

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

} // namespace CGAL::Steiner_spanners::IO
