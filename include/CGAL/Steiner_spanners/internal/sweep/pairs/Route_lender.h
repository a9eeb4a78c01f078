#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_ROUTE_LENDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_ROUTE_LENDER_H

#include <CGAL/Steiner_spanners/internal/graph/Slot_table.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Pair_selector.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The terminals whose witnesses no other thread is changing.
struct Guides
{
  Index below_rank = no_index;
  Index first_own = 0; ///< from here to `last_own` is the thread's own block
  Index last_own = 0;
};

/// Lends a terminal the long routes of a coarser neighbour, its guide.
///
/// On a dense curve or in a tight cluster, all points need much the same distant witnesses. The way
/// through a guide is hardly longer than the best one, and costs no search.
template <class P>
class Route_lender
{
public:
  using NT = Number<P>;

  /// To be called whenever the selector starts on a terminal.
  void reset() { m_has_lent = false; }

  /// Once in a turn, gives `selector` the witnesses of a guide that matter from `distance` on.
  /// Returns whether it did.
  bool lend(Pair_selector<P>& selector, const NT& distance,
            const std::vector<Coverage<NT>>& coverage, Walk_log& log, const Guides& guides = {})
  {
    if (m_has_lent)
      return false;
    const std::vector<Witness<NT>>& own = selector.witnesses();
    const Ranking<P>& ranking = selector.ranking();
    const auto first = std::find_if(own.begin(), own.end(), [&](const Witness<NT>& witness) {
      const Index v = witness.point;
      return ranking.rank(v) < ranking.rank(selector.apex()) &&
             (ranking.rank(v) < guides.below_rank ||
              (guides.first_own <= v && v <= guides.last_own));
    });
    if (first == own.end() ||
        first->route >
            distance * std::min<NT>((selector.stretch() - 1.0) * guide_share, farthest_guide))
      return false;
    m_has_lent = true;

    const Witness<NT> guide = *first; // `own` grows below
    m_known.clear();
    for (const Witness<NT>& witness : own)
      m_known.insert(witness.point);
    for (const Witness<NT>& onward : coverage[guide.point].witnesses) {
      if (onward.route >= distance * least_share && m_known.find(onward.point) == no_index) {
        selector.add({selector.rounding().sum_above(guide.route, onward.route), onward.point});
        log.add({onward.point, guide.point, selector.apex()});
      }
    }
    return true;
  }

private:
  /// The way to the guide may use this share of a pair's slack. On a circle, 0.03 to 1 run alike.
  static constexpr double guide_share = 0.1;
  /// Witnesses nearer than this share of the distance cast no useful shadow from another apex.
  static constexpr double least_share = 0.25;
  /// However much slack there is, a guide is this near.
  static constexpr double farthest_guide = 0.25;

  bool m_has_lent = false;
  Slot_table m_known;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_ROUTE_LENDER_H
