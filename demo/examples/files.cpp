// From a user's text to a picture. This needs the target Steiner_spanners::IO.

#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/IO/read.h>
#include <CGAL/Steiner_spanners/IO/write.h>

#include <iostream>
#include <sstream>

namespace IO = CGAL::Steiner_spanners::IO;
using Kernel = CGAL::Simple_cartesian<double>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;

int main()
{
  std::istringstream table("name;x;y\nmill;0;0\nport;9,5;0\nmine;4;7\n");
  const auto points = IO::to_points<Kernel::Point_2>(IO::read_points(table, "the table").document);

  Graph graph;
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(0.1);
  spanner(points, graph);
  IO::write(std::cout, IO::to_document(graph, points.size(), spanner.epsilon()), IO::Format::svg);
  return 0;
}
