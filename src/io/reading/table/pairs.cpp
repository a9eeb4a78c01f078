// A table of pairs of terminals.

#include <io/reading/Terminal_names.h>
#include <io/reading/readers.h>
#include <io/reading/table/names.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

class Pair_reader
{
public:
  Pair_reader(std::string_view text, const Document& points)
      : m_names(points), m_rows(records_of(text))
  {
    choose_delimiter();
  }

  Pair_file read()
  {
    m_file.notes = {"text parted by " + name_of_delimiter(m_delimiter)};
    for (const Line& line : m_rows) {
      const Fields fields = fields_of(line.text, m_delimiter);
      if (is_comment(line.text) && !m_names.knows(fields.empty() ? "" : fields[0]))
        continue;
      if (m_file.pairs.empty() && takes_as_preamble(fields, line))
        continue;
      const std::size_t first = terminal_in(fields, m_columns[0], line);
      m_file.pairs.emplace_back(first, terminal_in(fields, m_columns[1], line));
    }
    if (m_file.pairs.empty() && m_first_skipped)
      terminal_in(fields_of(m_first_skipped->text, m_delimiter), 0, *m_first_skipped);
    if (m_file.pairs.empty())
      throw Input_error("the file holds no pairs; without --pairs, all pairs are required");
    m_file.notes.push_back("columns " + std::to_string(m_columns[0] + 1) + " and " +
                           std::to_string(m_columns[1] + 1));
    return std::move(m_file);
  }

private:
  /// The one that makes names of most fields, and else the one that makes two fields of most rows.
  void choose_delimiter()
  {
    constexpr std::size_t rows_tried = 1000;
    std::pair<std::size_t, std::size_t> best(0, 0);
    for (const char candidate : {';', '\t', '|', ',', blanks}) {
      std::pair<std::size_t, std::size_t> support(0, 0);
      for (std::size_t i = 0; i < std::min(m_rows.size(), rows_tried); ++i) {
        const Fields fields = fields_of(m_rows[i].text, candidate);
        support.first += fields.size() < 2 ? 0 : std::min<std::size_t>(known_among(fields), 2);
        support.second += fields.size() < 2 ? 0 : 1;
      }
      // Blanks also cut names like "Gate 3" into positions.
      if (support > best && (candidate != blanks || best.first == 0 ||
                             (support.first > best.first && support.second > best.second))) {
        best = support;
        m_delimiter = candidate;
      }
    }
  }

  std::size_t known_among(const Fields& fields) const
  {
    return static_cast<std::size_t>(
        std::count_if(fields.begin(), fields.end(),
                      [&](const std::string& field) { return m_names.knows(field); }));
  }

  /// Takes the columns from a header, if it names both ends or has an index first.
  bool takes_as_header(const Fields& fields)
  {
    const auto column_of = [&](std::initializer_list<std::string_view> starts) {
      const auto found = std::find_if(fields.begin(), fields.end(), [&](const std::string& field) {
        return std::any_of(starts.begin(), starts.end(), [&](std::string_view start) {
          const std::string name = plain_name(field);
          return !m_names.knows(field) && starts_with(name, start) &&
                 is_one_of(name.substr(start.size()),
                           {"", "id", "name", "node", "stop", "stopid", "point", "terminal"});
        });
      });
      return static_cast<std::size_t>(found - fields.begin());
    };
    const std::size_t from =
        column_of({"from", "source", "src", "origin", "start", "first", "von", "u", "a"});
    const std::size_t to = column_of(
        {"to", "target", "dst", "destination", "dest", "end", "second", "nach", "v", "b"});
    if (std::max(from, to) < fields.size())
      m_columns = {from, to};
    else if (fields.size() > 2 && fields[0].empty() &&
             (known_among(fields) == 0 || (fields[1] == "0" && fields[2] == "1")))
      m_columns = {1, 2};
    else
      return false;
    return true;
  }

  /// A line above the pairs is a header or a title only if nothing in it could be meant as a name.
  bool takes_as_preamble(const Fields& fields, const Line& line)
  {
    const std::string where = "line " + std::to_string(line.number);
    if (takes_as_header(fields)) {
      m_file.notes.push_back(where + " is the header");
      m_has_header = true;
      m_first_skipped.reset();
      return true;
    }
    const auto could_be_name = [&](std::size_t column) {
      return column < fields.size() &&
             (m_names.knows(fields[column]) || m_names.nearly_knows(fields[column]) ||
              is_numeric(fields[column]));
    };
    if (m_has_header || could_be_name(m_columns[0]) || could_be_name(m_columns[1]))
      return false;
    m_file.notes.push_back(std::string(fields.size() < 2 ? "" : warning_prefix) + where + ", " +
                           in_quotes(line.text) + ", names no terminal, and is taken as a heading");
    m_first_skipped = m_first_skipped.value_or(line);
    return true;
  }

  std::size_t terminal_in(const Fields& fields, std::size_t column, const Line& line) const
  {
    if (column >= fields.size() || fields[column].empty())
      line.refuse(in_quotes(line.text) + " is not a pair: column " + std::to_string(column + 1) +
                  " is missing or empty");
    try {
      return m_names[fields[column]];
    } catch (const Input_error& error) {
      line.refuse(error.what());
    }
  }

  Terminal_names m_names;
  std::vector<Line> m_rows;
  char m_delimiter = blanks;
  std::array<std::size_t, 2> m_columns{0, 1};
  bool m_has_header = false;
  std::optional<Line> m_first_skipped;
  Pair_file m_file;
};

} // namespace

Pair_file read_pair_table(std::string_view text, const Document& points)
{
  return Pair_reader(text, points).read();
}

} // namespace CGAL::Steiner_spanners::IO::internal
