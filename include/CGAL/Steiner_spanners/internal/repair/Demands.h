#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_DEMANDS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_DEMANDS_H

#include <CGAL/Steiner_spanners/internal/graph/Groups.h>

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A pair of terminals that carries the guarantee: all pairs hold as long as these do, with the
/// routes that they had when they were collected.
struct Demand
{
  Edge pair;
  double multiplier = 0; ///< what a unit of length on its route costs, in the Lagrangian
  double geodesic = 0;   ///< its distance among obstacles, or 0 if the straight one serves
  double excess = 0;     ///< the share of its room for detours that its route uses
};

/// Edge numbers, from a pair's second end to its first.
using Route = Small_vector<Index, 32>;
using Route_view = Groups::Members;

template <class Edges, class NT>
NT total_length(const Edges& route, const std::vector<NT>& edge_lengths)
{
  NT sum = 0;
  for (const Index e : route)
    sum += edge_lengths[e];
  return sum;
}

/// Demands in the order of their pairs, each with a route, which is empty until one is found.
///
/// They are most of a refinement's memory, so the routes of a page lie side by side: with a list
/// for each, it takes a third more. Threads may work on different pages at once.
class Demands
{
public:
  static constexpr Index page_size = 256;

  Index size() const { return m_size; }
  Index pages() const { return count_of(m_pages); }
  Demand& operator[](Index d) { return entry(d).demand; }
  const Demand& operator[](Index d) const { return entry(d).demand; }

  /// It is good until a route on the same page is set.
  Route_view route(Index d) const
  {
    const Index* first = page_of(d).edges.data() + entry(d).first;
    return {first, first + entry(d).size};
  }

  /// A longer route leaves a gap, until the page is rerouted.
  template <class Edges>
  void set_route(Index d, const Edges& route)
  {
    std::vector<Index>& edges = page_of(d).edges;
    if (route.size() > entry(d).size) {
      entry(d).first = count_of(edges);
      if (edges.size() + route.size() > edges.capacity())
        edges.reserve(edges.size() * 5 / 4 + route.size());
      edges.insert(edges.end(), route.begin(), route.end());
    } else {
      std::copy(route.begin(), route.end(), edges.begin() + entry(d).first);
    }
    entry(d).size = count_of(route);
  }

  /// Calls `change(demand, route)` for each demand on a page.
  template <class Change>
  void reroute(Index page, const Change& change)
  {
    std::vector<Index> edges;
    edges.reserve(2 * m_pages[page]->edges.size());
    Route changed;
    for (Index d = page * page_size; d < (std::min)(m_size, (page + 1) * page_size); ++d) {
      changed.assign(route(d).begin(), route(d).end());
      change((*this)[d], changed);
      entry(d).first = count_of(edges);
      entry(d).size = count_of(changed);
      edges.insert(edges.end(), changed.begin(), changed.end());
    }
    m_pages[page]->edges.assign(edges.begin(), edges.end());
  }

  /// Leaves the demands of `pairs`, those that have a multiplier, and those over
  /// `excess_that_stays`.
  ///
  /// \pre `pairs` is sorted.
  void renew(std::vector<Edge> pairs, double excess_that_stays = infinity)
  {
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    Demands old = std::exchange(*this, {});
    auto pair = pairs.begin();
    for (Index d = 0; d < old.size(); ++d) {
      for (; pair != pairs.end() && *pair < old[d].pair; ++pair)
        append({*pair}, {});
      const bool is_listed = pair != pairs.end() && *pair == old[d].pair;
      pair += is_listed ? 1 : 0;
      if (is_listed || old[d].multiplier > 0 || old[d].excess > excess_that_stays)
        append(old[d], old.route(d));
      if ((d + 1) % page_size == 0)
        old.m_pages[d / page_size].reset();
    }
    for (; pair != pairs.end(); ++pair)
      append({*pair}, {});
  }

private:
  struct Entry
  {
    Demand demand;
    Index first = 0;
    Index size = 0;
  };

  struct Page
  {
    std::array<Entry, page_size> entries;
    std::vector<Index> edges;
  };

  Page& page_of(Index d) const { return *m_pages[d / page_size]; }
  Entry& entry(Index d) const { return page_of(d).entries[d % page_size]; }

  void append(const Demand& demand, const Route_view& route)
  {
    if (m_size % page_size == 0)
      m_pages.push_back(std::make_unique<Page>());
    entry(m_size).demand = demand;
    set_route(m_size, route);
    if (++m_size % page_size == 0)
      m_pages.back()->edges.shrink_to_fit();
  }

  std::vector<std::unique_ptr<Page>> m_pages;
  Index m_size = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REPAIR_DEMANDS_H
