#include <io/reading/table/angles.h>
#include <io/reading/table/columns.h>
#include <io/reading/table/names.h>

#include <io/shared/encoding.h>
#include <io/shared/input_limits.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using Column_list = std::vector<std::size_t>;

[[noreturn]] void refuse_columns(const std::string& cause)
{
  throw Input_error(cause +
                    "; name the coordinates with --columns, as in --columns 2,3 or --columns x,y");
}

bool steps_evenly(const std::vector<double>& values)
{
  for (std::size_t i = 2; i < values.size(); ++i)
    if (std::fabs(values[i] - 2 * values[i - 1] + values[i - 2]) > 1e-9 * std::fabs(values[i]))
      return false;
  return true;
}

bool counts_rows(const std::vector<double>& values)
{
  return values.size() > 1 && are_whole(values) && values[0] >= 0 && values[1] == values[0] + 1 &&
         steps_evenly(values);
}

bool are_unit_vectors(const Table& table, const Column_list& columns)
{
  std::vector<double> squares(table.sample.size(), 0);
  for (const std::size_t column : columns) {
    const std::vector<double> values = table.values_in(column);
    for (std::size_t i = 0; i < values.size(); ++i)
      squares[i] += values[i] * values[i];
  }
  return std::all_of(squares.begin(), squares.end(),
                     [](double square) { return std::fabs(square - 1) < 0.01; });
}

/// R leaves the column of row names out of its header.
Fields aligned_header(const Table& table)
{
  Fields header = table.header;
  if (!header.empty() && header.size() + 1 == table.width() &&
      (!table.is_numeric_column[0] || counts_rows(table.values_in(0))))
    header.insert(header.begin(), "");
  return header;
}

/// A name that is only like one for degrees counts if the values are in range.
bool could_be_named_degrees(const Table& table, const Fields& header, std::size_t column)
{
  const std::optional<std::size_t> axis = degrees_named(header[column]);
  const auto fits = [&](const Fields& row) {
    const std::optional<Angle> angle = column < row.size() ? angle_in(row[column]) : std::nullopt;
    return angle && std::fabs(angle->degrees) <= (*axis == 0 ? 360 : 90);
  };
  return axis && 2 * static_cast<std::size_t>(
                         std::count_if(table.sample.begin(), table.sample.end(), fits)) >
                     table.sample.size();
}

Column_list by_names(const Table& table, const Fields& header, std::optional<std::size_t> dimension)
{
  std::map<Naming, std::map<std::size_t, Column_list>> by_naming;
  std::optional<std::size_t> height;
  for (std::size_t column = 0; column < header.size(); ++column) {
    const auto name = axis_named(header[column]);
    if (name &&
        (name->naming != Naming::like_degrees || could_be_named_degrees(table, header, column)))
      by_naming[name->naming][name->axis].push_back(column);
    if (is_one_of(plain_name(header[column]),
                  {"z", "h", "height", "elevation", "elev", "ele", "altitude", "alt", "depth"}))
      height = column;
  }
  // One axis may have the plain name for degrees, and the other a longer one.
  for (const auto& [axis, columns] : by_naming[Naming::degrees])
    by_naming[Naming::like_degrees][axis] = columns;
  for (auto& [naming, axes] : by_naming) {
    if (axes.count(0) == 0 || axes.count(1) == 0)
      continue;
    Column_list columns;
    for (const auto& [axis, candidates] : axes) {
      if (candidates.size() > 1)
        refuse_columns("the columns " + in_quotes(header[candidates[0]]) + " and " +
                       in_quotes(header[candidates[1]]) + " name the same axis");
      columns.push_back(candidates[0]);
    }
    if (columns.size() == 2 && dimension == std::size_t{3} && height)
      columns.push_back(*height);
    return columns;
  }
  return {};
}

