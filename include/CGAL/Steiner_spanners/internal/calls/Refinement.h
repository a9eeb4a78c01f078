#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_REFINEMENT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_REFINEMENT_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Redrawing.h>
#include <CGAL/Steiner_spanners/internal/calls/verdict.h>
#include <CGAL/Steiner_spanners/internal/refine/Refiner.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Refines a drawing, part of which must stay as it is.
template <class Access>
class Refinement
{
public:
  using Result = Redrawing<typename Access::Point>;

  /// Terminals and the ends of constrained edges stay too.
  Refinement(const Drawing<Access>& drawing, const Constraints& constraints, const Access& access)
      : m_drawing(drawing), m_access(access), m_is_fixed_edge(constraints.edges)
  {
    std::vector<bool> is_fixed_vertex = constraints.vertices;
    std::fill_n(is_fixed_vertex.begin(), drawing.terminals(), true);
    for (Index e = 0; e < m_is_fixed_edge.size(); ++e) {
      if (const Edge& edge = drawing.edges()[e]; m_is_fixed_edge[e]) {
        is_fixed_vertex[edge.first] = is_fixed_vertex[edge.second] = true;
        m_fixed_edges.push_back(edge);
      }
    }
    m_order = first_numbers(drawing.drawn().point.size());
    m_staying = static_cast<Index>(
        std::stable_partition(m_order.begin(), m_order.end(),
                              [&](Index v) { return is_fixed_vertex[drawing.as_given(v)]; }) -
        m_order.begin());
  }

  /// Nothing, if there is nothing lighter.
  std::optional<Result> run(double epsilon, double price, const Refinement_limits& limits,
                            const Execution& execution) const
  {
    if (const auto pair = m_drawing.pair_without_route())
      refuse_non_spanner(*pair);
    if (m_drawing.drawn().terminals < 2)
      return std::nullopt;
    auto demands = with_instance(m_drawing, {epsilon, false}, [&](const auto& instance) {
      return list_demands(instance, m_drawing.drawn(), epsilon, execution.part(0, 0));
    });
    if (const std::optional<Edge>& failing_pair = demands.first)
      refuse_non_spanner(m_drawing.as_given(*failing_pair));

    return with_instance(m_drawing, {epsilon, true}, [&](const auto& instance) {
      auto task = task_on(instance);
      task.checked_pairs = std::move(demands.second);
      task.epsilon = instance.working_epsilon(epsilon);
      task.steiner_point_price = instance.working_length(price);
      const auto best = refine_spanner(std::move(task), instance.rounding, limits, execution);
      return best ? std::optional(result_of(*best, instance.rounding.scale())) : std::nullopt;
    });
  }

private:
  /// By vertex of the drawn graph: its place in `m_order`.
  std::vector<Index> places() const
  {
    std::vector<Index> place(m_order.size());
    for (Index i = 0; i < m_order.size(); ++i)
      place[m_order[i]] = i;
    return place;
  }

  /// Sorted, and each only once.
  std::vector<Edge> fixed_edges_in_order() const
  {
    std::vector<Edge> edges;
    edges.reserve(m_fixed_edges.size());
    for (const Edge& edge : m_fixed_edges)
      edges.push_back(m_drawing.as_drawn(edge));
    edges = renumbered(std::move(edges), places());
    drop_loops_and_parallels(edges, m_staying);
    std::sort(edges.begin(), edges.end());
    return edges;
  }

  template <class P>
  Refinement_task<P> task_on(const Instance<P>& instance) const
  {
    const Drawn_graph& drawn = m_drawing.drawn();
    Refinement_task<P> task{{}, drawn.terminals, fixed_edges_in_order(), {}, 0, 0, 0};
    for (const Index v : m_order)
      task.graph.add_point(instance.points[drawn.point[v]]);
    task.graph.terminals = m_staying;
    task.graph.edges = renumbered(drawn.edges, places());
    for (const Edge& edge : task.fixed_edges)
      task.weight += task.graph.length_of(edge);
    for (Index e = 0; e < m_is_fixed_edge.size(); ++e)
      if (!m_is_fixed_edge[e])
        task.weight += m_drawing.length_of(m_drawing.edges()[e], instance);
    return task;
  }

  template <class P>
  Result result_of(const Plain_graph<P>& graph, int scale) const
  {
    Result result;
    for (Index i = m_staying; i < m_order.size(); ++i)
      result.leaving.push_back(m_drawing.as_given(m_order[i]));
    for (Index v = m_staying; v < graph.points.size(); ++v)
      result.new_points.push_back(m_access.point(graph.points[v], scale));
    for (Index e = 0; e < m_is_fixed_edge.size(); ++e)
      if (m_is_fixed_edge[e])
        result.lines.push_back({m_drawing.edges()[e], e});

    const std::vector<Edge> fixed = fixed_edges_in_order();
    const auto as_given = [&](Index v) {
      return v < m_staying ? m_drawing.as_given(m_order[v]) : v - m_staying + m_drawing.size();
    };
    for (const auto& [a, b] : graph.edges)
      if (!std::binary_search(fixed.begin(), fixed.end(), ordered(a, b)))
        result.lines.push_back({ordered(as_given(a), as_given(b)), no_index});
    for (const Edge& tie : m_drawing.missing_ties(m_fixed_edges))
      result.lines.push_back({tie, no_index});
    return result;
  }

  const Drawing<Access>& m_drawing;
  const Access& m_access;
  const std::vector<bool>& m_is_fixed_edge;
  std::vector<Edge> m_fixed_edges;
  std::vector<Index> m_order; ///< the vertices of the drawn graph, those that stay first
  Index m_staying = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_REFINEMENT_H
