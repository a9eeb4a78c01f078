#ifndef CGAL_CONSTRUCT_LIGHT_STEINER_SPANNER_2_H
#define CGAL_CONSTRUCT_LIGHT_STEINER_SPANNER_2_H

#include <CGAL/Steiner_spanners/internal/calls/Light_construction.h>

namespace CGAL {

/// \ingroup PkgSteinerSpannersConstructions
/// The default Steiner spanner in the plane: as light as the package can make it.
///
/// The concept `SpannerConstruction` describes its template parameters.
/// \implements SpannerConstruction
template <class Traits, class Graph, class Concurrency_tag = Sequential_tag>
class Construct_light_steiner_spanner_2
    : public Steiner_spanners::internal::Light_construction<Traits, 2, Graph, Concurrency_tag>
{
public:
  using Point_2 = typename Traits::Point_2; ///< the point type

  /// `requirement` is a `Steiner_spanners::Requirement`, or just a number, which is then epsilon.
  explicit Construct_light_steiner_spanner_2(const Steiner_spanners::Requirement& requirement)
      : Construct_light_steiner_spanner_2::Light_construction(requirement)
  {}

#ifdef DOXYGEN_RUNNING
  /// A Steiner point is placed only where it saves about this much length. The default is 0, and
  /// infinity allows none.
  /// \throws std::invalid_argument if `price` is negative or not a number
  void set_steiner_point_price(double price);

  /// Makes later calls look for the cheapest graph under `prices`, and not for the shortest. The
  /// functor keeps a copy of them. A call throws `std::invalid_argument` if there are prices and
  /// its points do not lie in the plane.
  template <class Kernel>
  void set_prices(const Steiner_spanners::Prices_2<Kernel>& prices);
#endif
};

} // namespace CGAL

#endif // CGAL_CONSTRUCT_LIGHT_STEINER_SPANNER_2_H
