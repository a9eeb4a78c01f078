#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PATH_CONNECTOR_HANDLER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PATH_CONNECTOR_HANDLER_H

#include <CGAL/Steiner_spanners/internal/connector/Path_search.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Gives each pair that fails a connector of as many segments as is cheapest, so that it can lead
/// onto a road and off it again.
///
/// It proves nothing: the sweep checks the pair again. If rounding has spoilt the connector, the
/// pair then gets its shortest path.
template <class P>
class Path_connector_handler : public Pair_handler<P>
{
public:
  using NT = Number<P>;

  /// `charge` is what a route pays for using all of its room, relative to its pair's distance. With
  /// `uses_windows`, the pair of a source first looks for a connector near its other end.
  Path_connector_handler(const Instance<P>& instance, const Ranking<P>& ranking,
                         Network<P>& network, const Old_edges& old, double epsilon, const NT& slack,
                         double charge, const NT& steiner_point_price, bool uses_windows,
                         std::size_t threads)
      : m_ranking(ranking), m_network(network), m_old(old),
        m_streets(network, ranking.size(), old, instance.ground), m_index(network),
        m_ground(instance.ground), m_stretch(network.rounding().number(1) + epsilon),
        m_slack(slack), m_charge(charge), m_price(steiner_point_price),
        m_uses_windows(uses_windows),
        m_threads(threads, Per_thread{Geodesic_search<P>(instance, Paths::buildable),
                                      {network, m_index, m_ground, m_streets, old, ranking.size()},
                                      {}}),
        m_terminal_at(ranking.size())
  {
    for (Index u = 0; u < ranking.size(); ++u)
      m_terminal_at[ranking.tree().input_index(u)] = u;
  }

  NT stretch() const override { return m_stretch; }
  NT slack() const override { return m_slack; }
  bool is_local() const override { return false; }
  std::vector<Index> take_changes() override { return std::exchange(m_changed, {}); }

  Outcome<NT> on_failure(const Failure<P>& failure, std::size_t thread) override
  {
    const Edge pair(failure.u, failure.w);
    const auto attempts = m_attempts.find(pair);
    if (attempts != m_attempts.end() && attempts->second > 1)
      refuse_unbuildable_pair(m_ground);
    Per_thread& own = m_threads[thread];
    const Index target = m_ranking.tree().input_index(failure.w);
    own.geodesics.start(m_ranking.tree().input_index(failure.u),
                        failure.is_search_shared ? no_index : target);
    const NT distance = own.geodesics.distance(target);
    if (!(distance < infinity))
      refuse_unbuildable_pair(m_ground);
    const Plan plan = attempts == m_attempts.end() ? plan_for(failure, distance, own)
                                                   : shortest_path(failure, own);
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
    Geodesic_search<P> geodesics;
    Port_graph<P> graph;
    Path_search<P> search;
  };

  /// A vertex, a point that splits an edge, or else a corner.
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
  Plan shortest_path(const Failure<P>& failure, const Per_thread& own) const
  {
    Plan plan{end_at(failure.w)};
    for (const Index corner : own.geodesics.corners_on_path())
      plan.insert(plan.end(), 2, {{no_index, no_index}, 0, m_ground.place(corner)});
    plan.push_back(end_at(failure.u));
    return plan;
  }

  Plan plan_for(const Failure<P>& failure, const NT& distance, Per_thread& own) const
  {
    const NT unit = length(m_network.point(failure.u), m_network.point(failure.w));

    const double room = (std::min)(as_double(failure.bound / distance - 1.0), Instance<P>::cap);
    if (room < least_room)
      return shortest_path(failure, own);
    const double shortest = as_double(distance / unit);
    const double longest = shortest * (1 + room * (1 - proof_room));
    const double widest = (std::min)((1 + longest) / 2, widest_window * shortest);
    const Pair_frame<P>& frame = own.graph.frame();
    own.geodesics.settle_within(failure.bound);
    own.graph.start_pair(failure, own.geodesics, longest);
    const auto corners = static_cast<double>(own.graph.corners_on_path());

    double outright = shortest;
    if (m_ground.has_prices()) {
      const Plan direct = shortest_path(failure, own);
      outright = 0;
      for (std::size_t i = 0; i < direct.size(); i += 2)
        outright += frame.in_units(m_ground.price(direct[i].point, direct[i + 1].point));
    }
    double radius =
        failure.is_search_shared && m_uses_windows
            ? (std::min)(widest,
                         (std::max)(frame.in_units(m_ranking.isolation(failure.w)), least_room))
            : widest;
    while (own.graph.find_edges(radius) < least_edges && radius < widest)
      radius = (std::min)(widest, 1.5 * radius);
    for (bool splits = true;;) {
      own.graph.build(splits);
      const double price = base_price * (std::min)(radius, 1.0) + frame.in_units(m_price);
      const auto search = [&](double charge) {
        return own.search.find(own.graph,
                               {shortest, longest, charge / room, price, corners, outright});
      };
      auto path = search(m_charge);
      // Room is not worth more than the connector, or a town by a road would get slanted ramps.
      if (path && !m_uses_windows && path->price(frame) < m_charge * shortest)
        path = search(path->price(frame) / shortest);
      if (radius < widest && (!path || radius < window_ratio * path->price(frame))) {
        radius = (std::min)(widest, 2.5 * radius);
        own.graph.find_edges(radius);
      } else if (const std::optional<Plan> plan =
                     path ? plan_of(*path, own.graph) : shortest_path(failure, own)) {
        return *plan;
      } else {
        splits = false; // where rounding spoils a junction, the vertices that are there may serve
      }
    }
  }

