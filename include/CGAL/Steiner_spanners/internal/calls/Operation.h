#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_OPERATION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_OPERATION_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Redrawing.h>
#include <CGAL/Steiner_spanners/internal/calls/Price_setting.h>
#include <CGAL/Steiner_spanners/internal/calls/execution_from.h>

namespace CGAL::Steiner_spanners::internal {

/// The settings of an operation on a graph.
class Operation_settings : public Price_setting
{
public:
  double epsilon() const { return m_requirement.epsilon(); }
  const Requirement& requirement() const { return m_requirement; }

protected:
  explicit Operation_settings(Requirement requirement) : m_requirement(std::move(requirement)) {}

private:
  Requirement m_requirement;
};

/// The settings of an operation that may place Steiner points.
class Priced_operation : public Operation_settings
{
public:
  void set_steiner_point_price(double price) { m_price = checked_price(price); }

protected:
  explicit Priced_operation(const Requirement& requirement) : Operation_settings(requirement) {}
  double price() const { return m_price; }

private:
  double m_price = 0;
};

/// What an operation on a caller's graph does around its method.
template <class Traits, class Concurrency_tag, class Graph, class Named_parameters,
          class Access = Access_for<Traits, Point_of<Vertex_point_map<Graph, Named_parameters>>>>
struct Operation
{
  /// `obstacles` is an `Obstacles_2`, or `No_obstacles`.
  template <class Terminals, class Obstacles>
  Operation(Graph& callers_graph, const Terminals& terminals, const Requirement& requirement,
            const Obstacles& obstacles, const Named_parameters& parameters,
            const std::shared_ptr<const Price_list>& prices = nullptr)
      : graph(callers_graph), np(parameters), given(graph, terminals, map, access, requirement)
  {
    given.set_prices(prices);
    given.enter_ground(obstacles, given.numbers().at_position(), execution);
  }

  void finish(const Redrawing<typename Access::Point>& result, const Constraints& constraints) const
  {
    execution.report(1);
    redraw(given, result, constraints, access, graph, np);
  }

  /// Also marks what stays as constrained, once nothing else can fail. The new edges are the last.
  void finish_extension(const Redrawing<typename Access::Point>& result,
                        const Constraints& all) const
  {
    finish(result, all);
    auto edge = edges(graph).first;
    for (const auto& line : result.lines)
      if (line.origin != no_index)
        set_constrained<internal_np::edge_is_constrained_t>(np, *edge++, true);
    for (const auto v : given.numbers().in_order())
      set_constrained<internal_np::vertex_is_constrained_t>(np, v, true);
  }

  Standard_numerics numerics;
  Graph& graph;
  const Named_parameters& np;
  Execution execution = execution_from<Concurrency_tag>(np);
  Vertex_point_map<Graph, Named_parameters> map = vertex_point_map_from(graph, np);
  Access access{traits_from<Traits>(np)};
  Given_graph<Graph, Access> given;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_OPERATION_H
