#include <io/reading/table/angles.h>
#include <io/reading/table/doubts.h>
#include <io/reading/table/names.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Headers that are numbers: the column names that pandas makes up, and qhull's two counts.
std::optional<std::string> doubt_about_first_row(const Table& table)
{
  const Fields& first = table.sample[0];
  Fields from_zero;
  while (from_zero.size() < table.width())
    from_zero.push_back(std::to_string(from_zero.size()));
  const std::string rows = std::to_string(table.rows.size() - 1);
  const std::string width = std::to_string(table.width());
  const bool are_counts = first == Fields{width, rows} || first == Fields{rows, width};
  bool has_fractions = false;
  for (std::size_t column = 0; column < table.width(); ++column)
    has_fractions =
        has_fractions || (table.is_numeric_column[column] && !are_whole(table.values_in(column)));
  if (table.rows.size() < 3 || !(are_counts || (first == from_zero && has_fractions)))
    return std::nullopt;
  const std::string line = std::to_string(table.rows[0].number);
  return "line " + line + " is taken as a point, but may be " +
         (are_counts ? "the dimension and the number of points" : "a header") +
         "; if so, use --skip-lines " + line;
}

/// Colours, intensities and classes follow the coordinates, and are whole numbers or shares.
std::optional<std::string> doubt_about_last_columns(const Table& table,
                                                    const std::vector<std::size_t>& columns)
{
  const auto are_shares = [&](std::size_t column) {
    const std::vector<double> values = table.values_in(column);
    return std::all_of(values.begin(), values.end(), [](double x) { return x >= 0 && x <= 1; });
  };
  std::size_t axes = columns.size();
  while (axes > 0 && are_whole(table.values_in(columns[axes - 1])))
    --axes;
  const bool is_like_scan = columns.size() >= 6 && axes > 0 && axes <= 3;
  if (is_like_scan ||
      (columns.size() == 6 && std::all_of(columns.begin() + 3, columns.end(), are_shares) &&
       !std::all_of(columns.begin(), columns.begin() + 3, are_shares)))
    axes = 3;
  if (axes < 2 || axes > 3 || axes == columns.size() || columns.size() == 3)
    return std::nullopt;
  return "the points are taken to have " + std::to_string(columns.size()) +
         " dimensions, but the last columns may be colours or other values; if so, use "
         "--dimension " +
         std::to_string(axes);
}

/// Between tabs, a space may part two numbers or the thousands of one.
std::optional<std::string> doubt_about_spaces(const Table& table)
{
  const Fields by_tabs = fields_of(table.rows[0].text, '\t');
  if (table.delimiter != blanks || by_tabs.size() < 2 || by_tabs.size() == table.width() ||
      !std::all_of(by_tabs.begin(), by_tabs.end(), is_numeric))
    return std::nullopt;
  return "line " + std::to_string(table.rows[0].number) +
         ": spaces are taken to part numbers; if they part thousands, save the file with "
         "semicolons";
}

/// People mostly write the latitude first, and programs the longitude.
std::optional<std::string> doubt_about_order(const Table& table, const Columns& columns)
{
  const std::vector<std::size_t>& chosen = columns.coordinates;
  const Fields& first = table.sample[0];
  const std::optional<Angle> angle =
      chosen[0] < first.size() ? angle_in(first[chosen[0]]) : std::nullopt;
  if (!columns.hold_degrees || columns.has_hemispheres || !angle || angle->axis())
    return std::nullopt;
  const std::string x = std::to_string(chosen[0] + 1);
  return "column " + x + " is taken as the longitude; if it is the latitude, use --columns " +
         std::to_string(chosen[1] + 1) + "," + x;
}

/// Where the header has a geometry that is not read, two other columns may pass for coordinates.
std::optional<std::string> doubt_about_geometry(const Columns& columns)
{
  const auto geometry =
      std::find_if(columns.header.begin(), columns.header.end(), names_a_geometry);
  if (geometry == columns.header.end() || names_two_axes(columns.header))
    return std::nullopt;
  return "column " + in_quotes(*geometry) +
         " holds no WKT, so other columns are taken as the coordinates; --columns names them";
}

} // namespace

std::vector<std::string> doubts_about(const Table& table, const Columns& columns,
                                      const Read_options& options)
{
  const bool is_dimension_open =
      table.header.empty() && !options.dimension && options.columns.empty();
  std::vector<std::string> doubts;
  for (const std::optional<std::string>& doubt :
       {table.header.empty() && !options.skip_lines ? doubt_about_first_row(table) : std::nullopt,
        is_dimension_open ? doubt_about_last_columns(table, columns.coordinates) : std::nullopt,
        table.header.empty() && options.columns.empty() ? doubt_about_order(table, columns)
                                                        : std::nullopt,
        options.columns.empty() ? doubt_about_geometry(columns) : std::nullopt,
        doubt_about_spaces(table)})
    if (doubt)
      doubts.push_back(*doubt);
  return doubts;
}

} // namespace CGAL::Steiner_spanners::IO::internal
