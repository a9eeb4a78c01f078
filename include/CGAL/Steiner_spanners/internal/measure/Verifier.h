#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H

#include <CGAL/Steiner_spanners/internal/measure/Graph_sweep.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pairs_by_lane.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Looks for a pair of terminals that does not hold. It trusts nothing but the graph.
template <class P>
class Verifier : public Graph_sweep<P>
{
public:
  using NT = Number<P>;

  Verifier(const Instance<P>& instance, const Drawn_graph& graph, double epsilon,
           const Execution& execution)
      : Graph_sweep<P>(instance, graph, execution), m_epsilon(epsilon),
        m_stretch(instance.rounding.number(1) + epsilon), m_open(execution.lanes())
  {}

  std::optional<Edge> failing_pair()
  {
    this->sweep();
    return m_failing;
  }

private:
  NT stretch() const override { return m_stretch; }

  Remedy<NT> on_failure(Index u, Index w, const NT&, const Route_search<P>&,
                        std::size_t lane) override
  {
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
  Pairs_by_lane m_open; ///< the pairs that bounds could not accept
  std::optional<Edge> m_failing;
};

template <class P>
std::optional<Edge> find_failing_pair(const Instance<P>& instance, const Drawn_graph& graph,
                                      double epsilon, const Execution& execution)
{
  return Verifier<P>(instance, graph, epsilon, execution).failing_pair();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H
