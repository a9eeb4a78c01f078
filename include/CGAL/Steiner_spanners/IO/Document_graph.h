#ifndef CGAL_STEINER_SPANNERS_IO_DOCUMENT_GRAPH_H
#define CGAL_STEINER_SPANNERS_IO_DOCUMENT_GRAPH_H

#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/IO/read.h>
#include <CGAL/Steiner_spanners/internal/geometry/Small_vector.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// A point whose dimension is known only at run time, as that of a file is. It is a sequence of
/// doubles, with the members of `std::vector`.
using Document_point = Steiner_spanners::internal::Small_vector<double, 3>;

/// \ingroup PkgSteinerSpannersIO
/// A model of `SteinerSpannerTraits` for `Document_point`s of any dimension. It is for the functors
/// whose names end in `_d`, and for `geom_traits`.
struct Document_traits
{
  /// \cond
  using FT = double;
  using Point_d = Document_point;

  static auto point_dimension_d_object()
  {
    return [](const Point_d& p) { return static_cast<int>(p.size()); };
  }
  static auto compute_coordinate_d_object()
  {
    return [](const Point_d& p, int axis) { return p[static_cast<std::size_t>(axis)]; };
  }
  static auto construct_point_d_object()
  {
    return [](int, auto first, auto last) { return Point_d(first, last); };
  }
  /// \endcond
};

/// \ingroup PkgSteinerSpannersIO
/// A model of `SteinerSpannerTraits` for `Document_point`s with two coordinates. It is for the
/// functors whose names end in `_2`.
struct Document_traits_2
{
  /// \cond
  using FT = double;
  using Point_2 = Document_point;

  static auto compute_x_2_object()
  {
    return [](const Point_2& p) { return p[0]; };
  }
  static auto compute_y_2_object()
  {
    return [](const Point_2& p) { return p[1]; };
  }
  static auto construct_point_2_object()
  {
    return [](double x, double y) { return Point_2{x, y}; };
  }
  /// \endcond
};

/// \ingroup PkgSteinerSpannersIO
/// A graph whose edges remember which edges of a document they are, once `to_graph()` has filled
/// it. So `old_edge_map()` and `bridge_and_tunnel_map()` stay right through any number of calls,
/// and `with_graph()` can write the result back into the document.
template <class Point = Document_point>
using Document_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point, Edge_origin>;

/// \ingroup PkgSteinerSpannersIO
/// A readable property map from vertices or edges to `bool`.
template <class Key>
using Flag_map = boost::function_property_map<std::function<bool(const Key&)>, Key, bool>;

/// \cond
namespace internal {

/// `flags` is by edge of the document. An edge that was added since has none.
template <class Point>
Flag_map<typename Document_graph<Point>::edge_descriptor>
map_by_origin(std::vector<bool> flags, const Document_graph<Point>& graph)
{
  using Edge = typename Document_graph<Point>::edge_descriptor;
  return std::function<bool(const Edge&)>(
      [shared = std::make_shared<const std::vector<bool>>(std::move(flags)),
       &graph](const Edge& edge) {
        return graph[edge].position != Edge_origin::none && shared->at(graph[edge].position);
      });
}

inline bool is_old_vertex(const Document& network, std::size_t v)
{
  return v < network.vertices() && (network.is_new_vertex.empty() || !network.is_new_vertex[v]);
}

} // namespace internal
/// \endcond

/// \ingroup PkgSteinerSpannersIO
/// The `edge_is_constrained_map` for `graph`: true for the edges of `network`, and their pieces,
/// unless it marks them as new. The map refers to `graph`.
template <class Point>
Flag_map<typename Document_graph<Point>::edge_descriptor>
old_edge_map(const Document& network, const Document_graph<Point>& graph)
{
  std::vector<bool> is_old = network.is_new_edge;
  is_old.resize(network.edges.size(), false);
  is_old.flip();
  return internal::map_by_origin(std::move(is_old), graph);
}

/// \ingroup PkgSteinerSpannersIO
/// The `vertex_is_constrained_map`: true for the vertices of `network`, unless it marks them as
/// new. The map refers to `network`.
inline Flag_map<std::size_t> old_vertex_map(const Document& network)
{
  return std::function<bool(const std::size_t&)>(
      [&network](const std::size_t& v) { return internal::is_old_vertex(network, v); });
}

/// \ingroup PkgSteinerSpannersIO
/// The map for `protect_constraints`: true for the edges that `bridges_and_tunnels()` names. The
/// map refers to `graph`.
template <class Point>
Flag_map<typename Document_graph<Point>::edge_descriptor>
bridge_and_tunnel_map(const Document& network, const Document_graph<Point>& graph)
{
  return internal::map_by_origin(bridges_and_tunnels(network), graph);
}

/// \ingroup PkgSteinerSpannersIO
/// `network` with the vertices and edges of `graph`, which `to_graph()` has filled from it.
///
/// It keeps its labels, its requirement, its polygons and its reference system. Old edges and their
/// pieces keep their properties, and what was added is marked as new. `np` may hold `geom_traits`.
template <class Point, class Named_parameters = parameters::Default_named_parameters>
Document with_graph(const Document& network, const Document_graph<Point>& graph,
                    const Named_parameters& np = parameters::default_values())
{
  Document drawn = to_document(graph, network.terminals, network.epsilon, np);
  Document plan = network;
  plan.coordinates = std::move(drawn.coordinates);
  plan.edges = std::move(drawn.edges);
  plan.is_new_vertex.clear();
  for (std::size_t v = 0; v < plan.vertices(); ++v)
    plan.is_new_vertex.push_back(!internal::is_old_vertex(network, v));
  plan.is_new_edge.clear();
  plan.edge_properties.clear();
  plan.edge_prices.clear();
  plan.loads.clear();
  plan.is_on_worst_route.clear();
  const auto is_old = old_edge_map(network, graph);
  for (const auto edge : boost::make_iterator_range(edges(graph))) {
    plan.is_new_edge.push_back(!is_old[edge]);
    if (const std::size_t origin = graph[edge].position; !network.edge_properties.empty())
      plan.edge_properties.push_back(
          origin < network.edge_properties.size() ? network.edge_properties[origin] : "");
  }
  return plan;
}

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_DOCUMENT_GRAPH_H
