#ifndef CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_OLD_LINES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_OLD_LINES_H

#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/graph/Old_edges.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>

#include <algorithm>
#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The place on an old edge that is nearest to some point.
template <class P>
struct Foot
{
  Number<P> gap;
  Edge edge;
  P place;

  bool operator<(const Foot& other) const
  {
    return std::tie(gap, edge) < std::tie(other.gap, other.edge);
  }
};

/// Finds the places on a network at which a link may end. Protected edges count with their ends
/// only.
template <class P>
class Old_lines
{
public:
  using NT = Number<P>;

  /// `old` must outlive this.
  Old_lines(const Extension<P>& old, const Rounding<P>& rounding)
      : m_old(old.old_edges), m_network(old.graph, rounding, 0), m_index(m_network)
  {
    for (const Edge& edge : old.graph.edges)
      m_first_radius = std::max<NT>(
          m_first_radius, old.graph.length_of(edge) / static_cast<double>(old.graph.edges.size()));
  }

  const Network<P>& network() const { return m_network; }

  /// The nearest foot of `p` within `reach` that passes `test`. The search widens until it finds
  /// one.
  template <class Test>
  std::optional<Foot<P>> nearest(const P& p, const NT& reach, const Test& test) const
  {
    NT tried = -1;
    for (NT radius = (std::min)(m_first_radius, reach); m_first_radius > 0 && tried < reach;
         radius = std::min<NT>(4.0 * radius, reach)) {
      std::vector<Foot<P>> feet;
      const auto add = [&](const Edge& edge, const P& place) {
        if (const NT gap = length(place, p); gap > tried && gap <= radius)
          feet.push_back({gap, edge, place});
      };
      for (const Edge& edge : m_index.around(p, radius)) {
        const P& a = m_network.point(edge.first);
        const P& b = m_network.point(edge.second);
        if (const NT share = nearest_share(a, b, p); m_old.may_split(edge))
          add(edge,
              share == 0
                  ? a
                  : (share == 1 ? b : m_network.rounding().representable(between(a, b, share))));
        else
          for (const Index end : {edge.first, edge.second})
            if (m_old.may_join(end))
              add(edge, m_network.point(end));
      }
      std::stable_sort(feet.begin(), feet.end());
      if (const auto found = std::find_if(feet.begin(), feet.end(), test); found != feet.end())
        return *found;
      tried = radius;
    }
    return std::nullopt;
  }

private:
  const Old_edges& m_old;
  Network<P> m_network;
  Edge_index<P> m_index;
  NT m_first_radius = 0;
};

/// The *stray* terminals: those among the first `terminals` vertices that are in a pair of `list`
/// and have no edge.
template <class P>
std::vector<Index> stray_terminals(const Network<P>& network, Index terminals,
                                   const Pair_list& list)
{
  const std::vector<bool> is_member = list.members(terminals);
  std::vector<Index> strays;
  for (Index u = 0; u < terminals; ++u)
    if (is_member[u] && network.arcs(u).size() == 0)
      strays.push_back(u);
  return strays;
}

/// The stray terminals, each with its distance from the nearest line, or infinity if there is no
/// line.
template <class P>
std::vector<std::pair<Index, Number<P>>> gaps_of_strays(const Instance<P>& instance,
                                                        const Extension<P>& old, Index terminals,
                                                        const Pair_list& list)
{
  const Old_lines<P> lines(old, instance.rounding);
  const Box<P> box = bounding_box(old.graph.points);
  std::vector<std::pair<Index, Number<P>>> gaps;
  for (const Index u : stray_terminals(lines.network(), terminals, list)) {
    const auto foot = lines.nearest(old.graph.points[u], 2.0 * length(box.low, box.high),
                                    [](const Foot<P>&) { return true; });
    gaps.emplace_back(u, foot ? foot->gap : Number<P>(infinity));
  }
  return gaps;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_OLD_LINES_H
