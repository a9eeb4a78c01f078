#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EXACT_ROUTES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EXACT_ROUTES_H

// Whether the shortest route through a small graph is within a bound, with no rounding.

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/numbers/Wide_float.h>

#include <CGAL/Gmpq.h>
#include <CGAL/number_utils.h>

#include <array>
#include <functional>
#include <optional>
#include <queue>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Dijkstra's search. An edge for which `length_of(e)` is empty is not used.
template <class T, class Length_of, class Add>
std::optional<T> shortest_route(const Edge& pair, const std::vector<Edge>& edges,
                                const Length_of& length_of, const Add& add)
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

  using Entry = std::pair<T, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  std::vector<bool> is_settled(incident.size(), false);
  queue.emplace(T(0), source);
  while (!queue.empty() && queue.top().second != target) {
    const auto [travelled, v] = queue.top();
    queue.pop();
    if (is_settled[v])
      continue;
    is_settled[v] = true;
    for (const Index e : incident[v])
      if (!is_settled[opposite(local[e], v)])
        if (const std::optional<T> length = length_of(e))
          queue.emplace(add(travelled, *length), opposite(local[e], v));
  }
  return queue.empty() ? std::nullopt : std::optional<T>(queue.top().first);
}

inline std::optional<Gmpq> rational_root(const Gmpq& x)
{
  if (mpz_perfect_square_p(mpq_numref(x.mpq())) == 0 ||
      mpz_perfect_square_p(mpq_denref(x.mpq())) == 0)
    return std::nullopt;
  Gmpq result;
  mpz_sqrt(mpq_numref(result.mpq()), mpq_numref(x.mpq()));
  mpz_sqrt(mpq_denref(result.mpq()), mpq_denref(x.mpq()));
  return result;
}

/// Whether a route is at most 1 long, given each edge's squared length.
///
/// Square roots of rationals in different square classes are linearly independent. So a route is
/// exactly 1 long only if each of its edges is rational, and a search over those finds it. Any
/// other route differs from 1, and intervals of growing precision tell to which side.
inline bool has_unit_route(const Edge& pair, const std::vector<Edge>& edges,
                           const std::vector<Gmpq>& squared_lengths)
{
  const auto rational = shortest_route<Gmpq>(
      pair, edges, [&](Index e) { return rational_root(squared_lengths[e]); }, std::plus<>());
  if (rational && *rational <= 1)
    return true;

  for (long precision = 128;; precision *= 2) {
    const auto shortest = [&](mpfr_rnd_t direction) {
      const auto length_of = [&](Index e) {
        Wide_float length(0, precision);
        mpfr_set_q(length.mpfr(), squared_lengths[e].mpq(), direction);
        mpfr_sqrt(length.mpfr(), length.mpfr(), direction);
        return std::optional(length);
      };
      const auto add = [&](const Wide_float& a, Wide_float b) {
        mpfr_add(b.mpfr(), a.mpfr(), b.mpfr(), direction);
        return b;
      };
      return shortest_route<Wide_float>(pair, edges, length_of, add).value_or(infinity);
    };
    if (shortest(MPFR_RNDU) <= 1)
      return true;
    if (shortest(MPFR_RNDD) > 1)
      return false;
  }
}

/// The same in a field that has square roots.
template <class ET>
bool has_unit_route(const Edge& pair, const std::vector<Edge>& edges,
                    const std::vector<ET>& squared_lengths)
{
  const auto route = shortest_route<ET>(
      pair, edges, [&](Index e) { return std::optional<ET>(CGAL::sqrt(squared_lengths[e])); },
      std::plus<>());
  return route && *route <= ET(1);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EXACT_ROUTES_H
