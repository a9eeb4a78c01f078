#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H

#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/measure/Pair_decider.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/terrain/Ways.h>

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The path-greedy spanner for the pairs of a list, or among obstacles, where a pair that fails
/// gets its shortest way. It takes the pairs in batches, each the shortest that are left, so that
/// memory stays linear.
template <class P>
class Listed_greedy
{
public:
  Listed_greedy(const Instance<P>& instance, const Required& required)
      : m_instance(instance), m_required(required), m_terminals(count_of(instance.vertex_points())),
        m_ways(instance), m_network(instance.vertex_points(), instance.rounding,
                                    Pair_decider<P>::reserve_for(instance)),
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
        if (m_instance.terrain != nullptr)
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
    return m_instance.terrain != nullptr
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
    Index source = no_index;
    m_required.list.for_each_pair(m_terminals, [&](Index u, Index w) {
      if (std::exchange(source, u) != u) {
        execution.report(0);
        m_ways.start(u);
      }
      // A source has many edges, so searches start at the other end.
      const Pair pair(m_instance.terrain != nullptr ? squared(m_ways.distance(w))
                                                    : m_instance.squared_distance({u, w}),
                      {w, u});
      if (!last || (pair.second != last->second && is_earlier(*last, pair)))
        batch.push_back(pair);
      if (batch.size() == 2 * size)
        trim();
    });
    trim();
    return batch;
  }

  /// A route that only just holds may count as too long here.
  void take_among_obstacles(const Pair& pair)
  {
    const auto [w, u] = pair.second;
    const NT bound =
        m_instance.rounding.bound_below(m_decider.stretch(), root(pair.first), m_decider.slack()) *
        (1.0 - m_instance.margin());
    if (m_search.find(m_network, w, u, bound, heuristic_weight_for(m_decider.stretch())))
      return;
    m_ways.start(u);
    m_ways.distance(w);
    Index last = w;
    for (const Index point : m_ways.way_from(w)) {
      const auto [corner, is_new] = m_vertex_at.try_emplace(point, point);
      if (is_new && point >= m_terminals)
        corner->second = m_network.add_vertex(m_instance.points[point], m_reserved);
      m_network.connect(std::exchange(last, corner->second), corner->second);
    }
  }

  const Instance<P>& m_instance;
  const Required& m_required;
  Index m_terminals;
  Ways<P> m_ways;
  Network<P> m_network;
  Pair_decider<P> m_decider;
  Route_search<P> m_search;
  typename Network<P>::Reserved_numbers m_reserved;
  std::map<Index, Index> m_vertex_at; ///< by point
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H
