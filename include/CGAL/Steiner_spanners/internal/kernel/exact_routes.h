#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EXACT_ROUTES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EXACT_ROUTES_H

// Whether the shortest route through a small graph is within a bound, with no rounding.

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/graph/Dijkstra_search.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/numbers/arithmetic.h>

#include <CGAL/Gmpq.h>
#include <CGAL/number_utils.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

template <class ET>
struct Root_term
{
  ET factor;
  ET radicand;
};

/// A sum of multiples of square roots.
template <class ET>
using Root_sum = std::vector<Root_term<ET>>;

/// Dijkstra's search. `add(length, e)` is a length after one more edge. Returns the length of the
/// shortest route, and its edges.
template <class T, class Add>
std::optional<std::pair<T, std::vector<Index>>>
shortest_route(const Edge& pair, const std::vector<Edge>& edges, const T& zero, const Add& add)
{
  Numbering<std::array<Index, 1>> vertices;
  const Index source = vertices.insert({pair.first});
  const Index target = vertices.insert({pair.second});
  std::vector<Edge> local;
  for (const auto& [a, b] : edges) {
    const Index first = vertices.insert({a});
    local.emplace_back(first, vertices.insert({b}));
  }
  const Groups incident = incident_edges(local, vertices.points().size());

  Dijkstra_search<T> search(incident.size());
  search.offer(source, zero, no_index);
  if (!search.run_to(target, [&](Index v, const T& travelled) {
        for (const Index e : incident[v])
          if (search.would_improve(opposite(local[e], v), travelled))
            search.offer(opposite(local[e], v), add(travelled, e), e);
      }))
    return std::nullopt;
  std::vector<Index> route;
  for (Index at = target; at != source; at = opposite(local[route.back()], at))
    route.push_back(search.step_to(at));
  return std::pair(search.length_to(target), std::move(route));
}

/// Adds `term` to the first of `sum` whose root is a rational multiple of its own, if there is one.
/// Other roots of rationals are linearly independent.
inline bool merge_term(const Root_term<Gmpq>& term, Root_sum<Gmpq>& sum)
{
  for (auto& [factor, radicand] : sum) {
    if (Gmpq ratio = term.radicand / radicand; mpz_perfect_square_p(mpq_numref(ratio.mpq())) != 0 &&
                                               mpz_perfect_square_p(mpq_denref(ratio.mpq())) != 0) {
      mpz_sqrt(mpq_numref(ratio.mpq()), mpq_numref(ratio.mpq()));
      mpz_sqrt(mpq_denref(ratio.mpq()), mpq_denref(ratio.mpq()));
      factor += term.factor * ratio;
      return true;
    }
  }
  return term.radicand == 0;
}

/// Whether two sums of terms that are not negative are the same.
inline bool are_equal(const Root_sum<Gmpq>& a, const Root_sum<Gmpq>& b)
{
  Root_sum<Gmpq> rest;
  for (const Root_term<Gmpq>& term : a)
    if (!merge_term(term, rest))
      rest.push_back(term);
  return std::all_of(b.begin(), b.end(),
                     [&](const auto& term) {
                       return merge_term({-term.factor, term.radicand}, rest);
                     }) &&
         std::all_of(rest.begin(), rest.end(), [](const auto& term) { return term.factor == 0; });
}

/// `sum` plus a term that is not negative, rounded one way at the precision of `sum`.
inline Wide_float plus(const Wide_float& sum, const Root_term<Gmpq>& term, mpfr_rnd_t direction)
{
  Wide_float result(0, sum.precision());
  mpfr_set_q(result.mpfr(), term.radicand.mpq(), direction);
  mpfr_sqrt(result.mpfr(), result.mpfr(), direction);
  mpfr_mul_q(result.mpfr(), result.mpfr(), term.factor.mpq(), direction);
  mpfr_add(result.mpfr(), result.mpfr(), sum.mpfr(), direction);
  return result;
}

inline Wide_float rounded(const Root_sum<Gmpq>& terms, long precision, mpfr_rnd_t direction)
{
  Wide_float sum(0, precision);
  for (const Root_term<Gmpq>& term : terms)
    sum = plus(sum, term, direction);
  return sum;
}

/// A sum of roots, in exact order.
struct Exact_length
{
  Root_sum<Gmpq> terms;

  bool operator<(const Exact_length& other) const
  {
    for (long precision = 128;; precision *= 2) {
      if (rounded(terms, precision, MPFR_RNDU) < rounded(other.terms, precision, MPFR_RNDD))
        return true;
      if (rounded(terms, precision, MPFR_RNDD) >= rounded(other.terms, precision, MPFR_RNDU) ||
          are_equal(terms, other.terms))
        return false;
    }
  }
};

/// The edges of a route that is exactly the shortest. It is meant for routes of few edges.
///
/// \pre There is a route.
template <class ET>
std::vector<Index> exactly_shortest_route(const Edge& pair, const std::vector<Edge>& edges,
                                          const std::vector<ET>& squared_lengths)
{
  if constexpr (std::is_same_v<ET, Gmpq>)
    return shortest_route(pair, edges, Exact_length(),
                          [&](Exact_length sum, Index e) {
                            sum.terms.push_back({1, squared_lengths[e]});
                            return sum;
                          })
        .value()
        .second;
  else
    return shortest_route(
               pair, edges, ET(0),
               [&](const ET& sum, Index e) { return ET(sum + CGAL::sqrt(squared_lengths[e])); })
        .value()
        .second;
}

/// Intervals of growing precision tell on which side of `bound` the shortest route lies. If it
/// ties, they never do, but in the end the route that they find is a shortest one, and shows the
/// tie.
inline bool has_route_within(const Root_sum<Gmpq>& bound, const Edge& pair,
                             const std::vector<Edge>& edges,
                             const std::vector<Gmpq>& squared_lengths)
{
  for (long precision = 128;; precision *= 2) {
    const auto shortest = [&](mpfr_rnd_t direction) {
      return shortest_route(pair, edges, Wide_float(0, precision),
                            [&](const Wide_float& sum, Index e) {
                              return plus(sum, {1, squared_lengths[e]}, direction);
                            });
    };
    const auto below = shortest(MPFR_RNDD);
    if (!below || below->first > rounded(bound, precision, MPFR_RNDU))
      return false;
    Root_sum<Gmpq> route;
    for (const Index e : below->second)
      route.push_back({1, squared_lengths[e]});
    if (rounded(route, precision, MPFR_RNDU) <= rounded(bound, precision, MPFR_RNDD) ||
        are_equal(bound, route))
      return true;
  }
}

/// Decides whether `pair` has a route within `bound`, in a field that has square roots.
template <class ET>
bool has_route_within(const Root_sum<ET>& bound, const Edge& pair, const std::vector<Edge>& edges,
                      const std::vector<ET>& squared_lengths)
{
  // `CORE::Expr` trips over the roots of tiny numbers.
  const ET unit = bound.empty() ? ET(1) : bound.front().radicand;
  ET most(0);
  for (const auto& [factor, radicand] : bound)
    most = most + factor * CGAL::sqrt(ET(radicand / unit));
  const auto route = shortest_route(pair, edges, ET(0), [&](const ET& sum, Index e) {
    return ET(sum + CGAL::sqrt(ET(squared_lengths[e] / unit)));
  });
  return route && route->first <= most;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EXACT_ROUTES_H
