#include "support/graphs.h"
#include "support/messages.h"

#include <gmock/gmock.h>

namespace test {

namespace {

using Planarize = CGAL::Planarize_steiner_spanner_2<Kernel, Graph_2>;

/// It counts only if the whole contract holds.
Drawing planarized(const Drawing& before, double epsilon)
{
  Graph_2 graph = plane_graph_of(before);
  Drawing after = drawing_of(Planarize(epsilon)(graph, before.terminals), before.terminals);
  EXPECT_TRUE(std::equal(before.points.data(), before.points.data() + before.terminals,
                         after.points.begin()));
  EXPECT_TRUE(is_plane(exactly(after)));
  EXPECT_LE(worst_excess(after), epsilon);
  EXPECT_LE(weight_of(after), 1.005 * weight_of(before));
  return after;
}

Drawing complete(const Rows& points)
{
  return {points, points.size(), all_pairs(points.size())};
}

} // namespace

TEST(Planarization, MakesEveryConstructionPlane)
{
  for (const Rows& points : assorted(30))
    for (const Drawing& spanner : {built(Light(0.1), points), built(Greedy(0.1), points)})
      planarized(spanner, 0.1);
  EXPECT_FALSE(is_plane(exactly(built(Light(0.1), uniform(30)))));
  planarized(built(Plane_paper(1), uniform(6)), 1);
}

TEST(Planarization, LeavesAPlaneGraphAlone)
{
  const Drawing plane = planarized(built(Light(0.1), with_repeats(uniform(30))), 0.1);
  EXPECT_TRUE(are_same(planarized(plane, 0.1), plane));
}

TEST(Planarization, GivesLinesThroughOnePointOneJunction)
{
  // Three lines meet in (1/3, 1/3), which no double holds.
  const Drawing star{
      {{0, 0}, {1, 1}, {1, 0}, {-1, 1}, {0, 1}, {1, -1}}, 2, {{0, 1}, {2, 3}, {4, 5}}};
  EXPECT_EQ(planarized(star, 0.1).points.size(), 7U);
  for (const double spacing : {1.0, 0.1})
    planarized(complete(transformed(lattice(12), spacing, 0.7)), 0.01);
}

TEST(Planarization, PartsNearParallelEdges)
{
  for (const double width : {1e-9, 1e-14, 1e-15, 3e-16}) {
    Drawing bundle{{}, 2};
    for (const Row& p : uniform(8)) {
      bundle.edges.emplace_back(bundle.points.size(), bundle.points.size() + 1);
      bundle.points.insert(bundle.points.end(),
                           {{0.1 + width * p[0], 0.3}, {0.9, 0.7 + width * p[1]}});
    }
    planarized(bundle, 0.1);
  }
}

TEST(Planarization, GoesOnUntilRoundedJunctionsMakeNoNewCrossings)
{
  // Only rounding takes these edges off one line.
  for (unsigned seed = 1; seed <= 4; ++seed) {
    Drawing line{{}, 2};
    for (const Row& p : uniform(20, 2, seed)) {
      line.edges.emplace_back(line.points.size(), line.points.size() + 1);
      for (const double along : p)
        line.points.push_back({0.6 * (along - 0.3), 0.8 * (along - 0.3)});
    }
    planarized(line, 0.1);
  }
}

TEST(Planarization, HasRoomOnSurveyedRoadsWithTerminalsOnThem)
{
  for (unsigned seed = 1; seed <= 2000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    // On a coarse grid, roads overlap and meet at terminals exactly. Otherwise they do so within an
    // ulp.
    const auto place = [&, is_on_grid = seed % 2 == 0] {
      const auto along = [&] {
        return is_on_grid ? 100 * static_cast<double>(random() % 4)
                          : std::ldexp(300 * static_cast<double>(random()), -32);
      };
      return Row{500000 + along(), 5400000 + along()};
    };
    std::vector<std::array<Row, 2>> roads;
    for (std::size_t count = 2 + random() % 3; roads.size() < count;)
      roads.push_back(!roads.empty() && random() % 4 == 0 ? roads.back()
                                                          : std::array{place(), place()});
    Drawing old;
    for (old.terminals = 2 + random() % 6; old.points.size() < old.terminals;) {
      const auto& [a, b] = roads[random() % roads.size()];
      const double share = static_cast<double>(random() % 9) / (seed % 4 < 2 ? 8 : 8.1);
      const Row on_road{a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])};
      old.points.push_back(!old.points.empty() && random() % 6 == 0 ? old.points.back() : on_road);
    }
    const auto vertex_at = [&](const Row& p) {
      const auto found = std::find(old.points.begin(), old.points.end(), p);
      const auto v = static_cast<std::size_t>(found - old.points.begin());
      if (found == old.points.end())
        old.points.push_back(p);
      return v;
    };
    for (const auto& [a, b] : roads)
      old.edges.push_back({vertex_at(a), vertex_at(b)});

