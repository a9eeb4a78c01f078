#include "encoding.h"
#include "input_limits.h"
#include "readers.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using Json = nlohmann::json;

void check_json_nesting(std::string_view text)
{
  std::size_t depth = 0;
  bool is_in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"')
      is_in_string = !is_in_string;
    else if (is_in_string)
      i += c == '\\' ? 1 : 0;
    else if ((c == '[' || c == '{') && ++depth > deepest_nesting)
      line_at(text, i).refuse("nested deeper than the limit of " + std::to_string(deepest_nesting));
    else if ((c == ']' || c == '}') && depth > 0)
      --depth;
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
  Reading read(const Json& root)
  {
    // Files from before RFC 7946 may name a projected system.
    const Json& system = member(member(member(root, "crs"), "properties"), "name");
    const auto names = [&](const char* code) {
      return system.get_ref<const std::string&>().find(code) != std::string::npos;
    };
    m_reading.holds_degrees =
        !system.is_string() || names("CRS84") || names(":4326") || names(":4269") || names(":4258");
    m_reading.notes = {"GeoJSON"};
    read_object(root, "");

    std::vector<std::string>& labels = m_reading.document.labels;
    if (std::all_of(labels.begin(), labels.end(),
                    [](const std::string& label) { return label.empty(); }))
      labels.clear();
    if (m_unplaced > 0)
      m_reading.notes.push_back(std::to_string(m_unplaced) + " features have no geometry");
    if (m_has_heights && m_reading.holds_degrees)
      m_reading.notes.emplace_back("heights are left out");
    return std::move(m_reading);
  }

private:
  [[noreturn]] void refuse(const std::string& cause) const
  {
    throw Input_error((m_features > 0 ? "feature " + std::to_string(m_features) + ": " : "") +
                      cause);
  }

  const Json& list(const Json& object, const char* name) const
  {
    if (!member(object, name).is_array())
      refuse(std::string("the list \"") + name + "\" is missing");
    return member(object, name);
  }

  void read_object(const Json& object, const std::string& label)
  {
    const Json& type = member(object, "type");
    if (type == "FeatureCollection" || type == "GeometryCollection") {
      for (const Json& part : list(object, type == "FeatureCollection" ? "features" : "geometries"))
        read_object(part, label);
    } else if (type == "Feature") {
      read_feature(object);
    } else if (type == "MultiPoint") {
      for (const Json& position : list(object, "coordinates"))
        read_position(position, label);
    } else if (type == "Point") {
      read_position(list(object, "coordinates"), label);
    } else {
      refuse(type.is_string() ? "the geometry " + in_quotes(type.get_ref<const std::string&>()) +
                                    " is not Point or MultiPoint"
                              : "this JSON is not GeoJSON: it has no \"type\"");
    }
  }

  void read_feature(const Json& feature)
  {
    ++m_features;
    std::string label;
    for (const char* key : {"name", "Name", "NAME", "label"})
      if (const Json& name = member(member(feature, "properties"), key);
          name.is_string() && label.empty())
        label = name.get<std::string>();
    if (member(feature, "geometry").is_null())
      ++m_unplaced;
    else
      read_object(member(feature, "geometry"), label);
  }

  void read_position(const Json& position, const std::string& label)
  {
    if (!position.is_array() || position.size() < 2 ||
        !std::all_of(position.begin(), position.end(), [](const Json& x) { return x.is_number(); }))
      refuse("a position must be two or three numbers");
    m_has_heights = m_has_heights || position.size() > 2;
    auto point = position.get<std::vector<double>>();
    point.resize(m_reading.holds_degrees ? 2 : std::min<std::size_t>(point.size(), 3));
    if (m_reading.document.terminals > 0 && point.size() != m_reading.document.dimension)
      refuse("some positions have a height, and some have none");
    m_reading.add_point(point, {});
    m_reading.document.labels.push_back(label);
  }

  Reading m_reading;
  std::size_t m_features = 0;
  std::size_t m_unplaced = 0;
  bool m_has_heights = false;
};

} // namespace

Reading read_geojson(std::string_view text)
{
  check_json_nesting(text);
  Json root;
  try {
    root = Json::parse(text.begin(), text.end(), nullptr, true, true);
  } catch (const Json::exception& error) {
    constexpr std::size_t longest_message = 200;
    const std::string_view message = error.what();
    throw Input_error("not valid JSON: " +
                      printable(message.substr(message.find(' ') + 1, longest_message)));
  }
  return Geojson_reader().read(root);
}

} // namespace CGAL::Steiner_spanners::IO::internal
