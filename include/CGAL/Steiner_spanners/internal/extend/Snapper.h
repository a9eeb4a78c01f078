#ifndef CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_SNAPPER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_SNAPPER_H

#include <CGAL/Steiner_spanners/internal/extend/Old_lines.h>
#include <CGAL/Steiner_spanners/internal/extend/Split_test.h>
#include <CGAL/Steiner_spanners/internal/geodesic/Geodesic_search.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/measure/edge_loads.h>

#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Links the loose ends of a network, and the terminals that lie beside it, to its nearest line.
template <class P>
class Snapper
{
public:
  using NT = Number<P>;

  /// \pre All vertices of `old` are anchors, and its first `terminals` are the instance's first
  /// points.
  Snapper(const Instance<P>& instance, const Extension<P>& old, Index terminals,
          const Pair_list& list, const NT& reach)
      : m_instance(instance), m_old(old), m_terminals(terminals), m_list(list),
        m_lines(old, instance.rounding), m_may_split(instance),
        m_geodesics(instance, Paths::buildable), m_search(old.graph.points.size())
  {
    const Box<P> box = bounding_box(old.graph.points);
    m_reach = !instance.ground.has_obstacles()
                  ? std::min<NT>(reach, 2.0 * length(box.low, box.high))
                  : reach;
  }

  /// The network with its links, and how many places they join.
  std::pair<Extension<P>, std::size_t> run(const Execution& execution)
  {
    for (Index v = 0; v < m_old.graph.points.size(); ++v) {
      execution.part(0, 0.1).report_turn(v, m_old.graph.points.size() - v,
                                         m_old.graph.points.size());
      if (m_lines.network().arcs(v).size() == 1)
        link_loose_end(v);
    }
    const std::size_t loose_ends = m_links.size();
    for (const Index u : stray_terminals(m_lines.network(), m_terminals, m_list)) {
      execution.report(0.1);
      link_terminal(u);
    }
    if (loose_ends > 0)
      drop_unused_links(loose_ends, execution.part(0.1, 1));
    return {linked_network(), m_links.size()};
  }

private:
  /// A foot that a route reaches within so many times the gap is on the loose end's own line.
  static constexpr double own_line = 3;

  struct Link
  {
    Index from;
    Foot<P> foot;
    std::vector<Index> corners{};  ///< at which it bends, from the foot on
    Edge span{no_index, no_index}; ///< its first edge in the last `linked_network()`
  };

  const P& point(Index v) const { return m_old.graph.points[v]; }

  /// Whether the vertex `v` lies on the foot's edge, and so needs no link.
  bool is_own_junction(Index v, const Foot<P>& foot) const
  {
    return m_old.old_edges.may_split(foot.edge) &&
           m_may_split(point(foot.edge.first), point(foot.edge.second), point(v));
  }

  void link_loose_end(Index v)
  {
    const auto expand = [&](Index at, const NT& travelled) {
      for (const auto& arc : m_lines.network().arcs(at))
        m_search.offer(arc.target, travelled + arc.upper_length, at);
      for (auto [arc, end] = m_link_arcs.equal_range(at); arc != end; ++arc)
        m_search.offer(arc->second.target, travelled + arc->second.upper_length, at);
    };
    const auto is_on_own_line = [&](const Foot<P>& foot) {
      const NT bound = own_line * foot.gap;
      while (!m_search.is_finished() && m_search.frontier() <= bound)
        m_search.settle_next(expand);
      const auto reaches = [&](Index end) {
        return m_search.has_reached(end) &&
               m_search.length_to(end) + length(point(end), foot.place) <= bound;
      };
      return reaches(foot.edge.first) || reaches(foot.edge.second);
    };
    m_search.clear();
    m_search.offer(v, 0, no_index);
    const auto foot = m_lines.nearest(point(v), m_reach, [&](const Foot<P>& some) {
      return !is_on_own_line(some) &&
             (is_own_junction(v, some) || m_instance.ground.is_free(point(v), some.place));
    });
    if (!foot)
      return;
    m_links.push_back({v, *foot});
    for (const Index end : {foot->edge.first, foot->edge.second}) {
      const NT route = foot->gap + length(foot->place, point(end));
      m_link_arcs.insert({{v, {route, end}}, {end, {route, v}}});
    }
  }

  /// Takes the shortest path to a line. It is straight from its last corner on, so each corner
  /// within a growing radius is tried as the last.
  void link_terminal(Index u)
  {
    const Ground<P>& ground = m_instance.ground;
    const auto nearest = m_lines.nearest(point(u), m_reach, [](const Foot<P>&) { return true; });
    if (!nearest)
      return;
    if (is_own_junction(u, *nearest) || ground.is_free(point(u), nearest->place))
      return m_links.push_back({u, *nearest});

    std::optional<Link> best;
    m_geodesics.start(u);
    for (NT radius = 0; !best && radius < m_reach;) {
      radius =
          std::min<NT>(2.0 * (std::max)({radius, nearest->gap, NT(m_reach * 0x1p-30)}), m_reach);
      NT shortest = radius;
      const auto try_from = [&](const P& p, const NT& travelled, Index corner) {
        const auto foot = m_lines.nearest(p, shortest - travelled, [&](const Foot<P>& some) {
          return ground.is_free(p, some.place);
        });
        if (!foot)
          return;
        shortest = travelled + foot->gap;
        best = Link{u, *foot};
        if (corner != no_index && m_geodesics.distance(corner) < infinity) {
          best->corners = m_geodesics.corners_on_path();
          best->corners.insert(best->corners.begin(), corner);
        }
      };
      try_from(point(u), 0, no_index);
      m_geodesics.settle_within(radius);
      ground.for_each_corner_around(point(u), radius, [&](Index corner) {
        if (corner != u && m_geodesics.at_least(corner) < shortest)
          try_from(ground.place(corner), m_geodesics.at_least(corner), corner);
      });
    }
    if (best)
      m_links.push_back(*best);
  }

