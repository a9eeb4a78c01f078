#ifndef CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_RAMP_BUILDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_RAMP_BUILDER_H

#include <CGAL/Steiner_spanners/internal/geometry/Rounding.h>
#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

#include <algorithm>
#include <map>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Joins the pieces of an old network where they come close: a terminal or a dead end gets a ramp
/// to the nearest edge of another piece.
///
/// A bridge is one segment between places that its pair already reaches, so it cannot lead onto a
/// road and off it again.
template <class P>
class Ramp_builder
{
public:
  using NT = Number<P>;

  /// Terminal u of `ranking` is vertex u of `old`. A ramp is at most `longest_ramp` times the
  /// distance to the nearest coarser terminal, so a village gets one, and not each of its houses.
  /// From a dead end, it is that share of either piece.
  Ramp_builder(const Plain_graph<P>& old, const Ranking<P>& ranking, const Rounding<P>& rounding,
               double longest_ramp, const Execution& execution)
      : m_old(old), m_ranking(ranking), m_rounding(rounding), m_longest_ramp(longest_ramp),
        m_execution(execution), m_piece(old.points.size()), m_piece_length(old.points.size(), 0),
        m_degree(old.points.size(), 0)
  {
    Components components(old.points.size());
    for (const Edge& edge : old.edges)
      components.join(edge);
    for (Index v = 0; v < old.points.size(); ++v)
      m_piece[v] = components.of(v);
    for (const Edge& edge : old.edges) {
      m_piece_length[m_piece[edge.first]] += old.length_of(edge);
      ++m_degree[edge.first];
      ++m_degree[edge.second];
    }
  }

  /// The old network with its ramps. A terminal that lies on an edge is itself the junction.
  Extension<P> build()
  {
    Plain_graph<P> graph = m_old;
    std::vector<Edge> edges;
    std::vector<std::pair<Index, Index>> cuts;
    std::map<std::pair<Index, P>, Index> junction_at;
    for (const auto& [v, e] : find_ramps()) {
      const auto [foot, end] = foot_on(e, m_old.points[v]);
      if (end != no_index) {
        edges.emplace_back(v, end);
      } else if (length(foot, m_old.points[v]) <= most_bend * m_old.length_of(m_old.edges[e])) {
        cuts.emplace_back(e, v);
      } else {
        const auto [junction, is_new] = junction_at.try_emplace({e, foot}, count_of(graph.points));
        if (is_new)
          cuts.emplace_back(e, graph.add_point(foot));
        edges.emplace_back(v, junction->second);
      }
    }
    Old_edges old_edges(m_old.terminals, pieces_of(graph, std::move(cuts)));
    edges.insert(edges.end(), old_edges.edges().begin(), old_edges.edges().end());
    drop_loops_and_parallels(edges, graph.points.size());
    graph.edges = std::move(edges);
    graph.terminals = count_of(graph.points);
    return {std::move(graph), std::move(old_edges)};
  }

private:
  /// A ramp goes to an end of its edge if that makes it at most this much longer.
  static constexpr double junction_saving = 1.02;
  /// Where rounding would bend an edge by more than this share of its length, it stays whole.
  static constexpr double most_bend = 1e-9;

  /// The edges in a tree, by their middles.
  struct Edge_tree
  {
    Kd_tree<P> tree;
    std::vector<Box<P>> box{};  ///< by node: around its edges
    std::vector<Index> piece{}; ///< by node: that of all its edges, if they have one
  };

  Edge_tree edge_tree() const
  {
    std::vector<P> middles;
    middles.reserve(m_old.edges.size());
    for (const auto& [a, b] : m_old.edges)
      middles.push_back(between(m_old.points[a], m_old.points[b], NT(0.5)));
    Edge_tree edges{{middles, m_execution}};
    edges.box.resize(edges.tree.number_of_nodes());
    edges.piece.resize(edges.box.size());
    for (Index i = count_of(edges.box) - 1; i >= Kd_tree<P>::root_node; --i) {
      const auto& node = edges.tree.node(i);
      edges.box[i] = node.box;
      edges.piece[i] = m_piece[m_old.edges[edges.tree.input_index(node.begin)].first];
      const auto include = [&](const P& p, const P& q, Index piece) {
        edges.box[i].include(p);
        edges.box[i].include(q);
        edges.piece[i] = edges.piece[i] == piece ? piece : no_index;
      };
      if (!edges.tree.is_leaf(i)) {
        for (const Index child : {2 * i, 2 * i + 1})
          include(edges.box[child].low, edges.box[child].high, edges.piece[child]);
        continue;
      }
      for (Index k = node.begin; k < node.end; ++k) {
        const auto [a, b] = m_old.edges[edges.tree.input_index(k)];
        include(m_old.points[a], m_old.points[b], m_piece[a]);
      }
    }
    return edges;
  }

