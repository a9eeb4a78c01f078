#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_FIELDS_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_FIELDS_H

// The rows and fields of delimited text, for every kind of table, and the numbers in them.

#include <io/shared/text.h>

#include <array>

namespace CGAL::Steiner_spanners::IO::internal {

using Fields = std::vector<std::string>;

/// As a delimiter, a space stands for any run of blanks.
inline constexpr char blanks = ' ';

/// The first is the least likely to stand within a field.
inline constexpr std::array delimiters{'\t', ';', '|', ','};

/// For a note, in the plural.
std::string name_of_delimiter(char delimiter);

/// The rows of a table that are not empty. A quoted field may run over many lines, as a
/// spreadsheet's cell does.
std::vector<Line> records_of(std::string_view text, std::size_t skip_lines = 0,
                             std::size_t longest = longest_line);

bool is_comment(std::string_view line);

/// The text of each field as it came, without its quotes, or else without the blanks around it.
/// Empty ones and a comment at the end are left out.
Fields texts_of(std::string_view line, char delimiter);

/// The fields of a line, ready to be read: all are trimmed, and numbers have plain signs.
Fields fields_of(std::string_view line, char delimiter);

/// Refuses a table with geometries that are not WKT, or other columns would pass for coordinates.
void refuse_other_geometries(std::string_view text, const std::string& more_advice = "");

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
