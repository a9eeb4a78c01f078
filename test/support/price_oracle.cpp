#include "price_oracle.h"

#include <algorithm>
#include <cmath>
#include <complex>

namespace test {

namespace {

using Place = std::complex<long double>;

Place spot_of(const Row& p)
{
  return {p[0], p[1]};
}

long double gap_between(const Place& x, const Place& a, const Place& b)
{
  return std::abs(x - a - (b - a) * std::clamp(((x - a) / (b - a)).real(), 0.0L, 1.0L));
}

bool ring_holds(const Rows& ring, const Place& x)
{
  bool is_inside = false;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Place a = spot_of(ring[i]) - x;
    const Place b = spot_of(ring[(i + 1) % ring.size()]) - x;
    if ((a.real() > 0) != (b.real() > 0))
      is_inside ^= a.imag() + (b - a).imag() * a.real() / (a - b).real() > 0;
  }
  return is_inside;
}

double factor_in(const std::vector<Tariff::Area>& areas, const Place& x)
{
  double factor = 1;
  for (const auto& [rings, own] : areas)
    if ((rings[0].empty() || ring_holds(rings[0], x)) &&
        std::none_of(rings.begin() + 1, rings.end(),
                     [&](const Rows& hole) { return ring_holds(hole, x); }))
      factor = std::max(factor, own);
  return factor;
}

/// Whether pq crosses ab after a tiny shift of pq, so that no vertex lies on a line.
bool crosses_when_shifted(const Row& p, const Row& q, const Row& a, const Row& b)
{
  using Exact = std::vector<mpq_class>;
  const mpq_class shift = mpq_class(1) >> 300;
  const Exact from{p[0] + shift, p[1] + shift * shift};
  const Exact to{q[0] + shift, q[1] + shift * shift};
  const Exact c(a.begin(), a.end());
  const Exact d(b.begin(), b.end());
  const auto is_left = [](const Exact& u, const Exact& v, const Exact& x) {
    return (v[0] - u[0]) * (x[1] - u[1]) > (v[1] - u[1]) * (x[0] - u[0]);
  };
  return is_left(c, d, from) != is_left(c, d, to) && is_left(from, to, c) != is_left(from, to, d);
}

} // namespace

long double Tariff::price_of(const Row& p, const Row& q) const
{
  const Place start = spot_of(p);
  const Place step = spot_of(q) - start;
  if (p == q)
    return 0;
  const long double near = 1e-14L * std::max(std::abs(start), std::abs(spot_of(q)));

  // In this frame, the segment runs from 0 to 1 on the real axis.
  const auto in_frame = [&](const Row& x) { return (spot_of(x) - start) / step; };
  const auto share_at = [&](const Row& a, const Row& b) {
    return in_frame(a).real() + (in_frame(b) - in_frame(a)).real() * in_frame(a).imag() /
                                    (in_frame(a) - in_frame(b)).imag();
  };
  const auto may_meet = [&](const Row& a, const Row& b) {
    return a != b && std::min(a[0], b[0]) <= std::max(p[0], q[0]) + near &&
           std::max(a[0], b[0]) >= std::min(p[0], q[0]) - near &&
           std::min(a[1], b[1]) <= std::max(p[1], q[1]) + near &&
           std::max(a[1], b[1]) >= std::min(p[1], q[1]) - near;
  };
  std::vector<long double> cuts{0, 1};
  const auto cut_at = [&](const Row& a, const Row& b) {
    for (const long double share : {in_frame(a).real(), in_frame(b).real(), share_at(a, b)})
      if (share > 0 && share < 1)
        cuts.push_back(share);
  };
  for (const Area& area : areas)
    for (const Rows& ring : area.rings)
      for (std::size_t i = 0; i < ring.size(); ++i)
        if (may_meet(ring[i], ring[(i + 1) % ring.size()]))
          cut_at(ring[i], ring[(i + 1) % ring.size()]);
  std::vector<Line> nearby;
  for (const auto& [points, price] : lines) {
    for (std::size_t i = 1; i < points.size(); ++i) {
      if (may_meet(points[i - 1], points[i])) {
        cut_at(points[i - 1], points[i]);
        nearby.push_back({{points[i - 1], points[i]}, price});
      }
    }
  }
  std::sort(cuts.begin(), cuts.end());

  long double sum = 0;
  std::vector<std::pair<long double, long double>> along_lines;
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    const Place from = start + step * cuts[i - 1];
    const Place to = start + step * cuts[i];
    if (std::abs(to - from) < 10 * near)
      continue;
    double factor = HUGE_VAL;
    for (const auto& [ends, price] : nearby)
      if (gap_between(from, spot_of(ends[0]), spot_of(ends[1])) <= near &&
          gap_between(to, spot_of(ends[0]), spot_of(ends[1])) <= near)
        factor = std::min(factor, price);
    const Place aside = step * Place(0, near / std::abs(step));
    if (factor < HUGE_VAL)
      along_lines.emplace_back(cuts[i - 1], cuts[i]);
    else
      factor = std::min(factor_in(areas, (from + to) / 2.0L + aside),
                        factor_in(areas, (from + to) / 2.0L - aside));
    sum += factor * std::abs(to - from);
  }

  const long double margin = near / std::abs(step);
  for (const auto& [points, toll] : tolls) {
    for (std::size_t i = 1; i < points.size(); ++i) {
      const Row& a = points[i - 1];
      const Row& b = points[i];
      if (may_meet(a, b) && crosses_when_shifted(p, q, a, b) &&
          std::none_of(along_lines.begin(), along_lines.end(), [&](const auto& piece) {
            return piece.first - margin <= share_at(a, b) &&
                   share_at(a, b) <= piece.second + margin;
          }))
        sum += toll;
    }
  }
  return sum;
}

long double Tariff::price_of(const Drawing& drawing) const
{
  long double sum = 0;
  for (const auto& [a, b] : drawing.edges)
    sum += price_of(drawing.points[a], drawing.points[b]);
  return sum;
}

} // namespace test
