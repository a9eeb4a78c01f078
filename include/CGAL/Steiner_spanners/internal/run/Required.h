#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RUN_REQUIRED_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RUN_REQUIRED_H

#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The pairs that are required: all, or those of some sources and those in a list.
class Pair_list
{
public:
  Pair_list() = default;

  Pair_list(std::vector<Index> sources, const std::vector<Edge>& pairs)
      : m_has_all(false), m_sources(std::move(sources))
  {
    sort_out(m_sources);
    for (const auto& [a, b] : pairs)
      if (a != b && !is_source(a) && !is_source(b))
        m_pairs.push_back(ordered(a, b));
    sort_out(m_pairs);
  }

  bool has_all() const { return m_has_all; }
  /// The sources, sorted and each only once.
  const std::vector<Index>& sources() const { return m_sources; }
  /// The listed pairs, sorted and each only once. None of them is a pair of a source.
  const std::vector<Edge>& pairs() const { return m_pairs; }

  bool is_source(Index u) const
  {
    return std::binary_search(m_sources.begin(), m_sources.end(), u);
  }

  std::size_t size(std::size_t terminals) const
  {
    const std::size_t sources = m_has_all ? terminals : m_sources.size();
    return sources * terminals - sources * (sources + 1) / 2 + m_pairs.size();
  }

  /// Whether no pair is left out, even if they are listed.
  bool comes_to_all(std::size_t terminals) const
  {
    return size(terminals) == terminals * (terminals - 1) / 2;
  }

  /// Calls `visit(u, w)` once for each pair. A source comes first, and its pairs come in a row.
  template <class Visit>
  void for_each_pair(Index terminals, const Visit& visit) const
  {
    for (Index u = 0; u < terminals; ++u)
      for (Index w = m_has_all || is_source(u) ? 0 : terminals; w < terminals; ++w)
        if (w < u || !(m_has_all || is_source(w)))
          visit(u, w);
    for (const auto& [u, w] : m_pairs)
      visit(u, w);
  }

  /// The same pairs, with all terminals as sources if all pairs are required.
  Pair_list spelt_out(Index terminals) const
  {
    return m_has_all ? Pair_list(first_numbers(terminals), {}) : *this;
  }

  /// Terminal u gets the number `number(u)`. Two that get the same are no pair.
  template <class Number_of>
  Pair_list renumbered(const Number_of& number) const
  {
    std::vector<Index> sources(m_sources.size());
    std::transform(m_sources.begin(), m_sources.end(), sources.begin(), number);
    std::vector<Edge> pairs = m_pairs;
    for (Edge& pair : pairs)
      pair = {number(pair.first), number(pair.second)};
    return m_has_all ? *this : Pair_list(std::move(sources), pairs);
  }

  /// By terminal: whether it is in a pair.
  std::vector<bool> members(Index terminals) const
  {
    std::vector<bool> is_member(terminals, m_has_all || !m_sources.empty());
    for (const auto& [a, b] : m_pairs)
      is_member[a] = is_member[b] = true;
    return is_member;
  }

  /// The terminals that chains of pairs link to each other. One that is in no pair is in no group.
  std::vector<std::vector<Index>> linked_groups(Index terminals) const
  {
    if (m_has_all || !m_sources.empty())
      return {first_numbers(terminals)};
    Components components(terminals);
    for (const Edge& pair : m_pairs)
      components.join(pair);
    std::vector<std::vector<Index>> groups(terminals);
    for (Index u = 0; u < terminals; ++u)
      groups[components.of(u)].push_back(u);
    groups.erase(std::remove_if(groups.begin(), groups.end(),
                                [](const auto& group) { return group.size() < 2; }),
                 groups.end());
    return groups;
  }

private:
  template <class T>
  static void sort_out(std::vector<T>& items)
  {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
  }

  bool m_has_all = true;
  std::vector<Index> m_sources;
  std::vector<Edge> m_pairs;
};

/// Each pair of `list` needs a route of at most (1 + `epsilon`) times its distance, plus `slack`,
/// which is in the caller's unit.
struct Required
{
  double epsilon;
  double slack = 0;
  Pair_list list{};
};

/// `number` gives the terminal at each of the positions that a public `Requirement` speaks of.
template <class Requirement>
Required required_for(const Requirement& requirement, const std::vector<Index>& number)
{
  const auto terminal = [&](std::size_t position) {
    if (position >= number.size())
      throw std::out_of_range("the requirement names terminal " + std::to_string(position) +
                              ", but there are only " + std::to_string(number.size()));
    return number[position];
  };
  std::vector<Index> sources(requirement.sources().size());
  std::transform(requirement.sources().begin(), requirement.sources().end(), sources.begin(),
                 terminal);
  std::vector<Edge> pairs;
  for (const auto& [a, b] : requirement.pairs())
    pairs.emplace_back(terminal(a), terminal(b));
  return {requirement.epsilon(), requirement.slack(),
          requirement.has_all_pairs() ? Pair_list() : Pair_list(std::move(sources), pairs)};
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RUN_REQUIRED_H
