#ifndef CGAL_STEINER_SPANNERS_INTERNAL_TERRAIN_WAYS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_TERRAIN_WAYS_H

#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>
#include <CGAL/Steiner_spanners/internal/run/Instance.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The distances from one point of an instance: straight, or by the shortest way round its
/// obstacles.
///
/// A distance is never too long by more than a computed length is, and is too short by at most
/// `doubt()`.
template <class P>
class Ways
{
public:
  using NT = Number<P>;

  explicit Ways(const Instance<P>& instance)
      : m_instance(instance), m_labels(instance.terrain != nullptr ? instance.size() : 0),
        m_length_factor((1.0 - instance.rounding.length_error()) *
                        (1.0 - 3.0 * instance.input_error)),
        m_sum_factor(1.0 - instance.rounding.sum_error())
  {}

  /// Relative to the distance.
  NT doubt() const
  {
    return m_labels.empty()
               ? NT(0)
               : m_instance.margin() + m_instance.rounding.sum_error() * (2.0 * m_instance.size());
  }

  void start(Index source)
  {
    m_source = source;
    for (const Index v : std::exchange(m_reached, {}))
      m_labels[v] = {};
    m_queue.clear();
    if (!m_labels.empty())
      reach(source, 0, no_index);
  }

  /// If the distance is `limit` or more, this is only some length from `limit` up to it.
  NT distance(Index point, const NT& limit = infinity)
  {
    if (!m_labels.empty() && straight(m_source, point) < limit)
      while (!m_queue.empty() && m_queue.top().key < (std::min)(m_labels[point].length, limit))
        settle_next();
    return at_least(point);
  }

  /// What is known of a distance without searching on.
  NT at_least(Index point) const
  {
    const NT line = straight(m_source, point);
    if (m_labels.empty())
      return line;
    return (std::max)(line, m_queue.empty()
                                ? m_labels[point].length
                                : (std::min)(m_labels[point].length, m_queue.top().key));
  }

  /// The points of a shortest way, from `point` back to the source.
  ///
  /// \pre Its `distance()` has been found, and is finite.
  std::vector<Index> way_from(Index point) const
  {
    std::vector<Index> way{point};
    while (way.back() != m_source)
      way.push_back(m_labels.empty() ? m_source : m_labels[way.back()].previous);
    return way;
  }

  /// All sights that the shortest way to `point` could take, whatever the rounding.
  std::vector<Edge> sights_toward(Index point)
  {
    if (m_labels.empty())
      return {{m_source, point}};
    const NT tolerance = distance(point) * (2.0 * doubt());
    while (!m_queue.empty() && m_queue.top().key <= m_labels[point].length + tolerance)
      settle_next();
    std::vector<Edge> sights;
    std::vector<bool> is_met(m_labels.size(), false);
    for (std::vector<Index> open{point}; !open.empty();) {
      const Index v = open.back();
      open.pop_back();
      for (const Index before : m_instance.terrain->sights[v]) {
        if (!leads_on(before) ||
            m_labels[before].length + straight(before, v) > m_labels[v].length + tolerance)
          continue;
        sights.emplace_back(before, v);
        if (!is_met[before])
          open.push_back(before);
        is_met[before] = true;
      }
    }
    return sights;
  }

  /// The weight of the minimum spanning forest of the first points. One search from all at once
  /// finds the pairs that it needs (Mehlhorn).
  ///
  /// \pre The instance has a terrain, and nothing has been started.
  NT spanning_weight(Index terminals)
  {
    std::vector<Index> home(m_labels.size(), no_index);
    for (Index u = 0; u < terminals; ++u)
      reach(u, 0, no_index);
    while (!m_queue.empty())
      if (const Index v = settle_next(); v != no_index)
        home[v] = v < terminals ? v : home[m_labels[v].previous];
    std::vector<std::pair<NT, Edge>> links;
    for (Index v = 0; v < home.size(); ++v)
      for (const Index next : m_instance.terrain->sights[v])
        if (home[v] < home[next] && home[next] != no_index)
          links.push_back({m_labels[v].length + straight(v, next) + m_labels[next].length,
                           {home[v], home[next]}});
    std::sort(links.begin(), links.end());
    Components components(terminals);
    NT weight = 0;
    for (const auto& [span, pair] : links)
      weight += components.join(pair) ? span : NT(0);
    return weight;
  }

private:
  struct Label
  {
    NT length = infinity; ///< rounded down at each step, but never below the one before
    Index previous = no_index;
  };

  NT straight(Index a, Index b) const { return length(m_instance.points[a], m_instance.points[b]); }

  bool leads_on(Index v) const
  {
    return m_labels[v].length == 0 || m_instance.terrain->is_corner[v];
  }

  void reach(Index v, const NT& travelled, Index previous)
  {
    if (!(travelled < m_labels[v].length))
      return;
    m_reached.push_back(v);
    m_labels[v] = {travelled, previous};
    if (leads_on(v))
      m_queue.push(travelled, v);
  }

  /// Returns the point, or `no_index` if it was settled before.
  Index settle_next()
  {
    const auto [travelled, v] = m_queue.pop();
    if (travelled > m_labels[v].length)
      return no_index;
    for (const Index next : m_instance.terrain->sights[v])
      if (m_labels[next].length > travelled)
        reach(
            next,
            (std::max)(travelled, (travelled + straight(v, next) * m_length_factor) * m_sum_factor),
            v);
    return v;
  }

  const Instance<P>& m_instance;
  std::vector<Label> m_labels; ///< by point; there are none without obstacles
  NT m_length_factor;
  NT m_sum_factor;
  Index m_source = 0;
  std::vector<Index> m_reached;
  Min_heap<NT> m_queue;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_TERRAIN_WAYS_H
