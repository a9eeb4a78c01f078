#include <io/reading/foreign_formats.h>
#include <io/reading/gis/wkt.h>
#include <io/reading/readers.h>
#include <io/reading/table/names.h>
#include <io/shared/encoding.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using Opening = std::vector<std::string>;

/// The first lines that are not comments, in lower case and cut short.
Opening opening_of(std::string_view text)
{
  constexpr std::size_t most_lines = 40;
  constexpr std::size_t most_bytes = 200;
  Opening lines;
  for (text = trimmed(text); !text.empty() && lines.size() < most_lines;) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    if (!starts_with(line, "#"))
      lines.push_back(lower_case(trimmed(line.substr(0, most_bytes))));
    text = trimmed(text.substr(line.size()));
  }
  return lines;
}

bool has_tsplib_keyword(const std::string& line)
{
  return starts_with(line, "node_coord_") || starts_with(line, "edge_weight_");
}

bool is_off(const Opening& opening)
{
  // Some writers put the number of vertices right behind the keyword. In a table, that is a label.
  const std::string_view word = words_of(opening[0])[0];
  const std::string_view keyword = word.substr(0, word.find_first_of("0123456789", 1));
  return is_one_of(keyword, {"off", "noff", "coff", "cnoff", "ncoff", "stoff", "stnoff", "4off"}) &&
         (keyword == word || number_in(words_of(opening.back())[0]));
}

bool is_obj(const Opening& opening, const std::string& extension)
{
  bool has_vertex = false;
  bool is_all_obj = true;
  bool goes_on = false;
  for (const std::string& line : opening) {
    const std::vector<std::string_view> words = words_of(line);
    has_vertex = has_vertex || (words[0] == "v" &&
                                (extension == ".obj" || (words.size() > 3 && number_in(words[1]))));
    is_all_obj =
        is_all_obj && (goes_on || is_one_of(words[0], {"v", "vn", "vt", "vp", "f", "l", "p", "o",
                                                       "g", "s", "mtllib", "usemtl"}));
    goes_on = words.back() == "\\";
  }
  return extension == ".obj" ? has_vertex || is_all_obj : has_vertex && is_all_obj;
}

bool is_json(const Opening& opening, const std::string& extension)
{
  const std::string_view first = opening[0];
  const bool is_list =
      first[0] == '[' && (starts_with(trimmed(first.substr(1)), "{") ||
                          (first == "[" && opening.size() > 1 && opening[1][0] == '{'));
  return first[0] == '{' || first[0] == '\x1E' || is_list ||
         is_one_of(extension, {".geojson", ".geojsonl", ".geojsons"});
}

Reading read_dump_as(std::string_view text, Kind wanted)
{
  Reading reading(wanted == Kind::points ? "the terminals of a dump" : "a dump");
  reading.numbers_vertices = true;
  Document& document = reading.document = parse_dump(text);
  document.slack = 0;
  document.sources.clear();
  document.pairs.clear();
  document.obstacles.clear();
  document.border.clear();
  document.is_new_vertex.clear();
  document.is_new_edge.clear();
  for (std::size_t u = 0; u < document.terminals; ++u)
    reading.vertex_numbered.emplace(u, u);
  if (wanted == Kind::points) {
    document.coordinates.resize(document.terminals * document.dimension);
    document.edges.clear();
  }
  return reading;
}

bool is_ply(std::string_view text)
{
  return trimmed(text.substr(0, text.find_first_of("\r\n"))) == "ply";
}

/// As the export of an empty layer is.
bool is_lone_header(const Opening& opening)
{
  return opening.size() == 1 &&
         std::any_of(delimiters.begin(), delimiters.end(), [&](char delimiter) {
           const Fields names = fields_of(opening[0], delimiter);
           return std::any_of(names.begin(), names.end(), names_a_geometry);
         });
}

/// What the readers choose by.
struct Source
{
  std::string_view text;
  std::string_view numbers; ///< the text with plain signs, for the formats that have no labels
  Opening opening;
  std::string extension;
};

