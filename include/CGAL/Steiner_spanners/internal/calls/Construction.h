#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/Requirement.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Spanner.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/named_parameters.h>
#include <CGAL/Steiner_spanners/internal/calls/execution_from.h>

namespace CGAL::Steiner_spanners::internal {

/// What every functor that fills a graph does around its method. A method has a call
/// operator from an instance of two or more points to a plain graph.
template <class Method, class Traits_, int Dimension, class Graph_, class Concurrency_tag>
class Construction
{
public:
  using Traits = Traits_;
  using Graph = Graph_;

  double epsilon() const { return m_requirement.epsilon(); }
  const Requirement& requirement() const { return m_requirement; }

  template <class Point_input_iterator,
            class Named_parameters = parameters::Default_named_parameters>
  Graph& operator()(Point_input_iterator first, Point_input_iterator last, Graph& graph,
                    const Named_parameters& np = parameters::default_values()) const
  {
    return build(points_from(first, last, np), graph, np);
  }

  template <class Point_input_iterator, class Kernel,
            class Named_parameters = parameters::Default_named_parameters>
  Graph& operator()(Point_input_iterator first, Point_input_iterator last, Graph& graph,
                    const Obstacles_2<Kernel>& obstacles,
                    const Named_parameters& np = parameters::default_values()) const
  {
    static_assert(Method::takes_any_requirement, "The paper's constructions take no obstacles.");
    return build(points_from(first, last, np), graph, np, obstacles);
  }

protected:
  using Access = Point_access<Traits, Dimension>;

  explicit Construction(Requirement requirement) : m_requirement(std::move(requirement))
  {
    if (!Method::takes_any_requirement &&
        (m_requirement.slack() > 0 || !m_requirement.has_all_pairs()))
      throw std::invalid_argument(
          "the paper's constructions take an epsilon only: no slack, sources or pairs");
  }

  Method& method() { return m_method; }

  template <class Named_parameters, class Obstacles = No_obstacles>
  Graph& build(const std::vector<typename Access::Point>& points, Graph& graph,
               const Named_parameters& np, const Obstacles& obstacles = {}) const
  {
    const Standard_numerics numerics;
    const Access access(traits_from<Traits>(np));
    const Execution execution = execution_from<Concurrency_tag>(np);
    const std::vector<Index> terminals = first_numbers(points.size());
    Drawing<Access> drawing(points, count_of(points), {}, access,
                            required_for(m_requirement, terminals));
    drawing.enter_ground(obstacles, terminals, execution);
    execution.report(0);
    const auto spanner = with_instance(
        drawing, {epsilon(), m_method.places_steiner_points()}, [&](const auto& instance) {
          return to_spanner(drawing.vertex_points() < 2
                                ? Plain_graph(instance.points)
                                : m_method(instance, drawing.drawn_required(), execution),
                            instance, drawing, access);
        });
    execution.report(1);
    append_spanner(points, spanner, access, graph, vertex_point_map_from(graph, np));
    return graph;
  }

private:
  Requirement m_requirement;
  Method m_method;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H
