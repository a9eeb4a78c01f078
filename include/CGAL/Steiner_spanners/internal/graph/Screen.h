#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_H

#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/numbers/vectorized.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Bounds the routes from 32 nearby vertices to all others at once, in vector instructions.
///
/// Lengths are whole multiples of a unit, rounded up. So each label is at least the length of a
/// real route whenever the passes stop, at any scale and with any instructions.
template <class P>
class alignas(128) Screen
{
public:
  using NT = Number<P>;
  static constexpr std::size_t width = 32;

  /// Each pair of `sources[i]` and `targets[k]` for which `is_wanted(i, k)` holds is in the result,
  /// which is sorted, unless it has a route of at most `stretch` times its distance or is farther
  /// apart than `limit`.
  ///
  /// \pre There are from 1 to `width` sources.
  template <class Graph, class Is_wanted>
  std::vector<Edge> doubtful_pairs(const Graph& graph, const std::vector<Index>& sources,
                                   const std::vector<Index>& targets, const NT& stretch,
                                   const NT& limit, const Is_wanted& is_wanted)
  {
    const P& centre = graph.point(sources[0]);
    const auto farthest = [&](const std::vector<Index>& vertices) {
      NT most = 0;
      for (const Index v : vertices)
        most = std::max(most, squared_length(centre, graph.point(v)));
      return root(most);
    };
    const NT spread = farthest(sources);
    const NT extent = spread + farthest(targets);
    if (extent == 0)
      return {};
    const NT scale = 1.0 / (extent * stretch);
    put_in_order(graph, sources, scale, std::min(limit, extent) / extent);
    place_sources(graph, sources, 1.0 / extent, as_double(limit / extent));

    std::vector<Index> open = first_numbers(targets.size());
    std::vector<Edge> pairs;
    const auto near_end = static_cast<Index>(
        std::partition_point(m_order.begin(), m_order.end(),
                             [&, near = as_double(spread * scale)](Index v) {
                               return m_marks[v].rough <= near_share * near * full_length;
                             }) -
        m_order.begin());
    vectorized([&] {
      for (int round = 0; round < near_rounds; ++round) {
        pass_out(near_end);
        pass_in(near_end);
      }
    });
    for (int round = 0; round < most_rounds; ++round) {
      const std::size_t before = pairs.size();
      pairs.clear();
      vectorized([&] {
        if (round > 0)
          pass_in(count_of(m_order));
        pass_out(count_of(m_order));
        const auto is_settled = [&](Index k) {
          const std::size_t listed = pairs.size();
          for_each_doubt(graph.point(targets[k]), m_marks[targets[k]].position, [&](std::size_t i) {
            if (i < sources.size() && is_wanted(i, k))
              pairs.emplace_back(sources[i], targets[k]);
          });
          return pairs.size() == listed;
        };
        open.erase(std::remove_if(open.begin(), open.end(), is_settled), open.end());
      });
      if (pairs.size() < least_gain || (round > 0 && pairs.size() + least_gain > before))
        break;
    }
    for (const Index v : m_order)
      m_marks[v] = {};
    std::sort(pairs.begin(), pairs.end());
    return pairs;
  }

private:
  using Length = std::int32_t;
  struct alignas(64) Labels
  {
    std::array<Length, width> of;
  };

  /// The longest route that can serve a pair. No label exceeds `no_route`, so no sum overflows.
  static constexpr Length full_length = 1 << 29;
  static constexpr Length no_route = 1 << 30;
  static constexpr unsigned bucket_bits = 18;
  /// Routes turn against the order mostly among the sources, so that part gets passes of its own.
  static constexpr double near_share = 1;
  static constexpr int near_rounds = 3;
  /// A round costs about as much as searches for this many pairs.
  static constexpr std::size_t least_gain = 3;
  static constexpr int most_rounds = 16;

  struct Mark
  {
    Length rough = no_route; ///< about the length of a route from the nearest source
    Index position = no_index;
  };

  /// An edge, from its later end in the order.
  struct Step
  {
    Index earlier;
    Length length;
  };

