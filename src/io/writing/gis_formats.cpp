// GeoJSON and WKT.

#include <io/writing/Features.h>
#include <io/writing/writers.h>

#include <cmath>
#include <set>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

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
  const Features features(document);
  const char* separator = "\n";
  const auto write_feature = [&](const Ordered_json& id, const Ordered_json& properties,
                                 const char* type, const Ordered_json& coordinates) {
    Ordered_json feature{{"type", "Feature"}};
    if (!id.is_null() && !id.is_number())
      feature["id"] = id;
    feature["properties"] = properties;
    feature["geometry"] = {{"type", type}, {"coordinates", coordinates}};
    out << std::exchange(separator, ",\n") << spelt(feature);
  };
  out << R"({"type":"FeatureCollection",)";
  write_reference_system(out, document);
  out << R"("features":[)";
  for (std::size_t v = 0; v < document.vertices(); ++v)
    write_feature(json_at(document.ids, v), features.properties_of_vertex(v, true), "Point",
                  features.position(v));
  for (std::size_t e = 0; e < document.edges.size(); ++e) {
    const Ordered_json segments = features.segments(e);
    if (segments.empty())
      write_feature(nullptr, features.properties_of_edge(e), "Point",
                    features.position(document.edges[e].first));
    else
      write_feature(nullptr, features.properties_of_edge(e),
                    segments.size() == 1 ? "LineString" : "MultiLineString",
                    segments.size() == 1 ? segments[0] : segments);
  }
  out << "\n]}\n";
}

void write_wkt(std::ostream& out, const Document& document)
{
  const Features features(document);
  const auto spelt_position = [](const Features::Position& p) {
    return joined(p.data(), p.data() + p.size());
  };
  // An edge without length is no valid line. It becomes a point, unless a line ends there anyway.
  std::set<Features::Position> lone_points;
  for (std::size_t e = 0; e < document.edges.size(); ++e)
    if (features.segments(e).empty())
      lone_points.insert(features.position(document.edges[e].first));
  for (std::size_t e = 0; e < document.edges.size() && !lone_points.empty(); ++e)
    for (const Features::Segment& segment : features.segments(e))
      for (const Features::Position& end : segment)
        lone_points.erase(end);

  const char* const tag = document.dimension == 3 ? " Z " : " ";
  if (!lone_points.empty())
    out << "GEOMETRYCOLLECTION" << tag << '(';
  for (const Features::Position& p : lone_points)
    out << "POINT" << tag << '(' << spelt_position(p) << "), ";
  out << "MULTILINESTRING" << tag;
  bool is_first = true;
  for (std::size_t e = 0; e < document.edges.size(); ++e)
    for (const auto& [a, b] : features.segments(e))
      out << (std::exchange(is_first, false) ? "((" : ", (") << spelt_position(a) << ", "
          << spelt_position(b) << ')';
  out << (is_first ? "EMPTY" : ")") << (lone_points.empty() ? "\n" : ")\n");
}

} // namespace CGAL::Steiner_spanners::IO::internal
