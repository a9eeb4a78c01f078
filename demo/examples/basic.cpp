// The basic call.

#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Simple_cartesian.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;

int main()
{
  const std::vector<Kernel::Point_2> points{{0, 0}, {9, 0}, {9, 1}, {9, 3}, {0, 2}, {4, 7}};
  Graph graph;
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(0.1);
  spanner(points, graph);
  std::cout << num_vertices(graph) - points.size() << " Steiner points, " << num_edges(graph)
            << " edges\n";
  return 0;
}
