#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_HANDLER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_HANDLER_H

#include <CGAL/Steiner_spanners/internal/connector/Connector_builder.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>

namespace CGAL::Steiner_spanners::internal {

/// The reserve of a network that is to be connected. It costs no measurable weight, and lets a
/// Steiner point lie about sqrt(epsilon) / 500 of an edge's length off that edge.
template <class P>
Number<P> reserve_for_splits(double epsilon)
{
  constexpr int reserve_exponent = -16;
  return scaled(Number<P>((std::min)(epsilon, 1.0)), reserve_exponent);
}

/// With a large epsilon or on old roads, what counts is that short pairs come first, so levels are
/// narrower: 4% lighter. Otherwise coarse before fine counts for more.
inline double level_ratio_for(double epsilon, bool has_old_edges = false)
{
  constexpr double large = 0.3;
  constexpr double narrow = 1.3;
  return epsilon < large && !has_old_edges ? 2 : narrow;
}

/// Gives each pair that fails a connector of one segment.
template <class P>
class Connector_handler : public Pair_handler<P>
{
public:
  using NT = Number<P>;

  Connector_handler(const Ranking<P>& ranking, Network<P>& network, double epsilon, const NT& slack,
                    const NT& steiner_point_price, std::size_t threads)
      : m_ranking(ranking), m_stretch(network.rounding().number(1) + epsilon), m_slack(slack),
        m_builders(threads, Connector_builder<P>(network, epsilon, slack, steiner_point_price))
  {}

  NT stretch() const override { return m_stretch; }
  NT slack() const override { return m_slack; }

  Outcome<NT> on_failure(const Failure<P>& failure, std::size_t thread) override
  {
    return m_builders[thread].connector(failure, m_ranking.isolation(failure.u) +
                                                     m_ranking.isolation(failure.w));
  }

private:
  const Ranking<P>& m_ranking;
  NT m_stretch;
  NT m_slack;
  std::vector<Connector_builder<P>> m_builders;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_HANDLER_H
