#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DRAWING_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DRAWING_H

#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/kernel/Embedding.h>
#include <CGAL/Steiner_spanners/internal/kernel/Point_access.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Anybody's graph on the caller's points, with the terminals first. It may have repeated points,
/// loops and parallel edges.
template <class Access>
class Drawing
{
public:
  Drawing(const std::vector<typename Access::Point>& points, Index terminals,
          std::vector<Edge> edges, const Access& access, Required required = {1})
      : m_terminals(terminals), m_points(access.coordinates(points)), m_edges(std::move(edges)),
        m_required(std::move(required))
  {
    draw();
  }

  const Distinct_points<typename Access::FT>& points() const { return m_points; }
  Index size() const { return m_points.input_size(); }
  Index terminals() const { return m_terminals; }
  const std::vector<Edge>& edges() const { return m_edges; }

  const Required& required() const { return m_required; }

  /// The graph with one copy of each terminal, and without loops and parallel edges. It has the
  /// routes that this one has with its `missing_ties()`.
  const Drawn_graph& drawn() const { return m_drawn; }

  Required drawn_required() const
  {
    return {m_required.epsilon, m_required.slack,
            m_required.list.renumbered([this](Index u) { return as_drawn(u); })};
  }

  /// The graph with every vertex and edge that it has.
  Drawn_graph as_it_is() const
  {
    Drawn_graph graph{first_numbers(size()), m_terminals, m_edges};
    for (Index& point : graph.point)
      point = m_points.number_of(point);
    return graph;
  }

  Index as_drawn(Index v) const
  {
    return v < m_terminals ? m_points.number_of(v) : v - m_terminals + m_drawn.terminals;
  }
  Edge as_drawn(const Edge& edge) const
  {
    return ordered(as_drawn(edge.first), as_drawn(edge.second));
  }

  /// Vertices past those of the drawn graph come past those of this one.
  Index as_given(Index v) const
  {
    return v < m_drawn.terminals ? m_first_copy[v] : v - m_drawn.terminals + m_terminals;
  }
  Edge as_given(const Edge& edge) const { return {as_given(edge.first), as_given(edge.second)}; }

  /// The edges of length zero that `edges` lack, to join each repeated terminal to its first copy.
  /// Copies that have no edge and are in no required pair do not count.
  std::vector<Edge> missing_ties(const std::vector<Edge>& edges) const
  {
    Components at_one_point(size());
    for (const Edge& edge : edges)
      if (m_points.number_of(edge.first) == m_points.number_of(edge.second))
        at_one_point.join(edge);
    std::vector<Edge> ties;
    for (Index u = 0; u < m_terminals; ++u)
      if (const Edge tie(m_first_copy[m_points.number_of(u)], u);
          m_counts[u] && at_one_point.join(tie))
        ties.push_back(tie);
    return ties;
  }

  /// Two terminals with no route at all, or two copies of a point with no route of length zero.
  std::optional<Edge> pair_without_route() const
  {
    if (const std::vector<Edge> ties = missing_ties(m_edges); !ties.empty())
      return ties.front();
    Components all(size());
    for (const Edge& edge : m_edges)
      all.join(edge);
    for (Index u = 0; u < m_terminals; ++u)
      if (all.of(u) != all.of(0))
        return Edge(0, u);
    return std::nullopt;
  }

  template <class P>
  Number<P> length_of(const Edge& edge, const Instance<P>& instance) const
  {
    return root(instance.squared_distance(
        {m_points.number_of(edge.first), m_points.number_of(edge.second)}));
  }

  /// Parallel edges count each.
  template <class P>
  Number<P> weight(const Instance<P>& instance) const
  {
    Number<P> sum = 0;
    for (const Edge& edge : m_edges)
      sum += length_of(edge, instance);
    return sum;
  }

private:
  void draw()
  {
    for (Index v = 0; v < size(); ++v) {
      if (const Index point = m_points.number_of(v);
          v >= m_terminals || point == m_drawn.point.size())
        m_drawn.point.push_back(point);
      if (v < m_terminals)
        m_drawn.terminals = count_of(m_drawn.point);
    }
    m_counts = m_required.list.members(m_terminals);
    for (const auto& [a, b] : m_edges)
      for (const Index end : {a, b})
        if (end < m_terminals)
          m_counts[end] = true;
    for (Index u = 0; u < m_terminals; ++u) {
      m_first_copy.resize((std::max)(count_of(m_first_copy), m_points.number_of(u) + 1), u);
      if (Index& first = m_first_copy[m_points.number_of(u)]; m_counts[u] && !m_counts[first])
        first = u;
    }
    m_drawn.edges.reserve(m_edges.size());
    for (const Edge& edge : m_edges)
      m_drawn.edges.push_back(as_drawn(edge));
    drop_loops_and_parallels(m_drawn.edges, m_drawn.point.size());
  }

  Index m_terminals;
  Distinct_points<typename Access::FT> m_points;
  std::vector<Edge> m_edges;
  Required m_required;
  Drawn_graph m_drawn;
  std::vector<bool> m_counts; ///< by terminal: whether it has an edge, or is in a required pair
  std::vector<Index>
      m_first_copy; ///< by terminal of the drawn graph: the first that counts, if any does
};

/// Returns `job(instance)` for the points of all vertices.
template <class Access, class Job>
auto with_instance(const Drawing<Access>& drawing, const Accuracy& accuracy, const Job& job)
{
  return with_instance<Access::dimension>(drawing.points(), accuracy, job);
}

/// Measures want inexact coordinates to cost them less than 2^-26.
inline constexpr Accuracy measuring_accuracy{0x1p-6, false};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DRAWING_H
