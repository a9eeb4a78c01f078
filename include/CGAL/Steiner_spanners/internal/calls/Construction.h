#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Spanner.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/named_parameters.h>
#include <CGAL/Steiner_spanners/internal/calls/execution_from.h>
#include <CGAL/Steiner_spanners/internal/run/arguments.h>

namespace CGAL::Steiner_spanners::internal {

/// What every functor that fills a graph does around its method. A method has `accuracy()`, and a
/// call operator from an instance of two or more points to a plain graph.
template <class Method, class Traits_, int Dimension, class Graph_, class Concurrency_tag>
class Construction
{
public:
  using Traits = Traits_;
  using Graph = Graph_;

  double epsilon() const { return m_method.epsilon; }

  template <class Point_input_iterator,
            class Named_parameters = parameters::Default_named_parameters>
  Graph& operator()(Point_input_iterator first, Point_input_iterator last, Graph& graph,
                    const Named_parameters& np = parameters::default_values()) const
  {
    return build(points_from(first, last, np), graph, np);
  }

protected:
  using Access = Point_access<Traits, Dimension>;

  explicit Construction(double epsilon) { m_method.epsilon = checked_epsilon(epsilon); }

  Method& method() { return m_method; }

  template <class Named_parameters>
  Graph& build(const std::vector<typename Access::Point>& points, Graph& graph,
               const Named_parameters& np) const
  {
    const Standard_numerics numerics;
    const Access access(traits_from<Traits>(np));
    const Execution execution = execution_from<Concurrency_tag>(np);
    const Distinct_points<typename Access::FT> distinct(access.coordinates(points));
    execution.report(0);
    const auto spanner =
        with_instance<Dimension>(distinct, m_method.accuracy(), [&](const auto& instance) {
          return to_spanner(instance.size() < 2 ? Plain_graph(instance.points)
                                                : m_method(instance, execution),
                            instance.rounding, distinct, distinct.input_size(), access);
        });
    execution.report(1);
    append_spanner(points, spanner, access, graph, vertex_point_map_from(graph, np));
    return graph;
  }

private:
  Method m_method;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_CONSTRUCTION_H
