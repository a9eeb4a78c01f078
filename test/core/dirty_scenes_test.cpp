// Thousands of small scenes whose polygons touch, overlap and cross, against the brute-force
// oracle. The environment variable DIRTY_SCENES multiplies their number.

#include "support/lands.h"

#include <CGAL/Construct_greedy_spanner_2.h>
#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Planarize_steiner_spanner_2.h>
#include <CGAL/Steiner_spanners/audit.h>

#include <gmock/gmock.h>

#include <cstdlib>
#include <random>

namespace test {
namespace {

/// Puts the points of a small grid at `origin` plus multiples of `step`.
struct Survey_grid
{
  Row origin;
  double step;
};

class Dirty_scene
{
public:
  Dirty_scene(unsigned seed, Survey_grid grid) : m_random(seed), m_grid(std::move(grid))
  {
    for (std::size_t i = below(3); i > 0; --i)
      m_land.border.push_back(polygon(side));
    for (std::size_t i = below(3) + (m_land.border.empty() ? 1 : 0); i > 0; --i)
      m_land.obstacles.push_back(polygon(side / 2));
    m_obstacles = obstacles_for(m_land);
    for (std::size_t i = 2 + below(4); i > 0; --i) {
      // Two draws in one call would come in an order that depends on the compiler.
      const std::size_t y = below(side + 1);
      m_points.push_back(planar({place(below(side + 1), y)})[0]);
    }

    m_need.epsilon = std::array{1e-6, 0.01, 0.1, 0.5}[below(4)];
    m_need.slack = below(4) == 0 ? m_grid.step : 0;
    if (below(3) == 0)
      m_need.sources = {below(m_points.size())};
    if (below(3) == 0)
      m_need.pairs = {{0, 1}, {below(m_points.size()), m_points.size() - 1}};
  }

  /// Returns whether it came as far as a graph.
  bool check()
  {
    survey();
    try {
      expect_queries_right();
    } catch (const spanners::No_room_for_junction&) {
      return false;
    }
    if (!are_all_reachable()) {
      EXPECT_THROW(build(), spanners::Unreachable_terminals);
      try {
        m_points = m_obstacles.move_out(m_points, requirement());
      } catch (const std::invalid_argument&) {
        return false; // nothing is free
      }
      survey();
      EXPECT_TRUE(are_all_reachable());
    }
    try {
      const Graph_2 graph = build();
      EXPECT_TRUE(expect_verdict_right(graph));
      expect_measures_right(graph);
      expect_verdict_right(damaged(graph));
      return true;
    } catch (const spanners::No_room_for_junction&) {
      return false;
    }
  }

private:
  static constexpr std::size_t side = 12;

  std::size_t below(std::size_t end) { return m_random() % end; }
  spanners::Requirement requirement() const { return requirement_for(m_need); }

  Row place(std::size_t x, std::size_t y) const
  {
    return {m_grid.origin[0] + m_grid.step * static_cast<double>(x),
            m_grid.origin[1] + m_grid.step * static_cast<double>(y)};
  }

  /// A triangle, or a quadrilateral that may cross itself, at most `size` steps wide.
  Exact_ring ring(std::size_t size)
  {
    const std::size_t left = below(side - size + 1);
    const std::size_t bottom = below(side - size + 1);
    const bool is_tangled = below(4) == 0;
    Rows corners;
    for (std::size_t i = below(3) == 0 ? 1 : 0; i < 4; ++i) {
      const std::size_t x = below(size / 2) + (i == 1 || i == 2 ? size / 2 + 1 : 0);
      corners.push_back(place(left + x, bottom + below(size / 2) + (i >= 2 ? size / 2 + 1 : 0)));
    }
    if (is_tangled)
      std::swap(corners[0], corners[1]);
    return exactly({corners}).points;
  }

  Exact_polygon polygon(std::size_t size)
  {
    if (below(16) == 0)
      return {{}, {ring(side + side / 2 - size)}};
    Exact_polygon shape(ring(size));
    if (below(4) == 0)
      shape.holes.push_back(ring(side / 2));
    return shape;
  }

