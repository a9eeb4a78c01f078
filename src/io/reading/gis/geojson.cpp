#include <io/reading/foreign_formats.h>
#include <io/reading/gis/Shapes.h>
#include <io/reading/readers.h>
#include <io/shared/encoding.h>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using Json = nlohmann::json;

/// A value at the top of a file, and the lines where it and the features in its list start.
struct Record
{
  std::string_view text;
  Line line;
  std::vector<std::size_t> feature_lines{};
};

/// One past the end of the string that starts at `text[start]`.
std::size_t end_of_string(std::string_view text, std::size_t start)
{
  std::size_t i = start + 1;
  while (i < text.size() && text[i] != '"')
    i += text[i] == '\\' ? 2 : 1;
  return std::min(i + 1, text.size());
}

/// Outside strings, signs become plain, and the NaN that Python writes becomes null.
std::string as_strict_json(std::string_view text)
{
  std::string json;
  for (std::size_t from = 0; from < text.size();) {
    const std::size_t quote = std::min(text.find('"', from), text.size());
    std::string between = with_plain_signs(text.substr(from, quote - from));
    replace_each(between, "NaN", "null");
    from = end_of_string(text, quote);
    json.append(between).append(text.substr(quote, from - quote));
  }
  return json;
}

/// There are several if each feature has a line of its own.
std::vector<Record> records_in(std::string_view text)
{
  std::vector<Record> records{{text, {{}, 1}}};
  Line line{{}, 1};
  std::size_t depth = 0;
  std::size_t depth_of_features = 1; // none is as deep, outside their list
  std::size_t last_string = 0;
  bool is_after_record = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    line.number += ends_line(text, i) ? 1 : 0;
    if (c == '"') {
      last_string = std::exchange(i, end_of_string(text, i) - 1);
    } else if (c == '[' || c == '{') {
      if (depth == 0 && is_after_record && c == '{') {
        records.back().text.remove_suffix(text.size() - i);
        records.push_back({text.substr(i), line});
      }
      if (c == '{' && depth == depth_of_features)
        records.back().feature_lines.push_back(line.number);
      if (depth == 0)
        depth_of_features = c == '[' ? 1 : deepest_nesting;
      else if (depth == 1 && depth_of_features != 1)
        depth_of_features =
            text.compare(last_string, 10, "\"features\"") == 0 ? 2 : deepest_nesting;
      if (++depth > deepest_nesting)
        line.refuse("nested deeper than the limit of " + std::to_string(deepest_nesting));
    } else if ((c == ']' || c == '}') && depth > 0) {
      is_after_record = --depth == 0;
    } else if (depth == 0 && c == '/') {
      is_after_record = false; // braces in a comment start nothing
    }
  }
  return records;
}

Json parsed(Record record)
{
  // RFC 8142 puts a record separator before each, and lines cut from a collection keep their
  // commas.
  if (starts_with(record.text, "\x1E"))
    record.text.remove_prefix(1);
  record.text = record.text.substr(0, record.text.find_last_not_of("\x1E, \t\r\n") + 1);
  try {
    return Json::parse(record.text.begin(), record.text.end(), nullptr, true, true);
  } catch (const Json::exception& error) {
    constexpr std::size_t longest_message = 200;
    std::string_view message = error.what();
    message.remove_prefix(message.find(' ') + 1);
    if (const auto* syntax = dynamic_cast<const Json::parse_error*>(&error)) {
      record.line.number += line_at(record.text, syntax->byte - 1).number - 1;
      message.remove_prefix(message.find(": ") + 2);
    }
    record.line.refuse("not valid JSON: " + printable(message.substr(0, longest_message)));
  }
}

/// The member of `object` with this name, or JSON's null if there is none.
const Json& member(const Json& object, const char* name)
{
  static const Json none;
  return object.is_object() && object.contains(name) ? object[name] : none;
}

class Geojson_parser
{
public:
  explicit Geojson_parser(Kind wanted) : m_shapes("GeoJSON", wanted) {}

  Reading read(std::string_view text, std::optional<std::size_t> dimension)
  {
    Reading& reading = m_shapes.reading;
    reading.document.is_in_degrees = true;
    for (const Record& record : records_in(text)) {
      m_record = &record;
      m_shapes.line = record.line;
      m_features = 0;
      m_shapes.start_geometry();
      const Json root = parsed(record);
      if (member(root, "in_degrees") == false) { // our own mark on lengths without a system
        reading.document.is_in_degrees = false;
        reading.holds_lengths = true;
      }
      if (!root.is_array())
        read_object(root);
      else
        for (const Json& feature : root)
          read_listed(feature);
    }
    if (reading.document.is_in_degrees && reading.system.name.empty())
      reading.document.reference_system = "OGC:CRS84";
    return m_shapes.finish(dimension);
  }

private:
  [[noreturn]] void refuse(const std::string& cause) const { m_shapes.line.refuse(cause); }

