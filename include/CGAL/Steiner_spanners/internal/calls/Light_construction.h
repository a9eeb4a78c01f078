#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_LIGHT_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_LIGHT_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/calls/Construction.h>
#include <CGAL/Steiner_spanners/internal/light/light_spanner.h>

namespace CGAL::Steiner_spanners::internal {

struct Light_method
{
  static constexpr bool takes_any_requirement = true;
  double steiner_point_price = 0;

  bool places_steiner_points() const { return true; }

  template <class P>
  Plain_graph<P> operator()(const Instance<P>& instance, const Required& required,
                            const Execution& execution) const
  {
    return build_light_spanner(instance, required, steiner_point_price, execution);
  }
};

template <class Traits, int Dimension, class Graph, class Concurrency_tag>
class Light_construction
    : public Construction<Light_method, Traits, Dimension, Graph, Concurrency_tag>
{
public:
  explicit Light_construction(const Requirement& requirement)
      : Light_construction::Construction(requirement)
  {}

  using Price_setting::set_prices;

  void set_steiner_point_price(double price)
  {
    this->method().steiner_point_price = checked_price(price);
  }
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_LIGHT_CONSTRUCTION_H
