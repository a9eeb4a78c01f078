#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXTENSION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXTENSION_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Core_layout.h>
#include <CGAL/Steiner_spanners/internal/calls/confirmation.h>
#include <CGAL/Steiner_spanners/internal/calls/verdict.h>
#include <CGAL/Steiner_spanners/internal/extend/extend_spanner.h>

namespace CGAL::Steiner_spanners::internal {

/// What makes `old` meet its requirement. `all` constrains every vertex and edge.
template <class Access>
Redrawing<typename Access::Point> extension_of(const Drawing<Access>& old, const Constraints& all,
                                               double steiner_point_price, const Access& access,
                                               const Execution& execution)
{
  // A connector keeps a sliver of epsilon in reserve, and would give a pair that only just holds a
  // connector.
  if (!failing_pair_of(old, execution.part(0, 0))) {
    Redrawing<typename Access::Point> unchanged;
    for (const Edge& edge : old.edges())
      unchanged.lines.push_back({edge, count_of(unchanged.lines)});
    return unchanged;
  }
  const auto extend = [&](const auto& instance) {
    const Core_layout layout(old, all, instance);
    const Index terminals = old.drawn().terminals;
    return std::optional(layout.result(
        terminals < 2 ? layout.input()
                      : extend_spanner(instance, terminals, layout.input(), old.drawn_required(),
                                       steiner_point_price, execution),
        access));
  };
  return with_exact_junctions(old, all.edges, true, access, execution, extend).value();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXTENSION_H
