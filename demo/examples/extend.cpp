// Towns get onto a road that exists, and refinement lightens only what is new.

#include <CGAL/Extend_steiner_spanner.h>
#include <CGAL/Refine_steiner_spanner.h>
#include <CGAL/Simple_cartesian.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;

struct Road
{
  bool is_built = false;
};

using Graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2, Road>;

int main()
{
  Graph graph;
  const auto west = add_vertex({0, 0}, graph);
  add_edge(west, add_vertex({100, 0}, graph), graph);
  std::vector<Graph::vertex_descriptor> towns;
  for (const Kernel::Point_2& town : {Kernel::Point_2(5, 1), {40, -2}, {55, 30}, {95, 1}})
    towns.push_back(add_vertex(town, graph));

  const auto built = CGAL::parameters::edge_is_constrained_map(get(&Road::is_built, graph));
  CGAL::Extend_steiner_spanner<Kernel, Graph>(0.2)(graph, towns, built); // fills the map
  CGAL::Refine_steiner_spanner<Kernel, Graph>(0.2)(graph, towns, built); // heeds it

  for (const auto e : boost::make_iterator_range(edges(graph)))
    std::cout << (graph[e].is_built ? "old: " : "new: ") << graph[source(e, graph)] << " to "
              << graph[target(e, graph)] << '\n';
  return 0;
}
