#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_SEGMENT_TREE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_SEGMENT_TREE_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>

#include <CGAL/Interval_nt.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Boxes that hold the ends of one segment, or of many. Their arithmetic needs a
/// `Protect_FPU_rounding`.
using Interval_point = std::array<Interval_nt_advanced, 2>;
using Interval_segment = std::array<Interval_point, 2>;

/// Positive if `p` lies left of the line from `a` to `b`.
template <class NT>
NT turn(const std::array<NT, 2>& a, const std::array<NT, 2>& b, const std::array<NT, 2>& p)
{
  return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
}

inline bool boxes_meet(const Interval_segment& s, const Interval_segment& t)
{
  const auto is_before = [](const Interval_segment& a, const Interval_segment& b,
                            std::size_t axis) {
    return (std::max)(a[0][axis].sup(), a[1][axis].sup()) <
           (std::min)(b[0][axis].inf(), b[1][axis].inf());
  };
  return !is_before(s, t, 0) && !is_before(t, s, 0) && !is_before(s, t, 1) && !is_before(t, s, 1);
}

/// Whether the two may cross inside both.
inline bool may_cross(const Interval_segment& s, const Interval_segment& t)
{
  const auto are_one = [](const Interval_point& p, const Interval_point& q) {
    return p[0].is_point() && p[1].is_point() && p[0].is_same(q[0]) && p[1].is_same(q[1]);
  };
  const auto spares = [&](const Interval_segment& line, const Interval_segment& other) {
    if (are_one(line[0], other[0]) || are_one(line[1], other[0]))
      return true;
    const Interval_nt_advanced first = turn(line[0], line[1], other[0]);
    const Interval_nt_advanced second = turn(line[0], line[1], other[1]);
    return (first.inf() >= 0 && second.inf() >= 0) || (first.sup() <= 0 && second.sup() <= 0);
  };
  return boxes_meet(s, t) && !spares(s, t) && !spares(t, s);
}

/// Whether `s` may touch the box that both ends of `spot` are.
inline bool may_touch(const Interval_segment& s, const Interval_segment& spot)
{
  if (!boxes_meet(s, spot))
    return false;
  const Interval_nt_advanced side = turn(s[0], s[1], spot[0]);
  return !(side.inf() > 0 || side.sup() < 0);
}

/// Segments in a kd-tree on the four coordinates of their ends.
///
/// The boxes of long, slanted edges overlap far more often than the edges do, so that
/// `box_intersection_d()` takes quadratic time on them.
class Segment_tree
{
public:
  /// \pre `segments` is not empty.
  explicit Segment_tree(const std::vector<Interval_segment>& segments)
      : m_tree(keys_of(segments)), m_hulls(m_tree.number_of_nodes())
  {
    m_segments.reserve(segments.size());
    for (const Index s : m_tree.input_indices())
      m_segments.push_back(segments[s]);
    for (Index i = m_tree.number_of_nodes() - 1; i >= Tree::root_node; --i) {
      m_hulls[i] =
          m_tree.is_leaf(i) ? m_segments[m_tree.node(i).begin] : m_hulls[std::size_t{2} * i];
      if (!m_tree.is_leaf(i))
        include(m_hulls[i], m_hulls[2 * i + 1]);
      else
        for (Index k = m_tree.node(i).begin; k < m_tree.node(i).end; ++k)
          include(m_hulls[i], m_segments[k]);
    }
  }

  /// The segments' numbers, with neighbours close together.
  const std::vector<Index>& order() const { return m_tree.input_indices(); }

  /// The numbers of those among the first `count` of `order()` for which `may_meet(query,
  /// segment)`.
  template <class May_meet>
  std::vector<Index> find(const Interval_segment& query, const May_meet& may_meet,
                          Index count = no_index) const
  {
    const Protect_FPU_rounding<true> upward;
    std::vector<Index> found;
    Small_vector<Index, 32> open{Tree::root_node};
    while (!open.empty()) {
      const Index i = open.back();
      open.pop_back();
      if (m_tree.node(i).begin >= count || !may_meet(query, m_hulls[i]))
        continue;
      if (!m_tree.is_leaf(i))
        open.insert(open.end(), {2 * i, 2 * i + 1});
      else
        for (Index k = m_tree.node(i).begin; k < (std::min)(m_tree.node(i).end, count); ++k)
          if (may_meet(query, m_segments[k]))
            found.push_back(m_tree.input_index(k));
    }
    return found;
  }

private:
  using Key = std::array<double, 4>;
  using Tree = Kd_tree<Key>;

  static std::vector<Key> keys_of(const std::vector<Interval_segment>& segments)
  {
    const auto key = [](const Interval_nt_advanced& x) {
      return (std::max)(x.inf(), std::numeric_limits<double>::lowest()) / 2;
    };
    std::vector<Key> keys;
    keys.reserve(segments.size());
    for (const auto& [a, b] : segments)
      keys.push_back({key(a[0]), key(a[1]), key(b[0]), key(b[1])});
    return keys;
  }

  static void include(Interval_segment& hull, const Interval_segment& segment)
  {
    for (const std::size_t end : {0, 1})
      for (const std::size_t axis : {0, 1})
        hull[end][axis] = {(std::min)(hull[end][axis].inf(), segment[end][axis].inf()),
                           (std::max)(hull[end][axis].sup(), segment[end][axis].sup())};
  }

  Tree m_tree;
  std::vector<Interval_segment> m_segments; ///< in the tree's order
  std::vector<Interval_segment> m_hulls;    ///< by node
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_SEGMENT_TREE_H
