#ifndef CGAL_CONSTRUCT_LE_SOLOMON_SPANNER_2_H
#define CGAL_CONSTRUCT_LE_SOLOMON_SPANNER_2_H

#include <CGAL/Steiner_spanners/internal/calls/Construction.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Plane_construction.h>

namespace CGAL::Steiner_spanners::internal {

struct Plane_paper_method
{
  static constexpr bool takes_any_requirement = false;
  Le_solomon_variant variant = Le_solomon_variant::all_pairs;
  std::size_t size_limit = default_size_limit;

  /// Asking for room between the points would cost more than linear time.
  bool places_steiner_points() const { return variant == Le_solomon_variant::all_pairs; }

  template <class P>
  Plain_graph<P> operator()(const Instance<P>& instance, const Required& required,
                            const Execution& execution) const
  {
    return build_plane_spanner(instance, instance.working_epsilon(required.epsilon), variant,
                               size_limit, execution);
  }
};

} // namespace CGAL::Steiner_spanners::internal

namespace CGAL {

/// \ingroup PkgSteinerSpannersConstructions
/// Le and Solomon's Steiner spanner in the plane (Theorems 1.1 and 1.2), whose lightness is proven
/// to be O(min(log spread, log n) / epsilon). At everyday epsilon it is far heavier than
/// `Construct_light_steiner_spanner_2`. It runs on one thread.
///
/// The concept `SpannerConstruction` describes its template parameters.
/// \implements SpannerConstruction
template <class Traits, class Graph, class Concurrency_tag = Sequential_tag>
class Construct_le_solomon_spanner_2
    : public Steiner_spanners::internal::Construction<
          Steiner_spanners::internal::Plane_paper_method, Traits, 2, Graph, Concurrency_tag>
{
public:
  using Point_2 = typename Traits::Point_2; ///< the point type

  /// `requirement` is an epsilon, or a `Steiner_spanners::Requirement` that asks no more.
  /// \throws std::invalid_argument if it has slack, sources or pairs
  explicit Construct_le_solomon_spanner_2(const Steiner_spanners::Requirement& requirement,
                                          Steiner_spanners::Le_solomon_variant variant =
                                              Steiner_spanners::Le_solomon_variant::all_pairs)
      : Construct_le_solomon_spanner_2::Construction(requirement)
  {
    this->method().variant = variant;
  }

  /// A call that would hold more edges than this throws `Steiner_spanners::Size_limit_exceeded`.
  /// The default is `Steiner_spanners::default_size_limit`.
  void set_size_limit(std::size_t edges) { this->method().size_limit = edges; }
};

} // namespace CGAL

#endif // CGAL_CONSTRUCT_LE_SOLOMON_SPANNER_2_H
