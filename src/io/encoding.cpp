#include "encoding.h"

#include "text.h"

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <iterator>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

namespace utf = boost::locale::utf;

void append_utf8(utf::code_point code, std::string& text)
{
  utf::utf_traits<char>::encode(code, std::back_inserter(text));
}

bool is_code_point(utf::code_point code)
{
  return code != utf::illegal && code != utf::incomplete;
}

bool is_utf8(std::string_view text)
{
  for (const auto* at = text.begin(); at != text.end();)
    if (!is_code_point(utf::utf_traits<char>::decode(at, text.end())))
      return false;
  return true;
}

template <class Unit>
std::string from_wide_units(std::string_view bytes, bool is_big_endian)
{
  const std::string name = "UTF-" + std::to_string(8 * sizeof(Unit));
  if (bytes.size() % sizeof(Unit) != 0)
    throw Input_error("the file looks like " + name + ", but ends in the middle of a character");
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const std::size_t place =
        is_big_endian ? sizeof(Unit) - 1 - i % sizeof(Unit) : i % sizeof(Unit);
    units[i / sizeof(Unit)] |=
        static_cast<Unit>(utf::code_point{static_cast<unsigned char>(bytes[i])} << (8 * place));
  }
  std::string text;
  for (auto at = units.cbegin(); at != units.cend();) {
    const utf::code_point code = utf::utf_traits<Unit>::decode(at, units.cend());
    if (!is_code_point(code))
      line_at(text, text.size()).refuse("not valid " + name);
    append_utf8(code, text);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes)
{
  // The code page is Latin-1 but for these, from 0x80 on.
  constexpr std::u16string_view own = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  constexpr std::size_t first_own = 0x80;
  std::string text;
  for (const char c : bytes) {
    const std::size_t byte = static_cast<unsigned char>(c);
    append_utf8(byte >= first_own && byte < first_own + own.size()
                    ? own[byte - first_own]
                    : static_cast<utf::code_point>(byte),
                text);
  }
  return text;
}

std::string to_utf8(std::string bytes)
{
  using namespace std::string_view_literals;
  if (starts_with(bytes, "\x1F\x8B") || starts_with(bytes, "PK\x03\x04") ||
      starts_with(bytes, "\xD0\xCF\x11\xE0"))
    throw Input_error("this is a compressed file or a workbook; unpack it, or save it as CSV");
  if (starts_with(bytes, "\xFF\xFE\0\0"sv) || starts_with(bytes, "\0\0\xFE\xFF"sv))
    return from_wide_units<char32_t>(bytes, bytes[0] == 0);
  // Without a mark, UTF-16 shows in the zero half of its first character.
  const bool is_little =
      starts_with(bytes, "\xFF\xFE") || (bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0);
  const bool is_big =
      starts_with(bytes, "\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0 && bytes[1] != 0);
  if (is_little || is_big)
    return from_wide_units<char16_t>(bytes, is_big);
  if (starts_with(bytes, "\xEF\xBB\xBF"))
    bytes.erase(0, 3);
  return is_utf8(bytes) ? std::move(bytes) : from_windows_1252(bytes);
}

void replace_each(std::string& text, std::string_view old_text, std::string_view new_text)
{
  std::string result;
  std::size_t from = 0;
  for (std::size_t at = text.find(old_text); at != std::string::npos;
       at = text.find(old_text, from)) {
    result.append(text, from, at - from).append(new_text);
    from = at + old_text.size();
  }
  if (from > 0)
    text = result.append(text, from);
}

} // namespace

std::string decoded(std::string bytes)
{
  constexpr char dos_end_of_file = '\x1A';
  std::string text = to_utf8(std::move(bytes));
  if (const std::size_t zero = text.find('\0'); zero != std::string::npos)
    line_at(text, zero).refuse("a zero byte: this is not a text file");
  replace_each(text, "\uFEFF", ""); // files that were joined have marks inside too
  replace_each(text, "\u200B", "");
  replace_each(text, "\u00A0", " ");
  replace_each(text, "\u202F", " ");
  replace_each(text, "\u2212", "-");
  if (!text.empty() && text.back() == dos_end_of_file)
    text.pop_back();
  return text;
}

std::string printable(std::string_view text)
{
  constexpr utf::code_point replacement = 0xFFFD;
  std::string result;
  for (const auto* at = text.begin(); at != text.end();) {
    const auto* const start = at;
    const utf::code_point code = utf::utf_traits<char>::decode(at, text.end());
    if (!is_code_point(code))
      at = start + 1;
    const bool is_control = code < ' ' || (code >= 0x7F && code < 0xA0);
    const bool is_character = is_code_point(code) && code != 0xFFFE && code != 0xFFFF;
    append_utf8(is_control ? ' ' : (is_character ? code : replacement), result);
  }
  return result;
}

} // namespace CGAL::Steiner_spanners::IO::internal
