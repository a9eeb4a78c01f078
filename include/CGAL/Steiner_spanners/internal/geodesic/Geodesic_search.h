#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_GEODESIC_SEARCH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_GEODESIC_SEARCH_H

#include <CGAL/Steiner_spanners/internal/graph/Dijkstra_search.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Which paths a `Geodesic_search` takes.
enum class Paths
{
  all,      ///< their length is the distance that the guarantee speaks of
  buildable ///< those that bend at no crossing, and so have a vertex for each bend
};

/// Finds the geodesic distances from one point of an instance: the lengths of the shortest paths
/// round the obstacles. On empty ground these are straight.
///
/// All sums are rounded down, so a distance is never too long by more than a computed length is.
template <class P>
class Geodesic_search
{
public:
  using NT = Number<P>;

  explicit Geodesic_search(const Instance<P>& instance, Paths paths = Paths::all)
      : m_instance(instance), m_ground(instance.ground), m_paths(paths), m_search(m_ground.nodes()),
        m_length_factor((1.0 - instance.rounding.length_error()) *
                        (1.0 - 3.0 * instance.input_error)),
        m_sum_factor(1.0 - instance.rounding.sum_error())
  {}

  /// With a `goal`, the search is A*, and serves for that point alone. If both are those of the
  /// last search, it keeps what it has found.
  void start(Index source, Index goal = no_index)
  {
    if (source == m_source && goal == m_goal)
      return;
    m_source = source;
    m_goal = goal;
    m_hint = no_index;
    m_search.clear();
    if (m_ground.has_obstacles())
      m_search.offer(source, 0, no_index);
  }

  /// Searches from several points at once. Returns the search, and for each node the source that is
  /// nearest to it along the visibility graph, or `no_index`.
  /// \pre There are obstacles, and sources.
  std::pair<const Dijkstra_search<NT>&, std::vector<Index>>
  search_from_all(const std::vector<Index>& sources)
  {
    start(sources.front());
    std::vector<Index> nearest(m_ground.nodes(), no_index);
    for (const Index source : sources)
      m_search.offer(nearest[source] = source, 0, no_index);
    settle_within(infinity);
    std::vector<Index> path;
    for (Index v = 0; v < nearest.size(); ++v) {
      Index at = v;
      for (; m_search.has_reached(at) && nearest[at] == no_index; at = m_search.step_to(at))
        path.push_back(at);
      for (; !path.empty(); path.pop_back())
        nearest[path.back()] = nearest[at];
    }
    return {m_search, std::move(nearest)};
  }

  /// The geodesic distance from the source to `target`, or infinity if there is no path.
  NT distance(Index target)
  {
    m_target = target;
    m_is_straight = m_ground.is_free(place(m_source), place(target), m_hint);
    if (m_is_straight)
      return straight(m_source, target);
    return m_search.run_to(target, expansion())
               ? (std::max)(straight(m_source, target), m_search.length_to(target))
               : NT(infinity);
  }

  /// An upper bound on the last `distance()`, which was `found`.
  NT at_most(const NT& found) const
  {
    if (m_is_straight || !(found < infinity))
      return found;
    NT most = found * (1.0 + m_instance.margin() +
                       m_instance.rounding.sum_error() * (2.0 * m_ground.nodes()));
    // A crossing's offset may have shortened both segments at it, and was taken off both again.
    for (Index v = m_target; m_ground.has_crossings() && v != m_source; v = m_search.step_to(v))
      most += 4.0 * offset(v);
    return most;
  }

  /// The corners on the path of the last `distance()`, from its target to the source.
  /// \pre That distance is finite.
  std::vector<Index> corners_on_path() const
  {
    std::vector<Index> corners;
    for (Index v = m_target; !m_is_straight && (v = m_search.step_to(v)) != m_source;)
      corners.push_back(v);
    return corners;
  }

  /// Goes on until it has the shortest path to each corner that a path of length `limit` can pass.
  void settle_within(const NT& limit)
  {
    while (!m_search.is_finished() && m_search.frontier() <= limit)
      m_search.settle_next(expansion());
  }

