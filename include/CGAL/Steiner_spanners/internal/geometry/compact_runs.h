#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_COMPACT_RUNS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_COMPACT_RUNS_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>

#include <algorithm>
#include <tuple>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Orders numbers of `points` so that each run of `size` lies close together, and so does each
/// `part` of a run.
///
/// \pre `size` is a multiple of `part`.
template <class P>
void order_in_compact_runs(const std::vector<P>& points, std::vector<Index>::iterator begin,
                           std::vector<Index>::iterator end, std::size_t size, std::size_t part)
{
  const auto count = static_cast<std::size_t>(end - begin);
  const std::size_t unit = count > size ? size : part;
  if (count <= unit)
    return;
  Box<P> box{points[*begin], points[*begin]};
  std::for_each(begin, end, [&](Index u) { box.include(points[u]); });
  std::sort(begin, end, [&, axis = box.longest_axis()](Index a, Index b) {
    return std::tie(points[a][axis], a) < std::tie(points[b][axis], b);
  });
  const auto middle = begin + static_cast<std::ptrdiff_t>((count + unit) / (2 * unit) * unit);
  order_in_compact_runs(points, begin, middle, size, part);
  order_in_compact_runs(points, middle, end, size, part);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_COMPACT_RUNS_H
