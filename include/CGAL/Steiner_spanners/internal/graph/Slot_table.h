#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SLOT_TABLE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SLOT_TABLE_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Numbers the keys that it is shown 0, 1, 2, ..., and forgets them all in constant time.
///
/// A search labels a few dozen of millions of vertices. This table stays in the first-level cache,
/// where an array over all vertices would cost each thread as much memory as the graph.
class Slot_table
{
public:
  void clear()
  {
    // A large search is most likely followed by another.
    if (std::size_t{m_size} * 16 < (std::size_t{1} << m_bits))
      m_bits = least_bits;
    m_size = 0;
    ++m_epoch;
  }

  Index find(Index key) const
  {
    const Cell& cell = m_cells[locate(key)];
    return cell.epoch == m_epoch ? cell.slot : no_index;
  }

  /// The slot of `key`. A new key gets the number of keys seen before it.
  Index insert(Index key)
  {
    if (std::size_t{m_size} * 4 > (std::size_t{1} << m_bits))
      grow();
    Cell& cell = m_cells[locate(key)];
    if (cell.epoch != m_epoch)
      cell = {m_epoch, key, m_size++};
    return cell.slot;
  }

private:
  static constexpr unsigned least_bits = 10;

  struct Cell
  {
    std::uint64_t epoch;
    Index key;
    Index slot;
  };

  std::size_t locate(Index key) const
  {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    // Vertices with consecutive numbers are near each other, and share a cache line here.
    constexpr Index run = 4;
    std::size_t i = (((key / run) * golden_ratio) >> (64 - m_bits)) ^ (key % run);
    while (m_cells[i].epoch == m_epoch && m_cells[i].key != key)
      i = (i + 1) & ((std::size_t{1} << m_bits) - 1);
    return i;
  }

  void grow()
  {
    m_moving.clear();
    for (std::size_t i = 0; i < (std::size_t{1} << m_bits); ++i)
      if (m_cells[i].epoch == m_epoch)
        m_moving.push_back(m_cells[i]);
    m_bits += m_bits < 2 + least_bits ? 2 : 1;
    ++m_epoch;
    m_cells.resize(std::max(m_cells.size(), std::size_t{1} << m_bits));
    for (const Cell& cell : m_moving)
      m_cells[locate(cell.key)] = {m_epoch, cell.key, cell.slot};
  }

  std::vector<Cell> m_cells = std::vector<Cell>(std::size_t{1} << least_bits);
  std::vector<Cell> m_moving;
  std::uint64_t m_epoch = 1;
  unsigned m_bits = least_bits;
  Index m_size = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SLOT_TABLE_H
