// Points that doubles cannot tell apart, and a check that takes nothing on trust.

#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;

int main()
{
  const Kernel::FT step = Kernel::FT(1) / 1e20 / 1e20;
  std::vector<Kernel::Point_2> points(20);
  for (int i = 0; i < 20; ++i)
    points[i] = {1 + i * step, 1 + (i * i % 17) * step};

  Graph graph;
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(0.1);
  spanner(points, graph);
  const auto verdict = CGAL::Steiner_spanners::verify(graph, points.size(), 0.1);
  std::cout << num_edges(graph) << " edges; the stretch " << (verdict ? "holds" : "fails") << '\n';
  return verdict ? 0 : 1;
}
