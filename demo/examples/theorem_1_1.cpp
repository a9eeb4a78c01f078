// Theorem 1.1 of the paper, put together from its stages. The manual's page on the paper explains
// the shares of epsilon.
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/Construct_net.h>
#include <CGAL/Steiner_spanners/Construct_portal.h>
#include <CGAL/Steiner_spanners/Construct_single_source_spanner_2.h>
#include <CGAL/Steiner_spanners/Partition_into_levels.h>
#include <CGAL/Steiner_spanners/edit.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <cmath>
#include <iostream>
#include <map>
#include <set>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_2;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point>;
namespace spanners = CGAL::Steiner_spanners;

constexpr double epsilon = 0.5;
constexpr double stretch = 1 + epsilon;

// Serves pairs whose distance is in [limit / 2, limit), given that all shorter pairs hold.
void add_level(const std::vector<Point>& points, const std::vector<spanners::Index_pair>& pairs,
               double limit, Graph& graph)
{
  // 1. Each point is represented by a point of a fine net, which shorter pairs lead to.
  const spanners::Net net =
      spanners::Construct_net<Kernel>(epsilon * limit / (32 * stretch))(points);
  std::vector<Point> representative(points.size());
  for (std::size_t k = 0; k < net.points.size(); ++k)
    for (const std::size_t i : net.covered[k])
      representative[i] = points[net.points[k]];

  // 2. Each pair goes through a portal, which it shares with many others.
  const spanners::Construct_portal<Kernel> portal_of(0.525 * epsilon);
  std::map<Point, std::set<Point>> served_by;
  for (const auto& [x, y] : pairs)
    served_by[portal_of(representative[x], representative[y]).value()].insert(
        {representative[x], representative[y]});

  // 3. A single-source spanner leads from each portal to the representatives that it serves.
  const spanners::Construct_single_source_spanner_2<Kernel> single_source(0.225 * epsilon /
                                                                          (stretch * stretch));
  for (const auto& [portal, served] : served_by) {
    std::vector<Point> ends{portal};
    ends.insert(ends.end(), served.begin(), served.end());
    spanners::merge_steiner_graph(ends, single_source(ends), graph);
  }
}

int main()
{
  std::vector<Point> points;
  std::vector<spanners::Index_pair> pairs;
  for (int i = 0; i < 20; ++i) {
    points.emplace_back(std::cos(0.3 * i), std::sin(0.3 * i));
    for (int j = 0; j < i; ++j)
      pairs.emplace_back(j, i);
  }

  Graph graph;
  spanners::merge_steiner_graph(points, {}, graph); // the terminals come first
  for (const auto& [level, own_pairs] : spanners::Partition_into_levels<Kernel>()(points, pairs))
    add_level(points, own_pairs, std::ldexp(1.0, level), graph);

  std::cout << "lightness " << spanners::lightness(graph, points.size()) << '\n';
  return spanners::verify(graph, points.size(), epsilon) ? 0 : 1;
}
