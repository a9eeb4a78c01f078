#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_EDGE_CLASSES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_EDGE_CLASSES_H

#include <CGAL/Steiner_spanners/internal/paper/shared/levels.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::internal {

/// The edge classes of Section 5, with the log n refinement.
///
/// With J classes, the paper's epsilon is gamma = 2^-J. Class j in 1, ..., J has delta = 2^j, and
/// its level i >= 1 holds the pairs in (L/2, L], for L = delta / gamma^i units.
template <class P>
class Edge_classes
{
public:
  using NT = Number<P>;

  /// \pre `tree` is a minimum spanning tree with at least one edge.
  Edge_classes(const Plain_graph<P>& tree, int classes) : m_classes(classes)
  {
    NT closest = infinity;
    for (const Edge& edge : tree.edges)
      closest = (std::min)(closest, tree.length_of(edge));
    const NT negligible = tree.weight() / squared(static_cast<double>(tree.terminals));
    m_unit = scaled((std::max)(closest, negligible) * level_offset, -classes);
  }

  int classes() const { return m_classes; }
  const NT& unit() const { return m_unit; }

  /// L, in units. Level 0 gives delta.
  NT limit_in_units(int edge_class, int level) const
  {
    return scaled(NT(1), edge_class + m_classes * level);
  }
  NT limit(int edge_class, int level) const { return m_unit * limit_in_units(edge_class, level); }

  /// Pairs up to this far apart are in no class.
  NT short_limit() const { return scaled(m_unit, m_classes); }

  /// The class and the level of a pair, or two zeros for a short one.
  std::pair<int, int> classify(const Instance<P>& instance, const Edge& pair) const
  {
    const int octave = level_of(instance, pair, m_unit, Level_border::closed_above) - 1;
    return octave < m_classes ? std::pair(0, 0)
                              : std::pair(octave % m_classes + 1, octave / m_classes);
  }

private:
  int m_classes;
  NT m_unit;
};

/// The number of points that cut each edge of `tree` into pieces of between 1/2 and 1 `unit`.
template <class P>
std::vector<Number<P>> subdivision_counts(const Plain_graph<P>& tree, const Number<P>& unit)
{
  std::vector<Number<P>> counts;
  counts.reserve(tree.edges.size());
  for (const Edge& edge : tree.edges)
    counts.push_back(std::max<Number<P>>(0, -floor_of(-tree.length_of(edge) / unit) - 1.0));
  return counts;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SPACE_EDGE_CLASSES_H
