#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_PACKED_ROWS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_PACKED_ROWS_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>
#include <CGAL/Steiner_spanners/internal/numbers/vectorized.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Rows of two numbers and a point, laid out so that a compiler scores several rows at once.
template <class P>
class Packed_rows
{
public:
  using NT = Number<P>;

  static constexpr std::size_t rows_per_pack = is_double<NT> ? 4 : 1;

  struct Row
  {
    const NT* start;

    const NT& first() const { return start[0]; }
    const NT& second() const { return start[rows_per_pack]; }
    const NT& coordinate(std::size_t i) const { return start[(2 + i) * rows_per_pack]; }
  };

  Row operator[](std::size_t i) const
  {
    return {&m_numbers[i / rows_per_pack * m_pack_size + i % rows_per_pack]};
  }

  void clear() { m_rows = m_end = 0; }

  void push_back(const NT& first, const NT& second, const P& point)
  {
    m_pack_size = (2 + point.size()) * rows_per_pack;
    const std::size_t place = m_rows++ % rows_per_pack;
    if (place == 0) {
      m_end += m_pack_size;
      if (m_numbers.size() < m_end)
        m_numbers.resize(2 * m_end);
    }
    // The first row of a pack also stands in for those that are missing.
    const auto put = [&](std::size_t column, const NT& x) {
      NT* start = &m_numbers[m_end - m_pack_size + column * rows_per_pack];
      if (place == 0)
        std::fill_n(start, rows_per_pack, x);
      start[place] = x;
    };
    put(0, first);
    put(1, second);
    for (std::size_t i = 0; i < point.size(); ++i)
      put(2 + i, point[i]);
  }

  /// Whether `score(row)` is at least zero for some row. The latest rows are tried first.
  template <class Score>
  bool any_scores(const Score& score) const
  {
    for (std::size_t end = packs(); end > 0;) {
      const std::size_t begin = end - (std::min)(end, packs_per_run);
      if (best_score(begin, std::exchange(end, begin), score) >= 0)
        return true;
    }
    return false;
  }

  /// Calls `visit(i)` for each row whose score is positive at the time. A visit may lower scores.
  template <class Score, class Visit>
  void for_each_scoring(const Score& score, const Visit& visit) const
  {
    for (std::size_t begin = 0; begin < packs(); begin += packs_per_run) {
      const std::size_t end = (std::min)(packs(), begin + packs_per_run);
      if (best_score(begin, end, score) > 0)
        for (std::size_t i = begin * rows_per_pack; i < (std::min)(m_rows, end * rows_per_pack);
             ++i)
          if (score((*this)[i]) > 0)
            visit(i);
    }
  }

private:
  /// Rows are scored a run at a time: an early exit after each would be mispredicted.
  static constexpr std::size_t packs_per_run = 8;

  std::size_t packs() const { return (m_rows + rows_per_pack - 1) / rows_per_pack; }

  template <class Score>
  NT best_score(std::size_t begin, std::size_t end, const Score& score) const
  {
    const auto larger = [](const NT& a, const NT& b) { return a > b ? a : b; };
    std::array<NT, rows_per_pack> best;
    best.fill(-1);
    for (const NT* pack = m_numbers.data() + begin * m_pack_size; begin < end;
         ++begin, pack += m_pack_size) {
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC unroll 1 // at -O3, g++ would unroll this first, and then fail to vectorize it
#endif
      for (std::size_t place = 0; place < rows_per_pack; ++place)
        best[place] = larger(best[place], score(Row{pack + place}));
    }
    if constexpr (rows_per_pack == 1)
      return best[0];
    else
      return larger(larger(best[0], best[1]), larger(best[2], best[3]));
  }

  std::vector<NT> m_numbers;
  std::size_t m_rows = 0;
  std::size_t m_end = 0; ///< of the numbers in use
  std::size_t m_pack_size = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_PACKED_ROWS_H
