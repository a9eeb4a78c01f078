// A spanner among obstacles is a roadmap. A start and a goal are linked to its nearest vertices,
// and the trip is compared with the shortest path.
#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/Obstacles_2.h>
#include <CGAL/Steiner_spanners/measures.h>

#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <algorithm>
#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Points = std::vector<Kernel::Point_2>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;
using Obstacles = CGAL::Steiner_spanners::Obstacles_2<Kernel>;

// Adds the shortest path from the nearest vertex to `place`, and returns the vertex at its end.
std::size_t link(const Kernel::Point_2& place, const Obstacles& ground, Graph& roadmap)
{
  std::vector<double> distance(num_vertices(roadmap));
  for (std::size_t v = 0; v < distance.size(); ++v)
    distance[v] = ground.distance(roadmap[v], place);
  std::size_t last = std::min_element(distance.begin(), distance.end()) - distance.begin();

  const Points path = ground.shortest_path(roadmap[last], place);
  for (std::size_t i = 1; i < path.size(); ++i) {
    const std::size_t next = add_vertex(path[i], roadmap);
    add_edge(last, next, roadmap);
    last = next;
  }
  return last;
}

int main()
{
  const Points shelf{{20, 10}, {80, 10}, {80, 30}, {20, 30}};
  const std::vector<CGAL::Polygon_2<Kernel>> shelves{{shelf.begin(), shelf.end()}};
  const Obstacles ground(shelves.begin(), shelves.end());

  const Points stations{{0, 0}, {100, 0}, {100, 40}, {0, 40}, {50, 35}};
  Graph roadmap;
  const CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(0.1);
  spanner(stations, roadmap, ground);

  const Kernel::Point_2 start(30, 5);
  const Kernel::Point_2 goal(60, 33);
  if (!ground.is_free(start) || !ground.is_free(goal))
    return 1;
  const std::size_t from = link(start, ground, roadmap);
  const std::size_t to = link(goal, ground, roadmap);

  std::vector<double> route(num_vertices(roadmap));
  boost::dijkstra_shortest_paths(
      roadmap, from,
      boost::weight_map(CGAL::Steiner_spanners::make_edge_length_map(roadmap))
          .distance_map(route.data()));
  std::cout << route[to] << " by the roadmap, and at least " << ground.distance(start, goal)
            << '\n';
  return route[to] < 2 * ground.distance(start, goal) ? 0 : 1;
}
