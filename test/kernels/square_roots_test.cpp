#include "obstacle_checks.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel_with_sqrt.h>

namespace test {

using Root_kernel = CGAL::Exact_predicates_exact_constructions_kernel_with_sqrt;

/// A fraction of small numbers comes out exactly, since a corner that is off by a hair would lie in
/// its obstacle. Any other number has 2,000 bits, far beyond the oracle's own precision.
template <>
mpq_class rational_from<Root_kernel::FT>(const Root_kernel::FT& x)
{
  std::ostringstream text;
  text << x.approx(2000, CORE::extLong::getPosInfty()).BigFloatValue().BigRatValue();
  mpq_class value(text.str());

  // The convergents of its continued fraction are the only candidates.
  std::array<mpz_class, 2> top{1, 0};
  std::array<mpz_class, 2> bottom{0, 1};
  for (mpq_class rest = value; (bottom[0] >> 400) == 0;) {
    const mpz_class whole = rest.get_num() / rest.get_den();
    top = {whole * top[0] + top[1], top[0]};
    bottom = {whole * bottom[0] + bottom[1], bottom[0]};
    if (mpq_class simple = mpq_class(top[0]) / bottom[0];
        abs(simple - value) <= (abs(value) >> 1900))
      return simple;
    rest = 1 / (rest - whole);
  }
  return value;
}

INSTANTIATE_TYPED_TEST_SUITE_P(Square_roots, Kernels, Plane_model<Root_kernel>, );

TEST(Square_roots, KeepOutOfObstacles)
{
  check_among_obstacles<Root_kernel>(mpq_class(1, 3));
}

TEST(Square_roots, ATieAmongIrrationalPointsHolds)
{
  // Two sides of an equilateral triangle are twice the third.
  Graph_of<Root_kernel::Point_2> graph(3);
  graph[0] = {0, 0};
  graph[1] = {2, 0};
  graph[2] = {1, CGAL::sqrt(Root_kernel::FT(3))};
  add_edge(0, 2, graph);
  add_edge(1, 2, graph);
  EXPECT_TRUE(spanners::verify(graph, 3, 1));
  EXPECT_FALSE(spanners::verify(graph, 3, std::nextafter(1.0, 0.0)));
}

} // namespace test
