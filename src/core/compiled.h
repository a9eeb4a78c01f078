#ifndef STEINER_SPANNERS_SRC_CORE_COMPILED_H
#define STEINER_SPANNERS_SRC_CORE_COMPILED_H

// Including this header tells the compiler that the core's entry points are compiled already, in
// this folder. That spares the demo and the tests most of their build time. Users do without it.

#include <CGAL/Steiner_spanners/internal/extend/Extender.h>
#include <CGAL/Steiner_spanners/internal/greedy/Greedy_builder.h>
#include <CGAL/Steiner_spanners/internal/light/light_spanner.h>
#include <CGAL/Steiner_spanners/internal/measure/Stretch_meter.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Plane_construction.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Space_construction.h>
#include <CGAL/Steiner_spanners/internal/refine/Refiner.h>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a keyword and a type
#define STEINER_SPANNERS_PLANE_CORE(keyword, P)                                                    \
  keyword Plain_graph<P> build_plane_spanner(const Instance<P>&, double, Le_solomon_variant,       \
                                             std::size_t, const Execution&)

#define STEINER_SPANNERS_CORE(keyword, P)                                                          \
  keyword Plain_graph<P> build_light_spanner(const Instance<P>&, double, const Number<P>&,         \
                                             const Execution&);                                    \
  keyword Plain_graph<P> build_greedy_spanner(const Instance<P>&, double, const Execution&);       \
  keyword Plain_graph<P> build_space_spanner(                                                      \
      const Instance<P>&, double, std::optional<std::size_t>, std::size_t, const Execution&);      \
  keyword std::vector<Edge> build_base_spanner(const Instance<P>&, double, const Number<P>&,       \
                                               const Size_limit&, const Execution&);               \
  keyword Plain_graph<P> minimum_spanning_tree(const Instance<P>&);                                \
  keyword Proposal propose(const Instance<P>&, const Drawn_graph&, double, bool,                   \
                           const Execution&);                                                      \
  keyword std::optional<Edge> find_failing_pair(const Instance<P>&, const Drawn_graph&, double,    \
                                                const Execution&);                                 \
  keyword Stretch_bounds measure_stretch(const Instance<P>&, const Drawn_graph&,                   \
                                         const Execution&);                                        \
  keyword Addition<P> extend_spanner(const Instance<P>&, const Drawn_graph&, double,               \
                                     const Number<P>&, const Execution&);                          \
  keyword std::optional<Plain_graph<P>> refine_spanner(Refinement_task<P>, const Rounding<P>&,     \
                                                       const Refinement_limits&, const Execution&)
// NOLINTEND(bugprone-macro-parentheses)

namespace CGAL::Steiner_spanners::internal {

STEINER_SPANNERS_CORE(extern template, Plane_point);
STEINER_SPANNERS_CORE(extern template, Space_point);
STEINER_SPANNERS_CORE(extern template, Dynamic_point);
STEINER_SPANNERS_CORE(extern template, Wide_point);
STEINER_SPANNERS_PLANE_CORE(extern template, Plane_point);
STEINER_SPANNERS_PLANE_CORE(extern template, Wide_point);

} // namespace CGAL::Steiner_spanners::internal

#endif // STEINER_SPANNERS_SRC_CORE_COMPILED_H
