#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_NET_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_NET_H

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Grid.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// An r-net: its points are more than r apart, and each member is within r of the one that covers
/// it.
struct Net
{
  std::vector<Index> points;
  std::vector<Index> cover; ///< by member: a position in `points`
};

/// Takes each member in turn that no net point covers yet. The core of a hashed cube holds a
/// constant number of net points, so the time is linear.
template <class P>
Net build_net(const Instance<P>& instance, const std::vector<Index>& members,
              const Number<P>& radius)
{
  const Grid<P> grid = Grid<P>::for_reach(radius);
  Numbering<P> cubes;
  std::vector<Index> last_in_cube;
  std::vector<Index> previous_in_cube;
  Net net;
  for (const Index u : members) {
    Index cover = no_index;
    grid.for_each_cube(instance.points[u], [&](const P& cube) {
      const Index known = cover == no_index ? cubes.find(cube) : no_index;
      for (Index k = known == no_index ? known : last_in_cube[known]; k != no_index;
           k = previous_in_cube[k])
        if (instance.compare_distance({u, net.points[k]}, radius) <= 0)
          cover = k;
    });
    if (cover == no_index) {
      cover = count_of(net.points);
      net.points.push_back(u);
      const Index cube = cubes.insert(grid.home(instance.points[u]));
      last_in_cube.resize(cubes.points().size(), no_index);
      previous_in_cube.push_back(std::exchange(last_in_cube[cube], cover));
    }
    net.cover.push_back(cover);
  }
  return net;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_NET_H
