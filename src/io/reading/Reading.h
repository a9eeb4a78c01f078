#ifndef STEINER_SPANNERS_SRC_IO_READING_READING_H
#define STEINER_SPANNERS_SRC_IO_READING_READING_H

#include <io/reading/gis/Reference_system.h>
#include <io/shared/text.h>

#include <CGAL/Steiner_spanners/IO/read.h>

#include <map>
#include <set>

namespace CGAL::Steiner_spanners::IO::internal {

/// The kinds of geometry. A reader is told which of them its caller wants.
enum class Kind
{
  points,
  lines,
  polygons
};

/// What a file says of a point or a line, but for where it is. See `Document`.
struct Attributes
{
  std::string label{};
  std::string id{};
  std::string properties{};
  /// For an edge of one of our own outputs: the numbers that its two ends had there.
  std::optional<std::pair<std::size_t, std::size_t>> ends{};
};

/// What a note says after the count of some things that are left out, merged or moved.
struct Remark
{
  std::string_view of_one;
  std::string_view of_several;
  bool is_warning = false;
};

/// What a reader has found. The vertices of lines count as terminals, each as often as it is named.
struct Reading : Point_file
{
  explicit Reading(std::string name) : format(std::move(name)) { notes = {format}; }

  std::string format;
  Reference_system system;       ///< the one that the file names
  bool holds_instances = false;  ///< as a file of OR-Library does
  bool numbers_vertices = false; ///< if so, two vertices at one place need not be joined

  /// Whether the file says that its coordinates are not degrees.
  bool holds_lengths = false;
  std::string layer; ///< that was read, if the file has layers

  /// A polygon whose corners are among the vertices.
  struct Read_polygon
  {
    /// One past each ring's last vertex. A ring starts where the one before it ends.
    std::vector<std::size_t> ring_ends;
    Line line;
    std::string properties;
  };
  std::vector<Read_polygon> polygons;
  /// If the file is one of our own outputs: the vertex that has each number that it had there.
  std::map<std::size_t, std::size_t> vertex_numbered;
  std::vector<Line> edge_lines; ///< by edge, unless `numbers_vertices`

  /// Adds a terminal, or refuses it if its dimension is not that of those before it.
  void add_point(const std::vector<double>& point, const Line& line,
                 const Attributes& attributes = {});

  /// Adds an edge between two of those.
  void add_edge(std::size_t a, std::size_t b, const Line& line, const std::string& properties = {});

  /// Where the file has the line or the polygon that this vertex belongs to.
  Line line_of(std::size_t vertex) const;

  /// Counts one more for the note with this remark, which names the first line.
  void tally(const Remark& remark, const Line& line);

  /// For a reading that works, but may not be what the user means.
  void warn(const std::string& doubt);

  /// Refuses a second system.
  void take_reference_system(const std::string& name, const Line& line);

  /// Keeps the first coordinates of each point.
  void take_dimension(std::size_t dimension);

private:
  struct Tally
  {
    std::size_t note;
    Line first;
    std::size_t count;
  };

  std::map<std::string_view, Tally> m_tallies;
  std::set<std::string> m_system_names; ///< each row may have one, and PROJ is slow to ask
};

/// The position, from 0, of the instance that the user asks for among the `count` of a file.
std::size_t chosen_instance(const std::string& format, std::size_t count,
                            std::optional<std::size_t> instance);

/// The complaint about a point whose dimension is not that of the first.
std::string odd_dimension(std::size_t point, std::size_t dimension, std::size_t first);

/// The finite numbers in `count` words from `first` on, or an error that names the line.
std::vector<double> point_in(const std::vector<std::string_view>& words, std::size_t first,
                             std::size_t count, const Line& line);

/// A JSON object. Values stay text, so that 007 keeps its zeros.
std::string properties_from(const std::vector<std::pair<std::string, std::string>>& members);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_READING_H
