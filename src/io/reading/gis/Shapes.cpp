#include <CGAL/Steiner_spanners/internal/geometry/centroid.h>
#include <algorithm>
#include <io/reading/gis/Shapes.h>
#include <io/reading/gis/rings.h>
#include <nlohmann/json.hpp>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

constexpr Remark no_polygons{"point or line is no polygon, and is left out",
                             "points or lines are no polygons, and are left out", true};

} // namespace

void Shapes::expect(Kind kind, const std::string& type) const
{
  if (m_wanted == Kind::points && kind == Kind::lines)
    line.refuse(in_quotes(type) + " is not a point; lines go to --existing");
}

void Shapes::take_attributes(nlohmann::json properties, const nlohmann::json& id)
{
  attributes = {};
  for (const char* key : {"name", "Name", "NAME", "label"})
    if (const auto name = properties.find(key);
        name != properties.end() && name->is_string() && attributes.label.empty())
      attributes.label = name->get<std::string>();
  if (const auto kind = properties.find("kind");
      kind != properties.end() && *kind == "edge") { // one of our own, which gets these anew
    if (properties["source"].is_number_integer() && properties["target"].is_number_integer())
      attributes.ends = {properties["source"].get<std::size_t>(),
                         properties["target"].get<std::size_t>()};
    for (const char* key :
         {"kind", "source", "target", "length", "new", "on_worst_route", "price", "load"})
      properties.erase(key);
  }
  if (!id.is_null()) {
    attributes.id = id.dump();
    if (m_wanted == Kind::lines) // an edge has no id of its own
      properties.emplace(properties.value("id", id) == id ? "id" : "feature_id", id);
  }
  if (!properties.empty())
    attributes.properties =
        properties.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void Shapes::add_point(const Position& position)
{
  ++m_count;
  m_has_open_outline = false;
  if (m_wanted == Kind::points)
    add_vertex(position, attributes);
  else if (m_wanted == Kind::lines)
    reading.tally({"point is left out", "points are left out"}, line);
  else
    reading.tally(no_polygons, line);
}

void Shapes::add_line(const Path& path)
{
  if (path.empty())
    return;
  ++m_count;
  if (m_wanted == Kind::polygons)
    reading.tally(no_polygons, line);
  else if (path.size() == 1)
    line.refuse("a line needs two positions or more");
  else
    add_edges(path);
}

void Shapes::add_polygon(const std::vector<Path>& rings)
{
  if (rings.empty() || (rings.size() == 1 && rings[0].empty()))
    return;
  ++m_count;
  std::vector<Path> open_rings;
  for (Path ring : rings) {
    if (ring.size() > 1 && ring.front()[0] == ring.back()[0] && ring.front()[1] == ring.back()[1])
      ring.pop_back();
    else if (ring.size() >= 3)
      reading.tally({"ring is open, and is closed", "rings are open, and are closed"}, line);
    // A building that has shrunk to a point is still a terminal.
    if (ring.size() >= 3 || (m_wanted == Kind::points && !ring.empty()))
      open_rings.push_back(std::move(ring));
    else
      reading.tally({"ring has no area, and is left out", "rings have no area, and are left out"},
                    line);
  }
  if (m_wanted == Kind::lines) { // as a roundabout may be
    reading.tally(
        {"polygon is taken as its closed lines", "polygons are taken as their closed lines"}, line);
    for (Path& ring : open_rings) {
      ring.push_back(ring.front());
      add_edges(ring);
    }
    return;
  }

  const std::vector<std::vector<Path>> polygons = sorted_into_polygons(std::move(open_rings));
  if (polygons.size() > 1)
    reading.tally(
        {"polygon has a further ring that is no hole, which is taken as a polygon of its own",
         "polygons have further rings that are no holes, which are taken as polygons of their own"},
        line);
  for (const std::vector<Path>& polygon : polygons) {
    if (m_wanted == Kind::points) {
      add_outline(polygon[0]);
      continue;
    }
    reading.polygons.push_back({{}, {{}, line.number, line.feature}, attributes.properties});
    for (const Path& ring : polygon) {
      for (const Position& corner : ring)
        add_vertex(corner);
      reading.polygons.back().ring_ends.push_back(reading.document.terminals);
    }
  }
}

void Shapes::add_outline(const Path& ring)
{
  Document& document = reading.document;
  if (!std::exchange(m_has_open_outline, true)) {
    add_vertex({0, 0}, attributes);
    reading.tally({"polygon is one terminal", "polygons are one terminal each"}, line);
  }
  document.outlines.resize(document.terminals);
  auto& corners = document.outlines.back().emplace_back();
  for (const Position& corner : ring)
    corners.push_back({corner[0], corner[1]});
}

Reading Shapes::finish(std::optional<std::size_t> dimension)
{
  Document& document = reading.document;
  document.outlines.resize(document.outlines.empty() ? 0 : document.terminals);
  for (std::size_t u = 0; u < document.outlines.size(); ++u)
    if (!document.outlines[u].empty())
      std::copy_n(Steiner_spanners::internal::centroid_of(document.outlines[u]).begin(), 2,
                  &document.coordinates[2 * u]);
  if (m_odd) {
    // A height over degrees counts only on request.
    if (dimension.value_or(document.is_in_degrees ? 2 : 0) != 2)
      m_odd->first.refuse(m_odd->second + "; --dimension 2 leaves the heights out");
    reading.notes.push_back("heights are left out, since only some positions have one (see " +
                            m_odd->first.name() + ")");
  } else if (m_dimension > 2) {
    std::vector<double> coordinates;
    const double* heights = m_heights.data();
    for (std::size_t v = 0; v < document.terminals; ++v, heights += m_dimension - 2) {
      coordinates.insert(coordinates.end(), document.point(v), document.point(v + 1));
      coordinates.insert(coordinates.end(), heights, heights + m_dimension - 2);
    }
    document.coordinates = std::move(coordinates);
    document.dimension = m_dimension;
  }
  return std::move(reading);
}

void Shapes::add_vertex(const Position& position, const Attributes& own)
{
  const std::size_t number = reading.document.terminals;
  if (number == 0)
    m_dimension = position.size();
  if (position.size() != m_dimension && !m_odd)
    m_odd = {line, odd_dimension(number, position.size(), m_dimension)};
  reading.add_point({position[0], position[1]}, line, own);
  m_heights.insert(m_heights.end(), position.begin() + 2, position.end());
}

void Shapes::add_edges(const Path& path)
{
  const std::size_t first = reading.document.terminals;
  for (const Position& position : path)
    add_vertex(position);
  for (std::size_t v = first + 1; v < reading.document.terminals; ++v)
    reading.add_edge(v - 1, v, line, attributes.properties);
  if (attributes.ends) {
    reading.vertex_numbered.emplace(attributes.ends->first, first);
    reading.vertex_numbered[attributes.ends->second] = reading.document.terminals - 1;
  }
}

} // namespace CGAL::Steiner_spanners::IO::internal