    const double epsilon = seed % 3 == 0 ? 0.05 : 0.1;
    Row_graph graph = graph_of(old);
    planarized(drawing_of(Extend(epsilon)(graph, old.terminals), old.terminals), epsilon);
  }
}

TEST(Planarization, MergesWhatOverlaps)
{
  const Drawing untidy{{{0, 0}, {4, 0}, {0, 0}, {4, 0}, {1, 0}, {3, 0}, {2, 0}, {2, 5}},
                       3,
                       {{0, 2}, {2, 5}, {4, 3}, {3, 1}, {3, 1}, {4, 4}, {7, 5}}};
  const Drawing after = planarized(untidy, 0.1);
  EXPECT_EQ(after.points.size(), 7U);
  EXPECT_EQ(after.edges.size(), 6U);
}

TEST(Planarization, AFewUlpsApartItHoldsOrSaysThatThereIsNoRoom)
{
  std::size_t refusals = 0;
  for (const double ulps : {4, 16, 64, 4096}) {
    const Drawing cramped = built(Greedy(0.05), transformed(uniform(14), ulps * 0x1p-52, 1));
    try {
      planarized(cramped, 0.05);
    } catch (const spanners::No_room_for_junction& error) {
      EXPECT_THAT(error.what(), testing::HasSubstr("exact kernel"));
      EXPECT_LT(ulps, 4096);
      ++refusals;
    }
  }
  EXPECT_GT(refusals, 0U);
}

TEST(Planarization, AllowsABendNoTolerance)
{
  // The route 0, 2, 1 has a stretch of just 1.25, and a rounded junction would bend it.
  const Drawing tight{{{0, 0}, {8, 0}, {4, 3}, {1, 0}, {1.7, 3}}, 2, {{0, 2}, {1, 2}, {3, 4}}};
  Graph_2 graph = plane_graph_of(tight);
  EXPECT_THROW(Planarize(0.25)(graph, 2), spanners::No_room_for_junction);
  EXPECT_TRUE(are_same(drawing_of(graph, 2), tight));
  planarized(tight, 0.2500001);
}

TEST(Planarization, RefusesWithTheCause)
{
  Graph_2 square = plane_graph_of(complete(lattice(4)));
  Planarize planarize(0.1);
  planarize.set_size_limit(7);
  EXPECT_THAT(message_of<spanners::Size_limit_exceeded>([&] { planarize(square, 4); }),
              testing::HasSubstr("size limit of 7"));
  planarize.set_size_limit(8);
  EXPECT_EQ(num_edges(planarize(square, 4)), 8U);

  Graph_2 bent = plane_graph_of({{{0, 0}, {1, 1}, {2, 0}}, 3, {{0, 1}, {1, 2}}});
  EXPECT_THAT(message_of<std::invalid_argument>([&] { planarize(bent, 3); }),
              testing::HasSubstr("terminals 0 and 2"));
}

} // namespace test
