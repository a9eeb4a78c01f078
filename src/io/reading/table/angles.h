#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_ANGLES_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_ANGLES_H

#include <cstddef>
#include <optional>
#include <string_view>

namespace CGAL::Steiner_spanners::IO::internal {

/// A longitude or a latitude as people write it: 48.5N, W 2,25 or 48°30'15"N.
struct Angle
{
  double degrees = 0;
  char hemisphere = 0; ///< N, S, E, W, or O, which is east in German and west in French

  /// 0 for a longitude and 1 for a latitude, if the hemisphere tells.
  std::optional<std::size_t> axis() const
  {
    return hemisphere == 0
               ? std::nullopt
               : std::optional<std::size_t>(hemisphere == 'N' || hemisphere == 'S' ? 1 : 0);
  }
};

std::optional<Angle> angle_in(std::string_view field);

/// Whether it is an angle, and neither a plain number nor a name like N12.
bool is_plainly_angle(std::string_view field);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TABLE_ANGLES_H
