#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SURVEYS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SURVEYS_H

#include <CGAL/Steiner_spanners/internal/graph/Network.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The shortest routes from a few nearby terminals to all others around them.
///
/// On a surface in space, a terminal has hundreds of pairs with the far side, and a search for each
/// floods much of the network. The way through a surveyed neighbour costs one addition.
template <class P>
class Surveys
{
public:
  using NT = Number<P>;

  /// Forgets all surveys. The next ones serve the pairs that are shorter than `limit`.
  void start_block(const NT& limit, Index network_size)
  {
    m_limit = limit;
    m_price = labels_per_vertex * network_size;
    m_spent = 0;
    m_taken = 0;
    m_latest = no_index;
  }

  /// Takes note of a search that a survey might have spared.
  void charge(std::size_t labels)
  {
    m_spent += labels > short_search ? static_cast<double>(labels) : 0;
  }

  bool is_latest_from(Index u) const { return u == m_latest; }

  /// A proven bound on a route between two terminals, or infinity.
  NT route(Index u, Index w, const Rounding<P>& rounding) const
  {
    NT least = infinity;
    for (std::size_t i = 0; i < std::min(m_taken, most_kept); ++i)
      least = std::min(least, rounding.sum_above(m_routes[i][u], m_routes[i][w]));
    return least;
  }

  /// Surveys the routes from `u`, in place of the oldest survey, if searches have cost enough since
  /// the last one.
  void take_if_due(const Network<P>& network, Index terminals, Index u, const NT& stretch)
  {
    if (m_spent < m_price || u == m_latest)
      return;
    m_spent = 0;
    m_latest = u;
    flood(network, u, m_limit * stretch);
    m_routes[m_taken++ % most_kept].assign(m_travelled.begin(), m_travelled.begin() + terminals);
  }

private:
  /// Each costs a number for every terminal, and an addition in every check.
  static constexpr std::size_t most_kept = 8;
  /// A survey is due after this many labels for each vertex of the network. It costs as much as
  /// 0.2, but searches that have begun to be long go on so: on a sphere, this is 15% faster.
  static constexpr double labels_per_vertex = 0.05;
  /// A search with fewer labels than this is cheap enough as it is.
  static constexpr std::size_t short_search = 32;
  /// Within a bucket, vertices come in any order, so a route may be a few buckets too long.
  static constexpr std::size_t number_of_buckets = 1024;

  /// Dijkstra's search on buckets and plain arrays: for a whole network, five times as fast as
  /// `Route_search`.
  void flood(const Network<P>& network, Index u, const NT& radius)
  {
    m_travelled.assign(network.capacity(), infinity);
    m_is_expanded.assign(m_travelled.size(), false);
    m_buckets.resize(number_of_buckets + 1);
    const NT buckets_per_unit = static_cast<double>(number_of_buckets) / radius;
    m_travelled[u] = 0;
    m_buckets[0].push_back(u);
    for (std::size_t current = 0; current <= number_of_buckets; ++current) {
      std::vector<Index>& bucket = m_buckets[current];
      for (std::size_t i = 0; i < bucket.size(); ++i) {
        const Index v = bucket[i];
        if (m_is_expanded[v])
          continue;
        m_is_expanded[v] = true;
        const NT before = m_travelled[v];
        for (const auto& arc : network.arcs(v)) {
          const NT travelled = network.rounding().sum_above(before, arc.booked);
          if (travelled < radius && travelled < m_travelled[arc.target]) {
            m_travelled[arc.target] = travelled;
            m_buckets[static_cast<std::size_t>(as_double(travelled * buckets_per_unit))].push_back(
                arc.target);
            network.prefetch(arc.target);
          }
        }
      }
      bucket.clear();
    }
  }

  std::array<std::vector<NT>, most_kept> m_routes; ///< by survey, then by terminal
  std::size_t m_taken = 0;
  Index m_latest = no_index;
  NT m_limit = 0;
  double m_price = infinity;
  double m_spent = 0;

  std::vector<NT> m_travelled;
  std::vector<bool> m_is_expanded;
  std::vector<std::vector<Index>> m_buckets;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SURVEYS_H
