#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_LIGHT_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_LIGHT_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/calls/Construction.h>
#include <CGAL/Steiner_spanners/internal/light/light_spanner.h>

namespace CGAL::Steiner_spanners::internal {

struct Light_method
{
  double epsilon = 0;
  double steiner_point_price = 0;

  Accuracy accuracy() const { return {epsilon, true}; }

  template <class P>
  Plain_graph<P> operator()(const Instance<P>& instance, const Execution& execution) const
  {
    return build_light_spanner(instance, instance.working_epsilon(epsilon),
                               instance.working_length(steiner_point_price), execution);
  }
};

template <class Traits, int Dimension, class Graph, class Concurrency_tag>
class Light_construction
    : public Construction<Light_method, Traits, Dimension, Graph, Concurrency_tag>
{
public:
  explicit Light_construction(double epsilon) : Light_construction::Construction(epsilon) {}

  void set_steiner_point_price(double price)
  {
    this->method().steiner_point_price = checked_price(price);
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_LIGHT_CONSTRUCTION_H
