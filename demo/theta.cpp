#include "theta.h"

#include <CGAL/Construct_theta_graph_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <map>

namespace demo {

std::vector<std::pair<std::size_t, std::size_t>>
theta_edges(const CGAL::Steiner_spanners::IO::Document& points, double epsilon)
{
  using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
  using Cone_graph =
      boost::adjacency_list<boost::listS, boost::vecS, boost::undirectedS, Kernel::Point_2>;

  std::vector<std::pair<std::size_t, std::size_t>> edges;
  std::map<Kernel::Point_2, std::size_t> first_copy;
  std::vector<Kernel::Point_2> distinct;
  for (std::size_t v = 0; v < points.terminals; ++v) {
    const auto [entry, is_new] =
        first_copy.emplace(Kernel::Point_2(points.point(v)[0], points.point(v)[1]), v);
    if (is_new)
      distinct.push_back(entry->first);
    else
      edges.emplace_back(entry->second, v);
  }
  Cone_graph graph;
  CGAL::Construct_theta_graph_2<Kernel, Cone_graph>(static_cast<unsigned>(cones_for(epsilon)))(
      distinct.begin(), distinct.end(), graph);
  for (const auto e : boost::make_iterator_range(boost::edges(graph)))
    edges.emplace_back(first_copy.at(graph[source(e, graph)]),
                       first_copy.at(graph[target(e, graph)]));
  return edges;
}

} // namespace demo
