// This must not compile.

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/IO/graph.h>

int main()
{
  using Point = CGAL::Simple_cartesian<double>::Point_2;
  const boost::adjacency_list<boost::vecS, boost::setS, boost::undirectedS, Point> graph;
  CGAL::Steiner_spanners::IO::to_document(graph, 0, 0.1);
}
