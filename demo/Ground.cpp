#include "Ground.h"
#include "geometry.h"

#include <random>
#include <set>

namespace demo {

Ground::Ground(const IO::Document& document)
    : m_obstacles(std::make_shared<const Obstacles>(IO::obstacles_of<Kernel>(document))),
      m_prices(std::make_shared<const Prices>(IO::prices_of<Kernel>(document)))
{}

std::size_t Ground::tangled_rings() const
{
  return m_obstacles->number_of_tangled_rings();
}

double Ground::seconds_for(const IO::Document& document) const
{
  // These seconds are fitted to runs in towns and on open ground, on two threads.
  constexpr double for_a_pair = 2e-6;
  constexpr double for_two_corners_in_sight = 7e-8;
  constexpr double for_a_corner_in_a_search = 3e-7;
  constexpr double for_a_line_of_sight_in_a_search = 4e-9;
  constexpr int samples = 4000;

  std::vector<Kernel::Point_2> corners;
  for (const std::vector<IO::Polygon>* polygons : {&document.obstacles, &document.border})
    for (const IO::Polygon& polygon : *polygons)
      for (const auto& ring : polygon)
        for (const auto& [x, y] : ring)
          corners.emplace_back(x, y);
  if (corners.empty())
    return 0;
  std::minstd_rand random; // NOLINT(cert-msc32-c,cert-msc51-cpp): the forecast is to be repeatable
  double in_sight = 0;
  for (int i = 0; i < samples; ++i) {
    const Kernel::Point_2& first = corners[random() % corners.size()];
    in_sight +=
        m_obstacles->is_free(Kernel::Segment_2(first, corners[random() % corners.size()])) ? 1 : 0;
  }
  const auto count = static_cast<double>(corners.size());
  const double lines_of_sight = in_sight / samples * count * count;
  std::set<std::size_t> firsts;
  std::set<std::size_t> seconds;
  for (const auto& [a, b] : document.pairs) {
    firsts.insert(a);
    seconds.insert(b);
  }
  const auto searches = static_cast<double>(
      document.has_all_pairs() ? document.terminals
                               : document.sources.size() + std::min(firsts.size(), seconds.size()));
  return static_cast<double>(IO::requirement_of(document).number_of_pairs(document.terminals)) *
             for_a_pair +
         lines_of_sight * for_two_corners_in_sight +
         searches *
             (count * for_a_corner_in_a_search + lines_of_sight * for_a_line_of_sight_in_a_search);
}

} // namespace demo
