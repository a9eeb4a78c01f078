#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_NEAREST_SOURCES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_NEAREST_SOURCES_H

#include <CGAL/Steiner_spanners/internal/geodesic/Geodesic_search.h>
#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Returns for each point the source at the least geodesic distance, and of several the one with
/// the lowest number. A point that has a path to none gets the nearest in a straight line.
/// \pre There are sources.
template <class P>
std::vector<Index> nearest_sources(const Instance<P>& instance, const std::vector<Index>& sources)
{
  using Candidate = std::pair<Number<P>, Index>; // with its squared distance
  std::vector<Candidate> best(instance.size(), {infinity, no_index});
  if (instance.ground.has_obstacles()) {
    Geodesic_search<P> geodesics(instance);
    const auto [search, nearest] = geodesics.search_from_all(sources);
    for (Index u = 0; u < instance.size(); ++u)
      if (search.has_reached(u))
        best[u] = {squared(search.length_to(u)), nearest[u]};
  }

  std::vector<P> places;
  places.reserve(sources.size());
  for (const Index source : sources)
    places.push_back(instance.points[source]);
  const Kd_tree<P> tree(places);
  std::vector<Index> nearest;
  for (const P& p : instance.points) {
    Candidate& own = best[nearest.size()];
    Index hint = no_index;
    for (const bool needs_path : {true, false})
      if (needs_path || own.second == no_index)
        tree.search(
            p, [&](Index, const Number<P>& gap) { return gap <= own.first; },
            [&](Index i) {
              if (const Candidate other(squared_length(p, tree.points()[i]),
                                        sources[tree.input_index(i)]);
                  other < own &&
                  (!needs_path || instance.ground.is_free(p, tree.points()[i], hint)))
                own = other;
            });
    nearest.push_back(own.second);
  }
  return nearest;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEODESIC_NEAREST_SOURCES_H
