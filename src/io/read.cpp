#include "encoding.h"
#include "input_limits.h"
#include "readers.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <istream>
#include <system_error>

namespace CGAL::Steiner_spanners::IO::internal {

void Reading::add_point(const std::vector<double>& point, const Line& line)
{
  if (point.size() < least_dimension || point.size() > largest_dimension)
    line.refuse("a point of dimension " + std::to_string(point.size()) +
                "; the limits are 2 and 8");
  if (document.terminals > 0 && point.size() != document.dimension)
    line.refuse("point " + std::to_string(document.terminals) + " has dimension " +
                std::to_string(point.size()) + ", but the first has dimension " +
                std::to_string(document.dimension));
  document.dimension = point.size();
  document.coordinates.insert(document.coordinates.end(), point.begin(), point.end());
  ++document.terminals;
}

namespace {

[[noreturn]] void refuse_size()
{
  throw Input_error("larger than the limit of 1 GiB");
}

std::string bytes_of(std::istream& stream)
{
  std::string bytes;
  std::array<char, 1U << 16U> chunk{};
  while (stream.read(chunk.data(), chunk.size()) || stream.gcount() > 0) {
    if (bytes.size() + static_cast<std::size_t>(stream.gcount()) > largest_file)
      refuse_size();
    bytes.append(chunk.data(), static_cast<std::size_t>(stream.gcount()));
  }
  if (stream.bad())
    throw Input_error("reading failed");
  return bytes;
}

std::string bytes_of(const std::filesystem::path& file)
{
  std::error_code error;
  if (std::filesystem::is_directory(file, error))
    throw Input_error("is a directory, not a file");
  if (const auto size = std::filesystem::file_size(file, error); !error && size > largest_file)
    refuse_size();
  std::ifstream stream(file, std::ios::binary);
  if (!stream)
    throw Input_error("cannot be opened: " + std::generic_category().message(errno));
  return bytes_of(stream);
}

/// The first lines that are not comments, in lower case and cut short.
std::vector<std::string> opening_of(std::string_view text)
{
  constexpr std::size_t most_lines = 40;
  constexpr std::size_t most_bytes = 200;
  std::vector<std::string> lines;
  for (text = trimmed(text); !text.empty() && lines.size() < most_lines;) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    if (!starts_with(line, "#"))
      lines.push_back(lower_case(line.substr(0, most_bytes)));
    text = trimmed(text.substr(line.size()));
  }
  return lines;
}

bool has_wkt_geometry(const std::string& line)
{
  std::string squeezed = line;
  squeezed.erase(std::remove_if(squeezed.begin(), squeezed.end(), is_blank), squeezed.end());
  for (const std::string_view word :
       {"point", "pointz", "pointm", "pointzm", "linestring", "polygon", "collection"}) {
    const std::size_t at = squeezed.find(std::string(word) + '(');
    // A column called "point (m)" is not one.
    if (at != std::string::npos &&
        (word == "collection" || !is_letter(squeezed[at + word.size() + 1])))
      return true;
  }
  return starts_with(squeezed, "multipoint") || starts_with(squeezed, "pointempty");
}

bool has_tsplib_keyword(const std::string& line)
{
  return starts_with(line, "node_coord_") || starts_with(line, "edge_weight_");
}

Reading terminals_of_dump(std::string_view text)
{
  Reading reading;
  Document& document = reading.document = parse_dump(text);
  document.coordinates.resize(document.terminals * document.dimension);
  document.edges.clear();
  reading.notes = {"the terminals of a dump"};
  return reading;
}

/// Nothing, if the text is in none of the formats that name themselves.
std::optional<Reading> read_named_format(std::string_view text, const std::string& extension)
{
  const std::vector<std::string> opening = opening_of(text);
  if (opening.empty() && is_one_of(extension, {".tsp", ".off", ".ply", ".wkt", ".geojson"}))
    throw Input_error("the file is empty");
  if (opening.empty())
    return std::nullopt;
  const std::string_view first = words_of(opening[0]).at(0);
  if (first == "steiner-spanner")
    return terminals_of_dump(text);
  if (first[0] == '{' || extension == ".geojson")
    return read_geojson(text);
  if (is_one_of(first, {"off", "noff", "coff", "cnoff", "ncoff", "stoff", "stnoff", "4off"}) ||
      extension == ".off")
    return read_off(text);
  if (std::any_of(opening.begin(), opening.end(), has_tsplib_keyword) ||
      (extension == ".tsp" && starts_with(first, "name")))
    return read_tsplib(text);
  if (std::any_of(opening.begin(), opening.end(), has_wkt_geometry) || extension == ".wkt")
    return read_wkt(text);
  return std::nullopt;
}

void take_dimension(Reading& reading, std::size_t dimension)
{
  Document& document = reading.document;
  if (document.terminals > 0 && dimension > document.dimension)
    throw Input_error("--dimension is " + std::to_string(dimension) + ", but the points have " +
                      std::to_string(document.dimension) + " coordinates");
  if (document.terminals > 0 && dimension < document.dimension)
    reading.notes.push_back("the first " + std::to_string(dimension) + " of " +
                            std::to_string(document.dimension) + " coordinates");
  std::vector<double> kept;
  for (std::size_t v = 0; v < document.terminals; ++v)
    kept.insert(kept.end(), document.point(v), document.point(v) + dimension);
  document.coordinates = std::move(kept);
  document.dimension = dimension;
}

Point_file parse_points(std::string bytes, const std::filesystem::path& name,
                        const Read_options& options)
{
  if (options.dimension &&
      (*options.dimension < least_dimension || *options.dimension > largest_dimension))
    throw Input_error("--dimension must be from 2 to 8");
  const std::string extension = lower_case(name.extension().string());
  const auto is_ply = [](std::string_view text) {
    return trimmed(text.substr(0, text.find_first_of("\r\n"))) == "ply";
  };
  // A PLY file may be binary.
  const std::string text = is_ply(bytes) ? std::move(bytes) : decoded(std::move(bytes));
  std::optional<Reading> reading = is_ply(text) ? read_ply(text) : std::optional<Reading>();
  if (!reading && options.columns.empty())
    reading = read_named_format(text, extension);
  if (reading && (!options.columns.empty() || options.skip_lines || options.decimal))
    throw Input_error("--columns, --skip-lines and --decimal are for delimited text, but this is " +
                      reading->notes.front());
  if (!reading)
    reading = read_delimited(
        text, is_one_of(extension, {".xyz", ".pwn", ".xyzn", ".xyzrgb", ".pts"}), options);

  if (options.dimension)
    take_dimension(*reading, *options.dimension);
  else if (reading->holds_degrees)
    take_dimension(*reading, 2); // a height is not in degrees
  settle_degrees(*reading, options.degrees);
  reading->document.title = name.filename().string();
  return std::move(*reading);
}

template <class Read>
auto naming(const std::string& name, const Read& read)
{
  try {
    return read();
  } catch (const Input_error& error) {
    throw Input_error(printable(name) + ": " + error.what());
  }
}

} // namespace

} // namespace CGAL::Steiner_spanners::IO::internal

namespace CGAL::Steiner_spanners::IO {

Point_file read_points(const std::filesystem::path& file, const Read_options& options)
{
  return internal::naming(file.string(), [&] {
    return internal::parse_points(internal::bytes_of(file), file, options);
  });
}

Point_file read_points(std::istream& stream, const std::string& name, const Read_options& options)
{
  return internal::naming(
      name, [&] { return internal::parse_points(internal::bytes_of(stream), name, options); });
}

Document read_dump(const std::filesystem::path& file)
{
  return internal::naming(file.string(), [&] {
    return internal::parse_dump(internal::decoded(internal::bytes_of(file)));
  });
}

Document read_dump(std::istream& stream, const std::string& name)
{
  return internal::naming(
      name, [&] { return internal::parse_dump(internal::decoded(internal::bytes_of(stream))); });
}

} // namespace CGAL::Steiner_spanners::IO
