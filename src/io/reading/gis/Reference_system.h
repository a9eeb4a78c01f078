#ifndef STEINER_SPANNERS_SRC_IO_READING_GIS_REFERENCE_SYSTEM_H
#define STEINER_SPANNERS_SRC_IO_READING_GIS_REFERENCE_SYSTEM_H

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

/// What PROJ says of a reference system. What it cannot tell is empty.
struct Reference_system
{
  std::string name; ///< like EPSG:25832 for each URN, link or SRID of that system
  std::optional<bool> is_geographic{}; ///< whether x and y are a longitude and a latitude
  std::string unit{};                  ///< of x and y: m, degree, or another name
  std::string height_unit{};
  bool is_on_earth = true;
};

Reference_system system_named(std::string_view name);
/// Whether this build can ask PROJ.
bool has_registry();

/// Why a system may be unknown, for a message.
std::string_view why_unknown();

struct Transformed
{
  double accuracy = -1;    ///< in metres, or negative if PROJ states none
  bool is_a_guess = false; ///< whether it leaves out a shift between datums that PROJ does not know
  std::optional<std::size_t> first_lost{}; ///< the first place that it cannot take
};

/// Transforms `places`, east first, all by one operation: the best at the first place that needs no
/// grid which is missing. Nothing, if PROJ knows none.
std::optional<Transformed> transform(std::vector<std::array<double, 2>>& places,
                                     const std::string& from, const std::string& to);

/// Only x and y count, and not their order, since GIS files have east first in any case.
bool are_one_system(const std::string& a, const std::string& b);

/// The map's scale, which is a length on the map over that on the ground, where it is farthest from
/// 1 among these places and all directions. It is 1 if the system is no map that PROJ knows.
double worst_scale(const std::string& system, const std::vector<std::array<double, 2>>& places);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_GIS_REFERENCE_SYSTEM_H
