#include <io/reading/table/Table.h>
#include <io/reading/table/angles.h>
#include <io/reading/table/names.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

bool is_value(const std::string& field, bool has_angles)
{
  return is_numeric(field) || (has_angles && is_plainly_angle(field));
}

std::size_t numbers_among(const Fields& fields, bool has_angles = false)
{
  return static_cast<std::size_t>(
      std::count_if(fields.begin(), fields.end(),
                    [&](const std::string& field) { return is_value(field, has_angles); }));
}

/// Several numbers in one field show that the delimiter is another. But between semicolons or
/// quotes, spaces may part thousands.
bool holds_numbers_apart(const Fields& fields, bool may_group)
{
  return std::any_of(fields.begin(), fields.end(), [&](const std::string& field) {
    const std::vector<std::string_view> words = words_of(field);
    return words.size() > 1 && std::all_of(words.begin(), words.end(), is_numeric) &&
           !(may_group && is_numeric(field));
  });
}

/// What pandas writes above an index and columns that have no names.
bool is_numbered_header(const Fields& fields)
{
  for (std::size_t i = 0; i < fields.size(); ++i)
    if (fields[i] != (i == 0 ? "" : std::to_string(i - 1)))
      return false;
  return fields.size() > 2;
}

/// How many of the first rows have the commonest width with two numbers or angles or more, and that
/// width.
std::pair<std::size_t, std::size_t> support_for(char delimiter, const std::vector<Line>& rows,
                                                bool of_angles)
{
  std::map<std::size_t, std::size_t> rows_of_width;
  std::pair<std::size_t, std::size_t> best(0, 0);
  for (std::size_t i = 0; i < std::min(rows.size(), Layout::sample_size); ++i) {
    if (delimiter == blanks && rows[i].text.find(",\"") != std::string_view::npos)
      continue; // the blanks may all be within a quoted field
    const Fields fields = fields_of(rows[i].text, delimiter);
    const bool may_group = delimiter == ';' || rows[i].text.find('"') != std::string_view::npos;
    if ((of_angles ? std::count_if(fields.begin(), fields.end(), is_plainly_angle) >= 2
                   : numbers_among(fields) >= 2 && !holds_numbers_apart(fields, may_group)) &&
        ++rows_of_width[fields.size()] > best.first)
      best = {rows_of_width[fields.size()], fields.size()};
  }
  return best;
}

} // namespace

Fields header_in(const Line& line, char delimiter)
{
  const std::string_view text =
      line.text.substr(std::min(line.text.size(), line.text.find_first_not_of("#%/ ")));
  for (const char other : {delimiter, ',', ';', '\t', '|', blanks})
    if (Fields fields = fields_of(text, other); names_two_axes(fields))
      return fields;
  return {};
}

std::vector<double> Table::values_in(std::size_t column) const
{
  std::vector<double> values;
  for (const Fields& row : sample) {
    std::string field = column < row.size() ? row[column] : "";
    std::replace(field.begin(), field.end(), ',', '.');
    const std::optional<double> value = number_in(field);
    if (!value || !std::isfinite(*value))
      return {};
    values.push_back(*value);
  }
  return values;
}

bool are_whole(const std::vector<double>& values)
{
  return !values.empty() &&
         std::all_of(values.begin(), values.end(), [](double x) { return x == std::floor(x); });
}

Table::Table(std::string_view text, std::size_t skip_lines) : Layout(records_of(text, skip_lines))
{
  const auto first_comment = std::stable_partition(
      rows.begin(), rows.end(), [](const Line& line) { return !is_comment(line.text); });
  const std::vector<Line> comments(first_comment, rows.end());
  rows.erase(first_comment, rows.end());
  find_shape();
  drop_totals([](const Fields&) { return false; });
  take_preamble(comments);
  take_sample();
  // A label may start with #.
  for (const Line& line : comments)
    if (!rows.empty() && !is_numeric_column[0] && fits(fields_of(line.text, delimiter)))
      left_out.emplace_back(rows_like_comments, line);
}

bool Table::fits(const Fields& fields) const
{
  for (std::size_t column = 0; column < width(); ++column)
    if (is_numeric_column[column] &&
        (column >= fields.size() || !is_value(fields[column], has_angles)))
      return false;
  return numbers_among(fields, has_angles) >= least_dimension;
}

