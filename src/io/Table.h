#ifndef STEINER_SPANNERS_SRC_IO_TABLE_H
#define STEINER_SPANNERS_SRC_IO_TABLE_H

#include "fields.h"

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

  std::size_t width() const { return is_numeric_column.size(); }

private:
  void find_shape();
  void drop_totals();
  bool is_above_data(const Fields& fields) const;
  void take_preamble(const std::vector<Line>& comments);
  void take_counts(const std::vector<Line>& preamble);
  void take_sample();
};

/// The axis that a column's name stands for.
struct Axis_name
{
  std::size_t axis;
  int rank; ///< of several sets of names in a header, the one of least rank is used
  bool is_degrees;
};

std::optional<Axis_name> axis_named(std::string_view name);

/// Lower case letters and digits only, without a unit in brackets.
std::string plain_name(std::string_view name);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_TABLE_H
