// WKT in a column of a table, or else on its own.

#include <io/reading/readers.h>
#include <io/reading/table/Table.h>
#include <io/reading/table/names.h>
#include <io/reading/wkt.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// As databases and data frames write it.
bool is_missing(const std::string& field)
{
  return is_one_of(lower_case(field), {"", "null", "none", "na", "n/a", "nan", "\\n"});
}

/// A delimiter that is not the table's cuts a geometry into such fields.
bool is_part_of_geometry(const std::string& field)
{
  const std::size_t open = field.find('(');
  const std::string before = lower_case(field.substr(0, open));
  const bool is_typed =
      before.find("point") != std::string::npos || before.find("string") != std::string::npos ||
      before.find("polygon") != std::string::npos || before.find("curve") != std::string::npos;
  return field.find_first_of("0123456789", open) != std::string::npos &&
         (is_typed || field.back() != ')');
}

/// Whether columns that are called longitude and latitude repeat the first point.
bool is_shown_to_be_degrees(const Document& document, const Fields& header, const Fields& row)
{
  std::size_t axes = 0;
  for (std::size_t column = 0; column < std::min(header.size(), row.size()); ++column)
    if (const auto axis = degrees_named(header[column]); axis && document.terminals > 0)
      axes += std::fabs(number_in(row[column]).value_or(HUGE_VAL) - document.point(0)[*axis]) < 0.01
                  ? 1
                  : 0;
  return axes >= 2;
}

/// Nothing, unless the geometries have a column: under a header, the first that has any. The others
/// then describe them.
std::optional<Reading> read_wkt_table(const std::vector<Line>& records, char delimiter,
                                      Wanted wanted)
{
  Fields header;
  std::vector<std::pair<Fields, std::size_t>> rows;
  std::optional<std::size_t> column;
  std::vector<std::size_t> without_geometry; // lines
  bool has_more_geometries = false;
  for (const Line& record : records) {
    Fields fields = fields_of(record.text, delimiter);
    const auto found = std::find_if(fields.begin(), fields.end(), is_whole_geometry);
    if (found == fields.end()) {
      if (column && *column < fields.size() && !is_missing(fields[*column]))
        return std::nullopt;
      if (!is_empty_row(record.text) && !is_comment(record.text) &&
          (column || (header.size() > 1 && fields.size() == header.size())))
        without_geometry.push_back(record.number);
      if (!column && fields.size() >= header.size() &&
          (header.empty() || fields.size() > header.size()))
        header = std::move(fields);
      continue;
    }
    const auto position = static_cast<std::size_t>(found - fields.begin());
    has_more_geometries =
        has_more_geometries || std::any_of(found + 1, fields.end(), is_whole_geometry);
    if (column.value_or(position) != position ||
        (has_more_geometries && header.size() != fields.size()) ||
        (position > 0 && starts_with(lower_case(found[-1]), "srid=")))
      return std::nullopt;
    column = position;
    rows.emplace_back(std::move(fields), record.number);
  }
  if (rows.empty() || std::max(header.size(), rows[0].first.size()) < 2 ||
      std::any_of(header.begin(), header.end(), is_part_of_geometry))
    return std::nullopt;

  const Other_columns others(header, rows[0].first, {*column});
  std::vector<std::pair<Line, Attributes>> texts;
  texts.reserve(rows.size());
  for (const auto& [fields, number] : rows)
    texts.emplace_back(Line{fields[*column], number}, others.attributes_in(fields));
  Reading reading = read_geometries(texts, wanted);
  if (has_more_geometries)
    reading.warn("of several columns of geometries, " + in_quotes(header.at(*column)) +
                 " is taken");
  if (!without_geometry.empty())
    reading.notes.push_back(std::to_string(without_geometry.size()) +
                            (without_geometry.size() == 1 ? " row has" : " rows have") +
                            " no geometry (the first is line " +
                            std::to_string(without_geometry[0]) + ")");
  if (reading.document.reference_system.empty() &&
      is_shown_to_be_degrees(reading.document, header, rows[0].first))
    reading.document.is_in_degrees = true;
  return reading;
}

} // namespace

Reading read_wkt(std::string_view text, Wanted wanted)
{
  const std::vector<Line> records = records_of(text, text.size());
  for (const char delimiter : {'\t', ';', '|', ','})
    if (text.find(delimiter) != std::string_view::npos)
      if (std::optional<Reading> reading = read_wkt_table(records, delimiter, wanted))
        return std::move(*reading);
  return read_geometries({{Line{text, 1}, Attributes()}}, wanted);
}

} // namespace CGAL::Steiner_spanners::IO::internal
