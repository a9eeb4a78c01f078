#include "oracle.h"

#include <boost/multiprecision/mpfr.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <queue>
#include <utility>

namespace test {

namespace {

using Precise = boost::multiprecision::number<boost::multiprecision::mpfr_float_backend<100>,
                                              boost::multiprecision::et_off>;

template <class Length>
using Neighbours = std::vector<std::vector<std::pair<Length, std::size_t>>>;

template <class Length>
Length endless()
{
  return Length(std::numeric_limits<double>::infinity());
}

long double length_between(const Row& p, const Row& q)
{
  return distance(p, q);
}

mpq_class exact_square(const std::vector<mpq_class>& p, const std::vector<mpq_class>& q)
{
  mpq_class sum = 0;
  for (std::size_t i = 0; i < p.size(); ++i)
    sum += (p[i] - q[i]) * (p[i] - q[i]);
  return sum;
}

Precise length_between(const std::vector<mpq_class>& p, const std::vector<mpq_class>& q)
{
  Precise square;
  mpfr_set_q(square.backend().data(), exact_square(p, q).get_mpq_t(), MPFR_RNDN);
  return sqrt(square);
}

/// An exact tie holds, but may come out a last digit above.
Precise bound_for(const Precise& distance, const Need& need)
{
  return ((1 + Precise(need.epsilon)) * distance + need.slack) * (1 + Precise(1e-90));
}

template <class Length, class Number>
Neighbours<Length> neighbours_in(const Drawing_of<Number>& drawing)
{
  Neighbours<Length> neighbours(drawing.points.size());
  for (const auto& [a, b] : drawing.edges) {
    const Length length = length_between(drawing.points.at(a), drawing.points.at(b));
    neighbours[a].emplace_back(length, b);
    neighbours[b].emplace_back(length, a);
  }
  return neighbours;
}

template <class Length>
std::vector<Length> dijkstra(const Neighbours<Length>& neighbours, std::size_t source)
{
  std::vector<Length> route(neighbours.size(), endless<Length>());
  std::priority_queue<std::pair<Length, std::size_t>> queue;
  route[source] = 0;
  queue.emplace(0, source);
  while (!queue.empty()) {
    const auto [negated, v] = queue.top();
    queue.pop();
    if (-negated > route[v])
      continue;
    for (const auto& [length, w] : neighbours[v]) {
      if (route[v] + length < route[w]) {
        route[w] = route[v] + length;
        queue.emplace(-route[w], w);
      }
    }
  }
  return route;
}

template <class Length, class Number>
Length largest_excess(const Drawing_of<Number>& drawing)
{
  const Neighbours<Length> neighbours = neighbours_in<Length>(drawing);
  Length worst = 0;
  for (std::size_t u = 0; u < drawing.terminals; ++u) {
    const std::vector<Length> route = dijkstra(neighbours, u);
    for (std::size_t w = 0; w < u; ++w)
      if (route[w] > 0)
        worst = std::max<Length>(
            worst, route[w] / length_between(drawing.points[u], drawing.points[w]) - 1);
  }
  return worst;
}

template <class Length, class Number>
Length total_length(const Drawing_of<Number>& drawing)
{
  Length sum = 0;
  for (const auto& [a, b] : drawing.edges)
    sum += length_between(drawing.points[a], drawing.points[b]);
  return sum;
}

template <class Length, class Number>
Length prim(const std::vector<std::vector<Number>>& points, std::size_t count)
{
  std::vector<Length> gap(count, endless<Length>());
  std::vector<bool> is_in(count, false);
  Length sum = 0;
  for (std::size_t step = 1, last = 0; step < count; ++step) {
    is_in[last] = true;
    std::size_t next = count;
    for (std::size_t v = 0; v < count; ++v) {
      if (is_in[v])
        continue;
      gap[v] = std::min(gap[v], length_between(points[last], points[v]));
      next = next == count || gap[v] < gap[next] ? v : next;
    }
    sum += gap[next];
    last = next;
  }
  return sum;
}

template <class Distance>
std::vector<Pair> failing_among(const Exact_drawing& drawing, const Need& need,
                                const Distance& distance_of)
{
  const Neighbours<Precise> neighbours = neighbours_in<Precise>(drawing);
  std::vector<Pair> failing;
  std::vector<Precise> route;
  std::size_t searched = drawing.terminals;
  for (const auto& [u, w] : need.required_among(drawing.terminals)) {
    if (std::exchange(searched, u) != u)
      route = dijkstra(neighbours, u);
    if (route[w] > bound_for(distance_of(u, w), need))
      failing.emplace_back(u, w);
  }
  return failing;
}

} // namespace

long double distance(const Row& p, const Row& q)
{
  long double sum = 0;
  for (std::size_t i = 0; i < p.size(); ++i) {
    const long double gap = static_cast<long double>(p[i]) - q[i];
    sum += gap * gap;
  }
  return std::sqrt(sum);
}

long double weight_of(const Drawing& drawing)
{
  return total_length<long double>(drawing);
}
long double tree_weight(const Rows& points)
{
  return prim<long double>(points, points.size());
}
long double lightness_of(const Drawing& drawing)
{
  return weight_of(drawing) / prim<long double>(drawing.points, drawing.terminals);
}
long double worst_excess(const Drawing& drawing)
{
  return largest_excess<long double>(drawing);
}
double rough_worst_excess(const Drawing& drawing)
{
  return largest_excess<double>(drawing);
}

double worst_excess(const Exact_drawing& drawing)
{
  return mpfr_get_d(largest_excess<Precise>(drawing).backend().data(), MPFR_RNDU);
}

double lightness_of(const Exact_drawing& drawing)
{
  return static_cast<double>(total_length<Precise>(drawing) /
                             prim<Precise>(drawing.points, drawing.terminals));
}

std::vector<long double> routes_from(const Drawing& drawing, std::size_t source)
{
  return dijkstra(neighbours_in<long double>(drawing), source);
}

Exact_drawing exactly(const Drawing& drawing)
{
  Exact_drawing exact{{}, drawing.terminals, drawing.edges};
  for (const Row& p : drawing.points)
    exact.points.emplace_back(p.begin(), p.end());
  return exact;
}

std::vector<Pair> Need::required_among(std::size_t terminals) const
{
  std::vector<Pair> required;
  const std::vector<Pair> listed = sorted(pairs);
  for (const Pair& pair : all_pairs(terminals))
    if ((sources.empty() && pairs.empty()) ||
        std::binary_search(listed.begin(), listed.end(), pair) ||
        std::count(sources.begin(), sources.end(), pair.first) +
                std::count(sources.begin(), sources.end(), pair.second) >
            0)
      required.push_back(pair);
  return required;
}

std::vector<Pair> failing_pairs(const Exact_drawing& drawing, const Need& need)
{
  return failing_among(drawing, need, [&](std::size_t u, std::size_t w) {
    return length_between(drawing.points[u], drawing.points[w]);
  });
}

std::vector<Pair> failing_pairs(const Exact_drawing& drawing, const Need& need,
                                const Exact_drawing& paths)
{
  const Neighbours<Precise> neighbours = neighbours_in<Precise>(paths);
  return failing_among(drawing, need,
                       [&](std::size_t u, std::size_t w) { return dijkstra(neighbours, u)[w]; });
}

std::vector<std::vector<long double>> route_table(const Exact_drawing& drawing)
{
  const Neighbours<Precise> neighbours = neighbours_in<Precise>(drawing);
  std::vector<std::vector<long double>> table(drawing.terminals);
  for (std::size_t u = 0; u < drawing.terminals; ++u) {
    const std::vector<Precise> routes = dijkstra(neighbours, u);
    for (std::size_t w = 0; w < drawing.terminals; ++w)
      table[u].push_back(mpfr_get_ld(routes[w].backend().data(), MPFR_RNDN));
  }
  return table;
}

std::vector<Pair> plain_greedy(const Rows& points, const Need& need)
{
  Exact_drawing drawing = exactly({points, points.size()});
  std::vector<std::pair<mpq_class, Pair>> pairs;
  for (const Pair& pair : need.required_among(points.size()))
    pairs.emplace_back(exact_square(drawing.points[pair.first], drawing.points[pair.second]), pair);
  std::sort(pairs.begin(), pairs.end());

  Neighbours<Precise> neighbours(points.size());
  for (const auto& [square, pair] : pairs) {
    const Precise length = length_between(drawing.points[pair.first], drawing.points[pair.second]);
    if (dijkstra(neighbours, pair.first)[pair.second] > bound_for(length, need)) {
      neighbours[pair.first].emplace_back(length, pair.second);
      neighbours[pair.second].emplace_back(length, pair.first);
      drawing.edges.push_back(pair);
    }
  }
  return sorted(drawing.edges);
}

bool is_plane(const Exact_drawing& drawing)
{
  const auto& at = drawing.points;
  const auto side = [&](std::size_t a, std::size_t b, std::size_t v) {
    return sgn((at[b][0] - at[a][0]) * (at[v][1] - at[a][1]) -
               (at[b][1] - at[a][1]) * (at[v][0] - at[a][0]));
  };
  const auto is_apart = [&](const Pair& e, const Pair& f) {
    for (const std::size_t axis : {0, 1}) {
      const auto [low, high] = std::minmax(at[e.first][axis], at[e.second][axis]);
      if (std::max(at[f.first][axis], at[f.second][axis]) < low ||
          std::min(at[f.first][axis], at[f.second][axis]) > high)
        return true;
    }
    return false;
  };
  std::map<std::vector<mpq_class>, std::size_t> first_at;
  for (std::size_t v = 0; v < at.size(); ++v)
    if (!first_at.emplace(at[v], v).second && v >= drawing.terminals)
      return false;
  for (const Pair& e : drawing.edges) {
    const auto [a, b] = e;
    if (at[a] != at[b] && (first_at[at[a]] != a || first_at[at[b]] != b))
      return false;
    for (std::size_t v = 0; v < at.size(); ++v)
      if (!is_apart(e, {v, v}) && at[v] != at[a] && at[v] != at[b] && side(a, b, v) == 0)
        return false;
    for (const auto& [c, d] : drawing.edges)
      if (c < a && !is_apart(e, {c, d}) && side(a, b, c) * side(a, b, d) < 0 &&
          side(c, d, a) * side(c, d, b) < 0)
        return false;
  }
  const std::vector<Pair> in_order = sorted(drawing.edges);
  return std::adjacent_find(in_order.begin(), in_order.end()) == in_order.end();
}

bool is_clean(std::size_t vertices, std::size_t terminals, const std::vector<Pair>& edges)
{
  std::vector<int> degree(vertices, 0);
  for (const auto& [a, b] : edges) {
    if (a == b)
      return false;
    ++degree.at(a);
    ++degree.at(b);
  }
  const std::vector<Pair> in_order = sorted(edges);
  return std::adjacent_find(in_order.begin(), in_order.end()) == in_order.end() &&
         std::all_of(degree.begin() + static_cast<std::ptrdiff_t>(terminals), degree.end(),
                     [](int d) { return d >= 2; });
}

std::vector<Pair> sorted(std::vector<Pair> edges)
{
  for (auto& [a, b] : edges)
    if (b < a)
      std::swap(a, b);
  std::sort(edges.begin(), edges.end());
  return edges;
}

std::vector<Pair> all_pairs(std::size_t count)
{
  std::vector<Pair> pairs;
  for (std::size_t a = 0; a < count; ++a)
    for (std::size_t b = a + 1; b < count; ++b)
      pairs.emplace_back(a, b);
  return pairs;
}

} // namespace test
