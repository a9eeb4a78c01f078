#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_PAIR_DECIDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_PAIR_DECIDER_H

#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Decides whether a pair holds: by bounds from above and below, and exactly where they overlap.
template <class P>
class Pair_decider
{
public:
  using NT = Number<P>;

  /// `input_index` gives the point of `instance` for each vertex of `network`.
  ///
  /// \pre `network` has the reserve `reserve_for(instance)`.
  Pair_decider(const Instance<P>& instance, const Network<P>& network,
               std::vector<Index> input_index, const Required& required)
      : m_instance(instance), m_network(network),
        m_input_index(std::move(input_index)), m_required{required.epsilon, required.slack},
        m_stretch(instance.rounding.number(1) + required.epsilon),
        m_slack(instance.working_length(required.slack)),
        m_doubt(instance.margin() + instance.rounding.sum_error() * (2.0 * network.capacity()))
  {}

  const NT& stretch() const { return m_stretch; }
  const NT& slack() const { return m_slack; }

  /// Makes an upper length hold between the caller's points too.
  static NT reserve_for(const Instance<P>& instance) { return 3.0 * instance.input_error; }

  /// Bounds the relative error of a sum of upper lengths over a computed distance.
  const NT& doubt() const { return m_doubt; }

  /// A pair with a route whose upper lengths add up to at most this length holds.
  NT strict_bound(const Edge& pair) const
  {
    return m_network.rounding().bound_below(m_stretch * (1.0 - 4.0 * m_instance.input_error),
                                            distance(pair), m_slack);
  }

  /// A pair without a route whose upper lengths add up to at most this length fails.
  NT generous_bound(const Edge& pair) const
  {
    return (m_stretch * distance(pair) + m_slack) * (1.0 + m_doubt);
  }

  /// The exact answer, from the edges that some route within the generous bound could use.
  bool holds(const Edge& pair)
  {
    const NT bound = generous_bound(pair);
    const auto route = m_forward.find(m_network, pair.first, pair.second, bound);
    if (!route || *route <= strict_bound(pair))
      return route.has_value();

    m_forward.explore(m_network, pair.first, pair.second, bound);
    m_backward.explore(m_network, pair.second, pair.first, bound);
    std::vector<Edge> corridor;
    for (const auto& label : m_forward.labels())
      for (const auto& arc : m_network.arcs(label.vertex))
        if (const auto* rest = m_backward.label(arc.target);
            rest != nullptr && label.travelled + arc.upper_length + rest->travelled <= bound)
          corridor.emplace_back(label.vertex, arc.target);
    return m_instance.exact.holds(pair, corridor, m_input_index,
                                  {{m_input_index[pair.first], m_input_index[pair.second]}},
                                  m_required);
  }

private:
  NT distance(const Edge& pair) const
  {
    return length(m_network.point(pair.first), m_network.point(pair.second));
  }

  const Instance<P>& m_instance;
  const Network<P>& m_network;
  std::vector<Index> m_input_index;
  Required m_required;
  NT m_stretch;
  NT m_slack;
  NT m_doubt;
  Route_search<P> m_forward;
  Route_search<P> m_backward;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_PAIR_DECIDER_H
