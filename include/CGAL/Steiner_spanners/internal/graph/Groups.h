#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_GROUPS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_GROUPS_H

#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>

#include <boost/range/iterator_range_core.hpp>

#include <numeric>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Indices grouped by a small key, in linear time and one block of memory.
class Groups
{
public:
  using Members = boost::iterator_range<const Index*>;

  Groups() = default;

  /// `list(add)` must call `add(key, member)` for each member. It is called twice.
  template <class List>
  Groups(std::size_t keys, const List& list) : m_start(keys + 2, 0)
  {
    list([&](Index key, Index) { ++m_start[key + 2]; });
    std::partial_sum(m_start.begin(), m_start.end(), m_start.begin());
    m_members.resize(m_start.back());
    list([&](Index key, Index member) { m_members[m_start[key + 1]++] = member; });
  }

  Index size() const { return count_of(m_start) - 2; }

  /// In the order in which they were added.
  Members operator[](Index key) const
  {
    return {m_members.data() + m_start[key], m_members.data() + m_start[key + 1]};
  }

private:
  std::vector<std::size_t> m_start{0, 0};
  std::vector<Index> m_members;
};

/// Group k holds each i with `key[i] == k`.
inline Groups group_by(const std::vector<Index>& key, std::size_t keys)
{
  return {keys, [&](const auto& add) {
            for (Index i = 0; i < key.size(); ++i)
              add(key[i], i);
          }};
}

/// Group v holds the numbers of the edges at v.
inline Groups incident_edges(const std::vector<Edge>& edges, std::size_t vertices)
{
  return {vertices, [&](const auto& add) {
            for (Index e = 0; e < edges.size(); ++e) {
              add(edges[e].first, e);
              add(edges[e].second, e);
            }
          }};
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_GROUPS_H
