#ifndef CGAL_REFINE_STEINER_SPANNER_H
#define CGAL_REFINE_STEINER_SPANNER_H

#include <CGAL/Steiner_spanners/internal/calls/Operation.h>
#include <CGAL/Steiner_spanners/internal/calls/refinement.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <algorithm>
#include <vector>

namespace CGAL {

/// \ingroup PkgSteinerSpannersConstructions
/// Makes a spanner lighter, in any dimension, by moving, splitting, merging and dropping Steiner
/// points and edges. Ten rounds take about a quarter off the default construction's weight.
///
/// \tparam Traits_ a model of `SteinerSpannerTraits`
/// \tparam Graph_ an undirected `boost::adjacency_list`
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
template <class Traits_, class Graph_, class Concurrency_tag = Sequential_tag>
class Refine_steiner_spanner : public Steiner_spanners::internal::Priced_operation
{
public:
  using Traits = Traits_; ///< the traits class
  using Graph = Graph_;   ///< the graph type

  /// `requirement` is a `Steiner_spanners::Requirement`, or just a number, which is then epsilon.
  explicit Refine_steiner_spanner(const Steiner_spanners::Requirement& requirement)
      : Priced_operation(requirement)
  {}

#ifdef DOXYGEN_RUNNING
  /// Epsilon: a route may be 1 + epsilon times as long as the distance between its ends.
  double epsilon() const;

  /// The requirement that the constructor was given.
  const Steiner_spanners::Requirement& requirement() const;

  /// Refinement lowers the weight plus this much for each Steiner point, and never raises the
  /// weight. The default is 0.
  /// \throws std::invalid_argument if `price` is negative or not a number
  void set_steiner_point_price(double price);

  /// Makes later calls look for the cheapest graph under `prices`, and not for the shortest. The
  /// functor keeps a copy of them. A call throws `std::invalid_argument` if there are prices and
  /// its points do not lie in the plane.
  template <class Kernel>
  void set_prices(const Steiner_spanners::Prices_2<Kernel>& prices);
#endif

  /// Replaces the Steiner points and edges of `graph` with the best proven spanner that it finds.
  ///
  /// A vertex or an edge is *constrained* if a map in `np` says so, and then stays where it is. The
  /// terminals, all that is constrained, and the ends of constrained edges keep their descriptors,
  /// points and properties. Other vertices and edges get default properties, but for `edge_weight`.
  /// If nothing lighter is found, or anything is thrown, `graph` is as it was.
  ///
  /// Where vertex descriptors are numbers, removing a vertex would renumber those behind it. So a
  /// Steiner point that is no longer needed may be left there without edges.
  /// `Steiner_spanners::remove_isolated_vertices()` takes those out.
  ///
  /// With `protect_constraints(false)`, refinement may also split constrained edges, whose pieces
  /// keep their properties. If a `vertex_is_constrained_map` then says false for a vertex that only
  /// splits a straight line of such edges, that vertex may slide along the line, or be removed. A
  /// map on the edges in place of `false` does the same, but spares the bridges and tunnels that it
  /// names, as in `Extend_steiner_spanner`.
  ///
  /// \param graph a graph that meets the requirement
  /// \param terminals a number n, for the first n vertices, or a range of vertices
  /// \param np may hold `number_of_iterations` (the rounds: 10 by default, and unlimited if only a
  ///        time is given), `maximum_running_time` (in seconds), `edge_is_constrained_map`,
  ///        `vertex_is_constrained_map`, `protect_constraints`, `vertex_point_map`, `geom_traits`,
  ///        `visitor` and `callback`. The time limit does not cut short the check of the input.
  ///        Maps that can be written get `false` for all that is new.
  /// \throws std::invalid_argument naming a failing pair, if `graph` does not meet the requirement
  template <class Named_parameters = parameters::Default_named_parameters,
            class Terminals = std::size_t>
  Graph& operator()(Graph& graph, const Terminals& terminals,
                    const Named_parameters& np = parameters::default_values()) const
  {
    return run(graph, terminals, Steiner_spanners::internal::No_obstacles(), np);
  }

  /// Refines a graph among obstacles.
  /// \throws std::invalid_argument also if an edge enters an obstacle and is not constrained
  template <class Named_parameters = parameters::Default_named_parameters,
            class Terminals = std::size_t, class Kernel = void>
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
    internal::check_graph_parameters<
        internal_np::callback_t, internal_np::visitor_t, internal_np::protect_constraints_t,
        internal_np::number_of_iterations_t, internal_np::maximum_running_time_t>(np);
    const internal::Refinement_limits limits = limits_from(np);
    const internal::Operation<Traits, Concurrency_tag, Graph, Named_parameters> call(
        graph, terminals, requirement(), obstacles, np, prices());
    internal::Constraints constraints = internal::constraints_from(call.given.numbers(), graph, np);
    constraints.protection = internal::protection_from(graph, np, true);
    constexpr bool finds_junctions =
        !internal::lacks_parameter<Named_parameters, internal_np::vertex_is_constrained_t>;
    if (const auto refined =
            internal::refinement_of(call.given, constraints, {price(), limits, finds_junctions},
                                    call.access, call.execution))
      call.finish(*refined, constraints);
    else
      call.execution.report(1);
    return graph;
  }

  static constexpr double usual_rounds = 10;
  static constexpr double endless = 1e15;

  template <class Named_parameters>
  static Steiner_spanners::internal::Refinement_limits limits_from(const Named_parameters& np)
  {
    const Steiner_spanners::internal::Standard_numerics numerics;
    using parameters::choose_parameter;
    using parameters::get_parameter;
    const auto seconds = static_cast<double>(
        choose_parameter(get_parameter(np, internal_np::maximum_running_time), endless));
    const auto rounds =
        static_cast<double>(choose_parameter(get_parameter(np, internal_np::number_of_iterations),
                                             seconds < endless ? endless : usual_rounds));
    Steiner_spanners::internal::checked_not_negative("maximum_running_time", seconds);
    Steiner_spanners::internal::checked_not_negative("number_of_iterations", rounds);
    if (rounds != std::floor(rounds))
      Steiner_spanners::internal::refuse_argument("number_of_iterations", "a whole number", rounds);
    return {static_cast<std::size_t>((std::min)(rounds, endless)), seconds};
  }
};

} // namespace CGAL

#endif // CGAL_REFINE_STEINER_SPANNER_H