  const Json& list(const Json& json, const std::string& name) const
  {
    if (!json.is_array())
      refuse("the list of " + name + " is missing");
    return json;
  }

  /// Files from before RFC 7946 may name a system, in one of several ways.
  void read_reference_system(const Json& crs)
  {
    const Json& properties = member(crs, "properties");
    for (const Json* name : {&crs, &member(properties, "name"), &member(properties, "code"),
                             &member(properties, "urn"), &member(properties, "href")})
      if (name->is_string() || name->is_number_unsigned())
        m_shapes.reading.take_reference_system(
            name->is_string() ? name->get<std::string>() : name->dump(), m_shapes.line);
  }

  void read_listed(const Json& feature)
  {
    m_shapes.start_geometry();
    if (m_features < m_record->feature_lines.size())
      m_shapes.line.number = m_record->feature_lines[m_features];
    m_shapes.line.feature = ++m_features;
    read_object(feature);
  }

  void read_object(const Json& object)
  {
    read_reference_system(member(object, "crs"));
    const Json& type = member(object, "type");
    if (type == "FeatureCollection")
      for (const Json& feature : list(member(object, "features"), "features"))
        read_listed(feature);
    else if (type == "GeometryCollection")
      for (const Json& part : list(member(object, "geometries"), "geometries"))
        read_object(part);
    else if (type == "Feature")
      read_feature(object);
    else if (type.is_string() && type != "Topology")
      read_geometry(type.get_ref<const std::string&>(), member(object, "coordinates"));
    else
      refuse(std::string("this JSON is not GeoJSON: ") +
             (type.is_string() ? "it is TopoJSON" : "it has no \"type\"") +
             "; if it is TopoJSON or Esri JSON, " + std::string(by_gdal));
  }

  void read_feature(const Json& feature)
  {
    m_shapes.take_attributes(member(feature, "properties").is_object() ? feature["properties"]
                                                                       : Json::object(),
                             member(feature, "id"));
    const std::size_t before = m_shapes.count();
    if (!member(feature, "geometry").is_null())
      read_object(member(feature, "geometry"));
    if (m_shapes.count() == before)
      m_shapes.reading.tally({"feature has no geometry", "features have no geometry"},
                             m_shapes.line);
    m_shapes.attributes = {};
  }

  void read_geometry(const std::string& type, const Json& coordinates)
  {
    const bool is_multiple = starts_with(type, "Multi");
    const std::string single = type.substr(is_multiple ? 5 : 0);
    if (!is_one_of(single, {"Point", "LineString", "Polygon"}))
      refuse(in_quotes(type) + " is not a geometry of GeoJSON");
    const Kind kind = single == "Point"     ? Kind::points
                      : single == "Polygon" ? Kind::polygons
                                            : Kind::lines;
    m_shapes.expect(kind, type);
    if (list(coordinates, "coordinates").empty())
      return;
    if (is_multiple) {
      for (const Json& part : coordinates)
        read_geometry(single, part);
    } else if (kind == Kind::points) {
      m_shapes.add_point(position_in(coordinates));
    } else if (kind == Kind::lines) {
      m_shapes.add_line(path_in(coordinates));
    } else {
      std::vector<Path> rings;
      for (const Json& ring : coordinates)
        rings.push_back(path_in(ring));
      m_shapes.add_polygon(rings);
    }
  }

  Path path_in(const Json& positions)
  {
    Path path;
    for (const Json& position : list(positions, "positions"))
      path.push_back(position_in(position));
    return path;
  }

  Position position_in(const Json& numbers)
  {
    if (!numbers.is_array() || numbers.size() < 2)
      refuse("a position must be two or three numbers");
    Position position{coordinate(numbers[0]), coordinate(numbers[1])};
    if (numbers.size() > 2 && !numbers[2].is_null())
      position.push_back(coordinate(numbers[2]));
    if (numbers.size() > 3)
      m_shapes.reading.tally(measures_left_out, m_shapes.line);
    return position;
  }

  double coordinate(const Json& x) const
  {
    if (x.is_number())
      return x.get<double>();
    return coordinate_in(trimmed(with_plain_signs(x.is_string() ? x.get<std::string>() : x.dump())),
                         m_shapes.line);
  }

  Shapes m_shapes;
  const Record* m_record = nullptr;
  std::size_t m_features = 0; ///< so far, in the list of that record
};

} // namespace

Reading read_geojson(std::string_view text, Kind wanted, const Read_options& options)
{
  return Geojson_parser(wanted).read(as_strict_json(text), options.dimension);
}

} // namespace CGAL::Steiner_spanners::IO::internal
