#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXTENSION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXTENSION_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Redrawing.h>
#include <CGAL/Steiner_spanners/internal/calls/verdict.h>
#include <CGAL/Steiner_spanners/internal/extend/Extender.h>

namespace CGAL::Steiner_spanners::internal {

/// What makes `old` a spanner.
template <class Access>
Redrawing<typename Access::Point> extension_of(const Drawing<Access>& old, double epsilon,
                                               double steiner_point_price, const Access& access,
                                               const Execution& execution)
{
  // Bridging keeps a sliver of epsilon in reserve, and would give a pair that only just holds a
  // bridge.
  if (old.drawn().terminals < 2 || !failing_pair_of(old, epsilon, execution.part(0, 0)))
    return redrawing_for(old, Extension<Plane_point>{{}, {0, {}}}, 0, access);
  return with_instance(old, {epsilon, true}, [&](const auto& instance) {
    return redrawing_for(old,
                         extend_spanner(instance, old.drawn(), instance.working_epsilon(epsilon),
                                        instance.working_length(steiner_point_price), execution),
                         instance.rounding.scale(), access);
  });
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXTENSION_H
