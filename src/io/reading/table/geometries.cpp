// WKT in a column of a table, or else on its own.

#include <io/reading/gis/wkt.h>
#include <io/reading/readers.h>
#include <io/reading/table/angles.h>
#include <io/reading/table/columns.h>
#include <io/reading/table/names.h>
#include <io/shared/encoding.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Delimited text with geometries in some of its columns.
class Geometry_table
{
public:
  Geometry_table(Layout layout, char delimiter) : m_layout(std::move(layout))
  {
    const auto has_geometry = [](const Fields& fields) {
      return std::any_of(fields.begin(), fields.end(), [](const std::string& field) {
        return geometry_at_start(field).has_value();
      });
    };
    m_layout.delimiter = delimiter;
    m_layout.drop_totals(has_geometry);
    std::vector<Line> preamble = m_layout.cut_preamble(has_geometry);
    for (const Line& record : m_layout.rows) {
      Row row{record, m_layout.fields_in(record), {}};
      for (std::size_t column = 0; column < row.fields.size(); ++column) {
        const std::string& field = row.fields[column];
        if (const std::optional<Kind> kind = geometry_at_start(field)) {
          row.geometries.push_back(column);
          m_kinds.emplace(column, *kind);
          const bool lacks_srid =
              column > 0 && lower_case(row.fields[column - 1]).find("srid=") != std::string::npos &&
              !geometry_at_start(row.fields[column - 1]);
          m_are_whole = m_are_whole && !lacks_srid && length_of_geometry(field) == field.size();
        }
      }
      if (!is_comment(record.text) || !row.geometries.empty())
        m_rows.push_back(std::move(row));
    }
    take_header(std::move(preamble));
  }

  /// Otherwise the delimiter is another, or the geometries run over several lines, or just stand
  /// side by side.
  bool is_table() const
  {
    const auto is_described = [](const Row& row) {
      return !row.geometries.empty() && row.fields.size() > row.geometries.size();
    };
    const auto has_several = [](const Row& row) { return row.geometries.size() > 1; };
    return !m_kinds.empty() && m_are_whole &&
           (m_layout.header.size() > 1 ||
            (std::any_of(m_rows.begin(), m_rows.end(), is_described) &&
             std::none_of(m_rows.begin(), m_rows.end(), has_several)));
  }

  /// Whether its points are in columns of numbers, beside other geometries.
  bool has_coordinates_only() const
  {
    return columns_of(Kind::points).empty() && names_two_axes(m_layout.header);
  }

  Reading read(Kind wanted, const Read_options& options) const
  {
    Shapes shapes("WKT in a table parted by " + name_of_delimiter(m_layout.delimiter), wanted);
    const std::size_t column = choose_column(wanted, options, shapes.reading);
    const auto first = std::find_if(m_rows.begin(), m_rows.end(),
                                    [](const Row& row) { return !row.geometries.empty(); });
    const Other_columns others(m_layout.header, first->fields, {column});
    for (const auto& [remark, line] : m_layout.left_out)
      shapes.reading.tally(remark, line);
    for (const auto& [line, fields, geometries] : m_rows) {
      // A delimiter without quotes in a name moves the fields that follow it.
      const bool is_shifted = m_layout.header.empty() || fields.size() > m_layout.header.size();
      const std::size_t own = is_shifted && geometries.size() == 1 ? geometries[0] : column;
      const std::size_t vertex = shapes.reading.document.terminals;
      shapes.attributes = others.attributes_in(line.text, m_layout.delimiter);
      if (is_comment(line.text)) {
        shapes.reading.tally(rows_like_comments, line);
        continue;
      }
      if (own != column && !m_layout.header.empty())
        shapes.reading.tally({"row has more fields than the header, so its properties are off",
                              "rows have more fields than the header, so their properties are off",
                              true},
                             line);
      if (own >= fields.size() || is_missing(fields[own]))
        shapes.reading.tally({"row has no geometry", "rows have no geometry"}, line);
      else
        parse_wkt({fields[own], line.number}, shapes);
      if (shapes.reading.document.terminals == vertex)
        continue;
      others.look_over(fields, line, shapes.reading);
      look_for_degrees(fields, line, vertex, shapes.reading);
    }
    return shapes.finish(options.dimension);
  }

private:
  struct Row
  {
    Line line;
    Fields fields;
    std::vector<std::size_t> geometries; ///< columns
  };

