#ifndef STEINER_SPANNERS_TEST_SUPPORT_ORACLE_H
#define STEINER_SPANNERS_TEST_SUPPORT_ORACLE_H

// Plain all-pairs judges. They share no code with the package.

#include <gmpxx.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace test {

using Pair = std::pair<std::size_t, std::size_t>;
using Row = std::vector<double>;
using Rows = std::vector<Row>;

template <class Number>
struct Drawing_of
{
  std::vector<std::vector<Number>> points;
  std::size_t terminals = 0;
  std::vector<Pair> edges{};
};

/// What is asked of a drawing. With neither sources nor pairs, all pairs are.
struct Need
{
  double epsilon;
  double slack = 0;
  std::vector<std::size_t> sources{};
  std::vector<Pair> pairs{};

  /// Sorted, and each only once.
  std::vector<Pair> required_among(std::size_t terminals) const;
};

using Drawing = Drawing_of<double>;
using Exact_drawing = Drawing_of<mpq_class>;

long double distance(const Row& p, const Row& q);
long double weight_of(const Drawing& drawing);
long double tree_weight(const Rows& points);
long double lightness_of(const Drawing& drawing);

/// The lengths of the shortest routes from `source`.
std::vector<long double> routes_from(const Drawing& drawing, std::size_t source);

/// The largest stretch, less 1, in long doubles. Repeats need a route of length zero.
long double worst_excess(const Drawing& drawing);

/// The same in doubles, which is three times as fast, and good to about 10^-12.
double rough_worst_excess(const Drawing& drawing);

/// The same with exact squared lengths, and roots and sums in MPFR at 100 digits, rounded up.
double worst_excess(const Exact_drawing& drawing);
double lightness_of(const Exact_drawing& drawing);
/// The required pairs whose routes are too long, at 100 digits. A tie holds.
std::vector<Pair> failing_pairs(const Exact_drawing& drawing, const Need& need);

/// The same, where a pair's distance is that of its shortest route in `paths`.
std::vector<Pair> failing_pairs(const Exact_drawing& drawing, const Need& need,
                                const Exact_drawing& paths);

/// The lengths of the shortest routes between all terminals, or infinity, found at 100 digits.
std::vector<std::vector<long double>> route_table(const Exact_drawing& drawing);

Exact_drawing exactly(const Drawing& drawing);

/// The path-greedy spanner by the book. Equal distances go in the order of their points.
std::vector<Pair> plain_greedy(const Rows& points, const Need& need);

/// Whether there is no loop, no parallel edge, and no Steiner point of degree less than two.
bool is_clean(std::size_t vertices, std::size_t terminals, const std::vector<Pair>& edges);

/// Whether, in the plane, edges meet only at shared ends, no vertex lies inside an edge, and only
/// terminals share a place.
bool is_plane(const Exact_drawing& drawing);

std::vector<Pair> sorted(std::vector<Pair> edges);
std::vector<Pair> all_pairs(std::size_t count);

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_ORACLE_H
