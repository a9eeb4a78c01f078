#ifndef STEINER_SPANNERS_SRC_IO_READING_GIS_RINGS_H
#define STEINER_SPANNERS_SRC_IO_READING_GIS_RINGS_H

#include <io/reading/gis/Shapes.h>

#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

/// Sorts the rings of what a file calls one polygon into polygons, each with its outer ring first.
///
/// Some programs write a second lake, or an island within a hole, as one more ring, and some write
/// a hole before its outer ring. A ring that overlaps the outer one stays a hole.
std::vector<std::vector<Path>> sorted_into_polygons(std::vector<Path> rings);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_GIS_RINGS_H
