// CGAL's OFF reader cannot name the line that is wrong, and takes a short file for a whole one.

#include "readers.h"

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

Reading read_off(std::string_view text)
{
  std::vector<Line> lines;
  for (Line line : lines_of(text)) {
    line.text = trimmed(line.text.substr(0, line.text.find('#')));
    if (!line.text.empty())
      lines.push_back(line);
  }
  if (lines.empty())
    throw Input_error("this OFF file is empty");

  // The keyword is optional, and the counts may share its line.
  auto line = lines.begin();
  std::vector<std::string_view> counts = words_of(line->text);
  if (!count_in(counts[0])) {
    const std::string keyword = lower_case(counts[0]);
    if (keyword.size() < 3 || keyword.substr(keyword.size() - 3) != "off" || keyword[0] == '4' ||
        counts[0] == "nOFF")
      line->refuse(in_quotes(counts[0]) + " does not start an OFF file of points in space");
    counts.erase(counts.begin());
    if (counts.empty() && line + 1 != lines.end())
      counts = words_of((++line)->text);
  }
  if (counts.size() < 2 || !std::all_of(counts.begin(), counts.end(), count_in))
    line->refuse("expected the numbers of vertices, faces and edges, as text");
  const std::size_t vertices = count_in(counts[0]).value_or(0);
  const std::size_t faces = count_in(counts[1]).value_or(0);
  const auto following = static_cast<std::size_t>(lines.end() - line) - 1;
  if (vertices > following || faces != following - vertices)
    line->refuse(std::to_string(vertices) + " vertices and " + std::to_string(faces) +
                 " faces are announced, but " + std::to_string(following) + " lines follow");

  Reading reading;
  reading.document.dimension = 3;
  reading.notes = {"OFF"};
  while (reading.document.terminals < vertices) {
    const std::vector<std::string_view> words = words_of((++line)->text);
    if (words.size() < 3)
      line->refuse("a vertex needs three coordinates");
    reading.add_point({coordinate_in(words[0], *line), coordinate_in(words[1], *line),
                       coordinate_in(words[2], *line)},
                      *line);
  }
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
