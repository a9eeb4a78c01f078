#ifndef CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENDER_H

#include <CGAL/Steiner_spanners/internal/extend/Ramp_builder.h>
#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/refine/polish.h>
#include <CGAL/Steiner_spanners/internal/run/Instance.h>

#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What an old network gains. The new vertices are numbered after the old ones.
template <class P>
struct Addition
{
  std::vector<P> points;
  std::vector<Edge> edges;
  /// By old edge: the new vertices that split it, from its first end to its second.
  Groups junctions;
};

/// Adds little length to an old network, until it is a spanner.
template <class P>
class Extender
{
public:
  using NT = Number<P>;

  /// \pre `old` has at least two terminals, and no loops or parallel edges.
  Extender(Plain_graph<P> old, const Rounding<P>& rounding, double epsilon,
           const NT& steiner_point_price, const Execution& execution)
      : m_rounding(rounding), m_epsilon(epsilon), m_price(steiner_point_price),
        m_execution(execution),
        m_ranking({old.points.begin(), old.points.begin() + old.terminals}, execution.part(0, 0)),
        m_old(in_tree_order(std::move(old), m_ranking.tree()))
  {
    m_old.terminals = count_of(m_old.points);
  }

  Addition<P> run()
  {
    auto [best, doubts_ramps] = attempt(short_ramp, m_execution.part(0, 0.6));
    if (doubts_ramps)
      keep_lighter(best, attempt(0, m_execution.part(0.6, 0.8)).first);
    if (has_many_lone_terminals())
      keep_lighter(best, attempt(long_ramp, m_execution.part(0.8, 1)).first);
    return addition_of(std::move(best));
  }

private:
  /// Ramps are built before anyone knows that they will be used. Up to this share of all that is
  /// added, finding that out is not worth two more sweeps.
  static constexpr double negligible_share = 0.1;
  /// See `Ramp_builder`. Short ramps nearly always pay. Long ones often do, by up to a fifth, for
  /// towns among a few roads.
  static constexpr double short_ramp = 0.25;
  static constexpr double long_ramp = 1;

  bool has_many_lone_terminals() const
  {
    std::vector<bool> is_lone(m_old.points.size(), true);
    for (const auto& [a, b] : m_old.edges)
      is_lone[a] = is_lone[b] = false;
    const auto lone = std::count(is_lone.begin(), is_lone.begin() + m_ranking.size(), true);
    return !m_old.edges.empty() && static_cast<double>(lone) > negligible_share * m_ranking.size();
  }

  /// A spanner, and whether its ramps were more than negligible.
  std::pair<Extension<P>, bool> attempt(double longest_ramp, const Execution& execution) const
  {
    NT ramps = 0;
    const Execution start = execution.part(0, 0);
    Extension<P> extension =
        m_old.edges.empty() || longest_ramp == 0
            ? Extension<P>{m_old, std::vector<Index>(m_old.points.size(), no_index)}
            : Ramp_builder<P>(m_old, m_ranking, m_rounding, longest_ramp, start).build(ramps);
    std::vector<Edge> pairs = bridge(extension, execution);
    const bool doubts_ramps =
        ramps > (extension.graph.weight() - m_old.weight()) * negligible_share;
    if (doubts_ramps || m_epsilon >= polished_from)
      keep_lighter(extension, polished(extension, std::move(pairs), execution.part(1, 1)));
    return {std::move(extension), doubts_ramps};
  }

  /// Returns the pairs that it has checked.
  std::vector<Edge> bridge(Extension<P>& extension, const Execution& execution) const
  {
    Network<P> network(extension.graph, m_rounding, reserve_for_splits<P>(m_epsilon));
    const Index known = count_of(extension.graph.points);
    std::vector<std::pair<Index, Edge>>
        leads; // an old edge, and the vertex and arc where a piece of it starts
    extension.for_each_piece(m_old.edges, [&](const Edge& piece, Index e) {
      leads.push_back({e, {piece.first, network.position(piece.first, piece.second)}});
    });
    Checked_pairs checked = bridge_and_list(m_ranking, network, m_epsilon, m_price,
                                            level_ratio_for(m_epsilon), execution);

    std::vector<Index> number;
    extension.graph = to_plain_graph(network, known, number);
    extension.graph.terminals = m_old.terminals;
    extension.host.resize(extension.graph.points.size(), no_index);
    for (const auto& [e, lead] : leads) {
      Index from = lead.first;
      for (Index v = network.arcs(from)[lead.second].target; v >= known;) {
        extension.host[number[v]] = e;
        from = std::exchange(v, network.arcs(v)[0].target ^ network.arcs(v)[1].target ^ from);
      }
    }
    return std::move(checked.pairs);
  }

