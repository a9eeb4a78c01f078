// Shortest routes in a refined spanner.

#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Refine_steiner_spanner.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/measures.h>

#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;

int main()
{
  const std::vector<Kernel::Point_2> towns{{0, 0}, {9, 0}, {9, 1}, {9, 3}, {0, 2}, {4, 7}};
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(0.1);
  const CGAL::Refine_steiner_spanner<Kernel, Graph> refine(0.1);
  Graph roads;
  spanner(towns, roads);
  refine(roads, towns.size(), CGAL::parameters::number_of_iterations(5));

  std::vector<double> route(num_vertices(roads));
  const auto lengths = CGAL::Steiner_spanners::make_edge_length_map(roads);
  boost::dijkstra_shortest_paths(roads, 0, boost::weight_map(lengths).distance_map(route.data()));
  for (std::size_t i = 1; i < towns.size(); ++i)
    std::cout << "to town " << i << ": " << route[i] << " by road, "
              << std::sqrt(squared_distance(towns[0], towns[i])) << " by air\n";
  return 0;
}