  /// The segments that `path` builds, or nothing if an edge cannot be split where the path needs
  /// it.
  std::optional<Plan> plan_of(const Path& path, const Port_graph<P>& graph) const
  {
    Plan plan;
    for (std::size_t i = 0; i + 1 < path.stops.size(); ++i) {
      for (std::size_t k = i; path.stops[i].adds_edge() && k <= i + 1; ++k) {
        const auto& node = path.stops[k].node;
        plan.push_back({node.edge, node.share, graph.frame().point_of(node)});
        if (node.splits() && !pieces(node.edge.first, node.edge.second, plan.back().point))
          return std::nullopt;
      }
    }
    return plan;
  }

  /// The pieces of the edge ab if it may be split at `p`. It may not be split right under a
  /// protected edge, since the new vertex would look like a junction of that one.
  std::optional<typename Network<P>::Pieces> pieces(Index a, Index b, const P& p) const
  {
    const P& from = m_network.point(a);
    const P& to = m_network.point(b);

    const bool is_covered = m_index.touches(
        p, 1e-9 * length(from, to), [&](const Edge& edge) { return !m_old.may_split(edge); });
    return m_ground.may_bend(from, to, p) && !is_covered ? m_network.pieces(a, b, p) : std::nullopt;
  }

  /// Does nothing, and says so, if another connector has split one of its edges since it was
  /// planned.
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
      if (a == b || !m_ground.is_free(m_network.point(a), m_network.point(b)))
        continue;
      const bool is_indexed = m_network.has_edge(a, b);
      m_streets.give_up(a, b);
      m_network.connect(a, b);
      if (!is_indexed)
        m_index.insert(a, b);
      m_changed.insert(m_changed.end(), {a, b});
    }
    return true;
  }

  /// `along` has the vertices on the edge of `end`, by share.
  Index vertex_for(const End& end, std::map<double, Index>& along)
  {
    if (!end.splits())
      return end.edge.first != no_index ? end.edge.first : vertex_at_corner(end.point);
    along.insert({{0, end.edge.first}, {1, end.edge.second}});
    const auto after = along.upper_bound(end.share);
    const Index a = std::prev(after)->second;
    const Index b = after->second;
    const auto fitting = pieces(a, b, end.point);
    if (!fitting)
      return a;
    const Index v = along[end.share] = m_network.split(a, b, end.point, *fitting, m_reserved);
    m_streets.note_split(a, b, v);
    note_edge(a, v);
    note_edge(v, b);
    return v;
  }

  /// The vertex at the corner or bend `p`. A terminal or another vertex that stands there is
  /// reused.
  Index vertex_at_corner(const P& p)
  {
    if (const Index point = m_ground.corner_at(p); point < m_ranking.size())
      return m_terminal_at[point];
    for (const auto& [a, b] : m_index.around(p, 0))
      for (const Index v : {a, b})
        if (m_network.point(v) == p && m_old.may_join(v))
          return v;
    return m_network.add_vertex(p, m_reserved);
  }

  void note_edge(Index a, Index b)
  {
    m_index.insert(a, b);
    m_changed.insert(m_changed.end(), {a, b});
  }

  const Ranking<P>& m_ranking;
  Network<P>& m_network;
  const Old_edges& m_old;
  Streets<P> m_streets;
  Edge_index<P> m_index;
  const Ground<P>& m_ground;
  NT m_stretch;
  NT m_slack;
  double m_charge;
  NT m_price;
  bool m_uses_windows;
  std::vector<Per_thread> m_threads;
  std::vector<Index> m_terminal_at; ///< by point of the instance
  typename Network<P>::Reserved_numbers m_reserved;
  std::map<Edge, int> m_attempts; ///< the connectors that each pair has had
  std::vector<Index> m_changed;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PATH_CONNECTOR_HANDLER_H
