#ifndef STEINER_SPANNERS_SRC_IO_COLUMNS_H
#define STEINER_SPANNERS_SRC_IO_COLUMNS_H

#include "Table.h"

#include <CGAL/Steiner_spanners/IO/read.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// The columns of a table that are read, counted from 0.
struct Columns
{
  std::vector<std::size_t> coordinates;
  std::optional<std::size_t> label;
  bool hold_degrees = false;
};

/// By the options, else by the header, else by the values. Refuses where that would be a guess.
///
/// \pre `table` has rows.
Columns choose_columns(const Table& table, bool is_xyz, const Read_options& options);

std::string describe(const Columns& columns, const Table& table);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_COLUMNS_H
