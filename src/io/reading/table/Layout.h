#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_LAYOUT_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_LAYOUT_H

#include <io/reading/Reading.h>
#include <io/reading/table/fields.h>

#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

inline constexpr Remark titles{"line above the data is left out",
                               "lines above the data are left out"};
inline constexpr Remark rows_like_comments{"row starts like a comment, and is left out",
                                           "rows start like comments, and are left out", true};

/// Whether a field names a row or a column of totals.
bool says_total(const std::string& field);

/// The delimiter, the header, the rows and the footer of delimited text. Tables of numbers, of
/// geometries and of pairs all find them here, in the order of these members, and differ only in
/// what they take for data.
struct Layout
{
  /// A shape is judged by this many rows, and then required of all.
  static constexpr std::size_t sample_size = 1000;

  /// How well a delimiter serves. The first number counts most.
  using Support = std::pair<std::size_t, std::size_t>;

  /// Drops what only decorates a printed table: its rules, and a last line that counts its rows or
  /// says EOF.
  explicit Layout(const std::vector<Line>& records);

  /// Takes the first of `candidates` with the most support, if that is more than `least`. Returns
  /// the support of the one that it has then.
  Support choose_delimiter(const std::vector<char>& candidates,
                           const std::function<Support(char)>& support_for, Support least = {});

  /// Drops a last row that is called Total, or the like, unless it is `surely_data`.
  void drop_totals(const std::function<bool(const Fields&)>& surely_data);

  /// Takes the rows before the first that `is_data` out of `rows`, and returns them.
  std::vector<Line> cut_preamble(const std::function<bool(const Fields&)>& is_data);

  /// A line that could be the header, with its names. Of several, the one of the highest rank is.
  struct Heading
  {
    Fields names;
    std::size_t rank;
  };

  /// Takes the header from `preamble`, the first of those of one rank, and leaves out the rest as
  /// titles. Returns its line.
  std::optional<Line>
  choose_header(const std::vector<Line>& preamble,
                const std::function<std::optional<Heading>(const Line&)>& heading_in);

  Fields fields_in(const Line& line) const { return fields_of(line.text, delimiter); }

  char delimiter = blanks;
  Fields header; ///< empty if there is none
  std::vector<Line> rows;
  std::vector<std::pair<Remark, Line>> left_out;
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TABLE_LAYOUT_H
