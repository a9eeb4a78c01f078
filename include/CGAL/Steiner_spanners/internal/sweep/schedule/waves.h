#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_WAVES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_WAVES_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Nearby points that one thread takes in turn.
using Block = std::vector<Index>;

/// Blocks that are far enough apart to be worked on at the same time.
using Wave = std::vector<Block>;

/// Cuts sorted point numbers into blocks, each inside the first node for which
/// `is_small(node, number of points)` holds.
template <class P, class Is_small>
void cut_into_blocks(const Kd_tree<P>& tree, Index node, Block::const_iterator begin,
                     Block::const_iterator end, const Is_small& is_small,
                     std::vector<Block>& blocks)
{
  if (begin == end)
    return;
  if (tree.is_leaf(node) || is_small(node, static_cast<std::size_t>(end - begin))) {
    blocks.emplace_back(begin, end);
    return;
  }
  const auto middle = std::lower_bound(begin, end, tree.node(2 * node).end);
  cut_into_blocks(tree, 2 * node, begin, middle, is_small, blocks);
  cut_into_blocks(tree, 2 * node + 1, middle, end, is_small, blocks);
}

/// Large blocks keep a thread's data in its cache, and their points in order of rank.
inline constexpr std::size_t usual_block = 128;

inline std::vector<Block> cut_evenly(const Block& points, std::size_t parts)
{
  std::vector<Block> blocks;
  blocks.reserve(parts);
  for (std::size_t i = 0; i < parts; ++i)
    blocks.emplace_back(points.data() + i * points.size() / parts,
                        points.data() + (i + 1) * points.size() / parts);
  return blocks;
}

/// Parts that plan their connectors unaware of each other. Few are enough to keep threads busy, and
/// seldom plan the same connector twice.
inline std::vector<Block> parts_for_steps(const Block& points)
{
  constexpr std::size_t least_part = usual_block / 2; // with less, circles come out 2% heavier
  constexpr std::size_t most_parts = 16;
  return cut_evenly(points, std::clamp<std::size_t>(points.size() / least_part, 1, most_parts));
}

/// Schedules work that touches only what lies within `reach` of each point.
///
/// The schedule depends on the points alone, and the blocks of a wave touch nothing in common. So
/// the result is the same on any number of threads.
///
/// \pre `points` is sorted.
template <class P>
std::vector<Wave> plan_waves(const Kd_tree<P>& tree, const Block& points, const Number<P>& reach)
{
  // The plan itself is quadratic in the number of blocks, and larger ones share more of their data.
  constexpr std::size_t most_blocks = 256;
  // Few points, spread wide, are cut finer so that threads can share them: 15% faster on two.
  constexpr std::size_t least_block = 12;

  const Number<P> squared_clearance = squared(reach * 2.001);
  const std::size_t largest = (std::max)(usual_block, points.size() / most_blocks);
  const std::size_t smallest = std::clamp(2 * points.size() / most_blocks, least_block, largest);
  const auto is_small = [&](Index node, std::size_t count) {
    const Box<P>& box = tree.node(node).box;
    return count <= (squared_length(box.low, box.high) > squared_clearance ? smallest : largest);
  };

  std::vector<Block> blocks;
  cut_into_blocks(tree, Kd_tree<P>::root_node, points.cbegin(), points.cend(), is_small, blocks);
  std::vector<Wave> waves;
  std::vector<std::vector<Box<P>>> boxes;
  for (Block& block : blocks) {
    Box<P> box{tree.points()[block.front()], tree.points()[block.front()]};
    for (const Index u : block)
      box.include(tree.points()[u]);
    const auto is_near = [&](const Box<P>& other) {
      return box.squared_gap(other) < squared_clearance;
    };
    std::size_t wave = 0;
    while (wave < waves.size() && std::any_of(boxes[wave].rbegin(), boxes[wave].rend(), is_near))
      ++wave;
    if (wave == waves.size()) {
      waves.emplace_back();
      boxes.emplace_back();
    }
    waves[wave].push_back(std::move(block));
    boxes[wave].push_back(std::move(box));
  }
  return waves;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_SCHEDULE_WAVES_H
