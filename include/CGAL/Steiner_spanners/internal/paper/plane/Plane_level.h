#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_PLANE_LEVEL_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_PLANE_LEVEL_H

#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Shallow_light_tree.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Portal_requests.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Size_limit.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/net.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// One level of Section 3: it serves pairs whose distance is in [L/2, L), if all shorter pairs
/// hold.
///
/// A pair goes to its representatives, which are points of a fine net, by shorter routes. From
/// there it goes to a portal and on, through the single-source spanners from that portal to two
/// balls of a coarse net. The manual derives the budget.
template <class P>
class Plane_level
{
public:
  using NT = Number<P>;

  /// The level's pairs get the stretch 1 + `excess`, given 1 + `shorter_excess` for shorter pairs.
  Plane_level(const Instance<P>& instance, const std::vector<Index>& members, const NT& limit,
              double excess, double shorter_excess)
      : m_instance(instance), m_ball_radius(limit * (ball_radius * std::sqrt(excess))),
        m_representatives(
            build_net(instance, members, limit * excess * (net_share / (8 * (1 + shorter_excess)))))
  {
    // Only what the representatives really cost is taken from the budget.
    for (std::size_t i = 0; i < members.size(); ++i)
      m_shift = std::max<NT>(
          m_shift, root(instance.squared_distance({members[i], representative(i)})) * safety);
    const double left = excess / safety - 8 * (1 + shorter_excess) * as_double(m_shift / limit);
    m_portal_excess = left * portal_share;
    m_tree_excess = (left - m_portal_excess) / (1 + m_portal_excess);
  }

  const std::vector<Index>& representatives() const { return m_representatives.points; }

  /// The representative of the member at this position.
  Index representative(std::size_t position) const
  {
    return representatives()[m_representatives.cover[position]];
  }

  /// No member is farther from its representative.
  const NT& shift() const { return m_shift; }
  double portal_excess() const { return m_portal_excess; }

  /// Builds the single-source spanners that `portals` asks for.
  ///
  /// `ball_of` is scratch space with an entry for each terminal.
  void build(const Portal_requests<P>& portals, Plain_graph<P>& graph, const Size_limit& limit,
             std::vector<Index>& ball_of) const
  {
    const Net balls = build_net(m_instance, representatives(), m_ball_radius);
    for (std::size_t i = 0; i < representatives().size(); ++i)
      ball_of[representatives()[i]] = balls.cover[i];

    // Two passes of a radix sort put each portal's terminals in order of their balls.
    const auto& requests = portals.requests();
    const Groups by_ball(balls.points.size(), [&](const auto& add) {
      for (Index k = 0; k < requests.size(); ++k)
        add(ball_of[requests[k][1]], k);
    });
    const Groups by_portal(portals.portals(), [&](const auto& add) {
      for (Index ball = 0; ball < by_ball.size(); ++ball)
        for (const Index k : by_ball[ball])
          add(requests[k][0], requests[k][1]);
    });

    Shallow_light_tree<P> single_source(graph, m_instance.rounding, m_tree_excess,
                                        Leaf_shape::column);
    for (Index portal = 0; portal < by_portal.size(); ++portal) {
      const Groups::Members terminals = by_portal[portal];
      for (const Index* first = terminals.begin(); first != terminals.end();) {
        const Index* last = std::find_if(first, terminals.end(),
                                         [&](Index u) { return ball_of[u] != ball_of[*first]; });
        single_source.add(portals.vertex(portal), {first, last});
        first = last;
      }
      limit.check(graph.edges.size());
    }
  }

private:
  // Any shares keep the stretch. These are the lightest found on curves and on random sets.

  /// The most of the excess that the representatives may take.
  static constexpr double net_share = 0.25;
  /// The portal's part of the rest. The single-source spanners get what remains.
  static constexpr double portal_share = 0.7;
  /// The radius of the coarse net, in units of sqrt(excess) * L.
  static constexpr double ball_radius = 1;
  /// Covers the rounding of the budget itself.
  static constexpr double safety = 1.001;

  const Instance<P>& m_instance;
  NT m_ball_radius;
  Net m_representatives;
  NT m_shift = 0;
  double m_portal_excess = 0;
  double m_tree_excess = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_PLANE_LEVEL_H
