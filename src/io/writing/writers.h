#ifndef STEINER_SPANNERS_SRC_IO_WRITING_WRITERS_H
#define STEINER_SPANNERS_SRC_IO_WRITING_WRITERS_H

// One writer for each format. `write.cpp` checks the document, and chooses among them.

#include <io/shared/text.h>

#include <CGAL/Steiner_spanners/IO/write.h>

#include <ostream>

namespace CGAL::Steiner_spanners::IO::internal {

void write_dump(std::ostream& out, const Document& document);
void write_svg(std::ostream& out,
               const std::vector<std::reference_wrapper<const Document>>& documents);
void write_graphml(std::ostream& out, const Document& document);
void write_dot(std::ostream& out, const Document& document);
void write_geojson(std::ostream& out, const Document& document);
void write_wkt(std::ostream& out, const Document& document);
void write_geopackage(std::ostream& out, const Document& document);
void write_obj(std::ostream& out, const Document& document);
void write_ply(std::ostream& out, const Document& document);

/// The coordinates from `first` to `last`, each in its shortest form.
std::string joined(const double* first, const double* last, char separator = ' ');

/// \throws Output_error in a build without GDAL
void check_geopackages_can_be_written();

/// Printable, and empty for a vertex that has none.
std::string label_of(const Document& document, std::size_t vertex);

/// The terminals that outputs mark as sources.
std::vector<std::size_t> sources_of(const Document& document);

/// For an XML element or attribute. It keeps tabs and line ends, which `printable()` does not.
std::string xml_text(std::string_view text);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_WRITING_WRITERS_H
