#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_MORTON_TRIE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_MORTON_TRIE_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A compressed quadtree with binary nodes, built by radix sort.
///
/// One round of sorting resolves 62/d bits of each coordinate, and points that it cannot tell apart
/// go another round. So the time is linear for polynomial spread. The rounding to integers bears on
/// the shape of the tree only: boxes and fences come from the points themselves.
///
/// With n points, node i in 1, ..., n - 1 parts the points at positions i - 1 and i, and node n + i
/// is the leaf of the point at position i.
template <class P>
class Morton_trie
{
public:
  struct Node
  {
    Box<P> box;
    Box<P> fence; ///< no point from outside the node lies in its interior
    Index parent = no_index;
    std::array<Index, 2> children{no_index, no_index};
    Index first = 0; ///< the position of its first point
  };

  /// \pre There are at least two points, all distinct, of dimension at most 31.
  explicit Morton_trie(const std::vector<P>& points)
      : m_points(points), m_order(first_numbers(points.size())), m_splits(points.size()),
        m_nodes(2 * points.size())
  {
    sort(0, size(), 0);
    fit_boxes(link());
  }

  Index size() const { return count_of(m_order); }
  Index point_at(Index position) const { return m_order[position]; }
  const Node& node(Index i) const { return m_nodes[i]; }
  Index leaf_at(Index position) const { return size() + position; }
  bool is_leaf(Index i) const { return i >= size(); }

private:
  using Keyed = std::pair<std::uint64_t, Index>;
  static constexpr std::size_t key_bits = 62;

  struct Split
  {
    std::size_t depth = 0;
    std::size_t axis = 0;
  };

  /// The grid is shifted by irrational amounts, so that no usual input lines up with its borders.
  static std::uint64_t key_of(const P& p, const Box<P>& box)
  {
    constexpr double golden_ratio = 0.6180339887498949;
    const std::size_t bits = key_bits / p.size();
    const Number<P> side = box.side(box.longest_axis());
    std::uint64_t key = 0;
    for (std::size_t i = 0; i < p.size(); ++i) {
      const double shift = 0.9 * std::fmod(golden_ratio * static_cast<double>(i + 1), 1.0);
      const auto cell = static_cast<std::uint64_t>(
          std::ldexp(as_double((p[i] - box.low[i]) / side) + shift, static_cast<int>(bits) - 1));
      for (std::size_t bit = 0; bit < bits; ++bit)
        key |= ((cell >> bit) & 1U) << (bit * p.size() + i);
    }
    return key;
  }

  static void radix_sort(std::vector<Keyed>& items)
  {
    constexpr std::size_t digit_bits = 8;
    std::vector<Keyed> sorted(items.size());
    for (std::size_t shift = 0; shift < key_bits; shift += digit_bits) {
      const auto digit = [shift](const Keyed& item) {
        return (item.first >> shift) % (1U << digit_bits);
      };
      std::array<std::size_t, (1U << digit_bits) + 1> start{};
      for (const Keyed& item : items)
        ++start[digit(item) + 1];
      std::partial_sum(start.begin(), start.end(), start.begin());
      for (const Keyed& item : items)
        sorted[start[digit(item)]++] = item;
      items.swap(sorted);
    }
  }

  void sort(Index begin, Index end, std::size_t depth)
  {
    Box<P> box{m_points[m_order[begin]], m_points[m_order[begin]]};
    for (Index i = begin; i < end; ++i)
      box.include(m_points[m_order[i]]);
    std::vector<Keyed> items;
    for (Index i = begin; i < end; ++i)
      items.emplace_back(key_of(m_points[m_order[i]], box), m_order[i]);
    radix_sort(items);

    for (Index i = begin, run = begin; i < end; ++i) {
      m_order[i] = items[i - begin].second;
      const std::uint64_t change =
          i + 1 < end ? items[i - begin].first ^ items[i + 1 - begin].first : 1;
      if (change == 0)
        continue;
      if (i > run)
        sort(run, i + 1, depth + key_bits);
      run = i + 1;
      std::size_t bit = key_bits;
      while ((change >> bit) == 0)
        --bit;
      if (run < end)
        m_splits[run] = {depth + key_bits - bit, bit % box.low.size()};
    }
  }

  /// Makes the Cartesian tree of the splits' depths. Returns its root.
  Index link()
  {
    std::vector<Index> spine;
    for (Index i = 1; i < size(); ++i) {
      m_nodes[i].children = {leaf_at(i - 1), leaf_at(i)};
      for (; !spine.empty() && m_splits[spine.back()].depth > m_splits[i].depth; spine.pop_back())
        m_nodes[i].children[0] = spine.back();
      if (!spine.empty())
        m_nodes[spine.back()].children[1] = i;
      spine.push_back(i);
    }
    return spine.front();
  }

  void fit_boxes(Index root)
  {
    std::vector<Index> inner{root};
    for (std::size_t k = 0; k < inner.size(); ++k)
      for (const Index child : m_nodes[inner[k]].children)
        if (!is_leaf(child))
          inner.push_back(child);

    for (Index i = 0; i < size(); ++i) {
      m_nodes[leaf_at(i)].box = {m_points[m_order[i]], m_points[m_order[i]]};
      m_nodes[leaf_at(i)].first = i;
    }
    for (auto i = inner.rbegin(); i != inner.rend(); ++i) {
      Node& node = m_nodes[*i];
      node.first = m_nodes[node.children[0]].first;
      node.box = m_nodes[node.children[0]].box;
      node.box.include(m_nodes[node.children[1]].box.low);
      node.box.include(m_nodes[node.children[1]].box.high);
    }

    Box<P>& everything = m_nodes[root].fence = m_nodes[root].box;
    std::fill(everything.low.begin(), everything.low.end(), -infinity);
    std::fill(everything.high.begin(), everything.high.end(), infinity);
    for (const Index i : inner) {
      Node& left = m_nodes[m_nodes[i].children[0]];
      Node& right = m_nodes[m_nodes[i].children[1]];
      const std::size_t axis = m_splits[i].axis;
      left.parent = right.parent = i;
      left.fence = right.fence = m_nodes[i].fence;
      left.fence.high[axis] = right.box.low[axis];
      right.fence.low[axis] = left.box.high[axis];
    }
  }

  const std::vector<P>& m_points;
  std::vector<Index> m_order;
  std::vector<Split> m_splits;
  std::vector<Node> m_nodes;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_MORTON_TRIE_H
