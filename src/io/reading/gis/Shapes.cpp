#include <io/reading/gis/Shapes.h>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

constexpr Remark no_polygons{"point or line is no polygon, and is left out",
                             "points or lines are no polygons, and are left out", true};

} // namespace

void Shapes::expect(Kind kind, const std::string& type) const
{
  if (m_wanted == Kind::points && kind != Kind::points)
    line.refuse(in_quotes(type) + " is not a point; " +
                (kind == Kind::lines ? "lines go to --existing"
                                     : "polygons go to --obstacles or --border"));
}

void Shapes::add_point(const Position& position)
{
  ++m_count;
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
  if (m_wanted == Kind::lines) // as a roundabout may be
    reading.tally(
        {"polygon is taken as its closed lines", "polygons are taken as their closed lines"}, line);
  else
    reading.ring_ends.emplace_back();
  for (Path ring : rings) {
    if (ring.size() < 3)
      line.refuse("a ring needs three positions or more");
    if (ring.front()[0] != ring.back()[0] || ring.front()[1] != ring.back()[1]) {
      reading.tally({"ring is open, and is closed", "rings are open, and are closed"}, line);
      ring.push_back(ring.front());
    }
    if (m_wanted == Kind::lines) {
      add_edges(ring);
      continue;
    }
    ring.pop_back();
    for (const Position& corner : ring)
      add_vertex(corner);
    reading.ring_ends.back().push_back(reading.document.terminals);
  }
}

Reading Shapes::finish(std::optional<std::size_t> dimension)
{
  Document& document = reading.document;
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
}

} // namespace CGAL::Steiner_spanners::IO::internal
