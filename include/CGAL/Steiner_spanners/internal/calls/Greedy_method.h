#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_GREEDY_METHOD_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_GREEDY_METHOD_H

#include <CGAL/Steiner_spanners/internal/calls/Construction.h>
#include <CGAL/Steiner_spanners/internal/greedy/Greedy_builder.h>

namespace CGAL::Steiner_spanners::internal {

struct Greedy_method
{
  double epsilon = 0;

  Accuracy accuracy() const { return {epsilon, false}; }

  template <class P>
  Plain_graph<P> operator()(const Instance<P>& instance, const Execution& execution) const
  {
    return build_greedy_spanner(instance, epsilon, execution);
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_GREEDY_METHOD_H
