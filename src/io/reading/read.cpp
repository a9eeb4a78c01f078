#include <io/reading/Terminal_names.h>
#include <io/reading/foreign_formats.h>
#include <io/reading/gis/degrees.h>
#include <io/reading/gis/layers.h>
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

/// A file or a stream, with the name that stands for it in messages.
class Input
{
public:
  explicit Input(const std::filesystem::path& name) : m_name(name), m_file(file_named(name)) {}
  Input(std::istream& stream, const std::string& name)
      : m_name(name), m_file("FILE"), m_stream(&stream)
  {}

  std::string title() const { return m_name.filename().string(); }

  /// Returns `job()`, and puts the name before any complaint.
  template <class Job>
  auto run(const Job& job) const
  {
    const Steiner_spanners::internal::Standard_numerics numerics;
    try {
      return job();
    } catch (const Input_error& error) {
      std::string message = error.what();
      replace_each(message, "{file}", for_shell(printable(m_file.string())));
      throw Input_error(printable(m_name.string()) + ": " + message);
    }
  }

  std::string bytes() const
  {
    if (m_stream == nullptr && m_file != m_name)
      throw Input_error("a layer is named, but this is no file with layers that can be read here");
    return m_stream != nullptr ? bytes_of(*m_stream) : bytes_of(m_file);
  }

  /// Returns `job(reading)`, for a reading of the geometries.
  template <class Job>
  auto read(Kind wanted, const Read_options& options, const Job& job) const
  {
    return run([&] {
      const auto layer = m_stream != nullptr || m_file == m_name
                             ? std::nullopt
                             : std::optional(m_name.string().substr(m_file.string().size() + 1));
      std::optional<Reading> reading =
          m_stream != nullptr ? std::nullopt : read_layer(m_file, layer, wanted, options);
      if (!reading && layer)
        refuse_if_foreign_binary(bytes_of(m_file), lower_case(m_file.extension().string()));
      if (!reading)
        reading = recognise_and_read(bytes(), m_name, wanted, options);
      try {
        return job(*reading);
      } catch (const Input_error& error) {
        throw Input_error(
            (reading->layer.empty() ? "" : "layer " + in_quotes(reading->layer) + ", ") +
            error.what());
      }
    });
  }

private:
  static std::string for_shell(std::string name)
  {
    if (starts_with(name, "-"))
      name.insert(0, "./");
    if (std::all_of(name.begin(), name.end(), [](char c) {
          return is_letter(c) || is_digit(c) ||
                 std::string_view("/._-").find(c) != std::string_view::npos;
        }))
      return name;
    replace_each(name, "'", "'\\''");
    return "'" + name + "'";
  }

  std::filesystem::path m_name;
  std::filesystem::path m_file;
  std::istream* m_stream = nullptr;
};

Point_file points_in(const Input& input, const Read_options& options)
{
  input.run([&] {
    if (options.dimension &&
        (*options.dimension < least_dimension || *options.dimension > largest_dimension))
      throw Input_error("--dimension must be from 2 to 8");
  });
  return input.read(Kind::points, options, [&](Reading& reading) -> Point_file {
    if (options.instance && !reading.holds_instances)
      throw Input_error("--instance is for the files of OR-Library and SteinLib, but this is " +
                        reading.format);
    if (reading.document.terminals == 0)
      reading.warn("the file holds no points");
    take_default_system(reading, options.reference_system);
    if (options.dimension)
      reading.take_dimension(*options.dimension);
    else if (reading.document.is_in_degrees && options.columns.empty())
      reading.take_dimension(2); // a height is not in degrees, so it counts only on request
    settle_degrees(reading, options.degrees);
    reading.document.title = input.title();
    return {std::move(reading.document), std::move(reading.notes)};
  });
}

/// The other options are for the file of points.
Read_options for_second_file(const Read_options& options, std::optional<std::size_t> dimension)
{
  Read_options own;
  own.dimension = dimension;
  own.degrees = options.degrees;
  own.encoding = options.encoding;
  own.reference_system = options.reference_system;
  return own;
}

Network_file network_in(const Input& input, const Document& points, const Read_options& options)
{
  const Read_options own = for_second_file(options, options.dimension);
  return input.read(Kind::lines, own,
                    [&](Reading& lines) { return place_network(lines, points, own); });
}

