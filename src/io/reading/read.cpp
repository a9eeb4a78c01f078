#include <io/reading/Terminal_names.h>
#include <io/reading/gis/degrees.h>
#include <io/reading/gis/placing.h>
#include <io/reading/readers.h>
#include <io/shared/encoding.h>

#include <CGAL/Steiner_spanners/internal/numbers/Standard_numerics.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <istream>
#include <system_error>

namespace CGAL::Steiner_spanners::IO::internal {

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

Point_file parse_points(std::string bytes, const std::filesystem::path& name,
                        const Read_options& options)
{
  if (options.dimension &&
      (*options.dimension < least_dimension || *options.dimension > largest_dimension))
    throw Input_error("--dimension must be from 2 to 8");
  Reading reading = recognise_and_read(std::move(bytes), name, Kind::points, options);
  if (options.instance && !reading.holds_instances)
    throw Input_error("--instance is for the files of OR-Library, but this is " + reading.format);
  if (reading.document.terminals == 0)
    reading.warn("the file holds no points");
  if (options.dimension)
    reading.take_dimension(*options.dimension);
  else if (reading.document.is_in_degrees && options.columns.empty())
    reading.take_dimension(2); // a height is not in degrees, so it counts only on request
  settle_degrees(reading, options.degrees);
  reading.document.title = name.filename().string();
  return {std::move(reading.document), std::move(reading.notes)};
}

/// The other options are for the file of points.
Read_options for_second_file(const Read_options& options, std::optional<std::size_t> dimension)
{
  Read_options own;
  own.dimension = dimension;
  own.degrees = options.degrees;
  own.encoding = options.encoding;
  return own;
}

Network_file parse_network(std::string bytes, const std::filesystem::path& name,
                           const Document& points, const Read_options& options)
{
  const Read_options own = for_second_file(options, options.dimension);
  return place_network(recognise_and_read(std::move(bytes), name, Kind::lines, own), points, own);
}

Polygon_file parse_polygons(std::string bytes, const std::filesystem::path& name,
                            const Document& points, const Read_options& options)
{
  const Read_options own = for_second_file(options, 2);
  return place_polygons(recognise_and_read(std::move(bytes), name, Kind::polygons, own), points,
                        own);
}

Pair_file parse_pairs(std::string bytes, const std::filesystem::path&, const Document& points,
                      const Read_options& options)
{
  const Decoded decoding = decoded(std::move(bytes), options.encoding);
  Pair_file file = read_pair_table(decoding.text, points);
  if (!decoding.note.empty())
    file.notes.push_back(decoding.note);
  return file;
}

Document parse_dump_file(std::string bytes, const std::filesystem::path&)
{
  return parse_dump(with_plain_signs(decoded(std::move(bytes)).text));
}

/// Calls `parse` on the bytes of a file or a stream, and puts `name` before any complaint.
template <class Parse, class Source, class... Arguments>
auto read_with(const Parse& parse, Source& source, const std::filesystem::path& name,
               const Arguments&... arguments)
{
  const Steiner_spanners::internal::Standard_numerics numerics;
  try {
    return parse(bytes_of(source), name, arguments...);
  } catch (const Input_error& error) {
    throw Input_error(printable(name.string()) + ": " + error.what());
  }
}

} // namespace

} // namespace CGAL::Steiner_spanners::IO::internal

namespace CGAL::Steiner_spanners::IO {

Point_file read_points(const std::filesystem::path& file, const Read_options& options)
{
  return internal::read_with(internal::parse_points, file, file, options);
}

Point_file read_points(std::istream& stream, const std::string& name, const Read_options& options)
{
  return internal::read_with(internal::parse_points, stream, name, options);
}

Network_file read_network(const std::filesystem::path& file, const Document& points,
                          const Read_options& options)
{
  return internal::read_with(internal::parse_network, file, file, points, options);
}

Network_file read_network(std::istream& stream, const std::string& name, const Document& points,
                          const Read_options& options)
{
  return internal::read_with(internal::parse_network, stream, name, points, options);
}

Polygon_file read_polygons(const std::filesystem::path& file, const Document& points,
                           const Read_options& options)
{
  return internal::read_with(internal::parse_polygons, file, file, points, options);
}

Polygon_file read_polygons(std::istream& stream, const std::string& name, const Document& points,
                           const Read_options& options)
{
  return internal::read_with(internal::parse_polygons, stream, name, points, options);
}

Pair_file read_pairs(const std::filesystem::path& file, const Document& points,
                     const Read_options& options)
{
  return internal::read_with(internal::parse_pairs, file, file, points, options);
}

Pair_file read_pairs(std::istream& stream, const std::string& name, const Document& points,
                     const Read_options& options)
{
  return internal::read_with(internal::parse_pairs, stream, name, points, options);
}

Document read_dump(const std::filesystem::path& file)
{
  return internal::read_with(internal::parse_dump_file, file, file);
}

Document read_dump(std::istream& stream, const std::string& name)
{
  return internal::read_with(internal::parse_dump_file, stream, name);
}

std::size_t terminal_named(const std::string& name, const Document& points)
{
  return internal::Terminal_names(
      points)[std::string(internal::trimmed(internal::decoded(name).text))];
}

} // namespace CGAL::Steiner_spanners::IO
