// Built with -ffast-math, which lets a compiler drop the usual tests for NaN.

#include <CGAL/Construct_greedy_spanner_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/IO/graph.h>

#include <cstdlib>

int main()
{
  using Kernel = CGAL::Simple_cartesian<double>;
  using Graph =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;
  int refusals = 0;
  for (const char* text : {"nan", "inf"}) {
    const double bad = std::strtod(text, nullptr);
    for (const auto& [epsilon, x] : {std::pair(1.0, bad), std::pair(bad, 1.0)}) {
      try {
        const CGAL::Construct_greedy_spanner_2<Kernel, Graph> spanner(epsilon);
        Graph graph;
        add_vertex({x, 1}, graph);
        CGAL::Steiner_spanners::IO::to_document(graph, 1, spanner.epsilon());
      } catch (const std::invalid_argument&) {
        ++refusals;
      }
    }
  }
  return refusals == 4 ? 0 : 1;
}
