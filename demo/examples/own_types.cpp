// A program's own point type, records and bundles, with the named parameters that lead to them.
#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Steiner_spanners/edit.h>
#include <CGAL/Steiner_spanners/measures.h>

#include <cmath>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

struct Place
{
  double east = 0;
  double north = 0;
};

// A model of SteinerSpannerTraits only has to take points apart, and to make new ones.
struct Place_traits
{
  using FT = double;
  using Point_2 = Place;

  static auto compute_x_2_object()
  {
    return [](const Place& p) { return p.east; };
  }
  static auto compute_y_2_object()
  {
    return [](const Place& p) { return p.north; };
  }
  static auto construct_point_2_object()
  {
    return [](double x, double y) { return Place{x, y}; };
  }
};

struct Crossing
{
  Place place;
};

struct Road
{
  double length = 0;
};

using Town = std::pair<std::string, Place>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Crossing, Road>;
namespace spanners = CGAL::Steiner_spanners;

int main()
{
  const std::vector<Town> towns{{"mill", {0, 0}}, {"port", {9, 0}}, {"mine", {4, 7}}};

  Graph graph;
  const auto places =
      CGAL::parameters::vertex_point_map(get(&Crossing::place, graph)).geom_traits(Place_traits());
  const CGAL::Construct_light_steiner_spanner_2<Place_traits, Graph> spanner(0.25);
  spanner(towns, graph,
          places.point_map(CGAL::Second_of_pair_property_map<Town>())
              .visitor(spanners::Length_keeper(get(&Road::length, graph))));

  double sum = 0;
  for (const auto road : boost::make_iterator_range(edges(graph)))
    sum += graph[road].length;
  std::cout << sum << " of road\n";
  return std::fabs(sum - spanners::weight(graph, places)) < 1e-9 ? 0 : 1;
}
