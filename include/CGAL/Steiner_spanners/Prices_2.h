#ifndef CGAL_STEINER_SPANNERS_PRICES_2_H
#define CGAL_STEINER_SPANNERS_PRICES_2_H

#include <CGAL/Steiner_spanners/Price.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Constraints.h>
#include <CGAL/Steiner_spanners/internal/boost_graph/Given_graph.h>
#include <CGAL/Steiner_spanners/internal/ground/Price_store.h>
#include <CGAL/Steiner_spanners/options.h>

#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersConstructions
/// What it costs to build in the plane: polygons in which length costs more, lines along which it
/// has a price of its own, and lines that cost a toll to cross. Elsewhere, a unit of length
/// costs 1.
///
/// Give it to `set_prices()` of the default construction, extension, refinement or planarization.
/// They then look for the cheapest graph, and not the shortest. The guarantee is about lengths, and
/// stays as it is.
///
/// A segment costs the length of each piece times the factor there, plus the tolls of the lines
/// that it crosses. Where polygons overlap, the highest factor counts, and a piece along a
/// polygon's side pays for the cheaper side. A piece along a priced line pays that line's factor,
/// and nothing else. A route that passes a toll line at a vertex pays once. Prices are worked out
/// in doubles.
///
/// Any number of threads may use a const object at once.
///
/// \tparam Kernel a CGAL kernel
template <class Kernel>
class Prices_2 : public internal::Price_store
{
public:
  using Point_2 = typename Kernel::Point_2;     ///< the point type
  using Segment_2 = typename Kernel::Segment_2; ///< the segment type

  /// Inside `polygon`, a unit of length costs `factor`. Its rings are read as by `Obstacles_2`.
  /// \throws std::invalid_argument unless `factor` is at least 1, and all numbers are finite
  template <class Container>
  void add_area(const Polygon_with_holes_2<Kernel, Container>& polygon, double factor)
  {
    if (!internal::is_finite(factor) || factor < 1)
      internal::refuse_argument("the price inside a polygon", "finite, and at least 1", factor);
    std::vector<std::vector<internal::Plane_point>> rings{
        places_of(polygon.outer_boundary().container())};
    for (auto hole = polygon.holes_begin(); hole != polygon.holes_end(); ++hole)
      rings.push_back(places_of(hole->container()));
    std::vector<internal::Plane_point> corners; // a hole may reach beyond the outer ring
    for (const std::vector<internal::Plane_point>& ring : rings)
      corners.insert(corners.end(), ring.begin(), ring.end());
    constexpr double end = internal::Price_list::unbounded;
    const auto box = rings[0].empty()
                         ? internal::Box<internal::Plane_point>{{-end, -end}, {end, end}}
                         : internal::bounding_box(corners);
    internal::Priced_shapes& all = changed_shapes();
    all.areas.push_back({factor, {box.low, box.high}, all.rings});
    for (const std::vector<internal::Plane_point>& ring : rings) {
      for (std::size_t i = 0; i < ring.size(); ++i)
        all.walls.push_back({ring[i], ring[(i + 1) % ring.size()]});
      all.ring_of_wall.resize(all.walls.size(), all.rings++);
    }
  }

  /// Adds a priced polygon that has no holes.
  template <class Container>
  void add_area(const Polygon_2<Kernel, Container>& polygon, double factor)
  {
    if (!polygon.is_empty())
      add_area(Polygon_with_holes_2<Kernel, Container>(polygon), factor);
  }

  /// Along `polyline`, which is a range of points, a unit of length costs `factor`. A route can
  /// pass from one such line to another where they share a point.
  /// \throws std::invalid_argument unless `factor` is positive, and all numbers are finite
  template <class Point_range = std::vector<Point_2>>
  void add_line(const Point_range& polyline, double factor)
  {
    add_segments(places_of(polyline), internal::checked_positive("the price along a line", factor),
                 &internal::Priced_shapes::lines);
  }

