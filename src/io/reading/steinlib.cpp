#include <io/reading/readers.h>

#include <algorithm>
#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

Reading read_instance(const std::vector<Line>& lines)
{
  std::vector<Line> nodes;
  std::map<std::string_view, Line> terminals;
  std::optional<Line> stated_nodes;
  std::string section;
  for (const Line& line : lines) {
    const std::vector<std::string_view> words = words_of(line.text);
    const std::string key = lower_case(words[0]);
    if (key == "section" || key == "end")
      section = words.size() > 1 ? lower_case(words[1]) : "";
    else if (section == "coordinates")
      nodes.push_back(line);
    else if (section == "graph" && key == "nodes")
      stated_nodes = line;
    else if (section == "terminals" && is_one_of(key, {"t", "tp"}) && words.size() > 1)
      terminals.emplace(words[1], line);
  }
  if (nodes.empty())
    throw Input_error("this SteinLib file has no coordinates, only a graph");
  if (stated_nodes && count_in(words_of(stated_nodes->text).back()) != nodes.size())
    stated_nodes->refuse(in_quotes(stated_nodes->text) + " does not fit the " +
                         std::to_string(nodes.size()) + " nodes that have coordinates");

  Reading reading(terminals.empty() ? "SteinLib" : "SteinLib, by its terminals");
  const bool takes_all = terminals.empty();
  for (const Line& line : nodes) {
    const std::vector<std::string_view> words = words_of(line.text);
    const std::size_t dimension = words[0].size();
    if (words[0].find_first_not_of("Dd") != std::string_view::npos ||
        words.size() != dimension + 2 || !count_in(words[1]))
      line.refuse(in_quotes(line.text) +
                  " is not a D for each axis, a node's number and its coordinates");
    if (takes_all || terminals.erase(words[1]) > 0)
      reading.add_point(point_in(words, 2, dimension, line), line,
                        {"", std::to_string(*count_in(words[1]))});
  }
  if (!terminals.empty())
    terminals.begin()->second.refuse("this terminal has no coordinates");
  return reading;
}

} // namespace

Reading read_steinlib(std::string_view text, std::optional<std::size_t> instance)
{
  std::vector<std::vector<Line>> instances(1);
  for (const Line& line : lines_without_comments(text)) {
    if (starts_with(lower_case(line.text), "33d32945") && !instances.back().empty())
      instances.emplace_back();
    instances.back().push_back(line);
  }
  const std::size_t chosen = chosen_instance("SteinLib", instances.size(), instance);
  Reading reading = read_instance(instances[chosen]);
  reading.holds_instances = true;
  if (instances.size() > 1)
    reading.notes.push_back("instance " + std::to_string(chosen + 1) + " of " +
                            std::to_string(instances.size()));
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
