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
  /// Which instance of an OR-Library or SteinLib file to take, counted from 1.
  std::optional<std::size_t> instance{};
  /// The demo's `--crs`: the reference system of a file that states none, such as EPSG:25832.
  std::optional<std::string> reference_system{};
};

/// \ingroup PkgSteinerSpannersIO
/// Starts each note on a reading that works, but may not be what the user means.
inline constexpr std::string_view warning_prefix = "warning: ";

/// \ingroup PkgSteinerSpannersIO
/// The file that `name` stands for. That is `name` itself, unless there is no such file and `name`
/// is `FILE:LAYER`, which each reader takes for one layer of a GeoPackage.
std::filesystem::path file_named(const std::filesystem::path& name);

/// \ingroup PkgSteinerSpannersIO
/// What `read_points()` found.
struct Point_file
{
  Document document; ///< all its vertices are terminals
  /// How the file was read: its format, its columns, what was skipped, and warnings.
  std::vector<std::string> notes;
};

/// \ingroup PkgSteinerSpannersIO
/// Reads delimited text, XYZ, PTS, TSPLIB, SteinLib, OR-Library, qhull, Triangle, TetGen, OFF, PLY,
/// OBJ, WKT, GeoJSON, or the terminals of a dump. A build with GDAL also reads GeoPackage,
/// Shapefile and FlatGeobuf, as all readers of geometries then do. The content tells the format,
/// and the process's locale does not matter. A polygon is one terminal: see `Document::outlines`.
///
/// \throws Input_error
Point_file read_points(const std::filesystem::path& file, const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// Reads from a stream instead of a file. `name` stands for the stream in messages.
/// \throws Input_error if the content is refused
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
/// place. A file in another known reference system is transformed. Of `options`, only
/// `dimension`, `degrees`, `encoding` and `reference_system` count.
///
/// \throws Input_error also if it has another dimension than `points`, or a system that cannot be
/// transformed
Network_file read_network(const std::filesystem::path& file, const Document& points,
                          const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// Reads from a stream instead of a file. `name` stands for the stream in messages.
/// \throws Input_error if the content is refused
Network_file read_network(std::istream& stream, const std::string& name, const Document& points,
                          const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// By edge: whether its properties tag it as a bridge or a tunnel, as `bridge=yes` does. This is
/// what extension takes as `protect_constraints`, for the graph that `to_graph()` has just filled.
/// For a graph that has changed since, there is `bridge_and_tunnel_map()`.
std::vector<bool> bridges_and_tunnels(const Document& network);

/// \ingroup PkgSteinerSpannersIO
/// What `read_polygons()` found.
struct Polygon_file
{
  std::vector<Polygon> polygons;  ///< on the map of the points
  std::vector<std::string> notes; ///< how the file was read

  // These are the points' own, or the file's if the points name none. Further files must agree.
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
/// Reads from a stream instead of a file. `name` stands for the stream in messages.
/// \throws Input_error if the content is refused
Polygon_file read_polygons(std::istream& stream, const std::string& name, const Document& points,
                           const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// What a price is paid for. See `Prices_2`.
enum class Price_kind
{
  in,    ///< a unit of length inside polygons
  along, ///< a unit of length along lines
  across ///< a crossing of lines
};

/// \ingroup PkgSteinerSpannersIO
/// Reads polygons as `read_polygons()` does, or lines as `read_network()` does, and adds them with
/// their prices to `points`. Returns the notes on how the file was read.
///
/// `price` is a number, or else the name of the column or property that holds each shape's price.
/// \throws Input_error also if a price is missing, not finite or out of range; `points` is then as
/// it was
std::vector<std::string> read_prices(const std::filesystem::path& file, Price_kind kind,
                                     const std::string& price, Document& points,
                                     const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// Reads from a stream instead of a file. `name` stands for the stream in messages.
/// \throws Input_error if the content is refused
std::vector<std::string> read_prices(std::istream& stream, const std::string& name, Price_kind kind,
                                     const std::string& price, Document& points,
                                     const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// Returns the terminal that has this label, or else this id, or else this position from 0. An id
/// is that of a feature, or stands in a column with a name like *id*.
/// \throws Input_error if no terminal has the name, or several have it
std::size_t terminal_named(const std::string& name, const Document& points);

/// \ingroup PkgSteinerSpannersIO
/// Finds a terminal in the same way. If the name is taken as an id, and as a position would be
/// another terminal, it says so in `notes`.
std::size_t terminal_named(const std::string& name, const Document& points,
                           std::vector<std::string>& notes);

/// \ingroup PkgSteinerSpannersIO
/// What `read_pairs()` found.
struct Pair_file
{
  std::vector<std::pair<std::size_t, std::size_t>> pairs; ///< of terminals; there is at least one
  std::vector<std::string> notes;                         ///< how the file was read
};

/// \ingroup PkgSteinerSpannersIO
/// Reads a table whose rows each name two of `points`, as for `terminal_named()`. It may have any
/// separator, a header and further columns. A square matrix gives the pairs of its cells that are
/// not zero. Of `options`, only `encoding` counts.
/// \throws Input_error if the file is refused
Pair_file read_pairs(const std::filesystem::path& file, const Document& points,
                     const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// Reads from a stream instead of a file. `name` stands for the stream in messages.
/// \throws Input_error if the content is refused
Pair_file read_pairs(std::istream& stream, const std::string& name, const Document& points,
                     const Read_options& options = {});

/// \ingroup PkgSteinerSpannersIO
/// Reads a *dump*, which is the package's own text format for a spanner and its requirement.
/// \throws Input_error if the file is refused
Document read_dump(const std::filesystem::path& file);

/// \ingroup PkgSteinerSpannersIO
/// Reads from a stream instead of a file. `name` stands for the stream in messages.
/// \throws Input_error if the content is refused
Document read_dump(std::istream& stream, const std::string& name);

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_READ_H