  /// Each crossing of `polyline` costs `toll`, which is in the unit of length.
  /// \throws std::invalid_argument if `toll` is negative or not finite, or a point is not finite
  template <class Point_range = std::vector<Point_2>>
  void add_toll(const Point_range& polyline, double toll)
  {
    add_segments(places_of(polyline), internal::checked_length("a toll", toll),
                 &internal::Priced_shapes::tolls);
  }

  /// Whether nothing has a price. A call with such prices is the same as one without.
  bool is_empty() const
  {
    return shapes().areas.empty() && shapes().lines.ends.empty() && shapes().tolls.ends.empty();
  }

  /// What `segment` would cost as a new edge.
  Price price(const Segment_2& segment) const
  {
    const internal::Standard_numerics numerics;
    const auto ends = places_of(std::array{segment.source(), segment.target()});
    return price_list_of(*this)->price(ends[0], ends[1]);
  }

private:
  template <class Point_range>
  static std::vector<internal::Plane_point> places_of(const Point_range& points)
  {
    std::vector<internal::Plane_point> places;
    for (const Point_2& p : points) {
      if (!internal::is_finite_number(p.x()) || !internal::is_finite_number(p.y()))
        throw std::invalid_argument(
            "point " + std::to_string(places.size()) +
            " of a priced ring or line has a coordinate that is not finite");
      places.push_back({internal::rough_double(p.x()), internal::rough_double(p.y())});
    }
    return places;
  }

  void add_segments(const std::vector<internal::Plane_point>& line, double price,
                    internal::Priced_shapes::Segments internal::Priced_shapes::*kind)
  {
    internal::Priced_shapes::Segments& segments = changed_shapes().*kind;
    for (std::size_t i = 1; i < line.size(); ++i)
      if (line[i - 1] != line[i])
        segments.ends.push_back({line[i - 1], line[i]});
    segments.price.resize(segments.ends.size(), price);
  }
};

/// \ingroup PkgSteinerSpannersMeasures
/// Returns what each edge of `graph` costs, in the order of `edges(graph)`.
///
/// `np` may hold `vertex_point_map`, `geom_traits`, and an `edge_is_constrained_map` that names the
/// old edges, which cost nothing.
/// \throws std::invalid_argument unless the points lie in the plane
template <class Graph, class Kernel, class Named_parameters = parameters::Default_named_parameters>
std::vector<Price> edge_prices(const Graph& graph, const Prices_2<Kernel>& prices,
                               const Named_parameters& np = parameters::default_values())
{
  internal::check_graph_parameters<internal_np::protect_constraints_t>(np);
  const internal::Standard_numerics numerics;
  const auto given = internal::given_graph(
      graph, std::vector<typename boost::graph_traits<Graph>::vertex_descriptor>(), 1, np);
  given.confirm_plane("prices");
  const std::vector<bool> is_old = internal::constraints_from(given.numbers(), graph, np).edges;
  const auto place = [&](internal::Index v) {
    return internal::Plane_point{internal::rough_double(given.place_of(v)[0]),
                                 internal::rough_double(given.place_of(v)[1])};
  };
  const internal::Price_list& list = *price_list_of(prices);
  std::vector<Price> all;
  for (const auto& [a, b] : given.edges())
    all.push_back(is_old[all.size()] ? Price() : list.price(place(a), place(b)));
  return all;
}

/// \ingroup PkgSteinerSpannersMeasures
/// Returns what `graph` costs, which is the sum of its `edge_prices()`.
template <class Graph, class Kernel, class Named_parameters = parameters::Default_named_parameters>
Price price(const Graph& graph, const Prices_2<Kernel>& prices,
            const Named_parameters& np = parameters::default_values())
{
  Price sum;
  for (const Price& one : edge_prices(graph, prices, np))
    sum += one;
  return sum;
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_PRICES_2_H
