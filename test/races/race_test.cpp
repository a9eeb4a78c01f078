// Built with ThreadSanitizer. Debian's TBB is not, and its hand-offs would look like races, so the
// same lanes run here on plain threads.

#include "support/point_sets.h"

#include <CGAL/Steiner_spanners/internal/light/light_spanner.h>
#include <CGAL/Steiner_spanners/internal/measure/Stretch_meter.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>
#include <CGAL/Steiner_spanners/internal/refine/Refiner.h>
#include <CGAL/Steiner_spanners/internal/rim/Point_access.h>
#include <CGAL/Steiner_spanners/internal/rim/embedding.h>

#include <gtest/gtest.h>

#include <thread>

namespace test {

namespace core = CGAL::Steiner_spanners::internal;

TEST(Races, NoneInConstructionMeasuresOrRefinement)
{
  std::size_t launches = 0;
  const core::Execution threads({}, 3, [&](std::size_t count, const core::Execution::Lane& lane) {
    ++launches;
    std::vector<std::thread> running;
    for (std::size_t i = 0; i < count; ++i)
      running.emplace_back(lane, i);
    for (std::thread& thread : running)
      thread.join();
  });

  // Two rings far apart take shortcuts and lend routes at the same time.
  Rows rings = on_sphere(1000);
  for (const Row& p : on_sphere(1000, 2, 2))
    rings.push_back({p[0] + 100, p[1]});
  for (const Rows& rows : {uniform(3000), rings}) {
    core::Coordinates<double> coordinates;
    for (const Row& p : rows)
      coordinates.add(2, [&](std::size_t axis) { return p[axis]; });
    const core::Distinct_points<double> distinct(coordinates);
    const auto terminals =
        core::Embedding<double>(distinct, {0.4, false}).in_doubles<core::Plane_point>().value();
    const auto graph = core::build_light_spanner(terminals, 0.4, 0, threads);
    EXPECT_EQ(graph.points, core::build_light_spanner(terminals, 0.4, 0, core::Execution()).points);

    const core::Instance<core::Plane_point> all{graph.points, terminals.rounding, 0, distinct};
    const core::Drawn_graph drawn{core::first_numbers(all.size()), graph.terminals, graph.edges};
    const core::Findings findings = core::verify_spanner(all, drawn, 0.4, true, threads);
    EXPECT_FALSE(findings.failing_pair);
    EXPECT_LE(core::measure_stretch(all, drawn, threads).lower, 1.4);
    EXPECT_TRUE(core::refine_spanner(graph, findings.checked_pairs, graph.weight(), all.rounding,
                                     0.4, 0, {1, 1e9}, threads));
  }
  EXPECT_GT(launches, 100U);
}

} // namespace test
