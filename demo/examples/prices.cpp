// The cheapest pipes from two pumps to four houses. Digging along the street is cheap, a wood is
// dear, and crossing the railway costs a toll.
#include <CGAL/Construct_light_steiner_spanner_2.h>
#include <CGAL/Refine_steiner_spanner.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/Prices_2.h>
#include <CGAL/Steiner_spanners/entrances.h>
#include <CGAL/Steiner_spanners/loads.h>
#include <CGAL/Steiner_spanners/nearest_sources.h>

#include <algorithm>
#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Points = std::vector<Kernel::Point_2>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Kernel::Point_2>;
namespace spanners = CGAL::Steiner_spanners;

CGAL::Polygon_2<Kernel> square(double x, double y, double side)
{
  const Points corners{{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}};
  return {corners.begin(), corners.end()};
}

int main()
{
  const Kernel::Segment_2 street({0, 0}, {500, 0});
  spanners::Prices_2<Kernel> prices;
  prices.add_line({street.source(), street.target()}, 0.25);
  prices.add_area(square(100, 5, 40), 3);
  prices.add_toll({{300, 10}, {300, 200}}, 150);

  // The terminals are the pumps, and the point of each house that is nearest to the street.
  const std::vector houses{square(60, 20, 10), square(110, 60, 10), square(180, -30, 10),
                           square(420, 15, 10)};
  const spanners::Obstacles_2<Kernel> ground(houses.begin(), houses.end());
  Points terminals{street.source(), street.target()};
  for (const auto& entrance : spanners::entrances(houses, std::vector{street}, ground))
    terminals.push_back(entrance.value());

  spanners::Requirement need(0.5);
  need.add_source(0);
  need.add_source(1);
  need = spanners::with_nearest_sources(terminals, need, ground);

  CGAL::Construct_light_steiner_spanner_2<Kernel, Graph> spanner(need);
  CGAL::Refine_steiner_spanner<Kernel, Graph> refine(need);
  spanner.set_prices(prices);
  refine.set_prices(prices);
  Graph pipes;
  spanner(terminals, pipes, ground);
  refine(pipes, terminals.size(), ground);

  const spanners::Price price = spanners::price(pipes, prices);
  const std::vector<std::size_t> loads = spanners::loads(pipes, terminals.size(), need);
  std::cout << price.total() << " in all, of which " << price.along_lines << " along the street; "
            << "the busiest pipe serves " << *std::max_element(loads.begin(), loads.end()) << '\n';
  return price.along_lines > 0 && price.tolls == 0 ? 0 : 1;
}
