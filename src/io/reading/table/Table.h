#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_TABLE_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_TABLE_H

#include <io/reading/table/fields.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// Delimited text, cut into what stands above the data, and the rows.
struct Table
{
  Table(std::string_view text, std::size_t skip_lines);

  char delimiter = blanks;
  Fields header; ///< empty if there is none
  std::vector<Line> rows;
  std::vector<Fields> sample; ///< the first rows
  std::vector<bool> is_numeric_column;
  std::vector<std::string> notes;

  /// Whether its coordinates are written like 48.5N, which then counts as a number.
  bool has_angles = false;

  /// The sample's values in a column, or none if one of them is missing or no plain number.
  std::vector<double> values_in(std::size_t column) const;

  std::size_t width() const { return is_numeric_column.size(); }

private:
  void find_shape();
  void drop_totals();
  bool is_above_data(const Fields& fields) const;
  void take_preamble(const std::vector<Line>& comments);
  void take_counts(const std::vector<Line>& preamble);
  void take_sample();
};

/// The lines of a table. A quoted field may run over some, as a spreadsheet's cell does.
std::vector<Line> records_of(std::string_view text, std::size_t longest = longest_line);

/// False for none.
bool are_whole(const std::vector<double>& values);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TABLE_TABLE_H
