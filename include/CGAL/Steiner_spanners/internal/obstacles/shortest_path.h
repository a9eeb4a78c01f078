#ifndef CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_SHORTEST_PATH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_SHORTEST_PATH_H

#include <CGAL/Steiner_spanners/internal/graph/Dijkstra_search.h>
#include <CGAL/Steiner_spanners/internal/obstacles/Free_space.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A path round obstacles, with its length in plain doubles.
struct Corner_path
{
  double length;
  std::vector<Index> corners; ///< at which it bends, in order
};

/// The shortest path from `p` to `q` that bends only at the first `usable` corners, by A* on the
/// visibility graph. Nothing, if there is none.
template <class FT>
std::optional<Corner_path> shortest_path_between(const typename Free_space<FT>::Point& p,
                                                 const typename Free_space<FT>::Point& q,
                                                 const Free_space<FT>& space, Index usable)
{
  Index near_p = no_index;
  Index near_q = no_index;
  const Index part = space.mesh().part_at(p, near_p);
  if (part == no_index || part != space.mesh().part_at(q, near_q))
    return std::nullopt;
  if (space.mesh().is_free(p, q, near_p))
    return Corner_path{rough_length(p, q), {}};

  const Groups& neighbours = space.visibility_graph(Execution());
  const std::vector<Index> last_corners = space.corner_finder().seen_from(q);
  const Index goal = space.corners();
  Dijkstra_search<double> search(goal + 1);
  const auto offer = [&](Index c, double length, Index previous) {
    if (c < usable && search.improve(c, length, previous))
      search.enqueue(c, length + rough_length(space.corner(c), q));
  };
  for (const Index c : space.corner_finder().seen_from(p))
    offer(c, rough_length(p, space.corner(c)), no_index);
  if (!search.run_to(goal, [&](Index c, double length) {
        if (std::binary_search(last_corners.begin(), last_corners.end(), c))
          search.improve(goal, length + rough_length(space.corner(c), q), c);
        for (const Index next : neighbours[c])
          if (search.would_improve(next, length))
            offer(next, length + rough_length(space.corner(c), space.corner(next)), c);
      }))
    return std::nullopt;

  Corner_path path{search.length_to(goal), {}};
  for (Index c = search.step_to(goal); c != no_index; c = search.step_to(c))
    path.corners.push_back(c);
  std::reverse(path.corners.begin(), path.corners.end());
  return path;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_OBSTACLES_SHORTEST_PATH_H
