#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_HANDLER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_HANDLER_H

#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>

#include <functional>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A pair with no route within `bound`.
template <class P>
struct Failure
{
  Index u;
  Index w;
  Number<P> bound;
  const Route_search<P>& search; ///< from `u`, which holds the whole ellipse
  bool is_read_only;             ///< if so, the network must stay as it is for now
  /// If so, `search` holds all within the bound of `u`, and serves for many pairs. A handler should
  /// not read all of it for each.
  bool is_search_shared = false;
};

/// What has become of a pair that failed its check.
template <class NT>
struct Outcome
{
  NT route;                           ///< a proven bound on the route that it has now, or infinity
  Edge connector{no_index, no_index}; ///< or one of its segments
  /// If the route is still to be built, this does it, unless the network has changed too much. It
  /// returns the connector if `route` now holds. Otherwise the pair must be checked again.
  std::function<std::optional<Edge>()> build{};
};

/// What a sweep does with the pairs that it hands over.
template <class P>
class Pair_handler
{
public:
  using NT = Number<P>;

  /// A handler may read and change the network within this many times the bound of the pair from u.
  /// The ellipse needs 1; the rest lets a connector land on an edge that leads out of it.
  static constexpr double reach = 1.5;

  virtual ~Pair_handler() = default;

  /// The stretch that pairs are held to. It may grow between steps.
  virtual NT stretch() const = 0;
  virtual NT slack() const { return 0; }

  /// If not, it changes more than what is within `reach`, so every change has to wait for a step's
  /// end.
  virtual bool is_local() const { return true; }

  /// The vertices that have got an edge since the last call, for a handler that is not local.
  virtual std::vector<Index> take_changes() { return {}; }

  virtual Outcome<NT> on_failure(const Failure<P>& failure, std::size_t thread) = 0;

  /// Called on the caller's thread, while no other works. The sweep goes on as long as this returns
  /// true.
  virtual bool end_step() { return true; }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_HANDLER_H
