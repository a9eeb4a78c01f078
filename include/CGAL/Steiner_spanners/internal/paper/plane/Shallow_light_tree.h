#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_SHALLOW_LIGHT_TREE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_SHALLOW_LIGHT_TREE_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>
#include <CGAL/Steiner_spanners/internal/geometry/Rounding.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// How a leaf of a shallow-light tree reaches its targets.
enum class Leaf_shape
{
  walk,  ///< along the segment that they lie on: the tree of Lemma 3.1
  column ///< up a line of the grid: the single-source spanner of Lemma 3.3
};

/// Joins a source to targets in the plane, each by a route that is proven to be short.
///
/// The tree faces its targets. They span a width of 2r across, and the nearest is h along. The node
/// of an interval of depth i stands over its middle, h * beta^i before that nearest one. Only the
/// branches that lead to a target are built, and a branch ends as soon as its targets allow.
template <class P>
class Shallow_light_tree
{
public:
  using NT = Number<P>;

  Shallow_light_tree(Plain_graph<P>& graph, const Rounding<P>& rounding, double excess,
                     Leaf_shape shape)
      : m_graph(graph), m_rounding(rounding), m_excess(excess),
        m_stretch(rounding.number(1) + excess), m_shape(shape)
  {}

  /// Targets that look too wide from the source are halved until they do not (Corollary 3.4).
  ///
  /// \pre `targets` is not empty, and they all differ from each other and from the source.
  void add(Index source, std::vector<Index> targets)
  {
    m_source = {source, 0, 0, 0};
    if (targets.size() == 1) {
      m_graph.edges.emplace_back(source, targets.front());
      return;
    }
    Box<P> box{point(targets.front()), point(targets.front())};
    for (const Index v : targets)
      box.include(point(v));
    if (face(between(box.low, box.high, NT(0.5)), targets)) {
      grow(m_source, m_half_width, m_targets.begin(), m_targets.end());
      return;
    }
    const std::size_t axis = box.longest_axis();
    const NT middle = (box.low[axis] + box.high[axis]) * 0.5;
    const auto upper = std::partition(targets.begin(), targets.end(), [&](Index v) {
      return point(v)[axis] < middle || point(v)[axis] == box.low[axis];
    });
    add(source, {targets.begin(), upper});
    add(source, {upper, targets.end()});
  }

private:
  /// 2^-1.5 balances the weight, which sums (2 beta)^i, and the excess, which sums (4 beta)^-i.
  static constexpr double beta = 0.35355339059327373;
  /// All branches on the way down add less than this times r^2 / h: 1 / (8 (1 - beta)(1 - 1/(4
  /// beta))).
  static constexpr double branch_excess = 0.661;
  /// The branches' part of the budget. The rest is for the step from a leaf to a target.
  static constexpr double branch_share = 0.8;
  /// A target leaves its column this many times its offset early, which costs 0.41 of the offset.
  static constexpr double ramp = 1;
  /// Offsets under this, relative to the source's distance, are rounding errors.
  static constexpr double no_offset = 1e-12;

  struct Target
  {
    Index vertex;
    double along;
    double across;
  };
  using Targets = typename std::vector<Target>::iterator;

  struct Node
  {
    Index vertex;
    double along;
    double across;
    NT travelled; ///< proven
  };

  const P& point(Index v) const { return m_graph.points[v]; }

  /// Takes the targets into a frame where `centre` is 1 along. Returns whether one tree serves
  /// them.
  bool face(const P& centre, const std::vector<Index>& targets)
  {
    m_along = difference(centre, point(m_source.vertex));
    m_across = {-m_along[1], m_along[0]};
    const NT squared_unit = dot(m_along, m_along);
    if (squared_unit == 0)
      return false;
    m_unit = root(squared_unit);
    m_targets.clear();
    m_height = infinity;
    m_half_width = 0;
    for (const Index v : targets) {
      const P offset = difference(point(v), point(m_source.vertex));
      m_targets.push_back({v, as_double(dot(offset, m_along) / squared_unit),
                           as_double(dot(offset, m_across) / squared_unit)});
      m_height = (std::min)(m_height, m_targets.back().along);
      m_half_width = (std::max)(m_half_width, std::fabs(m_targets.back().across));
    }
    return m_height > 0 &&
           branch_excess * squared(m_half_width / m_height) <= branch_share * m_excess;
  }

