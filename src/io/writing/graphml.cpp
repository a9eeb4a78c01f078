// Boost's writer would give every vertex every attribute, and keep six digits.

#include <io/shared/sphere.h>
#include <io/writing/Features.h>
#include <io/writing/writers.h>

#include <map>
#include <set>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

class Graphml_writer
{
public:
  Graphml_writer(std::ostream& out, const Document& document)
      : m_out(out), m_document(document), m_features(document)
  {
    for (std::size_t axis = 0; axis < document.dimension; ++axis)
      m_axes.push_back(document.dimension <= 3 ? std::string(1, "xyz"[axis])
                                               : "x" + std::to_string(axis + 1));
    m_taken = m_axes;
    m_taken.insert(m_taken.end(), {"terminal", "label"});
    m_taken.insert(m_taken.end(), m_features.names_of_findings().begin(),
                   m_features.names_of_findings().end());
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

  static void add_typed(const Ordered_json& findings, Data& data)
  {
    for (const auto& item : findings.items()) {
      if (item.value().is_number_float())
        data.push_back({item.key(), "double", shortest(item.value().get<double>())});
      else if (!item.value().is_null())
        data.push_back(
            {item.key(), item.value().is_boolean() ? "boolean" : "long", item.value().dump()});
    }
  }

  /// The schema wants the name of a key to be one token of XML. Letters beyond ASCII count as such,
  /// and the signs of Latin-1 and the punctuation and symbols from U+2000 on do not.
  static std::string as_token(const std::string& name)
  {
    std::string token;
    const std::string text = printable(name);
    for (std::size_t i = 0, size = 1; i < text.size(); i += size) {
      const auto lead = static_cast<unsigned char>(text[i]);
      size = lead < 0x80 ? 1 : (lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4));
      const std::string sign = text.substr(i, size);
      const bool is_allowed = size == 1 ? is_letter(text[i]) || is_digit(text[i]) ||
                                              is_one_of(sign, {"_", "-", ".", ":"})
                                        : lead != 0xC2 && lead != 0xE2 && lead < 0xEE &&
                                              !is_one_of(sign, {"×", "÷", "\u3000"});
      token += is_allowed ? sign : "_";
    }
    return token.empty() ? "_" : token;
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
    add_typed(m_features.findings_of_vertex(v), data);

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
    Data data{{"weight", "double", shortest(m_document.length(e))}};
    add_typed(m_features.findings_of_edge(e), data);
    std::vector<std::string> taken = m_features.names_of_findings();
    taken.emplace_back("weight");
    if (!m_document.edge_properties.empty())
      add_as_text(properties_at(m_document.edge_properties, e, taken), data);
    return data;
  }

  void declare(const std::string& owner, const Data& data)
  {
    for (const Datum& datum : data) {
      if (!m_keys[owner].try_emplace(datum.name, m_key_count).second)
        continue;
      std::string token = as_token(datum.name);
      while (!m_tokens[owner].insert(token).second)
        token += '_';
      m_out << "  <key id=\"key" << m_key_count++ << "\" for=\"" << owner << "\" attr.name=\""
            << token << "\" attr.type=\"" << datum.type << '"'
            << (token == datum.name ? " />\n"
                                    : "><desc>" + xml_text(datum.name) + "</desc></key>\n");
    }
  }

  void write_data(const std::string& owner, const Data& data)
  {
    for (const Datum& datum : data)
      m_out << "      <data key=\"key" << m_keys[owner].at(datum.name) << "\">"
            << xml_text(datum.value) << "</data>\n";
  }

  std::ostream& m_out;
  const Document& m_document;
  Features m_features;
  std::vector<std::string> m_axes;
  std::vector<std::string> m_taken;
  std::map<std::string, std::map<std::string, std::size_t>> m_keys; ///< by owner, and by name
  std::map<std::string, std::set<std::string>>
      m_tokens; ///< by owner: the names as they were written
  std::size_t m_key_count = 0;
};

} // namespace

void write_graphml(std::ostream& out, const Document& document)
{
  Graphml_writer(out, document).write();
}

} // namespace CGAL::Steiner_spanners::IO::internal
