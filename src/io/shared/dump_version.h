#ifndef STEINER_SPANNERS_SRC_IO_SHARED_DUMP_VERSION_H
#define STEINER_SPANNERS_SRC_IO_SHARED_DUMP_VERSION_H

#include <string_view>

namespace CGAL::Steiner_spanners::IO::internal {

inline constexpr std::string_view dump_version = "1";

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_SHARED_DUMP_VERSION_H
