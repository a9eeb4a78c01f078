// The formats that are nothing but counts and coordinates. Few name themselves, so a file is taken
// for one only if all its counts are right.

#include <io/reading/readers.h>
#include <io/shared/input_limits.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using Lines = std::vector<Line>;
using Words = std::vector<std::string_view>;

/// Empty, unless every word is a whole number.
std::vector<std::size_t> counts_in(const Line& line)
{
  std::vector<std::size_t> counts;
  for (const std::string_view word : words_of(line.text)) {
    const std::optional<std::size_t> count = count_in(word);
    if (!count)
      return {};
    counts.push_back(*count);
  }
  return counts;
}

Reading points_of(const Lines& lines, std::size_t first, std::size_t count, Reading reading,
                  std::size_t most_axes = longest_line)
{
  for (std::size_t i = first; i < first + count; ++i) {
    const Words words = words_of(lines[i].text);
    reading.add_point(point_in(words, 0, std::min(words.size(), most_axes), lines[i]), lines[i]);
  }
  return reading;
}

/// The first line of a .node file.
struct Node_header
{
  std::size_t points = 0;
  std::size_t dimension = 2;
  std::size_t attributes = 0;
  std::size_t markers = 0;

  std::size_t width() const { return 1 + dimension + attributes + markers; }
};

std::optional<Node_header> node_header_in(const Line& line)
{
  std::vector<std::size_t> counts = counts_in(line);
  if (counts.empty() || counts.size() > 4)
    return std::nullopt;
  if (counts.size() == 1)
    counts.push_back(2);
  counts.resize(4);
  if (counts[1] < 2 || counts[1] > 3 || counts[2] > longest_line || counts[3] > 1)
    return std::nullopt;
  return Node_header{counts[0], counts[1], counts[2], counts[3]};
}

/// Whether the rows are as many and as wide as announced, and numbered from 0 or 1.
bool has_numbered_nodes(const Lines& lines, const Node_header& header)
{
  if (counts_in(lines[0]).size() != 4 || header.points != lines.size() - 1 || header.points < 2)
    return false;
  const std::size_t first = count_in(words_of(lines[1].text)[0]) == std::size_t{0} ? 0 : 1;
  for (std::size_t i = 1; i < lines.size(); ++i)
    if (const Words words = words_of(lines[i].text);
        words.size() != header.width() || count_in(words[0]) != first + i - 1)
      return false;
  return true;
}

/// In a .poly or .smesh file, other sections follow the nodes.
Reading read_nodes(const Lines& lines, const Node_header& header, bool has_more)
{
  if (header.points == 0 && has_more)
    lines[0].refuse(
        "this file has no points of its own; they are in the .node file of the same name");
  if (header.points > lines.size() - 1 || (header.points < lines.size() - 1 && !has_more))
    lines[0].refuse(std::to_string(header.points) + " nodes are announced, but " +
                    std::to_string(lines.size() - 1) + " lines follow");
  Reading reading(header.dimension == 2 ? "Triangle nodes" : "TetGen nodes");
  reading.document.dimension = header.dimension;
  for (std::size_t i = 1; i <= header.points; ++i) {
    const Words words = words_of(lines[i].text);
    const std::optional<std::size_t> number = count_in(words[0]);
    if (!number)
      lines[i].refuse(in_quotes(words[0]) + " is not a node's number");
    std::vector<std::pair<std::string, std::string>> others;
    for (std::size_t k = 1; header.dimension + k < std::min(words.size(), header.width()); ++k)
      others.emplace_back(k <= header.attributes ? "attribute_" + std::to_string(k) : "marker",
                          words[header.dimension + k]);
    reading.add_point(point_in(words, 1, header.dimension, lines[i]), lines[i],
                      {"", std::to_string(*number), properties_from(others)});
  }
  return reading;
}

/// The dimension, perhaps a remark, and the number of points. In the plane, the two numbers on one
/// line could be a point, and are left to the reader of tables.
std::optional<Reading> read_qhull(const Lines& lines)
{
  const Words first = words_of(lines[0].text);
  std::vector<std::size_t> counts = counts_in(lines[0]);
  const std::size_t header = counts.size() == 2 ? 1 : 2;
  if (header == 2 && lines.size() > 2 && first.size() > 1 && !number_in(first[1]) &&
      counts_in(lines[1]).size() == 1)
    counts = {count_in(first[0]).value_or(0), counts_in(lines[1])[0]};
  if (counts.size() != 2 || lines.size() <= header)
    return std::nullopt;
  const std::size_t rows = lines.size() - header;
  const std::size_t width = words_of(lines[header].text).size();
  const bool fits =
      (counts[0] == width && counts[1] == rows) || (counts[0] == rows && counts[1] == width);
  if (!fits && header == 2 && starts_with(first[1], "rbox"))
    lines[1].refuse(std::to_string(counts[1]) + " points of dimension " +
                    std::to_string(counts[0]) + " are announced, but " + std::to_string(rows) +
                    " rows of " + std::to_string(width) + " follow");
  if (!fits || (header == 1 && width <= 2))
    return std::nullopt;
  return points_of(lines, header, rows, Reading("qhull"));
}

/// The first row of each block and its number of rows, if from `first` on each block has its count
/// above it.
std::vector<std::pair<std::size_t, std::size_t>> blocks_from(const Lines& lines, std::size_t first)
{
  std::vector<std::pair<std::size_t, std::size_t>> blocks;
  for (std::size_t i = first; i < lines.size(); i += blocks.back().second + 1) {
    const std::vector<std::size_t> count = counts_in(lines[i]);
    if (count.size() != 1 || count[0] >= lines.size() - i ||
        (count[0] > 0 && words_of(lines[i + 1].text).size() < 2))
      return {};
    blocks.emplace_back(i + 1, count[0]);
  }
  return blocks;
}

std::optional<Reading> read_or_library(const Lines& lines, std::optional<std::size_t> instance)
{
  const auto blocks = blocks_from(lines, 1);
  if (blocks.empty() || counts_in(lines[0]) != std::vector{blocks.size()})
    return std::nullopt;
  const std::string count = std::to_string(blocks.size());
  const auto [first, rows] = blocks[chosen_instance("OR-Library", blocks.size(), instance)];
  Reading reading("OR-Library, instance " + std::to_string(instance.value_or(1)) + " of " + count);
  reading.holds_instances = true;
  return points_of(lines, first, rows, std::move(reading));
}

std::optional<Reading> read_scans(const Lines& lines)
{
  const auto blocks = blocks_from(lines, 0);
  if (blocks.size() < 2 || words_of(lines.back().text).size() < 3)
    return std::nullopt;
  Reading reading("PTS");
  reading.notes.push_back(std::to_string(blocks.size()) + " scans are taken as one set");
  for (const auto& [first, rows] : blocks)
    reading = points_of(lines, first, rows, std::move(reading), 3);
  return reading;
}

} // namespace

std::optional<Reading> read_counted(std::string_view text, const std::string& extension,
                                    std::optional<std::size_t> instance)
{
  const Lines lines = lines_without_comments(text);
  if (lines.empty() || !count_in(words_of(lines[0].text)[0]))
    return std::nullopt;
  const bool has_more = is_one_of(extension, {".poly", ".smesh"});
  if (const auto header = node_header_in(lines[0]);
      header && (has_more || extension == ".node" || has_numbered_nodes(lines, *header)))
    return read_nodes(lines, *header, has_more);
  if (auto reading = read_or_library(lines, instance))
    return reading;
  if (auto reading = read_qhull(lines))
    return reading;
  return read_scans(lines);
}

} // namespace CGAL::Steiner_spanners::IO::internal
