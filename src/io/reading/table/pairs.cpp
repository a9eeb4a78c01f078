// A table of pairs of terminals.

#include <io/reading/Terminal_names.h>
#include <io/reading/readers.h>
#include <io/reading/table/Layout.h>
#include <io/reading/table/names.h>

#include <algorithm>
#include <set>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

class Pair_reader
{
public:
  Pair_reader(std::string_view text, const Document& points)
      : m_terminals(points.terminals), m_names(points), m_layout(records_of(text))
  {
    choose_delimiter();
    std::vector<Line>& rows = m_layout.rows;
    rows.erase(std::remove_if(rows.begin(), rows.end(),
                              [&](const Line& line) {
                                const Fields fields = m_layout.fields_in(line);
                                return is_comment(line.text) &&
                                       !m_names.knows(fields.empty() ? "" : fields[0]);
                              }),
               rows.end());
    m_layout.drop_totals(
        [&](const Fields& fields) { return known_among(fields) >= 2 && m_names.knows(fields[0]); });
  }

  Pair_file read()
  {
    m_reading.notes = {"text parted by " + name_of_delimiter(m_layout.delimiter)};
    const std::vector<Fields> cells = square_cells();
    if (!read_matrix(cells))
      read_rows_or_doubt(cells);
    if (m_pairs.empty())
      throw Input_error("the file holds no pairs; without --pairs, all pairs are required");
    for (const auto& [remark, line] : m_layout.left_out)
      m_reading.tally(remark, line);
    m_names.add_notes(m_reading.notes);
    return {std::move(m_pairs), std::move(m_reading.notes)};
  }

private:
  using Columns = std::array<std::size_t, 2>;

  /// The one that makes names of most fields, and else the one that makes two fields of most rows.
  void choose_delimiter()
  {
    const auto support_for = [&](char candidate) {
      Layout::Support support(0, 0);
      for (std::size_t i = 0; i < std::min(m_layout.rows.size(), Layout::sample_size); ++i) {
        if (const Fields fields = fields_of(m_layout.rows[i].text, candidate); fields.size() >= 2) {
          support.first += std::min<std::size_t>(known_among(fields), 2);
          ++support.second;
        }
      }
      return support;
    };
    const Layout::Support best = m_layout.choose_delimiter({';', '\t', '|', ','}, support_for);
    // Blanks also cut names like "Gate 3" into positions, so they must be better in both ways.
    if (const Layout::Support own = support_for(blanks);
        best.first == 0 || (own.first > best.first && own.second > best.second))
      m_layout.choose_delimiter({blanks}, support_for, best);
  }

  std::size_t known_among(const Fields& fields) const
  {
    return static_cast<std::size_t>(
        std::count_if(fields.begin(), fields.end(),
                      [&](const std::string& field) { return m_names.knows(field); }));
  }

  /// The cells of the table if it is about square, without titles above it and totals beside it.
  /// Otherwise there are none.
  std::vector<Fields> square_cells() const
  {
    constexpr std::size_t most_odd_rows = 5;
    std::vector<Fields> cells;
    for (const Line& line : m_layout.rows) {
      Fields fields = m_layout.fields_in(line);
      const auto filled = std::count_if(fields.begin(), fields.end(),
                                        [](const std::string& field) { return !field.empty(); });
      if (cells.empty() && filled < 2)
        continue;
      if (fields.size() > m_layout.rows.size() + most_odd_rows ||
          (cells.empty() && fields.size() + most_odd_rows < m_layout.rows.size()))
        return {};
      cells.push_back(std::move(fields));
    }
    if (!cells.empty() && says_total(cells[0].back()) && !m_names.knows(cells[0].back())) {
      const std::size_t width = cells[0].size() - 1;
      for (Fields& row : cells)
        row.resize(std::min(row.size(), width));
    }
    return cells;
  }

