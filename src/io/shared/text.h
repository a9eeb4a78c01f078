#ifndef STEINER_SPANNERS_SRC_IO_SHARED_TEXT_H
#define STEINER_SPANNERS_SRC_IO_SHARED_TEXT_H

#include <io/shared/input_limits.h>

#include <CGAL/Steiner_spanners/IO/errors.h>

#include <CGAL/Steiner_spanners/IO/text.h>
#include <cstddef>
#include <initializer_list>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

/// A trimmed line that is not empty. Lines are numbered from 1, and a binary file has only
/// features.
struct Line
{
  std::string_view text;
  std::size_t number = 0;
  std::size_t feature =
      0; ///< from 1, if this stands for one in a list, which may all be on one line

  std::string name() const;

  [[noreturn]] void refuse(const std::string& cause) const;
};

/// Any of LF, CR LF and CR ends a line.
std::vector<Line> lines_of(std::string_view text, std::size_t longest = longest_line);

/// Each up to its first #, and trimmed.
std::vector<Line> lines_without_comments(std::string_view text);

/// Whether a line's end is complete with `text[offset]`.
bool ends_line(std::string_view text, std::size_t offset);

/// The number of the line that holds `text[offset]`.
Line line_at(std::string_view text, std::size_t offset);

/// \pre Both are views of one text.
inline std::size_t offset_in(std::string_view text, std::string_view part)
{
  return static_cast<std::size_t>(part.data() - text.data());
}

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
std::vector<std::string_view> words_of(std::string_view text);
bool is_ascii(char c);
bool is_all_ascii(std::string_view text);
bool is_digit(char c);
bool is_letter(char c);
bool is_blank(char c);
bool starts_with(std::string_view text, std::string_view start);
bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

/// Whether `value` is empty, or a word by which databases and data frames say that there is none.
bool is_missing(std::string_view value);

/// Typographic spaces and minus signs become plain. It is for text that is about to be read as
/// numbers, and no other.
std::string with_plain_signs(std::string_view text);

std::optional<std::size_t> count_in(std::string_view text);

/// The finite number in `text`, or an error that names the line.
double coordinate_in(std::string_view text, const Line& line);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_SHARED_TEXT_H
