#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ROUTE_SEARCH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ROUTE_SEARCH_H

#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>
#include <CGAL/Steiner_spanners/internal/graph/Network.h>
#include <CGAL/Steiner_spanners/internal/graph/Slot_table.h>

namespace CGAL::Steiner_spanners::internal {

/// The haste that halves the time of a check on uniform points, and leaves the weight as it is.
template <class NT>
double haste_for(const NT& stretch)
{
  return std::min(as_double(stretch), 2.0);
}

/// A* on booked lengths, confined to the routes that could still arrive within a bound.
///
/// Every label is a proven upper bound on the length of a real route. Nothing depends on how the
/// vertices are numbered, which threads make unpredictable.
template <class P>
class Route_search
{
public:
  using NT = Number<P>;
  using Arcs = typename Network<P>::Arcs;

  struct Label
  {
    NT travelled;
    Index vertex;
    Index previous; ///< the vertex before this one
    bool expanded;
  };

  /// The length of a route of at most `bound`, if there is one.
  ///
  /// With a `haste` of 1 the route is the shortest. A larger one weights the distance that remains,
  /// and finds some route sooner. After a failure the labels hold the whole ellipse, each with its
  /// shortest route.
  std::optional<NT> find(const Network<P>& network, Index source, Index target, const NT& bound,
                         double haste = 1)
  {
    return find(network, source, target, bound, haste, [](const Label&) { return false; });
  }

  /// The same, but it stops without a route at the first label for which `stop(label)` holds.
  template <class Stop>
  std::optional<NT> find(const Network<P>& network, Index source, Index target, const NT& bound,
                         double haste, const Stop& stop)
  {
    // Haste expands a vertex again whenever it finds a better way there; give up on it in time.
    std::size_t expansions = 0;
    bool gave_up = false;
    const auto route = run(network, source, target, bound, haste, [&](const Label& label) {
      gave_up = haste > 1 && ++expansions > m_labels.size() + hasty_allowance;
      return gave_up || stop(label) ? nullptr : &network.arcs(label.vertex);
    });
    return gave_up ? find(network, source, target, bound, 1, stop) : route;
  }

  /// Labels the whole ellipse between `source` and `target`, each vertex with its shortest route.
  void flood(const Network<P>& network, Index source, Index target, const NT& bound)
  {
    run(network, source, no_index, network.point(target), bound, 1,
        [&](const Label& label) { return &network.arcs(label.vertex); });
  }

  /// The search itself. `arcs_of(label)` points to the arcs to follow, or is null to stop. With
  /// `no_index` as the target and no haste, this is Dijkstra's search out to half the bound.
  template <class Arcs_of>
  std::optional<NT> run(const Network<P>& network, Index source, Index target, const NT& bound,
                        double haste, const Arcs_of& arcs_of)
  {
    return run(network, source, target, network.point(target == no_index ? source : target), bound,
               haste, arcs_of);
  }

  template <class Arcs_of>
  std::optional<NT> run(const Network<P>& network, Index source, Index target, const P& goal,
                        const NT& bound, double haste, const Arcs_of& arcs_of)
  {
    m_slots.clear();
    m_queue.clear();
    m_labels.assign(1, {0, source, no_index, false});
    m_queue.push(0, m_slots.insert(source));
    while (!m_queue.empty()) {
      Label& label = m_labels[m_queue.pop().item];
      if (std::exchange(label.expanded, true))
        continue;
      if (label.vertex == target)
        return label.travelled;
      const Arcs* arcs = arcs_of(label);
      if (arcs == nullptr)
        break;
      expand(network, label, *arcs, goal, bound, haste);
    }
    return std::nullopt;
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
  static constexpr std::size_t hasty_allowance = 16;

  struct Step
  {
    NT travelled;
    NT squared_remaining;
    Index vertex;
  };

  void expand(const Network<P>& network, const Label from, const Arcs& arcs, const P& goal,
              const NT& bound, double haste)
  {
    if (m_steps.size() < arcs.size())
      m_steps.resize(arcs.size());
    // No branch in this loop depends on a neighbour, so their cache misses overlap.
    std::size_t inside = 0;
    for (const auto& arc : arcs) {
      Step& step = m_steps[inside];
      step = {network.rounding().sum_above(from.travelled, arc.booked),
              squared_length(network.point(arc.target), goal), arc.target};
      inside += int(step.travelled <= bound) &
                int(step.squared_remaining <= squared(bound - step.travelled)) &
                int(arc.target != from.previous);
    }
    for (std::size_t i = 0; i < inside; ++i) {
      const auto& [travelled, squared_remaining, vertex] = m_steps[i];
      const Index slot = m_slots.insert(vertex);
      if (slot == m_labels.size())
        m_labels.emplace_back();
      else if (m_labels[slot].travelled <= travelled)
        continue;
      network.prefetch(vertex);
      m_labels[slot] = {travelled, vertex, from.vertex, false};
      m_queue.push(travelled + root(squared_remaining) * haste, slot);
    }
  }

  std::vector<Step> m_steps;
  Slot_table m_slots;
  std::vector<Label> m_labels;
  Min_heap<NT> m_queue;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GRAPH_ROUTE_SEARCH_H
