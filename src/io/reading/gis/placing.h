#ifndef STEINER_SPANNERS_SRC_IO_READING_GIS_PLACING_H
#define STEINER_SPANNERS_SRC_IO_READING_GIS_PLACING_H

// A second file goes onto the map of the points.

#include <io/reading/Reading.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// Also joins `lines` and `points` wherever they share a place.
Network_file place_network(Reading lines, const Document& points, const Read_options& options);

Polygon_file place_polygons(Reading reading, const Document& points, const Read_options& options);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_GIS_PLACING_H
