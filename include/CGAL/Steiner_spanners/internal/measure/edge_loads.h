#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_EDGE_LOADS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_EDGE_LOADS_H

#include <CGAL/Steiner_spanners/internal/graph/Dijkstra_search.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/run/Stars.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// By edge: how many pairs of `list` have their shortest route on it. It takes one search from the
/// centre of each star. The first vertices are the `terminals`.
template <class NT>
std::vector<std::size_t> edge_loads(const std::vector<Edge>& edges, const std::vector<NT>& lengths,
                                    Index vertices, Index terminals, const Pair_list& list,
                                    const Execution& execution)
{
  struct alignas(128) Per_thread
  {
    Dijkstra_search<NT> search;
    std::vector<std::size_t> loads;
    std::vector<std::size_t> beyond; ///< by vertex: the routes that go on from there
  };

  const Groups incident = incident_edges(edges, vertices);
  const Stars stars(list, first_numbers(terminals));
  std::vector<Per_thread> threads(execution.threads(), {Dijkstra_search<NT>(vertices),
                                                        std::vector<std::size_t>(edges.size()),
                                                        std::vector<std::size_t>(vertices)});
  execution.for_each_long(stars.centres().size(), [&](std::size_t i, std::size_t thread) {
    Per_thread& own = threads[thread];
    const Index centre = stars.centres()[i];
    const auto send_back = [&](Index v, std::size_t routes) {
      if (v == centre)
        return;
      own.loads[own.search.step_to(v)] += routes;
      own.beyond[opposite(edges[own.search.step_to(v)], v)] += routes;
    };
    std::vector<Index> settled;
    const auto expand = [&](Index v, const NT& travelled) {
      settled.push_back(v);
      for (const Index e : incident[v])
        own.search.offer(opposite(edges[e], v), travelled + lengths[e], e);
    };
    own.search.clear();
    own.search.offer(centre, 0, no_index);
    stars.for_each_partner(centre, [&](Index w) {
      if (own.search.run_to(w, expand))
        send_back(w, 1);
    });
    for (auto v = settled.rbegin(); v != settled.rend(); ++v)
      send_back(*v, std::exchange(own.beyond[*v], 0));
  });

  std::vector<std::size_t> loads(edges.size(), 0);
  for (const Per_thread& own : threads)
    for (std::size_t e = 0; e < loads.size(); ++e)
      loads[e] += own.loads[e];
  return loads;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_EDGE_LOADS_H
