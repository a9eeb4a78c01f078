#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_PATH_BRIDGING_HANDLER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_PATH_BRIDGING_HANDLER_H

#include <CGAL/Steiner_spanners/internal/bridge/Path_search.h>
#include <CGAL/Steiner_spanners/internal/run/Instance.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Gives each pair that fails a bridge of as many segments as is cheapest, so that it can lead onto
/// a road and off it again.
///
/// It proves nothing: the sweep checks the pair again. If rounding has spoilt the bridge, the pair
/// then gets the straight segment.
template <class P>
class Path_bridging_handler : public Pair_handler<P>
{
public:
  using NT = Number<P>;

  /// `charge` is what a route pays for using all of its room, relative to its pair's distance.
  Path_bridging_handler(const Ranking<P>& ranking, Network<P>& network, double epsilon,
                        const NT& slack, double charge, const NT& steiner_point_price,
                        std::size_t threads)
      : m_ranking(ranking), m_network(network), m_index(network),
        m_stretch(network.rounding().number(1) + epsilon), m_slack(slack), m_charge(charge),
        m_price(steiner_point_price),
        m_threads(threads, Per_thread{{network, m_index, ranking.size()}, {}})
  {}

  NT stretch() const override { return m_stretch; }
  NT slack() const override { return m_slack; }
  bool is_local() const override { return false; }
  std::vector<Index> take_changes() override { return std::exchange(m_changed, {}); }

  Outcome<NT> on_failure(const Failure<P>& failure, std::size_t thread) override
  {
    const Edge pair(failure.u, failure.w);
    const auto attempts = m_attempts.find(pair);
    if (attempts != m_attempts.end() && attempts->second > 1)
      throw std::logic_error(
          "a pair fails with its own segment; this is a bug in the Steiner spanners package");
    const Plan plan =
        attempts == m_attempts.end() ? plan_for(failure, m_threads[thread]) : straight(failure);
    const auto build_now = [this, pair, plan] {
      if (build(plan))
        ++m_attempts[pair];
      return std::optional<Edge>();
    };
    if (failure.is_read_only)
      return {infinity, {no_index, no_index}, build_now};
    build_now();
    return {infinity};
  }

private:
  using Path = typename Path_search<P>::Path;

  /// What a junction costs even at no price, relative to the window or the pair's distance.
  static constexpr double base_price = 0.015;
  /// A choice leaves this share of a pair's room to the reserve and to rounding.
  static constexpr double proof_room = 1e-4;
  /// Doubles see no less room than this, relative to the distance.
  static constexpr double least_room = 1e-10;
  /// No window is wider than this many times the pair's distance.
  static constexpr double widest_window = 3;
  /// A shared search leaves the whole network to choose from, at a cost that would be quadratic. So
  /// the window starts with this many edges, and grows until it is so many times what is built.
  static constexpr std::size_t least_edges = 12;
  static constexpr double window_ratio = 2;

  struct alignas(128) Per_thread
  {
    Port_graph<P> graph;
    Path_search<P> search;
  };

  /// A vertex, or else a point that splits an edge.
  struct End
  {
    Edge edge;
    double share;
    P point;

    bool splits() const { return edge.first != edge.second; }
  };

  /// The two ends of one segment after another.
  using Plan = std::vector<End>;

  End end_at(Index v) const { return {{v, v}, 0, m_network.point(v)}; }
  Plan straight(const Failure<P>& failure) const { return {end_at(failure.u), end_at(failure.w)}; }

  Plan plan_for(const Failure<P>& failure, Per_thread& own) const
  {
    const NT distance = length(m_network.point(failure.u), m_network.point(failure.w));
    const double room = (std::min)(as_double(failure.bound / distance - 1.0), Instance<P>::cap);
    if (room < least_room)
      return straight(failure);
    const double longest = 1 + room * (1 - proof_room);
    const double widest = (std::min)((1 + longest) / 2, widest_window);
    own.graph.start_pair(failure, longest);

    double radius =
        failure.is_search_shared
            ? (std::min)(widest,
                         (std::max)(own.graph.in_units(m_ranking.isolation(failure.w)), least_room))
            : widest;
    while (own.graph.find_edges(radius) < least_edges && radius < widest)
      radius = (std::min)(widest, 1.5 * radius);
    for (bool splits = true;;) {
      own.graph.build(splits);
      const double price = base_price * (std::min)(radius, 1.0) + own.graph.in_units(m_price);
      const Path path = own.search.find(own.graph, {longest, m_charge / room, price});
      if (const double needed = window_ratio * path.new_length();
          radius < (std::min)(needed, widest)) {
        radius = (std::min)(widest, 2.5 * radius);
        own.graph.find_edges(radius);
      } else if (const std::optional<Plan> plan = plan_of(path)) {
        return *plan;
      } else {
        splits = false; // where rounding spoils a junction, the vertices that are there may serve
      }
    }
  }

  /// Nothing, if an edge cannot be split where the path wants.
  std::optional<Plan> plan_of(const Path& path) const
  {
    Plan plan;
    for (std::size_t i = 0; i + 1 < path.stops.size(); ++i) {
      for (std::size_t k = i; path.stops[i].builds && k <= i + 1; ++k) {
        const auto& node = path.stops[k].node;
        const auto [a, b] = node.edge;
        plan.push_back(node.splits()
                           ? End{node.edge, node.share,
                                 m_network.rounding().representable(between(
                                     m_network.point(a), m_network.point(b), NT(node.share)))}
                           : end_at(a));
        if (node.splits() && !m_network.pieces(a, b, plan.back().point))
          return std::nullopt;
      }
    }
    return plan;
  }

  /// Does nothing, and says so, if another bridge has split one of its edges since it was planned.
  bool build(const Plan& plan)
  {
    if (std::any_of(plan.begin(), plan.end(), [&](const End& end) {
          return end.splits() && !m_network.has_edge(end.edge.first, end.edge.second);
        }))
      return false;
    std::map<Edge, std::map<double, Index>> along; // an edge may be split more than once
    for (std::size_t i = 0; i < plan.size(); i += 2) {
      const Index a = vertex_for(plan[i], along[plan[i].edge]);
      const Index b = vertex_for(plan[i + 1], along[plan[i + 1].edge]);
      if (a != b && !m_network.has_edge(a, b)) {
        m_network.connect(a, b);
        note_edge(a, b);
      }
    }
    return true;
  }

  /// `along` has the vertices on the edge of `end`, by share.
  Index vertex_for(const End& end, std::map<double, Index>& along)
  {
    if (!end.splits())
      return end.edge.first;
    along.insert({{0, end.edge.first}, {1, end.edge.second}});
    const auto after = along.upper_bound(end.share);
    const Index a = std::prev(after)->second;
    const Index b = after->second;
    const auto pieces = m_network.pieces(a, b, end.point);
    if (!pieces)
      return a;
    const Index v = along[end.share] = m_network.split(a, b, end.point, *pieces, m_reserved);
    note_edge(a, v);
    note_edge(v, b);
    return v;
  }

  void note_edge(Index a, Index b)
  {
    m_index.insert(a, b);
    m_changed.insert(m_changed.end(), {a, b});
  }

  const Ranking<P>& m_ranking;
  Network<P>& m_network;
  Edge_index<P> m_index;
  NT m_stretch;
  NT m_slack;
  double m_charge;
  NT m_price;
  std::vector<Per_thread> m_threads;
  typename Network<P>::Reserved_numbers m_reserved;
  std::map<Edge, int> m_attempts; ///< the bridges that each pair has had
  std::vector<Index> m_changed;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_PATH_BRIDGING_HANDLER_H
