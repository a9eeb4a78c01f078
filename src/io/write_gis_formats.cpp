// GeoJSON and WKT.

#include "writers.h"

#include <nlohmann/json.hpp>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

std::vector<double> map_position(const Document& document, std::size_t v)
{
  if (!document.projection)
    return {document.point(v), document.point(v + 1)};
  const auto [longitude, latitude] =
      document.projection->to_degrees({document.point(v)[0], document.point(v)[1]});
  return {longitude, latitude};
}

} // namespace

/// Features are written one at a time, since a tree of them all would be many times the file.
void write_geojson(std::ostream& out, const Document& document)
{
  using Ordered_json = nlohmann::ordered_json;
  const char* separator = "\n";
  const auto write_feature = [&](const Ordered_json& properties, const char* type,
                                 const Ordered_json& coordinates) {
    const Ordered_json feature{{"type", "Feature"},
                               {"properties", properties},
                               {"geometry", {{"type", type}, {"coordinates", coordinates}}}};
    out << std::exchange(separator, ",\n") << feature.dump();
  };
  out << R"({"type":"FeatureCollection","features":[)";
  for (std::size_t v = 0; v < document.vertices(); ++v) {
    Ordered_json properties{{"kind", v < document.terminals ? "terminal" : "steiner_point"},
                            {"vertex", v}};
    if (const std::string label = label_of(document, v); !label.empty())
      properties["name"] = label;
    write_feature(properties, "Point", map_position(document, v));
  }
  for (const auto& edge : document.edges)
    write_feature({{"kind", "edge"},
                   {"source", edge.first},
                   {"target", edge.second},
                   {"length", length_of(document, edge)}},
                  "LineString",
                  Ordered_json::array(
                      {map_position(document, edge.first), map_position(document, edge.second)}));
  out << "\n]}\n";
}

void write_wkt(std::ostream& out, const Document& document)
{
  const auto position = [&](std::size_t v) {
    const std::vector<double> p = map_position(document, v);
    return joined(p.data(), p.data() + p.size());
  };
  out << (document.dimension == 3 ? "MULTILINESTRING Z " : "MULTILINESTRING ");
  const char* separator = "(";
  for (const auto& [a, b] : document.edges)
    out << std::exchange(separator, ", ") << '(' << position(a) << ", " << position(b) << ')';
  out << (document.edges.empty() ? "EMPTY\n" : ")\n");
}

} // namespace CGAL::Steiner_spanners::IO::internal
