#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_COMPILED_CORE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_COMPILED_CORE_H

// The target Steiner_spanners::Compiled defines this, and holds the core's entry points. The core
// sees no kernel and no threading library, so it serves with any.
#ifdef CGAL_STEINER_SPANNERS_COMPILED

#include <CGAL/Steiner_spanners/internal/extend/Snapper.h>
#include <CGAL/Steiner_spanners/internal/light/light_spanner.h>
#include <CGAL/Steiner_spanners/internal/measure/Stretch_meter.h>
#include <CGAL/Steiner_spanners/internal/measure/Verifier.h>
#include <CGAL/Steiner_spanners/internal/measure/audit_pairs.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Plane_construction.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Space_construction.h>
#include <CGAL/Steiner_spanners/internal/refine/Refiner.h>

#include <CGAL/version.h>
#include <boost/version.hpp>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a keyword and a type
#define CGAL_STEINER_SPANNERS_PLANE_CORE(keyword, P)                                               \
  keyword Plain_graph<P> build_plane_spanner(const Instance<P>&, double, Le_solomon_variant,       \
                                             std::size_t, const Execution&)

#define CGAL_STEINER_SPANNERS_CORE(keyword, P)                                                     \
  keyword Plain_graph<P> build_light_spanner(const Instance<P>&, const Required&, double,          \
                                             const Execution&);                                    \
  keyword Plain_graph<P> build_greedy_spanner(const Instance<P>&, const Required&,                 \
                                              const Execution&);                                   \
  keyword Plain_graph<P> build_space_spanner(                                                      \
      const Instance<P>&, double, std::optional<std::size_t>, std::size_t, const Execution&);      \
  keyword std::vector<Edge> build_base_spanner(const Instance<P>&, double, const Number<P>&,       \
                                               const Size_limit&, const Execution&);               \
  keyword Number<P> minimum_spanning_weight(const Instance<P>&);                                   \
  keyword Plain_graph<P> minimum_spanning_tree(const Instance<P>&);                                \
  keyword std::pair<std::optional<Edge>, std::vector<Edge>> list_demands(                          \
      const Instance<P>&, const Drawn_graph&, const Required&, const Execution&);                  \
  keyword std::optional<Edge> find_failing_pair(const Instance<P>&, const Drawn_graph&,            \
                                                const Required&, const Execution&);                \
  keyword Stretch_bounds measure_stretch(const Instance<P>&, const Drawn_graph&, const Pair_list&, \
                                         const Execution&);                                        \
  keyword Pair_statistics audit_pairs(const Instance<P>&, const Drawn_graph&, const Required&,     \
                                      const Execution&);                                           \
  keyword std::pair<Extension<P>, std::size_t> snap_network(                                       \
      const Instance<P>&, const Extension<P>&, Index, const Pair_list&, double, const Execution&); \
  keyword Extension<P> extend_spanner(const Instance<P>&, Index, Extension<P>, const Required&,    \
                                      double, const Execution&);                                   \
  keyword std::optional<Extension<P>> refine_spanner(const Instance<P>&, Refinement_task<P>,       \
                                                     const Refinement_limits&, const Execution&)
// NOLINTEND(bugprone-macro-parentheses)

namespace CGAL::Steiner_spanners::internal {

CGAL_STEINER_SPANNERS_CORE(extern template, Plane_point);
CGAL_STEINER_SPANNERS_CORE(extern template, Space_point);
CGAL_STEINER_SPANNERS_CORE(extern template, Dynamic_point);
CGAL_STEINER_SPANNERS_CORE(extern template, Wide_point);
CGAL_STEINER_SPANNERS_PLANE_CORE(extern template, Plane_point);
CGAL_STEINER_SPANNERS_PLANE_CORE(extern template, Wide_point);

/// What the layout of the core's types depends on is part of this function's symbol. So a program
/// with another Boost, CGAL or standard library, or with debugging containers, does not link.
template <long Boost, long Cgal, class Containers>
struct Build_settings
{};
using Own_settings = Build_settings<BOOST_VERSION, CGAL_VERSION_NR, std::vector<std::string>>;
bool compiled_core_needs_the_same(Own_settings);
[[maybe_unused]] static const bool has_same_settings = compiled_core_needs_the_same({});

} // namespace CGAL::Steiner_spanners::internal

#endif

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_COMPILED_CORE_H
