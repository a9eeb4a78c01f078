#include "point_sets.h"

#include <cmath>
#include <random>

namespace test {

Rows uniform(std::size_t count, std::size_t dimension, unsigned seed)
{
  std::mt19937_64 random(seed);
  Rows points(count, Row(dimension));
  for (Row& p : points)
    for (double& x : p)
      x = std::ldexp(static_cast<double>(random() >> 11U), -53);
  return points;
}

Rows tight_clusters(std::size_t count, std::size_t dimension, unsigned seed)
{
  const Rows centres = uniform(10, dimension, seed + 1);
  Rows points = uniform(count, dimension, seed);
  for (std::size_t i = 0; i < count; ++i)
    for (std::size_t axis = 0; axis < dimension; ++axis)
      points[i][axis] = centres[i % centres.size()][axis] + points[i][axis] / 1000;
  return points;
}

Rows on_sphere(std::size_t count, std::size_t dimension, unsigned seed)
{
  Rows points;
  for (const Row& u : uniform(count, 2 * dimension, seed)) {
    Row p; // normal deviates, by Box and Muller
    for (std::size_t axis = 0; axis < dimension; ++axis)
      p.push_back(std::sqrt(-2 * std::log(1 - u[2 * axis])) *
                  std::cos(2 * std::acos(-1.0) * u[2 * axis + 1]));
    points.push_back(transformed({p}, 1 / static_cast<double>(distance(p, Row(dimension, 0))))[0]);
  }
  return points;
}

Rows on_triangle(std::size_t count, unsigned seed)
{
  const Rows corners = uniform(3, 2, seed);
  Rows points;
  for (const Row& share : uniform(count, 1, seed + 1)) {
    const Row& a = corners[points.size() % 3];
    const Row& b = corners[(points.size() + 1) % 3];
    points.push_back({a[0] + share[0] * (b[0] - a[0]), a[1] + share[0] * (b[1] - a[1])});
  }
  return points;
}

Rows on_polygon(std::size_t count, std::size_t corners, unsigned seed)
{
  Rows outline = uniform(corners, 2, seed);
  std::sort(outline.begin(), outline.end());
  for (Row& p : outline) {
    const double angle = 2 * std::acos(-1.0) * p[0];
    p = {(0.4 + p[1]) * std::cos(angle), (0.4 + p[1]) * std::sin(angle)};
  }
  Rows points;
  for (std::size_t i = 0; i < count; ++i) {
    const Row& a = outline[i * corners / count];
    const Row& b = outline[(i * corners / count + 1) % corners];
    const double share = static_cast<double>(i * corners % count) / static_cast<double>(count);
    points.push_back({a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])});
  }
  return points;
}

Drawing street_grid(std::size_t side)
{
  Drawing streets{lattice(side * side)};
  for (std::size_t v = 0; v < side * side; ++v) {
    if (v % side > 0)
      streets.edges.emplace_back(v - 1, v);
    if (v >= side)
      streets.edges.emplace_back(v - side, v);
  }
  return streets;
}

Drawing overpass()
{
  return {{{0, 0}, {8, 0}, {4, 0}, {4, 0}, {-2, 0}, {10, 0}},
          2,
          {{0, 2}, {2, 5}, {5, 1}, {0, 4}, {4, 3}, {3, 1}}};
}

Rows on_square(std::size_t count)
{
  Rows points;
  for (std::size_t i = 0; i < count; ++i) {
    const double along = static_cast<double>(4 * i % count) / static_cast<double>(count);
    points.push_back(Rows{{along, 0}, {1, along}, {1 - along, 1}, {0, 1 - along}}[4 * i / count]);
  }
  return points;
}

Rows on_torus(std::size_t count, unsigned seed)
{
  Rows points;
  for (const Row& angle : transformed(uniform(count, 2, seed), 2 * std::acos(-1.0))) {
    const double radius = 1 + 0.35 * std::cos(angle[1]);
    points.push_back(
        {radius * std::cos(angle[0]), radius * std::sin(angle[0]), 0.35 * std::sin(angle[1])});
  }
  return points;
}

Rows triangular_lattice(std::size_t count)
{
  Rows points = lattice(count);
  for (Row& p : points)
    p = {p[0] + std::fmod(p[1], 2) / 2, p[1] * std::sqrt(0.75)};
  return points;
}

Rows lattice(std::size_t count, std::size_t dimension)
{
  const auto side = static_cast<std::size_t>(
      std::ceil(std::pow(count, 1 / static_cast<double>(dimension)) - 1e-9));
  Rows points(count);
  for (std::size_t i = 0; i < count; ++i)
    for (std::size_t rest = i; points[i].size() < dimension; rest /= side)
      points[i].push_back(static_cast<double>(rest % side));
  return points;
}

Rows collinear(std::size_t count, std::size_t dimension)
{
  Rows points(count);
  for (std::size_t i = 0; i < count; ++i)
    for (std::size_t axis = 0; axis < dimension; ++axis)
      points[i].push_back(static_cast<double>((axis + 1) * (i * i + i % 3)));
  return points;
}

Rows spiral(std::size_t count, double ratio, std::size_t dimension)
{
  Rows points(count);
  for (std::size_t i = 0; i < count; ++i) {
    const auto turn = static_cast<double>(i);
    const double radius = std::pow(ratio, static_cast<double>(count) / 2 - turn);
    for (std::size_t axis = 0; axis < dimension; ++axis)
      points[i].push_back(radius * std::cos(2.4 * turn + 1.3 * static_cast<double>(axis)));
  }
  return points;
}

Rows transformed(Rows points, double factor, double offset)
{
  for (Row& p : points)
    for (double& x : p)
      x = x * factor + offset;
  return points;
}

Rows padded(Rows points, std::size_t dimension)
{
  for (Row& p : points)
    p.resize(dimension, 0);
  return points;
}

Rows with_repeats(Rows points)
{
  const Rows once = points;
  for (std::size_t i = 0; i < once.size(); i += 3)
    points.push_back(once[i]);
  points.insert(points.begin() + 1, once[0]);
  return points;
}

std::vector<Rows> assorted(std::size_t count, std::size_t dimension)
{
  return {uniform(count, dimension),
          tight_clusters(count, dimension),
          on_sphere(count, dimension),
          lattice(count, dimension),
          collinear(count, dimension),
          spiral(count, 1.7, dimension),
          with_repeats(uniform(count / 2, dimension, 2)),
          padded(uniform(count, 2, 3), dimension)};
}

} // namespace test
