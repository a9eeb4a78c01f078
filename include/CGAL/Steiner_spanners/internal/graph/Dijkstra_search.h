#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_DIJKSTRA_SEARCH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_DIJKSTRA_SEARCH_H

#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>

#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The labels and the queue of Dijkstra's algorithm, or of A*. The caller settles one node at a
/// time, so a search can stop at one target and later go on to the next.
///
/// The caller also adds up the lengths, and so decides which way they are rounded.
template <class Length>
class Dijkstra_search
{
public:
  explicit Dijkstra_search(std::size_t nodes) : m_labels(nodes) {}

  /// Forgets the last search, in time proportional to the nodes that it reached.
  void clear()
  {
    for (const Index v : m_reached)
      m_labels[v].is_reached = m_labels[v].is_open = false;
    m_reached.clear();
    m_queue.clear();
  }

  bool has_reached(Index v) const { return m_labels[v].is_reached; }

  /// The length of the best route so far.
  /// \pre `has_reached(v)`
  const Length& length_to(Index v) const { return m_labels[v].length; }

  /// The node or edge that the caller named as the last step of that route.
  Index step_to(Index v) const { return m_labels[v].step; }

  /// Whether a route of this length would be the best so far.
  bool would_improve(Index v, const Length& length) const
  {
    return !has_reached(v) || length < length_to(v);
  }

  /// Records a route to `v` if it is the best so far, and returns whether it is.
  bool improve(Index v, const Length& length, Index step)
  {
    if (!would_improve(v, length))
      return false;
    Label& label = m_labels[v];
    if (!std::exchange(label.is_reached, true))
      m_reached.push_back(v);
    label.length = length;
    label.step = step;
    return true;
  }

  /// Lets the search go on from `v`. For A*, `key` includes an estimate of what remains.
  void enqueue(Index v, const Length& key)
  {
    m_labels[v].is_open = true;
    m_queue.push(key, v);
  }

  /// Calls `improve()` and, if that succeeds, `enqueue()`. It is for a search without estimates.
  void offer(Index v, const Length& length, Index step)
  {
    if (improve(v, length, step))
      enqueue(v, length);
  }

  bool is_finished() const { return m_queue.empty(); }

  /// The least key of the nodes that wait in the queue.
  /// \pre `!is_finished()`
  const Length& frontier() const { return m_queue.top().key; }

  /// Takes the next node from the queue, and calls `expand(node, length)` to offer its neighbours.
  template <class Expand>
  void settle_next(const Expand& expand)
  {
    if (const Index v = m_queue.pop().item; std::exchange(m_labels[v].is_open, false))
      expand(v, Length(length_to(v)));
  }

  /// Goes on until the route to `target` is the shortest, and returns whether there is one.
  template <class Expand>
  bool run_to(Index target, const Expand& expand)
  {
    while (!is_finished() && would_improve(target, frontier()))
      settle_next(expand);
    return has_reached(target);
  }

private:
  struct Label
  {
    Length length{};
    Index step = no_index;
    bool is_reached = false;
    bool is_open = false;
  };

  std::vector<Label> m_labels;
  std::vector<Index> m_reached;
  Min_heap<Length> m_queue;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_DIJKSTRA_SEARCH_H
