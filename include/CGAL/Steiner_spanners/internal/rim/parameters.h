#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RIM_PARAMETERS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RIM_PARAMETERS_H

// Arguments and named parameters, as the core wants them.

#include <CGAL/Steiner_spanners/internal/numbers/Standard_numerics.h>
#include <CGAL/Steiner_spanners/internal/numbers/is_finite.h>
#include <CGAL/Steiner_spanners/options.h>

#include <CGAL/Named_function_parameters.h>
#include <CGAL/property_map.h>

#include <boost/graph/properties.hpp>

#include <cmath>
#include <iterator>
#include <locale>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

[[noreturn]] inline void refuse_argument(const std::string& name, const std::string& rule,
                                         double value)
{
  std::ostringstream message;
  message.imbue(std::locale::classic());
  message << name << " must be " << rule << ", but is " << value;
  throw std::invalid_argument(message.str());
}

inline double checked_positive(const std::string& name, double value)
{
  const Standard_numerics numerics;
  if (!is_finite(value) || value <= 0)
    refuse_argument(name, "positive and finite", value);
  return value;
}

inline double checked_epsilon(double epsilon)
{
  return checked_positive("epsilon", epsilon);
}

inline double checked_not_negative(const std::string& name, double value)
{
  if (is_nan(value) || value < 0)
    refuse_argument(name, "zero or more", value);
  return value;
}

inline double checked_price(double price)
{
  return checked_not_negative("the price of a Steiner point", price);
}

/// The settings of an operation on a graph that may place Steiner points.
class Priced_operation
{
public:
  double epsilon() const { return m_epsilon; }
  void set_steiner_point_price(double price) { m_price = checked_price(price); }

protected:
  explicit Priced_operation(double epsilon) : m_epsilon(checked_epsilon(epsilon)) {}
  double price() const { return m_price; }

private:
  double m_epsilon;
  double m_price = 0;
};

inline std::size_t checked_threshold(std::size_t threshold)
{
  if (threshold == 0)
    refuse_argument("the degree threshold", "at least 1", 0);
  return threshold;
}

inline void check_grid_dimension(std::size_t dimension)
{
  if (dimension > largest_grid_dimension)
    refuse_argument("the dimension, for nets and the paper's constructions,",
                    "at most " + std::to_string(largest_grid_dimension),
                    static_cast<double>(dimension));
}

template <class Named_parameters, class Name>
inline constexpr bool lacks_parameter = std::is_same_v<
    std::decay_t<decltype(parameters::get_parameter(std::declval<Named_parameters>(), Name()))>,
    internal_np::Param_not_found>;

template <class Traits, class Named_parameters>
Traits traits_from(const Named_parameters& np)
{
  return parameters::choose_parameter<Traits>(
      parameters::get_parameter(np, internal_np::geom_traits));
}

/// Reads the range in a single pass, through the `point_map` if there is one.
template <class Iterator, class Named_parameters>
auto points_from(Iterator first, Iterator last, const Named_parameters& np)
{
  using Value = typename std::iterator_traits<Iterator>::value_type;
  const auto map = parameters::choose_parameter(
      parameters::get_parameter(np, internal_np::point_map), Identity_property_map<const Value>());
  std::vector<std::decay_t<decltype(get(map, *first))>> points;
  for (; first != last; ++first)
    points.push_back(get(map, *first));
  return points;
}

template <class Graph, class Named_parameters>
auto vertex_point_map_from(Graph& graph, const Named_parameters& np)
{
  if constexpr (lacks_parameter<Named_parameters, internal_np::vertex_point_t>)
    return get(boost::vertex_bundle, graph);
  else
    return parameters::get_parameter(np, internal_np::vertex_point);
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RIM_PARAMETERS_H
