#ifndef CGAL_CONSTRUCT_GREEDY_SPANNER_3_H
#define CGAL_CONSTRUCT_GREEDY_SPANNER_3_H

#include <CGAL/Steiner_spanners/internal/calls/Greedy_construction.h>

namespace CGAL {

/// \ingroup PkgSteinerSpannersConstructions
/// The exact path-greedy spanner in space, in linear memory, on one thread. It has no Steiner
/// points. Pairs at equal distance are taken in the order of their points in the input.
///
/// The concept `SpannerConstruction` describes its template parameters.
/// \implements SpannerConstruction
template <class Traits, class Graph, class Concurrency_tag = Sequential_tag>
class Construct_greedy_spanner_3
    : public Steiner_spanners::internal::Greedy_construction<Traits, 3, Graph, Concurrency_tag>
{
public:
  using Point_3 = typename Traits::Point_3; ///< the point type

  /// `requirement` is a `Steiner_spanners::Requirement`, or just a number, which is then epsilon.
  explicit Construct_greedy_spanner_3(const Steiner_spanners::Requirement& requirement)
      : Construct_greedy_spanner_3::Construction(requirement)
  {}
};

} // namespace CGAL

#endif // CGAL_CONSTRUCT_GREEDY_SPANNER_3_H
