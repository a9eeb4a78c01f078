#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ROUTE_SEARCH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ROUTE_SEARCH_H

#include <CGAL/Steiner_spanners/internal/graph/Batch_queue.h>
#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>
#include <CGAL/Steiner_spanners/internal/graph/Network.h>
#include <CGAL/Steiner_spanners/internal/graph/Slot_table.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// For weighted A*. It halves the time of a check on uniform points, and the graph is as light.
template <class NT>
double heuristic_weight_for(const NT& stretch)
{
  return (std::min)(as_double(stretch), 2.0);
}

/// A* on upper lengths, confined to the routes that could still arrive within a bound.
///
/// Every label is a proven upper bound on the length of a real route. Nothing depends on how the
/// vertices are numbered, which threads make unpredictable.
template <class P>
class Route_search
{
public:
  using NT = Number<P>;
  /// The arcs to follow from a vertex, or nothing to stop the search.
  using Onward = std::optional<Arcs<NT>>;

  struct Label
  {
    NT travelled;
    Index vertex;
    Index previous; ///< the vertex before this one
    bool expanded;
  };

  /// The length of a route of at most `bound`, if there is one.
  ///
  /// With a `heuristic_weight` of 1 the route is the shortest. A larger one overrates what remains,
  /// and finds some route sooner. After a failure the labels hold the whole ellipse, each with its
  /// shortest route.
  std::optional<NT> find(const Network<P>& network, Index source, Index target, const NT& bound,
                         double heuristic_weight = 1)
  {
    const auto route = search_toward(network, source, target, network.point(target), bound,
                                     heuristic_weight, [](const Label&) { return false; });
    return m_was_stopped ? resume_exploring(network, target) : route;
  }

  /// The start of `find()`, toward a `goal` where the target lies, if there is one. It stops
  /// without a route at the first label for which `stop(label)` holds, or when the heuristic weight
  /// no longer pays.
  template <class Stop>
  std::optional<NT> search_toward(const Network<P>& network, Index source, Index target,
                                  const P& goal, const NT& bound, double heuristic_weight,
                                  const Stop& stop)
  {
    // Weighted A* expands a vertex again whenever it finds a better way there.
    std::size_t expansions = 0;
    start(source, goal, bound);
    return go_on(network, target, heuristic_weight, [&](const Label& label) {
      const bool gives_up = heuristic_weight > 1 && ++expansions > m_labels.size() + most_repeats;
      return gives_up || stop(label) ? Onward() : network.arcs(label.vertex);
    });
  }

  /// Whether the last search ended before it had found a route or ruled one out.
  bool was_stopped() const { return m_was_stopped; }

  /// Labels the whole ellipse between `source` and `target`, each vertex with its shortest route.
  /// Returns that of the target, if it is within `bound`.
  std::optional<NT> explore(const Network<P>& network, Index source, Index target, const NT& bound)
  {
    start(source, network.point(target), bound);
    return resume_exploring(network, target);
  }

  /// Goes on exploring from where the last search stopped.
  std::optional<NT> resume_exploring(const Network<P>& network, Index target)
  {
    for (Index slot = 0; slot < m_labels.size(); ++slot)
      if (!m_labels[slot].expanded)
        m_open.push(m_labels[slot].travelled, slot);
    explore_open(network);
    const Label* end = label(target);
    return end != nullptr ? std::optional(end->travelled) : std::nullopt;
  }

  /// After `explore()`, takes in the edges that these vertices have got since.
  void update(const Network<P>& network, const std::vector<Index>& changed)
  {
    for (const Index v : changed) {
      if (const Index slot = m_slots.find(v); slot != no_index) {
        m_labels[slot].expanded = false;
        m_open.push(m_labels[slot].travelled, slot);
      }
    }
    explore_open(network);
  }

  /// The search itself. `arcs_of(label)` tells how to go `Onward`. With `no_index` as the target
  /// and a heuristic weight of 0, this is Dijkstra's search out to half the bound.
  template <class Arcs_of>
  std::optional<NT> run(const Network<P>& network, Index source, Index target, const NT& bound,
                        double heuristic_weight, const Arcs_of& arcs_of)
  {
    start(source, network.point(target == no_index ? source : target), bound);
    return go_on(network, target, heuristic_weight, arcs_of);
  }

  const std::vector<Label>& labels() const { return m_labels; }

  /// The label of `vertex` in the last search, or null.
  const Label* label(Index vertex) const
  {
    const Index slot = m_slots.find(vertex);
    return slot == no_index ? nullptr : &m_labels[slot];
  }

  /// Calls `visit(vertex, previous)` for the edges of the route to `vertex`, last edge first.
  template <class Visit>
  void trace(Index vertex, const Visit& visit) const
  {
    for (const Label* at = label(vertex); at != nullptr && at->previous != no_index;
         at = label(at->previous))
      visit(at->vertex, at->previous);
  }

private:
  static constexpr std::size_t most_repeats = 16;

  struct Step
  {
    NT travelled;
    NT squared_remaining;
    Index vertex;
    Index previous;
  };

