// Route searches, and the structures beneath them.

#include "support/Core_points.h"
#include "support/graphs.h"

#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>
#include <CGAL/Steiner_spanners/internal/sweep/routes/Route_finder.h>

#include <map>
#include <random>

namespace test {

TEST(Search, FindsARouteJustIfThereIsOneAndElseLabelsTheEllipse)
{
  using P = core::Plane_point;
  for (const Rows& points : {uniform(150), lattice(100), on_sphere(100)}) {
    const Drawing drawing = built(Light(0.2), points);
    const core::Network<P> network(plain_graph_of<P>(drawing), core::Rounding<P>(2), 0);
    const std::vector<long double> routes = routes_from(drawing, 0);
    core::Route_search<P> search;
    for (core::Index w = 1; w < points.size(); w += 3) {
      const auto route = static_cast<double>(routes[w]);
      EXPECT_NEAR(search.find(network, 0, w, 1.3 * route).value(), route, 1e-12);
      EXPECT_NEAR(search.explore(network, 0, w, 1.3 * route).value(), route, 1e-12);
      EXPECT_GE(search.find(network, 0, w, route * (1 + 1e-12), 2).value(), routes[w]);

      const double bound = route * (1 - 1e-12);
      EXPECT_FALSE(search.find(network, 0, w, bound, 2));
      for (core::Index v = 1; v < drawing.points.size(); ++v) {
        if (routes[v] + distance(drawing.points[v], points[w]) < bound * (1 - 1e-12)) {
          ASSERT_NE(search.label(v), nullptr);
          EXPECT_NEAR(search.label(v)->travelled, static_cast<double>(routes[v]), 1e-12);
        }
      }
    }
  }
}

TEST(Search, TakesShortcutsThroughADenseCurveBetweenTwoOutliers)
{
  using P = core::Plane_point;
  constexpr core::Index last = 3000;
  std::vector<P> points{{-500, 0}};
  for (core::Index v = 1; v < last; ++v)
    points.push_back({static_cast<double>(v), 0});
  points.push_back({last + 500, 0});
  const core::Ranking<P> ranking(points, core::Execution());
  const std::vector<core::Index> number = core::numbers_in_tree(ranking.tree());
  core::Network<P> network(ranking.tree().points(), core::Rounding<P>(2), 0);
  for (core::Index v = 0; v < last; ++v)
    network.connect(number[v], number[v + 1]);

  const auto labels_on_the_network = [&](const core::Search_cost& spent) {
    core::Shortcuts<P> shortcuts(network, ranking.size());
    shortcuts.start_level(8000);
    core::Walk_log log;
    core::Route_finder<P> finder(ranking, network, shortcuts, log);
    finder.start_counting(spent);
    std::vector<core::Edge> missed;
    const auto witness = finder.find(
        {{number[0], number[last]}, 4400, 1.1, false}, [](const auto&) { return false; }, missed);
    EXPECT_NEAR(witness.value().route, 4000, 1e-6);
    return finder.search().labels().size();
  };
  EXPECT_EQ(labels_on_the_network({}), points.size());
  EXPECT_LT(labels_on_the_network({0, 1'000'000}), 100U);
}

TEST(Search, NumbersItsKeysAlsoWhenTheStampsRunOut)
{
  std::mt19937 random(1);
  for (const core::Index first : {1U, core::Slot_table::last_first - 3000}) {
    core::Slot_table table(first);
    // It grows in the large searches, and shrinks over the small ones.
    for (int search = 0; search < 200; ++search) {
      std::map<core::Index, core::Index> slots;
      for (int step = 0; step < (search % 150 < 2 ? 3000 : 20); ++step) {
        const auto key = static_cast<core::Index>(random() % 5000);
        ASSERT_EQ(table.find(key), slots.count(key) == 0 ? core::no_index : slots[key]);
        ASSERT_EQ(table.insert(key), slots.try_emplace(key, slots.size()).first->second);
      }
      table.clear();
    }
  }
}

TEST(Search, KeepsTheArcsOfAVertexInOrderAsTheyComeAndGo)
{
  std::mt19937 random(1);
  core::Arc_list<double> arcs;
  std::vector<core::Index> targets;
  for (core::Index step = 0; step < 600; ++step) {
    if (targets.empty() || random() % 4 < (step / 100 % 2 == 0 ? 3U : 1U)) {
      arcs.push_back({0.1 * step, step});
      targets.push_back(step);
    } else {
      const auto i = static_cast<core::Index>(random() % targets.size());
      arcs.erase(i);
      targets.erase(targets.begin() + i);
    }
    ASSERT_TRUE(std::equal(targets.begin(), targets.end(), arcs.view().begin(), arcs.view().end(),
                           [](core::Index target, const core::Arc<double>& arc) {
                             return arc.target == target && arc.upper_length == 0.1 * target;
                           }));
  }
}

} // namespace test