  /// Dijkstra's search on buckets. Any order would give true bounds; this one gives tight ones.
  template <class Graph>
  void put_in_order(const Graph& graph, const std::vector<Index>& sources, const NT& scale,
                    const NT& share)
  {
    // The spare units outweigh the rounding of the product.
    const NT units = scale * static_cast<double>(full_length);
    const auto in_units = [&](const NT& length) {
      return static_cast<Length>(std::min<double>(as_double(length * units), full_length)) + 2;
    };
    const auto radius = static_cast<Length>(as_double(share) * full_length);
    m_marks.resize(graph.capacity());
    m_buckets.resize((full_length >> bucket_bits) + 1);
    m_buckets[0] = sources;
    for (const Index v : sources)
      m_marks[v].rough = 0;
    m_order.clear();
    m_steps.clear();
    m_first_step.assign(1, 0);
    for (std::vector<Index>& bucket : m_buckets) {
      for (std::size_t i = 0; i < bucket.size(); ++i) {
        Mark& own = m_marks[bucket[i]];
        if (own.position != no_index)
          continue;
        for (const auto& arc : graph.arcs(bucket[i])) {
          Mark& other = m_marks[arc.target];
          const Length length = in_units(arc.booked);
          if (other.position != no_index) {
            if (length <= full_length)
              m_steps.push_back({other.position, length});
          } else if (own.rough + length < std::min(other.rough, radius)) {
            other.rough = own.rough + length;
            m_buckets[static_cast<std::size_t>(other.rough) >> bucket_bits].push_back(arc.target);
          }
        }
        own.position = count_of(m_order);
        m_order.push_back(bucket[i]);
        m_first_step.push_back(m_steps.size());
      }
      bucket.clear();
    }
    m_unreached.of.fill(no_route);
    m_labels.assign(m_order.size(), m_unreached);
    for (std::size_t i = 0; i < width; ++i)
      m_labels[m_marks[sources[i % sources.size()]].position].of[i] = 0;
  }

  static void relax(Labels& to, const Labels& from, Length length)
  {
    for (std::size_t i = 0; i < width; ++i)
      to.of[i] = std::min<Length>(to.of[i], from.of[i] + length);
  }

  void pass_out(Index end)
  {
    for (Index v = 0; v < end; ++v) {
      Labels own = m_labels[v];
      for (std::size_t s = m_first_step[v]; s < m_first_step[v + 1]; ++s)
        relax(own, m_labels[m_steps[s].earlier], m_steps[s].length);
      m_labels[v] = own;
    }
  }

  void pass_in(Index end)
  {
    for (Index v = end; v-- > 0;) {
      const Labels own = m_labels[v];
      for (std::size_t s = m_first_step[v]; s < m_first_step[v + 1]; ++s)
        relax(m_labels[m_steps[s].earlier], own, m_steps[s].length);
    }
  }

  float place(const P& p, std::size_t axis) const
  {
    return static_cast<float>(as_double((p[axis] - m_centre[axis]) * m_inverse_extent));
  }

  /// In this frame all distances are at most 1, and floats get them right to (d + 8) / 2^24. A
  /// label of `full_length` serves a distance of 1.
  template <class Graph>
  void place_sources(const Graph& graph, const std::vector<Index>& sources,
                     const NT& inverse_extent, double limit)
  {
    m_centre = graph.point(sources[0]);
    m_inverse_extent = inverse_extent;
    m_allowance = static_cast<float>(m_centre.size() + 16) * 0x1p-23F;
    m_squared_limit = squared(static_cast<float>(std::min(limit, 1.0)) + m_allowance);
    m_places.assign(m_centre.size(), {});
    for (std::size_t i = 0; i < width; ++i)
      for (std::size_t axis = 0; axis < m_centre.size(); ++axis)
        m_places[axis][i] = place(graph.point(sources[i % sources.size()]), axis);
  }

  template <class Visit>
  void for_each_doubt(const P& target, Index position, const Visit& visit) const
  {
    std::array<float, width> squared_distance{};
    for_each_axis(target, [&](std::size_t axis) {
      const float x = place(target, axis);
      for (std::size_t i = 0; i < width; ++i)
        squared_distance[i] += squared(m_places[axis][i] - x);
    });
    const Labels& labels = position == no_index ? m_unreached : m_labels[position];
    std::array<int, width> is_doubtful{};
    int any = 0;
    for (std::size_t i = 0; i < width; ++i) {
      const float needed =
          static_cast<float>(labels.of[i]) * (1.0F / static_cast<float>(full_length)) + m_allowance;
      is_doubtful[i] =
          int(squared_distance[i] < squared(needed)) & int(squared_distance[i] <= m_squared_limit);
      any |= is_doubtful[i];
    }
    for (std::size_t i = 0; any != 0 && i < width; ++i)
      if (is_doubtful[i] != 0)
        visit(i);
  }

  std::vector<Mark> m_marks; ///< by vertex
  std::vector<std::vector<Index>> m_buckets;
  std::vector<Index> m_order;
  std::vector<std::size_t> m_first_step; ///< by position
  std::vector<Step> m_steps;
  std::vector<Labels> m_labels; ///< by position
  Labels m_unreached{};

  P m_centre{};
  NT m_inverse_extent = 1;
  float m_allowance = 0;
  float m_squared_limit = 1;
  std::vector<std::array<float, width>> m_places; ///< of the sources, by axis
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_H