Polygon_file polygons_in(const Input& input, const Document& points, const Read_options& options)
{
  const Read_options own = for_second_file(options, 2);
  return input.read(Kind::polygons, own,
                    [&](Reading& shapes) { return place_polygons(shapes, points, own); });
}

std::vector<std::string> prices_in(const Input& input, Price_kind kind, const std::string& price,
                                   Document& points, const Read_options& options)
{
  const Read_options own = for_second_file(options, 2);
  return input.read(
      kind == Price_kind::in ? Kind::polygons : Kind::lines, own,
      [&](Reading& shapes) { return place_prices(shapes, kind, price, points, own); });
}

Pair_file pairs_in(const Input& input, const Document& points, const Read_options& options)
{
  return input.run([&] {
    const Decoded decoding = decoded(input.bytes(), options.encoding);
    Pair_file file = read_pair_table(decoding.text, points);
    if (!decoding.note.empty())
      file.notes.push_back(decoding.note);
    return file;
  });
}

Document dump_in(const Input& input)
{
  return input.run([&] { return parse_dump(with_plain_signs(decoded(input.bytes()).text)); });
}

} // namespace
} // namespace CGAL::Steiner_spanners::IO::internal

namespace CGAL::Steiner_spanners::IO {

using internal::Input;

std::filesystem::path file_named(const std::filesystem::path& name)
{
  std::error_code error;
  const std::string text = name.string();
  if (!std::filesystem::exists(name, error))
    for (std::size_t colon = text.rfind(':'); colon != std::string::npos && colon > 0;
         colon = text.rfind(':', colon - 1))
      if (std::filesystem::is_regular_file(text.substr(0, colon), error))
        return text.substr(0, colon);
  return name;
}

Point_file read_points(const std::filesystem::path& file, const Read_options& options)
{
  return internal::points_in(Input(file), options);
}

Point_file read_points(std::istream& stream, const std::string& name, const Read_options& options)
{
  return internal::points_in(Input(stream, name), options);
}

Network_file read_network(const std::filesystem::path& file, const Document& points,
                          const Read_options& options)
{
  return internal::network_in(Input(file), points, options);
}

Network_file read_network(std::istream& stream, const std::string& name, const Document& points,
                          const Read_options& options)
{
  return internal::network_in(Input(stream, name), points, options);
}

Polygon_file read_polygons(const std::filesystem::path& file, const Document& points,
                           const Read_options& options)
{
  return internal::polygons_in(Input(file), points, options);
}

Polygon_file read_polygons(std::istream& stream, const std::string& name, const Document& points,
                           const Read_options& options)
{
  return internal::polygons_in(Input(stream, name), points, options);
}

Pair_file read_pairs(const std::filesystem::path& file, const Document& points,
                     const Read_options& options)
{
  return internal::pairs_in(Input(file), points, options);
}

Pair_file read_pairs(std::istream& stream, const std::string& name, const Document& points,
                     const Read_options& options)
{
  return internal::pairs_in(Input(stream, name), points, options);
}

std::vector<std::string> read_prices(const std::filesystem::path& file, Price_kind kind,
                                     const std::string& price, Document& points,
                                     const Read_options& options)
{
  return internal::prices_in(Input(file), kind, price, points, options);
}

std::vector<std::string> read_prices(std::istream& stream, const std::string& name, Price_kind kind,
                                     const std::string& price, Document& points,
                                     const Read_options& options)
{
  return internal::prices_in(Input(stream, name), kind, price, points, options);
}

Document read_dump(const std::filesystem::path& file)
{
  return internal::dump_in(Input(file));
}

Document read_dump(std::istream& stream, const std::string& name)
{
  return internal::dump_in(Input(stream, name));
}

std::size_t terminal_named(const std::string& name, const Document& points)
{
  std::vector<std::string> notes;
  return terminal_named(name, points, notes);
}

std::size_t terminal_named(const std::string& name, const Document& points,
                           std::vector<std::string>& notes)
{
  internal::Terminal_names names(points);
  const std::size_t terminal =
      names.take(std::string(internal::trimmed(internal::decoded(name).text)));
  names.add_notes(notes);
  return terminal;
}

} // namespace CGAL::Steiner_spanners::IO
