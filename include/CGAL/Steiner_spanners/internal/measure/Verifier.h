#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H

#include <CGAL/Steiner_spanners/internal/measure/Graph_sweep.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_lane.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What the verifier has found, in the numbers of the drawn graph.
struct Findings
{
  std::optional<Edge> failing_pair;
  std::vector<Edge> checked_pairs; ///< only if they were asked for
};

/// Looks for a pair of terminals that does not hold. It trusts nothing but the graph.
template <class P>
class Verifier : public Graph_sweep<P>
{
public:
  using NT = Number<P>;

  Verifier(const Instance<P>& instance, const Drawn_graph& graph, double epsilon, bool lists_pairs,
           const Execution& execution)
      : Graph_sweep<P>(instance, graph, execution), m_epsilon(epsilon),
        m_stretch(instance.rounding.number(1) + epsilon), m_lists_pairs(lists_pairs),
        m_checked(execution.lanes()), m_open(execution.lanes())
  {}

  Findings run()
  {
    this->sweep();
    Findings findings{m_failing, m_checked.take_sorted()};
    for (Edge& pair : findings.checked_pairs)
      pair = this->as_drawn(pair);
    return findings;
  }

private:
  NT stretch() const override { return m_stretch; }

  void on_success(Index u, Index w, std::size_t lane) override
  {
    if (m_lists_pairs)
      m_checked.add({u, w}, lane);
  }

  Remedy<NT> on_failure(Index u, Index w, const NT&, const Route_search<P>&,
                        std::size_t lane) override
  {
    on_success(u, w, lane);
    m_open.add({u, w}, lane);
    return {infinity};
  }

  bool end_wave() override
  {
    const std::vector<Edge> open = m_open.take_sorted();
    const auto failing = std::find_if(open.begin(), open.end(), [&](const Edge& pair) {
      return !this->decider().holds(pair, m_stretch, m_epsilon);
    });
    if (failing != open.end())
      m_failing = this->as_drawn(*failing);
    return !m_failing;
  }

  double m_epsilon;
  NT m_stretch;
  bool m_lists_pairs;
  Lists_by_lane<Edge> m_checked;
  Lists_by_lane<Edge> m_open; ///< the pairs that bounds could not accept
  std::optional<Edge> m_failing;
};

template <class P>
Findings verify_spanner(const Instance<P>& instance, const Drawn_graph& graph, double epsilon,
                        bool lists_pairs, const Execution& execution)
{
  return Verifier<P>(instance, graph, epsilon, lists_pairs, execution).run();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H
