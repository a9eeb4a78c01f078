#ifndef CGAL_STEINER_SPANNERS_EXCEPTIONS_H
#define CGAL_STEINER_SPANNERS_EXCEPTIONS_H

#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersErrors
/// Thrown when the `callback` returns `false`, or when the TBB task group that a parallel call runs
/// in is cancelled. The caller's graph is as it was.
class Cancelled : public std::runtime_error
{
public:
  Cancelled() : std::runtime_error("cancelled by the callback or by the task group") {}
};

/// \ingroup PkgSteinerSpannersErrors
/// Thrown when one of the paper's constructions, or a plane graph, would outgrow its size limit.
class Size_limit_exceeded : public std::length_error
{
public:
  using std::length_error::length_error;
};

/// \ingroup PkgSteinerSpannersErrors
/// Thrown when floating-point coordinates cannot hold the junctions of a plane graph, or have no
/// point near enough to a place where two walls cross and a shortest path bends.
class No_room_for_junction : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

/// \ingroup PkgSteinerSpannersErrors
/// Thrown, before any work, when obstacles leave a required pair no path at all.
class Unreachable_terminals : public std::invalid_argument
{
public:
  /// \cond
  using std::invalid_argument::invalid_argument;
  /// \endcond

  /// The number of terminals that lie in an obstacle or beyond the border. If there are none, it is
  /// the number of required pairs that no path joins.
  std::size_t count = 0;
  /// The positions of up to ten of those terminals.
  std::vector<std::size_t> first_terminals;
  /// Up to ten of those pairs, if there is no such terminal.
  std::vector<std::pair<std::size_t, std::size_t>> first_pairs;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_EXCEPTIONS_H