  /// A terminal needs its link in any case. That of a loose end stays only if a route takes it.
  void drop_unused_links(std::size_t loose_ends, const Execution& execution)
  {
    const Plain_graph<P> graph = linked_network().graph;
    std::vector<NT> lengths;
    lengths.reserve(graph.edges.size());
    for (const Edge& edge : graph.edges)
      lengths.push_back(graph.length_of(edge));
    const std::vector<std::size_t> loads =
        edge_loads(graph.edges, lengths, count_of(graph.points), m_terminals, m_list, execution);
    std::map<Edge, std::size_t> load_of;
    for (std::size_t e = 0; e < loads.size(); ++e)
      load_of[graph.edges[e]] = loads[e];
    const auto end = m_links.begin() + static_cast<std::ptrdiff_t>(loose_ends);
    m_links.erase(std::remove_if(m_links.begin(), end,
                                 [&](const Link& link) {
                                   return link.span.first != link.span.second &&
                                          load_of[link.span] == 0;
                                 }),
                  end);
  }

  Extension<P> linked_network()
  {
    Extension<P> linked = m_old;
    Plain_graph<P>& graph = linked.graph;
    const std::vector<Index> junctions = add_junctions(linked);
    graph.edges = linked.old_edges.edges();
    std::map<Index, Index> vertex_at;              // by corner
    std::map<Index, std::vector<Index>> linked_to; // by junction
    for (std::size_t i = 0; i < m_links.size(); ++i)
      if (m_links[i].corners.empty())
        linked_to[junctions[i]].push_back(m_links[i].from);
    for (std::size_t i = 0; i < m_links.size(); ++i) {
      Link& link = m_links[i];
      Index last = junctions[i];
      for (const Index corner : link.corners) {
        const auto [known, is_new] = vertex_at.try_emplace(corner, corner);
        if (is_new && corner >= m_terminals)
          known->second = m_instance.ground.place(corner) == graph.points[last]
                              ? last
                              : graph.add_point(m_instance.ground.place(corner));
        graph.edges.emplace_back(std::exchange(last, known->second), known->second);
      }
      // A link that would run over the start of another one ends there.
      for (const Index other : linked_to[last])
        if (is_inside_edge(point(link.from), graph.points[last], point(other),
                           m_instance.rounding) &&
            m_instance.ground.is_free(point(link.from), point(other)))
          last = other;
      graph.edges.push_back(link.span = ordered(last, link.from));
    }
    drop_loops_and_parallels(graph.edges, graph.points.size());
    return linked;
  }

  /// Splits the old edges, and returns the vertex at the foot of each link. Feet that only rounding
  /// tells apart share one.
  std::vector<Index> add_junctions(Extension<P>& linked) const
  {
    Plain_graph<P>& graph = linked.graph;
    std::map<Edge, std::size_t> position;
    for (const Piece& piece : m_old.old_edges.pieces())
      position.emplace(ordered(piece.ends.first, piece.ends.second), position.size());
    std::vector<std::tuple<std::size_t, NT, Index>> feet;
    for (Index i = 0; i < m_links.size(); ++i) {
      const std::size_t piece = position.at(m_links[i].foot.edge);
      feet.emplace_back(
          piece, length(point(m_old.old_edges.pieces()[piece].ends.first), m_links[i].foot.place),
          i);
    }
    std::sort(feet.begin(), feet.end());

    std::vector<Index> junctions(m_links.size());
    std::vector<std::tuple<std::size_t, NT, Index>> stops;
    for (const auto& [piece, along, i] : feet) {
      const Link& link = m_links[i];
      const auto [first, end] = m_old.old_edges.pieces()[piece].ends;
      const Index before =
          !stops.empty() && std::get<0>(stops.back()) == piece ? std::get<2>(stops.back()) : first;
      const Index nearer = squared_length(link.foot.place, graph.points[before]) <=
                                   squared_length(link.foot.place, point(end))
                               ? before
                               : end;
      const P& start =
          link.corners.empty() ? point(link.from) : m_instance.ground.place(link.corners.front());
      if (link.foot.place == graph.points[nearer] ||
          (!is_inside_edge(graph.points[before], point(end), link.foot.place,
                           m_instance.rounding) &&
           m_instance.ground.is_free(start, graph.points[nearer]))) {
        junctions[i] = nearer;
        continue;
      }
      junctions[i] =
          is_own_junction(link.from, link.foot) ? link.from : graph.add_point(link.foot.place);
      stops.emplace_back(piece, along, junctions[i]);
    }
    graph.terminals = count_of(graph.points);
    linked.old_edges.split_at(stops);
    return junctions;
  }

  const Instance<P>& m_instance;
  const Extension<P>& m_old;
  Index m_terminals;
  const Pair_list& m_list;
  NT m_reach = 0;
  Old_lines<P> m_lines;
  Split_test<P> m_may_split;
  Geodesic_search<P> m_geodesics;
  Dijkstra_search<NT> m_search;
  std::multimap<Index, Arc<NT>> m_link_arcs; ///< the routes that the links so far have opened
  std::vector<Link> m_links;
};

template <class P>
std::pair<Extension<P>, std::size_t>
snap_network(const Instance<P>& instance, const Extension<P>& old, Index terminals,
             const Pair_list& list, double reach, const Execution& execution)
{
  return Snapper<P>(instance, old, terminals, list, instance.working_length(reach)).run(execution);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_SNAPPER_H
