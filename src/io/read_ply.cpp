#include "readers.h"

#include <CGAL/IO/read_ply_points.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <locale>
#include <sstream>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// What a PLY header says about the vertices.
struct Ply_header
{
  bool is_text = false;
  std::size_t lines = 0;

  std::optional<std::size_t> vertices;
  std::size_t vertex_properties = 0;
  std::array<std::optional<std::size_t>, 3> axis_property;
  std::string of_vertices; ///< the header again, up to the vertices' last property
};

void take_ply_property(Ply_header& header, const std::vector<std::string_view>& words,
                       const Line& line)
{
  if (words.size() != 3)
    line.refuse("a vertex may have plain properties only");
  if (!is_one_of(words[1],
                 {"char", "uchar", "short", "ushort", "int", "uint", "float", "double", "int8",
                  "uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"}))
    line.refuse(in_quotes(words[1]) + " is not a PLY type");
  if (is_one_of(words[2], {"x", "y", "z"})) {
    if (!header.is_text && !is_one_of(words[1], {"float", "double", "float32", "float64"}))
      line.refuse("binary coordinates must be float or double");
    header.axis_property.at(static_cast<std::size_t>(words[2][0] - 'x')) = header.vertex_properties;
  }
  ++header.vertex_properties;
  header.of_vertices.append(trimmed(line.text)).append("\n");
}

Ply_header ply_header(std::string_view text)
{
  Ply_header header;
  bool is_in_vertices = false;
  for (const Line& line : lines_of(text)) {
    const std::vector<std::string_view> words = words_of(line.text);
    ++header.lines;
    if (words[0] == "format") {
      if (words.size() != 3 ||
          !is_one_of(words[1], {"ascii", "binary_little_endian", "binary_big_endian"}))
        line.refuse("an unknown PLY format");
      header.is_text = words[1] == "ascii";
      header.of_vertices = "ply\nformat " + std::string(words[1]) + " 1.0\n";
    } else if (words[0] == "element") {
      const std::optional<std::size_t> count =
          words.size() == 3 ? count_in(words[2]) : std::nullopt;
      if (!count || header.of_vertices.empty())
        line.refuse("an element needs a name and a count, and comes after the format");
      is_in_vertices = words[1] == "vertex" && !header.vertices;
      if (is_in_vertices) {
        header.vertices = count;
        header.of_vertices += "element vertex " + std::to_string(*count) + "\n";
      } else if (!header.vertices && *count > 0) {
        line.refuse("the vertices must be the first element");
      }
    } else if (words[0] == "property" && is_in_vertices) {
      take_ply_property(header, words, line);
    }
  }
  if (!header.vertices || !header.axis_property[0] || !header.axis_property[1])
    throw Input_error("this PLY file has no vertices with x and y");
  return header;
}

/// CGAL's reader would take text by the process's locale, and cannot name a line.
void read_ply_text(const Ply_header& header, std::string_view text, Reading& reading)
{
  const std::vector<Line> lines = lines_of(text);
  for (std::size_t i = header.lines;
       i < lines.size() && reading.document.terminals < header.vertices; ++i) {
    const std::vector<std::string_view> words = words_of(lines[i].text);
    if (words.size() != header.vertex_properties)
      lines[i].refuse("a vertex needs " + std::to_string(header.vertex_properties) + " values");
    std::vector<double> point;
    for (const std::optional<std::size_t>& property : header.axis_property)
      if (property)
        point.push_back(coordinate_in(words[*property], lines[i]));
    reading.add_point(point, lines[i]);
  }
}

/// CGAL's reader is shown the vertices only, so that faces cost nothing and cannot mislead it.
void read_ply_binary(const Ply_header& header, std::string_view body, Reading& reading)
{
  if (header.vertices > body.size() / header.vertex_properties)
    return;
  std::istringstream stream(header.of_vertices + "end_header\n" + std::string(body));
  stream.imbue(std::locale::classic());
  std::vector<Simple_cartesian<double>::Point_3> points;
  if (!CGAL::IO::read_PLY(stream, std::back_inserter(points)) || stream.fail())
    return;
  for (const auto& p : points) {
    std::vector<double> point{p.x(), p.y(), p.z()};
    point.resize(header.axis_property[2] ? 3 : 2);
    if (!std::all_of(point.begin(), point.end(), [](double x) { return std::isfinite(x); }))
      throw Input_error("vertex " + std::to_string(reading.document.terminals) +
                        " has a coordinate that is not finite");
    reading.add_point(point, {});
  }
}

} // namespace

Reading read_ply(const std::string& bytes)
{
  const std::string_view all = bytes;
  const std::size_t end = all.find_first_of("\r\n", all.find("end_header"));
  if (end == std::string_view::npos)
    throw Input_error("this PLY file has no end_header line");
  const Ply_header header = ply_header(all.substr(0, end));

  Reading reading;
  reading.document.dimension = header.axis_property[2] ? 3 : 2;
  reading.notes = {header.is_text ? "PLY" : "binary PLY"};
  if (header.is_text)
    read_ply_text(header, all, reading);
  else
    read_ply_binary(header, all.substr(end + (all.substr(end, 2) == "\r\n" ? 2 : 1)), reading);
  if (reading.document.terminals != header.vertices)
    throw Input_error("this PLY file ends before the last of its " +
                      std::to_string(header.vertices.value_or(0)) + " vertices");
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
