#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_NUMBERING_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_NUMBERING_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <cstdint>
#include <cstring>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Numbers distinct points, or other sequences of numbers, 0, 1, 2, ... as it is shown them, by
/// hashing.
///
/// With millions of portals, the nodes of a `std::unordered_map` would double the memory in use.
template <class P>
class Numbering
{
public:
  const std::vector<P>& points() const { return m_points; }

  /// `no_index` for a point that was not inserted.
  Index find(const P& p) const { return m_cells[locate(p)]; }

  Index insert(const P& p)
  {
    Index& cell = m_cells[locate(p)];
    if (cell != no_index)
      return cell;
    cell = count_of(m_points);
    m_points.push_back(p);
    if (2 * m_points.size() > m_cells.size()) {
      m_cells.assign(2 * m_cells.size(), no_index);
      for (Index i = 0; i < m_points.size(); ++i)
        m_cells[locate(m_points[i])] = i;
    }
    return count_of(m_points) - 1;
  }

private:
  static std::uint64_t mix(std::uint64_t hash, double x)
  {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    std::uint64_t bits = 0;
    if (x != 0) // the two zeros are equal
      std::memcpy(&bits, &x, sizeof x);
    hash = (hash ^ bits ^ (bits >> 32U)) * golden_ratio;
    return hash ^ (hash >> 29U);
  }

  static std::uint64_t mix(std::uint64_t hash, const Wide_float& x)
  {
    for_each_part(
        x, [&](double mantissa, int exponent) { hash = mix(mix(hash, mantissa), exponent); });
    return hash;
  }

  std::size_t locate(const P& p) const
  {
    std::uint64_t hash = 1;
    for (const Number<P>& x : p)
      hash = mix(hash, x);
    const std::size_t mask = m_cells.size() - 1;
    std::size_t i = hash & mask;
    while (m_cells[i] != no_index && m_points[m_cells[i]] != p)
      i = (i + 1) & mask;
    return i;
  }

  std::vector<P> m_points;
  std::vector<Index> m_cells = std::vector<Index>(16, no_index);
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_NUMBERING_H
