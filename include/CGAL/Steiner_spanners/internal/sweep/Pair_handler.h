#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_HANDLER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_HANDLER_H

#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>

namespace CGAL::Steiner_spanners::internal {

/// What has become of a pair that failed its check.
template <class NT>
struct Remedy
{
  NT route; ///< a proven bound on the route that it has now, or infinity
  Edge bridge{no_index, no_index};
};

/// What a sweep does with the pairs that it hands over.
template <class P>
class Pair_handler
{
public:
  using NT = Number<P>;

  /// A handler may read and change the network within this many times the bound of the pair from u.
  /// The ellipse needs 1; the rest lets a bridge land on an edge that leads out of it.
  static constexpr double reach = 1.5;

  virtual ~Pair_handler() = default;

  /// The stretch that pairs are held to. It may grow between waves.
  virtual NT stretch() const = 0;

  /// Called when `search` has found no route from `u` to `w` within `bound`.
  virtual Remedy<NT> on_failure(Index u, Index w, const NT& bound, const Route_search<P>& search,
                                std::size_t lane) = 0;

  /// Called when a pair is found to hold, unless it does through another that was handed over.
  virtual void on_success(Index /*u*/, Index /*w*/, std::size_t /*lane*/) {}

  /// Called on the caller's thread. The sweep goes on as long as this returns true.
  virtual bool end_wave() { return true; }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_HANDLER_H
