#ifndef CGAL_CONSTRUCT_LIGHT_STEINER_SPANNER_3_H
#define CGAL_CONSTRUCT_LIGHT_STEINER_SPANNER_3_H

#include <CGAL/Steiner_spanners/internal/calls/Light_construction.h>

namespace CGAL {

/// \ingroup PkgSteinerSpannersConstructions
/// The default Steiner spanner in space: as light as the package can make it.
///
/// The concept `SpannerConstruction` describes its template parameters.
/// \implements SpannerConstruction
template <class Traits, class Graph, class Concurrency_tag = Sequential_tag>
class Construct_light_steiner_spanner_3
    : public Steiner_spanners::internal::Light_construction<Traits, 3, Graph, Concurrency_tag>
{
public:
  using Point_3 = typename Traits::Point_3; ///< the point type

  /// `requirement` is a `Steiner_spanners::Requirement`, or just a number, which is then epsilon.
  explicit Construct_light_steiner_spanner_3(const Steiner_spanners::Requirement& requirement)
      : Construct_light_steiner_spanner_3::Light_construction(requirement)
  {}

#ifdef DOXYGEN_RUNNING
  /// A Steiner point is placed only where it saves about this much length. The default is 0, and
  /// infinity allows none.
  /// \throws std::invalid_argument if `price` is negative or not a number
  void set_steiner_point_price(double price);
#endif
};

} // namespace CGAL

#endif // CGAL_CONSTRUCT_LIGHT_STEINER_SPANNER_3_H