  /// Reads a pair from each row. If the table might also be a matrix that `read_matrix()` could not
  /// match with the terminals, a warning or the refusal says so.
  void read_rows_or_doubt(const std::vector<Fields>& cells)
  {
    const auto has_flows = [](const Fields& row) {
      return row.size() >= 3 &&
             std::all_of(row.begin() + 1, row.end(), [](const std::string& cell) {
               return is_missing(cell) || is_numeric(cell);
             });
    };
    const std::string doubt =
        "if this table is a matrix, its rows and its columns need the same terminals' names";
    const bool may_be_matrix = cells.size() >= 3 && !columns_named_by(cells[0], false) &&
                               std::all_of(cells.begin() + 1, cells.end(), has_flows) &&
                               cells.back().size() + 1 >= cells.size();
    try {
      read_rows();
    } catch (const Input_error& error) {
      throw Input_error(error.what() + (may_be_matrix ? "; " + doubt : ""));
    }
    if (may_be_matrix)
      m_reading.warn("each row is read as a pair; " + doubt);
  }

  /// Reads a square table of flows, and returns whether it is one. It either has the same names
  /// above its columns and before its rows, or a row and a column for each terminal.
  bool read_matrix(const std::vector<Fields>& cells)
  {
    // Fewer columns could as well be a pair with its flow, unless the diagonal is zero.
    constexpr std::size_t least_telling_size = 5;
    if (cells.size() < 3 || cells[0].size() > cells.size() || cells[0].size() + 1 < cells.size())
      return false;
    Fields above = cells[0];
    const bool has_corner = above.size() == cells.size();
    above.erase(above.begin(), above.begin() + (has_corner ? 1 : 0));
    Fields before;
    for (auto row = cells.begin() + 1; row != cells.end(); ++row)
      before.push_back(row->empty() ? "" : row->front());
    const bool has_names =
        known_among(above) == above.size() &&
        std::set(above.begin(), above.end()).size() == above.size() &&
        (!has_corner || !m_names.knows(cells[0][0]) || cells.size() >= least_telling_size) &&
        std::is_permutation(above.begin(), above.end(), before.begin(), before.end());
    const bool has_heading = !has_names && !has_corner && known_among(above) == above.size() &&
                             std::none_of(above.begin(), above.end(), is_numeric);
    const std::size_t top = has_names || has_heading ? 1 : 0;
    const std::size_t left = has_names ? 1 : 0;
    if (top == 0 && cells.size() != m_terminals)
      return false;

    std::vector<std::pair<std::size_t, std::size_t>> filled;
    for (std::size_t row = top; row < cells.size(); ++row) {
      if (top == 0 ? cells[row].size() != cells.size() : cells[row].size() > left + above.size())
        return false;
      for (std::size_t column = left; column < cells[row].size(); ++column) {
        const std::string& cell = cells[row][column];
        const bool is_blank_cell = is_missing(cell) || cell == "-";
        if (!is_blank_cell && !is_numeric(cell))
          return false;
        if (!is_blank_cell &&
            number_in(with_decimal_point(cell, number_in(cell) ? '.' : ',')) != 0.0)
          filled.emplace_back(row - top, column - left);
      }
    }
    if (top == 0 && cells.size() < least_telling_size &&
        std::any_of(filled.begin(), filled.end(),
                    [](const auto& cell) { return cell.first == cell.second; }))
      return false;
    for (const auto& [row, column] : filled)
      m_pairs.emplace_back(top == 0 ? row : m_names.take(has_names ? before[row] : above[row]),
                           top == 0 ? column : m_names.take(above[column]));
    m_reading.notes.emplace_back("a matrix, whose cells that are not zero are the pairs");
    return true;
  }

  void read_rows()
  {
    bool has_header = false;
    const std::vector<Line> preamble = m_layout.cut_preamble([&](const Fields& fields) {
      if (const std::optional<Columns> named = columns_named_by(fields)) {
        m_columns = *named;
        has_header = true;
        return false;
      }
      return could_be_pair(fields) || (has_header && !could_be_units(fields));
    });
    if (m_layout.rows.empty() && !preamble.empty() && !has_header)
      terminal_in(m_layout.fields_in(preamble[0]), 0, preamble[0]);
    const std::optional<Line> header = m_layout.choose_header(preamble, [&](const Line& line) {
      const Fields fields = m_layout.fields_in(line);
      return columns_named_by(fields) ? std::optional(Layout::Heading{fields, line.number})
                                      : std::nullopt;
    });
    if (header)
      m_reading.notes.push_back(header->name() + " is the header");
    for (const Line& line : preamble)
      if (!header && m_layout.fields_in(line).size() >= 2)
        m_reading.warn(line.name() + ", " + in_quotes(line.text) +
                       ", names no terminal, and is taken as a heading");

    for (const Line& line : m_layout.rows) {
      const Fields fields = m_layout.fields_in(line);
      const std::size_t first = terminal_in(fields, m_columns[0], line);
      m_pairs.emplace_back(first, terminal_in(fields, m_columns[1], line));
    }
    m_reading.notes.push_back("columns " + std::to_string(m_columns[0] + 1) + " and " +
                              std::to_string(m_columns[1] + 1));
  }

