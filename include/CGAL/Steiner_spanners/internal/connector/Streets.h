#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_STREETS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_STREETS_H

#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>
#include <CGAL/Steiner_spanners/internal/ground/Ground.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Lays the priced lines into a network, for as long as connectors are built.
///
/// A part of a line that no edge runs along yet is a *street*: an edge of infinite length, which no
/// route takes, and which a connector may buy. Streets share their vertices with the edges that
/// meet them.
template <class P>
class Streets
{
public:
  using NT = Number<P>;

  /// Without prices there are none.
  Streets(Network<P>& network, Index terminals, const Old_edges& old, const Ground<P>& ground)
      : m_network(network), m_old(old), m_ground(ground)
  {
    if (!ground.has_prices() || ground.prices().shapes().lines.ends.empty())
      return;
    m_stops.resize(ground.prices().shapes().lines.ends.size());
    m_covers.resize(m_stops.size());
    for (Index v = 0, end = network.capacity(); v < end; ++v)
      if (v < terminals || network.arcs(v).size() > 0)
        note_vertex(v, v < terminals || old.may_join(v));
    for (Index line = 0; line < m_stops.size(); ++line)
      lay(line);
    m_stops = {};
    m_covers = {};
  }

  Streets(const Streets&) = delete;
  Streets& operator=(const Streets&) = delete;

  /// Takes out those that were not bought.
  ~Streets()
  {
    for (const auto& street : m_factor)
      m_network.disconnect(street.first.first, street.first.second);
  }

  /// What a connector is charged for a unit of the edge's length, or 0 if it is built.
  double factor(Index a, Index b) const
  {
    return m_factor.empty() || m_network.is_built(a, b)
               ? 0
               : m_factor.at(ordered(a, b)) * share_charged;
  }

  /// To be called when the edge ab has been split at `v`.
  void note_split(Index a, Index b, Index v)
  {
    if (const auto street = m_factor.extract(ordered(a, b)))
      m_factor.insert({{ordered(a, v), street.mapped()}, {ordered(v, b), street.mapped()}});
  }

  /// Makes room for an edge from a to b, if there is a street.
  void give_up(Index a, Index b)
  {
    if (m_factor.erase(ordered(a, b)) > 0)
      m_network.disconnect(a, b);
  }

private:
  /// Later pairs can branch off a street that has been bought, so the first is charged only this
  /// share of its price. Plans for the homes of a town then cost 1 to 2% less.
  static constexpr double share_charged = 0.75;

  void note_vertex(Index v, bool may_join)
  {
    const Segment_index& lines = m_ground.prices().lines();
    const Plane_point p = m_ground.as_priced(m_network.point(v));
    if (may_join)
      lines.for_each_along(
          p, p, Price_list::tolerance_at(p, p),
          [&](Index line, const Plane_point& a, const Plane_point& b) {
            if (const double share = nearest_share(a, b, p);
                length(p, between(a, b, share)) <= Price_list::tolerance_at(a, b) / 2)
              m_stops[line].emplace_back(
                  length(p, a) <= Price_list::tolerance_at(a, b)
                      ? 0
                      : (length(p, b) <= Price_list::tolerance_at(a, b) ? 1 : share),
                  v);
          });
    for (const auto& arc : m_network.arcs(v)) {
      const Plane_point q = m_ground.as_priced(m_network.point(arc.target));
      if (v < arc.target)
        lines.for_each_along(
            p, q, Price_list::tolerance_at(p, q),
            [&](Index line, const Plane_point& a, const Plane_point& b) {
              if (const Price_list::Overlap part = Price_list::overlap_of(a, b, p, q);
                  part.from < part.to) {
                m_covers[line].push_back(part);
                for (const Plane_point* end : {&a, &b})
                  if (const double share = nearest_share(p, q, *end); share > 0 && share < 1)
                    m_edge_through.emplace(*end, Edge(v, arc.target));
              }
            });
    }
  }

  void lay(Index line)
  {
    std::vector<std::pair<double, Index>>& stops = m_stops[line];
    std::sort(stops.begin(), stops.end());
    if (stops.empty() || stops.front().first > 0)
      stops.insert(stops.begin(), {0, no_index});
    if (stops.back().first < 1)
      stops.emplace_back(1, no_index);
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const double middle = (stops[i - 1].first + stops[i].first) / 2;
      if (stops[i - 1].first == stops[i].first ||
          std::any_of(m_covers[line].begin(), m_covers[line].end(),
                      [&](const Price_list::Overlap& cover) {
                        return cover.from < middle && middle < cover.to;
                      }))
        continue;
      const auto vertex_at = [&](const std::pair<double, Index>& stop) {
        return stop.second != no_index
                   ? stop.second
                   : vertex_at_end(m_ground.prices().lines().end(line, stop.first == 0 ? 0 : 1));
      };
      const Index a = vertex_at(stops[i - 1]);
      const Index b = vertex_at(stops[i]);
      const double factor = m_ground.prices().shapes().lines.price[line];
      if (const auto twin = m_factor.find(ordered(a, b)); twin != m_factor.end()) {
        twin->second = (std::min)(twin->second, factor);
      } else if (a != b && !m_network.has_edge(a, b) &&
                 m_ground.is_free(m_network.point(a), m_network.point(b))) {
        m_network.connect(a, b, NT(infinity));
        m_factor.emplace(ordered(a, b), factor);
      }
    }
  }

  /// An edge that runs straight on through the end of a line is split there.
  Index vertex_at_end(const Plane_point& end)
  {
    const auto [known, is_new] = m_vertex_at.try_emplace(end, no_index);
    if (!is_new)
      return known->second;
    const P p = m_ground.as_working(end, m_network.rounding());
    if (const auto through = m_edge_through.find(end);
        through != m_edge_through.end() && m_old.may_split(through->second)) {
      std::vector<Index>& chain =
          m_chain
              .try_emplace(through->second,
                           std::vector{through->second.first, through->second.second})
              .first->second;
      for (auto b = chain.begin() + 1; b != chain.end(); ++b) {
        const P& from = m_network.point(b[-1]);
        const P& to = m_network.point(*b);
        if (!is_inside_edge(from, to, p, m_network.rounding()) || !m_ground.may_bend(from, to, p))
          continue;
        if (const auto pieces = m_network.pieces(b[-1], *b, p))
          return known->second =
                     *chain.insert(b, m_network.split(b[-1], *b, p, *pieces, m_reserved));
      }
    }
    return known->second = m_network.add_vertex(p, m_reserved);
  }

  Network<P>& m_network;
  const Old_edges& m_old;
  const Ground<P>& m_ground;
  typename Network<P>::Reserved_numbers m_reserved;
  std::map<Edge, double> m_factor; ///< of each street

  // These serve only while the streets are laid.
  /// By line: the vertices on it, each with the share of the line that lies before it.
  std::vector<std::vector<std::pair<double, Index>>> m_stops;
  /// By line: the parts of it that edges run along.
  std::vector<std::vector<Price_list::Overlap>> m_covers;
  std::map<Plane_point, Edge> m_edge_through; ///< by end of a line: an edge that runs through it
  std::map<Edge, std::vector<Index>> m_chain; ///< the vertices along such an edge
  std::map<Plane_point, Index> m_vertex_at;   ///< by end of a line
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_STREETS_H
