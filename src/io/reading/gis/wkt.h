#ifndef STEINER_SPANNERS_SRC_IO_READING_GIS_WKT_H
#define STEINER_SPANNERS_SRC_IO_READING_GIS_WKT_H

#include <io/reading/gis/Shapes.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// The kind of the geometry that `text` starts with, if it does. A heading like "Point (m)" is
/// none, and a collection has the kind of its first member.
std::optional<Kind> geometry_at_start(std::string_view text);

/// The length of the geometry that `text` starts with, or `npos` if its parentheses do not close.
std::size_t length_of_geometry(std::string_view text);

/// Whether one of the first lines has a geometry anywhere.
bool holds_wkt(std::string_view text);

/// Whether it is a geometry in hexadecimal, as databases print them.
bool is_wkb(std::string_view word);
inline constexpr std::string_view advice_on_wkb =
    "this geometry is WKB; export it as text, as with ST_AsText";

/// Reads any number of geometries, which may run over many lines from that of `text` on.
void parse_wkt(const Line& text, Shapes& shapes);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_GIS_WKT_H
