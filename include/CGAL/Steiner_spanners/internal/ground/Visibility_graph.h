#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GROUND_VISIBILITY_GRAPH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GROUND_VISIBILITY_GRAPH_H

#include <CGAL/Steiner_spanners/exceptions.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/run/Required.h>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The straight segments from which one call's shortest paths round the obstacles are made.
///
/// Its nodes are the distinct points of the call, which include the corners, and then the crossings
/// (see `Free_space`). An edge joins two corners, or a corner and a terminal of a required pair.
/// Terminals that see each other have no edge, since there may be too many of those.
struct Visibility_graph
{
  Groups neighbours;
  std::vector<bool> is_corner; ///< by node: whether a shortest path may bend there
  Index first_crossing = 0;
  /// By point of a terminal: the connected part of the free space that it lies in, or `no_index` if
  /// it is forbidden.
  std::vector<Index> part;
};

/// `part` and `position` give each terminal's part of the free space, and the caller's name for it.
/// \throws Unreachable_terminals unless a path joins each pair of `list`
inline void confirm_reachable(const Pair_list& list, const std::vector<Index>& part,
                              const std::vector<Index>& position)
{
  constexpr std::size_t shown = 10;
  std::size_t count = 0;
  std::vector<std::size_t> terminals;
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  std::string names;
  const std::vector<bool> is_member = list.members(count_of(part));
  for (Index u = 0; u < part.size(); ++u)
    if (is_member[u] && part[u] == no_index && ++count <= shown)
      names += (count == 1 ? "" : ", ") + std::to_string(terminals.emplace_back(position[u]));
  if (count == 0 &&
      std::adjacent_find(part.begin(), part.end(), std::not_equal_to<>()) != part.end())
    list.for_each_pair(count_of(part), [&](Index u, Index w) {
      if (part[u] != part[w] && ++count <= shown) {
        const auto [a, b] = pairs.emplace_back(ordered(position[u], position[w]));
        names += (count == 1 ? "" : ", ") + std::to_string(a) + " and " + std::to_string(b);
      }
    });
  if (count == 0)
    return;
  Unreachable_terminals error((pairs.empty() ? "terminals inside an obstacle or beyond the border: "
                                             : "required pairs that no path joins: ") +
                              std::to_string(count) + " (" + names +
                              (count > shown ? ", ...)" : ")"));
  error.count = count;
  error.first_terminals = std::move(terminals);
  error.first_pairs = std::move(pairs);
  throw error;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GROUND_VISIBILITY_GRAPH_H
