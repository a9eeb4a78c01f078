#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_DOUBTS_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_DOUBTS_H

#include <io/reading/table/columns.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// What may be wrong with a reading that works, each with the flag that settles it.
std::vector<std::string> doubts_about(const Table& table, const Columns& columns,
                                      const Read_options& options);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TABLE_DOUBTS_H
