#include <io/reading/gis/wkt.h>
#include <io/reading/table/fields.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Takes a quoted field off the front of `line`, if its quotes close where a field can end.
std::optional<std::string> take_quoted(std::string_view& line, char delimiter)
{
  if (line.empty() || (line[0] != '"' && line[0] != '\''))
    return std::nullopt;
  std::string field;
  for (std::size_t i = 1; i < line.size(); ++i) {
    const std::string_view rest = line.substr(i + 1);
    if (line[i] != line[0]) {
      field += line[i];
    } else if (starts_with(rest, line.substr(0, 1))) {
      field += line[i++];
    } else if (rest.empty() || is_blank(rest[0]) || rest[0] == delimiter) {
      line = rest;
      return field;
    }
  }
  return std::nullopt;
}

/// Whether `line` ends inside a quoted field. Nothing, if the quote that closes one stands where no
/// field can end.
std::optional<bool> ends_in_quotes(std::string_view line, bool is_inside)
{
  const auto is_border = [](std::string_view next) {
    return next.empty() ||
           std::find(delimiters.begin(), delimiters.end(), next[0]) != delimiters.end();
  };
  for (std::size_t i = line.find('"'); i != std::string_view::npos; i = line.find('"', i + 1)) {
    if (!is_inside) {
      const std::size_t last = i == 0 ? std::string_view::npos : line.find_last_not_of(' ', i - 1);
      is_inside = last == std::string_view::npos || is_border(line.substr(last, 1));
    } else if (line.substr(i, 2) == "\"\"") {
      ++i;
    } else if (is_border(line.substr(i + 1, 1)) || line[i + 1] == ' ') {
      is_inside = false;
    } else {
      return std::nullopt;
    }
  }
  return is_inside;
}

bool is_empty_row(std::string_view line)
{
  return with_plain_signs(line).find_first_not_of(",;| \t\v\f\"") == std::string_view::npos;
}

/// A # starts a comment only after a number: elsewhere it may be part of a name.
std::string_view without_comment(std::string_view line, char delimiter)
{
  const std::size_t at = line.find('#');
  if (at == std::string_view::npos || at == 0 || !is_blank(line[at - 1]))
    return line;
  const std::string_view before = trimmed(line.substr(0, at));
  const bool is_in_quotes = std::count(before.begin(), before.end(), '"') % 2 == 1;
  const std::size_t last =
      delimiter == blanks ? before.find_last_of(" \t") : before.rfind(delimiter);
  return !is_in_quotes && is_numeric(trimmed(before.substr(last + 1))) ? line.substr(0, at) : line;
}

/// Whether `whole` is like 12,345,678 for a comma as the `mark`.
bool is_grouped(std::string_view whole, char mark)
{
  if (starts_with(whole, "-") || starts_with(whole, "+"))
    whole.remove_prefix(1);
  if (whole.size() % 4 == 0 || whole[0] == '0')
    return false;
  for (std::size_t i = 0; i < whole.size(); ++i)
    if ((whole.size() - i) % 4 == 0 ? whole[i] != mark : !is_digit(whole[i]))
      return false;
  return true;
}

std::optional<std::string> normalised(std::string_view field, char decimal)
{
  // French has 1 250,5 and Swiss has 1'250.5.
  if (const std::size_t at = std::min(field.find(' '), field.find('\''));
      at != std::string_view::npos) {
    const std::string_view whole = field.substr(0, field.find(decimal));
    if (!is_grouped(whole, field[at]) || at >= whole.size())
      return std::nullopt;
    std::string digits(whole);
    digits.erase(std::remove(digits.begin(), digits.end(), field[at]), digits.end());
    return normalised(digits.append(field.substr(whole.size())), decimal);
  }
  const char other = decimal == '.' ? ',' : '.';
  std::string text(field);
  if (field.find(other) != std::string_view::npos) {
    const std::size_t mark = field.find(decimal);
    if (!is_grouped(field.substr(0, mark), other) ||
        field.find(other, mark) != std::string_view::npos)
      return std::nullopt;
    text.erase(std::remove(text.begin(), text.end(), other), text.end());
  }
  if (decimal == ',' && starts_with(std::string(text.rbegin(), text.rend()), ","))
    return std::nullopt; // "1," is a number and a delimiter
  std::replace(text.begin(), text.end(), decimal, '.');
  return number_in(text) ? std::optional(text) : std::nullopt;
}

} // namespace

std::string name_of_delimiter(char delimiter)
{
  const std::vector<std::string> names{"commas", "semicolons", "tabs", "bars", "spaces"};
  return names.at(std::string_view(",;\t| ").find(delimiter));
}

std::vector<Line> records_of(std::string_view text, std::size_t skip_lines, std::size_t longest)
{
  constexpr std::size_t most_lines = 200;
  const std::vector<Line> lines = lines_of(text, longest);
  std::vector<Line> records;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    Line record = lines[i];
    std::size_t last = i;
    std::optional<bool> is_open = ends_in_quotes(record.text, false);
    while (is_open == true && last + 1 < std::min(lines.size(), i + most_lines))
      is_open = ends_in_quotes(lines[++last].text, true);
    if (is_open == false) { // or else the quote was a stray one
      i = last;
      record.text = text.substr(offset_in(text, record.text),
                                offset_in(record.text, lines[i].text) + lines[i].text.size());
    }
    if (record.number > skip_lines && !is_empty_row(record.text))
      records.push_back(record);
  }
  return records;
}

