// One of the paper's stages, used alone.

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/Construct_net.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;

int main()
{
  const std::vector<Kernel::Point_2> points{{0, 0}, {1, 0}, {5, 5}, {0, 2}, {6, 5}, {9, 0}};
  const CGAL::Steiner_spanners::Net net = CGAL::Steiner_spanners::Construct_net<Kernel>(2)(points);
  for (std::size_t k = 0; k < net.points.size(); ++k)
    std::cout << points[net.points[k]] << " covers " << net.covered[k].size() << '\n';
  return 0;
}
