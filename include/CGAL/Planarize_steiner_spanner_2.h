#ifndef CGAL_PLANARIZE_STEINER_SPANNER_2_H
#define CGAL_PLANARIZE_STEINER_SPANNER_2_H

#include <CGAL/Steiner_spanners/internal/calls/Operation.h>
#include <CGAL/Steiner_spanners/internal/calls/Planarization.h>

#include <cstddef>
#include <vector>

namespace CGAL {

/// \ingroup PkgSteinerSpannersConstructions
/// Puts a junction wherever the edges of a spanner in the plane meet. Afterwards, by exact
/// predicates on the graph's coordinates, two edges meet only at a shared end, and no vertex lies
/// inside an edge. The stretch still holds, and the weight has grown by at most 0.5%.
///
/// \tparam Traits_ a model of `SteinerSpannerTraits`, for the plane
/// \tparam Graph_ an undirected `boost::adjacency_list`
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
template <class Traits_, class Graph_, class Concurrency_tag = Sequential_tag>
class Planarize_steiner_spanner_2 : public Steiner_spanners::internal::Operation_settings
{
public:
  using Traits = Traits_; ///< the traits class
  using Graph = Graph_;   ///< the graph type

  /// `requirement` is a `Steiner_spanners::Requirement`, or just a number, which is then epsilon.
  explicit Planarize_steiner_spanner_2(const Steiner_spanners::Requirement& requirement)
      : Operation_settings(requirement)
  {}

#ifdef DOXYGEN_RUNNING
  /// Epsilon: a route may be 1 + epsilon times as long as the distance between its ends.
  double epsilon() const;

  /// The requirement that the constructor was given.
  const Steiner_spanners::Requirement& requirement() const;

  /// Makes later calls confirm that rounding the junctions adds at most 0.5% to the graph's price,
  /// as they do for its weight. The functor keeps a copy of `prices`.
  template <class Kernel>
  void set_prices(const Steiner_spanners::Prices_2<Kernel>& prices);
#endif

  /// Sets the most edges that a call may make, counting two for each pair of edges that cross. The
  /// default is `Steiner_spanners::default_size_limit`.
  void set_size_limit(std::size_t edges)
  {
    m_size_limit = edges;
  }

  /// Splits the edges of `graph` where they meet. If anything is thrown, `graph` is as it was.
  ///
  /// The pieces of an edge have its properties, and their own lengths as `edge_weight`. Loops are
  /// removed, and of several edges that overlap, one stays. Of several vertices at one place, the
  /// first gets all the edges: a repeated terminal keeps only an edge of length zero to that one,
  /// and any other vertex is removed. Where vertex descriptors are numbers, the last Steiner points
  /// may then take the numbers that have become free.
  ///
  /// \param graph a graph that meets the requirement
  /// \param terminals a number n, for the first n vertices, or a range of vertices
  /// \param np may hold `vertex_point_map`, `geom_traits`, `callback`, `visitor`,
  ///        `edge_is_constrained_map` and `vertex_is_constrained_map`. The two maps are kept up to
  ///        date, and where a constrained edge overlaps another, it is the one that stays.
  /// \throws std::invalid_argument naming a failing pair, if `graph` does not meet the requirement
  /// \throws Steiner_spanners::Size_limit_exceeded before any junction is computed
  /// \throws Steiner_spanners::No_room_for_junction only with floating-point coordinates
  template <class Terminals, class Named_parameters = parameters::Default_named_parameters>
  Graph& operator()(Graph& graph, const Terminals& terminals,
                    const Named_parameters& np = parameters::default_values()) const
  {
    return run(graph, terminals, Steiner_spanners::internal::No_obstacles(), np);
  }

  /// Planarizes a graph among obstacles. With floating-point coordinates, an edge also gets a
  /// vertex at each corner of an obstacle that it touches.
  /// \throws std::invalid_argument also if an edge enters an obstacle and is not constrained
  template <class Terminals, class Kernel,
            class Named_parameters = parameters::Default_named_parameters>
  Graph& operator()(Graph& graph, const Terminals& terminals,
                    const Steiner_spanners::Obstacles_2<Kernel>& obstacles,
                    const Named_parameters& np = parameters::default_values()) const
  {
    return run(graph, terminals, obstacles, np);
  }

private:
  template <class Terminals, class Obstacles, class Named_parameters>
  Graph& run(Graph& graph, const Terminals& terminals, const Obstacles& obstacles,
             const Named_parameters& np) const
  {
    namespace internal = Steiner_spanners::internal;
    internal::check_graph_parameters<internal_np::callback_t, internal_np::visitor_t>(np);
    const internal::Operation<
        Traits, Concurrency_tag, Graph, Named_parameters,
        internal::Access_in<
            2, Traits, internal::Point_of<internal::Vertex_point_map<Graph, Named_parameters>>>>
        call(graph, terminals, requirement(), obstacles, np, prices());
    const internal::Constraints constraints =
        internal::constraints_from(call.given.numbers(), graph, np);
    auto plane = internal::Planarization(call.given, constraints.edges, call.access)
                     .run(m_size_limit, call.execution);
    internal::close_gaps(call.given, call.map, plane);
    call.finish(plane, constraints);
    return graph;
  }

  std::size_t m_size_limit = Steiner_spanners::default_size_limit;
};

} // namespace CGAL

#endif // CGAL_PLANARIZE_STEINER_SPANNER_2_H
