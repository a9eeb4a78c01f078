#include <io/reading/readers.h>
#include <io/shared/encoding.h>
#include <io/shared/input_limits.h>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using Json = nlohmann::json;

/// A value at the top of a file, and the line where it starts.
struct Record
{
  std::string_view text;
  Line line;
};

/// There are several if each feature has a line of its own.
std::vector<Record> records_in(std::string_view text)
{
  std::vector<Record> records{{text, {{}, 1}}};
  Line line{{}, 1};
  std::size_t depth = 0;
  bool is_in_string = false;
  bool is_after_record = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    line.number += ends_line(text, i) ? 1 : 0;
    if (c == '"') {
      is_in_string = !is_in_string;
    } else if (is_in_string) {
      i += c == '\\' ? 1 : 0;
    } else if (c == '[' || c == '{') {
      if (depth == 0 && is_after_record && c == '{') {
        records.back().text.remove_suffix(text.size() - i);
        records.push_back({text.substr(i), line});
      }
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

/// Null if there is no such member.
const Json& member(const Json& object, const char* name)
{
  static const Json none;
  return object.is_object() && object.contains(name) ? object[name] : none;
}

class Geojson_reader
{
public:
  explicit Geojson_reader(Wanted wanted) : m_wanted(wanted) {}

  Reading read(const std::vector<Record>& records)
  {
    m_reading.document.is_in_degrees = true;
    for (const Record& record : records) {
      m_line = records.size() > 1 ? record.line : Line();
      const Json root = parsed(record);
      if (member(root, "in_degrees") == false) { // our own mark on lengths without a system
        m_reading.document.is_in_degrees = false;
        m_reading.holds_lengths = true;
      }
      if (!root.is_array())
        read_object(root, {});
      else
        for (const Json& feature : root)
          read_object(feature, {});
    }

    if (m_reading.document.is_in_degrees && m_reading.document.reference_system.empty())
      m_reading.document.reference_system = "OGC:CRS84";
    if (m_unplaced > 0)
      m_reading.notes.push_back(std::to_string(m_unplaced) + " features have no geometry");
    if (m_points_left_out > 0)
      m_reading.notes.push_back(std::to_string(m_points_left_out) + " point features are left out");
    take_heights();
    return std::move(m_reading);
  }

private:
  [[noreturn]] void refuse(const std::string& cause) const
  {
    if (m_line.number > 0)
      m_line.refuse(cause);
    throw Input_error((m_features > 0 ? "feature " + std::to_string(m_features) + ": " : "") +
                      cause);
  }

  const Json& list(const Json& object, const char* name) const
  {
    if (!member(object, name).is_array())
      refuse(std::string("the list \"") + name + "\" is missing");
    return member(object, name);
  }

  /// Files from before RFC 7946 may name a system, in one of three ways.
  void read_reference_system(const Json& crs)
  {
    const Json& properties = member(crs, "properties");
    for (const Json* name : {&crs, &member(properties, "name"), &member(properties, "code"),
                             &member(properties, "href")})
      if (name->is_string() || name->is_number_unsigned())
        m_reading.take_reference_system(name->is_string() ? name->get<std::string>() : name->dump(),
                                        {{}, std::max<std::size_t>(m_line.number, 1)});
  }

  void read_object(const Json& object, const Attributes& attributes)
  {
    read_reference_system(member(object, "crs"));
    const Json& type = member(object, "type");
    if (type == "FeatureCollection" || type == "GeometryCollection") {
      for (const Json& part : list(object, type == "FeatureCollection" ? "features" : "geometries"))
        read_object(part, attributes);
    } else if (type == "Feature") {
      read_feature(object);
    } else if (!type.is_string() || type == "Topology") {
      refuse(std::string("this JSON is not GeoJSON: ") +
             (type.is_string() ? "it is TopoJSON" : "it has no \"type\"") +
             "; GDAL converts TopoJSON and Esri JSON: ogr2ogr -f GeoJSON points.geojson FILE");
    } else if (type == "MultiPoint" || type == "MultiLineString" ||
               (type == "MultiPolygon" && m_wanted == Wanted::polygons)) {
      for (const Json& part : list(object, "coordinates"))
        read_shape(type.get_ref<const std::string&>(), part, attributes);
    } else {
      read_shape(type.get_ref<const std::string&>(), member(object, "coordinates"), attributes);
    }
  }

  void read_feature(const Json& feature)
  {
    ++m_features;
    Json properties =
        member(feature, "properties").is_object() ? feature["properties"] : Json::object();
    Attributes attributes;
    for (const char* key : {"name", "Name", "NAME", "label"})
      if (const Json& name = member(properties, key); name.is_string() && attributes.label.empty())
        attributes.label = name.get<std::string>();
    if (const Json& id = member(feature, "id"); !id.is_null()) {
      attributes.id = id.dump();
      if (m_wanted == Wanted::lines)
        properties.emplace("id", id);
    }
    if (member(properties, "kind") == "edge") // one of our own, which gets these anew
      for (const char* key : {"kind", "source", "target", "length", "new", "on_worst_route"})
        properties.erase(key);
    attributes.properties = properties.empty() ? "" : properties.dump();
    if (member(feature, "geometry").is_null())
      ++m_unplaced;
    else
      read_object(member(feature, "geometry"), attributes);
  }

  void read_shape(const std::string& type, const Json& coordinates, const Attributes& attributes)
  {
    const bool is_point = is_one_of(type, {"Point", "MultiPoint"});
    const bool is_line = is_one_of(type, {"LineString", "MultiLineString"});
    if (m_wanted == Wanted::polygons) {
      if (is_point || is_line)
        ++m_reading.others_left_out;
      else
        read_polygon(type, coordinates);
      return;
    }
    if (m_wanted == Wanted::points && !is_point)
      refuse("the geometry " + in_quotes(type) + " is not Point or MultiPoint" +
             (is_line ? "; lines go to --existing" : ""));
    if (type == "Polygon" && coordinates.is_array()) { // as a roundabout may be
      if (m_polygons++ == 0)
        m_reading.notes.emplace_back("the rings of polygons are taken as closed lines");
      for (const Json& ring : coordinates)
        read_shape("LineString", ring, attributes);
      return;
    }
    if (!is_point && !is_line)
      refuse("the geometry " + in_quotes(type) + " is not LineString or MultiLineString");
    if (type == "Point" && coordinates.is_array() && coordinates.empty()) {
      ++m_unplaced;
    } else if (m_wanted == Wanted::points) {
      read_position(coordinates, attributes);
    } else if (is_point) {
      ++m_points_left_out;
    } else {
      if (!coordinates.is_array() || coordinates.size() == 1)
        refuse("a line needs two positions or more");
      for (std::size_t i = 0; i < coordinates.size(); ++i) {
        read_position(coordinates[i], {});
        if (const std::size_t v = m_reading.document.terminals - 1; i > 0)
          m_reading.add_edge(v - 1, v, attributes.properties);
      }
    }
  }

  void read_polygon(const std::string& type, const Json& rings)
  {
    if (!is_one_of(type, {"Polygon", "MultiPolygon"}))
      refuse("the geometry " + in_quotes(type) + " is not Polygon or MultiPolygon");
    if (!rings.is_array())
      refuse("a polygon needs a list of rings");
    m_reading.ring_ends.emplace_back();
    for (const Json& ring : rings) {
      if (!ring.is_array() || ring.size() < 3)
        refuse("a ring needs three positions or more");
      for (const Json& position : ring)
        read_position(position, {});
      m_reading.ring_ends.back().push_back(m_reading.document.terminals);
    }
  }

  double coordinate(const Json& x) const
  {
    const std::optional<double> value = x.is_number() ? x.get<double>()
                                        : x.is_string()
                                            ? number_in(trimmed(x.get_ref<const std::string&>()))
                                            : std::nullopt;
    if (!value || !std::isfinite(*value))
      refuse("a position must be two or three numbers, but has " +
             in_quotes(x.is_string() ? x.get<std::string>() : x.dump()));
    return *value;
  }

  void read_position(const Json& position, const Attributes& attributes)
  {
    if (!position.is_array() || position.size() < 2)
      refuse("a position must be two or three numbers");
    m_reading.add_point({coordinate(position[0]), coordinate(position[1])}, m_line, attributes);
    if (position.size() > 2)
      m_heights.push_back(coordinate(position[2]));
  }

  void take_heights()
  {
    Document& document = m_reading.document;
    if (m_heights.empty() || m_wanted == Wanted::polygons)
      return;
    if (m_heights.size() < document.terminals) {
      if (!document.is_in_degrees)
        throw Input_error("some positions have a height, and some have none");
      m_reading.notes.emplace_back("heights are left out, since some positions have none");
      return;
    }
    std::vector<double> coordinates;
    for (std::size_t v = 0; v < document.terminals; ++v)
      coordinates.insert(coordinates.end(),
                         {document.point(v)[0], document.point(v)[1], m_heights[v]});
    document.coordinates = std::move(coordinates);
    document.dimension = 3;
  }

  Wanted m_wanted;
  Reading m_reading{"GeoJSON"};
  Line m_line; ///< where there are several records
  std::vector<double> m_heights;
  std::size_t m_features = 0;
  std::size_t m_unplaced = 0;
  std::size_t m_polygons = 0;
  std::size_t m_points_left_out = 0;
};

} // namespace

Reading read_geojson(std::string_view text, Wanted wanted)
{
  return Geojson_reader(wanted).read(records_in(text));
}

} // namespace CGAL::Steiner_spanners::IO::internal
