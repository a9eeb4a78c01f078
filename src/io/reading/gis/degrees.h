#ifndef STEINER_SPANNERS_SRC_IO_READING_GIS_DEGREES_H
#define STEINER_SPANNERS_SRC_IO_READING_GIS_DEGREES_H

#include <io/reading/Reading.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// Does what `choice` says to a reading in degrees, or explains the choice.
void settle_degrees(Reading& reading, Degrees choice);

/// Warns if `system` is a map on which lengths around `points` are not those on the ground.
void warn_of_scale(const Reference_system& system, const Document& points, Reading& reading);

/// Refuses heights in another unit than x and y, which would bend all lengths.
void check_heights(const Reading& reading, const std::string& unit);

/// Whether x and y of all vertices could be a longitude and a latitude.
bool fits_degrees(const Document& document);

/// Gives `reading` the reference system that the user has named, unless its file states one.
void take_default_system(Reading& reading, const std::optional<std::string>& name);

/// Whether a place on a local map is a quarter of the way round the Earth from its centre, or more.
bool is_beyond_hemisphere(const double* place);

/// Takes x and y of each vertex as degrees, and makes them metres.
void project(Reading& reading, const Local_projection& projection);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_GIS_DEGREES_H
