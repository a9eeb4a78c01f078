#ifndef STEINER_SPANNERS_SRC_IO_READING_GIS_LAYERS_H
#define STEINER_SPANNERS_SRC_IO_READING_GIS_LAYERS_H

#include <io/reading/Reading.h>

#include <filesystem>
#include <optional>
#include <string>

namespace CGAL::Steiner_spanners::IO::internal {

/// Reads one layer of a GeoPackage, a Shapefile or a FlatGeobuf, with GDAL. Without a `layer`, it
/// takes the lone one of the kind that is wanted. Nothing, if `file` is none of these, or the build
/// lacks GDAL.
std::optional<Reading> read_layer(const std::filesystem::path& file,
                                  const std::optional<std::string>& layer, Kind wanted,
                                  const Read_options& options);

/// Refuses a Shapefile that lacks one of its parts, or whose parts are cut or do not fit together.
/// GDAL would read what is left of it.
void check_shapefile(const std::filesystem::path& file);

/// The part of a Shapefile with this extension, in either case, if it is there.
std::optional<std::filesystem::path> part_of_shapefile(std::filesystem::path file,
                                                       const std::string& extension);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_GIS_LAYERS_H