/// Whether the first of three or more numeric columns numbers the rows.
bool starts_with_an_id(const Table& table, const Column_list& numeric)
{
  constexpr std::size_t least_telling_rows = 4;
  const std::vector<double> first = table.values_in(numeric[0]);
  const auto all_others = [&](const auto& test) {
    return std::all_of(numeric.begin() + 1, numeric.end(),
                       [&](std::size_t column) { return test(table.values_in(column)); });
  };
  if (counts_rows(first) && first.size() >= least_telling_rows && !all_others(steps_evenly))
    return true;
  const bool could_be_ids = first.size() >= least_telling_rows && are_whole(first) &&
                            std::set(first.begin(), first.end()).size() == first.size() &&
                            all_others([](const auto& values) { return !are_whole(values); });
  if ((counts_rows(first) && first[0] <= 1 && first.size() > 2) || could_be_ids)
    throw Input_error("column " + std::to_string(numeric[0] + 1) +
                      " may hold ids or a coordinate; use --dimension " +
                      std::to_string(numeric.size()) +
                      " if it is a coordinate, or else name the coordinates with --columns");
  return false;
}

Column_list by_values(const Table& table, const Fields& header, bool is_xyz,
                      std::optional<std::size_t> dimension)
{
  Column_list numeric;
  for (std::size_t column = 0; column < table.width(); ++column)
    if (table.is_numeric_column[column])
      numeric.push_back(column);
  if (numeric.size() < least_dimension)
    refuse_columns("fewer than two columns hold numbers");

  // Beside two angles, plain numbers are other values.
  Column_list angles;
  std::copy_if(numeric.begin(), numeric.end(), std::back_inserter(angles), [&](std::size_t column) {
    return column < table.sample[0].size() && is_plainly_angle(table.sample[0][column]);
  });
  if (angles.size() == 2 && dimension.value_or(2) == 2)
    return angles;

  const std::size_t wanted = dimension.value_or(is_xyz ? 3 : 2);
  const bool is_named_id = numeric[0] < header.size() && names_an_id(header[numeric[0]]);
  if (numeric.size() > wanted && (is_named_id || starts_with_an_id(table, numeric)))
    numeric.erase(numeric.begin());
  if (dimension || is_xyz ||
      (numeric.size() == 6 && are_unit_vectors(table, {numeric.begin() + 3, numeric.end()})))
    numeric.resize(std::min(numeric.size(), dimension.value_or(3)));

  const auto is_numbered_axis = [&](std::size_t column) {
    return column < header.size() &&
           (count_in(header[column]) || count_in(plain_name(header[column]).erase(0, 1)));
  };
  if (!header.empty() && numeric.size() > wanted &&
      !std::all_of(numeric.begin(), numeric.end(), is_numbered_axis))
    refuse_columns(std::to_string(numeric.size()) +
                   " columns hold numbers, and the header does not say which are x and y");
  if (numeric.size() > largest_dimension)
    refuse_columns(std::to_string(numeric.size()) +
                   " columns hold numbers, and the limit on the dimension is 8");
  return numeric;
}

/// Whether every sampled field of a column is one of two letters.
bool holds_letters(const Table& table, std::size_t column, std::string_view a, std::string_view b)
{
  return std::all_of(table.sample.begin(), table.sample.end(), [&](const Fields& row) {
    return column < row.size() && is_one_of(row[column], {a, b});
  });
}

/// What the names, the hemispheres or the letters in the next column say: 0 for a longitude, and 1
/// for a latitude.
std::optional<std::size_t> degrees_in(const Table& table, const Columns& columns,
                                      std::size_t column)
{
  if (columns.has_hemispheres)
    return holds_letters(table, column + 1, "N", "S") ? 1 : 0;
  if (column < columns.header.size() && could_be_named_degrees(table, columns.header, column))
    return degrees_named(columns.header[column]);
  const Fields& row = table.sample[0];
  return column < row.size() && is_plainly_angle(row[column]) ? angle_in(row[column])->axis()
                                                              : std::nullopt;
}

