#include <io/reading/Reading.h>
#include <io/shared/input_limits.h>

#include <nlohmann/json.hpp>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// A list stays empty until it gets a value.
void set_last(std::vector<std::string>& list, std::size_t size, const std::string& value)
{
  if (list.empty() && value.empty())
    return;
  list.resize(size);
  list.back() = value;
}

} // namespace

void Reading::add_point(const std::vector<double>& point, const Line& line,
                        const Attributes& attributes)
{
  if (point.size() < least_dimension || point.size() > largest_dimension)
    line.refuse("a point of dimension " + std::to_string(point.size()) +
                "; the limits are 2 and 8");
  if (document.terminals > 0 && point.size() != document.dimension)
    line.refuse(odd_dimension(document.terminals, point.size(), document.dimension));
  document.dimension = point.size();
  document.coordinates.insert(document.coordinates.end(), point.begin(), point.end());
  ++document.terminals;
  set_last(document.labels, document.terminals, attributes.label);
  set_last(document.ids, document.terminals, attributes.id);
  set_last(document.properties, document.terminals, attributes.properties);
}

void Reading::add_edge(std::size_t a, std::size_t b, const Line& line,
                       const std::string& properties)
{
  edge_lines.push_back({{}, line.number, line.feature});
  document.edges.emplace_back(a, b);
  set_last(document.edge_properties, document.edges.size(), properties);
}

Line Reading::line_of(std::size_t vertex) const
{
  for (const Read_polygon& polygon : polygons)
    if (vertex < polygon.ring_ends.back())
      return polygon.line;
  for (std::size_t e = 0; e < edge_lines.size(); ++e)
    if (document.edges[e].first == vertex || document.edges[e].second == vertex)
      return edge_lines[e];
  return {};
}

void Reading::tally(const Remark& remark, const Line& line)
{
  Tally& tally = m_tallies.try_emplace(remark.of_one, Tally{notes.size(), line, 0}).first->second;
  const bool is_first = ++tally.count == 1;
  if (is_first)
    notes.emplace_back();
  notes[tally.note] = std::string(remark.is_warning ? warning_prefix : "") +
                      std::to_string(tally.count) + " " +
                      std::string(is_first ? remark.of_one : remark.of_several) +
                      (is_first ? " (" : " (the first is ") + tally.first.name() + ")";
}

void Reading::warn(const std::string& doubt)
{
  notes.push_back(std::string(warning_prefix) + doubt);
}

void Reading::take_reference_system(const std::string& name, const Line& line)
{
  if (!m_system_names.insert(name).second)
    return;
  const Reference_system named = system_named(name);
  if (!system.name.empty()) {
    if (!are_one_system(named.name, system.name))
      line.refuse("the reference system " + in_quotes(named.name) + " follows " +
                  in_quotes(system.name) + "; convert the file to one");
    return;
  }
  system = named;
  holds_lengths = system.is_geographic == false;
  document.reference_system = system.name;
  document.is_in_degrees = system.is_geographic == true;
  document.unit = holds_lengths ? system.unit : "";
  notes.push_back("reference system " + in_quotes(system.name));
  if (!system.is_geographic)
    warn("cannot tell whether the reference system " + in_quotes(system.name) +
         " is in degrees, since " + std::string(why_unknown()) +
         "; if it is, use --degrees project");
}

void Reading::take_dimension(std::size_t dimension)
{
  if (document.terminals > 0 && dimension > document.dimension)
    throw Input_error("--dimension is " + std::to_string(dimension) + ", but the points have " +
                      std::to_string(document.dimension) + " coordinates");
  if (document.terminals > 0 && dimension < document.dimension)
    notes.push_back("the first " + std::to_string(dimension) + " of " +
                    std::to_string(document.dimension) + " coordinates");
  std::vector<double> kept;
  for (std::size_t v = 0; v < document.vertices(); ++v)
    kept.insert(kept.end(), document.point(v), document.point(v) + dimension);
  document.coordinates = std::move(kept);
  document.dimension = dimension;
}

std::size_t chosen_instance(const std::string& format, std::size_t count,
                            std::optional<std::size_t> instance)
{
  if (instance ? *instance == 0 || *instance > count : count > 1)
    throw Input_error("this " + format + " file holds " + std::to_string(count) +
                      (count == 1 ? " instance" : " instances") +
                      "; choose one with --instance, from 1 to " + std::to_string(count));
  return instance.value_or(1) - 1;
}

std::string odd_dimension(std::size_t point, std::size_t dimension, std::size_t first)
{
  return "point " + std::to_string(point) + " has dimension " + std::to_string(dimension) +
         ", but the first has dimension " + std::to_string(first);
}

std::vector<double> point_in(const std::vector<std::string_view>& words, std::size_t first,
                             std::size_t count, const Line& line)
{
  if (words.size() < first + count)
    line.refuse(in_quotes(line.text) + " has fewer than " + std::to_string(count) + " coordinates");
  std::vector<double> point;
  for (std::size_t i = first; i < first + count; ++i)
    point.push_back(coordinate_in(words[i], line));
  return point;
}

std::string properties_from(const std::vector<std::pair<std::string, std::string>>& members)
{
  const auto spelt = [](const std::string& text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  };
  std::string object;
  for (const auto& [name, value] : members)
    object.append(object.empty() ? "{" : ",").append(spelt(name)).append(":").append(spelt(value));
  return object.empty() ? object : object + "}";
}

} // namespace CGAL::Steiner_spanners::IO::internal
