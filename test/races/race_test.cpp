// Built with ThreadSanitizer. Debian's TBB is not, and its hand-offs would look like races, so the
// same jobs run here on plain threads.

#include "support/Core_points.h"
#include "support/point_sets.h"

#include <CGAL/Steiner_spanners/Obstacles_2.h>
#include <CGAL/Steiner_spanners/internal/kernel/ground_from.h>
#include <CGAL/Steiner_spanners/internal/light/light_spanner.h>
#include <CGAL/Steiner_spanners/internal/measure/Stretch_meter.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>
#include <CGAL/Steiner_spanners/internal/measure/edge_loads.h>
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

using Kernel = CGAL::Simple_cartesian<double>;

/// Small triangles, one in each cell of a grid on the unit square.
CGAL::Steiner_spanners::Obstacles_2<Kernel> field_of_rocks()
{
  std::vector<CGAL::Polygon_2<Kernel>> rocks;
  for (const Row& p : transformed(lattice(400), 0.05)) {
    const std::vector<Kernel::Point_2> corners{
        {p[0], p[1]}, {p[0] + 0.03, p[1] + 0.01}, {p[0] + 0.01, p[1] + 0.04}};
    rocks.emplace_back(corners.begin(), corners.end());
  }
  return {rocks.begin(), rocks.end()};
}

} // namespace

TEST(Races, NoneAmongThreadsThatShareObstacles)
{
  const auto rocks = field_of_rocks();
  std::array<double, 3> distance{};
  std::size_t launches = 0;
  on_plain_threads(launches).for_each(distance.size(), [&](std::size_t i, std::size_t) {
    distance[i] =
        rocks.distance({0.04, 0.04}, {0.94, 0.74}); // the first makes the visibility graph
    EXPECT_GT(rocks.shortest_path({0.04, 0.04}, {0.94, 0.74}).size(), 2U);
    EXPECT_TRUE(rocks.is_free(rocks.move_out({{0.51, 0.51}})[0]));
  });
  EXPECT_EQ(distance[0], distance[2]);
}

TEST(Races, NoneInListsAmongObstaclesAndPrices)
{
  using P = core::Plane_point;
  std::size_t launches = 0;
  const core::Execution threads = on_plain_threads(launches);
  const auto rocks = field_of_rocks();
  const core::Free_space<double>& space = *rocks.free_space;
  Rows rows = transformed(lattice(36), 0.15, 0.04);
  const core::Index terminals = core::count_of(rows);
  for (const auto& [x, y] : space.places())
    rows.push_back({x, y});
  Core_points<P> points(rows);
  const core::Visibility_graph visibility =
      core::visibility_graph_of(space, points.distinct, std::vector(terminals, true), threads);
  core::Instance<P>& instance = points.instance;
  instance.ground = core::ground_from(space, visibility, points.distinct, instance);
  instance.points.resize(terminals);

  core::Priced_shapes street;
  street.lines = {{{{{0.045, 0}, {0.045, 1}}}}, {0.25}};
  const core::Price_list prices(street);
  instance.ground.set_prices(&prices, instance.rounding.scale());

  const core::Required required{0.4, 0, {{0, 5, 17, 30}, {{1, 2}, {3, 33}}}};
  const auto graph = core::build_light_spanner(instance, required, 0, threads);
  const std::vector<std::size_t> loads =
      core::edge_loads(graph.edges, std::vector(graph.edges.size(), 1.0),
                       core::count_of(graph.points), terminals, required.list, threads);
  EXPECT_GT(*std::max_element(loads.begin(), loads.end()), 1U);

  // The checker searches for distances on all threads, and finds that the complete graph holds.
  core::Drawn_graph complete{core::first_numbers(terminals), terminals, {}};
  for (const auto& [a, b] : all_pairs(terminals))
    complete.edges.emplace_back(a, b);
  EXPECT_FALSE(core::find_failing_pair(instance, complete, required, threads));
  EXPECT_GT(launches, 20U);
}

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
    // One old edge calls for connectors of many segments. At twice the weight, any result counts.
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
