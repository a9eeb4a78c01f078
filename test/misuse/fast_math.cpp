// Built with -ffast-math, which lets a compiler drop the usual tests for NaN.

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/Construct_net.h>

#include <cstdlib>

int main()
{
  using Kernel = CGAL::Simple_cartesian<double>;
  using Nets = CGAL::Steiner_spanners::Construct_net<Kernel>;
  int refusals = 0;
  for (const char* text : {"nan", "inf"}) {
    const double bad = std::strtod(text, nullptr);
    for (const auto& [radius, x] : {std::pair(1.0, bad), std::pair(bad, 1.0)}) {
      try {
        Nets{radius}(std::vector<Kernel::Point_2>{{0, 0}, {x, 1}});
      } catch (const std::invalid_argument&) {
        ++refusals;
      }
    }
  }
  return refusals == 4 ? 0 : 1;
}
