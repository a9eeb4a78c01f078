#include <io/shared/text.h>
#include <io/writing/properties.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

Ordered_json json_at(const std::vector<std::string>& list, std::size_t position)
{
  if (position >= list.size() || list[position].empty())
    return nullptr;
  Ordered_json json = Ordered_json::parse(list[position], nullptr, false);
  if (json.is_discarded())
    throw Output_error("the document has an id or properties that are not JSON: " +
                       in_quotes(list[position]));
  return json;
}

std::string free_name(std::string name, const Ordered_json& properties)
{
  do
    name.insert(0, "input_");
  while (properties.contains(name));
  return name;
}

Ordered_json properties_at(const std::vector<std::string>& list, std::size_t position,
                           const std::vector<std::string>& taken)
{
  const Ordered_json given = json_at(list, position);
  if (!given.is_null() && !given.is_object())
    throw Output_error("the document has properties that are not a JSON object: " +
                       in_quotes(list[position]));
  Ordered_json properties = Ordered_json::object();
  for (const auto& item : given.items()) {
    const bool is_taken =
        std::find(taken.begin(), taken.end(), lower_case(item.key())) != taken.end();
    properties[is_taken ? free_name(item.key(), given) : item.key()] = item.value();
  }
  return properties;
}

} // namespace CGAL::Steiner_spanners::IO::internal
