#ifndef STEINER_SPANNERS_SRC_IO_SHARED_SPHERE_H
#define STEINER_SPANNERS_SRC_IO_SHARED_SPHERE_H

#include <array>
#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

inline constexpr double earth_radius = 6371008.8;
inline constexpr double half_turn = 3.141592653589793;
inline constexpr double radians_per_degree = half_turn / 180;

/// From the centre of the Earth.
using Direction = std::array<double, 3>;

inline Direction direction_of(double longitude, double latitude)
{
  const double lambda = longitude * radians_per_degree;
  const double phi = latitude * radians_per_degree;
  return {std::cos(phi) * std::cos(lambda), std::cos(phi) * std::sin(lambda), std::sin(phi)};
}

inline std::array<double, 2> degrees_of(const Direction& v)
{
  return {std::atan2(v[1], v[0]) / radians_per_degree,
          std::atan2(v[2], std::hypot(v[0], v[1])) / radians_per_degree};
}

inline bool could_be_degrees(double longitude, double latitude)
{
  return std::fabs(longitude) <= 360 && std::fabs(latitude) <= 90;
}

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_SHARED_SPHERE_H
