#include <io/writing/Features.h>

#include <io/writing/writers.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {
namespace {

/// `p` is on the document's map. If vertex `v` came with degrees that lead there, it gets those.
Features::Position on_earth(Features::Position p, const Document& document, std::size_t v)
{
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

/// GDAL takes a number called id for a key, and then numbers the other features alike.
Ordered_json without_numeric_id(Ordered_json properties)
{
  if (const Ordered_json given = properties.value("id", Ordered_json()); given.is_number()) {
    properties.erase("id");
    properties[free_name("id", properties)] = given;
  }
  return properties;
}

} // namespace

Features::Features(const Document& document) : m_document(document)
{
  for (const std::size_t source : sources_of(document)) {
    m_is_source.resize(document.terminals);
    m_is_source[source] = true;
  }
  for (const auto& [is_there, name] : {std::pair(true, "new"),
                                       {!m_is_source.empty(), "is_source"},
                                       {!document.worst_stretch.empty(), "worst_stretch"},
                                       {!document.is_on_worst_route.empty(), "on_worst_route"},
                                       {!document.is_cut_off.empty(), "cut_off"},
                                       {!document.moved_from.empty(), "given_x"},
                                       {!document.moved_from.empty(), "given_y"},
                                       {!document.edge_prices.empty(), "price"},
                                       {!document.loads.empty(), "load"}})
    if (is_there)
      m_findings.emplace_back(name);
  m_taken = m_findings;
  // A GeoPackage has columns called fid and geom.
  m_taken.insert(m_taken.end(), {"kind", "vertex", "source", "target", "length", "fid", "geom"});
}

Features::Position Features::position(std::size_t v) const
{
  return on_earth({m_document.point(v), m_document.point(v + 1)}, m_document, v);
}

std::vector<Features::Segment> Features::segments(std::size_t e) const
{
  const auto [first, second] = m_document.edges[e];
  Position a = position(first);
  Position b = position(second);
  if (a == b)
    return {};
  if (!m_document.projection || std::fabs(a[0] - b[0]) <= 180)
    return {{a, b}};
  if (std::fabs(a[0]) == 180 || std::fabs(b[0]) == 180) {
    (std::fabs(a[0]) == 180 ? a : b)[0] *= -1;
    return {{a, b}};
  }

  // The cut lies on the edge as it is on the map, so that it reads back as long as it was.
  constexpr int halvings = 52;
  Position leaving = a;
  double share = 0.5;
  for (int i = 2; i <= halvings; ++i) {
    for (std::size_t axis = 0; axis < a.size(); ++axis)
      leaving[axis] =
          (1 - share) * m_document.point(first)[axis] + share * m_document.point(second)[axis];
    leaving = on_earth(leaving, m_document, m_document.degrees.size());
    share += std::ldexp((leaving[0] > 0) == (a[0] > 0) ? 1 : -1, -i);
  }
  Position entering = leaving;
  leaving[0] = std::copysign(180, a[0]);
  entering[0] = -leaving[0];
  return {{a, leaving}, {entering, b}};
}

Ordered_json Features::findings_of_vertex(std::size_t v) const
{
  Ordered_json found = Ordered_json::object();
  if (!m_document.is_new_vertex.empty())
    found["new"] = static_cast<bool>(m_document.is_new_vertex[v]);
  if (v < m_is_source.size())
    found["is_source"] = static_cast<bool>(m_is_source[v]);
  if (v < m_document.worst_stretch.size())
    found["worst_stretch"] =
        m_document.worst_stretch[v] ? Ordered_json(*m_document.worst_stretch[v]) : Ordered_json();
  if (v < m_document.is_cut_off.size())
    found["cut_off"] = static_cast<bool>(m_document.is_cut_off[v]);
  if (const auto place =
          v < m_document.moved_from.size() ? m_document.moved_from[v] : std::nullopt) {
    const Position given = on_earth({(*place)[0], (*place)[1]}, m_document, v);
    found.update({{"given_x", given[0]}, {"given_y", given[1]}});
  }
  return found;
}

Ordered_json Features::findings_of_edge(std::size_t e) const
{
  Ordered_json found = Ordered_json::object();
  if (!m_document.is_new_edge.empty())
    found["new"] = static_cast<bool>(m_document.is_new_edge[e]);
  if (e < m_document.is_on_worst_route.size())
    found["on_worst_route"] = static_cast<bool>(m_document.is_on_worst_route[e]);
  if (e < m_document.edge_prices.size() && m_document.is_new(e))
    found["price"] = m_document.edge_prices[e];
  if (e < m_document.loads.size())
    found["load"] = m_document.loads[e];
  return found;
}

Ordered_json Features::properties_of_vertex(std::size_t v, bool keeps_id) const
{
  Ordered_json own{{"kind", v < m_document.terminals ? "terminal" : "steiner_point"},
                   {"vertex", v}};
  own.update(findings_of_vertex(v));
  if (v < m_document.labels.size() && !m_document.labels[v].empty())
    own["name"] = m_document.labels[v];
  own.update(properties_at(m_document.properties, v, m_taken));
  own = without_numeric_id(std::move(own));
  // GDAL also lets a property called id hide the feature's.
  if (const Ordered_json id = json_at(m_document.ids, v);
      !id.is_null() && own.value("input_id", Ordered_json()) != id) {
    if (id.is_number() || own.value("id", id) != id)
      own[free_name("id", own)] = id;
    else if (!keeps_id)
      own["id"] = id;
  }
  return own;
}

Ordered_json Features::properties_of_edge(std::size_t e) const
{
  Ordered_json own{{"kind", "edge"},
                   {"source", m_document.edges[e].first},
                   {"target", m_document.edges[e].second},
                   {"length", m_document.length(e)}};
  own.update(findings_of_edge(e));
  own.update(properties_at(m_document.edge_properties, e, m_taken));
  return without_numeric_id(std::move(own));
}

} // namespace CGAL::Steiner_spanners::IO::internal
