#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_STAGE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_STAGE_H

#include <CGAL/Steiner_spanners/Steiner_graph.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Spanner.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/named_parameters.h>
#include <CGAL/Steiner_spanners/internal/calls/compiled_core.h>
#include <CGAL/Steiner_spanners/internal/run/arguments.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What a public stage does around its algorithm, which sees distinct points in working numbers.
template <class Traits, class Point>
class Stage
{
public:
  using Access = Access_for<Traits, Point>;

  Stage(const Traits& traits, const std::vector<Point>& points)
      : m_access(traits), m_input(points, count_of(points), {}, m_access)
  {
    check_grid_dimension(distinct().dimension());
  }

  const Access& access() const { return m_access; }
  const Distinct_points<typename Access::FT>& distinct() const { return m_input.points(); }

  /// Returns `job(instance)`, on numbers that are fine enough for this epsilon.
  template <class Job>
  auto run(double epsilon, const Job& job) const
  {
    return with_instance<Access::dimension>(distinct(), {epsilon, false}, job);
  }

  /// The distinct points of a pair of input positions.
  Edge edge_of(const Index_pair& pair) const
  {
    for (const std::size_t i : {pair.first, pair.second})
      if (i >= distinct().input_size())
        throw std::out_of_range("a pair names point " + std::to_string(i) +
                                ", but there are only " + std::to_string(distinct().input_size()));
    return {distinct().number_of(pair.first), distinct().number_of(pair.second)};
  }

  /// Spreads values that are by distinct point over the input points.
  template <class T, class From>
  std::vector<T> by_input(const std::vector<From>& by_distinct) const
  {
    std::vector<T> values;
    values.reserve(distinct().input_size());
    for (Index i = 0; i < distinct().input_size(); ++i)
      values.push_back(by_distinct[distinct().number_of(i)]);
    return values;
  }

  template <class P>
  Steiner_graph<Point> steiner_graph(Plain_graph<P> graph, const Instance<P>& instance) const
  {
    auto spanner = to_spanner(std::move(graph), instance, m_input, m_access);
    return {std::move(spanner.steiner_points), {spanner.edges.begin(), spanner.edges.end()}};
  }

private:
  Standard_numerics m_numerics;
  Access m_access;
  Drawing<Access> m_input;
};

template <class Point_range>
std::vector<Point_in<Point_range>> vector_of(const Point_range& points)
{
  return {std::begin(points), std::end(points)};
}

/// A working length in the caller's unit.
template <class P>
double callers_length(const Instance<P>& instance, const Number<P>& length)
{
  return as_double(scaled(length, instance.rounding.scale()));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_STAGE_H
