#ifndef CGAL_STEINER_SPANNERS_IO_READ_H
#define CGAL_STEINER_SPANNERS_IO_READ_H

#include <CGAL/Steiner_spanners/IO/Document.h>
#include <CGAL/Steiner_spanners/IO/errors.h>

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// What to do with longitudes and latitudes.
enum class Degrees
{
  refuse,  ///< throw, with an explanation, if the file says that it holds degrees
  project, ///< take x and y as longitude and latitude, and project them to metres
  planar   ///< take the numbers as they are
};

/// \ingroup PkgSteinerSpannersIO
/// Settles what a file leaves open. Each member is the demo's flag of the same name.
struct Read_options
{
  std::optional<std::size_t> dimension; ///< how many coordinates to take
  std::vector<std::string> columns;     ///< of coordinates, or one of WKT: names, or numbers from 1
  std::optional<std::size_t> skip_lines; ///< of delimited text: lines to pass over unread
  std::optional<char> decimal;           ///< of delimited text: '.' or ','
  Degrees degrees = Degrees::refuse;     ///< see `Degrees`
  std::optional<std::string> encoding{}; ///< a name that iconv knows, such as windows-1251
  std::optional<std::size_t> instance{}; ///< of an OR-Library file: which to take, from 1
};

/// \ingroup PkgSteinerSpannersIO
/// Starts each note on a reading that works, but may not be what the user means.
inline constexpr std::string_view warning_prefix = "warning: ";

/// \ingroup PkgSteinerSpannersIO
/// What `read_points()` found.
struct Point_file
{
  Document document; ///< all its vertices are terminals
  std::vector<std::string>
      notes; ///< how the file was read: the format, the columns, what was skipped, and warnings
};

/// \ingroup PkgSteinerSpannersIO
/// Reads delimited text, XYZ, PTS, TSPLIB, SteinLib, OR-Library, qhull, Triangle, TetGen, OFF, PLY,
/// OBJ, WKT, GeoJSON, or the terminals of a dump. The content tells the format. The process's
/// locale does not matter.
///
/// \throws Input_error
Point_file read_points(const std::filesystem::path& file, const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// The same from a stream, which `name` stands for in messages.
/// \throws Input_error
Point_file read_points(std::istream& stream, const std::string& name,
                       const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// What `read_network()` found.
struct Network_file
{
  Document document;              ///< the points, then the network's other vertices, and its edges
  std::size_t pieces = 0;         ///< how many connected parts its lines form
  std::vector<std::string> notes; ///< how the file was read
};

/// \ingroup PkgSteinerSpannersIO
/// Reads a network that exists, from a dump or from lines in GeoJSON, WKT or OBJ, and puts it on
/// the map of `points`. Lines join each other, and the points, where they have a vertex at the same
/// place. Of `options`, only `dimension`, `degrees` and `encoding` count.
///
/// \throws Input_error also if it has another dimension or reference system than `points`
Network_file read_network(const std::filesystem::path& file, const Document& points,
                          const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// The same from a stream, which `name` stands for in messages.
/// \throws Input_error
Network_file read_network(std::istream& stream, const std::string& name, const Document& points,
                          const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// By edge: whether its properties tag it as a bridge or a tunnel, as `bridge=yes` does. This is
/// what extension and refinement take as `protect_constraints`.
std::vector<bool> bridges_and_tunnels(const Document& network);

/// \ingroup PkgSteinerSpannersIO
/// What `read_polygons()` found.
struct Polygon_file
{
  std::vector<Polygon> polygons;  ///< on the map of the points
  std::vector<std::string> notes; ///< how the file was read

  // Those of the points or, if they name none, the file's. Further files must agree with them.
  std::string reference_system{}; ///< see `Document`
  std::string unit{};             ///< see `Document`
};

/// \ingroup PkgSteinerSpannersIO
/// Reads the polygons and multipolygons of GeoJSON, WKT or a table of WKT, as `read_network()`
/// reads lines. Heights are left out, and so are lines and points, with a warning.
/// \throws Input_error
Polygon_file read_polygons(const std::filesystem::path& file, const Document& points,
                           const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// The same from a stream, which `name` stands for in messages.
/// \throws Input_error
Polygon_file read_polygons(std::istream& stream, const std::string& name, const Document& points,
                           const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// The terminal that has this label or, if none has, this position from 0.
/// \throws Input_error with the nearest labels if there is none, or with both if there are two
std::size_t terminal_named(const std::string& name, const Document& points);

/// \ingroup PkgSteinerSpannersIO
/// What `read_pairs()` found.
struct Pair_file
{
  std::vector<std::pair<std::size_t, std::size_t>> pairs; ///< of terminals; there is at least one
  std::vector<std::string> notes;                         ///< how the file was read
};

/// \ingroup PkgSteinerSpannersIO
/// Reads a table whose rows each name two of `points`, as for `terminal_named()`. It may have any
/// separator, a header and further columns. Of `options`, only `encoding` counts.
/// \throws Input_error
Pair_file read_pairs(const std::filesystem::path& file, const Document& points,
                     const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// The same from a stream, which `name` stands for in messages.
/// \throws Input_error
Pair_file read_pairs(std::istream& stream, const std::string& name, const Document& points,
                     const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// Reads back a dump.
/// \throws Input_error
Document read_dump(const std::filesystem::path& file);

/// \ingroup PkgSteinerSpannersIO
/// The same from a stream, which `name` stands for in messages.
/// \throws Input_error
Document read_dump(std::istream& stream, const std::string& name);

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_READ_H
