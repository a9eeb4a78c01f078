#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_SPACE_PAPER_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_SPACE_PAPER_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/calls/Construction.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Space_construction.h>

#include <optional>

namespace CGAL::Steiner_spanners::internal {

struct Space_paper_method
{
  static constexpr bool takes_any_requirement = false;
  std::optional<std::size_t> degree_threshold;
  std::size_t size_limit = default_size_limit;

  bool places_steiner_points() const { return true; }

  template <class P>
  Plain_graph<P> operator()(const Instance<P>& instance, const Required& required,
                            const Execution& execution) const
  {
    check_grid_dimension(instance.points.front().size());
    return build_space_spanner(instance, instance.working_epsilon(required.epsilon),
                               degree_threshold, size_limit, execution);
  }
};

template <class Traits, int Dimension, class Graph, class Concurrency_tag>
class Space_paper_construction
    : public Construction<Space_paper_method, Traits, Dimension, Graph, Concurrency_tag>
{
public:
  explicit Space_paper_construction(const Requirement& requirement)
      : Space_paper_construction::Construction(requirement)
  {}

  void set_size_limit(std::size_t edges) { this->method().size_limit = edges; }
  void set_degree_threshold(std::size_t neighbours)
  {
    this->method().degree_threshold = checked_threshold(neighbours);
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_SPACE_PAPER_CONSTRUCTION_H
