#ifndef CGAL_CONSTRUCT_LE_SOLOMON_SPANNER_D_H
#define CGAL_CONSTRUCT_LE_SOLOMON_SPANNER_D_H

#include <CGAL/Steiner_spanners/internal/calls/Space_paper_construction.h>

namespace CGAL {

/// \ingroup PkgSteinerSpannersConstructions
/// Le and Solomon's Steiner spanner in any dimension (Theorem 1.3). At everyday sizes it is far
/// heavier than `Construct_light_steiner_spanner_d`. It runs on one thread.
///
/// The concept `SpannerConstruction` describes its template parameters.
/// \implements SpannerConstruction
template <class Traits, class Graph, class Concurrency_tag = Sequential_tag>
class Construct_le_solomon_spanner_d
    : public Steiner_spanners::internal::Space_paper_construction<
          Traits, Steiner_spanners::internal::any_dimension, Graph, Concurrency_tag>
{
public:
  using Point_d = typename Traits::Point_d; ///< the point type

  /// `requirement` is an epsilon, or a `Steiner_spanners::Requirement` that asks no more.
  /// \throws std::invalid_argument if it has slack, sources or pairs
  explicit Construct_le_solomon_spanner_d(const Steiner_spanners::Requirement& requirement)
      : Construct_le_solomon_spanner_d::Space_paper_construction(requirement)
  {}

#ifdef DOXYGEN_RUNNING
  /// A call that would hold more edges than this throws `Steiner_spanners::Size_limit_exceeded`.
  /// The default is `Steiner_spanners::default_size_limit`.
  void set_size_limit(std::size_t edges);

  /// A cover point with this many neighbours has high degree, and edges between two such always
  /// take a Steiner point. The default is the paper's. A lower one keeps the stretch, and gives up
  /// the proof of the weight.
  /// \throws std::invalid_argument if `neighbours` is 0
  void set_degree_threshold(std::size_t neighbours);
#endif
};

} // namespace CGAL

#endif // CGAL_CONSTRUCT_LE_SOLOMON_SPANNER_D_H
