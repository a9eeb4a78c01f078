// CGAL's PLY reader takes text by the process's locale, cannot name a line, and trusts the length
// of a list.

#include <io/reading/readers.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

struct Ply_type
{
  std::string_view name;
  std::string_view other_name;
  std::size_t size;
};

Ply_type ply_type(std::string_view name, const Line& line)
{
  for (const Ply_type& type : {Ply_type{"char", "int8", 1},
                               {"uchar", "uint8", 1},
                               {"short", "int16", 2},
                               {"ushort", "uint16", 2},
                               {"int", "int32", 4},
                               {"uint", "uint32", 4},
                               {"float", "float32", 4},
                               {"double", "float64", 8}})
    if (name == type.name || name == type.other_name)
      return type;
  line.refuse(in_quotes(name) + " is not a PLY type");
}

struct Ply_property
{
  Ply_type type;
  std::optional<Ply_type> length; ///< of a list
  std::optional<std::size_t> axis;
};

/// What a PLY header says about the vertices.
struct Ply_header
{
  std::string_view format;
  std::size_t lines = 0;
  std::optional<std::size_t> vertices;
  std::vector<Ply_property> properties;

  bool has_axis(std::size_t axis) const
  {
    return std::any_of(properties.begin(), properties.end(),
                       [axis](const Ply_property& p) { return p.axis == axis; });
  }
};

Ply_property ply_property(const std::vector<std::string_view>& words, const Line& line)
{
  if (words.size() == 5 && words[1] == "list")
    return {ply_type(words[3], line), ply_type(words[2], line), std::nullopt};
  if (words.size() != 3)
    line.refuse("a property needs a type and a name");
  const bool is_axis = is_one_of(words[2], {"x", "y", "z"});
  return {ply_type(words[1], line), std::nullopt,
          is_axis ? std::optional<std::size_t>(words[2][0] - 'x') : std::nullopt};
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
      header.format = words[1];
    } else if (words[0] == "element") {
      const std::optional<std::size_t> count =
          words.size() == 3 ? count_in(words[2]) : std::nullopt;
      if (!count || header.format.empty())
        line.refuse("an element needs a name and a count, and comes after the format");
      is_in_vertices = words[1] == "vertex" && !header.vertices;
      if (is_in_vertices)
        header.vertices = count;
      else if (!header.vertices && *count > 0)
        line.refuse("the vertices must be the first element");
    } else if (words[0] == "property" && is_in_vertices) {
      header.properties.push_back(ply_property(words, line));
    }
  }
  if (!header.vertices || !header.has_axis(0) || !header.has_axis(1))
    throw Input_error("this PLY file has no vertices with x and y");
  return header;
}

void read_ply_text(const Ply_header& header, std::string_view text, Reading& reading)
{
  const std::vector<Line> lines = lines_of(text);
  std::vector<double> point(reading.document.dimension);
  for (std::size_t i = header.lines;
       i < lines.size() && reading.document.terminals < header.vertices; ++i) {
    const std::vector<std::string_view> words = words_of(lines[i].text);
    std::size_t needed = 0;
    for (const Ply_property& property : header.properties) {
      if (needed < words.size() && property.axis)
        point[*property.axis] = coordinate_in(words[needed], lines[i]);
      if (needed < words.size() && property.length)
        needed += std::min(count_in(words[needed]).value_or(words.size()), words.size());
      ++needed;
    }
    if (words.size() != needed)
      lines[i].refuse("this vertex needs " + std::to_string(needed) + " values");
    reading.add_point(point, lines[i]);
  }
}

double binary_value(std::string_view bytes, const Ply_type& type, bool is_big_endian)
{
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < type.size; ++i)
    bits = bits << 8U | static_cast<unsigned char>(bytes[is_big_endian ? i : type.size - 1 - i]);
  const auto as = [](auto value, auto same_bits) {
    std::memcpy(&value, &same_bits, sizeof value);
    return static_cast<double>(value);
  };
  if (is_one_of(type.name, {"float", "double"}))
    return type.size == 4 ? as(0.0F, static_cast<std::uint32_t>(bits)) : as(0.0, bits);
  const double range = std::ldexp(1, 8 * static_cast<int>(type.size));
  const auto value = static_cast<double>(bits);
  return type.name[0] != 'u' && 2 * value >= range ? value - range : value;
}

/// It stops where the body does.
void read_ply_binary(const Ply_header& header, std::string_view body, Reading& reading)
{
  std::vector<double> point(reading.document.dimension);
  while (reading.document.terminals < header.vertices) {
    for (const Ply_property& property : header.properties) {
      const Ply_type& first = property.length ? *property.length : property.type;
      if (body.size() < first.size)
        return;
      const double value = binary_value(body, first, header.format == "binary_big_endian");
      body.remove_prefix(first.size);
      const double list = property.length ? value * static_cast<double>(property.type.size) : 0;
      if (!(list >= 0 && list <= static_cast<double>(body.size())))
        return;
      body.remove_prefix(static_cast<std::size_t>(list));
      if (property.axis && !std::isfinite(value))
        throw Input_error("vertex " + std::to_string(reading.document.terminals) +
                          " has a coordinate that is not finite");
      if (property.axis)
        point[*property.axis] = value;
    }
    reading.add_point(point, {});
  }
}

} // namespace

Reading read_ply(std::string_view bytes)
{
  const std::size_t end = bytes.find_first_of("\r\n", bytes.find("end_header"));
  if (end == std::string_view::npos)
    throw Input_error("this PLY file has no end_header line");
  const Ply_header header = ply_header(bytes.substr(0, end));

  Reading reading(header.format == "ascii" ? "PLY" : "binary PLY");
  reading.document.dimension = header.has_axis(2) ? 3 : 2;
  if (header.format == "ascii")
    read_ply_text(header, bytes, reading);
  else
    read_ply_binary(header, bytes.substr(end + (bytes.substr(end, 2) == "\r\n" ? 2 : 1)), reading);
  if (reading.document.terminals != header.vertices)
    throw Input_error("this PLY file ends before the last of its " +
                      std::to_string(header.vertices.value_or(0)) + " vertices");
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
