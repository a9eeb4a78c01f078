// Boost's writer would give every vertex every attribute, and keep six digits.

#include <io/shared/sphere.h>
#include <io/writing/properties.h>
#include <io/writing/writers.h>

#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

class Graphml_writer
{
public:
  Graphml_writer(std::ostream& out, const Document& document)
      : m_out(out), m_document(document), m_is_source(source_marks(document))
  {
    for (std::size_t axis = 0; axis < document.dimension; ++axis)
      m_axes.push_back(document.dimension <= 3 ? std::string(1, "xyz"[axis])
                                               : "x" + std::to_string(axis + 1));
    m_taken = m_axes;
    m_taken.insert(m_taken.end(), {"terminal", "label", "new"});
    if (!m_is_source.empty())
      m_taken.emplace_back("is_source");
    if (!document.worst_stretch.empty())
      m_taken.emplace_back("worst_stretch");
  }

  void write()
  {
    m_out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
             "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    declare("graph", of_graph());
    for (std::size_t v = 0; v < m_document.vertices(); ++v)
      declare("node", of_vertex(v));
    for (std::size_t e = 0; e < m_document.edges.size(); ++e)
      declare("edge", of_edge(e));

    m_out << "  <graph id=\"G\" edgedefault=\"undirected\">\n";
    write_data("graph", of_graph());
    for (std::size_t v = 0; v < m_document.vertices(); ++v) {
      m_out << "    <node id=\"n" << v << "\">\n";
      write_data("node", of_vertex(v));
      m_out << "    </node>\n";
    }
    for (std::size_t e = 0; e < m_document.edges.size(); ++e) {
      m_out << "    <edge id=\"e" << e << "\" source=\"n" << m_document.edges[e].first
            << "\" target=\"n" << m_document.edges[e].second << "\">\n";
      write_data("edge", of_edge(e));
      m_out << "    </edge>\n";
    }
    m_out << "  </graph>\n</graphml>\n";
  }

private:
  struct Datum
  {
    std::string name;
    const char* type;
    std::string value;
  };
  using Data = std::vector<Datum>;

  static Datum flag(const char* name, bool value)
  {
    return {name, "boolean", value ? "true" : "false"};
  }

  static void add_as_text(const Ordered_json& properties, Data& data)
  {
    for (const auto& item : properties.items())
      if (!item.value().is_null())
        data.push_back(
            {item.key(), "string",
             item.value().is_string() ? item.value().get<std::string>() : item.value().dump()});
  }

  Data of_graph() const
  {
    Data data;
    if (!m_document.reference_system.empty())
      data.push_back({"crs", "string", m_document.reference_system});
    if (const auto& map = m_document.projection)
      data.push_back({"projection", "string",
                      "+proj=aeqd +lon_0=" + shortest(map->longitude) +
                          " +lat_0=" + shortest(map->latitude) + " +R=" + shortest(earth_radius)});
    return data;
  }

  Data of_vertex(std::size_t v) const
  {
    Data data{flag("terminal", v < m_document.terminals)};
    for (std::size_t axis = 0; axis < m_axes.size(); ++axis)
      data.push_back({m_axes[axis], "double", shortest(m_document.point(v)[axis])});
    const std::string label = v < m_document.labels.size() ? m_document.labels[v] : "";
    if (!m_document.labels.empty())
      data.push_back({"label", "string", label});
    if (v < m_is_source.size())
      data.push_back(flag("is_source", m_is_source[v]));
    if (!m_document.is_new_vertex.empty())
      data.push_back(flag("new", m_document.is_new_vertex[v]));

    if (const auto worst =
            v < m_document.worst_stretch.size() ? m_document.worst_stretch[v] : std::nullopt)
      data.push_back({"worst_stretch", "double", shortest(*worst)});

    Ordered_json properties = properties_at(m_document.properties, v, m_taken);
    if (properties.value("input_label", Ordered_json()) == label)
      properties.erase("input_label");
    if (const Ordered_json id = json_at(m_document.ids, v);
        !id.is_null() && properties.value("id", Ordered_json()) != id)
      properties[properties.contains("id") ? "feature_id" : "id"] = id;
    add_as_text(properties, data);
    return data;
  }

  Data of_edge(std::size_t e) const
  {
    Data data{{"weight", "double", shortest(length_of(m_document, m_document.edges[e]))}};
    if (!m_document.is_new_edge.empty())
      data.push_back(flag("new", m_document.is_new_edge[e]));
    std::vector<std::string> taken{"weight", "new"};
    if (e < m_document.is_on_worst_route.size())
      data.push_back(
          flag(taken.emplace_back("on_worst_route").c_str(), m_document.is_on_worst_route[e]));
    if (!m_document.edge_properties.empty())
      add_as_text(properties_at(m_document.edge_properties, e, taken), data);
    return data;
  }

  void declare(const std::string& owner, const Data& data)
  {
    for (const Datum& datum : data)
      if (const auto [key, is_new] = m_keys[owner].try_emplace(datum.name, m_key_count); is_new)
        m_out << "  <key id=\"key" << m_key_count++ << "\" for=\"" << owner << "\" attr.name=\""
              << xml_text(datum.name) << "\" attr.type=\"" << datum.type << "\" />\n";
  }

  void write_data(const std::string& owner, const Data& data)
  {
    for (const Datum& datum : data)
      m_out << "      <data key=\"key" << m_keys[owner].at(datum.name) << "\">"
            << xml_text(datum.value) << "</data>\n";
  }

  std::ostream& m_out;
  const Document& m_document;
  std::vector<bool> m_is_source;
  std::vector<std::string> m_axes;
  std::vector<std::string> m_taken;
  std::map<std::string, std::map<std::string, std::size_t>> m_keys; ///< by owner, and by name
  std::size_t m_key_count = 0;
};

} // namespace

void write_graphml(std::ostream& out, const Document& document)
{
  Graphml_writer(out, document).write();
}

} // namespace CGAL::Steiner_spanners::IO::internal
