#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_INTERIOR_INDICES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_INTERIOR_INDICES_H

#include <boost/graph/properties.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Keeps the indices that a graph stores in its vertices or its edges distinct and dense through an
/// edit. `Tag` is `vertex_index_t` or `edge_index_t`. Unless `IsStored`, all members do nothing.
template <class Tag, bool IsStored>
class Interior_indices
{
public:
  template <class Graph, class Keys>
  Interior_indices([[maybe_unused]] const Graph& graph, [[maybe_unused]] const Keys& keys)
  {
    if constexpr (IsStored) {
      m_is_used.resize(static_cast<std::size_t>(std::distance(keys.first, keys.second)));
      for (auto key = keys.first; key != keys.second; ++key) {
        const auto index = static_cast<std::size_t>(get(Tag(), graph, *key));
        m_were_dense = m_were_dense && index < m_is_used.size() && !m_is_used[index];
        if (m_were_dense)
          m_is_used[index] = true;
        m_next = (std::max)(m_next, index + 1);
      }
    }
  }

  /// Gives `key` an index that nothing has had.
  template <class Graph, class Key>
  void number([[maybe_unused]] Graph& graph, [[maybe_unused]] const Key& key)
  {
    if constexpr (IsStored) {
      m_is_used.push_back(true);
      assign(graph, key, m_next++);
    }
  }

  /// The highest indices move into the gaps that removals have left, unless there were gaps before.
  /// `around(key, change)` must call `change()`, which gives `key` its new index.
  template <class Graph, class Keys, class Around>
  void close_gaps([[maybe_unused]] Graph& graph, [[maybe_unused]] const Keys& keys,
                  [[maybe_unused]] const Around& around)
  {
    if constexpr (IsStored) {
      if (!m_were_dense)
        return;
      const auto count = static_cast<std::size_t>(std::distance(keys.first, keys.second));
      std::fill(m_is_used.begin(), m_is_used.end(), false);
      for (auto key = keys.first; key != keys.second; ++key)
        m_is_used[static_cast<std::size_t>(get(Tag(), graph, *key))] = true;
      std::size_t gap = 0;
      for (auto key = keys.first; key != keys.second; ++key) {
        if (static_cast<std::size_t>(get(Tag(), graph, *key)) < count)
          continue;
        while (m_is_used[gap])
          ++gap;
        around(*key, [&] { assign(graph, *key, gap++); });
      }
    }
  }

private:
  template <class Graph, class Key>
  static void assign(Graph& graph, const Key& key, std::size_t index)
  {
    put(Tag(), graph, key, static_cast<std::decay_t<decltype(get(Tag(), graph, key))>>(index));
  }

  std::vector<bool> m_is_used;
  std::size_t m_next = 0;
  bool m_were_dense = true;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_INTERIOR_INDICES_H
