#include "kernel_suite.h"

#include <CGAL/Epeck_d.h>
#include <CGAL/Epick_d.h>

namespace test {

using Any_models = testing::Types<Any_model<CGAL::Epick_d<CGAL::Dimension_tag<4>>, 4>,
                                  Any_model<CGAL::Epick_d<CGAL::Dynamic_dimension_tag>, 2>,
                                  Any_model<CGAL::Epeck_d<CGAL::Dimension_tag<3>>, 3>,
                                  Any_model<CGAL::Epeck_d<CGAL::Dynamic_dimension_tag>, 4>>;
INSTANTIATE_TYPED_TEST_SUITE_P(Any_dimension, Kernels, Any_models, );

TEST(Any_dimension, MeasuresFindTheKernelByThemselves)
{
  using Space = CGAL::Epick_d<CGAL::Dynamic_dimension_tag>;
  std::vector<Space::Point_d> points;
  for (const Row& p : {Row(4, 0), Row(4, 1)})
    points.emplace_back(4, p.begin(), p.end());
  EXPECT_EQ(spanners::minimum_spanning_tree_weight(points.begin(), points.end()), 2);
}

} // namespace test
