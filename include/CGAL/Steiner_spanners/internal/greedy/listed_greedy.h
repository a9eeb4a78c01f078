#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H

#include <CGAL/Steiner_spanners/internal/geodesic/Distance_table.h>
#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/measure/Pair_decider.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The path-greedy spanner for the pairs of a list, or among obstacles, where a pair that fails
/// gets its shortest path. It takes the pairs in batches, each the shortest that are left, so that
/// memory stays linear.
template <class P>
class Listed_greedy
{
public:
  Listed_greedy(const Instance<P>& instance, const Required& required, const Execution& execution)
      : m_instance(instance), m_required(required), m_terminals(instance.size()),
        m_table(instance, Stars(required.list, first_numbers(m_terminals)),
                first_numbers(m_terminals), execution.part(0, 0)),
        m_geodesics(instance), m_buildable(instance, Paths::buildable),
        m_network(instance.points, instance.rounding, Pair_decider<P>::reserve_for(instance)),
        m_decider(instance, m_network, first_numbers(m_terminals), required)
  {}

  Plain_graph<P> build(const Execution& execution)
  {
    const std::size_t total = m_required.list.size(m_terminals);
    std::size_t taken = 0;
    for (auto batch = batch_after(std::nullopt, execution.part(0, 0)); !batch.empty();
         batch = batch_after(batch.back(), execution.part(0, 0))) {
      for (const Pair& pair : batch) {
        execution.report_turn(taken, total - taken, total);
        ++taken;
        if (m_instance.ground.has_obstacles())
          take_among_obstacles(pair);
        else if (!m_decider.holds(pair.second))
          m_network.connect(pair.second.first, pair.second.second);
      }
    }
    return to_plain_graph(m_network, first_numbers(m_terminals));
  }

private:
  using NT = Number<P>;
  using Pair = std::pair<NT, Edge>; ///< with its squared distance

  bool is_earlier(const Pair& a, const Pair& b) const
  {
    return m_instance.ground.has_obstacles()
               ? a < b
               : m_instance.is_shorter(a.second, a.first, b.second, b.first);
  }

  std::vector<Pair> batch_after(const std::optional<Pair>& last, const Execution& execution)
  {
    const std::size_t size = 64 * std::size_t{m_instance.size()} + m_required.list.pairs().size();
    std::vector<Pair> batch;
    const auto trim = [&] {
      std::sort(batch.begin(), batch.end(),
                [this](const Pair& a, const Pair& b) { return is_earlier(a, b); });
      batch.resize((std::min)(batch.size(), size));
    };
    for (const Index u : m_table.stars().centres()) {
      execution.report(0);
      m_table.for_each_partner(u, [&](Index w, const NT& distance) {
        // A centre has many edges, so searches start at the other end.
        const Pair pair(squared(distance), {w, u});
        if (!last || (pair.second != last->second && is_earlier(*last, pair)))
          batch.push_back(pair);
        if (batch.size() == 2 * size)
          trim();
      });
    }
    trim();
    return batch;
  }

  /// A route that only just holds may count as too long here.
  bool has_route(Index w, Index u, const NT& distance)
  {
    const NT bound =
        m_instance.rounding.bound_below(m_decider.stretch(), distance, m_decider.slack()) *
        (1.0 - m_instance.margin());
    return m_search.find(m_network, w, u, bound, heuristic_weight_for(m_decider.stretch()))
        .has_value();
  }

  void take_among_obstacles(const Pair& pair)
  {
    const auto [w, u] = pair.second;
    if (has_route(w, u, root(pair.first)))
      return;
    m_geodesics.start(u, w);
    const NT distance = m_geodesics.distance(w); // without the table's rounding
    if (has_route(w, u, distance))
      return;

    m_buildable.start(u, w);
    if (!(m_buildable.distance(w) < infinity))
      refuse_unbuildable_pair(m_instance.ground);
    Index last = w;
    for (const Index node : m_buildable.corners_on_path()) {
      const auto [corner, is_new] = m_vertex_at.try_emplace(node, node);
      if (is_new && node >= m_terminals)
        corner->second = m_network.add_vertex(m_instance.ground.place(node), m_reserved);
      m_network.connect(std::exchange(last, corner->second), corner->second);
    }
    m_network.connect(last, u);
    if (m_instance.ground.has_crossings() && !has_route(w, u, distance))
      refuse_unbuildable_pair(m_instance.ground);
  }

  const Instance<P>& m_instance;
  const Required& m_required;
  Index m_terminals;
  Distance_table<P> m_table;
  Geodesic_search<P> m_geodesics;
  Geodesic_search<P> m_buildable;
  Network<P> m_network;
  Pair_decider<P> m_decider;
  Route_search<P> m_search;
  typename Network<P>::Reserved_numbers m_reserved;
  std::map<Index, Index> m_vertex_at; ///< by node of the ground
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H
