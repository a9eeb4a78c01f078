#include "Table.h"

#include <algorithm>
#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// The shape of a table is judged by this many rows, and then required of all.
constexpr std::size_t sample_size = 1000;

std::size_t numbers_among(const Fields& fields)
{
  return static_cast<std::size_t>(std::count_if(fields.begin(), fields.end(), is_numeric));
}

/// Several numbers in one field show that the delimiter is another.
bool holds_numbers_apart(const std::string& field)
{
  const std::vector<std::string_view> words = words_of(field);
  return words.size() > 1 && std::all_of(words.begin(), words.end(), is_numeric);
}

/// How many of the first rows have the commonest width with two numbers or more, and that width.
std::pair<std::size_t, std::size_t> support_for(char delimiter, const std::vector<Line>& rows)
{
  std::map<std::size_t, std::size_t> rows_of_width;
  std::pair<std::size_t, std::size_t> best(0, 0);
  for (std::size_t i = 0; i < std::min(rows.size(), sample_size); ++i) {
    const Fields fields = fields_of(rows[i].text, delimiter);
    if (numbers_among(fields) >= 2 &&
        std::none_of(fields.begin(), fields.end(), holds_numbers_apart) &&
        ++rows_of_width[fields.size()] > best.first)
      best = {rows_of_width[fields.size()], fields.size()};
  }
  return best;
}

bool names_two_axes(const Fields& fields)
{
  return std::count_if(fields.begin(), fields.end(),
                       [](const std::string& name) { return axis_named(name).has_value(); }) >= 2 &&
         numbers_among(fields) == 0;
}

/// A quoted field may run over some lines, as a spreadsheet's cell does.
std::vector<Line> records_of(std::string_view text)
{
  constexpr std::size_t most_lines = 20;
  const auto is_open = [](std::string_view record) {
    const std::size_t last = record.rfind('"');
    return std::count(record.begin(), record.end(), '"') % 2 == 1 &&
           (last == 0 || record.find_first_of(",;\t", last - 1) == last - 1);
  };
  const std::vector<Line> lines = lines_of(text);
  std::vector<Line> records;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    records.push_back(lines[i]);
    for (std::size_t k = i + 1;
         k < std::min(lines.size(), i + most_lines) && is_open(lines[i].text); ++k) {
      const std::string_view next = lines[k].text;
      if (next.find('"') == std::string_view::npos)
        continue;
      if (std::count(next.begin(), next.end(), '"') % 2 == 1 && !is_open(next)) {
        records.back().text = {
            lines[i].text.data(),
            static_cast<std::size_t>(next.data() + next.size() - lines[i].text.data())};
        i = k;
      }
      break;
    }
  }
  return records;
}

/// A header may have another delimiter than its rows.
Fields header_in(const Line& line, char delimiter)
{
  const std::string_view text =
      line.text.substr(std::min(line.text.size(), line.text.find_first_not_of("#%/ ")));
  for (const char other : {delimiter, ',', ';', '\t', blanks})
    if (Fields fields = fields_of(text, other); names_two_axes(fields))
      return fields;
  return {};
}

} // namespace

std::string plain_name(std::string_view name)
{
  std::string plain = lower_case(name.substr(0, name.find_first_of("([", 1)));
  plain.erase(std::remove_if(plain.begin(), plain.end(),
                             [](char c) { return !is_letter(c) && !is_digit(c); }),
              plain.end());
  return plain;
}

std::optional<Axis_name> axis_named(std::string_view name)
{
  const std::string plain = plain_name(name);
  const std::string_view letters = "xyz";
  for (std::size_t axis = 0; axis < letters.size(); ++axis) {
    const std::string x(1, letters[axis]);
    if (plain == x)
      return Axis_name{axis, 0, false};
    for (const std::string affix :
         {"coord", "coordinate", "pos", "position", "point", "m", "km", "mm", "ft"})
      if (plain == x + affix || (plain == affix + x && affix.size() > 2))
        return Axis_name{axis, 1, false};
  }
  if (is_one_of(plain, {"easting", "east", "eastingm", "northing", "north", "northingm"}))
    return Axis_name{plain[0] == 'e' ? 0U : 1U, 2, false};
  if (is_one_of(plain,
                {"lon", "lng", "long", "longitude", "londeg", "longitudedeg", "decimallongitude"}))
    return Axis_name{0, 3, true};
  if (is_one_of(plain, {"lat", "latitude", "latdeg", "latitudedeg", "decimallatitude"}))
    return Axis_name{1, 3, true};
  return std::nullopt;
}

Table::Table(std::string_view text, std::size_t skip_lines)
{
  std::vector<Line> comments;
  for (const Line& line : records_of(text)) {
    const std::string_view content = trimmed(line.text);
    if (line.number <= skip_lines ||
        content.find_first_not_of(",;| \t\"") == std::string_view::npos)
      continue;
    // Spreadsheets put their errors, like #N/A, in place of a value.
    const bool is_cell_error =
        starts_with(content, "#N/A") ||
        (content[0] == '#' && content.find('!') < content.find(' ') && !starts_with(content, "#!"));
    const bool is_comment =
        (content[0] == '#' && !is_cell_error) || content[0] == '%' || starts_with(content, "//");
    (is_comment ? comments : rows).push_back(line);
  }
  if (!rows.empty() && is_one_of(lower_case(trimmed(rows.back().text)), {"eof", "end"}))
    rows.pop_back();
  find_shape();
  drop_totals();
  take_preamble(comments);
  take_sample();
}

void Table::find_shape()
{
  std::pair<std::size_t, std::size_t> best(0, 0);
  for (const char candidate : {';', '\t', '|', blanks, ','}) {
    if (const auto support = support_for(candidate, rows); support.first > best.first) {
      best = support;
      delimiter = candidate;
    }
  }
  is_numeric_column.resize(best.second);
}

void Table::drop_totals()
{
  const Fields last = rows.size() < 2 ? Fields() : fields_of(rows.back().text, delimiter);
  const auto says_total = [](const std::string& field) {
    return is_one_of(plain_name(field), {"total", "totals", "grandtotal", "sum"});
  };
  if (std::any_of(last.begin(), last.end(), says_total)) {
    notes.push_back("line " + std::to_string(rows.back().number) +
                    " is a row of totals, not a point");
    rows.pop_back();
  }
}

bool Table::is_above_data(const Fields& fields) const
{
  const std::size_t numbers = numbers_among(fields);
  const bool is_count = fields.size() == 1 && count_in(fields[0]);
  return numbers == 0 || is_count || (fields.size() != width() && 2 * numbers < fields.size());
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
  for (const Line& line : preamble) {
    const Fields fields = fields_of(line.text, delimiter);
    if (Fields names = header_in(line, delimiter);
        !names.empty() && (delimiter != blanks || names.size() <= width() || rows.empty()))
      header = std::move(names);
    else if (fields.size() == width() && !names_two_axes(header))
      header = fields;
    else if (rows.empty() && !count_in(trimmed(line.text)))
      line.refuse(in_quotes(line.text) + " is not a point, and no point follows");
    else
      notes.push_back("line " + std::to_string(line.number) + " is no point");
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
      notes.push_back("line " + std::to_string(rows[0].number) + " is the count and the dimension");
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
      return column < row.size() && is_numeric(row[column]);
    });
    is_numeric_column[column] = 2 * static_cast<std::size_t>(numbers) >= sample.size();
  }
}

} // namespace CGAL::Steiner_spanners::IO::internal
