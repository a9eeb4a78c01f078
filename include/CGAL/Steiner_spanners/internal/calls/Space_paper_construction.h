#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_SPACE_PAPER_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_SPACE_PAPER_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/calls/Construction.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Space_construction.h>

#include <optional>

namespace CGAL::Steiner_spanners::internal {

struct Space_paper_method
{
  double epsilon = 0;
  std::optional<std::size_t> degree_threshold;
  std::size_t size_limit = default_size_limit;

  Accuracy accuracy() const { return {epsilon, true}; }

  template <class P>
  Plain_graph<P> operator()(const Instance<P>& instance, const Execution& execution) const
  {
    check_grid_dimension(instance.points.front().size());
    return build_space_spanner(instance, instance.working_epsilon(epsilon), degree_threshold,
                               size_limit, execution);
  }
};

template <class Traits, int Dimension, class Graph, class Concurrency_tag>
class Space_paper_construction
    : public Construction<Space_paper_method, Traits, Dimension, Graph, Concurrency_tag>
{
public:
  explicit Space_paper_construction(double epsilon)
      : Space_paper_construction::Construction(epsilon)
  {}

  void set_size_limit(std::size_t edges) { this->method().size_limit = edges; }
  void set_degree_threshold(std::size_t neighbours)
  {
    this->method().degree_threshold = checked_threshold(neighbours);
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_SPACE_PAPER_CONSTRUCTION_H
