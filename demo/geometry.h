#ifndef STEINER_SPANNERS_DEMO_GEOMETRY_H
#define STEINER_SPANNERS_DEMO_GEOMETRY_H

// The demo learns its dimension at run time. These two small models of the traits concept spare it
// a kernel, and a copy of its code, for each dimension.

#include <CGAL/Steiner_spanners/internal/geometry/Small_vector.h>

#include <CGAL/Named_function_parameters.h>
#include <CGAL/tags.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstdint>
#include <vector>

namespace demo {

using Point = CGAL::Steiner_spanners::internal::Small_vector<double, 3>;

/// With `--existing`, an old edge and its pieces know which edge of the network they are.
struct Origin
{
  static constexpr std::uint32_t none = UINT32_MAX;
  std::uint32_t edge = none;
};

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point, Origin>;
using Threads = CGAL::Parallel_if_available_tag;

struct Traits
{
  using FT = double;
  using Point_d = Point;

  static auto point_dimension_d_object()
  {
    return [](const Point& p) { return static_cast<int>(p.size()); };
  }
  static auto compute_coordinate_d_object()
  {
    return [](const Point& p, int axis) { return p[static_cast<std::size_t>(axis)]; };
  }
  static auto construct_point_d_object()
  {
    return [](int, auto first, auto last) { return Point(first, last); };
  }
};

struct Plane_traits
{
  using FT = double;
  using Point_2 = Point;

  static auto compute_x_2_object()
  {
    return [](const Point& p) { return p[0]; };
  }
  static auto compute_y_2_object()
  {
    return [](const Point& p) { return p[1]; };
  }
  static auto construct_point_2_object()
  {
    return [](double x, double y) { return Point{x, y}; };
  }
};

inline auto old_edges_of(const Graph& graph)
{
  return boost::make_function_property_map<Graph::edge_descriptor>(
      [&graph](Graph::edge_descriptor edge) { return graph[edge].edge != Origin::none; });
}

/// `is_tagged` is by edge of the network, and must outlive the map.
inline auto bridges_and_tunnels_of(const Graph& graph, const std::vector<bool>& is_tagged)
{
  return boost::make_function_property_map<Graph::edge_descriptor>(
      [&](Graph::edge_descriptor edge) {
        return graph[edge].edge != Origin::none && is_tagged[graph[edge].edge];
      });
}

inline auto with_traits()
{
  return CGAL::parameters::geom_traits(Traits());
}

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_GEOMETRY_H
