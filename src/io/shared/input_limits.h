#ifndef STEINER_SPANNERS_SRC_IO_SHARED_INPUT_LIMITS_H
#define STEINER_SPANNERS_SRC_IO_SHARED_INPUT_LIMITS_H

// What the readers refuse at once. The manual states these.

#include <cstddef>

namespace CGAL::Steiner_spanners::IO::internal {

inline constexpr std::size_t largest_file = std::size_t{1} << 30U;
/// For the formats that have a point on each line.
inline constexpr std::size_t longest_line = std::size_t{1} << 16U;
inline constexpr std::size_t deepest_nesting = 64;
inline constexpr std::size_t least_dimension = 2;
inline constexpr std::size_t largest_dimension = 8;

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_SHARED_INPUT_LIMITS_H
