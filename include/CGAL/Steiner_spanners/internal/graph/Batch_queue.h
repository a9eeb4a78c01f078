#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_BATCH_QUEUE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_BATCH_QUEUE_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A queue that hands out its least keys in batches, in no order within a batch.
///
/// With a heap, each step of a search waits for the one before. The steps of a batch overlap, and
/// a few have to be taken again. Unlike buckets, batches adapt to any scale.
template <class Key>
class Batch_queue
{
public:
  bool empty() const { return m_entries.empty(); }
  void push(const Key& key, Index item) { m_entries.emplace_back() = {key, item}; }

  /// Takes out the items up to the least key of a sample.
  ///
  /// \pre The queue is not empty.
  boost::iterator_range<const Index*> take_least()
  {
    const std::size_t stride = 1 + m_entries.size() / samples;
    Key threshold = m_entries[stride / 2].key;
    for (std::size_t i = stride / 2; i < m_entries.size(); i += stride)
      threshold = (std::min)(threshold, m_entries[i].key);
    if (m_batch.size() < m_entries.size())
      m_batch.resize(2 * m_entries.size());
    m_left.resize(m_entries.size());
    std::size_t taken = 0;
    std::size_t left = 0;
    for (const Entry& entry : m_entries) {
      const std::size_t is_taken = entry.key <= threshold ? 1 : 0;
      m_batch[taken] = entry.item;
      m_left[left] = entry;
      taken += is_taken;
      left += 1 - is_taken;
    }
    m_left.resize(left);
    m_entries.swap(m_left);
    return {m_batch.data(), m_batch.data() + taken};
  }

private:
  /// A batch is about a seventh of the queue. From 4 to 12 samples run alike.
  static constexpr std::size_t samples = 6;

  struct Entry
  {
    Key key;
    Index item;
  };

  std::vector<Entry> m_entries;
  std::vector<Entry> m_left;
  std::vector<Index> m_batch;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_BATCH_QUEUE_H