  /// One short round of refinement on what is new. It drops the ramps that serve nobody.
  Extension<P> polished(const Extension<P>& extension, std::vector<Edge> pairs,
                        const Execution& execution) const
  {
    // The junctions on old edges go to the front, among the vertices that stay.
    std::vector<Index> order = first_numbers(extension.host.size());
    const auto staying =
        std::stable_partition(order.begin() + m_old.terminals, order.end(),
                              [&](Index v) { return extension.host[v] != no_index; });
    Extension<P> result;
    std::vector<Index> place(order.size());
    for (const Index v : order) {
      place[v] = result.graph.add_point(extension.graph.points[v]);
      result.host.push_back(extension.host[v]);
    }
    result.graph.edges = renumbered(extension.graph.edges, place);
    result.graph.terminals = static_cast<Index>(staying - order.begin());

    Workshop<P> shop{
        m_ranking,   m_rounding, execution, m_epsilon, std::min(m_price, result.graph.weight()),
        result.graph};
    shop.fix(renumbered(extension.pieces(m_old.edges), place));
    shop.demands.renew(std::move(pairs));
    polish(shop, true);
    // Fixed edges hinder it, so where much is new it needs another round to match the default.
    if (shop.graph.weight() > m_old.weight() * (1 + negligible_share))
      polish(shop, true);
    result.host.resize(shop.graph.terminals);
    result.graph = std::move(shop.graph);
    result.graph.terminals = m_old.terminals;
    result.host.resize(result.graph.points.size(), no_index);
    return result;
  }

  void keep_lighter(Extension<P>& best, Extension<P> other) const
  {
    if (is_cheaper(other.graph, best.graph, m_price))
      best = std::move(other);
  }

  /// A junction that no new edge ends at goes, which only shortens its old edge.
  Addition<P> addition_of(Extension<P> extension) const
  {
    const std::vector<Edge> pieces = extension.pieces(m_old.edges);
    Addition<P> addition;
    std::vector<bool> is_used(extension.host.size(), false);
    for (const auto& [a, b] : extension.graph.edges) {
      if (!std::binary_search(pieces.begin(), pieces.end(), ordered(a, b))) {
        addition.edges.emplace_back(a, b);
        is_used[a] = is_used[b] = true;
      }
    }

    // Junctions come first, so that refinement, which keeps them, can give up the last vertices.
    std::vector<Index> number = m_ranking.tree().input_indices();
    while (number.size() < is_used.size())
      number.push_back(count_of(number));
    for (const bool is_junction : {true, false}) {
      for (Index v = m_old.terminals; v < is_used.size(); ++v) {
        if (is_used[v] && (extension.host[v] != no_index) == is_junction) {
          number[v] = m_old.terminals + count_of(addition.points);
          addition.points.push_back(extension.graph.points[v]);
        }
      }
    }
    addition.edges = renumbered(std::move(addition.edges), number);
    const Groups along = extension.junctions(m_old.edges);
    addition.junctions = Groups(along.size(), [&](const auto& add) {
      for (Index e = 0; e < along.size(); ++e)
        for (const Index v : along[e])
          if (is_used[v])
            add(e, number[v]);
    });
    return addition;
  }

  const Rounding<P>& m_rounding;
  double m_epsilon;
  NT m_price;
  const Execution& m_execution;
  Ranking<P> m_ranking;
  Plain_graph<P> m_old;
};

template <class P>
Addition<P> extend_spanner(const Instance<P>& instance, const Drawn_graph& old, double epsilon,
                           const Number<P>& steiner_point_price, const Execution& execution)
{
  return Extender<P>(to_plain_graph(old, instance.points), instance.rounding, epsilon,
                     steiner_point_price, execution)
      .run();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_EXTENDER_H
