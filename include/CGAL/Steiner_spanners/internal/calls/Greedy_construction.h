#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_GREEDY_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_GREEDY_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/calls/Construction.h>
#include <CGAL/Steiner_spanners/internal/greedy/Greedy_builder.h>

namespace CGAL::Steiner_spanners::internal {

struct Greedy_method
{
  static constexpr bool takes_any_requirement = true;

  bool places_steiner_points() const { return false; }

  template <class P>
  Plain_graph<P> operator()(const Instance<P>& instance, const Required& required,
                            const Execution& execution) const
  {
    return build_greedy_spanner(instance, required, execution);
  }
};

template <class Traits, int Dimension, class Graph, class Concurrency_tag>
using Greedy_construction = Construction<Greedy_method, Traits, Dimension, Graph, Concurrency_tag>;

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_GREEDY_CONSTRUCTION_H
