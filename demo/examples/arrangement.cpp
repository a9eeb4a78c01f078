// A plane spanner goes straight into an arrangement.

#include <CGAL/Arr_non_caching_segment_basic_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Planarize_steiner_spanner_2.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;
using Arrangement = CGAL::Arrangement_2<CGAL::Arr_non_caching_segment_basic_traits_2<Kernel>>;

int main()
{
  const std::vector<Kernel::Point_2> points{{0, 0}, {9, 0}, {9, 4}, {8, 9}, {0, 5}, {4, 7}, {3, 2}};
  Graph graph;
  CGAL::Construct_light_steiner_spanner_2<Kernel, Graph>(0.05)(points, graph);
  CGAL::Planarize_steiner_spanner_2<Kernel, Graph>(0.05)(graph, points.size());

  std::vector<Kernel::Segment_2> segments;
  for (const auto e : boost::make_iterator_range(edges(graph)))
    if (graph[source(e, graph)] !=
        graph[target(e, graph)]) // repeated points have an edge of length zero
      segments.emplace_back(graph[source(e, graph)], graph[target(e, graph)]);
  Arrangement arrangement;
  CGAL::insert_non_intersecting_curves(arrangement, segments.begin(), segments.end());
  std::cout << arrangement.number_of_faces() << " faces\n";
  const bool meets_euler =
      arrangement.number_of_faces() + num_vertices(graph) == num_edges(graph) + 2;
  return meets_euler ? 0 : 1;
}
