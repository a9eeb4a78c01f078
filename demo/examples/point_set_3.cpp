// Three dimensions, from a Point_set_3, on all cores if TBB is there.

#include <CGAL/Construct_light_steiner_spanner_3.h>
#include <CGAL/Point_set_3.h>
#include <CGAL/Simple_cartesian.h>

#include <cmath>
#include <iostream>

using Kernel = CGAL::Simple_cartesian<double>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_3>;

int main()
{
  CGAL::Point_set_3<Kernel::Point_3> helix;
  for (int i = 0; i < 100; ++i)
    helix.insert({std::cos(0.3 * i), std::sin(0.3 * i), 0.02 * i});

  Graph graph;
  const CGAL::Construct_light_steiner_spanner_3<Kernel, Graph, CGAL::Parallel_if_available_tag>
      spanner(0.25);
  spanner(helix.begin(), helix.end(), graph, CGAL::parameters::point_map(helix.point_map()));
  std::cout << num_vertices(graph) << " vertices, " << num_edges(graph) << " edges\n";
  return 0;
}