  /// The header is the widest of the rows above the geometries that has a name for their first
  /// column.
  void take_header(std::vector<Line> preamble)
  {
    preamble.erase(std::remove_if(preamble.begin(), preamble.end(),
                                  [](const Line& line) { return is_comment(line.text); }),
                   preamble.end());
    const std::size_t column = m_kinds.empty() ? 0 : m_kinds.begin()->first;
    const auto lacks_geometry = [&](const Line& line) {
      const Fields fields = m_layout.fields_in(line);
      return column >= fields.size() || is_missing(fields[column]);
    };
    // The rows below the last that could be the header are data without a geometry.
    std::vector<Row> empty_rows;
    for (; !preamble.empty() && lacks_geometry(preamble.back()); preamble.pop_back())
      empty_rows.push_back({preamble.back(), m_layout.fields_in(preamble.back()), {}});
    m_rows.insert(m_rows.begin(), empty_rows.rbegin(), empty_rows.rend());
    const std::optional<Line> header = m_layout.choose_header(preamble, [&](const Line& line) {
      return lacks_geometry(line) ? std::nullopt
                                  : std::optional(Layout::Heading{m_layout.fields_in(line),
                                                                  m_layout.fields_in(line).size()});
    });
    // Below the header, it may be a geometry that is misspelt.
    for (const Line& line : preamble)
      if (header && line.number > header->number && !lacks_geometry(line) &&
          m_layout.fields_in(line)[column].find_first_of("0123456789") != std::string::npos)
        m_rows.insert(m_rows.begin(), {line, m_layout.fields_in(line), {}});
    for (std::size_t other = 0; other < m_layout.header.size(); ++other)
      if (const std::optional<std::size_t> axis = degrees_named(m_layout.header[other]))
        m_degrees.emplace(other, *axis);
  }

  std::vector<std::size_t> columns_of(Kind wanted) const
  {
    std::vector<std::size_t> columns;
    for (const auto& [column, kind] : m_kinds)
      if (kind == wanted && column < m_layout.header.size())
        columns.push_back(column);
    return columns;
  }

  /// By the options, else by the kind of its geometries, else by its name.
  std::size_t choose_column(Kind wanted, const Read_options& options, Reading& reading) const
  {
    if (!options.columns.empty()) {
      const std::size_t asked = columns_named(m_layout.header, options.columns)[0];
      if (m_kinds.count(asked) == 0)
        throw Input_error("--columns: " + in_quotes(options.columns[0]) + " holds no geometries");
      return asked;
    }
    const std::vector<std::size_t> fitting = columns_of(wanted);
    if (fitting.empty())
      return m_kinds.begin()->first;
    const auto named = std::find_if(fitting.begin(), fitting.end(), [&](std::size_t column) {
      return names_a_geometry(m_layout.header[column]);
    });
    const std::size_t column = named != fitting.end() ? *named : fitting[0];
    const std::string name =
        "column " + std::to_string(column + 1) + " (" + printable(m_layout.header[column]) + ")";
    if (fitting.size() == 1)
      reading.notes.push_back(name);
    else
      reading.warn("of several columns of geometries, " + name + " is taken" +
                   (wanted == Kind::points ? "; --columns NAME picks another" : ""));
    return column;
  }

  /// Columns that are called longitude and latitude tell, if they are near the row's first vertex.
  void look_for_degrees(const Fields& fields, const Line& line, std::size_t vertex,
                        Reading& reading) const
  {
    std::array<double, 2> degrees{HUGE_VAL, HUGE_VAL};
    for (const auto& [column, axis] : m_degrees)
      if (const auto angle = angle_in(column < fields.size() ? fields[column] : ""))
        degrees[axis] = angle->degrees;
    const double* place = reading.document.point(vertex);
    const double straight = std::hypot(place[0] - degrees[0], place[1] - degrees[1]);
    const double swapped = std::hypot(place[1] - degrees[0], place[0] - degrees[1]);
    // The columns may be rounded, or give the middle of a shape.
    constexpr double near_enough = 0.05;
    if (swapped < near_enough / 10 && straight > near_enough)
      line.refuse("the geometry has the latitude first, by the columns beside it; name those "
                  "with --columns, or swap its axes");
    // Zeros often stand for what is missing.
    if (straight < near_enough && degrees != std::array{0.0, 0.0} && reading.system.name.empty())
      reading.document.is_in_degrees = true;
  }

  Layout m_layout;
  std::map<std::size_t, std::size_t> m_degrees; ///< by column: the axis that its name speaks of
  std::vector<Row> m_rows;
  std::map<std::size_t, Kind> m_kinds; ///< by column: that of its first geometry
  bool m_are_whole = true; ///< whether each field with a geometry has all of it, and nothing else
};

} // namespace

std::optional<Reading> read_wkt(std::string_view text, Kind wanted, const Read_options& options)
{
  const std::vector<Line> records = records_of(text, options.skip_lines.value_or(0), text.size());
  Layout layout(records);
  std::optional<Geometry_table> table;
  layout.choose_delimiter({delimiters.begin(), delimiters.end()}, [&](char candidate) {
    if (!table && text.find(candidate) != std::string_view::npos &&
        !table.emplace(layout, candidate).is_table())
      table.reset();
    return Layout::Support(table ? 1 : 0, 0);
  });
  if (table)
    return wanted == Kind::points && options.columns.empty() && table->has_coordinates_only()
               ? std::nullopt
               : std::optional(table->read(wanted, options));
  Shapes shapes("WKT", wanted);
  if (!records.empty())
    parse_wkt({text.substr(offset_in(text, records[0].text)), records[0].number}, shapes);
  if (shapes.count() == 0 && !holds_wkt(text))
    throw Input_error("there is no geometry in this WKT");
  return shapes.finish(options.dimension);
}

} // namespace CGAL::Steiner_spanners::IO::internal
