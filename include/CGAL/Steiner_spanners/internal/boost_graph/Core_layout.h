#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_CORE_LAYOUT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_CORE_LAYOUT_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Redrawing.h>
#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Hands a drawing to the core with its constrained edges as old ones, and takes the result back.
///
/// Terminals, constrained vertices and the ends of constrained edges are anchors. With
/// `finds_junctions`, a vertex that only splits a straight line of such edges, none of them
/// protected, is a junction instead.
template <class Access, class P>
class Core_layout
{
public:
  Core_layout(const Drawing<Access>& drawing, const Constraints& constraints,
              const Instance<P>& instance, bool finds_junctions = false)
      : m_drawing(drawing), m_is_old(constraints.edges), m_protection(constraints.protection),
        m_instance(instance)
  {
    std::vector<Piece> pieces = distinct_old_edges();
    const std::vector<Role> role = roles(constraints.vertices, pieces, finds_junctions);
    m_order = first_numbers(role.size());
    std::stable_sort(m_order.begin(), m_order.end(),
                     [&](Index a, Index b) { return role[a] < role[b]; });
    m_anchors = static_cast<Index>(std::count(role.begin(), role.end(), Role::anchor));
    m_staying =
        m_anchors + static_cast<Index>(std::count(role.begin(), role.end(), Role::junction));
    m_number.resize(m_order.size());
    for (Index i = 0; i < m_order.size(); ++i)
      m_number[m_order[i]] = i;
    for (auto& [ends, origin] : pieces)
      ends = {m_number[ends.first], m_number[ends.second]};
    m_pieces = std::move(pieces);
    line_up();
  }

  Extension<P> input() const
  {
    Plain_graph<P> graph;
    for (const Index v : m_order)
      graph.add_point(point(v));
    graph.terminals = m_staying;
    graph.edges = renumbered(m_drawing.drawn().edges, m_number);
    return {std::move(graph), {m_anchors, m_pieces, m_protection}};
  }

  /// Of parallel edges, the old ones count once, and the others each.
  Number<P> weight() const
  {
    Number<P> sum = 0;
    for (const Piece& piece : m_pieces)
      sum += m_drawing.length_of(m_drawing.edges()[piece.origin], m_instance);
    for (Index e = 0; e < m_is_old.size(); ++e)
      if (!m_is_old[e])
        sum += m_drawing.length_of(m_drawing.edges()[e], m_instance);
    return sum;
  }

  /// The old edges, whole or in pieces, and then the new ones.
  Redrawing<typename Access::Point> result(const Extension<P>& extension,
                                           const Access& access) const
  {
    const auto& [graph, old_edges] = extension;
    Redrawing<typename Access::Point> result;
    for (Index i = m_anchors; i < m_order.size(); ++i)
      result.leaving.push_back(m_drawing.as_given(m_order[i]));
    std::sort(result.leaving.begin(), result.leaving.end());
    for (Index v = m_anchors; v < graph.points.size(); ++v)
      result.new_points.push_back(m_drawing.point_for(graph.points[v], m_instance, access));

    if constexpr (!std::is_floating_point_v<FT>)
      put_junctions_on_their_edges(extension, access, result);
    std::vector<bool> stays_whole = m_is_old; // as loops and second copies do
    for (const Piece& piece : m_pieces)
      stays_whole[piece.origin] = false;
    std::vector<Edge> old;
    for (Index e = 0; e < m_is_old.size(); ++e) {
      if (stays_whole[e])
        result.lines.push_back({m_drawing.edges()[e], e});
      if (m_is_old[e])
        old.push_back(m_drawing.edges()[e]);
    }
    for (const auto& [ends, origin] : old_edges.pieces())
      result.lines.push_back(
          {{as_given(ends.first, origin), as_given(ends.second, origin)}, origin});
    for (const auto& [a, b] : graph.edges)
      if (!old_edges.contains({a, b}))
        result.lines.push_back({ordered(as_given(a), as_given(b)), no_index});
    for (const Edge& tie : m_drawing.missing_ties(old))
      result.lines.push_back({tie, no_index});
    return result;
  }

private:
  using FT = typename Access::FT;

  enum class Role : char
  {
    anchor,
    junction,
    free
  };

  const P& point(Index drawn) const { return m_instance.points[m_drawing.drawn().point[drawn]]; }

  /// The core has rounded each junction. An exact kernel holds the point of the edge right beside
  /// it.
  void put_junctions_on_their_edges(const Extension<P>& extension, const Access& access,
                                    Redrawing<typename Access::Point>& result) const
  {
    const auto& [graph, old_edges] = extension;
    std::vector<Edge> neighbours(graph.terminals);
    for (const auto& [ends, origin] : old_edges.pieces()) {
      neighbours[ends.first].second = ends.second;
      neighbours[ends.second].first = ends.first;
    }
    for (const auto& [ends, origin] : old_edges.pieces()) {
      if (ends.first >= m_anchors || ends.second < m_anchors)
        continue;
      Index last = ends.second;
      while (last >= m_anchors)
        last = neighbours[last].second;
      const FT* a = m_drawing.points()[m_drawing.drawn().point[m_order[ends.first]]];
      const FT* b = m_drawing.points()[m_drawing.drawn().point[m_order[last]]];
      for (Index v = ends.second; v != last; v = neighbours[v].second) {
        const FT share = to_field<FT>(
            nearest_share(graph.points[ends.first], graph.points[last], graph.points[v]));
        std::vector<FT> place(a, a + m_drawing.points().dimension());
        for (std::size_t axis = 0; axis < place.size(); ++axis)
          place[axis] += share * (b[axis] - a[axis]);
        result.new_points[v - m_anchors] = access.point_at(place);
      }
      result.has_moved_junctions = true;
    }
  }

