#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_ROUTES_SHORTCUTS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_ROUTES_SHORTCUTS_H

#include <CGAL/Steiner_spanners/internal/graph/Stable_array.h>
#include <CGAL/Steiner_spanners/internal/run/Set_once.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>
#include <CGAL/Steiner_spanners/internal/sweep/Witness.h>

#include <algorithm>
#include <array>
#include <optional>

namespace CGAL::Steiner_spanners::internal {

/// Proven routes between the hubs of a network, worked out when first asked for.
///
/// A long search out of a dense curve or cluster labels thousands of vertices; on shortcuts it
/// labels a few dozen hubs. Hubs are a sample of the terminals, and the ends of edges that
/// are long for the level. Shortcuts may miss a route, but never report one that is not there.
template <class P>
class Shortcuts
{
public:
  using NT = Number<P>;
  using Onward = typename Route_search<P>::Onward;
  using Label = typename Route_search<P>::Label;
  using List = std::vector<Arc<NT>>;

  /// The scratch space of one thread.
  struct Searches
  {
    Route_search<P> across;
    Route_search<P> local;
    Walk_log log;
  };

  Shortcuts(const Network<P>& network, Index terminals) : m_network(network), m_terminals(terminals)
  {}

  void start_level(const NT& limit)
  {
    // A full list of sampled terminals serves as well on the next level. Long edges are judged
    // anew.
    for (Index v = 0; v < m_lists.size() * batch_size; ++v) {
      const List* arcs = entry(v).get();
      if (arcs != nullptr && !(is_sampled(v) && arcs->size() == hubs_per_list &&
                               std::all_of(arcs->begin(), arcs->end(), [&](const auto& arc) {
                                 return is_sampled(arc.target);
                               })))
        entry(v).reset();
    }
    m_long = limit * long_share;
    m_radius =
        limit * ((Pair_handler<P>::reach - 1) / 2); // so far a search reads beyond its ellipse
    m_own_radius = limit * Pair_handler<P>::reach;
  }

  /// Whether few vertices are hubs where terminals lie this far apart.
  bool skip_much(const NT& spacing) const { return spacing * spacings_per_edge < m_long; }

  /// The sampled terminals that have no list yet.
  std::vector<Index> bare_samples()
  {
    std::vector<Index> bare;
    for (Index v = 0; v < m_terminals; v += terminals_per_hub)
      if (entry(v).get() == nullptr)
        bare.push_back(v);
    return bare;
  }

  /// Threads ask for the same list only while they change nothing, so all would work out the same.
  const List& list(Index v, Searches& searches)
  {
    const List* known = entry(v).get();
    return known != nullptr ? *known : entry(v).set(work_out_list(v, searches.local, searches.log));
  }

  std::optional<NT> find(Index u, Index w, const NT& bound, double heuristic_weight,
                         Searches& searches)
  {
    const List& last_legs = list(w, searches);
    List with_last_leg;
    return searches.across.run(m_network, u, w, bound, heuristic_weight, [&](const Label& label) {
      const List& onward = list(label.vertex, searches);
      const auto leg = find_arc(last_legs, label.vertex);
      if (leg == last_legs.end())
        return view_of(onward);
      with_last_leg = onward;
      with_last_leg.push_back({leg->upper_length, w});
      return view_of(with_last_leg);
    });
  }

  /// Takes in the long edges at `v`, which may be connectors that are younger than the lists
  /// around.
  ///
  /// \pre `v` lies in the ellipse of a pair of `u`.
  void learn(Index v, Index u, Searches& searches)
  {
    if (!has_long_edge(v))
      return;
    entry(v).reset();
    for (const auto& arc : list(v, searches))
      if (length(m_network.point(arc.target), m_network.point(u)) <= m_own_radius)
        if (List* back = entry(arc.target).get();
            back != nullptr && find_arc(*back, v) == back->end())
          back->push_back({arc.upper_length, v});
  }

private:
  /// Lists are made room for this many at a time, so that threads seldom wait for the array to
  /// grow.
  static constexpr Index batch_size = 256;
  /// Together these keep the search for one list to a few hundred labels.
  static constexpr Index terminals_per_hub = 24;
  static constexpr std::size_t hubs_per_list = 8;
  /// A terminal that is no hub only needs a way onto the shortcuts.
  static constexpr std::size_t hubs_per_end = 3;
  /// Among scattered points, the edges at a vertex are up to about this many spacings long.
  static constexpr double spacings_per_edge = 8;
  /// An edge is long if it is this share of the level's limit.
  static constexpr double long_share = 1.0 / 128;

  static typename List::const_iterator find_arc(const List& arcs, Index target)
  {
    return std::find_if(arcs.begin(), arcs.end(),
                        [target](const auto& arc) { return arc.target == target; });
  }

  bool is_sampled(Index v) const { return v < m_terminals && v % terminals_per_hub == 0; }

  bool has_long_edge(Index v) const
  {
    const auto arcs = m_network.arcs(v);
    return std::any_of(arcs.begin(), arcs.end(),
                       [&](const auto& arc) { return arc.upper_length > m_long; });
  }

  bool is_hub(Index v) const { return is_sampled(v) || has_long_edge(v); }

  Set_once<List>& entry(Index v)
  {
    while (m_lists.size() <= v / batch_size)
      m_lists.grow();
    return m_lists[v / batch_size][v % batch_size];
  }

  List work_out_list(Index v, Route_search<P>& search, Walk_log& log) const
  {
    List shortcuts;
    const std::size_t most = is_hub(v) ? hubs_per_list : hubs_per_end;
    search.run(m_network, v, no_index, m_radius, 0, [&](const Label& label) -> Onward {
      const Index x = label.vertex;
      if (x == v || !is_hub(x))
        return m_network.arcs(x);
      shortcuts.push_back({label.travelled, x});
      log.add(search, x);
      return shortcuts.size() < most ? Arcs<NT>() : Onward();
    });

    for (const auto& arc : m_network.arcs(v))
      if (arc.upper_length > m_long)
        shortcuts.push_back(arc);
    return shortcuts;
  }

  const Network<P>& m_network;
  Index m_terminals;
  NT m_long = 0;
  NT m_radius = 0;
  NT m_own_radius = 0; ///< a list farther than this from u may be another thread's
  Stable_array<std::array<Set_once<List>, batch_size>> m_lists;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_ROUTES_SHORTCUTS_H
