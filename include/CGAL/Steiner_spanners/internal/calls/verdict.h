#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_VERDICT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_VERDICT_H

#include <CGAL/Steiner_spanners/internal/kernel/Drawing.h>
#include <CGAL/Steiner_spanners/internal/measure/Stretch_meter.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>

#include <optional>
#include <stdexcept>
#include <string>

namespace CGAL::Steiner_spanners::internal {

/// A pair of terminals that does not hold. Only the checker can say that there is none.
template <class Access>
std::optional<Edge> failing_pair_of(const Drawing<Access>& drawing, const Execution& execution)
{
  const Required& required = drawing.required();
  const auto failing_in = [&](const Drawn_graph& graph, const Pair_list& list) {
    return with_instance(drawing, {required.epsilon, false}, [&](const auto& instance) {
      return find_failing_pair(instance, graph, {required.epsilon, required.slack, list},
                               execution);
    });
  };
  // With slack or a list, the copies of a terminal may have routes of their own.
  if (!required.list.has_all() ||
      (required.slack > 0 && !drawing.missing_ties(drawing.edges()).empty()))
    return failing_in(drawing.as_it_is(), required.list.spelt_out(drawing.terminals()));
  if (const auto pair = drawing.pair_without_route(); pair || drawing.drawn().terminals < 2)
    return pair;
  const std::optional<Edge> pair = failing_in(drawing.drawn(), {});
  return pair ? std::optional(drawing.as_given(*pair)) : std::nullopt;
}

/// Returns bounds on the stretch, or nothing if there is no pair to measure.
template <class Access>
std::optional<Stretch_bounds> stretch_of(const Drawing<Access>& drawing, const Execution& execution)
{
  const Pair_list& list = drawing.required().list;
  const auto measured_in = [&](const Drawn_graph& graph) {
    return with_instance(drawing, measuring_accuracy, [&](const auto& instance) {
      return measure_stretch(instance, graph, list, execution);
    });
  };
  if (!list.has_all())
    return list.size(drawing.terminals()) > 0 ? std::optional(measured_in(drawing.as_it_is()))
                                              : std::nullopt;
  if (const auto pair = drawing.pair_without_route())
    return Stretch_bounds{infinity, infinity, *pair};
  if (drawing.drawn().terminals < 2)
    return std::nullopt;
  Stretch_bounds bounds = measured_in(drawing.drawn());
  bounds.pair = drawing.as_given(bounds.pair);
  return bounds;
}

/// The weight of the drawing over that of its terminals' minimum spanning tree.
template <class Access>
double lightness_of(const Drawing<Access>& drawing)
{
  return with_instance(drawing, measuring_accuracy, [&](auto instance) {
    const auto total = drawing.weight(instance);
    instance.points.resize(drawing.drawn().terminals);
    const auto tree =
        instance.size() < 2 ? instance.rounding.number(0) : minimum_spanning_weight(instance);
    return tree > 0 ? as_double(total / tree) : (total == 0 ? 1 : infinity);
  });
}

inline std::string name_of_pair(const Edge& pair)
{
  return "terminals " + std::to_string(pair.first) + " and " + std::to_string(pair.second);
}

/// \throws std::invalid_argument if an edge that is not old is not free either
template <class Access>
void confirm_free(const Drawing<Access>& drawing, const std::vector<bool>& is_old)
{
  if (const std::optional<Edge> edge = drawing.blocked_edge(is_old))
    throw std::invalid_argument("the edge between vertices " + std::to_string(edge->first) +
                                " and " + std::to_string(edge->second) +
                                " enters an obstacle or leaves the border; if it is old, say so in "
                                "an edge_is_constrained_map");
}

[[noreturn]] inline void refuse_non_spanner(const Edge& pair)
{
  throw std::invalid_argument("the graph is not a (1 + epsilon)-spanner: it fails for " +
                              name_of_pair(pair));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_VERDICT_H
