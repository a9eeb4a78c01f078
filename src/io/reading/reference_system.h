#ifndef STEINER_SPANNERS_SRC_IO_READING_REFERENCE_SYSTEM_H
#define STEINER_SPANNERS_SRC_IO_READING_REFERENCE_SYSTEM_H

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Steiner_spanners::IO::internal {

/// Like EPSG:25832 for each URN, URL or SRID of that system. Other names stay as they are.
std::string usual_spelling(std::string_view name);

/// Whether x and y are a longitude and a latitude. Nothing, if that cannot be found out.
std::optional<bool> is_geographic(const std::string& system);
std::string_view why_unknown();

/// Of x and y: m, or another name. It is empty if that cannot be found out.
std::string unit_of(const std::string& system);

/// What keeps these coordinates from being degrees on the Earth, and perhaps metres above it.
std::optional<std::string> why_not_plain_degrees(const std::string& system, bool has_heights);

/// The least and the largest ratio, over all directions, of a length on a map to that on the
/// ground.
std::optional<std::array<double, 2>> scale_at(const std::string& system, double x, double y);

/// The order of the axes does not count, since GIS files have the longitude first in any case.
bool are_one_system(const std::string& a, const std::string& b);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_REFERENCE_SYSTEM_H
