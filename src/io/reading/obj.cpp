// CGAL's OBJ reader knows faces but no lines, and cannot name the line that is wrong.

#include <io/reading/readers.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Vertices count from 1, or back from the latest.
std::size_t vertex_named(std::string_view word, std::size_t so_far, std::size_t in_all,
                         const Line& line)
{
  const bool counts_back = starts_with(word, "-");
  const std::string_view digits = word.substr(0, word.find('/')).substr(counts_back ? 1 : 0);
  const std::size_t number = count_in(digits).value_or(0);
  if (number == 0 || number > (counts_back ? so_far : in_all))
    line.refuse(in_quotes(word) + " is not one of the " +
                std::to_string(counts_back ? so_far : in_all) + " vertices");
  return counts_back ? so_far - number : number - 1;
}

} // namespace

Reading read_obj(std::string_view text, Kind wanted)
{
  Reading reading("OBJ");
  reading.document.dimension = 3;
  struct Polyline
  {
    Line line;
    std::vector<std::string_view> words;
    std::size_t vertices_before;
  };
  std::vector<Polyline> polylines;
  std::vector<std::string_view> words;
  for (const Line& line : lines_without_comments(text)) {
    for (const std::string_view word : words_of(line.text))
      words.push_back(word);
    if (words.back() == "\\") { // the statement goes on
      words.pop_back();
      continue;
    }
    if (words[0] == "v")
      reading.add_point(point_in(words, 1, words.size() == 3 ? 2 : 3, line), line);
    else if (words[0] == "l" && wanted == Kind::lines)
      polylines.push_back({line, words, reading.document.terminals});
    else if (words[0] == "f" && wanted == Kind::lines)
      reading.tally({"face is left out, since only lines (l) make a network",
                     "faces are left out, since only lines (l) make a network", true},
                    line);
    else if (!is_letter(words[0][0]))
      line.refuse(in_quotes(line.text) + " is not an OBJ statement");
    words.clear();
  }
  if (!words.empty())
    line_at(text, text.size()).refuse("the last statement is cut off");

  for (const Polyline& polyline : polylines) {
    const auto vertex = [&](std::size_t i) {
      return vertex_named(polyline.words[i], polyline.vertices_before, reading.document.terminals,
                          polyline.line);
    };
    if (polyline.words.size() < 3)
      polyline.line.refuse("a line needs two vertices or more");
    for (std::size_t i = 2; i < polyline.words.size(); ++i)
      reading.add_edge(vertex(i - 1), vertex(i), polyline.line);
  }
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
