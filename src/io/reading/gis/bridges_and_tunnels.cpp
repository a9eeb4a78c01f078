// Which lines their properties call bridges or tunnels.

#include <io/shared/text.h>

#include <CGAL/Steiner_spanners/IO/read.h>

#include <nlohmann/json.hpp>

namespace CGAL::Steiner_spanners::IO {

namespace {

using internal::is_one_of;
using internal::lower_case;

/// OpenStreetMap has many words for yes, such as viaduct and culvert.
bool says_yes(std::string_view value)
{
  const std::string word = lower_case(internal::trimmed(value));
  return number_in(word) != 0.0 && !internal::is_missing(word) &&
         !is_one_of(word, {"no", "n", "false", "f", "unknown"});
}

/// GDAL and PostGIS put the tags that have no column into one text: "bridge"=>"yes","layer"=>"1".
bool lists_tag(const std::string& text, const std::string& key)
{
  const std::string start = '"' + key + "\"=>\"";
  const std::size_t at = text.find(start);
  if (at == std::string::npos)
    return false;
  const std::size_t value = at + start.size();
  return says_yes(text.substr(value, text.find('"', value) - value));
}

/// The tags that have no column may also stand in an object, or in the text of one.
bool has_tag(const nlohmann::json& properties)
{
  for (const auto& item : properties.items()) {
    const nlohmann::json& value = item.value();
    const std::string name = lower_case(item.key());
    const std::string text = value.is_string() ? value.get<std::string>() : value.dump();
    if (is_one_of(name, {"bridge", "tunnel", "is_bridge", "is_tunnel"})
            ? says_yes(text)
            : (is_one_of(name, {"tags", "other_tags", "all_tags"}) &&
               internal::starts_with(internal::trimmed(text), "{") &&
               has_tag(value.is_object() ? value : nlohmann::json::parse(text, nullptr, false))) ||
                  lists_tag(text, "bridge") || lists_tag(text, "tunnel"))
      return true;
  }
  return false;
}

bool tell_of_bridge_or_tunnel(const std::string& properties)
{
  const std::string lower = lower_case(properties);
  return (lower.find("bridge") != std::string::npos || lower.find("tunnel") != std::string::npos) &&
         has_tag(nlohmann::json::parse(properties, nullptr, false));
}

} // namespace

std::vector<bool> bridges_and_tunnels(const Document& network)
{
  const std::vector<std::string>& properties = network.edge_properties;
  std::vector<bool> is_tagged(network.edges.size(), false);
  for (std::size_t e = 0; e < std::min(properties.size(), is_tagged.size()); ++e)
    is_tagged[e] = e > 0 && properties[e] == properties[e - 1]
                       ? is_tagged[e - 1]
                       : tell_of_bridge_or_tunnel(properties[e]);
  return is_tagged;
}

} // namespace CGAL::Steiner_spanners::IO
