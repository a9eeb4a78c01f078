#include <io/reading/readers.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

struct Tsplib_parts
{
  std::map<std::string, Line> values;
  std::map<std::string, std::vector<Line>> sections;

  std::string value(const std::string& key) const
  {
    return values.count(key) == 0 ? "" : lower_case(values.at(key).text);
  }
};

/// Keywords come in any case, with a colon or without.
Tsplib_parts tsplib_parts(std::string_view text)
{
  Tsplib_parts parts;
  std::vector<Line>* section = nullptr;
  for (const Line& line : lines_of(text)) {
    const std::string_view content = trimmed(line.text);
    const std::string key = lower_case(content.substr(0, content.find_first_of(": \t")));
    if (key == "eof")
      break;
    if (content[0] == '#' || content == "-1")
      continue;
    if (key.find("_section") != std::string::npos) {
      section = &parts.sections[key];
    } else if (section != nullptr &&
               (!is_letter(content[0]) || content.find(':') == std::string_view::npos)) {
      section->push_back(line);
    } else {
      const std::string_view rest = trimmed(content.substr(key.size()));
      parts.values[key] = {trimmed(rest.substr(starts_with(rest, ":") ? 1 : 0)), line.number};
    }
  }
  return parts;
}

/// The type GEO writes DDD.MM: whole degrees, then minutes.
double from_degrees_and_minutes(double x)
{
  return std::trunc(x) + (x - std::trunc(x)) * 100 / 60;
}

} // namespace

Reading read_tsplib(std::string_view text)
{
  const Tsplib_parts parts = tsplib_parts(text);
  const std::string type = parts.value("edge_weight_type");
  const bool has_nodes = parts.sections.count("node_coord_section") > 0;
  if (!has_nodes && parts.sections.count("display_data_section") == 0)
    throw Input_error(
        std::string("this TSPLIB file has no coordinates") +
        (type == "explicit" ? ", only a table of distances" : ": NODE_COORD_SECTION is missing"));

  Reading reading(has_nodes ? "TSPLIB" : "TSPLIB, by the coordinates that it has for display");
  reading.document.is_in_degrees = type == "geo" || type == "geom";
  const std::size_t dimension =
      type.find("3d") != std::string::npos || parts.value("node_coord_type") == "threed_coords" ? 3
                                                                                                : 2;
  for (const Line& line :
       parts.sections.at(has_nodes ? "node_coord_section" : "display_data_section")) {
    const std::vector<std::string_view> words = words_of(line.text);
    if (words.size() != dimension + 1 || !count_in(words[0]))
      line.refuse(in_quotes(line.text) + " is not a node's number and " +
                  std::to_string(dimension) + " coordinates");
    std::vector<double> point;
    for (std::size_t i = 1; i < words.size(); ++i)
      point.push_back(type == "geo" ? from_degrees_and_minutes(coordinate_in(words[i], line))
                                    : coordinate_in(words[i], line));
    if (reading.document.is_in_degrees)
      std::swap(point[0], point[1]); // the latitude comes first
    reading.add_point(point, line, {"", std::to_string(*count_in(words[0]))});
  }
  if (const auto stated = parts.values.find("dimension");
      stated != parts.values.end() && count_in(stated->second.text) != reading.document.terminals)
    stated->second.refuse("DIMENSION is " + in_quotes(stated->second.text) + ", but the file has " +
                          std::to_string(reading.document.terminals) + " nodes");
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
