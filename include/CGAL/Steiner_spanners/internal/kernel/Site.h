#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_SITE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_SITE_H

#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/kernel/Distinct_points.h>
#include <CGAL/Steiner_spanners/internal/kernel/Free_space.h>

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The obstacles of one call, among its distinct points.
template <class FT>
class Site
{
public:
  using Place = std::array<FT, 2>;

  /// The input points of `points` are `vertices` vertices, and then the corners of `obstacles`. Its
  /// first vertices are the terminals of `list`.
  Site(const Obstacle_set<FT>& obstacles, const Distinct_points<FT>& points, Index vertices,
       Index terminals, const Pair_list& list, const Execution& execution)
      : m_obstacles(obstacles), m_is_corner(points.size(), false)
  {
    Sight_nodes<FT> nodes;
    for (Index p = 0; p < points.size(); ++p)
      nodes.places.push_back({points[p][0], points[p][1]});
    for (Index corner = vertices; corner < points.input_size(); ++corner)
      m_is_corner[nodes.of_corner.emplace_back(points.number_of(corner))] = true;
    const std::vector<bool> is_member = list.members(terminals);
    for (Index u = 0; u < terminals; ++u)
      if (is_member[u])
        nodes.terminals.push_back(points.number_of(u));
    m_space = obstacles.free_space(nodes);

    for (Index u = 0; u < terminals; ++u)
      if (const Place& place = nodes.places[points.number_of(u)];
          is_member[u] && !m_space->is_free(place, place))
        m_forbidden.push_back(u);
    const std::vector<Edge> sights = m_space->sights(execution);
    m_sights = Groups(points.size(), [&](const auto& add) {
      for (const auto& [a, b] : sights) {
        add(a, b);
        add(b, a);
      }
    });
    Components components(points.size());
    for (const Edge& sight : sights)
      components.join(sight);
    m_parts.resize(terminals);
    for (Index u = 0; u < terminals; ++u)
      m_parts[u] = components.of(points.number_of(u));
  }

  const Obstacle_set<FT>& obstacles() const { return m_obstacles; }
  const std::vector<bool>& is_corner() const { return m_is_corner; }
  const Groups& sights() const { return m_sights; }
  bool is_free(const Place& a, const Place& b) const { return m_space->is_free(a, b); }

  /// `position` gives the caller's name for each terminal.
  /// \throws Unreachable_terminals
  void confirm_reachable(const Pair_list& list, const std::vector<Index>& position) const
  {
    constexpr std::size_t shown = 10;
    std::vector<std::size_t> terminals;
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    std::string names;
    std::size_t count = m_forbidden.size();
    for (std::size_t i = 0; i < (std::min)(count, shown); ++i)
      names +=
          (i == 0 ? "" : ", ") + std::to_string(terminals.emplace_back(position[m_forbidden[i]]));
    const auto look_at = [&](Index u, Index w) {
      if (m_parts[u] != m_parts[w] && ++count <= shown) {
        pairs.emplace_back(ordered(position[u], position[w]));
        names += (count == 1 ? "" : ", ") + std::to_string(pairs.back().first) + " and " +
                 std::to_string(pairs.back().second);
      }
    };
    if (m_forbidden.empty())
      list.for_each_pair(count_of(m_parts), look_at);
    if (count == 0)
      return;
    Unreachable_terminals error(
        (pairs.empty() ? "terminals inside an obstacle or beyond the border: "
                       : "required pairs that no way joins: ") +
        std::to_string(count) + " (" + names + (count > shown ? ", ...)" : ")"));
    error.count = count;
    error.first_terminals = std::move(terminals);
    error.first_pairs = std::move(pairs);
    throw error;
  }

private:
  const Obstacle_set<FT>& m_obstacles;
  std::unique_ptr<Free_space<FT>> m_space;
  std::vector<bool> m_is_corner;
  Groups m_sights;
  std::vector<Index> m_forbidden; ///< terminals
  std::vector<Index> m_parts;     ///< by terminal: two have a way just if theirs are the same
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_SITE_H
