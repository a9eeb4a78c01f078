#ifndef CGAL_REFINE_STEINER_SPANNER_H
#define CGAL_REFINE_STEINER_SPANNER_H

#include <CGAL/Steiner_spanners/internal/refine/Refiner.h>
#include <CGAL/Steiner_spanners/internal/rim/Spanner.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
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
class Refine_steiner_spanner
{
public:
  using Traits = Traits_; ///< the traits class
  using Graph = Graph_;   ///< the graph type

  /// \throws std::invalid_argument unless `epsilon` is positive and finite
  explicit Refine_steiner_spanner(double epsilon)
      : m_epsilon(Steiner_spanners::internal::checked_epsilon(epsilon))
  {}

  /// The stretch allowed, less 1.
  double epsilon() const { return m_epsilon; }

  /// Refinement lowers the weight plus this much for each Steiner point, and never raises the
  /// weight. The default is 0.
  /// \throws std::invalid_argument if `price` is negative or not a number
  void set_steiner_point_price(double price)
  {
    m_price = Steiner_spanners::internal::checked_price(price);
  }

  /// Replaces the Steiner points and edges of `graph` with the best proven spanner that it finds.
  ///
  /// The terminals keep their descriptors, points and properties. Edge properties other than
  /// `edge_weight` do not survive. If nothing lighter is
  /// found, or anything is thrown, `graph` is as it was.
  ///
  /// \param graph a (1 + epsilon)-spanner of its terminals
  /// \param terminals a number n, for the first n vertices, or a range of vertices. All others are
  /// Steiner points. \param np may hold `number_of_iterations` (rounds: 10 by default, and
  /// unlimited if only a time
  ///        is given), `maximum_running_time` (seconds), `vertex_point_map`, `geom_traits` and
  ///        `callback`. The check of the input always runs to its end.
  /// \throws std::invalid_argument naming a failing pair, if `graph` is not a spanner
  template <class Named_parameters = parameters::Default_named_parameters,
            class Terminals = std::size_t>
  Graph& operator()(Graph& graph, const Terminals& terminals,
                    const Named_parameters& np = parameters::default_values()) const
  {
    namespace internal = Steiner_spanners::internal;
    const internal::Standard_numerics numerics;
    const internal::Refinement_limits limits = limits_from(np);
    const internal::Execution execution = internal::execution_from<Concurrency_tag>(np);
    const auto map = internal::vertex_point_map_from(graph, np);
    using Access = internal::Access_for<Traits, internal::Point_of<std::decay_t<decltype(map)>>>;
    const Access access(internal::traits_from<Traits>(np));
    const internal::Given_graph<Graph, Access> given(graph, terminals, map, access);

    if (const auto pair = internal::failing_pair_of(given, m_epsilon, execution.part(0, 0)))
      throw std::invalid_argument(
          "the graph is not a (1 + epsilon)-spanner: it fails for terminals " +
          std::to_string(pair->first) + " and " + std::to_string(pair->second));
    if (given.drawn().terminals < 2 || limits.rounds == 0) {
      execution.report(1);
      return graph;
    }

    const auto spanner =
        internal::with_instance(given, {m_epsilon, true}, [&](const auto& instance) {
          auto best = internal::refine_spanner(to_plain_graph(given.drawn(), instance.points),
                                               given.weight(instance), instance.rounding,
                                               instance.working_epsilon(m_epsilon),
                                               instance.working_length(m_price), limits, execution);
          return best ? std::optional(to_spanner(std::move(*best), instance.rounding,
                                                 given.points(), given.terminals(), access))
                      : std::nullopt;
        });
    execution.report(1);
    if (spanner)
      internal::replace_spanner(given.numbers(), *spanner, access, graph, map);
    return graph;
  }

private:
  static constexpr double usual_rounds = 10;
  static constexpr double endless = 1e15;

  template <class Named_parameters>
  static Steiner_spanners::internal::Refinement_limits limits_from(const Named_parameters& np)
  {
    using parameters::choose_parameter;
    using parameters::get_parameter;
    const auto seconds = static_cast<double>(
        choose_parameter(get_parameter(np, internal_np::maximum_running_time), endless));
    const auto rounds =
        static_cast<double>(choose_parameter(get_parameter(np, internal_np::number_of_iterations),
                                             seconds < endless ? endless : usual_rounds));
    Steiner_spanners::internal::checked_not_negative("maximum_running_time", seconds);
    Steiner_spanners::internal::checked_not_negative("number_of_iterations", rounds);
    return {static_cast<std::size_t>(std::min(rounds, endless)), seconds};
  }

  double m_epsilon;
  double m_price = 0;
};

} // namespace CGAL

#endif // CGAL_REFINE_STEINER_SPANNER_H
