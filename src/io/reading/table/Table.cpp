#include <io/reading/table/Table.h>
#include <io/reading/table/angles.h>
#include <io/reading/table/names.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// The shape of a table is judged by this many rows, and then required of all.
constexpr std::size_t sample_size = 1000;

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
  for (std::size_t i = 0; i < std::min(rows.size(), sample_size); ++i) {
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

Table::Table(std::string_view text, std::size_t skip_lines)
{
  std::vector<Line> comments;
  for (const Line& line : records_of(text, skip_lines))
    (is_comment(line.text) ? comments : rows).push_back(line);
  if (!rows.empty() && is_one_of(lower_case(trimmed(rows.back().text)), {"eof", "end"}))
    rows.pop_back();
  find_shape();
  drop_totals();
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
  std::pair<std::size_t, std::size_t> best(0, 0);
  const auto consider = [&](char candidate, bool of_angles, std::size_t to_beat) {
    if (const auto support = support_for(candidate, rows, of_angles); support.first > to_beat) {
      best = support;
      delimiter = candidate;
      has_angles = of_angles;
    }
  };
  for (const char candidate : {';', '\t', '|', blanks, ','})
    consider(candidate, false, best.first);
  // Blanks also cut an angle like 48 30 15 N into numbers.
  for (const char candidate : {';', '\t', '|', ',', blanks})
    consider(candidate, true,
             delimiter == blanks && candidate != blanks && !has_angles && best.first > 0
                 ? best.first - 1
                 : best.first);
  is_numeric_column.resize(best.second);
}

void Table::drop_totals()
{
  const Fields last = rows.size() < 2 ? Fields() : fields_of(rows.back().text, delimiter);
  const auto says_total = [](const std::string& field) {
    return is_one_of(plain_name(field), {"total", "totals", "grandtotal", "sum"});
  };
  if (std::any_of(last.begin(), last.end(), says_total)) {
    left_out.emplace_back(Remark{"row of totals is left out", ""}, rows.back());
    rows.pop_back();
  }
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
  const auto data = std::find_if(rows.begin(), rows.end(), [this](const Line& line) {
    return !is_above_data(fields_of(line.text, delimiter));
  });
  const std::vector<Line> preamble(rows.begin(), data);
  rows.erase(rows.begin(), data);
  if (width() == 0 && !rows.empty())
    rows[0].refuse(in_quotes(rows[0].text) + " is not a point: it needs two or more numbers");

  // A comment is a header only if it has a name for each column and nothing else.
  for (const Line& line : comments)
    if (Fields names = header_in(line, delimiter);
        (rows.empty() || line.number < rows[0].number) && names.size() == width())
      header = std::move(names);
  std::optional<Line> header_line;
  const auto take_header = [&](Fields names, const Line& line) {
    header = std::move(names);
    if (const std::optional<Line> earlier = std::exchange(header_line, line))
      left_out.emplace_back(titles, *earlier);
  };
  for (const Line& line : preamble) {
    const Fields fields = fields_of(line.text, delimiter);
    if (Fields names = header_in(line, delimiter);
        !names.empty() && (delimiter != blanks || names.size() <= width() || rows.empty()))
      take_header(std::move(names), line);
    else if (fields.size() == width() && !names_two_axes(header))
      take_header(fields, line);
    else if (rows.empty() && !count_in(trimmed(line.text)))
      line.refuse(in_quotes(line.text) + " is not a point, and no point follows");
    else
      left_out.emplace_back(titles, line);
  }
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
