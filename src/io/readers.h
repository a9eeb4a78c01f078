#ifndef STEINER_SPANNERS_SRC_IO_READERS_H
#define STEINER_SPANNERS_SRC_IO_READERS_H

// One reader for each format. `read.cpp` chooses among them.

#include "text.h"

#include <CGAL/Steiner_spanners/IO/read.h>

namespace CGAL::Steiner_spanners::IO::internal {

struct Reading : Point_file
{
  /// Whether the file says that x and y are a longitude and a latitude.
  bool holds_degrees = false;

  /// Adds a terminal, or refuses it if its dimension is not that of those before it.
  void add_point(const std::vector<double>& point, const Line& line);
};

Reading read_delimited(std::string_view text, bool is_xyz, const Read_options& options);
Reading read_tsplib(std::string_view text);
Reading read_off(std::string_view text);
Reading read_ply(const std::string& bytes);
Reading read_wkt(std::string_view text);
Reading read_geojson(std::string_view text);
Document parse_dump(std::string_view text);

/// Does what `choice` says to a reading in degrees, or explains the choice.
void settle_degrees(Reading& reading, Degrees choice);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READERS_H
