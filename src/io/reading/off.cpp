// CGAL's OFF reader cannot name the line that is wrong, and takes a short file for a whole one.

#include <io/reading/readers.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

Reading read_off(std::string_view text)
{
  const std::vector<Line> lines = lines_without_comments(text);
  if (lines.empty())
    throw Input_error("this OFF file is empty");

  // The keyword is optional, and the counts may share its line, even without a space.
  auto line = lines.begin();
  std::vector<std::string_view> counts = words_of(line->text);
  if (!count_in(counts[0])) {
    const std::string_view given = counts[0].substr(0, counts[0].find_first_of("0123456789", 1));
    const std::string keyword = lower_case(given);
    if (keyword.size() < 3 || keyword.substr(keyword.size() - 3) != "off" || keyword[0] == '4' ||
        given == "nOFF")
      line->refuse(in_quotes(counts[0]) + " does not start an OFF file of points in space");
    counts[0].remove_prefix(given.size());
    if (counts[0].empty())
      counts.erase(counts.begin());
    if (counts.empty() && line + 1 != lines.end())
      counts = words_of((++line)->text);
  }
  if (counts.size() < 2 || !std::all_of(counts.begin(), counts.end(), count_in))
    line->refuse("expected the numbers of vertices, faces and edges, as text");
  const std::size_t vertices = count_in(counts[0]).value_or(0);
  const std::size_t faces = count_in(counts[1]).value_or(0);
  const auto following = static_cast<std::size_t>(lines.end() - line) - 1;
  const std::string count_fault = std::to_string(vertices) + " vertices and " +
                                  std::to_string(faces) + " faces are announced, but " +
                                  std::to_string(following) + " lines follow";
  if (vertices > following || faces > following - vertices)
    line->refuse(count_fault);

  Reading reading("OFF");
  reading.document.dimension = 3;
  if (faces < following - vertices)
    reading.warn(count_fault + "; the rest is left out");
  while (reading.document.terminals < vertices) {
    ++line;
    reading.add_point(point_in(words_of(line->text), 0, 3, *line), *line);
  }
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