  void grow(const Node& node, double half_width, Targets first, Targets last)
  {
    if (last - first == 1) {
      reach(node, *first);
      return;
    }
    const bool must_end = half_width < no_offset;
    if (m_shape == Leaf_shape::column ? end_in_column(node, first, last, must_end)
                                      : end_in_walk(node, first, last, must_end))
      return;
    const auto middle =
        std::partition(first, last, [&](const Target& t) { return t.across < node.across; });
    const double along = m_height - beta * (m_height - node.along);
    if (first != middle)
      grow(extend(node, along, node.across - half_width / 2), half_width / 2, first, middle);
    if (middle != last)
      grow(extend(node, along, node.across + half_width / 2), half_width / 2, middle, last);
  }

  bool allows(const Target& target, const Node& node, double onward) const
  {
    return as_double(node.travelled / m_unit) + onward <=
           (1 + m_excess * (1 - 1e-6)) * std::hypot(target.along, target.across);
  }

  bool end_in_column(Node node, Targets first, Targets last, bool must_end)
  {
    const Node leaf = node;
    const auto foot = [&](const Target& t) {
      return (std::max)(leaf.along, t.along - ramp * std::fabs(t.across - leaf.across));
    };
    const auto fits = [&](const Target& t) {
      return allows(t, leaf,
                    foot(t) - leaf.along + std::hypot(t.along - foot(t), t.across - leaf.across));
    };
    if (!must_end && !std::all_of(first, last, fits))
      return false;
    std::sort(first, last, [&](const Target& a, const Target& b) {
      return std::pair(foot(a), a.vertex) < std::pair(foot(b), b.vertex);
    });
    for (; first != last; ++first) {
      if (std::fabs(first->across - leaf.across) < no_offset) {
        node = reach(node, *first);
      } else {
        node = extend(node, foot(*first), leaf.across);
        reach(node, *first);
      }
    }
    return true;
  }

  bool end_in_walk(const Node& leaf, Targets first, Targets last, bool must_end)
  {
    const auto gap = [](const auto& a, const auto& b) {
      return std::hypot(a.along - b.along, a.across - b.across);
    };
    const Target entry = *std::min_element(
        first, last, [&](const Target& a, const Target& b) { return gap(leaf, a) < gap(leaf, b); });
    if (!must_end && !std::all_of(first, last, [&](const Target& t) {
          return allows(t, leaf, gap(leaf, entry) + gap(entry, t));
        }))
      return false;
    const auto other_side = std::partition(
        first, last, [&](const Target& t) { return !(point(entry.vertex) < point(t.vertex)); });
    const auto is_nearer = [&](const Target& a, const Target& b) {
      return gap(entry, a) < gap(entry, b);
    };
    const Node start = reach(leaf, entry);
    for (const auto& [begin, end] : {std::pair(first, other_side), std::pair(other_side, last)}) {
      std::sort(begin, end, is_nearer);
      Node node = start;
      for (auto target = begin; target != end; ++target)
        if (target->vertex != entry.vertex)
          node = reach(node, *target);
    }
    return true;
  }

  NT travelled_to(const Node& from, const P& p) const
  {
    return m_rounding.sum_above(from.travelled, m_rounding.length_above(point(from.vertex), p));
  }

  Node extend(const Node& from, double along, double across)
  {
    const P p = m_rounding.representable(
        moved(moved(point(m_source.vertex), m_along, NT(along)), m_across, NT(across)));
    if (p == point(from.vertex))
      return {from.vertex, along, across, from.travelled};
    Node node{m_graph.add_point(p), along, across, travelled_to(from, p)};
    m_graph.edges.emplace_back(from.vertex, node.vertex);
    return node;
  }

  /// Where rounding has spoilt the route, the target gets a straight edge from the source.
  Node reach(const Node& from, const Target& target)
  {
    const P& p = point(target.vertex);
    const Node& start = travelled_to(from, p) <=
                                m_rounding.bound_below(m_stretch, length(point(m_source.vertex), p))
                            ? from
                            : m_source;
    m_graph.edges.emplace_back(start.vertex, target.vertex);
    return {target.vertex, target.along, target.across, travelled_to(start, p)};
  }

  Plain_graph<P>& m_graph;
  const Rounding<P>& m_rounding;
  double m_excess;
  NT m_stretch;
  Leaf_shape m_shape;

  Node m_source{};
  P m_along{};
  P m_across{};
  NT m_unit = 1;
  double m_height = 0;
  double m_half_width = 0;
  std::vector<Target> m_targets;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_SHALLOW_LIGHT_TREE_H
