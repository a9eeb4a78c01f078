#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_AUDIT_PAIRS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_AUDIT_PAIRS_H

#include <CGAL/Steiner_spanners/internal/check/Listed_routes.h>

#include <algorithm>
#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A required pair with its lengths, which are in the caller's unit.
struct Measured_pair
{
  Edge ends;
  double route;
  double distance;
  double stretch;
  double share_of_bound; ///< the route over the longest that the requirement allows
};

/// What an audit counts. Only a pair that has a route, and is not at one place, has a stretch.
struct Pair_statistics
{
  static constexpr std::size_t most_listed = 10;

  std::size_t failing = 0; ///< with those that are unreachable
  std::size_t unreachable = 0;
  std::size_t measured = 0;
  /// The sum of the stretches by the terminal that was searched from, so that the rounding of the
  /// total does not depend on the threads.
  std::vector<double> sum_from;
  std::vector<double> worst_at;     ///< by terminal, or 0
  std::vector<Measured_pair> worst; ///< by their share of the bound
  std::optional<Measured_pair> most_stretched;
  std::vector<bool> lacks_route; ///< by terminal: whether one of its pairs has none

  explicit Pair_statistics(Index terminals)
      : sum_from(terminals, 0), worst_at(terminals, 0), lacks_route(terminals, false)
  {}

  void add(Measured_pair pair)
  {
    ++measured;
    sum_from[pair.ends.first] += pair.stretch;
    for (const Index end : {pair.ends.first, pair.ends.second})
      worst_at[end] = (std::max)(worst_at[end], pair.stretch);
    pair.ends = ordered(pair.ends.first, pair.ends.second);
    rank(pair);
    keep_most_stretched(pair);
  }

  void add(const Pair_statistics& other)
  {
    failing += other.failing;
    unreachable += other.unreachable;
    measured += other.measured;
    for (std::size_t u = 0; u < sum_from.size(); ++u) {
      sum_from[u] += other.sum_from[u];
      worst_at[u] = (std::max)(worst_at[u], other.worst_at[u]);
      lacks_route[u] = lacks_route[u] || other.lacks_route[u];
    }
    if (other.most_stretched)
      keep_most_stretched(*other.most_stretched);
    for (const Measured_pair& pair : other.worst)
      rank(pair);
  }

private:
  void keep_most_stretched(const Measured_pair& pair)
  {
    if (!most_stretched ||
        std::tie(most_stretched->stretch, pair.ends) < std::tie(pair.stretch, most_stretched->ends))
      most_stretched = pair;
  }

  void rank(const Measured_pair& pair)
  {
    const auto is_worse = [](const Measured_pair& a, const Measured_pair& b) {
      return std::tie(b.share_of_bound, b.stretch, a.ends) <
             std::tie(a.share_of_bound, a.stretch, b.ends);
    };
    worst.insert(std::upper_bound(worst.begin(), worst.end(), pair, is_worse), pair);
    if (worst.size() > most_listed)
      worst.pop_back();
  }
};

/// Looks at every required pair. Whether one fails is decided exactly.
template <class P>
Pair_statistics audit_pairs(const Instance<P>& instance, const Drawn_graph& graph,
                            const Required& required, const Execution& execution)
{
  using NT = Number<P>;
  const Listed_routes<P> listed(instance, graph, required.list);
  const Pair_check<P> check(instance, graph, listed.routes(), required);

  const auto in_units = [&](const NT& length) {
    return as_double(scaled(length, instance.rounding.scale()));
  };
  Pair_statistics all(graph.terminals);
  std::vector<Pair_statistics> by_thread(execution.threads(), all);
  Lists_by_thread<Edge> open(execution.threads());
  listed.for_each(
      execution,
      [&](const Pair_lengths<NT>& lengths, std::size_t thread) {
        const auto& [pair, distance, longest_distance, route] = lengths;
        Pair_statistics& own = by_thread[thread];
        const bool has_route = route < infinity;
        if (!has_route) {
          ++own.unreachable;
          own.lacks_route[pair.first] = own.lacks_route[pair.second] = true;
        }
        if (!has_route || check.refutes(longest_distance, route))
          ++own.failing;
        else if (!check.accepts(distance, route))
          open.add(pair, thread);
        if (has_route && distance > 0)
          own.add({pair, in_units(route), in_units(distance), as_double(route / distance),
                   as_double(route / distance / (check.stretch() + check.slack() / distance))});
      },
      [&] {
        for (const Edge& pair : open.take_sorted())
          all.failing += check.holds_exactly(pair) ? 0 : 1;
        return true;
      });
  for (const Pair_statistics& own : by_thread)
    all.add(own);
  return all;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_AUDIT_PAIRS_H
