#ifndef STEINER_SPANNERS_TEST_SUPPORT_POINT_SETS_H
#define STEINER_SPANNERS_TEST_SUPPORT_POINT_SETS_H

// Seeded point sets, the same on every platform.

#include "oracle.h"

namespace test {

Rows uniform(std::size_t count, std::size_t dimension = 2, unsigned seed = 1);

/// Ten clusters, each about a thousandth of the unit cube wide.
Rows tight_clusters(std::size_t count, std::size_t dimension = 2, unsigned seed = 1);

/// At random on the unit circle or sphere.
Rows on_sphere(std::size_t count, std::size_t dimension = 2, unsigned seed = 1);

/// At random on the sides of a random triangle.
Rows on_triangle(std::size_t count, unsigned seed);

/// Evenly spaced on each side of a random polygon that can be seen whole from its middle.
Rows on_polygon(std::size_t count, std::size_t corners, unsigned seed);

/// The streets of a square town, one apart, with this many crossings each way.
Drawing street_grid(std::size_t side);

/// Two routes with a stretch of exactly 3/2, which pass through one place without a junction. With
/// one, there would be a straight route.
Drawing overpass();
/// Evenly spaced on the sides of the unit square.
Rows on_square(std::size_t count);

/// At random on a torus whose tube is about a third as wide as its ring.
Rows on_torus(std::size_t count, unsigned seed = 1);

/// The rows of the planar lattice, shifted and squeezed into equilateral triangles.
Rows triangular_lattice(std::size_t count);

/// The first points of the smallest cube of whole numbers that holds them.
Rows lattice(std::size_t count, std::size_t dimension = 2);

/// Unevenly spaced on a slanted line.
Rows collinear(std::size_t count, std::size_t dimension = 2);

/// A spiral that shrinks by `ratio` from each point to the next.
Rows spiral(std::size_t count, double ratio, std::size_t dimension = 2);

/// Every coordinate times `factor`, plus `offset`.
Rows transformed(Rows points, double factor, double offset = 0);

/// With zeros added up to `dimension`.
Rows padded(Rows points, std::size_t dimension);

/// With each third point once more, and the first twice more.
Rows with_repeats(Rows points);

/// One set of each kind above.
std::vector<Rows> assorted(std::size_t count, std::size_t dimension = 2);

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_POINT_SETS_H
