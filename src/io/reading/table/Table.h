#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_TABLE_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_TABLE_H

#include <io/reading/Reading.h>
#include <io/reading/table/Layout.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// Delimited text whose rows are numbers, with any text beside them.
struct Table : Layout
{
  Table(std::string_view text, std::size_t skip_lines);

  std::vector<Fields> sample; ///< the first rows
  std::vector<bool> is_numeric_column;

  /// Whether its coordinates are written like 48.5N, which then counts as a number.
  bool has_angles = false;

  /// The sample's values in a column, or none if one of them is missing or no plain number.
  std::vector<double> values_in(std::size_t column) const;

  std::size_t width() const { return is_numeric_column.size(); }

private:
  void find_shape();

  bool is_above_data(const Fields& fields) const;
  void take_preamble(const std::vector<Line>& comments);
  void take_counts(const std::vector<Line>& preamble);
  void take_sample();
  bool fits(const Fields& fields) const;
};

/// The names in `line` if two are axes, or else none. A header may have another delimiter than its
/// rows.
Fields header_in(const Line& line, char delimiter);

/// Whether there are values, and all of them are whole numbers.
bool are_whole(const std::vector<double>& values);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TABLE_TABLE_H
