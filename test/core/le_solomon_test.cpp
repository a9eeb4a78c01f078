#include "support/graphs.h"
#include "support/messages.h"

#include <gmock/gmock.h>

namespace test {

using spanners::Le_solomon_variant;

TEST(Le_solomon, KeepsTheStretchInThePlane)
{
  for (const auto variant : {Le_solomon_variant::all_pairs, Le_solomon_variant::linear_time})
    for (const double epsilon : {4.0, 1.0, 0.3, 0.02})
      for (const Rows& points : assorted(50))
        EXPECT_TRUE(is_spanner_of(built(Plane_paper(epsilon, variant), points), points, epsilon));
}

TEST(Le_solomon, KeepsTheStretchWherePointsShareRepresentatives)
{
  const Rows points = on_sphere(300);
  for (const auto variant : {Le_solomon_variant::all_pairs, Le_solomon_variant::linear_time}) {
    const Drawing drawing = built(Plane_paper(1, variant), points);
    EXPECT_TRUE(is_spanner_of(drawing, points, 1));
    EXPECT_GT(drawing.points.size(), points.size());
  }
}

TEST(Le_solomon, SpendsFewLevelsOnExponentialSpread)
{
  // Each level of a spiral brings Steiner points, so only those in the top O(log n) levels have
  // any.
  const Rows points = spiral(200, 1.5);
  const Drawing drawing = built(Plane_paper(0.5), points);
  const Row centre{0, 0};
  ASSERT_GT(drawing.points.size(), points.size());
  for (std::size_t v = points.size(); v < drawing.points.size(); ++v)
    EXPECT_GT(distance(drawing.points[v], centre),
              distance(points[0], centre) / (200 * 200 * 1000));
  EXPECT_TRUE(is_spanner_of(drawing, points, 0.5));
}

TEST(Le_solomon, KeepsTheStretchBeyondThePlaneAtAnyThreshold)
{
  for (const std::size_t dimension : {3, 4, 5}) {
    for (const Rows& points : assorted(40, dimension)) {
      for (const double epsilon : {1.0, 0.1}) {
        Space_paper paper(epsilon);
        EXPECT_TRUE(is_spanner_of(built(paper, points), points, epsilon));
        paper.set_degree_threshold(2);
        EXPECT_TRUE(is_spanner_of(built(paper, points), points, epsilon));
      }
    }
  }
}

TEST(Le_solomon, RoutesUseTheSteinerPointsOfStp)
{
  const Rows points = uniform(100, 3);
  Space_paper paper(1);
  paper.set_degree_threshold(4);
  Drawing drawing = built(paper, points);
  ASSERT_TRUE(is_spanner_of(drawing, points, 1));
  const auto touches_a_portal = [&](const Pair& edge) {
    return std::max(edge.first, edge.second) >= points.size();
  };
  drawing.edges.erase(std::remove_if(drawing.edges.begin(), drawing.edges.end(), touches_a_portal),
                      drawing.edges.end());
  EXPECT_GT(worst_excess(drawing), 1);
}

// The caps are about a fifth over what is measured. A naive stand-in for a stage exceeds them.

TEST(Le_solomon, IsLightInThePlane)
{
  const Rows square = on_square(400);
  const auto lightness = [](const Rows& points, double epsilon, Le_solomon_variant variant) {
    return lightness_of(built(Plane_paper(epsilon, variant), points));
  };
  EXPECT_LT(lightness(square, 0.2, Le_solomon_variant::all_pairs), 130);
  EXPECT_LT(lightness(square, 0.05, Le_solomon_variant::all_pairs), 250);
  EXPECT_LT(lightness(square, 0.2, Le_solomon_variant::linear_time), 110);
  EXPECT_LT(lightness(square, 0.05, Le_solomon_variant::linear_time), 310);
  EXPECT_LT(lightness(uniform(500), 0.2, Le_solomon_variant::linear_time), 45);
}

TEST(Le_solomon, IsLightBeyondThePlane)
{
  for (const auto& [points, epsilon, most] :
       {std::tuple(uniform(2000, 3), 1.0, 46), std::tuple(uniform(2000, 3), 0.25, 160),
        std::tuple(on_sphere(2000, 3), 0.25, 630), std::tuple(uniform(600, 4), 1.0, 80)}) {
    const Drawing drawing = built(Space_paper(epsilon), points);
    EXPECT_LT(lightness_of(drawing), most);
    EXPECT_GT(drawing.points.size(), points.size());
  }
}

TEST(Le_solomon, KeepsTheStretchWherePointsShareCoverPoints)
{
  // Far pairs go by way of cover points, and each rung is about as long as their radius.
  Rows points;
  for (int rung = 0; rung < 12; ++rung)
    for (const Row& p : uniform(6, 3, 1 + rung))
      points.insert(points.end(), {p, transformed({p}, 1, std::ldexp(1e-2, -rung))[0]});
  for (const double epsilon : {1.0, 0.2})
    EXPECT_TRUE(is_spanner_of(built(Space_paper(epsilon), points), points, epsilon));
}

TEST(Le_solomon, RefusesWhatExceedsItsSizeLimit)
{
  const auto refusal = [](auto paper, const Rows& points, std::size_t limit) {
    paper.set_size_limit(limit);
    return message_of<spanners::Size_limit_exceeded>([&] { built(paper, points); });
  };
  for (const std::string& message :
       {refusal(Plane_paper(0.1), uniform(300), 1000),
        refusal(Plane_paper(0.1, Le_solomon_variant::linear_time), uniform(300), 1000),
        refusal(Space_paper(0.1), uniform(300, 3), 1000)})
    EXPECT_THAT(message, testing::AllOf(testing::HasSubstr("size limit of 1000 edges"),
                                        testing::HasSubstr("larger epsilon")));
  EXPECT_THAT(refusal(Plane_paper(0.1), uniform(300), 1000), testing::HasSubstr("by a sample"));
  EXPECT_THAT(refusal(Space_paper(0.1), uniform(300, 3), 1000), testing::HasSubstr("by a sample"));
  EXPECT_THROW(built(Space_paper(0.5), uniform(5, 13)), std::invalid_argument);
}

} // namespace test
