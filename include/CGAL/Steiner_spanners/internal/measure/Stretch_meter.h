#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_STRETCH_METER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_STRETCH_METER_H

#include <CGAL/Steiner_spanners/internal/check/Checker.h>
#include <CGAL/Steiner_spanners/internal/check/Listed_routes.h>
#include <CGAL/Steiner_spanners/internal/measure/Graph_sweep.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

struct Stretch_bounds
{
  double lower;
  double upper;
  Edge pair; ///< its stretch is at least `lower`
};

/// Measures the stretch by a sweep that holds the pairs to the worst stretch seen so far. What held
/// at a smaller stretch still holds, so one sweep is enough.
template <class P>
class Stretch_meter : public Graph_sweep<P>
{
public:
  using NT = Number<P>;

  /// \pre The graph joins all its terminals, which are at least two.
  Stretch_meter(const Instance<P>& instance, const Drawn_graph& graph, const Execution& execution)
      : Graph_sweep<P>(instance, graph, Required{0}, execution), m_threads(execution.threads())
  {
    start_from_one_terminal(graph.terminals);
  }

  /// The bounds are not confirmed yet.
  std::pair<Stretch_bounds, Certificate> measure()
  {
    Certificate certificate = this->sweep_for_checker();
    const NT doubt = 1.0 + 2.0 * this->decider().doubt();
    return {{(std::max)(1.0, std::nextafter(as_double(m_worst.stretch / doubt), 0.0)),
             std::nextafter(as_double(m_stretch * doubt), infinity), this->as_drawn(m_worst.pair)},
            std::move(certificate)};
  }

private:
  struct Record
  {
    NT stretch = 0;
    Edge pair;

    bool operator<(const Record& other) const
    {
      return stretch == other.stretch ? pair < other.pair : stretch < other.stretch;
    }
  };

  struct alignas(128) Per_thread
  {
    Route_search<P> search;
    Record worst;
  };

  NT stretch() const override { return m_stretch; }

  Record record_of(const Edge& pair, const NT& route) const
  {
    const Network<P>& network = this->network();
    return {route / length(network.point(pair.first), network.point(pair.second)), pair};
  }

  void raise_to(const Record& record)
  {
    m_worst = (std::max)(m_worst, record);
    // The margin lets pairs that tie with the worst pass, and cast their shadows.
    m_stretch = std::max<NT>(m_stretch, m_worst.stretch * (1.0 + this->decider().doubt()));
  }

  /// On a curve, short pairs have next to no stretch. Held to that, they would cast no shadows.
  void start_from_one_terminal(Index terminals)
  {
    Route_search<P> search;
    search.explore(this->network(), 0, 0, infinity);
    for (Index w = 1; w < terminals; ++w)
      raise_to(record_of({0, w}, search.label(w)->travelled));
  }

  Outcome<NT> on_failure(const Failure<P>& failure, std::size_t thread) override
  {
    const auto [u, w] = Edge(failure.u, failure.w);
    const NT route =
        m_threads[thread].search.find(this->network(), u, w, infinity).value_or(infinity);
    m_threads[thread].worst = (std::max)(m_threads[thread].worst, record_of({u, w}, route));
    return {route};
  }

  bool end_step() override
  {
    for (const Per_thread& thread : m_threads)
      raise_to(thread.worst);
    return true;
  }

  NT m_stretch = 1;
  Record m_worst;
  std::vector<Per_thread> m_threads;
};

/// The checker's own searches give both bounds. Terminals may share a place.
///
/// \pre `list` has a pair.
template <class P>
Stretch_bounds measure_listed_stretch(const Instance<P>& instance, const Drawn_graph& graph,
                                      const Pair_list& list, const Execution& execution)
{
  using NT = Number<P>;
  const Listed_routes<P> listed(instance, graph, list);
  const Proven_routes<P>& routes = listed.routes();
  // Copies of a terminal that are tied together count only if there is no other pair.
  using Record =
      std::tuple<NT, Edge, NT>; // a pair between two bounds on its stretch, the upper first
  std::vector<Record> worst(execution.threads(), {-1, {}, 0});
  listed.for_each(
      execution,
      [&](const Pair_lengths<NT>& lengths, std::size_t thread) {
        const auto& [pair, distance, longest_distance, route] = lengths;
        const Record own = distance > 0 || route > routes.underflow()
                               ? Record(route / distance, pair, route / longest_distance)
                               : Record(0, pair, 0);
        if (worst[thread] < own)
          worst[thread] = own;
      },
      [] { return true; });

  const auto [upper, pair, lower] = *std::max_element(worst.begin(), worst.end());
  const Edge ends = ordered(pair.first, pair.second);
  if (upper == 0 || !(upper < infinity))
    return upper == 0 ? Stretch_bounds{1, 1, ends} : Stretch_bounds{infinity, infinity, ends};
  const NT doubt = 1.0 + 2.0 * routes.doubt();
  // Only an old edge through an obstacle can be shorter than the distance.
  const double least = !instance.ground.has_obstacles() ? 1 : 0;
  return {(std::max)(least, std::nextafter(as_double(lower / doubt), 0.0)),
          std::nextafter(as_double(upper * doubt), infinity), ends};
}

template <class P>
Stretch_bounds measure_stretch(const Instance<P>& instance, const Drawn_graph& graph,
                               const Pair_list& list, const Execution& execution)
{
  if (!list.has_all())
    return measure_listed_stretch(instance, graph, list, execution);
  auto [bounds, certificate] =
      Stretch_meter<P>(instance, graph, execution.part(0, sweeping_share)).measure();
  // Either way, 1 + epsilon is at most the bound, with no rounding.
  const double epsilon =
      bounds.upper <= 0x1p53 ? bounds.upper - 1 : std::nextafter(bounds.upper, 0.0);
  const Checker<P> checker(instance, graph, std::exchange(certificate, {}), {epsilon});
  if (bounds.upper < infinity && checker.failing_pair(execution.part(sweeping_share, 1)))
    throw std::logic_error("the checker has refuted a measured stretch; this is a bug in the "
                           "Steiner spanners package");
  return bounds;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_STRETCH_METER_H
