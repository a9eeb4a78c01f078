#include <io/reading/readers.h>
#include <io/reading/table/angles.h>
#include <io/reading/table/doubts.h>
#include <io/reading/table/names.h>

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

bool has_named_axes(std::string_view text)
{
  const std::vector<Line> opening = lines_of(text.substr(0, longest_line));
  const auto is_header = [](const Line& line) { return !header_in(line, ',').empty(); };
  constexpr std::size_t most_lines = 40;
  return std::any_of(opening.begin(),
                     opening.begin() +
                         static_cast<std::ptrdiff_t>(std::min(opening.size(), most_lines)),
                     is_header);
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

/// `axis` is where a longitude belongs, or a latitude, if that is known.
double degrees_in(const std::string& field, std::optional<std::size_t> axis, char decimal,
                  const Line& line)
{
  const std::optional<Angle> angle = angle_in(field);
  if (!angle || number_in(with_decimal_point(field, decimal)))
    return coordinate_in(with_decimal_point(field, decimal), line);
  if (angle->hemisphere == 'O')
    line.refuse("the O in " + in_quotes(field) +
                " is east in some languages and west in others; replace it with E or W");
  if (axis && angle->axis() && angle->axis() != axis)
    line.refuse(in_quotes(field) + " stands where a " + (*axis == 0 ? "longitude" : "latitude") +
                " should");
  return angle->degrees;
}

} // namespace

Reading read_delimited(std::string_view text, bool is_xyz, const Read_options& options)
{
  if (options.columns.empty() && !has_named_axes(text))
    refuse_other_geometries(text, ", or name columns of coordinates with --columns");
  const Table table(text, options.skip_lines.value_or(0));
  if (table.rows.empty())
    return Reading("no points");
  const Columns columns = choose_columns(table, is_xyz, options);
  const char decimal = options.decimal ? *options.decimal : decimal_mark_of(table, columns);
  Reading reading("text parted by " + name_of_delimiter(table.delimiter) +
                  (decimal == ',' ? ", with decimal commas" : ""));
  reading.document.is_in_degrees = columns.hold_degrees;
  reading.notes.push_back(describe(columns, table));
  for (const auto& [remark, line] : table.left_out)
    reading.tally(remark, line);
  for (const std::string& doubt : doubts_about(table, columns, options))
    reading.warn(doubt);

  std::vector<std::size_t> taken = columns.coordinates;
  if (columns.has_hemispheres)
    taken.insert(taken.end(), {columns.coordinates[0] + 1, columns.coordinates[1] + 1});
  const Other_columns others(columns.header, table.sample[0], taken);
  std::vector<double> point;
  for (const Line& line : table.rows) {
    const Fields fields = fields_of(line.text, table.delimiter);
    const auto field = [&](std::size_t column) -> const std::string& {
      if (column >= fields.size())
        line.refuse("column " + std::to_string(column + 1) + " is missing or empty");
      return fields[column];
    };
    check_width(table, fields, line);
    point.clear();
    for (const std::size_t column : columns.coordinates) {
      const std::size_t axis = point.size();
      point.push_back(
          columns.hold_degrees && axis < 2
              ? degrees_in(field(column) + (columns.has_hemispheres ? field(column + 1) : ""),
                           options.columns.empty() ? std::optional(axis) : std::nullopt, decimal,
                           line)
              : coordinate_in(with_decimal_point(field(column), decimal), line));
    }
    reading.add_point(point, line, others.attributes_in(line.text, table.delimiter));
    others.look_over(fields, line, reading);
  }
  return reading;
}

} // namespace CGAL::Steiner_spanners::IO::internal
