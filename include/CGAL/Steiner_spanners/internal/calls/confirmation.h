#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONFIRMATION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONFIRMATION_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Redrawing.h>
#include <CGAL/Steiner_spanners/internal/calls/verdict.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

// Has the checker confirm a result whose points have been changed outside the core.

/// What `result` makes of `drawing`. `is_old` is by edge of the drawing, and becomes so for the
/// result.
template <class Access>
Drawing<Access> redrawn(const Drawing<Access>& drawing,
                        const Redrawing<typename Access::Point>& result, std::vector<bool>& is_old,
                        const Access& access, const Execution& execution)
{
  std::vector<typename Access::Point> points;
  for (Index v = 0; v < drawing.size(); ++v) {
    const auto* place = drawing.points().coordinates()[v];
    points.push_back(access.point_at({place, place + drawing.points().dimension()}));
  }
  points.insert(points.end(), result.new_points.begin(), result.new_points.end());
  std::vector<Edge> edges;
  const std::vector<bool> was_old = std::exchange(is_old, {});
  for (const auto& [ends, origin] : result.lines) {
    edges.push_back(ends);
    is_old.push_back(origin != no_index && was_old[origin]);
  }
  Drawing<Access> changed(points, drawing.terminals(), std::move(edges), access,
                          drawing.required());
  if (drawing.has_obstacles())
    changed.add_obstacles(drawing.obstacles(), execution);
  return changed;
}

/// Returns `job(instance)`, which is an optional `Redrawing`.
///
/// With an exact kernel, junctions move onto their edges afterwards. If that costs a pair its route
/// or blocks an edge, the job is done again in numbers so fine that the moves all but vanish.
/// Without `proves_pairs`, only the edges count.
template <class Access, class Job>
std::optional<Redrawing<typename Access::Point>>
with_exact_junctions(const Drawing<Access>& drawing, const std::vector<bool>& was_old,
                     bool proves_pairs, const Access& access, const Execution& execution,
                     const Job& job)
{
  const double epsilon = drawing.required().epsilon;
  if constexpr (std::is_floating_point_v<typename Access::FT>) {
    return with_instance(drawing, {epsilon, true}, job);
  } else {
    for (const double accuracy : {epsilon, (std::min)(epsilon, least_epsilon_for_doubles) / 2}) {
      std::optional<Redrawing<typename Access::Point>> result =
          with_instance(drawing, {accuracy, true}, job);
      if (!result || !result->has_moved_junctions)
        return result;
      std::vector<bool> is_old = was_old;
      const Drawing<Access> changed =
          redrawn(drawing, *result, is_old, access, execution.part(1, 1));
      if (!changed.blocked_edge(is_old) &&
          !(proves_pairs && failing_pair_of(changed, execution.part(1, 1))))
        return result;
    }
    throw No_room_for_junction("a junction cannot be put exactly on its old edge without breaking "
                               "the requirement; protect that edge with protect_constraints");
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONFIRMATION_H
