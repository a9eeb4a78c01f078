#include "columns.h"
#include "readers.h"

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// A row may differ from the table's width in text only, such as a remark at its end.
void check_width(const Table& table, const Fields& fields, const Line& line)
{
  const bool is_named = !table.header.empty() && table.delimiter != blanks;
  const std::size_t width = is_named ? std::max(table.width(), table.header.size()) : table.width();
  bool fits = true;
  for (std::size_t column = width; column < fields.size(); ++column)
    fits = fits && !is_numeric(fields[column]);
  for (std::size_t column = fields.size(); column < width; ++column)
    fits = fits && (is_named || !table.is_numeric_column[column]);
  if (!fits)
    line.refuse(in_quotes(line.text) + " has " + std::to_string(fields.size()) +
                (fields.size() == 1 ? " field" : " fields") + ", but other rows have " +
                std::to_string(table.width()) +
                (&line == table.rows.data()
                     ? "; if it is a title, use --skip-lines " + std::to_string(line.number)
                     : ""));
}

char decimal_mark_of(const Table& table, const Columns& columns)
{
  Decimal_mark mark;
  for (const Line& line : table.rows) {
    const Fields fields = fields_of(line.text, table.delimiter);
    for (const std::size_t column : columns.coordinates)
      if (column < fields.size())
        mark.look_at(fields[column], line);
  }
  return mark.decide(table.delimiter);
}

std::string name_of(char delimiter)
{
  const std::string_view delimiters = ",;\t| ";
  const std::vector<std::string> names{"commas", "semicolons", "tabs", "bars", "spaces"};
  return names.at(delimiters.find(delimiter));
}

} // namespace

Reading read_delimited(std::string_view text, bool is_xyz, const Read_options& options)
{
  const Table table(text, options.skip_lines.value_or(0));
  Reading reading;
  if (table.rows.empty()) {
    reading.notes = {"no points"};
    return reading;
  }
  const Columns columns = choose_columns(table, is_xyz, options);
  const char decimal = options.decimal ? *options.decimal : decimal_mark_of(table, columns);
  reading.holds_degrees = columns.hold_degrees;
  reading.notes = {"text parted by " + name_of(table.delimiter) +
                       (decimal == ',' ? ", with decimal commas" : ""),
                   describe(columns, table)};
  reading.notes.insert(reading.notes.end(), table.notes.begin(), table.notes.end());

  std::vector<double> point;
  for (const Line& line : table.rows) {
    const Fields fields = fields_of(line.text, table.delimiter);
    const auto field = [&](std::size_t column) {
      return column < fields.size() ? std::string_view(fields[column]) : std::string_view();
    };
    check_width(table, fields, line);
    point.clear();
    for (const std::size_t column : columns.coordinates) {
      if (column >= fields.size())
        line.refuse("column " + std::to_string(column + 1) + " is missing or empty");
      point.push_back(coordinate_in(with_decimal_point(fields[column], decimal), line));
    }
    reading.add_point(point, line);
    if (columns.label)
      reading.document.labels.emplace_back(field(*columns.label));
  }
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