  /// An old edge at a repeated terminal stays at that copy.
  Index as_given(Index v, Index origin = no_index) const
  {
    if (v >= m_anchors)
      return v - m_anchors + m_drawing.size();
    if (origin != no_index)
      for (const Index end : {m_drawing.edges()[origin].first, m_drawing.edges()[origin].second})
        if (m_drawing.as_drawn(end) == m_order[v])
          return end;
    return m_drawing.as_given(m_order[v]);
  }

  /// In the numbers of the drawn graph. Of parallel edges, the first stands for all.
  std::vector<Piece> distinct_old_edges() const
  {
    std::vector<Piece> pieces;
    for (Index e = 0; e < m_is_old.size(); ++e)
      if (const Edge ends = m_drawing.as_drawn(m_drawing.edges()[e]);
          m_is_old[e] && ends.first != ends.second)
        pieces.push_back({ends, e});
    std::stable_sort(pieces.begin(), pieces.end(),
                     [](const Piece& a, const Piece& b) { return a.ends < b.ends; });
    pieces.erase(std::unique(pieces.begin(), pieces.end(),
                             [](const Piece& a, const Piece& b) { return a.ends == b.ends; }),
                 pieces.end());
    return pieces;
  }

  /// By vertex of the drawn graph.
  std::vector<Role> roles(const std::vector<bool>& is_constrained, const std::vector<Piece>& pieces,
                          bool finds_junctions) const
  {
    const Drawn_graph& drawn = m_drawing.drawn();
    std::vector<Index> degree(drawn.point.size(), 0);
    std::vector<bool> is_protected(degree.size(), false);
    for (Index e = 0; e < m_is_old.size(); ++e) {
      for (const Index end : {m_drawing.edges()[e].first, m_drawing.edges()[e].second}) {
        degree[m_drawing.as_drawn(end)] += m_is_old[e] ? 1 : 0;
        if (m_is_old[e] && m_protection[e] != Protection::none)
          is_protected[m_drawing.as_drawn(end)] = true;
      }
    }
    const Groups along(degree.size(), [&](const auto& add) {
      for (const auto& [ends, origin] : pieces) {
        add(ends.first, ends.second);
        add(ends.second, ends.first);
      }
    });
    std::vector<Role> role(degree.size(), Role::anchor);
    for (Index v = drawn.terminals; v < role.size(); ++v) {
      if (is_constrained[m_drawing.as_given(v)] || is_protected[v])
        continue;
      if (degree[v] == 0)
        role[v] = Role::free;
      else if (finds_junctions && degree[v] == 2 && along[v].size() == 2 &&
               is_inside_edge(point(along[v][0]), point(along[v][1]), point(v),
                              m_instance.rounding) &&
               m_instance.exact.may_split({drawn.point[along[v][0]], drawn.point[along[v][1]]},
                                          drawn.point[v]))
        role[v] = Role::junction;
    }
    return role;
  }

  /// Turns the pieces between two anchors all one way.
  void line_up()
  {
    const Groups at(m_staying, [&](const auto& add) {
      for (Index i = 0; i < m_pieces.size(); ++i)
        for (const Index end : {m_pieces[i].ends.first, m_pieces[i].ends.second})
          if (end >= m_anchors)
            add(end, i);
    });
    std::vector<bool> is_done(m_pieces.size(), false);
    for (Index first = 0; first < m_pieces.size(); ++first) {
      Index from = (std::min)(m_pieces[first].ends.first, m_pieces[first].ends.second);
      for (Index i = from < m_anchors ? first : no_index; i != no_index && !is_done[i];) {
        is_done[i] = true;
        const Index to = opposite(m_pieces[i].ends, from);
        m_pieces[i].ends = {std::exchange(from, to), to};
        i = to < m_anchors ? no_index : at[to][0] ^ at[to][1] ^ i;
      }
    }
  }

  const Drawing<Access>& m_drawing;
  const std::vector<bool>& m_is_old;
  const std::vector<Protection>& m_protection;
  const Instance<P>& m_instance;
  std::vector<Index> m_order;  ///< the vertices of the drawn graph: anchors, junctions, others
  std::vector<Index> m_number; ///< by vertex of the drawn graph: its place in that order
  Index m_anchors = 0;
  Index m_staying = 0;
  std::vector<Piece> m_pieces;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_CORE_LAYOUT_H
