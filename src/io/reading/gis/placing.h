#ifndef STEINER_SPANNERS_SRC_IO_READING_GIS_PLACING_H
#define STEINER_SPANNERS_SRC_IO_READING_GIS_PLACING_H

// A second file goes onto the map of the points.

#include <io/reading/Reading.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// Brings `shapes` into the system of `points`, and projects them if those are, unless they are
/// `is_on_map` already. Returns the reference system and the unit of both together. `subject` is
/// like "the network is".
std::pair<std::string, std::string> place(Reading& shapes, const Document& points,
                                          const Read_options& options, const std::string& subject,
                                          bool is_on_map = false);

/// Also joins `lines` and `points` wherever they share a place.
Network_file place_network(Reading& lines, const Document& points, const Read_options& options);

/// Afterwards, the `polygons` of `reading` are those of the result.
Polygon_file place_polygons(Reading& reading, const Document& points, const Read_options& options);

/// Adds the shapes to `points`, and returns the notes. See `read_prices()`.
std::vector<std::string> place_prices(Reading& shapes, Price_kind kind, const std::string& price,
                                      Document& points, const Read_options& options);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_GIS_PLACING_H
