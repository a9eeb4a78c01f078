#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SLOT_TABLE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SLOT_TABLE_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>
#include <CGAL/Steiner_spanners/internal/numbers/vectorized.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Numbers the keys that it is shown 0, 1, 2, ..., and forgets them all in constant time.
///
/// A search labels a few dozen of millions of vertices. This table stays in the first-level cache,
/// where an array over all vertices would cost each thread as much memory as the graph.
class Slot_table
{
public:
  /// `first_stamp` lets a test start just before the stamps run out.
  explicit Slot_table(Index first_stamp = 1) : m_first(first_stamp) {}

  void clear()
  {
    // Large searches come in runs, with small ones between.
    m_usual = (std::max)(m_size, m_usual - m_usual / 16);
    if (m_bits > least_bits && std::size_t{m_usual} * 32 < in_use())
      --m_bits;
    m_first += std::exchange(m_size, 0);
    if (m_first > last_first) {
      std::fill(m_cells.begin(), m_cells.end(), Cell());
      m_first = 1;
    }
  }

  Index find(Index key) const
  {
    const Cell& cell = m_cells[locate(key)];
    return cell.stamp >= m_first ? cell.stamp - m_first : no_index;
  }

  void prefetch_cell(Index key) const { prefetch(&m_cells[home_of(key)]); }

  /// The slot of `key`. A new key gets the number of keys seen before it.
  Index insert(Index key)
  {
    if (std::size_t{m_size} * 4 > in_use())
      grow();
    Cell& cell = m_cells[locate(key)];
    const bool is_new = cell.stamp < m_first;
    const Index slot = (std::min)(cell.stamp - m_first, m_size); // a free cell's wraps around
    cell = {key, m_first + slot};
    m_size += is_new ? 1 : 0;
    return slot;
  }

  /// Up to here there is room for the stamps of 2^31 keys.
  static constexpr Index last_first = 1U << 31U;

private:
  static constexpr unsigned least_bits = 10;

  /// Vertices with consecutive numbers are near each other, and this many share a cache line here.
  static constexpr Index run = 8;

  struct Cell
  {
    Index key = 0;
    Index stamp = 0; ///< the slot plus `m_first`; the cell is free if it is less
  };

  std::size_t in_use() const { return std::size_t{1} << m_bits; }

  std::size_t home_of(Index key) const
  {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    return (((key / run) * golden_ratio) >> (64 - m_bits)) ^ (key % run);
  }

  std::size_t locate(Index key) const
  {
    std::size_t i = home_of(key);
    // One branch, which is seldom taken, where two would be hard to predict.
    while ((int(m_cells[i].stamp >= m_first) & int(m_cells[i].key != key)) != 0)
      i = (i + run + 1) & (in_use() - 1);
    return i;
  }

  void grow()
  {
    std::vector<Cell> moving;
    for (std::size_t i = 0; i < in_use(); ++i)
      if (m_cells[i].stamp >= m_first)
        moving.push_back(std::exchange(m_cells[i], {}));
    m_bits += m_bits < 4 + least_bits ? 2 : 1;
    m_cells.resize((std::max)(m_cells.size(), in_use()));
    for (const Cell& cell : moving)
      m_cells[locate(cell.key)] = cell;
  }

  std::vector<Cell> m_cells = std::vector<Cell>(std::size_t{1} << least_bits);
  unsigned m_bits = least_bits;
  Index m_first;
  Index m_size = 0;
  Index m_usual = 0; ///< the largest size of late
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SLOT_TABLE_H
