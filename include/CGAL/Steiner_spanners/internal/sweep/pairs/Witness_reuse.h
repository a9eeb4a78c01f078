#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_WITNESS_REUSE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_WITNESS_REUSE_H

#include <CGAL/Steiner_spanners/internal/graph/Slot_table.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Pair_selector.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The terminals whose witnesses no other thread is changing.
struct Stable_terminals
{
  Index below_rank = no_index;
  Index first_own = 0; ///< from here to `last_own` is the thread's own block
  Index last_own = 0;
};

/// Gives a terminal the long routes of a coarser neighbour.
///
/// On a dense curve or in a tight cluster, all points need much the same distant witnesses. The way
/// through that neighbour is hardly longer than the best one, and costs no search.
template <class P>
class Witness_reuse
{
public:
  using NT = Number<P>;

  /// To be called whenever the selector starts on a terminal.
  void reset() { m_has_copied = false; }

  /// Once in a turn, gives `selector` the witnesses of a neighbour that matter from `distance` on.
  /// Returns whether it did.
  bool copy_witnesses(Pair_selector<P>& selector, const NT& distance,
                      const std::vector<Coverage<NT>>& coverage, Walk_log& log,
                      const Stable_terminals& stable = {})
  {
    if (m_has_copied)
      return false;
    const std::vector<Witness<NT>>& own = selector.witnesses();
    const Ranking<P>& ranking = selector.ranking();
    const auto first = std::find_if(own.begin(), own.end(), [&](const Witness<NT>& witness) {
      const Index v = witness.point;
      return ranking.rank(v) < ranking.rank(selector.apex()) &&
             (ranking.rank(v) < stable.below_rank ||
              (stable.first_own <= v && v <= stable.last_own));
    });
    if (first == own.end() ||
        first->route >
            distance * std::min<NT>((selector.stretch() - 1.0) * detour_share, least_share))
      return false;
    m_has_copied = true;

    const Witness<NT> neighbour = *first; // `own` grows below
    m_known.clear();
    for (const Witness<NT>& witness : own)
      m_known.insert(witness.point);
    for (const Witness<NT>& onward : coverage[neighbour.point].witnesses) {
      if (onward.route >= distance * least_share && m_known.find(onward.point) == no_index) {
        selector.add({selector.rounding().sum_above(neighbour.route, onward.route), onward.point});
        log.add({onward.point, neighbour.point, selector.apex()});
      }
    }
    return true;
  }

private:
  /// The way to the neighbour may use this share of a pair's slack. On a circle, 0.03 to 1 run
  /// alike.
  static constexpr double detour_share = 0.1;
  /// Witnesses nearer than this share of the distance cast no useful shadow from another apex.
  static constexpr double least_share = 0.25;

  bool m_has_copied = false;
  Slot_table m_known;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_WITNESS_REUSE_H