  /// A lower bound on the distance to a corner, from what the search has found so far.
  NT at_least(Index corner) const
  {
    NT least = m_search.has_reached(corner) ? m_search.length_to(corner) : NT(infinity);
    if (!m_search.is_finished())
      least =
          std::min<NT>(least, m_goal == no_index ? m_search.frontier()
                                                 : m_search.frontier() - straight(corner, m_goal));
    return (std::max)(least, straight(m_source, corner));
  }

  /// All segments that the exactly shortest path to `target` could take, whatever the rounding.
  /// \pre There is a path.
  std::vector<Edge> segments_toward(Index target)
  {
    const NT found = distance(target);
    if (m_is_straight)
      return {{m_source, target}};
    const NT tolerance = 2.0 * (at_most(found) - m_search.length_to(target));
    settle_within(found + tolerance);
    std::vector<Edge> segments;
    std::set<Index> met{m_source, target};
    for (std::vector<Index> open{target}; !open.empty();) {
      const Index v = open.back();
      open.pop_back();
      for (const Index before : graph().neighbours[v]) {
        if (!m_search.has_reached(before) || !(before == m_source || graph().is_corner[before]) ||
            sum_below(m_search.length_to(before), before, v) > m_search.length_to(v) + tolerance)
          continue;
        segments.emplace_back(before, v);
        if (met.insert(before).second)
          open.push_back(before);
      }
    }
    return segments;
  }

private:
  const Visibility_graph& graph() const { return m_ground.visibility_graph(); }
  const P& place(Index v) const
  {
    return !m_ground.has_obstacles() ? m_instance.points[v] : m_ground.place(v);
  }
  NT straight(Index a, Index b) const { return length(place(a), place(b)); }

  /// How far the working point of a crossing may be from the crossing itself.
  NT offset(Index v) const
  {
    return v < graph().first_crossing ? NT(0)
                                      : NT((magnitude(place(v)[0]) + magnitude(place(v)[1])) *
                                           m_instance.rounding.sum_error());
  }

  /// `travelled` plus the segment from a to b, rounded down, but not below `travelled`.
  NT sum_below(const NT& travelled, Index a, Index b) const
  {
    NT segment = length(m_ground.place(a), m_ground.place(b)) * m_length_factor;
    if ((std::max)(a, b) >= graph().first_crossing)
      segment = segment - offset(a) - offset(b);
    return std::max<NT>(travelled, (travelled + segment) * m_sum_factor);
  }

  auto expansion()
  {
    return [this](Index v, const NT& travelled) {
      const Index end = m_paths == Paths::all ? no_index : graph().first_crossing;
      for (const Index next : graph().neighbours[v]) {
        if (next >= end || !m_search.would_improve(next, travelled))
          continue;
        if (const NT sum = sum_below(travelled, v, next);
            m_search.improve(next, sum, v) && graph().is_corner[next])
          m_search.enqueue(next, m_goal == no_index ? sum : sum_below(sum, next, m_goal));
      }
    };
  }

  const Instance<P>& m_instance;
  const Ground<P>& m_ground;
  Paths m_paths;
  Dijkstra_search<NT> m_search;
  NT m_length_factor;
  NT m_sum_factor;
  Index m_source = no_index;
  Index m_goal = no_index;
  Index m_hint = no_index;   ///< where the source lies, for the ground
  Index m_target = no_index; ///< of the last `distance()`
  bool m_is_straight = true; ///< whether the source sees that target
};

/// Throws what a construction has to say of a pair that fails though it has been given its shortest
/// buildable path.
template <class P>
[[noreturn]] void refuse_unbuildable_pair(const Ground<P>& ground)
{
  if (ground.has_crossings())
    throw No_room_for_junction(
        "a shortest path bends where two walls cross, and the floating-point coordinates have no "
        "point near enough to that place; use a larger epsilon, or an exact kernel");
  throw std::logic_error(
      "a pair fails with its shortest path; this is a bug in the Steiner spanners package");
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_GEODESIC_SEARCH_H