  void survey()
  {
    Rows rows;
    for (const Point_2& p : m_points)
      rows.push_back(row_of(p));
    m_paths = m_land.visibility_graph(exactly({rows}).points);
    m_distance = route_table(m_paths);
  }

  bool are_all_reachable() const
  {
    const std::vector<Pair> pairs = m_need.required_among(m_points.size());
    return std::none_of(pairs.begin(), pairs.end(), [&](const Pair& pair) {
      return std::isinf(m_distance[pair.first][pair.second]);
    });
  }

  /// Rounding a coordinate changes a length by less than this.
  double tolerance() const { return 1e-14 * (std::fabs(m_grid.origin[1]) + side * m_grid.step); }

  void expect_queries_right() const
  {
    EXPECT_EQ(m_obstacles.is_free(m_points[0]),
              m_land.is_free(m_paths.points[0], m_paths.points[0]));
    EXPECT_EQ(m_obstacles.is_free(Kernel::Segment_2(m_points[0], m_points[1])),
              m_land.is_free(m_paths.points[0], m_paths.points[1]));
    const auto distance = static_cast<double>(m_distance[0][1]);
    if (std::isinf(distance)) {
      EXPECT_EQ(m_obstacles.distance(m_points[0], m_points[1]), distance);
      EXPECT_THAT(m_obstacles.shortest_path(m_points[0], m_points[1]), testing::IsEmpty());
      return;
    }
    EXPECT_NEAR(m_obstacles.distance(m_points[0], m_points[1]), distance, tolerance());
    Drawing path;
    for (const Point_2& p : m_obstacles.shortest_path(m_points[0], m_points[1])) {
      if (!path.points.empty())
        path.edges.emplace_back(path.points.size() - 1, path.points.size());
      path.points.push_back(row_of(p));
    }
    EXPECT_THAT(m_land.blocked_edges(exactly(path)), testing::IsEmpty());
    EXPECT_NEAR(static_cast<double>(weight_of(path)), distance, tolerance());
  }

  Graph_2 build()
  {
    Graph_2 graph;
    const std::size_t method = below(5);
    if (method == 0)
      return CGAL::Construct_greedy_spanner_2<Kernel, Graph_2>(requirement())(
          m_points.begin(), m_points.end(), graph, m_obstacles);
    CGAL::Construct_light_steiner_spanner_2<Kernel, Graph_2>{requirement()}(
        m_points.begin(), m_points.end(), graph, m_obstacles);
    if (method == 1)
      CGAL::Refine_steiner_spanner<Kernel, Graph_2>{requirement()}(
          graph, m_points.size(), m_obstacles, CGAL::parameters::number_of_iterations(1));
    if (method == 2)
      CGAL::Planarize_steiner_spanner_2<Kernel, Graph_2>{requirement()}(graph, m_points.size(),
                                                                        m_obstacles);
    if (method == 3 && num_edges(graph) > 0) {
      remove_edge(*edges(graph).first, graph);
      CGAL::Extend_steiner_spanner<Kernel, Graph_2>{requirement()}(graph, m_points.size(),
                                                                   m_obstacles);
    }
    return graph;
  }

  /// One vertex that is no terminal moves, or else an edge goes and another comes.
  Graph_2 damaged(Graph_2 graph)
  {
    if (num_vertices(graph) > m_points.size() && below(2) == 0) {
      graph[num_vertices(graph) - 1] = planar({place(below(side + 1), below(side + 1))})[0];
    } else if (num_edges(graph) > 0) {
      remove_edge(*edges(graph).first, graph);
      add_edge(0, below(num_vertices(graph)), graph);
    }
    return graph;
  }

