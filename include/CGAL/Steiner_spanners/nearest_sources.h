#ifndef CGAL_STEINER_SPANNERS_NEAREST_SOURCES_H
#define CGAL_STEINER_SPANNERS_NEAREST_SOURCES_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/calls/execution_from.h>
#include <CGAL/Steiner_spanners/internal/geodesic/nearest_sources.h>

#include <cstddef>
#include <map>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \cond
namespace internal {

template <class Concurrency_tag, class Point_range, class Obstacles, class Named_parameters>
Requirement to_nearest_sources(const Point_range& terminals, const Requirement& requirement,
                               const Obstacles& obstacles, const Named_parameters& np)
{
  check_parameters<internal_np::point_t, internal_np::callback_t>(&np);
  if (requirement.sources().empty())
    throw std::invalid_argument("the requirement has no source that could be the nearest");
  const Standard_numerics numerics;
  const auto points = points_from(std::begin(terminals), std::end(terminals), np);
  const auto access = access_from<typename decltype(points)::value_type>(np);
  Drawing drawing(points, count_of(points), {}, access,
                  required_for(requirement, first_numbers(points.size())));
  if constexpr (!std::is_same_v<Obstacles, No_obstacles>)
    drawing.add_obstacles(obstacles, execution_from<Concurrency_tag>(np));
  std::map<Index, std::size_t> source_at; // by point
  std::vector<Index> sources;
  for (const std::size_t source : requirement.sources())
    if (source_at.emplace(drawing.points().number_of(source), source).second)
      sources.push_back(drawing.points().number_of(source));
  const std::vector<Index> nearest =
      with_instance(drawing, measuring_accuracy,
                    [&](const auto& instance) { return nearest_sources(instance, sources); });

  Requirement listed(requirement.epsilon());
  listed.set_slack(requirement.slack());
  for (const auto& [a, b] : requirement.pairs())
    listed.add_pair(a, b);
  for (std::size_t u = 0; u < points.size(); ++u)
    listed.add_pair(source_at.at(nearest[drawing.points().number_of(u)]), u);
  return listed;
}

} // namespace internal
/// \endcond

/// \ingroup PkgSteinerSpannersConstructions
/// Returns `requirement`, changed so that each terminal need reach only the nearest of its sources.
///
/// The result has no sources. It lists the pairs of `requirement`, and then for each terminal, in
/// order, the pair of its nearest source and itself.
///
/// \param terminals a range of points
/// \param requirement a requirement that has sources
/// \param np may hold `point_map` and `geom_traits`
/// \throws std::invalid_argument if there is no source
template <class Point_range, class Named_parameters = parameters::Default_named_parameters>
Requirement with_nearest_sources(const Point_range& terminals, const Requirement& requirement,
                                 const Named_parameters& np = parameters::default_values())
{
  return internal::to_nearest_sources<Sequential_tag>(terminals, requirement,
                                                      internal::No_obstacles(), np);
}

/// \ingroup PkgSteinerSpannersConstructions
/// Finds the nearest sources by geodesic distance. A terminal that has a path to no source gets the
/// nearest in a straight line. `Obstacles_2::move_out()` can then move it, and a construction
/// refuses it by name.
///
/// \tparam Concurrency_tag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
template <class Concurrency_tag = Sequential_tag, class Point_range, class Kernel,
          class Named_parameters = parameters::Default_named_parameters>
Requirement with_nearest_sources(const Point_range& terminals, const Requirement& requirement,
                                 const Obstacles_2<Kernel>& obstacles,
                                 const Named_parameters& np = parameters::default_values())
{
  return internal::to_nearest_sources<Concurrency_tag>(terminals, requirement, obstacles, np);
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_NEAREST_SOURCES_H