  /// The columns of the two ends, if this is a header that names both. With `takes_index`, one
  /// whose first column is an index serves too.
  std::optional<Columns> columns_named_by(const Fields& fields, bool takes_index = true) const
  {
    const auto column_of = [&](std::initializer_list<std::string_view> ends) {
      const auto is_for_end = [&](const std::string& field) {
        const std::string name = plain_name(field);
        return !m_names.knows(field) &&
               std::any_of(ends.begin(), ends.end(), [&](std::string_view end) {
                 const auto is_noun = [](const std::string& rest) {
                   return is_one_of(rest, {"",       "id",      "name",      "node",     "nodeid",
                                           "stop",   "stopid",  "point",     "terminal", "zone",
                                           "zoneid", "station", "stationid", "town",     "city",
                                           "place",  "site",    "code",      "taz",      "label"});
                 };
                 return (starts_with(name, end) && is_noun(name.substr(end.size()))) ||
                        (end.size() > 1 && name.size() > end.size() &&
                         name.substr(name.size() - end.size()) == end &&
                         is_noun(name.substr(0, name.size() - end.size())));
               });
      };
      return static_cast<std::size_t>(std::find_if(fields.begin(), fields.end(), is_for_end) -
                                      fields.begin());
    };
    const std::size_t from = column_of(
        {"from", "source", "src", "origin", "orig", "start", "first", "von", "u", "a", "o"});
    const std::size_t to = column_of(
        {"to", "target", "dst", "destination", "dest", "end", "second", "nach", "v", "b", "d"});
    if (std::max(from, to) < fields.size())
      return Columns{from, to};
    const bool has_index = takes_index && fields.size() > 2 &&
                           (fields[0].empty() || names_an_id(fields[0])) &&
                           !m_names.knows(fields[0]);
    if (has_index && (known_among(fields) == 0 || (fields[1] == "0" && fields[2] == "1")) &&
        !(m_columns != Columns{0, 1} || could_be_units(fields)))
      return Columns{1, 2};
    return std::nullopt;
  }

  /// A line above the pairs is a header or a title only if nothing in it could be meant as a name.
  bool could_be_pair(const Fields& fields) const
  {
    return std::any_of(m_columns.begin(), m_columns.end(), [&](std::size_t column) {
      return column < fields.size() &&
             (m_names.knows(fields[column]) || m_names.nearly_knows(fields[column]) ||
              is_numeric(fields[column]));
    });
  }

  /// A row of units has no name for an end, or one in brackets.
  bool could_be_units(const Fields& fields) const
  {
    return std::all_of(m_columns.begin(), m_columns.end(), [&](std::size_t column) {
      return column >= fields.size() || is_missing(fields[column]) ||
             std::string_view("-([").find(fields[column][0]) != std::string_view::npos ||
             is_one_of(plain_name(fields[column]),
                       {"id", "name", "text", "zone", "code", "unit", "units"});
    });
  }

  std::size_t terminal_in(const Fields& fields, std::size_t column, const Line& line)
  {
    if (column >= fields.size() || fields[column].empty())
      line.refuse(in_quotes(line.text) + " is not a pair: column " + std::to_string(column + 1) +
                  " is missing or empty");
    try {
      return m_names.take(fields[column]);
    } catch (const Input_error& error) {
      line.refuse(error.what());
    }
  }

  std::size_t m_terminals;
  Terminal_names m_names;
  Layout m_layout;
  Columns m_columns{0, 1};
  Reading m_reading{""}; ///< for its notes
  std::vector<std::pair<std::size_t, std::size_t>> m_pairs;
};

} // namespace

Pair_file read_pair_table(std::string_view text, const Document& points)
{
  return Pair_reader(text, points).read();
}

} // namespace CGAL::Steiner_spanners::IO::internal
