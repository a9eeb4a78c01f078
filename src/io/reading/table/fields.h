#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_FIELDS_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_FIELDS_H

// The fields of a line of delimited text, and the numbers in them.

#include <io/shared/text.h>

namespace CGAL::Steiner_spanners::IO::internal {

using Fields = std::vector<std::string>;

/// As a delimiter, a space stands for any run of blanks.
inline constexpr char blanks = ' ';

/// For a note, in the plural.
std::string name_of_delimiter(char delimiter);

/// Whether a line has nothing but delimiters and quotes.
bool is_empty_row(std::string_view line);
bool is_comment(std::string_view line);

/// The trimmed fields, without their quotes, and without empty ones or a comment at the end.
Fields fields_of(std::string_view line, char delimiter);

/// Whether the field is a number with one decimal mark or the other.
bool is_numeric(std::string_view field);

/// `field` with a decimal point and no marks between thousands, or as it is if it does not fit
/// `decimal`.
std::string with_decimal_point(std::string_view field, char decimal);

/// Works out a file's decimal mark from its coordinates.
class Decimal_mark
{
public:
  void look_at(std::string_view field, const Line& line);

  /// Refuses if the coordinates disagree, or could all be read both ways.
  char decide(char delimiter) const;

private:
  struct Example
  {
    std::string field;
    Line line;
  };

  std::optional<Example> m_point;         ///< the first that needs a decimal point
  std::optional<Example> m_comma;         ///< the first that needs a decimal comma
  std::optional<Example> m_point_or_both; ///< like 1.234
  std::optional<Example> m_comma_or_both; ///< like 1,234
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TABLE_FIELDS_H