bool is_comment(std::string_view line)
{
  line = trimmed(line);
  // Spreadsheets put their errors, like #N/A, in place of a value.
  const bool is_cell_error =
      starts_with(line, "#N/A") || (line.find('!') < line.find(' ') && !starts_with(line, "#!"));
  return (starts_with(line, "#") && !is_cell_error) || starts_with(line, "%") ||
         starts_with(line, "//");
}

Fields texts_of(std::string_view line, char delimiter)
{
  const auto ends_field = [delimiter](char c) {
    return delimiter == blanks ? is_blank(c) : c == delimiter;
  };
  Fields texts;
  for (line = without_comment(line, delimiter); !line.empty();) {
    while (!line.empty() && is_blank(line[0]) && (delimiter == blanks || line[0] != delimiter))
      line.remove_prefix(1);
    const std::optional<std::string> inside = take_quoted(line, delimiter);
    // The commas of a geometry part no fields, even without quotes.
    const std::size_t whole =
        geometry_at_start(line) ? std::min(line.size(), length_of_geometry(line)) : 0;
    const auto length = static_cast<std::size_t>(
        std::find_if(line.begin() + whole, line.end(), ends_field) - line.begin());
    texts.push_back(inside.value_or("").append(trimmed(line.substr(0, length))));
    line.remove_prefix(std::min(line.size(), length + 1));
    if (delimiter != blanks || inside || is_all_ascii(texts.back()))
      continue;
    // A typographic space parts numbers as any blank does, but not the words of a name.
    const std::string plain = with_plain_signs(texts.back());
    if (const std::vector<std::string_view> words = words_of(plain);
        words.empty() || (words.size() > 1 && is_numeric(words.back()))) {
      texts.pop_back();
      texts.insert(texts.end(), words.begin(), words.end());
    }
  }
  while (!texts.empty() && texts.back().empty())
    texts.pop_back();
  return texts;
}

Fields fields_of(std::string_view line, char delimiter)
{
  Fields fields = texts_of(line, delimiter);
  for (std::string& field : fields) {
    if (!is_all_ascii(field))
      if (const std::string plain(trimmed(with_plain_signs(field)));
          plain.empty() || is_numeric(plain))
        field = plain;
    if (const std::string_view inner = trimmed(field); inner.size() < field.size())
      field = std::string(inner);
  }
  while (!fields.empty() && fields.back().empty())
    fields.pop_back();
  return fields;
}

void refuse_other_geometries(std::string_view text, const std::string& more_advice)
{
  constexpr std::size_t bytes_tried = 1U << 20U;
  for (const Line& line : lines_of(text.substr(0, bytes_tried), bytes_tried)) {
    if (is_comment(line.text))
      continue;
    if (line.text.find("coordinates\"") != std::string_view::npos &&
        line.text.find('{') != std::string_view::npos)
      line.refuse("this geometry is GeoJSON within a table; export it as WKT, as with ST_AsText" +
                  more_advice);
    for (std::size_t from = 0, to = 0; from < line.text.size(); from = to + 1) {
      to = std::min(line.text.size(), line.text.find_first_of(",;|\t \"'", from));
      if (is_wkb(line.text.substr(from, to - from)))
        line.refuse(std::string(advice_on_wkb) + more_advice);
    }
  }
}

bool is_numeric(std::string_view field)
{
  return number_in(field) || normalised(field, '.') || normalised(field, ',');
}

std::string with_decimal_point(std::string_view field, char decimal)
{
  return normalised(field, decimal).value_or(std::string(field));
}

void Decimal_mark::look_at(std::string_view field, const Line& line)
{
  const std::size_t point = field.find('.');
  const bool tells_nothing_new =
      point == std::string_view::npos || (m_point && point == field.rfind('.'));
  if (tells_nothing_new && field.find(',') == std::string_view::npos)
    return;
  const bool fits_point = normalised(field, '.').has_value();
  const bool fits_comma = normalised(field, ',').has_value();
  if (!fits_point && !fits_comma)
    return;
  std::optional<Example>& both =
      point != std::string_view::npos ? m_point_or_both : m_comma_or_both;
  std::optional<Example>& example =
      fits_point && fits_comma ? both : (fits_point ? m_point : m_comma);
  if (!example)
    example = {std::string(field), line};
}

char Decimal_mark::decide(char delimiter) const
{
  const std::optional<Example>& point = m_point ? m_point : m_point_or_both;
  const std::optional<Example>& comma = m_comma ? m_comma : m_comma_or_both;
  if (point && comma)
    (point->line.number > comma->line.number ? point : comma)
        ->line.refuse("the numbers " + in_quotes(point->field) + " and " + in_quotes(comma->field) +
                      " use different marks; if one of them parts thousands, name the decimal mark "
                      "with --decimal point or --decimal comma");
  // Semicolons are what spreadsheets write where the comma is decimal.
  if (comma && !m_comma && delimiter != ';')
    comma->line.refuse(
        "the comma in " + in_quotes(comma->field) +
        " may be decimal or part thousands; settle it with --decimal comma or --decimal point");
  return comma ? ',' : '.';
}

} // namespace CGAL::Steiner_spanners::IO::internal
