#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H

#include <CGAL/Steiner_spanners/internal/check/Checker.h>
#include <CGAL/Steiner_spanners/internal/check/Listed_routes.h>
#include <CGAL/Steiner_spanners/internal/measure/Graph_sweep.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Sweeps a graph until a pair fails. It can refute the graph, but only the checker can accept it.
template <class P>
class Verifying_sweep : public Graph_sweep<P>
{
public:
  using NT = Number<P>;

  Verifying_sweep(const Instance<P>& instance, const Drawn_graph& graph, const Required& required,
                  const Execution& execution)
      : Graph_sweep<P>(instance, graph, required, execution), m_open(execution.threads())
  {}

  /// A pair that fails, or else hints that let the checker accept the graph quickly.
  std::pair<std::optional<Edge>, Certificate> certify()
  {
    Sweep_options<NT> options;
    options.screens = false; // the checker has its own
    Certificate certificate = this->sweep_for_checker(options);
    return {m_failing, std::move(certificate)};
  }

  /// A pair that fails, or else the pairs that carry the guarantee.
  std::pair<std::optional<Edge>, std::vector<Edge>> list_demands()
  {
    std::vector<Edge> pairs;
    Sweep_options<NT> options;
    options.checked_pairs = &pairs;
    this->sweep(options);
    return {m_failing, std::move(pairs)};
  }

private:
  NT stretch() const override { return this->decider().stretch(); }
  NT slack() const override { return this->decider().slack(); }

  Outcome<NT> on_failure(const Failure<P>& failure, std::size_t thread) override
  {
    m_open.add({failure.u, failure.w}, thread);
    return {infinity};
  }

  bool end_step() override
  {
    const std::vector<Edge> open = m_open.take_sorted();
    const auto failing = std::find_if(
        open.begin(), open.end(), [&](const Edge& pair) { return !this->decider().holds(pair); });
    if (failing != open.end())
      m_failing = this->as_drawn(*failing);
    return !m_failing;
  }

  Lists_by_thread<Edge> m_open; ///< the pairs that bounds could not accept
  std::optional<Edge> m_failing;
};

template <class P>
std::pair<std::optional<Edge>, std::vector<Edge>>
list_demands(const Instance<P>& instance, const Drawn_graph& graph, const Required& required,
             const Execution& execution)
{
  return Verifying_sweep<P>(instance, graph, required, execution).list_demands();
}

/// A pair of the graph's terminals that does not hold. Only the checker can say that there is none.
template <class P>
std::optional<Edge> find_failing_pair(const Instance<P>& instance, const Drawn_graph& graph,
                                      const Required& required, const Execution& execution)
{
  if (!required.list.has_all())
    return find_failing_listed_pair(instance, graph, required, execution);
  auto [pair, certificate] =
      Verifying_sweep<P>(instance, graph, required, execution.part(0, sweeping_share)).certify();
  if (pair)
    return pair;
  Checker<P> checker(instance, graph, certificate, required);
  certificate = {};
  return checker.failing_pair(execution.part(sweeping_share, 1));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H
