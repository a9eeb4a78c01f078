#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CHECK_PROVEN_ROUTES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CHECK_PROVEN_ROUTES_H

#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>
#include <CGAL/Steiner_spanners/internal/numbers/vectorized.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A graph's edges, and the walks of a certificate that are really there, with their lengths added
/// up from those edges and rounded up.
template <class P>
class Proven_routes
{
public:
  using NT = Number<P>;

  struct Arc
  {
    NT upper_length; ///< at least the length of a route, between the caller's own points
    Index target;
  };

  Proven_routes(const Instance<P>& instance, const Drawn_graph& graph,
                const std::vector<Index>& walks)
      : m_instance(instance), m_graph(graph), m_edges(capacity()), m_routes(capacity())
  {
    const NT inexactness = instance.rounding.number(1) + 3.0 * instance.input_error;
    for (std::vector<Arc>& edges : m_edges)
      edges.reserve(2 * graph.edges.size() / capacity() + 1);
    for (const auto& [a, b] : graph.edges) {
      const NT upper = instance.rounding.length_above(point(a), point(b)) * inexactness;
      m_edges[a].push_back({upper, b});
      m_edges[b].push_back({upper, a});
    }
    for (auto first = walks.begin(); first != walks.end();) {
      const auto end = std::find_if(first, walks.end(), [&](Index v) { return v >= capacity(); });
      NT sum = 0;
      for (auto v = first; end - v > 1; ++v) {
        if (walks.end() - v > 2 * steps_ahead) {
          prefetch_point((std::min)(v[2 * steps_ahead], capacity() - 1));
          prefetch_arcs((std::min)(v[steps_ahead], capacity() - 1));
        }
        sum = instance.rounding.sum_above(sum, step(v[0], v[1]));
      }
      if (end - first > 1 && sum < infinity)
        m_routes[end[-1]].push_back({sum, *first});
      first = end == walks.end() ? end : end + 1;
    }
  }

  Index capacity() const { return count_of(m_graph.point); }
  const P& point(Index v) const { return m_instance.points[m_graph.point[v]]; }
  const std::vector<Arc>& arcs(Index v) const { return m_edges[v]; }
  void prefetch_point(Index v) const { prefetch(&m_edges[v]); }
  void prefetch_arcs(Index v) const { prefetch(m_edges[v].data()); }
  const std::vector<Arc>& routes_from(Index v) const { return m_routes[v]; }

  /// The upper length of a route exceeds its length by at most this share, and the `underflow()`.
  NT doubt() const
  {
    return m_instance.margin() + m_instance.rounding.sum_error() * (2.0 * capacity());
  }
  NT underflow() const
  {
    return m_instance.rounding.length_above(point(0), point(0)) * (2.0 * capacity());
  }

  /// The edge between two vertices, or else the best walk so far, or else infinity.
  NT step(Index a, Index b) const
  {
    const NT edge = shortest(m_edges[b], a);
    return edge < infinity ? edge : (std::min)(shortest(m_routes[b], a), shortest(m_routes[a], b));
  }

private:
  static constexpr std::ptrdiff_t steps_ahead = 2 * prefetch_distance;

  static NT shortest(const std::vector<Arc>& arcs, Index target)
  {
    NT least = infinity;
    for (const Arc& arc : arcs)
      if (arc.target == target)
        least = (std::min)(least, arc.upper_length);
    return least;
  }

  const Instance<P>& m_instance;
  const Drawn_graph& m_graph;
  std::vector<std::vector<Arc>> m_edges;
  std::vector<std::vector<Arc>> m_routes;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CHECK_PROVEN_ROUTES_H
