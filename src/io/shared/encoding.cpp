#include <io/shared/encoding.h>

#include <io/shared/text.h>

#include <boost/locale/utf.hpp>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <iterator>
#include <memory>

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

/// Counts the letters that the bytes beyond ASCII make in UTF-8, and the bytes that make none.
std::pair<std::size_t, std::size_t> letters_and_faults(std::string_view text)
{
  std::pair<std::size_t, std::size_t> counts(0, 0);
  for (const auto* at = text.begin();
       (at = std::find_if_not(at, text.end(), is_ascii)) != text.end();)
    ++(is_code_point(utf::utf_traits<char>::decode(at, text.end())) ? counts.first : counts.second);
  return counts;
}

/// If `is_lenient`, a byte that means nothing becomes U+FFFD.
std::string converted(std::string& bytes, const std::string& encoding, bool is_lenient)
{
  iconv_t opened = ::iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1)
    throw Input_error("--encoding: " + in_quotes(encoding) +
                      " is not known; iconv --list has the names");
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened,
                                                                                    ::iconv_close);

  std::string text;
  std::array<char, 1U << 14U> buffer{};
  char* next = bytes.data();
  std::size_t left = bytes.size();
  // A last call without input gives the letters that were held back for an accent.
  for (bool is_over = false; !is_over;) {
    is_over = left == 0;
    char* end = buffer.data();
    std::size_t room = buffer.size();
    const bool fails = ::iconv(converter.get(), is_over ? nullptr : &next, &left, &end, &room) ==
                           static_cast<std::size_t>(-1) &&
                       errno != E2BIG;
    text.append(buffer.data(), end);
    if (!fails)
      continue;
    if (!is_lenient)
      line_at(text, text.size())
          .refuse("not valid " + printable(encoding) + "; --encoding names another");
    text += "\uFFFD";
    ++next;
    --left;
  }
  return text;
}

/// The name of the UTF-16 or UTF-32 encoding that the bytes show, or nothing if they show none.
std::optional<std::string> wide_encoding_of(std::string_view bytes)
{
  using namespace std::string_view_literals;
  if (starts_with(bytes, "\xFF\xFE\0\0"sv) || starts_with(bytes, "\0\0\xFE\xFF"sv))
    return bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE";
  // Without a mark, UTF-16 shows in the zero half of its first character.
  if (starts_with(bytes, "\xFF\xFE") || (bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0))
    return "UTF-16LE";
  if (starts_with(bytes, "\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0 && bytes[1] != 0))
    return "UTF-16BE";
  return std::nullopt;
}

Decoded to_utf8(std::string bytes, const std::optional<std::string>& named)
{
  const std::optional<std::string> wide = wide_encoding_of(bytes);
  const auto [letters, faults] = letters_and_faults(bytes);
  const bool is_marked_wide = starts_with(bytes, "\xFF\xFE") || starts_with(bytes, "\xFE\xFF");
  if (wide && (!named || is_marked_wide))
    return {converted(bytes, *wide, false)};
  const bool could_be_utf8 = faults == 0 && bytes.find('\0') == std::string::npos;
  if (could_be_utf8 && starts_with(trimmed(bytes), "{")) // as JSON must be
    return {std::move(bytes)};
  if (named && could_be_utf8 && letters > 0 && !starts_with(lower_case(*named), "utf"))
    return {std::move(bytes), "in UTF-8, whatever --encoding says"};
  if (named)
    return {converted(bytes, *named, false)};
  if (faults == 0)
    return {std::move(bytes)};
  // Other encodings seldom make a letter by chance, so this file is cut or damaged.
  if (letters >= faults || starts_with(bytes, "\uFEFF"))
    return {converted(bytes, "UTF-8", false)};
  return {converted(bytes, "WINDOWS-1252", true),
          "not UTF-8, so the encoding was guessed to be Windows-1252 (--encoding names another)"};
}

} // namespace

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

Decoded decoded(std::string bytes, const std::optional<std::string>& encoding)
{
  constexpr char dos_end_of_file = '\x1A';
  if (encoding && (encoding->empty() || encoding->find('/') != std::string::npos))
    throw Input_error("--encoding: " + in_quotes(*encoding) + " is not the name of an encoding");
  Decoded result = to_utf8(std::move(bytes), encoding);
  std::string& text = result.text;
  if (const std::size_t zero = text.find('\0'); zero != std::string::npos)
    line_at(text, zero).refuse("a zero byte: this is not a text file");
  text.erase(0, starts_with(text, "\uFEFF") ? 3 : 0);
  replace_each(text, "\n\uFEFF", "\n"); // files that were joined have marks inside too
  if (!text.empty() && text.back() == dos_end_of_file)
    text.pop_back();
  return result;
}

} // namespace CGAL::Steiner_spanners::IO::internal

namespace CGAL::Steiner_spanners::IO {

using namespace internal;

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

} // namespace CGAL::Steiner_spanners::IO
