#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CHECK_PAIR_CHECK_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CHECK_PAIR_CHECK_H

#include <CGAL/Steiner_spanners/internal/check/Proven_routes.h>
#include <CGAL/Steiner_spanners/internal/geodesic/Geodesic_search.h>

#include <functional>
#include <queue>
#include <tuple>
#include <unordered_map>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Decides whether one pair holds: by a bound on its route if that suffices, and otherwise exactly.
template <class P>
class Pair_check
{
public:
  using NT = Number<P>;

  Pair_check(const Instance<P>& instance, const Drawn_graph& graph, const Proven_routes<P>& routes,
             const Required& required)
      : m_instance(instance), m_graph(graph), m_routes(routes), m_required(required),
        m_stretch(instance.rounding.number(1) + required.epsilon),
        m_slack(instance.working_length(required.slack))
  {}

  const NT& stretch() const { return m_stretch; }
  /// A stretch between working points that guarantees `stretch()` between the caller's points.
  NT strict_stretch() const { return m_stretch * (1.0 - 4.0 * m_instance.input_error); }
  const NT& slack() const { return m_slack; }

  bool accepts(const NT& distance, const NT& route) const
  {
    return route < infinity && distance < infinity &&
           route <= m_instance.rounding.bound_below(strict_stretch(), distance, m_slack);
  }

  /// Whether the shortest route, of which `route` is the upper bound, is too long whatever the
  /// rounding. `distance` is rounded up.
  bool refutes(const NT& distance, const NT& route) const
  {
    return distance > 0 &&
           route > (m_stretch * distance + m_slack) * (1.0 + 2.0 * m_routes.doubt());
  }

  /// Whether this route is short enough for a pair whose distance is the straight one.
  bool accepts(const Edge& pair, const NT& route) const { return accepts(straight(pair), route); }
  NT search(const Edge& pair) const
  {
    return search(pair, straight(pair), straight(pair), nullptr);
  }

  /// Decides in exact arithmetic, and so is to be called on the caller's thread only.
  bool holds_exactly(const Edge& pair) const
  {
    Geodesic_search<P> geodesics(m_instance);
    const Index end = m_graph.point[pair.second];
    geodesics.start(m_graph.point[pair.first], end);
    const NT distance = geodesics.distance(end);
    std::vector<Edge> corridor;
    return distance < infinity &&
           search(pair, distance, geodesics.at_most(distance), &corridor) < infinity &&
           m_instance.exact.holds(pair, corridor, m_graph.point, geodesics.segments_toward(end),
                                  m_required);
  }

private:
  /// A* that stops at a route that it accepts. Otherwise it tries all edges that a route within the
  /// bound could use, whatever the rounding, and lists them in `corridor`.
  NT search(const Edge& pair, const NT& distance, const NT& longest_distance,
            std::vector<Edge>* corridor) const
  {
    // Between two vertices at one place, the bound may be zero, and an upper length is not.
    const NT bound =
        (m_stretch * longest_distance + m_slack) * (1.0 + m_routes.doubt()) + m_routes.underflow();
    std::unordered_map<Index, NT> label{{pair.first, 0}, {pair.second, infinity}};
    using Entry = std::tuple<NT, NT, Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    queue.emplace(0, 0, pair.first);
    while (!queue.empty() && !accepts(distance, label[pair.second])) {
      const auto [estimate, before, v] = queue.top();
      queue.pop();
      if (before > label[v])
        continue;
      for (const auto& [upper, next] : m_routes.arcs(v)) {
        const NT after = m_instance.rounding.sum_above(before, upper);
        const NT least = after + straight({next, pair.second});
        if (least > bound)
          continue;
        if (corridor != nullptr)
          corridor->emplace_back(v, next);
        if (NT& best = label.try_emplace(next, infinity).first->second; after < best)
          queue.emplace(least, best = after, next);
      }
    }
    return label[pair.second];
  }

  NT straight(const Edge& pair) const
  {
    return length(m_routes.point(pair.first), m_routes.point(pair.second));
  }

  const Instance<P>& m_instance;
  const Drawn_graph& m_graph;
  const Proven_routes<P>& m_routes;
  const Required& m_required;
  NT m_stretch;
  NT m_slack;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CHECK_PAIR_CHECK_H
