#ifndef CGAL_EXTEND_STEINER_SPANNER_H
#define CGAL_EXTEND_STEINER_SPANNER_H

#include <CGAL/Steiner_spanners/internal/calls/Operation.h>
#include <CGAL/Steiner_spanners/internal/calls/extension.h>

namespace CGAL {

/// \ingroup PkgSteinerSpannersConstructions
/// Adds as little length as it can to a network that exists, until the network meets the
/// requirement. The edges that are there are called *old*, and cost nothing. It works in any
/// dimension.
///
/// \tparam Traits_ a model of `SteinerSpannerTraits`
/// \tparam Graph_ an undirected `boost::adjacency_list`
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
template <class Traits_, class Graph_, class Concurrency_tag = Sequential_tag>
class Extend_steiner_spanner : public Steiner_spanners::internal::Priced_operation
{
public:
  using Traits = Traits_; ///< the traits class
  using Graph = Graph_;   ///< the graph type

  /// `requirement` is a `Steiner_spanners::Requirement`, or just a number, which is then epsilon.
  explicit Extend_steiner_spanner(const Steiner_spanners::Requirement& requirement)
      : Priced_operation(requirement)
  {}

#ifdef DOXYGEN_RUNNING
  /// Epsilon: a route may be 1 + epsilon times as long as the distance between its ends.
  double epsilon() const;

  /// The requirement that the constructor was given.
  const Steiner_spanners::Requirement& requirement() const;

  /// Sets what a new vertex costs, as a length. The default is 0.
  /// \throws std::invalid_argument if `price` is negative or not a number
  void set_steiner_point_price(double price);

  /// Makes later calls look for the cheapest graph under `prices`, and not for the shortest. The
  /// functor keeps a copy of them. A call throws `std::invalid_argument` if there are prices and
  /// its points do not lie in the plane.
  template <class Kernel>
  void set_prices(const Steiner_spanners::Prices_2<Kernel>& prices);
#endif

  /// Adds vertices and edges to `graph`. A graph that meets the requirement already gets none.
  ///
  /// Old vertices keep their descriptors, points and properties. An old edge stays, or is split at
  /// new vertices, which are called *junctions*. Its pieces then have its properties, and their own
  /// lengths as `edge_weight`. With an exact kernel, a junction lies exactly on its edge. New edges
  /// have default properties. If anything is thrown, `graph` is as it was.
  ///
  /// With `protect_constraints(true)`, no old edge is split. In place of `true` may stand a
  /// readable map from edges to `bool`, which names the bridges and tunnels. Then only those stay
  /// whole, and no new edge ends at a vertex where they meet only each other, unless it is a
  /// terminal. A `std::vector<bool>` in the order of `edges(graph)` serves as such a map.
  ///
  /// \param graph may be without edges or disconnected, and may have dead ends, repeated points,
  ///        loops and parallel edges
  /// \param terminals a number n, for the first n vertices, or a range of vertices. To add a point
  ///        to a spanner, pass a range: the vertices after the first n are Steiner points.
  /// \param np may hold `vertex_point_map`, `geom_traits`, `callback`, `visitor` and
  ///        `protect_constraints`. It may also hold two maps, which are filled for
  ///        `Refine_steiner_spanner`: `edge_is_constrained_map` becomes true for old edges and
  ///        their pieces, and `vertex_is_constrained_map` for old vertices. For all that is new,
  ///        they become false.
  template <class Terminals, class Named_parameters = parameters::Default_named_parameters>
  Graph& operator()(Graph& graph, const Terminals& terminals,
                    const Named_parameters& np = parameters::default_values()) const
  {
    return run(graph, terminals, Steiner_spanners::internal::No_obstacles(), np);
  }

  /// Extends a network among obstacles. Old edges may run through them, and new ones do not.
  /// \throws Steiner_spanners::Unreachable_terminals if no path joins a required pair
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
    internal::check_graph_parameters<internal_np::callback_t, internal_np::visitor_t,
                                     internal_np::protect_constraints_t>(np);
    const internal::Operation<Traits, Concurrency_tag, Graph, Named_parameters> call(
        graph, terminals, requirement(), obstacles, np, prices());
    const auto& given = call.given;
    call.execution.report(0);
    const internal::Constraints all = internal::all_as_old(given, graph, np);
    call.finish_extension(internal::extension_of(given, all, price(), call.access, call.execution),
                          all);
    return graph;
  }
};

} // namespace CGAL

#endif // CGAL_EXTEND_STEINER_SPANNER_H
