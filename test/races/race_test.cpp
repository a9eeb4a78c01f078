// Built with ThreadSanitizer. Debian's TBB is not, and its hand-offs would look like races, so the
// same jobs run here on plain threads.

#include "support/Core_points.h"
#include "support/point_sets.h"

#include <CGAL/Steiner_spanners/internal/light/light_spanner.h>
#include <CGAL/Steiner_spanners/internal/measure/Stretch_meter.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>
#include <CGAL/Steiner_spanners/internal/refine/Refiner.h>

#include <gtest/gtest.h>

#include <thread>

namespace test {

namespace {

core::Execution on_plain_threads(std::size_t& launches)
{
  return core::Execution({}, 3, [&](std::size_t count, const core::Execution::Job& thread) {
    ++launches;
    std::vector<std::thread> running;
    running.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
      running.emplace_back(thread, i);
    for (std::thread& one : running)
      one.join();
  });
}

} // namespace

TEST(Races, NoneWhereRoutesAreScreened)
{
  using P = core::Space_point;
  std::size_t launches = 0;
  const core::Execution threads = on_plain_threads(launches);
  const Core_points<P> points(on_sphere(900, 3));
  const core::Ranking<P> ranking(points.instance.points, threads);
  core::Network<P> network(ranking.tree().points(), points.instance.rounding,
                           core::reserve_for_splits<P>(0.3));
  core::Connector_handler<P> handler(ranking, network, 0.3, 0, 0, threads.threads());
  core::Level_sweep<P> sweep(ranking, network, handler, threads);
  sweep.run();
  EXPECT_TRUE(sweep.has_screened());
  EXPECT_GT(launches, 10U);
}

TEST(Races, NoneInConstructionMeasuresOrRefinement)
{
  std::size_t launches = 0;
  const core::Execution threads = on_plain_threads(launches);

  // Two rings far apart take shortcuts and lend routes at the same time.
  Rows rings = on_sphere(800);
  for (const Row& p : on_sphere(800, 2, 2))
    rings.push_back({p[0] + 100, p[1]});
  for (const Rows& rows : {uniform(1500), rings}) {
    const Core_points<core::Plane_point> points(rows);
    const auto& terminals = points.instance;
    const auto graph = core::build_light_spanner(terminals, {0.3}, 0, threads);

    const core::Instance<core::Plane_point> all{graph.points, terminals.rounding, 0,
                                                points.distinct};
    const core::Drawn_graph drawn{core::first_numbers(all.size()), graph.terminals, graph.edges};
    EXPECT_FALSE(core::find_failing_pair(all, drawn, {0.3}, threads));
    EXPECT_FALSE(core::find_failing_pair(all, drawn, {0.3, 0, {{0, 1, 2}, {}}}, threads));
    EXPECT_LE(core::measure_stretch(all, drawn, {}, threads).lower, 1.3);
    // One old edge calls for bridges of many segments. At twice the weight, any result counts.
    const core::Old_edges old(
        graph.terminals,
        {{*std::find_if(graph.edges.begin(), graph.edges.end(),
                        [&](const core::Edge& edge) { return edge.second < graph.terminals; }),
          0}});
    EXPECT_TRUE(core::refine_spanner(all,
                                     {{graph, old},
                                      graph.terminals,
                                      {0.3},
                                      core::list_demands(all, drawn, {0.3}, threads).second,
                                      2 * graph.weight(),
                                      0},
                                     {1, 1e9}, threads));
  }
  EXPECT_GT(launches, 100U);
}

} // namespace test
