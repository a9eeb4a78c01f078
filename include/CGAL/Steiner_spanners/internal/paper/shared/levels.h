#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_LEVELS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_LEVELS_H

#include <CGAL/Steiner_spanners/internal/ground/Instance.h>

namespace CGAL::Steiner_spanners::internal {

/// Levels are counted from this share of a length in the input. So they do not depend on the unit
/// of length, and the distances of a lattice stay off their borders.
inline constexpr double level_offset = 0.93;

/// Section 3 has levels [L/2, L), and Section 5 has (L/2, L].
enum class Level_border
{
  closed_below,
  closed_above
};

/// The i for which the pair's exact distance lies in the level with L = unit * 2^i.
template <class P>
int level_of(const Instance<P>& instance, const Edge& pair, const Number<P>& unit,
             Level_border border)
{
  const int least_sign_above = border == Level_border::closed_below ? 0 : 1;
  int level = exponent_of(root(instance.squared_distance(pair)) / unit) - 1;
  while (instance.compare_distance(pair, scaled(unit, level)) >= least_sign_above)
    ++level;
  return level;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_LEVELS_H
