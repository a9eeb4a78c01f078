#include "placement.h"
#include "geometry.h"
#include "requirement.h"

#include <CGAL/Steiner_spanners/IO/edit.h>
#include <CGAL/Steiner_spanners/entrances.h>
#include <CGAL/Steiner_spanners/nearest_sources.h>
#include <CGAL/Steiner_spanners/snap.h>

#include <cmath>

namespace demo {

namespace {

using Point_2 = Ground::Kernel::Point_2;

Point_2 point_of(const IO::Document& site, std::size_t v)
{
  return {site.point(v)[0], site.point(v)[1]};
}

std::vector<Point_2> terminal_points(const IO::Document& site)
{
  std::vector<Point_2> points;
  points.reserve(site.terminals);
  for (std::size_t u = 0; u < site.terminals; ++u)
    points.push_back(point_of(site, u));
  return points;
}

void move_to(const std::vector<Point_2>& points, IO::Document& site)
{
  std::vector<std::array<double, 2>> places;
  places.reserve(points.size());
  for (const Point_2& p : points)
    places.push_back({p.x(), p.y()});
  IO::move_terminals(site, places);
}

void find_entrances(IO::Document& site, const Ground& ground, bool may_move)
{
  std::vector<Ground::Kernel::Segment_2> lines;
  lines.reserve(site.edges.size());
  for (const auto& [a, b] : site.edges)
    lines.emplace_back(point_of(site, a), point_of(site, b));
  for (const IO::Priced_line& line : site.priced_lines)
    for (std::size_t i = 1; i < line.points.size(); ++i)
      lines.emplace_back(Point_2(line.points[i - 1][0], line.points[i - 1][1]),
                         Point_2(line.points[i][0], line.points[i][1]));
  std::vector<std::vector<CGAL::Polygon_with_holes_2<Ground::Kernel>>> buildings(site.terminals);
  for (std::size_t u = 0; u < site.terminals; ++u)
    for (const auto& ring : site.outlines[u])
      buildings[u].push_back(IO::to_polygon_2<Ground::Kernel>({ring}));
  const auto entrances = spanners::entrances(buildings, lines, ground.obstacles());

  std::vector<Point_2> points = terminal_points(site);
  const std::vector<std::size_t> idle = terminals_in_no_pair(site);
  std::vector<std::size_t> closed;
  for (std::size_t u = 0; u < site.terminals; ++u) {
    if (u < site.has_entrance.size() && site.has_entrance[u]) {
      if (!ground.obstacles().is_free(points[u])) // by the rounding of degrees
        points[u] = ground.obstacles().nearest_free_points({points[u]})[0];
    } else if (const auto& entrance = entrances[u]) {
      points[u] = *entrance;
    } else if (!buildings[u].empty() && !std::binary_search(idle.begin(), idle.end(), u)) {
      closed.push_back(u);
    }
  }
  if (!closed.empty() && !may_move)
    throw IO::Input_error(
        "no point of the outline is free for " + counted(closed.size(), "building") + ": " +
        names_of(closed, site) +
        "; --move-out moves such terminals to the nearest place that can be reached");
  move_to(points, site);
  site.outlines.clear(); // they are points from now on
}

/// By terminal: whether it has an edge, or lies on one.
std::vector<bool> on_old_lines(const IO::Document& site)
{
  constexpr double rounding = 1e-12; // relative to the coordinates
  std::vector<bool> is_on(site.terminals, !site.edges.empty());
  if (!site.edges.empty())
    for (const auto& [u, gap] :
         spanners::stray_terminals(graph_of(site), site.terminals, 1, with_traits()))
      is_on[u] = gap <= rounding * std::hypot(site.point(u)[0], site.point(u)[1]);
  return is_on;
}

Moves move_out(IO::Document& site, const spanners::Requirement& requirement, const Ground& ground)
{
  const std::vector<Point_2> before = terminal_points(site);
  const std::vector<Point_2> after = ground.obstacles().move_out(before, requirement);
  Moves moves;
  if (after == before)
    return moves;
  const std::vector<Point_2> nearest = ground.obstacles().nearest_free_points(before);
  const std::vector<bool> was_on_line = on_old_lines(site);
  move_to(after, site);
  const std::vector<bool> is_on_line = std::count(was_on_line.begin(), was_on_line.end(), true) > 0
                                           ? on_old_lines(site)
                                           : was_on_line;

  std::vector<std::size_t> left_yard;
  std::vector<std::size_t> left_line;
  const auto distance = [](const Point_2& p, const Point_2& q) {
    return std::hypot(p.x() - q.x(), p.y() - q.y());
  };
  for (std::size_t u = 0; u < site.terminals; ++u) {
    if (after[u] == before[u])
      continue;
    ++moves.count;
    moves.farthest = std::max(moves.farthest, distance(before[u], after[u]));
    constexpr double plainly_farther = 1.001;
    if (distance(before[u], after[u]) > plainly_farther * distance(before[u], nearest[u]))
      left_yard.push_back(u);
    if (was_on_line[u] && !is_on_line[u])
      left_line.push_back(u);
  }
  const auto warn = [&](const std::vector<std::size_t>& terminals, const std::string& what) {
    if (!terminals.empty())
      moves.warnings.push_back(std::string(IO::warning_prefix) +
                               counted(terminals.size(), "terminal") + what +
                               names_of(terminals, site));
  };
  warn(left_yard, " had to leave a closed yard or an island: ");
  warn(left_line, " had to leave an old line: ");
  return moves;
}

spanners::Requirement to_nearest_sources(const IO::Document& site, const Ground& ground,
                                         bool frees_terminals)
{
  const spanners::Requirement given = IO::requirement_of(site);
  if (!site.has_polygons()) {
    std::vector<IO::Document_point> points = IO::to_points<IO::Document_point>(site, with_traits());
    points.resize(site.terminals);
    return spanners::with_nearest_sources(points, given, with_traits());
  }
  const std::vector<Point_2> points = terminal_points(site);
  return spanners::with_nearest_sources<Threads>(
      frees_terminals ? ground.obstacles().nearest_free_points(points) : points, given,
      ground.obstacles());
}

} // namespace

Moves place_terminals(IO::Document& site, const Ground& ground, const Options& options)
{
  if (!site.outlines.empty())
    find_entrances(site, ground, options.moves_out);
  Moves moves;
  if (options.moves_out)
    moves = move_out(site,
                     options.takes_nearest_source ? to_nearest_sources(site, ground, true)
                                                  : IO::requirement_of(site),
                     ground);
  if (options.takes_nearest_source) {
    site.pairs = to_nearest_sources(site, ground, false).pairs();
    site.marked_sources = std::exchange(site.sources, {});
  }
  return moves;
}

} // namespace demo