  /// Each is a vertex, and the edge that it leads to.
  std::vector<std::pair<Index, Index>> find_ramps() const
  {
    if (m_old.edges.empty() || m_longest_ramp == 0 ||
        std::all_of(m_piece.begin(), m_piece.end(),
                    [&](Index piece) { return piece == m_piece[0]; }))
      return {};
    const Edge_tree edges = edge_tree();
    const Box<P>& terminals = m_ranking.tree().node(Kd_tree<P>::root_node).box;
    Lists_by_thread<std::pair<Index, Index>> ramps(m_execution.threads());
    m_execution.for_each_reporting(m_old.points.size(), [&](std::size_t i, std::size_t thread) {
      const auto v = static_cast<Index>(i);
      const bool is_terminal = v < m_ranking.size();
      if (!is_terminal && m_degree[v] != 1)
        return;
      const NT scale = is_terminal
                           ? (std::min)(m_ranking.radius(v), length(terminals.low, terminals.high))
                           : m_piece_length[m_piece[v]];
      Nearest nearest{squared(scale * m_longest_ramp), no_index};
      search(edges, Kd_tree<P>::root_node, v, nearest);
      if (nearest.edge != no_index &&
          (is_terminal ||
           root(nearest.squared_gap) <=
               m_longest_ramp * m_piece_length[m_piece[m_old.edges[nearest.edge].first]]))
        ramps.add({v, nearest.edge}, thread);
    });
    return ramps.take_sorted();
  }

  struct Nearest
  {
    NT squared_gap;
    Index edge;
  };

  void search(const Edge_tree& edges, Index node, Index v, Nearest& nearest) const
  {
    const P& p = m_old.points[v];
    if (edges.piece[node] == m_piece[v] || edges.box[node].squared_gap(p) >= nearest.squared_gap)
      return;
    if (!edges.tree.is_leaf(node)) {
      const Index right = 2 * node + 1;
      const Index nearer =
          edges.box[right].squared_gap(p) < edges.box[right - 1].squared_gap(p) ? right : right - 1;
      search(edges, nearer, v, nearest);
      search(edges, nearer ^ 1U, v, nearest);
      return;
    }
    for (Index k = edges.tree.node(node).begin; k < edges.tree.node(node).end; ++k)
      if (const Index e = edges.tree.input_index(k); m_piece[m_old.edges[e].first] != m_piece[v])
        if (const NT squared_gap = squared_length(p, nearest_on(e, p));
            squared_gap < nearest.squared_gap)
          nearest = {squared_gap, e};
  }

  P nearest_on(Index e, const P& p) const
  {
    const P& a = m_old.points[m_old.edges[e].first];
    const P along = difference(m_old.points[m_old.edges[e].second], a);
    const NT squared_span = dot(along, along);
    return squared_span == 0
               ? a
               : moved(a, along, std::clamp<NT>(dot(difference(p, a), along) / squared_span, 0, 1));
  }

  /// Where a ramp from `p` meets an edge, and the end of the edge if it is there.
  std::pair<P, Index> foot_on(Index e, const P& p) const
  {
    const auto [a, b] = m_old.edges[e];
    const P foot = m_rounding.representable(nearest_on(e, p));
    const Index end =
        squared_length(p, m_old.points[a]) <= squared_length(p, m_old.points[b]) ? a : b;
    const bool splits = length(p, m_old.points[end]) > junction_saving * length(p, foot) &&
                        length(m_old.points[a], foot) + length(foot, m_old.points[b]) <=
                            m_old.length_of({a, b}) * (1 + most_bend);
    return {foot, splits ? no_index : end};
  }

  const Plain_graph<P>& m_old;
  const Ranking<P>& m_ranking;
  const Rounding<P>& m_rounding;
  double m_longest_ramp;
  const Execution& m_execution;
  std::vector<Index> m_piece;     ///< by vertex
  std::vector<NT> m_piece_length; ///< by piece
  std::vector<Index> m_degree;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_RAMP_BUILDER_H
