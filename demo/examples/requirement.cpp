// Turbines need short cables to their substation only, and a short cable may be 100 m longer.

#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;
namespace spanners = CGAL::Steiner_spanners;

int main()
{
  std::vector<Kernel::Point_2> points{{-800, 0}};
  for (int column = 0; column < 6; ++column)
    for (int row = -2; row <= 2; ++row)
      points.emplace_back(700 * column, 900 * row);

  spanners::Requirement need(0.1);
  need.set_slack(100);
  need.add_source(0);

  Graph graph;
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(need);
  spanner(points, graph);

  std::cout << spanners::weight(graph) << " m of cable for " << need.number_of_pairs(points.size())
            << " pairs\n";
  return spanners::verify(graph, points.size(), need) ? 0 : 1;
}
