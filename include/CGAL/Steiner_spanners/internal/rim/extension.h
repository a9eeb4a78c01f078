#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RIM_EXTENSION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RIM_EXTENSION_H

#include <CGAL/Steiner_spanners/internal/extend/Extender.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>
#include <CGAL/Steiner_spanners/internal/rim/Redrawing.h>

#include <map>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The old edges, whole or in pieces, and then the new ones.
template <class Access, class P>
Redrawing<typename Access::Point> with_addition(const Drawing<Access>& old,
                                                const Addition<P>& addition, int scale,
                                                const Access& access)
{
  Redrawing<typename Access::Point> result;
  for (const P& p : addition.points)
    result.new_points.push_back(access.point(p, scale));
  std::map<Edge, Index> split; // of several parallel edges, the first is split
  for (Index e = 0; e < addition.junctions.size(); ++e)
    if (!addition.junctions[e].empty())
      split.emplace(old.drawn().edges[e], e);

  for (Index e = 0; e < old.edges().size(); ++e) {
    auto [from, to] = old.edges()[e];
    if (const auto found = split.find(old.as_drawn(old.edges()[e])); found != split.end()) {
      if (old.as_drawn(from) != found->first.first)
        std::swap(from, to);
      for (const Index v : addition.junctions[found->second])
        result.lines.push_back({{std::exchange(from, old.as_given(v)), old.as_given(v)}, e});
      split.erase(found);
    }
    result.lines.push_back({{from, to}, e});
  }
  for (const Edge& edge : addition.edges)
    result.lines.push_back({old.as_given(edge), no_index});
  for (const Edge& tie : old.missing_ties(old.edges()))
    result.lines.push_back({tie, no_index});
  return result;
}

/// What makes `old` a spanner.
template <class Access>
Redrawing<typename Access::Point> extension_of(const Drawing<Access>& old, double epsilon,
                                               double steiner_point_price, const Access& access,
                                               const Execution& execution)
{
  // Bridging keeps a sliver of epsilon in reserve, and would give a pair that only just holds a
  // bridge.
  const bool holds =
      old.drawn().terminals < 2 ||
      (is_connected(old.drawn()) &&
       !with_instance(old, {epsilon, false}, [&](const auto& instance) {
         return find_failing_pair(instance, old.drawn(), epsilon, execution.part(0, 0));
       }));
  if (holds)
    return with_addition(old, Addition<Plane_point>(), 0, access);
  return with_instance(old, {epsilon, true}, [&](const auto& instance) {
    return with_addition(old,
                         extend_spanner(instance, old.drawn(), instance.working_epsilon(epsilon),
                                        instance.working_length(steiner_point_price), execution),
                         instance.rounding.scale(), access);
  });
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RIM_EXTENSION_H
