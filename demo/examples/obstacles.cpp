// Paths between four doors, round a pond and within a fence.

#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/Obstacles_2.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Points = std::vector<Kernel::Point_2>;
using Polygon = CGAL::Polygon_2<Kernel>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;
namespace spanners = CGAL::Steiner_spanners;

int main()
{
  const Points doors{{0, 20}, {100, 30}, {40, 0}, {55, 60}};
  const Points shore{{30, 15}, {70, 10}, {65, 45}, {35, 40}};
  const Points fence{{0, 0}, {100, 0}, {100, 60}, {0, 60}};

  const std::vector<Polygon> ponds{Polygon(shore.begin(), shore.end())};
  spanners::Obstacles_2<Kernel> ground(ponds.begin(), ponds.end());
  ground.set_border(Polygon(fence.begin(), fence.end()));

  Graph graph;
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(0.2);
  spanner(doors, graph, ground);

  std::cout << spanners::weight(graph) << " m of path\n";
  return spanners::verify(graph, doors.size(), 0.2, ground) ? 0 : 1;
}
