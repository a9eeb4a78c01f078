#ifndef STEINER_SPANNERS_SRC_IO_READING_WKT_H
#define STEINER_SPANNERS_SRC_IO_READING_WKT_H

#include <io/reading/Reading.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// Whether `field` looks like one geometry, from its type to its last parenthesis.
bool is_whole_geometry(const std::string& field);

/// Each text may hold any number of geometries, which its attributes describe.
Reading read_geometries(const std::vector<std::pair<Line, Attributes>>& texts, Wanted wanted);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_WKT_H
