#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_REFINEMENT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_REFINEMENT_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Core_layout.h>
#include <CGAL/Steiner_spanners/internal/calls/confirmation.h>
#include <CGAL/Steiner_spanners/internal/calls/verdict.h>
#include <CGAL/Steiner_spanners/internal/refine/Refiner.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

struct Refinement_settings
{
  double steiner_point_price;
  Refinement_limits limits;
  bool finds_junctions; ///< see `Core_layout`
};

/// The pairs that carry the guarantee, if the sweep that lists them can also judge the drawing.
/// \throws std::invalid_argument if a pair fails
template <class Access>
std::vector<Edge> demands_of(const Drawing<Access>& drawing, const Execution& execution)
{
  if (!drawing.required().list.has_all() || drawing.pair_without_route() ||
      drawing.drawn().terminals < 2) {
    if (const std::optional<Edge> pair = failing_pair_of(drawing, execution))
      refuse_non_spanner(*pair);
    return {};
  }
  auto [failing_pair, demands] =
      with_instance(drawing, {drawing.required().epsilon, false}, [&](const auto& instance) {
        return list_demands(instance, drawing.drawn(), drawing.required(), execution);
      });
  if (failing_pair)
    refuse_non_spanner(drawing.as_given(*failing_pair));
  return std::move(demands);
}

/// Returns the refined drawing, or nothing if no better one was found.
template <class Access>
std::optional<Redrawing<typename Access::Point>>
refinement_of(const Drawing<Access>& drawing, const Constraints& constraints,
              const Refinement_settings& settings, const Access& access, const Execution& execution)
{
  confirm_free(drawing, constraints.edges);
  std::vector<Edge> demands = demands_of(drawing, execution.part(0, 0));
  return with_exact_junctions(
      drawing, constraints.edges, true, access, execution, [&](const auto& instance) {
        std::optional<Redrawing<typename Access::Point>> result;
        const Core_layout layout(drawing, constraints, instance, settings.finds_junctions);
        const Index terminals = drawing.drawn().terminals;
        if (const auto weight = layout.weight(); terminals >= 2 && weight > 0)
          if (const auto best =
                  refine_spanner(instance,
                                 {layout.input(), terminals, drawing.drawn_required(),
                                  std::exchange(demands, {}), weight, settings.steiner_point_price},
                                 settings.limits, execution))
            result = layout.result(*best, access);
        return result;
      });
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_REFINEMENT_H
