// Each function makes a common mistake. The compiler must answer with our message, and with no
// other error.
#include <CGAL/Construct_greedy_spanner_2.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/measures.h>

#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
template <class... Properties>
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Properties...>;

struct Town
{
  Kernel::Point_2 point;
};

struct Own_point
{
  double x;
  double y;
};

void bundle_without_a_point_map(Graph<Town>& graph)
{
  CGAL::Construct_greedy_spanner_2<Kernel, Graph<Town>>(0.1)(std::vector<Kernel::Point_2>(), graph);
}

void range_without_a_point_map(Graph<Kernel::Point_2>& graph)
{
  CGAL::Construct_greedy_spanner_2<Kernel, Graph<Kernel::Point_2>>(0.1)(std::vector<Town>(), graph);
}

void point_without_traits(const Graph<Own_point>& graph)
{
  CGAL::Steiner_spanners::weight(graph);
}

void projection_traits(Graph<Kernel::Point_3>& graph)
{
  CGAL::Construct_greedy_spanner_2<CGAL::Projection_traits_xy_3<Kernel>, Graph<Kernel::Point_3>>(
      0.1)(std::vector<Kernel::Point_3>(), graph);
}

void first_vertices_of_a_set(
    const boost::adjacency_list<boost::vecS, boost::setS, boost::undirectedS, Kernel::Point_2>&
        graph)
{
  CGAL::Steiner_spanners::lightness(graph, 0);
}

void ignored_parameter(const Graph<Kernel::Point_2>& graph)
{
  CGAL::Steiner_spanners::weight(graph, CGAL::parameters::number_of_iterations(3));
}

void integer_weight(Graph<Kernel::Point_2, boost::property<boost::edge_weight_t, int>>& graph)
{
  CGAL::Construct_greedy_spanner_2<Kernel, std::decay_t<decltype(graph)>>(0.1)(
      std::vector<Kernel::Point_2>(), graph);
}
