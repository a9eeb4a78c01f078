#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_VERDICT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_VERDICT_H

#include <CGAL/Steiner_spanners/internal/kernel/Drawing.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>

#include <optional>
#include <stdexcept>
#include <string>

namespace CGAL::Steiner_spanners::internal {

/// A pair of terminals that does not hold. Only the checker can say that there is none.
template <class Access>
std::optional<Edge> failing_pair_of(const Drawing<Access>& drawing, double epsilon,
                                    const Execution& execution)
{
  if (const auto pair = drawing.pair_without_route(); pair || drawing.drawn().terminals < 2)
    return pair;
  const std::optional<Edge> pair =
      with_instance(drawing, {epsilon, false}, [&](const auto& instance) {
        return find_failing_pair(instance, drawing.drawn(), epsilon, execution);
      });
  return pair ? std::optional(drawing.as_given(*pair)) : std::nullopt;
}

inline std::string name_of_pair(const Edge& pair)
{
  return "terminals " + std::to_string(pair.first) + " and " + std::to_string(pair.second);
}

[[noreturn]] inline void refuse_non_spanner(const Edge& pair)
{
  throw std::invalid_argument("the graph is not a (1 + epsilon)-spanner: it fails for " +
                              name_of_pair(pair));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_VERDICT_H
