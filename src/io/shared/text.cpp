#include <io/shared/text.h>

#include <io/shared/encoding.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace CGAL::Steiner_spanners::IO::internal {

std::string Line::name() const
{
  if (number == 0 && feature > 0)
    return "feature " + std::to_string(feature);
  return "line " + std::to_string(number) +
         (feature > 0 ? ", feature " + std::to_string(feature) : "");
}

bool is_missing(std::string_view value)
{
  return is_one_of(lower_case(trimmed(value)),
                   {"", "null", "<null>", "none", "na", "n/a", "nan", "\\n"});
}

void Line::refuse(const std::string& cause) const
{
  throw Input_error(name() + ": " + cause);
}

std::vector<Line> lines_of(std::string_view text, std::size_t longest)
{
  std::vector<Line> lines;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const auto stop =
        std::find_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; });
    const auto end = static_cast<std::size_t>(stop - text.begin());
    Line line{text.substr(0, end), number};
    if (end > longest)
      line.refuse("longer than the limit of " + std::to_string(longest) + " bytes");
    // A tab at the start may stand for an empty field.
    if (!trimmed(line.text).empty())
      lines.push_back({line.text.substr(line.text.find_first_not_of(' ')), number});
    text.remove_prefix(std::min(text.size(), end + (text.substr(end, 2) == "\r\n" ? 2 : 1)));
  }
  return lines;
}

std::vector<Line> lines_without_comments(std::string_view text)
{
  std::vector<Line> lines = lines_of(text);
  for (Line& line : lines)
    line.text = trimmed(line.text.substr(0, line.text.find('#')));
  lines.erase(std::remove_if(lines.begin(), lines.end(),
                             [](const Line& line) { return line.text.empty(); }),
              lines.end());
  return lines;
}

bool ends_line(std::string_view text, std::size_t offset)
{
  return text[offset] == '\n' || (text[offset] == '\r' && text.substr(offset, 2) != "\r\n");
}

Line line_at(std::string_view text, std::size_t offset)
{
  Line line{{}, 1};
  for (std::size_t i = 0; i < std::min(offset, text.size()); ++i)
    line.number += ends_line(text, i) ? 1 : 0;
  return line;
}

bool is_ascii(char c)
{
  return static_cast<unsigned char>(c) < 0x80;
}
bool is_all_ascii(std::string_view text)
{
  return std::all_of(text.begin(), text.end(), [](char c) { return is_ascii(c); });
}
bool is_digit(char c)
{
  return c >= '0' && c <= '9';
}
bool is_letter(char c)
{
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
bool is_blank(char c)
{
  return c == ' ' || (c >= '\t' && c <= '\r');
}

std::string_view trimmed(std::string_view text)
{
  while (!text.empty() && is_blank(text.front()))
    text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back()))
    text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text)
{
  std::string result(text);
  for (char& c : result)
    if (c >= 'A' && c <= 'Z')
      c = static_cast<char>(c - 'A' + 'a');
  return result;
}

std::vector<std::string_view> words_of(std::string_view text)
{
  std::vector<std::string_view> words;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size())))
    words.push_back(text.substr(
        0,
        static_cast<std::size_t>(std::find_if(text.begin(), text.end(), is_blank) - text.begin())));
  return words;
}

bool starts_with(std::string_view text, std::string_view start)
{
  return text.substr(0, start.size()) == start;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words)
{
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::string with_plain_signs(std::string_view text)
{
  std::string plain(text);
  if (!is_all_ascii(text))
    for (const auto& [sign, form] : {std::pair("\uFEFF", ""),
                                     {"\u200B", ""},
                                     {"\u00A0", " "},
                                     {"\u2009", " "},
                                     {"\u202F", " "},
                                     {"\u2212", "-"}})
      replace_each(plain, sign, form);
  return plain;
}

std::optional<std::size_t> count_in(std::string_view text)
{
  std::size_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(value)
                                                                  : std::nullopt;
}

double coordinate_in(std::string_view text, const Line& line)
{
  const std::optional<double> value = number_in(text);
  if (!value)
    line.refuse(text.empty() ? "a coordinate is missing" : in_quotes(text) + " is not a number");
  if (!std::isfinite(*value))
    line.refuse("the coordinate " + in_quotes(text) +
                " is not finite, or not within the range of a double");
  return *value;
}

} // namespace CGAL::Steiner_spanners::IO::internal

namespace CGAL::Steiner_spanners::IO {

using namespace internal;

std::string in_quotes(std::string_view text)
{
  constexpr std::size_t longest = 48;
  text = trimmed(text);
  return '"' + printable(text.substr(0, longest)) + (text.size() > longest ? "...\"" : "\"");
}

std::optional<double> number_in(std::string_view text)
{
  // Not every standard library has `from_chars()` for doubles, and `strtod()` takes more than it.
  if (text.empty() || is_blank(text[0]) ||
      std::min(text.find('x'), text.find('X')) != std::string_view::npos)
    return std::nullopt;
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  const std::string copy(text);
  char* end = nullptr;
  const locale_t before = uselocale(plain);
  errno = 0;
  const double value = std::strtod(copy.c_str(), &end);
  const bool is_out_of_range = errno == ERANGE && (value == 0 || std::isinf(value));
  uselocale(before);
  const auto length = static_cast<std::size_t>(end - copy.c_str());
  if (length == text.size())
    return is_out_of_range ? std::numeric_limits<double>::quiet_NaN() : value;
  // Fortran writes its exponents as D+03.
  if (length > 0 && is_one_of(text.substr(length, 2), {"D+", "D-", "d+", "d-"}) &&
      text.find_first_of("Dd", length + 1) == std::string_view::npos)
    return number_in(std::string(text).replace(length, 1, "e"));
  return std::nullopt;
}

std::string shortest(double x)
{
  std::array<char, 32> buffer{};
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), x).ptr};
}

} // namespace CGAL::Steiner_spanners::IO
