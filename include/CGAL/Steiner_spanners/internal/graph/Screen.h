#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_H

#include <CGAL/Steiner_spanners/internal/graph/Screen_order.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Bounds the routes from many nearby vertices to all others, in vector instructions.
///
/// A cache line holds a vertex's offsets for 32 sources, and a pass takes them all along each step
/// of a `Screen_order`. Lengths are whole numbers, rounded up. So the bounds are proven whenever
/// the passes stop, at any scale and with any instructions.
template <class P>
class alignas(128) Screen
{
public:
  using NT = Number<P>;

  /// Sources go through the passes this many at a time.
  static constexpr std::size_t width = 32;

  /// How many of so many terminals should share a screen, and with it the cost of its order. That
  /// order suits them only while they lie close together.
  static std::size_t sources_among(std::size_t terminals)
  {
    constexpr std::size_t least_screens = 80;
    std::size_t sources = width;
    while (sources < 8 * width && 2 * sources * least_screens <= terminals)
      sources *= 2;
    return sources;
  }

  /// Each pair of `sources[i]` and `targets[k]` for which `is_wanted(i, k)` holds is in the result,
  /// which is sorted, unless it has a route of at most `stretch` times its distance plus `slack`,
  /// or is farther apart than `limit`. With a `margin`, so are those that would fail if they were
  /// that much closer.
  ///
  /// \pre `sources` is not empty, and has no repeats. `margin` is not negative.
  template <class Graph, class Is_wanted>
  std::vector<Edge> doubtful_pairs(const Graph& graph, const std::vector<Index>& sources,
                                   const std::vector<Index>& targets, const NT& stretch,
                                   const NT& slack, const NT& limit, const Is_wanted& is_wanted,
                                   const NT& margin = 0)
  {
    m_centre = graph.point(sources[0]);
    const NT spread = farthest(graph, sources);
    const NT diameter = spread + farthest(graph, targets);
    // Slack counts as if each pair were so much farther apart. Far more would swamp the distances.
    const NT bonus = (std::min)(slack / stretch, 16.0 * diameter);
    const NT extent = diameter + bonus;
    if (extent == 0)
      return {};
    // In units of the extent all distances are at most 1, and floats get them right to
    // (d + 8) / 2^24. A route of the full length serves a distance of 1.
    const double reach = as_double((std::min)(limit, extent) / extent);
    m_allowance = static_cast<float>(m_centre.size() + 16) * 0x1p-23F;
    m_squared_reach = squared(static_cast<float>(reach) + m_allowance);
    m_allowance += static_cast<float>(as_double((std::min)(margin, extent) / extent));
    const double spare = as_double(bonus / extent);
    m_allowance -= static_cast<float>(spare);
    m_order.build(graph, sources, NT(1.0 / (extent * stretch)), (std::min)(reach + spare, 1.0),
                  as_double(spread / extent) + spare);
    place(graph, sources, 1.0 / extent, m_sources);
    place(graph, targets, 1.0 / extent, m_targets);
    std::vector<Edge> pairs;
    for (std::size_t first = 0; first < sources.size(); first += width) {
      start_lanes(first);
      const auto is_wanted_here = [&](std::size_t lane, std::size_t k) {
        return first + lane < sources.size() && is_wanted(first + lane, k);
      };
      for (const auto& [lane, k] : vectorized([&] { return settle(is_wanted_here); }))
        pairs.emplace_back(sources[first + lane], targets[k]);
    }
    std::sort(pairs.begin(), pairs.end());
    return pairs;
  }

private:
  using Offset = Screen_order::Offset;
  using Step = Screen_order::Step;

  /// A round costs about as much as searches for this many pairs.
  static constexpr std::size_t least_gain = 4;
  static constexpr std::size_t most_rounds = 16;
  /// Steps are so quick that their offsets must be fetched this far ahead.
  static constexpr std::ptrdiff_t steps_ahead = 48;

  struct alignas(64) Offsets
  {
    std::array<Offset, width> of;
  };

  /// The sources or the targets.
  struct Ends
  {
    std::vector<Screen_order::Mark> marks;
    std::vector<float> places; ///< the coordinates of one after another
  };

  template <class Graph>
  NT farthest(const Graph& graph, const std::vector<Index>& vertices) const
  {
    NT most = 0;
    for (const Index v : vertices)
      most = (std::max)(most, squared_length(m_centre, graph.point(v)));
    return root(most);
  }

  template <class Graph>
  void place(const Graph& graph, const std::vector<Index>& vertices, const NT& scale,
             Ends& ends) const
  {
    ends.marks.clear();
    ends.places.clear();
    for (const Index v : vertices) {
      ends.marks.push_back(m_order.mark(v));
      for (std::size_t axis = 0; axis < m_centre.size(); ++axis)
        ends.places.push_back(
            static_cast<float>(as_double((graph.point(v)[axis] - m_centre[axis]) * scale)));
    }
  }

