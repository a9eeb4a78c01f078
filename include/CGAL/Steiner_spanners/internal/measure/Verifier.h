#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H

#include <CGAL/Steiner_spanners/internal/check/Checker.h>
#include <CGAL/Steiner_spanners/internal/measure/Graph_sweep.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_lane.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A pair that fails, or else hints that let the checker accept the graph quickly.
struct Proposal
{
  std::optional<Edge> failing_pair;
  Certificate certificate;
  std::vector<Edge> checked_pairs; ///< in place of the certificate, if they were asked for
};

/// Sweeps a graph until a pair fails.
template <class P>
class Proposer : public Graph_sweep<P>
{
public:
  using NT = Number<P>;

  Proposer(const Instance<P>& instance, const Drawn_graph& graph, double epsilon, bool lists_pairs,
           const Execution& execution)
      : Graph_sweep<P>(instance, graph, execution), m_epsilon(epsilon),
        m_stretch(instance.rounding.number(1) + epsilon), m_lists_pairs(lists_pairs),
        m_checked(execution.lanes()), m_open(execution.lanes())
  {}

  Proposal run()
  {
    Certificate certificate = this->sweep(m_lists_pairs ? Graph_sweep<P>::Purpose::demands
                                                        : Graph_sweep<P>::Purpose::verdict);
    std::vector<Edge> pairs = m_checked.take_sorted();
    for (Edge& pair : pairs)
      pair = this->as_drawn(pair);
    return {m_failing, std::move(certificate), std::move(pairs)};
  }

private:
  NT stretch() const override { return m_stretch; }

  void on_success(Index u, Index w, std::size_t lane) override
  {
    if (m_lists_pairs)
      m_checked.add({u, w}, lane);
  }

  Remedy<NT> on_failure(const Failure<P>& failure, std::size_t lane) override
  {
    on_success(failure.u, failure.w, lane);
    m_open.add({failure.u, failure.w}, lane);
    return {infinity};
  }

  bool end_step() override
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
Proposal propose(const Instance<P>& instance, const Drawn_graph& graph, double epsilon,
                 bool lists_pairs, const Execution& execution)
{
  return Proposer<P>(instance, graph, epsilon, lists_pairs, execution).run();
}

/// A pair of the graph's terminals that does not hold. Only the checker can say that there is none.
template <class P>
std::optional<Edge> find_failing_pair(const Instance<P>& instance, const Drawn_graph& graph,
                                      double epsilon, const Execution& execution)
{
  Proposal proposal = propose(instance, graph, epsilon, false, execution.part(0, sweeping_share));
  if (proposal.failing_pair)
    return proposal.failing_pair;
  Checker<P> checker(instance, graph, proposal.certificate);
  proposal = {};
  return checker.failing_pair(epsilon, execution.part(sweeping_share, 1));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_VERIFIER_H
