#ifndef CGAL_STEINER_SPANNERS_OPTIONS_H
#define CGAL_STEINER_SPANNERS_OPTIONS_H

#include <cstddef>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersConstructions
/// The pairs that `Construct_le_solomon_spanner_2` builds for.
enum class Le_solomon_variant
{
  all_pairs,  ///< Theorem 1.1
  linear_time ///< Theorem 1.2: only the edges of a base spanner
};

/// \ingroup PkgSteinerSpannersConstructions
/// The most edges that the paper's constructions and plane graphs hold unless told otherwise. A
/// Boost graph of that size takes about 1.5 GB.
inline constexpr std::size_t default_size_limit = 10'000'000;

/// \ingroup PkgSteinerSpannersConstructions
/// The largest dimension that nets and the paper's constructions take. Their work doubles at least
/// with each dimension.
inline constexpr std::size_t largest_grid_dimension = 12;

/// \ingroup PkgSteinerSpannersConstructions
/// The most corners that an `Obstacles_2` takes, with those of its border.
inline constexpr std::size_t most_obstacle_corners = 1'000'000;

/// \ingroup PkgSteinerSpannersConstructions
/// The most terminals that a call with obstacles takes if all pairs are required. Its time and its
/// memory grow as their square.
inline constexpr std::size_t most_terminals_among_obstacles = 10'000;

/// \ingroup PkgSteinerSpannersConstructions
/// The most terminals that a call with obstacles takes if its requirement names sources or pairs.
inline constexpr std::size_t most_listed_terminals_among_obstacles = 1'000'000;

template <class Kernel>
class Obstacles_2;

template <class Kernel>
class Prices_2;

/// \ingroup PkgSteinerSpannersConstructions
/// Below this epsilon, the rounding errors of a long route are no longer small against it. The work
/// is then done in MPFR, which is some tens of times slower than doubles.
inline constexpr double least_epsilon_for_doubles = 0x1p-26;

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_OPTIONS_H
