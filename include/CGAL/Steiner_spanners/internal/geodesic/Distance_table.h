#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_DISTANCE_TABLE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_DISTANCE_TABLE_H

#include <CGAL/Steiner_spanners/internal/geodesic/Geodesic_search.h>
#include <CGAL/Steiner_spanners/internal/run/Stars.h>

#include <cmath>
#include <limits>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The geodesic distances of the pairs of a list, found once and on all threads. On empty ground it
/// stores none.
///
/// Each is a `float` factor on the straight distance, rounded down. All pairs of 10,000 terminals
/// thus take 200 MB.
template <class P>
class Distance_table
{
public:
  using NT = Number<P>;

  /// A distance is at most this many times what the table says.
  static constexpr double doubt = 1 + 0x1p-22;

  /// Terminal u stands at `point[u]` of `instance`.
  Distance_table(const Instance<P>& instance, Stars stars, std::vector<Index> point,
                 const Execution& execution)
      : m_instance(instance), m_stars(std::move(stars)), m_point(std::move(point))
  {
    if (!instance.ground.has_obstacles())
      return;
    m_factors.resize(m_point.size());
    const Execution threads = instance.ground.allowed(execution);
    std::vector<Per_thread> searches(threads.threads(), {Geodesic_search<P>(instance)});
    threads.for_each_long(m_stars.centres().size(), [&](std::size_t i, std::size_t thread) {
      const Index u = m_stars.centres()[i];
      Geodesic_search<P>& search = searches[thread].search;
      m_stars.for_each_partner(u, [&](Index w) {
        search.start(m_point[u], m_stars.shares_search(u) ? no_index : m_point[w]);
        m_factors[u].push_back(
            float_below(as_double(search.distance(m_point[w]) / straight(u, w))));
      });
      m_factors[u].shrink_to_fit();
    });
  }

  const Stars& stars() const { return m_stars; }
  Index point_of(Index terminal) const { return m_point[terminal]; }

  /// Calls `visit(partner, distance)` for the pairs of one star.
  template <class Visit>
  void for_each_partner(Index centre, const Visit& visit) const
  {
    std::size_t i = 0;
    m_stars.for_each_partner(centre, [&](Index w) {
      visit(w, m_factors.empty() ? straight(centre, w)
                                 : NT(straight(centre, w) * double{m_factors[centre][i++]}));
    });
  }

private:
  struct alignas(128) Per_thread
  {
    Geodesic_search<P> search;
  };

  static float float_below(double x)
  {
    const auto nearest =
        static_cast<float>(std::min<double>(x, (std::numeric_limits<float>::max)()));
    return nearest > x ? std::nextafter(nearest, 0.0F) : nearest;
  }

  NT straight(Index u, Index w) const
  {
    return root(m_instance.squared_distance({m_point[u], m_point[w]}));
  }

  const Instance<P>& m_instance;
  Stars m_stars;
  std::vector<Index> m_point;
  std::vector<std::vector<float>> m_factors; ///< by centre, in the order of its partners
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_DISTANCE_TABLE_H
