#ifndef STEINER_SPANNERS_SRC_IO_READING_NETWORK_H
#define STEINER_SPANNERS_SRC_IO_READING_NETWORK_H

#include <io/reading/Reading.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// Brings `lines` onto the map of `points`, and joins the two wherever they share a place.
Network_file join_network(Reading lines, const Document& points, Degrees choice);

/// Brings the polygons of `reading` onto that map.
Polygon_file place_polygons(Reading reading, const Document& points, Degrees choice);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_NETWORK_H
