#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_CHECKER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_CHECKER_H

#include <CGAL/Steiner_spanners/internal/sweep/Pair_selector.h>
#include <CGAL/Steiner_spanners/internal/sweep/Shortcuts.h>
#include <CGAL/Steiner_spanners/internal/sweep/Surveys.h>

#include <algorithm>
#include <cstddef>
#include <optional>

namespace CGAL::Steiner_spanners::internal {

/// Checks the pairs of a selector's apex by the cheapest means that serves: a survey, a search on
/// shortcuts, or a search on the network.
///
/// A pair that holds yields a witness. That is its far end, or a relay: a terminal on the way whose
/// shadow covers the far end.
template <class P>
class Pair_checker
{
public:
  using NT = Number<P>;

  Pair_checker(const Network<P>& network, Shortcuts<P>& shortcuts, Pair_selector<P>& selector)
      : m_network(network), m_shortcuts(shortcuts), m_selector(selector)
  {}

  /// The apexes to come lie near each other, and their pairs are shorter than `limit`. Without this
  /// call, no surveys are taken.
  void start_block(const NT& limit, Index network_size, std::size_t long_labels)
  {
    m_surveys.start_block(limit, network_size);
    m_long_labels = long_labels;
  }

  /// The labels that long searches have cost so far.
  std::size_t long_labels() const { return m_long_labels; }

  /// After `find()` has failed, this holds the whole ellipse.
  const Route_search<P>& search() const { return m_search; }

  /// Changes nothing that threads share, and may miss a route within `bound`.
  std::optional<Witness<NT>> glance(Index w, const NT& bound)
  {
    const Index u = m_selector.apex();
    m_has_searched = false;
    m_uses_shortcuts = shortcuts_pay(u, w);
    m_surveys.take_if_due(m_network, ranking().size(), u, m_selector.stretch());
    if (const NT route = m_surveys.route(u, w, m_network.rounding()); route <= bound)
      return Witness<NT>{route, w};
    if (m_surveys.is_latest_from(u))
      return std::nullopt;

    const double haste = haste_for(m_selector.stretch());
    if (auto witness = search(w, bound, haste, m_uses_shortcuts ? direct_patience : no_index);
        m_has_searched)
      return witness;
    if (const auto route = m_shortcuts.find(u, w, bound, haste, m_searches))
      return Witness<NT>{*route, w};
    return std::nullopt;
  }

  /// Finds a witness whenever there is a route within `bound`.
  std::optional<Witness<NT>> find(Index w, const NT& bound)
  {
    if (auto witness = glance(w, bound); witness || m_has_searched)
      return witness;
    // The pair is tight at best, so haste would most likely only flood the ellipse twice.
    auto witness = search(w, bound, 1, no_index);
    if (witness && m_search.labels().size() > long_search)
      m_search.trace(witness->point, [&](Index v, Index) { learn(v); });
    return witness;
  }

  /// To be called with the edge that a failing pair has been given.
  void learn(const Edge& bridge)
  {
    learn(bridge.first);
    learn(bridge.second);
  }

  /// Gives the selector the witness of the last check, and those that its search has passed.
  void keep(const Witness<NT>& witness)
  {
    m_selector.add(witness);
    if (m_has_searched)
      harvest();
  }

private:
  using Label = typename Route_search<P>::Label;

  /// A search is long if it has more labels than this: ten times the mean on uniform points.
  static constexpr std::size_t long_search = 256;
  /// The labels for each terminal that it takes to work out a level's shortcuts, roughly.
  static constexpr std::size_t shortcuts_pay_from = 8;
  /// Most searches arrive within this many steps on the network itself.
  static constexpr std::size_t direct_patience = 64;
  /// Relays save 6% of the time on uniform points. For pairs that span more radii of the apex than
  /// this, their thin shadows lead to more checks than they save.
  static constexpr double relay_range = 40;
  /// The nearest coarser points become witnesses themselves, since one of them is to be the guide.
  static constexpr double relay_from = 1.5;

  const Ranking<P>& ranking() const { return m_selector.ranking(); }

  /// Shortcuts cost a few passes over the network, so they wait until searches have cost as much.
  bool shortcuts_pay(Index u, Index w) const
  {
    return m_long_labels > shortcuts_pay_from * ranking().size() &&
           m_shortcuts.skip_much(std::min(ranking().isolation(u), ranking().isolation(w)));
  }

  void learn(Index v)
  {
    if (m_uses_shortcuts)
      m_shortcuts.learn(v, m_selector.apex(), m_searches);
  }

  /// Gives up after `patience` steps.
  std::optional<Witness<NT>> search(Index w, const NT& bound, double haste, std::size_t patience)
  {
    const Index u = m_selector.apex();
    const bool may_relay = bound > ranking().radius(u) * m_selector.stretch() * relay_from &&
                           bound < ranking().radius(u) * relay_range;
    std::optional<Witness<NT>> witness;
    const auto route = m_search.find(m_network, u, w, bound, haste, [&](const Label& label) {
      if (may_relay && is_relay(label, w, bound))
        witness = {label.travelled, label.vertex};
      return witness || --patience == 0;
    });
    if (route)
      witness = {*route, w};

    m_has_searched = patience > 0;
    const std::size_t labels = m_search.labels().size();
    m_long_labels += labels > long_search ? labels : 0;
    if (witness && (!m_uses_shortcuts || labels > long_search))
      m_surveys.charge(labels);
    return witness;
  }

  bool is_relay(const Label& label, Index w, const NT& bound) const
  {
    // The last test is the proof. The one before only saves its square roots.
    return label.vertex < ranking().size() && label.previous != no_index &&
           squared_length(m_network.point(label.vertex), m_network.point(w)) *
                   squared(m_selector.stretch()) <=
               squared(bound - label.travelled) &&
           m_selector.would_cover({label.travelled, label.vertex}, w);
  }

  /// The terminals that a search passed on nearly straight routes are witnesses for free. On
  /// uniform points they spare a sixth of the checks.
  void harvest()
  {
    // Later labels, and routes that use more of their slack, cast shadows too thin to repay a test.
    constexpr std::size_t most_labels = 16;
    constexpr double most_slack_used = 0.6;

    const NT squared_stretch = squared(1.0 + (m_selector.stretch() - 1.0) * most_slack_used);
    const P& apex = ranking().point(m_selector.apex());
    const auto& labels = m_search.labels();
    const auto& known = m_selector.witnesses();
    for (std::size_t i = 1; i < std::min(labels.size(), most_labels); ++i) {
      const Index v = labels[i].vertex;
      if (v < ranking().size() &&
          squared(labels[i].travelled) <
              squared_stretch * squared_length(apex, ranking().point(v)) &&
          std::none_of(known.begin(), known.end(),
                       [v](const auto& witness) { return witness.point == v; }))
        m_selector.add({labels[i].travelled, v});
    }
  }

  const Network<P>& m_network;
  Shortcuts<P>& m_shortcuts;
  Pair_selector<P>& m_selector;
  Route_search<P> m_search;
  typename Shortcuts<P>::Searches m_searches;
  Surveys<P> m_surveys;
  std::size_t m_long_labels = 0;
  bool m_uses_shortcuts = false; ///< in the last check
  bool m_has_searched = false;   ///< whether the last check ran a search on the network to its end
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIR_CHECKER_H
