#include <io/reading/readers.h>

#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

class Dump_reader
{
public:
  explicit Dump_reader(std::string_view text) : m_lines(lines_of(text)) {}

  Document read()
  {
    const std::string_view version = value_of("steiner-spanner");
    if (!is_one_of(version, {"1", "2"}))
      line().refuse("this dump has format version " + in_quotes(version) +
                    ", which only a later release can read");
    Document document;
    document.dimension = count_of("dimension");
    if (document.dimension < 2)
      line().refuse("the dimension must be 2 or more");
    document.epsilon = number_in(value_of("epsilon")).value_or(0);
    if (!(document.epsilon > 0 && std::isfinite(document.epsilon)))
      line().refuse("epsilon must be positive and finite");
    document.terminals = count_of("terminals");
    read_points(document.terminals, document);
    read_points(count_of("steiner_points"), document);
    document.edges = read_pairs("edges", "an edge", document.vertices(), "vertices");
    if (version == "2") {
      read_requirement(document);
      read_old_edges(document);
      document.obstacles = read_polygons("obstacles", document);
      document.border = read_polygons("border", document);
    }
    if (m_next < m_lines.size())
      m_lines[m_next].refuse(version == "1" ? "more follows the last edge"
                                            : "more follows the last section");
    return document;
  }

private:
  const Line& line() const { return m_lines[m_next - 1]; }

  std::vector<std::string_view> next(std::size_t count, const std::string& expected)
  {
    if (m_next == m_lines.size())
      throw Input_error("the dump ends where " + expected + " should follow");
    std::vector<std::string_view> words = words_of(m_lines[m_next++].text);
    if (words.size() != count)
      line().refuse("expected " + expected + ", but found " + in_quotes(line().text));
    return words;
  }

  std::string_view value_of(std::string_view key)
  {
    const std::vector<std::string_view> words = next(2, "the line " + in_quotes(key));
    if (words[0] != key)
      line().refuse("expected the line " + in_quotes(key) + ", but found " +
                    in_quotes(line().text));
    return words[1];
  }

  std::size_t count_of(std::string_view key)
  {
    const std::optional<std::size_t> count = count_in(value_of(key));
    if (!count)
      line().refuse(in_quotes(key) + " needs a whole number");
    return *count;
  }

  void read_points(std::size_t count, Document& document)
  {
    const std::string expected =
        "a point with " + std::to_string(document.dimension) + " coordinates";
    for (; count > 0; --count)
      for (const std::string_view word : next(document.dimension, expected))
        document.coordinates.push_back(coordinate_in(word, line()));
  }

  std::size_t number_below(std::size_t limit, const char* kind, std::string_view word) const
  {
    const std::optional<std::size_t> number = count_in(word);
    if (!number || *number >= limit)
      line().refuse(in_quotes(word) + " is not one of the " + std::to_string(limit) + " " + kind);
    return *number;
  }

  std::vector<std::pair<std::size_t, std::size_t>>
  read_pairs(std::string_view key, const std::string& expected, std::size_t limit, const char* kind)
  {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t left = count_of(key); left > 0; --left) {
      const std::vector<std::string_view> ends = next(2, expected);
      pairs.emplace_back(number_below(limit, kind, ends[0]), number_below(limit, kind, ends[1]));
    }
    return pairs;
  }

  void read_requirement(Document& document)
  {
    document.slack = number_in(value_of("slack")).value_or(-1);
    if (!(document.slack >= 0 && std::isfinite(document.slack)))
      line().refuse("the slack must be finite, and zero or more");
    for (std::size_t left = count_of("sources"); left > 0; --left)
      document.sources.push_back(
          number_below(document.terminals, "terminals", next(1, "a source")[0]));
    document.pairs = read_pairs("pairs", "a pair", document.terminals, "terminals");
  }

  /// The terminals and the ends of old edges count as old.
  void read_old_edges(Document& document)
  {
    std::size_t left = count_of("old_edges");
    if (left == 0)
      return;
    document.is_new_edge.assign(document.edges.size(), true);
    document.is_new_vertex.assign(document.terminals, false);
    document.is_new_vertex.resize(document.vertices(), true);
    for (; left > 0; --left) {
      const std::size_t e = number_below(document.edges.size(), "edges", next(1, "an old edge")[0]);
      document.is_new_edge[e] = false;
      for (const std::size_t end : {document.edges[e].first, document.edges[e].second})
        document.is_new_vertex[end] = false;
    }
  }

  std::vector<Polygon> read_polygons(std::string_view key, const Document& document)
  {
    std::vector<Polygon> polygons;
    for (std::size_t left = count_of(key); left > 0; --left) {
      if (document.dimension != 2)
        line().refuse("polygons are for the plane");
      Polygon& polygon = polygons.emplace_back();
      for (std::size_t rings = count_of("polygon"); rings > 0; --rings) {
        auto& ring = polygon.emplace_back();
        for (std::size_t corners = count_of("ring"); corners > 0; --corners) {
          const std::vector<std::string_view> words = next(2, "a corner");
          ring.push_back({coordinate_in(words[0], line()), coordinate_in(words[1], line())});
        }
      }
    }
    return polygons;
  }

  std::vector<Line> m_lines;
  std::size_t m_next = 0;
};

} // namespace

Document parse_dump(std::string_view text)
{
  return Dump_reader(text).read();
}

} // namespace CGAL::Steiner_spanners::IO::internal
