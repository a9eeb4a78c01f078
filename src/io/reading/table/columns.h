#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_COLUMNS_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_COLUMNS_H

#include <io/reading/table/Table.h>

#include <CGAL/Steiner_spanners/IO/read.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// The columns of a table that are read, counted from 0.
struct Columns
{
  std::vector<std::size_t> coordinates;
  Fields header; ///< with a name over each column, if there is one
  /// Whether the column after each of x and y has its hemisphere.
  bool has_hemispheres = false;
  bool hold_degrees = false;
};

/// The columns with these names, or these numbers from 1.
std::vector<std::size_t> columns_named(const Fields& header, const std::vector<std::string>& names);

/// By the options, else by the header, else by the values. Refuses where that would be a guess.
///
/// \pre `table` has rows.
Columns choose_columns(const Table& table, bool is_xyz, const Read_options& options);

std::string describe(const Columns& columns, const Table& table);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TABLE_COLUMNS_H
