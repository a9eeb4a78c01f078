// A new terminal joins a spanner. Steiner points follow the first terminals in the graph, so the
// terminals are named by a range of vertices, and not by their number.
#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Extend_steiner_spanner.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <iterator>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;

int main()
{
  const std::vector<Kernel::Point_2> points{{0, 0}, {9, 0}, {9, 1}, {9, 3}, {0, 2}, {4, 7}};
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(0.1);
  const CGAL::Extend_steiner_spanner<Kernel, Graph> extend(0.1);

  Graph graph;
  std::vector<Graph::vertex_descriptor> terminals;
  spanner(points, graph, CGAL::parameters::output_iterator(std::back_inserter(terminals)));

  terminals.push_back(add_vertex({5, -4}, graph));
  extend(graph, terminals);
  return CGAL::Steiner_spanners::verify(graph, terminals, 0.1) ? 0 : 1;
}