/// Reads a format that names itself in its first lines, or returns nothing if the text is in none.
std::optional<Reading> read_named_format(const Source& source, Kind wanted,
                                         const Read_options& options)
{
  const auto& [text, numbers, opening, extension] = source;
  const std::string_view first = words_of(opening[0]).at(0);
  if (first == "steiner-spanner" && wanted != Kind::polygons)
    return read_dump_as(numbers, wanted);
  if (is_json(opening, extension))
    return read_geojson(text, wanted, options);
  if (wanted != Kind::points)
    return std::nullopt;
  if (is_ply(text))
    return read_ply(numbers);
  if (is_off(opening) || extension == ".off")
    return read_off(numbers);
  if (std::any_of(opening.begin(), opening.end(), has_tsplib_keyword) ||
      (extension == ".tsp" && starts_with(first, "name")))
    return read_tsplib(numbers);
  return std::nullopt;
}

/// Reads a format that could pass for a table, or returns nothing if the text is in none.
std::optional<Reading> read_tabular_format(const Source& source, Kind wanted,
                                           const Read_options& options)
{
  const auto& [text, numbers, opening, extension] = source;
  if (wanted != Kind::polygons && is_obj(opening, extension))
    return read_obj(numbers, wanted);
  if (wanted != Kind::points)
    return std::nullopt;
  if (starts_with(opening[0], "33d32945") ||
      std::find(opening.begin(), opening.end(), "section coordinates") != opening.end())
    return read_steinlib(numbers, options.instance);
  return read_counted(numbers, extension, options.instance);
}

Reading read_text(std::string_view text, const std::string& extension, Kind wanted,
                  const Read_options& options)
{
  const std::string numbers = with_plain_signs(text);
  const Source source{text, numbers, opening_of(numbers), extension};
  const bool is_empty = source.opening.empty();
  if (is_empty && options.columns.empty() &&
      is_one_of(extension, {".tsp", ".off", ".ply", ".wkt", ".geojson"}))
    throw Input_error("the file is empty");
  const bool is_said_to_be_table =
      !options.columns.empty() || options.skip_lines || options.decimal;

  std::optional<Reading> reading;
  if (!is_empty && options.columns.empty())
    reading = read_named_format(source, wanted, options);
  if (reading && is_said_to_be_table)
    throw Input_error("--columns, --skip-lines and --decimal are for delimited text, but this is " +
                      reading->format);
  if (!reading && !is_empty && !is_said_to_be_table)
    refuse_if_foreign_text(text, source.opening, extension);
  if (!reading && options.columns.size() < 2 && (holds_wkt(numbers) || extension == ".wkt"))
    reading = read_wkt(text, wanted, options);
  if (!reading && !is_empty && !is_said_to_be_table)
    reading = read_tabular_format(source, wanted, options);
  if (reading)
    return std::move(*reading);
  if (is_empty ? wanted != Kind::points : is_lone_header(source.opening))
    return Reading("an empty file");
  if (wanted == Kind::points)
    return read_delimited(text, is_one_of(extension, {".xyz", ".pwn", ".xyzn", ".xyzrgb", ".pts"}),
                          options);
  refuse_other_geometries(text);
  throw Input_error(
      wanted == Kind::lines
          ? "this is not a network: that must be a dump, or lines in GeoJSON, WKT or OBJ"
          : "these are not polygons: those must be in GeoJSON, WKT or a table of WKT");
}

} // namespace

Reading recognise_and_read(std::string bytes, const std::filesystem::path& name, Kind wanted,
                           const Read_options& options)
{
  const std::string extension = lower_case(name.extension().string());
  if (is_ply(bytes) && wanted == Kind::points && options.columns.empty() && !options.skip_lines &&
      !options.decimal)
    return read_ply(bytes); // it may be binary
  refuse_if_foreign_binary(bytes, extension);
  const Decoded decoding = decoded(std::move(bytes), options.encoding);
  Reading reading = read_text(decoding.text, extension, wanted, options);
  if (!decoding.note.empty())
    reading.notes.push_back(decoding.note);
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
