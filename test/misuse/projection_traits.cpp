// This must not compile, and the message must say why.

#include <CGAL/Construct_greedy_spanner_2.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Simple_cartesian.h>

using Traits = CGAL::Projection_traits_xy_3<CGAL::Simple_cartesian<double>>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Traits::Point_2>;

int main()
{
  const std::vector<Traits::Point_2> points;
  Graph graph;
  CGAL::Construct_greedy_spanner_2<Traits, Graph>(0.1)(points.begin(), points.end(), graph);
}
