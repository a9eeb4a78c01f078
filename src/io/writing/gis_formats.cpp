// GeoJSON and WKT.

#include <io/writing/properties.h>
#include <io/writing/writers.h>

#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using Position = std::vector<double>;
using Segment = std::array<Position, 2>;

Position map_position(const Document& document, std::size_t v)
{
  Position p(document.point(v), document.point(v + 1));
  if (const auto& map = document.projection) {
    const std::array metres{p[0], p[1]};
    const bool is_as_given =
        v < document.degrees.size() && map->to_metres(document.degrees[v]) == metres;
    const auto [longitude, latitude] = is_as_given ? document.degrees[v] : map->to_degrees(metres);
    p[0] = longitude;
    p[1] = latitude;
  }
  return p;
}

/// An edge over the date line is cut in two there, or a GIS would draw it round the Earth.
std::vector<Segment> map_segments(const Document& document,
                                  const std::pair<std::size_t, std::size_t>& edge)
{
  Position a = map_position(document, edge.first);
  Position b = map_position(document, edge.second);
  if (!document.projection || std::fabs(a[0] - b[0]) <= 180)
    return {{a, b}};
  if (std::fabs(a[0]) == 180 || std::fabs(b[0]) == 180) {
    (std::fabs(a[0]) == 180 ? a : b)[0] *= -1;
    return {{a, b}};
  }

  // The cut lies on the edge as it is on the map, so that it reads back as long as it was.
  constexpr int halvings = 52;
  Document spot;
  spot.dimension = document.dimension;
  spot.projection = document.projection;
  spot.coordinates = a;
  double share = 0.5;
  for (int i = 2; i <= halvings; ++i) {
    for (std::size_t axis = 0; axis < a.size(); ++axis)
      spot.coordinates[axis] = (1 - share) * document.point(edge.first)[axis] +
                               share * document.point(edge.second)[axis];
    share += std::ldexp((map_position(spot, 0)[0] > 0) == (a[0] > 0) ? 1 : -1, -i);
  }
  Position leaving = map_position(spot, 0);
  Position entering = leaving;
  leaving[0] = std::copysign(180, a[0]);
  entering[0] = -leaving[0];
  return {{a, leaving}, {entering, b}};
}

std::string spelt(const Ordered_json& json)
{
  return json.dump(-1, ' ', false, Ordered_json::error_handler_t::replace);
}

/// RFC 7946 knows only WGS 84, but GIS programs still heed the `crs` of its forerunner.
void write_reference_system(std::ostream& out, const Document& document)
{
  std::string name = document.reference_system;
  if (name.empty() && !document.is_in_degrees && !document.projection)
    out << R"("in_degrees":false,)";
  if (name.empty() || name == "OGC:CRS84")
    return;
  if (starts_with(name, "EPSG:") && count_in(name.substr(5)))
    name = "urn:ogc:def:crs:EPSG::" + name.substr(5);
  out << R"("crs":{"type":"name","properties":{"name":)" << spelt(name) << "}},";
}

} // namespace

/// Features are written one at a time, since a tree of them all would be many times the file.
void write_geojson(std::ostream& out, const Document& document)
{
  // A GeoPackage has columns called fid and geom.
  std::vector<std::string> taken{"kind",   "vertex", "source", "target",
                                 "length", "new",    "fid",    "geom"};
  const std::vector<bool> is_source = source_marks(document);
  if (!is_source.empty())
    taken.emplace_back("is_source");
  if (!document.worst_stretch.empty())
    taken.insert(taken.end(), {"worst_stretch", "on_worst_route"});
  const char* separator = "\n";
  const auto write_feature = [&](const Ordered_json& id, const Ordered_json& properties,
                                 const char* type, const Ordered_json& coordinates) {
    Ordered_json feature{{"type", "Feature"}};
    if (!id.is_null() && !id.is_number())
      feature["id"] = id;
    Ordered_json& own = feature["properties"] = properties;
    // GDAL takes a number called id for a key, and then numbers the other features alike.
    if (const Ordered_json given = own.value("id", Ordered_json()); given.is_number()) {
      own.erase("id");
      own[free_name("id", own)] = given;
    }
    // It also lets a property called id hide the feature's.
    if (!id.is_null() && (id.is_number() || own.value("id", id) != id) &&
        own.value("input_id", Ordered_json()) != id)
      own[free_name("id", own)] = id;
    feature["geometry"] = {{"type", type}, {"coordinates", coordinates}};
    out << std::exchange(separator, ",\n") << spelt(feature);
  };
  out << R"({"type":"FeatureCollection",)";
  write_reference_system(out, document);
  out << R"("features":[)";
  for (std::size_t v = 0; v < document.vertices(); ++v) {
    Ordered_json properties{{"kind", v < document.terminals ? "terminal" : "steiner_point"},
                            {"vertex", v}};
    if (!document.is_new_vertex.empty())
      properties["new"] = static_cast<bool>(document.is_new_vertex[v]);
    if (v < is_source.size())
      properties["is_source"] = static_cast<bool>(is_source[v]);
    if (v < document.worst_stretch.size())
      properties["worst_stretch"] = document.worst_stretch[v].value_or(NAN); // which is spelt null
    if (v < document.labels.size() && !document.labels[v].empty())
      properties["name"] = document.labels[v];
    properties.update(properties_at(document.properties, v, taken));
    write_feature(json_at(document.ids, v), properties, "Point", map_position(document, v));
  }
  for (std::size_t e = 0; e < document.edges.size(); ++e) {
    const auto& edge = document.edges[e];
    Ordered_json properties{{"kind", "edge"},
                            {"source", edge.first},
                            {"target", edge.second},
                            {"length", length_of(document, edge)}};
    if (!document.is_new_edge.empty())
      properties["new"] = static_cast<bool>(document.is_new_edge[e]);
    if (e < document.is_on_worst_route.size())
      properties["on_worst_route"] = static_cast<bool>(document.is_on_worst_route[e]);
    properties.update(properties_at(document.edge_properties, e, taken));
    const Ordered_json segments = map_segments(document, edge);
    write_feature(nullptr, properties, segments.size() == 1 ? "LineString" : "MultiLineString",
                  segments.size() == 1 ? segments[0] : segments);
  }
  out << "\n]}\n";
}

void write_wkt(std::ostream& out, const Document& document)
{
  out << (document.dimension == 3 ? "MULTILINESTRING Z " : "MULTILINESTRING ");
  const char* separator = "(";
  for (const auto& edge : document.edges)
    for (const auto& [a, b] : map_segments(document, edge))
      out << std::exchange(separator, ", ") << '(' << joined(a.data(), a.data() + a.size()) << ", "
          << joined(b.data(), b.data() + b.size()) << ')';
  out << (document.edges.empty() ? "EMPTY\n" : ")\n");
}

} // namespace CGAL::Steiner_spanners::IO::internal
