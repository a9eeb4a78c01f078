#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_WITNESS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_WITNESS_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <initializer_list>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A terminal, and a proven bound on the length of a route to it.
template <class NT>
struct Witness
{
  NT route;
  Index point;
};

/// One thread's notes of how its routes run, as walks for a `Certificate`. It is off unless a
/// certificate is wanted.
struct Walk_log
{
  bool is_on = false;
  std::vector<Index> walks{};

  void add(std::initializer_list<Index> walk)
  {
    if (!is_on)
      return;
    walks.insert(walks.end(), walk);
    walks.push_back(no_index);
  }

  /// The route that `search` has found to `end`.
  template <class Search>
  void add(const Search& search, Index end)
  {
    if (!is_on)
      return;
    walks.push_back(end);
    search.trace(end, [&](Index, Index previous) { walks.push_back(previous); });
    walks.push_back(no_index);
  }

  void move_to(std::vector<Index>& all)
  {
    all.insert(all.end(), walks.begin(), walks.end());
    walks.clear();
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_WITNESS_H