  /// Spare lanes repeat the last source.
  void start_lanes(std::size_t first)
  {
    Offsets unreached{};
    unreached.of.fill(Screen_order::no_route);
    m_offsets.assign(m_order.positions(), unreached);
    m_lanes.resize(m_centre.size());
    for (std::size_t lane = 0; lane < width; ++lane) {
      const std::size_t i = (std::min)(first + lane, m_sources.marks.size() - 1);
      m_offsets[m_sources.marks[i].position].of[lane] = 0;
      for (std::size_t axis = 0; axis < m_centre.size(); ++axis)
        m_lanes[axis][lane] = m_sources.places[i * m_centre.size() + axis];
    }
  }

  /// Makes passes for as long as they pay. Returns the lane and the target of each doubt.
  template <class Is_wanted>
  std::vector<Edge> settle(const Is_wanted& is_wanted)
  {
    // Routes turn against the order mostly among the sources. One round's time spent there halves
    // the rounds that follow.
    const std::size_t steps = m_order.steps().size();
    const std::size_t inner = m_order.near_steps();
    for (std::size_t round = 0; round < (std::min)(steps / (inner + 1), most_rounds); ++round) {
      pass_out(inner);
      pass_in(inner);
    }
    std::vector<Index> open = first_numbers(m_targets.marks.size());
    std::vector<Edge> doubts;
    const auto is_settled = [&](Index k) {
      const std::size_t listed = doubts.size();
      for_each_doubt(k, [&](Index lane) {
        if (is_wanted(lane, k))
          doubts.emplace_back(lane, k);
      });
      return doubts.size() == listed;
    };
    for (std::size_t round = 0; round < most_rounds; ++round) {
      const std::size_t before = doubts.size();
      doubts.clear();
      if (round > 0)
        pass_in(steps);
      pass_out(steps);
      open.erase(std::remove_if(open.begin(), open.end(), is_settled), open.end());
      if (doubts.size() < least_gain || (round > 0 && doubts.size() + least_gain > before))
        break;
    }
    return doubts;
  }

  static void relax(Offsets& __restrict to, const Offsets& __restrict from, Offset step)
  {
    for (std::size_t i = 0; i < width; ++i) {
      const auto by_step = static_cast<Offset>(from.of[i] + step);
      to.of[i] = by_step < to.of[i] ? by_step : to.of[i];
    }
  }

  /// Calls `take(earlier, later, step)` with the offsets at both ends of each step.
  template <class Iterator, class Take>
  void pass(Iterator step, Iterator end, const Take& take)
  {
    for (Offsets* offsets = m_offsets.data(); step != end; ++step) {
      if (end - step > steps_ahead) {
        prefetch(offsets + step[steps_ahead].earlier);
        prefetch(offsets + step[steps_ahead].later);
      }
      take(offsets[step->earlier], offsets[step->later], *step);
    }
  }

  void pass_out(std::size_t steps)
  {
    const Step* first = m_order.steps().data();
    pass(first, first + steps, [](const Offsets& earlier, Offsets& later, const Step& step) {
      relax(later, earlier, step.out);
    });
  }

  void pass_in(std::size_t steps)
  {
    const Step* first = m_order.steps().data();
    pass(std::reverse_iterator(first + steps), std::reverse_iterator(first),
         [](Offsets& earlier, const Offsets& later, const Step& step) {
           relax(earlier, later, step.in);
         });
  }

  template <class Note>
  void for_each_doubt(std::size_t target, const Note& note) const
  {
    const std::size_t soon = (std::min)(target + prefetch_distance, m_targets.marks.size() - 1);
    prefetch(&m_offsets[m_targets.marks[soon].position]);
    // Both are written before they are read.
    std::array<float, width> squared_distance;
    std::array<int, width> is_doubtful;
    for_each_axis(m_centre, [&](std::size_t axis) {
      const float x = m_targets.places[target * m_centre.size() + axis];
      for (std::size_t i = 0; i < width; ++i)
        squared_distance[i] = (axis == 0 ? 0 : squared_distance[i]) + squared(m_lanes[axis][i] - x);
    });
    constexpr float unit = 1.0F / static_cast<float>(Screen_order::full_length);
    const float base = static_cast<float>(m_targets.marks[target].base) * unit + m_allowance;
    const float offset_unit = static_cast<float>(m_order.unit_of_offsets()) * unit;
    const Offsets& offsets = m_offsets[m_targets.marks[target].position];
    int any = 0;
    for (std::size_t i = 0; i < width; ++i) {
      const float needed = base + static_cast<float>(offsets.of[i]) * offset_unit;
      is_doubtful[i] = (int(squared_distance[i] < needed * std::fabs(needed)) |
                        int(offsets.of[i] == Screen_order::no_route)) &
                       int(squared_distance[i] <= m_squared_reach);
      any |= is_doubtful[i];
    }
    for (Index i = 0; any != 0 && i < width; ++i)
      if (is_doubtful[i] != 0)
        note(i);
  }

  Screen_order m_order;
  P m_centre{};
  Ends m_sources;
  Ends m_targets;
  float m_allowance = 0;
  float m_squared_reach = 1;

  std::vector<std::array<float, width>> m_lanes; ///< by axis: the places of the sources at work
  std::vector<Offsets> m_offsets;                ///< by position
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_SCREEN_H
