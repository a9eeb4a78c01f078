#ifndef CGAL_STEINER_SPANNERS_IO_LOCAL_PROJECTION_H
#define CGAL_STEINER_SPANNERS_IO_LOCAL_PROJECTION_H

#include <array>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// The azimuthal equidistant projection of a spherical Earth, between degrees and metres.
struct Local_projection
{
  double longitude = 0; ///< of the centre, in degrees
  double latitude = 0;  ///< of the centre, in degrees

  /// Metres east and north of the centre, for a longitude and a latitude.
  std::array<double, 2> to_metres(const std::array<double, 2>& degrees) const;

  /// The longitude and the latitude, rounded to 10^-11 degrees.
  std::array<double, 2> to_degrees(const std::array<double, 2>& metres) const;

  /// Within this distance of the centre, no length is shortened, and none grows by more than the
  /// factor returned.
  static double distortion(double metres);
};

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_LOCAL_PROJECTION_H
