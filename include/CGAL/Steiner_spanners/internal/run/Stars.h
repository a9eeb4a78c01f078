#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RUN_STARS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RUN_STARS_H

#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/run/Required.h>

#include <algorithm>
#include <tuple>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The pairs of a list, grouped by the end from which they are searched. That end is the *centre*
/// of a star, and the other ends are its *partners*.
///
/// A pair goes to the end that is in more pairs. So a source is a star, and the same pairs make the
/// same star if they are listed one by one.
class Stars
{
public:
  /// `order` has each terminal once. Stars come in that order, and of two ends that are in as many
  /// pairs, the later one is the centre.
  Stars(const Pair_list& list, const std::vector<Index>& order)
      : m_position(order.size()), m_is_source(order.size(), list.has_all()),
        m_degree(order.size(), count_of(list.sources()))
  {
    const Index terminals = count_of(order);
    for (Index i = 0; i < terminals; ++i)
      m_position[order[i]] = i;
    for (const Index u : list.sources())
      m_is_source[u] = true;
    for (const auto& [a, b] : list.pairs()) {
      ++m_degree[a];
      ++m_degree[b];
    }
    m_listed = Groups(terminals, [&](const auto& add) {
      for (const auto& [a, b] : list.pairs())
        if (std::tie(m_degree[a], m_position[a]) > std::tie(m_degree[b], m_position[b]))
          add(a, b);
        else
          add(b, a);
    });
    for (const Index u : order)
      if (m_is_source[u] || !m_listed[u].empty())
        m_centres.push_back(u);
  }

  const std::vector<Index>& centres() const { return m_centres; }

  /// Whether one search in all directions serves the star's pairs better than one toward each.
  bool shares_search(Index centre) const
  {
    return m_is_source[centre] ||
           m_degree[centre] >= (std::min)(least_sharing, count_of(m_degree) - 1);
  }

  /// Calls `visit(partner)`, always in the same order.
  template <class Visit>
  void for_each_partner(Index centre, const Visit& visit) const
  {
    for (Index w = 0; m_is_source[centre] && w < m_position.size(); ++w)
      if (!m_is_source[w] || m_position[w] < m_position[centre])
        visit(w);
    for (const Index w : m_listed[centre])
      visit(w);
  }

  /// How many pairs are in stars that share no search.
  std::size_t lone_pairs() const
  {
    std::size_t count = 0;
    for (const Index centre : m_centres)
      count += shares_search(centre) ? 0 : m_listed[centre].size();
    return count;
  }

private:
  /// A search toward one partner covers about this many times less than one in all directions.
  static constexpr Index least_sharing = 16;

  std::vector<Index> m_position; ///< by terminal: its place in the order
  std::vector<bool> m_is_source;
  std::vector<Index> m_degree; ///< by terminal that is no source: the pairs that it is in
  Groups m_listed;             ///< by centre
  std::vector<Index> m_centres;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RUN_STARS_H
