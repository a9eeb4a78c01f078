// What the calls leave in the properties of a user's own Boost graph.

#include "support/graphs.h"

#include <CGAL/Steiner_spanners/Construct_base_spanner.h>
#include <CGAL/Steiner_spanners/Construct_shallow_light_tree_2.h>
#include <CGAL/Steiner_spanners/edit.h>

// From version 19 on, clang refuses a header that Surface_mesh needs in CGAL 5.5.
#if __clang_major__ < 19 || CGAL_VERSION_MAJOR >= 6
#define HAS_SURFACE_MESH
#include <CGAL/Surface_mesh.h>
#endif

#include <gmock/gmock.h>

#include <list>

namespace test {
namespace {

struct Cable
{
  double length = 0;
};

/// Its points are in CGAL's property, and it stores both kinds of index.
using Indexed_graph =
    boost::adjacency_list<boost::vecS, boost::listS, boost::undirectedS,
                          boost::property<boost::vertex_index_t, std::size_t,
                                          boost::property<boost::vertex_point_t, Point_2>>,
                          boost::property<boost::edge_index_t, std::size_t, Cable>>;

template <class Tag, class Keys>
void expect_dense(Tag tag, const Indexed_graph& graph, const Keys& keys)
{
  std::set<std::size_t> indices;
  for (const auto key : boost::make_iterator_range(keys))
    EXPECT_TRUE(indices.insert(get(tag, graph, key)).second);
  EXPECT_EQ(*indices.rbegin() + 1, indices.size());
}

TEST(UsersGraph, KeepsItsIndicesDenseAndItsLengthsRight)
{
  Indexed_graph graph;
  std::vector<Indexed_graph::vertex_descriptor> terminals;
  const auto lengths =
      CGAL::parameters::visitor(spanners::Length_keeper(get(&Cable::length, graph)));
  const auto expect_sound = [&](double epsilon) {
    expect_dense(boost::vertex_index, graph, vertices(graph));
    expect_dense(boost::edge_index, graph, edges(graph));
    for (const auto e : boost::make_iterator_range(edges(graph)))
      EXPECT_EQ(graph[e].length, spanners::make_edge_length_map(graph)[e]);
    EXPECT_TRUE(spanners::verify(graph, terminals, epsilon));
  };
  const std::vector<Point_2> points = planar(uniform(40));
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Indexed_graph> light(1);
  light(std::list(points.begin(), points.end()), graph,
        lengths.output_iterator(std::back_inserter(terminals)));
  ASSERT_EQ(terminals.size(), points.size());
  EXPECT_EQ(get(boost::vertex_point, graph, terminals.back()), points.back());
  expect_sound(1);

  const auto is_old = boost::make_vector_property_map<bool>(get(boost::edge_index, graph));
  const auto np = lengths.edge_is_constrained_map(is_old);
  const double old_length = spanners::weight(graph);
  const auto expect_old_edges_marked = [&] {
    double marked = 0;
    for (const auto e : boost::make_iterator_range(edges(graph)))
      marked += is_old[e] ? graph[e].length : 0;
    EXPECT_NEAR(marked, old_length, 1e-9);
  };
  CGAL::Extend_steiner_spanner<Kernel, Indexed_graph>(0.1)(graph, terminals, np);
  expect_sound(0.1);
  expect_old_edges_marked();
  CGAL::Refine_steiner_spanner<Kernel, Indexed_graph>(0.2)(graph, terminals,
                                                           np.number_of_iterations(2));
  expect_sound(0.2);
  expect_old_edges_marked();
}

TEST(UsersGraph, HasNoCountOfTerminalsThatIsNotWhole)
{
  Graph_2 graph = plane_graph_of({uniform(3)});
  for (const double count : {0.1, 2.5, -1.0, 4.0, std::nan("")}) {
    EXPECT_THROW(spanners::verify(graph, count, 3), std::invalid_argument);
    EXPECT_THROW(spanners::lightness(graph, count), std::invalid_argument);
  }
  EXPECT_FALSE(spanners::verify(graph, 3.0, 3));
}

TEST(UsersGraph, LosesItsStrandedVerticesOnRequest)
{
  Graph_2 graph =
      plane_graph_of({{{9, 9}, {0, 0}, {8, 8}, {4, 1}, {7, 7}, {8, 0}}, 0, {{1, 3}, {3, 5}}});
  EXPECT_THAT(spanners::remove_isolated_vertices(graph, std::vector<std::size_t>{5, 1, 4}),
              testing::ElementsAre(3, 0, 2));
  EXPECT_TRUE(
      are_same(drawing_of(graph, 0), {{{0, 0}, {4, 1}, {7, 7}, {8, 0}}, 0, {{0, 1}, {1, 3}}}));
}

#ifdef HAS_SURFACE_MESH
TEST(UsersGraph, MayBeASurfaceMesh)
{
  CGAL::Surface_mesh<Kernel::Point_3> mesh;
  const auto corner = mesh.add_vertex({0, 0, 1});
  const auto east = mesh.add_vertex({3, 0, 1});
  mesh.add_face(corner, east, mesh.add_vertex({0, 4, 1}));
  EXPECT_EQ(spanners::weight(mesh), 12);
}
#endif

TEST(UsersGraph, TakesWhatTheStagesBuildAndMergesIt)
{
  const std::vector<Point_2> points = planar(uniform(20));
  const std::list<Point_2> listed(points.begin(), points.end());
  const auto tree = spanners::Construct_shallow_light_tree_2<Kernel>(0.05)(listed);
  Graph_2 graph;
  for (int copy = 0; copy < 2; ++copy) {
    spanners::merge_steiner_graph(points, tree, graph);
    EXPECT_EQ(num_vertices(graph), points.size() + tree.steiner_points.size());
    EXPECT_EQ(num_edges(graph), tree.edges.size());
  }
  spanners::merge_steiner_graph(points, {{}, spanners::Construct_base_spanner<Kernel>(0.5)(listed)},
                                graph);
  const Exact_drawing drawing = exactly(drawing_of(graph, points.size()));
  EXPECT_THAT(failing_pairs(drawing, {0.05, 0, {0}}), testing::IsEmpty());
  EXPECT_THAT(failing_pairs(drawing, {0.5}), testing::IsEmpty());
  EXPECT_THROW(spanners::merge_steiner_graph(points, {{}, {{0, 20}}}, graph), std::out_of_range);
}

} // namespace
} // namespace test