  void start(Index source, const P& goal, const NT& bound)
  {
    m_was_stopped = false;
    m_goal = goal;
    m_bound = bound;
    m_slots.clear();
    m_slots.insert(source);
    m_labels.clear();
    m_labels.emplace_back() = {0, source, no_index, false};
  }

  template <class Arcs_of>
  std::optional<NT> go_on(const Network<P>& network, Index target, double heuristic_weight,
                          const Arcs_of& arcs_of)
  {
    m_queue.clear();
    m_waiting.clear();
    m_least_open = infinity;
    for (Index slot = 0; slot != no_index;) {
      Label& label = m_labels[slot];
      if (label.vertex == target)
        return label.travelled;
      const Onward arcs = arcs_of(label);
      m_was_stopped = !arcs;
      if (m_was_stopped)
        break;
      label.expanded = true;
      slot = advance(network, list_steps(network, label, *arcs, 0), heuristic_weight);
    }
    return std::nullopt;
  }

  void explore_open(const Network<P>& network)
  {
    while (!m_open.empty()) {
      const auto batch = m_open.take_least();
      if (batch.size() > prefetch_distance / 2)
        prefetch_neighbours(network, batch);
      std::size_t steps = 0;
      for (const Index slot : batch)
        if (Label& label = m_labels[slot]; !std::exchange(label.expanded, true))
          steps = list_steps(network, label, network.arcs(label.vertex), steps);
      for (std::size_t i = 0; i < steps; ++i)
        if (const Index slot = slot_of(m_steps[i].vertex); improve(network, slot, m_steps[i]))
          m_open.push(m_steps[i].travelled, slot);
    }
  }

  template <class Slots>
  void prefetch_neighbours(const Network<P>& network, const Slots& batch) const
  {
    for (const Index slot : batch) {
      for (const auto& arc : network.arcs(m_labels[slot].vertex)) {
        network.prefetch_point(arc.target);
        m_slots.prefetch_cell(arc.target);
      }
    }
  }

  /// Lists the steps from `from` that stay inside the ellipse after the first `count`, and returns
  /// how many there are then.
  std::size_t list_steps(const Network<P>& network, const Label from, const Arcs<NT> arcs,
                         std::size_t count)
  {
    if (m_steps.size() < count + arcs.size())
      m_steps.resize(2 * (count + arcs.size()));
    const P goal = m_goal;
    const NT bound = m_bound;
    // No branch in this loop depends on a neighbour, so their cache misses overlap.
    for (const auto& arc : arcs) {
      const NT travelled = network.rounding().sum_above(from.travelled, arc.upper_length);
      const NT squared_remaining = squared_length(network.point(arc.target), goal);
      m_steps[count] = {travelled, squared_remaining, arc.target, from.vertex};
      count += int(travelled <= bound) & int(squared_remaining <= squared(bound - travelled)) &
               int(arc.target != from.previous);
    }
    return count;
  }

  Index slot_of(Index vertex)
  {
    const Index slot = m_slots.insert(vertex);
    if (slot == m_labels.size())
      m_labels.emplace_back() = {infinity, vertex, no_index, true};
    return slot;
  }

  bool improve(const Network<P>& network, Index slot, const Step& step)
  {
    if (m_labels[slot].travelled <= step.travelled)
      return false;
    m_labels[slot] = {step.travelled, step.vertex, step.previous, false};
    network.prefetch_arcs(step.vertex);
    return true;
  }

  /// Takes the listed steps, and returns the open label to go on from, or `no_index`. Mostly that
  /// is one of them, so the others wait outside the queue until it is not.
  Index advance(const Network<P>& network, std::size_t steps, double heuristic_weight)
  {
    NT best = infinity;
    Index next = no_index;
    for (std::size_t i = 0; i < steps; ++i) {
      const Step& step = m_steps[i];
      const NT key = step.travelled + root(step.squared_remaining) * heuristic_weight;
      const Index slot = slot_of(step.vertex);
      if (!improve(network, slot, step))
        continue;
      m_waiting.emplace_back() = {key, slot};
      m_least_open = (std::min)(m_least_open, (std::max)(key, best));
      next = key < best ? slot : next;
      best = (std::min)(best, key);
    }
    if (next != no_index && best <= m_least_open)
      return next;
    for (const auto& [key, slot] : m_waiting)
      if (!m_labels[slot].expanded)
        m_queue.push(key, slot);
    m_waiting.clear();
    while (!m_queue.empty())
      if (const Index slot = m_queue.pop().item; !m_labels[slot].expanded) {
        m_least_open = m_queue.empty() ? NT(infinity) : m_queue.top().key;
        return slot;
      }
    return no_index;
  }

  P m_goal{};
  NT m_bound = 0;
  bool m_was_stopped = false;
  std::vector<Step> m_steps;
  Slot_table m_slots;
  std::vector<Label> m_labels;
  Min_heap<NT> m_queue;
  std::vector<typename Min_heap<NT>::Entry> m_waiting; ///< those that are not in the queue yet
  NT m_least_open = 0;    ///< the least key of both, but for the one at work
  Batch_queue<NT> m_open; ///< of `explore()`
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ROUTE_SEARCH_H
