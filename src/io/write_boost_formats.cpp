// GraphML and DOT.

#include "writers.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphml.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <typeinfo>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using Bare_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Bare_edge = Bare_graph::edge_descriptor;

Bare_graph bare_graph(const Document& document)
{
  return {document.edges.begin(), document.edges.end(), document.vertices()};
}

/// A property that is declared as a `Value` and spelt by us: Boost would keep six digits.
template <class Key, class Value>
class Spelt_property : public boost::dynamic_property_map
{
public:
  explicit Spelt_property(std::function<std::string(Key)> spell) : m_spell(std::move(spell)) {}

  boost::any get(const boost::any& key) override { return get_string(key); }
  std::string get_string(const boost::any& key) override
  {
    return m_spell(boost::any_cast<Key>(key));
  }
  void put(const boost::any&, const boost::any&) override
  {
    throw boost::dynamic_const_put_error();
  }
  const std::type_info& key() const override { return typeid(Key); }
  const std::type_info& value() const override { return typeid(Value); }

private:
  std::function<std::string(Key)> m_spell;
};

template <class Key, class Value, class Spell>
void add_property(boost::dynamic_properties& properties, const std::string& name,
                  const Spell& spell)
{
  properties.insert(name, boost::make_shared<Spelt_property<Key, Value>>(spell));
}

std::string axis_name(std::size_t axis, std::size_t dimension)
{
  return dimension <= 3 ? std::string(1, "xyz"[axis]) : "x" + std::to_string(axis + 1);
}

std::string dot_string(const std::string& text)
{
  std::string result = "\"";
  for (const char c : text)
    result.append(c == '"' || c == '\\' ? 1 : 0, '\\').append(1, c);
  return result + '"';
}

} // namespace

void write_graphml(std::ostream& out, const Document& document)
{
  boost::dynamic_properties properties;
  for (std::size_t axis = 0; axis < document.dimension; ++axis)
    add_property<std::size_t, double>(
        properties, axis_name(axis, document.dimension),
        [&document, axis](std::size_t v) { return shortest(document.point(v)[axis]); });
  add_property<std::size_t, bool>(properties, "terminal", [&](std::size_t v) {
    return v < document.terminals ? "true" : "false";
  });
  if (!document.labels.empty())
    add_property<std::size_t, std::string>(properties, "label",
                                           [&](std::size_t v) { return label_of(document, v); });
  add_property<Bare_edge, double>(properties, "weight", [&](Bare_edge e) {
    return shortest(length_of(document, {e.m_source, e.m_target}));
  });
  boost::write_graphml(out, bare_graph(document), properties, true);
}

void write_dot(std::ostream& out, const Document& document)
{
  const auto write_vertex = [&](std::ostream& stream, std::size_t v) {
    stream << " [pos=\"" << joined(document.point(v), document.point(v + 1), ',') << "!\", "
           << (v < document.terminals ? "terminal=true" : "terminal=false, color=red");
    if (const std::string label = label_of(document, v); !label.empty())
      stream << ", xlabel=" << dot_string(label);
    stream << ']';
  };
  const auto write_edge = [&](std::ostream& stream, Bare_edge e) {
    stream << "[len=\"" << shortest(length_of(document, {e.m_source, e.m_target})) << "\"]";
  };
  const auto write_defaults = [](std::ostream& stream) { stream << "node [shape=point];\n"; };
  // Boost would spell the vertices' numbers by the global locale.
  const auto name = boost::make_function_property_map<std::size_t>(
      [](std::size_t v) { return std::to_string(v); });
  boost::write_graphviz(out, bare_graph(document), write_vertex, write_edge, write_defaults, name);
}

} // namespace CGAL::Steiner_spanners::IO::internal