void Table::find_shape()
{
  const auto rows_that_fit = [this](bool of_angles) {
    return [this, of_angles](char candidate) {
      return Support(support_for(candidate, rows, of_angles).first, 0);
    };
  };
  const Support of_numbers = choose_delimiter({';', '\t', '|', blanks, ','}, rows_that_fit(false));
  // Blanks also cut an angle like 48 30 15 N into numbers, so there another delimiter wins a tie.
  const Support to_beat(of_numbers.first - (delimiter == blanks && of_numbers.first > 0 ? 1 : 0),
                        0);
  const Support with_marks = choose_delimiter({';', '\t', '|', ','}, rows_that_fit(true), to_beat);
  const Support best = std::max(with_marks, of_numbers);
  has_angles = choose_delimiter({blanks}, rows_that_fit(true), best) > best || with_marks > to_beat;
  is_numeric_column.resize(support_for(delimiter, rows, has_angles).second);
}

bool Table::is_above_data(const Fields& fields) const
{
  const std::size_t numbers = numbers_among(fields, has_angles);
  const bool is_count = fields.size() == 1 && count_in(fields[0]);
  return numbers == 0 || is_count || is_numbered_header(fields) ||
         (fields.size() != width() && 2 * numbers < fields.size());
}

void Table::take_preamble(const std::vector<Line>& comments)
{
  const std::vector<Line> preamble =
      cut_preamble([this](const Fields& fields) { return !is_above_data(fields); });
  if (width() == 0 && !rows.empty())
    rows[0].refuse(in_quotes(rows[0].text) + " is not a point: it needs two or more numbers");

  // A comment is a header only if it has a name for each column and nothing else.
  for (const Line& line : comments)
    if (Fields names = header_in(line, delimiter);
        (rows.empty() || line.number < rows[0].number) && names.size() == width())
      header = std::move(names);
  // Names of axes count most, and otherwise the line nearest to the data.
  const bool has_axes = names_two_axes(header);
  choose_header(preamble, [&](const Line& line) -> std::optional<Heading> {
    if (Fields names = header_in(line, delimiter);
        !names.empty() && (delimiter != blanks || names.size() <= width() || rows.empty()))
      return Heading{std::move(names), preamble.back().number + line.number};
    if (Fields fields = fields_in(line); fields.size() == width())
      return has_axes ? std::nullopt : std::optional(Heading{std::move(fields), line.number});
    if (rows.empty() && !count_in(trimmed(line.text)))
      line.refuse(in_quotes(line.text) + " is not a point, and no point follows");
    return std::nullopt;
  });
  take_counts(preamble);
}

/// A line with one whole number gives the number of points, or the dimension.
void Table::take_counts(const std::vector<Line>& preamble)
{
  constexpr std::size_t least_telling_count = 10;
  if (preamble.empty() && rows.size() > least_telling_count) {
    const bool has_fractions = rows[1].text.find('.') != std::string_view::npos;
    if (fields_of(rows[0].text, delimiter) ==
            Fields{std::to_string(rows.size() - 1), std::to_string(width())} &&
        has_fractions) {
      left_out.emplace_back(Remark{"row is the count and the dimension", ""}, rows[0]);
      rows.erase(rows.begin());
    }
  }
  for (const Line& line : preamble) {
    const Fields fields = fields_of(line.text, delimiter);
    const std::optional<std::size_t> count =
        fields.size() == 1 ? count_in(fields[0]) : std::nullopt;
    if (count && *count != rows.size() && (*count != width() || &line == &preamble.back()))
      line.refuse("a lone " + fields[0] +
                  " is neither a point nor the number of points, which is " +
                  std::to_string(rows.size()) + "; if it is a title, use --skip-lines " +
                  std::to_string(line.number));
  }
}

void Table::take_sample()
{
  for (std::size_t i = 0; i < std::min(rows.size(), sample_size); ++i)
    sample.push_back(fields_of(rows[i].text, delimiter));
  for (std::size_t column = 0; column < width(); ++column) {
    const auto numbers = std::count_if(sample.begin(), sample.end(), [&](const Fields& row) {
      return column < row.size() && is_value(row[column], has_angles);
    });
    is_numeric_column[column] = 2 * static_cast<std::size_t>(numbers) >= sample.size();
  }
}

} // namespace CGAL::Steiner_spanners::IO::internal
