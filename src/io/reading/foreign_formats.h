#ifndef STEINER_SPANNERS_SRC_IO_READING_FOREIGN_FORMATS_H
#define STEINER_SPANNERS_SRC_IO_READING_FOREIGN_FORMATS_H

// The formats that we know but do not read. Each is refused by name, with a way to convert it.

#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

/// The advice for most formats of GIS. It keeps all layers. Each `{file}` in a message becomes the
/// file's name, so that the command can be pasted.
#ifdef STEINER_SPANNERS_HAS_GDAL
inline constexpr std::string_view by_gdal =
    "convert it with GDAL: ogr2ogr -f GPKG converted.gpkg {file}";
#else
inline constexpr std::string_view by_gdal =
    "convert it with GDAL: ogrinfo -q -nogeomtype {file} | cut -d' ' -f2- | while read -r layer; "
    "do ogr2ogr -f GeoJSON \"$layer.geojson\" {file} \"$layer\"; done";
#endif

void refuse_if_foreign_binary(std::string_view bytes, const std::string& extension);

/// `opening` is the first lines that are not comments, in lower case.
void refuse_if_foreign_text(std::string_view text, const std::vector<std::string>& opening,
                            const std::string& extension);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_FOREIGN_FORMATS_H
