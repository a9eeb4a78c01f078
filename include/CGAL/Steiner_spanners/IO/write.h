#ifndef CGAL_STEINER_SPANNERS_IO_WRITE_H
#define CGAL_STEINER_SPANNERS_IO_WRITE_H

#include <CGAL/Steiner_spanners/IO/Document.h>
#include <CGAL/Steiner_spanners/IO/errors.h>

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// The formats that a spanner is written in.
enum class Format
{
  dump,      ///< `.txt`, which `read_dump()` reads back
  svg,       ///< `.svg`; beyond the plane, a slanted view of the first three axes
  graphml,   ///< `.graphml`
  dot,       ///< `.dot` or `.gv`
  geojson,   ///< `.geojson`, in degrees if the document is projected
  wkt,       ///< `.wkt`, in degrees if the document is projected
  obj,       ///< `.obj`
  ply,       ///< `.ply`
  geopackage ///< `.gpkg`, with the layers `vertices` and `edges`, in a build with GDAL
};

/// \ingroup PkgSteinerSpannersIO
/// The format that the extension of `file` names, in any case.
/// \throws Output_error if there is none, or it cannot hold points of this dimension
Format format_for(const std::filesystem::path& file, std::size_t dimension = 2);

/// \ingroup PkgSteinerSpannersIO
/// Writes to a stream, whatever its locale.
/// \throws Output_error if the document is inconsistent, or the format cannot hold it
void write(std::ostream& stream, const Document& document, Format format);

/// \ingroup PkgSteinerSpannersIO
/// Writes a file, whole or not at all, in the format of its extension.
/// \throws Output_error
void write(const std::filesystem::path& file, const Document& document);

/// \ingroup PkgSteinerSpannersIO
/// Draws documents side by side, each under its title, as one SVG picture.
/// \throws Output_error if a document is inconsistent
void write_side_by_side(std::ostream& stream,
                        const std::vector<std::reference_wrapper<const Document>>& documents);

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_WRITE_H