/// Finds out whether x and y are degrees, and puts the longitude first unless the caller chose the
/// order.
void find_degrees(const Table& table, const Read_options& options, Columns& columns)
{
  Column_list& chosen = columns.coordinates;
  if (chosen.size() < 2)
    return;
  const auto are_hemispheres = [&](std::size_t a, std::size_t b) {
    return holds_letters(table, a + 1, "N", "S") && holds_letters(table, b + 1, "E", "W") &&
           angle_in(table.sample[0][a]) && angle_in(table.sample[0][b]);
  };
  columns.has_hemispheres =
      are_hemispheres(chosen[0], chosen[1]) || are_hemispheres(chosen[1], chosen[0]);
  const std::optional<std::size_t> x = degrees_in(table, columns, chosen[0]);
  const std::optional<std::size_t> y = degrees_in(table, columns, chosen[1]);
  const auto is_surely_degrees = [&](std::size_t column) {
    const auto name =
        column < columns.header.size() ? axis_named(columns.header[column]) : std::nullopt;
    return (name && name->naming == Naming::degrees) ||
           (column < table.sample[0].size() && is_plainly_angle(table.sample[0][column]));
  };
  columns.hold_degrees =
      (x && y && x != y) || std::any_of(chosen.begin(), chosen.end(), is_surely_degrees);
  if (!columns.hold_degrees || x != std::size_t{1})
    return;
  if (options.columns.empty())
    std::swap(chosen[0], chosen[1]);
  else if (options.degrees == Degrees::project)
    throw Input_error("the longitude must come before the latitude in --columns");
}

} // namespace

Column_list columns_named(const Fields& header, const std::vector<std::string>& names)
{
  Column_list columns;
  for (const std::string& name : names) {
    const auto is_it = [&](const std::string& other) {
      return lower_case(with_plain_signs(other)) == lower_case(with_plain_signs(trimmed(name)));
    };
    const std::optional<std::size_t> number = count_in(trimmed(name));
    if (std::count_if(header.begin(), header.end(), is_it) == 1)
      columns.push_back(static_cast<std::size_t>(std::find_if(header.begin(), header.end(), is_it) -
                                                 header.begin()));
    else if (number && *number > 0)
      columns.push_back(*number - 1);
    else
      throw Input_error("--columns: " + in_quotes(name) +
                        " is neither the name of one column nor a number from 1 up");
  }
  if (std::set(columns.begin(), columns.end()).size() < columns.size())
    throw Input_error("--columns names a column twice");
  return columns;
}

Columns choose_columns(const Table& table, bool is_xyz, const Read_options& options)
{
  const Fields header = aligned_header(table);
  Columns columns{columns_named(header, options.columns), header};
  if (!options.columns.empty() && options.dimension && *options.dimension != options.columns.size())
    throw Input_error("--columns names " + std::to_string(options.columns.size()) +
                      " columns, but --dimension is " + std::to_string(*options.dimension));
  if (options.columns.empty()) {
    for (std::size_t column = header.size();
         column < table.width() && !by_names(table, header, {}).empty(); ++column)
      if (table.is_numeric_column[column])
        refuse_columns("the header has " + std::to_string(header.size()) + " names, but line " +
                       std::to_string(table.rows[0].number) + " has more numbers");
    columns.coordinates = by_names(table, header, options.dimension);
    if (columns.coordinates.size() < options.dimension.value_or(1))
      columns.coordinates = by_values(table, header, is_xyz, options.dimension);
  }

  find_degrees(table, options, columns);
  return columns;
}

std::string describe(const Columns& columns, const Table& table)
{
  const Fields& header = columns.header;
  std::string text = "columns";
  for (const std::size_t column : columns.coordinates) {
    text += (column == columns.coordinates[0] ? " " : ", ") + std::to_string(column + 1);
    if (column < header.size())
      text += " (" + printable(header[column]) + ")";
  }
  return text + " of " + std::to_string(table.width());
}

} // namespace CGAL::Steiner_spanners::IO::internal