  /// Returns whether the oracle accepts the graph.
  bool expect_verdict_right(const Graph_2& graph) const
  {
    const Exact_drawing drawing = exactly(drawing_of(graph, m_points.size()));
    const std::vector<Pair> failing = failing_pairs(drawing, m_need, m_paths);
    const bool is_blocked = !m_land.blocked_edges(drawing).empty();
    const auto verdict = spanners::verify(graph, m_points.size(), requirement(), m_obstacles);
    EXPECT_EQ(verdict.failing_pair.has_value(), !failing.empty());
    EXPECT_EQ(verdict.blocked_edge.has_value(), is_blocked);
    const auto audit = spanners::audit(graph, m_points.size(), requirement(), m_obstacles);
    EXPECT_EQ(audit.failing_pairs, failing.size());
    EXPECT_EQ(audit.blocked_edge.has_value(), is_blocked);
    return failing.empty() && !is_blocked;
  }

  void expect_measures_right(const Graph_2& graph) const
  {
    const std::size_t count = m_points.size();
    const auto routes = route_table(exactly(drawing_of(graph, count)));
    long double worst = 1;
    for (const auto& [u, w] : m_need.required_among(count))
      if (routes[u][w] > 0)
        worst = std::max(worst, routes[u][w] / m_distance[u][w]);
    const auto stretch = spanners::stretch(graph, count, requirement(), m_obstacles);
    EXPECT_LE(stretch.lower, worst);
    EXPECT_GE(stretch.upper, worst);

    // Kruskal's forest of the distances.
    std::vector<Pair> pairs = all_pairs(count);
    std::sort(pairs.begin(), pairs.end(), [&](const Pair& a, const Pair& b) {
      return m_distance[a.first][a.second] < m_distance[b.first][b.second];
    });
    std::vector<std::size_t> tree_of(count);
    std::iota(tree_of.begin(), tree_of.end(), 0);
    double forest = 0;
    for (const auto& [u, w] : pairs) {
      if (const std::size_t a = tree_of[u], b = tree_of[w];
          a != b && !std::isinf(m_distance[u][w])) {
        forest += static_cast<double>(m_distance[u][w]);
        std::replace(tree_of.begin(), tree_of.end(), a, b);
      }
    }
    if (const double weight = spanners::weight(graph); weight > 0) {
      EXPECT_NEAR(weight / spanners::lightness(graph, count, m_obstacles), forest,
                  10 * tolerance());
    }
  }

  std::mt19937 m_random;
  Survey_grid m_grid;
  Land m_land;
  spanners::Obstacles_2<Kernel> m_obstacles;
  std::vector<Point_2> m_points;
  Need m_need{};
  Exact_drawing m_paths;
  std::vector<std::vector<long double>> m_distance;
};

void expect_dirty_scenes_right(const Survey_grid& grid, unsigned first_seed)
{
  const char* const factor = std::getenv("DIRTY_SCENES");
  const unsigned count = static_cast<unsigned>(700 * (factor != nullptr ? std::stod(factor) : 1));
  unsigned built = 0;
  for (unsigned seed = first_seed; seed < first_seed + count; ++seed) {
    SCOPED_TRACE(seed);
    EXPECT_NO_THROW(built += Dirty_scene(seed, grid).check() ? 1 : 0);
  }
  testing::Test::RecordProperty("built", static_cast<int>(built));
  EXPECT_GE(built, count - count / 30);
}

TEST(DirtyScenes, InWholeNumbers)
{
  expect_dirty_scenes_right({{0, 0}, 1}, 0);
}

TEST(DirtyScenes, InDecimals)
{
  expect_dirty_scenes_right({{0, 0.3}, 0.1}, 1'000'000);
}

TEST(DirtyScenes, GetNoDetourForAShortestPath)
{
  // Here the shortest path bends at a crossing that has no free point beside it.
  EXPECT_FALSE(Dirty_scene(2'004'165, {{500000.1, 5400000.7}, 3.3}).check());
}

TEST(DirtyScenes, InSurveyCoordinates)
{
  expect_dirty_scenes_right({{500000.1, 5400000.7}, 3.3}, 2'000'000);
}

} // namespace
} // namespace test
