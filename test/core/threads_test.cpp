#include "support/graphs.h"

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/global_control.h>
#endif

namespace test {

TEST(Threads, ExtendANetworkAsOneDoes)
{
  const Drawing old = beside(transformed(uniform(400), 29), street_grid(30));
  Row_graph alone = graph_of(old);
  Row_graph shared = alone;
  Extend(0.3)(alone, old.terminals);
  CGAL::Extend_steiner_spanner<Row_traits, Row_graph, CGAL::Parallel_if_available_tag>(0.3)(
      shared, old.terminals);
  EXPECT_TRUE(are_same(drawing_of(shared, old.terminals), drawing_of(alone, old.terminals)));
}

TEST(Threads, GiveTheSameGraphAsOne)
{
#ifdef CGAL_LINKED_WITH_TBB
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, 4);
  for (const Rows& points : {uniform(1500), tight_clusters(1200), on_sphere(1100, 3)}) {
    const Drawing alone = built(Light(0.5), points);
    const Drawing refined_alone = refined(alone, 0.5, 1);
    tbb::task_arena(4).execute([&] {
      EXPECT_TRUE(are_same(
          built(CGAL::Construct_light_steiner_spanner_d<Row_traits, Row_graph, CGAL::Parallel_tag>(
                    0.5),
                points),
          alone));
      Row_graph graph = graph_of(alone);
      EXPECT_TRUE(spanners::verify<CGAL::Parallel_tag>(graph, points.size(), 0.5, as_rows()));
      EXPECT_EQ(spanners::stretch<CGAL::Parallel_tag>(graph, points.size(), as_rows()).worst_pair,
                spanners::stretch(graph, points.size(), as_rows()).worst_pair);
      CGAL::Refine_steiner_spanner<Row_traits, Row_graph, CGAL::Parallel_tag>(0.5)(
          graph, points.size(), CGAL::parameters::number_of_iterations(1));
      EXPECT_TRUE(are_same(drawing_of(graph, points.size()), refined_alone));
    });
  }
#else
  GTEST_SKIP() << "built without TBB";
#endif
}

} // namespace test
