#ifndef STEINER_SPANNERS_SRC_IO_READING_READERS_H
#define STEINER_SPANNERS_SRC_IO_READING_READERS_H

// One reader for each format. `recognition.cpp` chooses among them.

#include <io/reading/Reading.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// `is_xyz` takes the first three numbers of a row, unless something says otherwise.
Reading read_delimited(std::string_view text, bool is_xyz, const Read_options& options);
Reading read_tsplib(std::string_view text);
Reading read_steinlib(std::string_view text, std::optional<std::size_t> instance);
Reading read_off(std::string_view text);
Reading read_ply(std::string_view bytes);
Reading read_obj(std::string_view text, Kind wanted);
/// Reads WKT, or a table with a column of it. It returns nothing for a table whose points are in
/// columns of numbers, beside other geometries.
std::optional<Reading> read_wkt(std::string_view text, Kind wanted, const Read_options& options);
Reading read_geojson(std::string_view text, Kind wanted, const Read_options& options);
Document parse_dump(std::string_view text);
Pair_file read_pair_table(std::string_view text, const Document& points);

/// The formats that are nothing but counts and coordinates: Triangle and TetGen, qhull, OR-Library,
/// and several scans in one file. Nothing, if the counts fit none of them.
std::optional<Reading> read_counted(std::string_view text, const std::string& extension,
                                    std::optional<std::size_t> instance);

/// Tells the format by the content, and else by the extension, and reads it.
Reading recognise_and_read(std::string bytes, const std::filesystem::path& name, Kind wanted,
                           const Read_options& options);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_READERS_H
