#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_ROUTES_ROUTE_FINDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_ROUTES_ROUTE_FINDER_H

#include <CGAL/Steiner_spanners/internal/sweep/Ranking.h>
#include <CGAL/Steiner_spanners/internal/sweep/Witness.h>
#include <CGAL/Steiner_spanners/internal/sweep/routes/Shortcuts.h>

#include <cstddef>
#include <optional>

namespace CGAL::Steiner_spanners::internal {

/// What searches have cost, in labels.
struct Search_cost
{
  std::size_t avoidable = 0; ///< of searches that succeeded, where shortcuts are no help
  std::size_t of_long_searches = 0;

  void operator+=(const Search_cost& other)
  {
    avoidable += other.avoidable;
    of_long_searches += other.of_long_searches;
  }
};

/// Finds a short enough route for a pair, on the network or on its shortcuts.
///
/// The route ends at the far end, or at an early witness: a terminal on the way that the caller
/// accepts.
template <class P>
class Route_finder
{
public:
  using NT = Number<P>;

  struct Request
  {
    Edge pair;
    NT bound;
    double heuristic_weight;
    bool is_likely_to_fail;
  };

  Route_finder(const Ranking<P>& ranking, const Network<P>& network, Shortcuts<P>& shortcuts,
               Walk_log& log)
      : m_ranking(ranking), m_network(network), m_shortcuts(shortcuts), m_log(log)
  {}

  /// `earlier` is what all threads have spent so far.
  void start_counting(const Search_cost& earlier)
  {
    m_earlier = earlier;
    m_cost = {};
  }
  const Search_cost& cost() const { return m_cost; }

  /// After `find()` has failed, this holds the whole ellipse.
  const Route_search<P>& search() const { return m_search; }

  /// The walks of the shortcuts that this thread has worked out. Others' routes may use them.
  Walk_log& shortcut_log() { return m_searches.log; }

  /// Finds a witness whenever there is a route within the bound. It changes nothing that threads
  /// share, but may add to `missed`: vertices that the shortcuts have missed, each with the pair's
  /// first end.
  template <class Is_early_witness>
  std::optional<Witness<NT>> find(const Request& request, const Is_early_witness& is_early_witness,
                                  std::vector<Edge>& missed)
  {
    const auto [u, w] = request.pair;
    const std::size_t step_limit = request.is_likely_to_fail
                                       ? doubtful_steps + m_ranking.size() / terminals_per_step
                                       : no_index;
    // The ends may be outliers of a cluster, so the terminals on the way vote on shortcuts.
    const Index voters = shortcuts_are_due() ? m_ranking.size() : 0;
    int votes = 0;
    std::size_t steps = 0;
    const auto gives_up = [&](Index v) {
      if (v < voters)
        votes += is_dense(v) ? 1 : -1;
      return ++steps >= (votes > 0 ? direct_steps : step_limit);
    };
    auto witness = search_toward(u, w, m_network.point(w), request.bound, request.heuristic_weight,
                                 is_early_witness, gives_up);
    const bool has_shortcuts = votes > 0;
    if (!witness && m_search.was_stopped()) {
      if (const auto route = has_shortcuts ? m_shortcuts.find(u, w, request.bound,
                                                              request.heuristic_weight, m_searches)
                                           : std::nullopt) {
        m_log.add(m_searches.across, w);
        return Witness<NT>{*route, w};
      }
      if (const auto route = m_search.resume_exploring(m_network, w))
        witness = {*route, w};
    }
    const std::size_t labels = m_search.labels().size();
    m_cost +=
        {witness && !has_dense_end(request.pair) ? labels : 0, labels > long_search ? labels : 0};
    if (!witness)
      return std::nullopt;
    m_log.add(m_search, witness->point);
    if (has_shortcuts && labels > long_search)
      m_search.trace(witness->point,
                     [&](Index v, Index) { missed.emplace_back(v, request.pair.first); });
    return witness;
  }

  /// An early witness on the way from `u` to a place where no terminal need be, if one turns up
  /// soon.
  template <class Is_early_witness>
  std::optional<Witness<NT>> probe(Index u, const P& place, const NT& bound,
                                   double heuristic_weight,
                                   const Is_early_witness& is_early_witness)
  {
    std::size_t steps = 0;
    auto witness = search_toward(u, no_index, place, bound, heuristic_weight, is_early_witness,
                                 [&](Index) { return ++steps == direct_steps; });
    if (witness)
      m_log.add(m_search, witness->point);
    return witness;
  }

  /// Works out the shortcuts of terminal `v` ahead of time, if searches are going to need them.
  void prepare(Index v)
  {
    if (shortcuts_are_due() && is_dense(v))
      m_shortcuts.list(v, m_searches);
  }

  /// To be called with the edge that a failing pair has been given.
  void note_connector(const Edge& pair, const Edge& connector, std::vector<Edge>& missed) const
  {
    if (connector.first != no_index && shortcuts_are_due() && has_dense_end(pair))
      missed.insert(missed.end(), {{connector.first, pair.first}, {connector.second, pair.first}});
  }

  void learn(std::vector<Edge>& missed)
  {
    for (const auto& [v, u] : missed)
      m_shortcuts.learn(v, u, m_searches);
    missed.clear();
  }

private:
  /// A search is long if it has more labels than this: ten times the mean on uniform points.
  static constexpr std::size_t long_search = 256;
  /// The labels for each terminal that it takes to work out a level's shortcuts, roughly.
  static constexpr std::size_t shortcuts_pay_from = 8;
  /// Most searches arrive within this many steps on the network itself.
  static constexpr std::size_t direct_steps = 64;
  /// Most pairs that hold after all, by a connector that is younger than their screen, show it in
  /// this many.
  static constexpr std::size_t doubtful_steps = 400;
  static constexpr std::size_t terminals_per_step = 10; ///< and one more for so many terminals

  /// Shortcuts cost a few passes over the network, so they wait until searches have cost as much.
  bool shortcuts_are_due() const
  {
    return m_earlier.of_long_searches + m_cost.of_long_searches >
           shortcuts_pay_from * m_ranking.size();
  }

  bool is_dense(Index terminal) const
  {
    return m_shortcuts.skip_much(m_ranking.isolation(terminal));
  }

  bool has_dense_end(const Edge& pair) const
  {
    return is_dense(pair.first) || is_dense(pair.second);
  }

  template <class Is_early_witness, class Gives_up>
  std::optional<Witness<NT>>
  search_toward(Index u, Index w, const P& goal, const NT& bound, double heuristic_weight,
                const Is_early_witness& is_early_witness, const Gives_up& gives_up)
  {
    std::optional<Witness<NT>> witness;
    const auto stops = [&](const auto& label) {
      if (const Witness<NT> here{label.travelled, label.vertex};
          here.point < m_ranking.size() && here.point != u && is_early_witness(here))
        witness = here;
      return witness || gives_up(label.vertex);
    };
    const auto route =
        m_search.search_toward(m_network, u, w, goal, bound, heuristic_weight, stops);
    return route ? Witness<NT>{*route, w} : witness;
  }

  const Ranking<P>& m_ranking;
  const Network<P>& m_network;
  Shortcuts<P>& m_shortcuts;
  Walk_log& m_log;
  Route_search<P> m_search;
  typename Shortcuts<P>::Searches m_searches;
  Search_cost m_earlier;
  Search_cost m_cost;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_ROUTES_ROUTE_FINDER_H
