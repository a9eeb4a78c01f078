#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CLASS_STAGE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CLASS_STAGE_H

#include <CGAL/Steiner_spanners/internal/calls/Stage.h>
#include <CGAL/Steiner_spanners/internal/measure/minimum_spanning_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/space/cover_tree.h>

namespace CGAL::Steiner_spanners::internal {

inline int checked_classes(int classes)
{
  // Beyond this, 2^-classes times a working length could underflow.
  constexpr int most_classes = 64;
  if (classes < least_edge_classes || classes > most_classes)
    refuse_argument("the number of edge classes", "from 6 to 64", classes);
  return classes;
}

/// Returns `job(instance, spanning tree, edge classes)`.
template <class Traits, class Point, class Job>
auto run_with_classes(const Stage<Traits, Point>& stage, int classes, const Job& job)
{
  if (stage.distinct().size() < 2)
    throw std::invalid_argument("edge classes need at least two distinct points");
  return stage.run(std::ldexp(1.0, -classes), [&](const auto& instance) {
    const auto tree = minimum_spanning_tree(instance);
    return job(instance, tree, Edge_classes(tree, classes));
  });
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CLASS_STAGE_H
