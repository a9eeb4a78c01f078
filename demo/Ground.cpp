#include "Ground.h"

#include "requirement.h"

#include <CGAL/Steiner_spanners/Obstacles_2.h>

#include <algorithm>
#include <cmath>

namespace demo {

namespace {

using Doubles = CGAL::Simple_cartesian<double>;

std::vector<CGAL::Polygon_with_holes_2<Doubles>> for_cgal(const std::vector<IO::Polygon>& polygons)
{
  std::vector<CGAL::Polygon_with_holes_2<Doubles>> all;
  for (const IO::Polygon& polygon : polygons) {
    std::vector<CGAL::Polygon_2<Doubles>> rings(polygon.size());
    for (std::size_t r = 0; r < polygon.size(); ++r)
      for (const auto& [x, y] : polygon[r])
        rings[r].push_back({x, y});
    if (!rings.empty())
      all.emplace_back(rings.front(), rings.begin() + 1, rings.end());
  }
  return all;
}

} // namespace

Ground::Ground(const IO::Document& document)
{
  if (!document.has_polygons())
    return;
  const auto houses = for_cgal(document.obstacles);
  const auto obstacles = std::make_shared<Obstacles>(houses.begin(), houses.end());
  if (const auto site = for_cgal(document.border); !site.empty())
    obstacles->set_border(site.begin(), site.end());
  m_obstacles = obstacles;
}

std::size_t Ground::tangled_rings() const
{
  return m_obstacles ? m_obstacles->number_of_tangled_rings() : 0;
}

Ground::Segment_test Ground::segment_test(const IO::Document&) const
{

  if (!m_obstacles)
    return [](const double*, const double*) { return true; };
  return [this](const double* a, const double* b) {
    return m_obstacles->is_free(Doubles::Segment_2({a[0], a[1]}, {b[0], b[1]}));
  };
}

Ground::Moves Ground::move_out(IO::Document& points) const
{
  const std::vector<std::size_t> idle = terminals_in_no_pair(points);
  std::vector<std::size_t> members;
  std::vector<Doubles::Point_2> before;
  for (std::size_t u = 0; m_obstacles && u < points.terminals; ++u) {
    if (!std::binary_search(idle.begin(), idle.end(), u)) {
      members.push_back(u);
      before.emplace_back(points.point(u)[0], points.point(u)[1]);
    }
  }
  Moves moves;
  const auto after = members.empty() ? before : m_obstacles->move_out(before);
  for (std::size_t i = 0; i < members.size(); ++i) {
    moves.count += after[i] != before[i] ? 1 : 0;
    moves.farthest = std::max(
        moves.farthest, std::hypot(after[i].x() - before[i].x(), after[i].y() - before[i].y()));
    points.coordinates[2 * members[i]] = after[i].x();
    points.coordinates[2 * members[i] + 1] = after[i].y();
  }
  return moves;
}

} // namespace demo
