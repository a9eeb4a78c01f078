#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/Requirement.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Spanner.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/named_parameters.h>
#include <CGAL/Steiner_spanners/internal/calls/Price_setting.h>
#include <CGAL/Steiner_spanners/internal/calls/execution_from.h>

namespace CGAL::Steiner_spanners::internal {

/// What every functor that fills a graph does around its method. A method has a call
/// operator from an instance of two or more points to a plain graph.
template <class Method, class Traits_, int Dimension, class Graph_, class Concurrency_tag>
class Construction : protected Price_setting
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
    return build(points_from(first, last, np), graph, np, No_obstacles());
  }

  template <class Point_range, class Named_parameters = parameters::Default_named_parameters>
  Graph& operator()(const Point_range& points, Graph& graph,
                    const Named_parameters& np = parameters::default_values()) const
  {
    return (*this)(std::begin(points), std::end(points), graph, np);
  }

  template <class Point_range, class Kernel,
            class Named_parameters = parameters::Default_named_parameters>
  Graph& operator()(const Point_range& points, Graph& graph, const Obstacles_2<Kernel>& obstacles,
                    const Named_parameters& np = parameters::default_values()) const
  {
    return (*this)(std::begin(points), std::end(points), graph, obstacles, np);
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

private:
  template <class Point, class Named_parameters, class Obstacles>
  Graph& build(const std::vector<Point>& points, Graph& graph, const Named_parameters& np,
               const Obstacles& obstacles) const
  {
    check_graph_parameters<internal_np::point_t, internal_np::callback_t, internal_np::visitor_t,
                           internal_np::output_iterator_t>(np);
    constexpr bool has_points = std::is_same_v<Point, typename Access::Point>;
    constexpr bool holds_points =
        std::is_convertible_v<Point_of<Vertex_point_map<Graph, Named_parameters>>,
                              typename Access::Point>;
    static_assert(has_points,
                  "The values of the range are no points of the traits. Pass "
                  "CGAL::parameters::point_map(), or use traits for your own point type.");
    static_assert(holds_points || !has_points,
                  "The graph's vertex bundle is no point of the traits. If it holds one, pass "
                  "CGAL::parameters::vertex_point_map(get(&Bundle::point, graph)).");
    if constexpr (has_points && holds_points)
      fill(points, graph, np, obstacles);
    return graph;
  }

  template <class Named_parameters, class Obstacles>
  void fill(const std::vector<typename Access::Point>& points, Graph& graph,
            const Named_parameters& np, const Obstacles& obstacles) const
  {
    const Standard_numerics numerics;
    const Access access(traits_from<Traits>(np));
    const Execution execution = execution_from<Concurrency_tag>(np);
    const std::vector<Index> terminals = first_numbers(points.size());
    Drawing<Access> drawing(points, count_of(points), {}, access,
                            required_for(m_requirement, terminals));
    drawing.set_prices(prices());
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
    append_spanner(points, spanner, access, graph, np);
  }
  Requirement m_requirement;
  Method m_method;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H
