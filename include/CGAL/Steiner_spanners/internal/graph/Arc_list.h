#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ARC_LIST_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ARC_LIST_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>

namespace CGAL::Steiner_spanners::internal {

/// A double that needs no padding beside an `Index`.
class Packed_double
{
public:
  Packed_double() = default;
  Packed_double(double x) { std::memcpy(m_words.data(), &x, sizeof x); }

  operator double() const
  {
    double x = 0;
    std::memcpy(&x, m_words.data(), sizeof x);
    return x;
  }

private:
  std::array<Index, 2> m_words{};
};

template <class NT>
struct Arc
{
  /// A proven bound on the length of the way to the target.
  std::conditional_t<is_double<NT>, Packed_double, NT> upper_length{};
  Index target = no_index;
};

template <class NT>
using Arcs = boost::iterator_range<const Arc<NT>*>;

template <class NT>
Arcs<NT> view_of(const std::vector<Arc<NT>>& arcs)
{
  return {arcs.data(), arcs.data() + arcs.size()};
}

/// The arcs of one vertex. Most Steiner points have three, which fit in one cache line with a point
/// of the plane. A `Small_vector` needs twice the memory, and a second cache miss.
template <class NT>
class Arc_list
{
public:
  Arcs<NT> view() const
  {
    const Arc<NT>* first = m_many ? m_many.get() : m_few.data();
    return {first, first + m_size};
  }

  Arc<NT>& operator[](Index i) { return data()[i]; }

  void push_back(const Arc<NT>& arc)
  {
    if (is_full()) {
      auto larger =
          std::make_unique<Block>(std::max<std::size_t>(2 * std::size_t{m_size}, least_block));
      std::move(data(), data() + m_size, larger.get());
      m_many = std::move(larger);
    }
    data()[m_size++] = arc;
  }

  void erase(Index i)
  {
    std::move(data() + i + 1, data() + m_size, data() + i);
    --m_size;
  }

private:
  using Block = Arc<NT>[]; // NOLINT(modernize-avoid-c-arrays): a vector is three words

  /// A block holds a power of two, from this up.
  static constexpr Index least_block = 8;

  Arc<NT>* data() { return m_many ? m_many.get() : m_few.data(); }

  /// After `erase()`, a block may have more room than this knows of.
  bool is_full() const
  {
    return m_many ? m_size >= least_block && (m_size & (m_size - 1)) == 0 : m_size == m_few.size();
  }

  std::unique_ptr<Block> m_many;
  Index m_size = 0;
  std::array<Arc<NT>, 3> m_few;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ARC_LIST_H
