#include "support/graphs.h"
#include "support/messages.h"

#include <gmock/gmock.h>

namespace test {

TEST(Refinement, KeepsTheContractAndNeverAddsWeight)
{
  for (const std::size_t dimension : {2, 3, 4}) {
    for (const Rows& points : assorted(30, dimension)) {
      const Drawing before = built(Light(0.2), points);
      const Drawing after = refined(before, 0.2, 2);
      EXPECT_TRUE(is_spanner_of(after, points, 0.2));
      EXPECT_LE(weight_of(after), weight_of(before));
    }
  }
}

TEST(Refinement, TakesAnyonesSpanner)
{
  const Rows points = uniform(40);
  Drawing untidy = built(Greedy(0.1), points);
  untidy.points.insert(untidy.points.end(), {{2, 2}, {3, 3}, points[0]});
  untidy.edges.insert(untidy.edges.end(),
                      {untidy.edges[0], {5, 5}, {0, 40}, {0, 42}, {1, 42}, {2, 42}});
  for (const Drawing& before :
       {untidy, Drawing{points, 40, all_pairs(40)}, built(Plane_paper(0.1), points)}) {
    const Drawing after = refined(before, 0.1, 3);
    EXPECT_TRUE(is_spanner_of(after, points, 0.1));
    EXPECT_LT(weight_of(after), 0.8 * weight_of(built(Greedy(0.1), points)));
  }
}

TEST(Refinement, FindsKnownOptima)
{
  const Rows triangle{{0, 0}, {1, 0}, {0.5, std::sqrt(0.75)}};
  const Rows square{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
  for (const double epsilon : {0.6, 1.0, 3.0}) {
    EXPECT_NEAR(weight_of(refined(built(Light(epsilon), triangle), epsilon, 10)) / std::sqrt(3.0),
                1, 1e-3)
        << epsilon;
    EXPECT_NEAR(weight_of(refined(built(Light(epsilon), square), epsilon, 10)) /
                    (1 + std::sqrt(3.0)),
                1, 1e-3)
        << epsilon;
  }
}

TEST(Refinement, RefusesAGraphThatIsNoSpanner)
{
  const Drawing bent{{{0, 0}, {1, 1}, {2, 0}}, 3, {{0, 1}, {1, 2}}};
  EXPECT_THAT(message_of<std::invalid_argument>([&] { refined(bent, 0.1, 1); }),
              testing::HasSubstr("terminals 0 and 2"));
  EXPECT_THROW(refined(bent, 1, -1), std::invalid_argument);
}

TEST(Refinement, StopsWhenItIsTold)
{
  const Drawing before = built(Light(0.1), uniform(60));
  EXPECT_TRUE(are_same(refined(before, 0.1, 0), before));
  EXPECT_LT(weight_of(refined(before, 0.1, 4)), weight_of(refined(before, 0.1, 1)));

  Row_graph graph = graph_of(before);
  Refine(0.1)(graph, 60, CGAL::parameters::maximum_running_time(0.0));
  EXPECT_TRUE(are_same(drawing_of(graph, 60), before));
  const std::function<bool(double)> halfway = [](double share) { return share < 0.5; };
  EXPECT_THROW(Refine(0.1)(graph, 60, CGAL::parameters::number_of_iterations(2).callback(halfway)),
               spanners::Cancelled);
  EXPECT_TRUE(are_same(drawing_of(graph, 60), before));

  // Wherever the clock cuts it off, the result holds.
  Refine(0.1)(graph, 60, CGAL::parameters::maximum_running_time(0.05));
  EXPECT_TRUE(is_spanner_of(drawing_of(graph, 60), uniform(60), 0.1));
  EXPECT_LE(weight_of(drawing_of(graph, 60)), weight_of(before));
}

TEST(Refinement, GainsFromMoreRoundsOrTime)
{
  const Rows points = uniform(40);
  const Drawing before = built(Light(0.25), points);
  const Drawing annealed = refined(before, 0.25, 200);
  EXPECT_TRUE(is_spanner_of(annealed, points, 0.25));
  EXPECT_LT(weight_of(annealed), 0.98 * weight_of(refined(before, 0.25, 10)));
}

TEST(Refinement, GainsOnASurfaceWhereRoutesAreScreened)
{
  const Rows points = on_torus(700);
  const Drawing before = built(Light(0.15), points);
  const Drawing after = refined(before, 0.15, 1);
  EXPECT_TRUE(is_spanner_of(after, points, 0.15));
  EXPECT_LT(weight_of(after), 0.79 * weight_of(before));
}

TEST(Refinement, EndsByItselfWhenNothingIsGained)
{
  Row_graph graph = graph_of(built(Light(0.25), uniform(5)));
  double last_share = 0;
  const std::function<bool(double)> note = [&](double share) {
    last_share = share < 1 ? share : last_share;
    return true;
  };
  Refine(0.25)(graph, 5, CGAL::parameters::number_of_iterations(1'000'000).callback(note));
  EXPECT_LT(last_share, 0.01);
}

TEST(Refinement, HeedsThePriceOfASteinerPoint)
{
  const Drawing before = built(Greedy(0.1), uniform(60));
  const auto vertices_at = [&](double price) {
    Row_graph graph = graph_of(before);
    Refine refine(0.1);
    refine.set_steiner_point_price(price);
    return num_vertices(refine(graph, 60, CGAL::parameters::number_of_iterations(2)));
  };
  EXPECT_LT(vertices_at(0.05), vertices_at(0));
  EXPECT_EQ(vertices_at(HUGE_VAL), 60U);
}

} // namespace test
