#ifndef CGAL_STEINER_SPANNERS_IO_DOCUMENT_H
#define CGAL_STEINER_SPANNERS_IO_DOCUMENT_H

#include <CGAL/Steiner_spanners/IO/Local_projection.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// The rings of a polygon in the plane, the outer one first. A ring's first corner is not repeated.
/// An outer ring without corners encloses the whole plane.
using Polygon = std::vector<std::vector<std::array<double, 2>>>;

/// \ingroup PkgSteinerSpannersIO
/// A polygon in which a unit of length costs `price`. See `Prices_2`.
struct Priced_polygon
{
  Polygon polygon; ///< its rings
  double price;    ///< at least 1
};

/// \ingroup PkgSteinerSpannersIO
/// A line with what a unit of length along it costs, or else a crossing of it. See `Prices_2`.
struct Priced_line
{
  std::vector<std::array<double, 2>> points; ///< in order
  double price;                              ///< a factor, or a toll
};

/// \ingroup PkgSteinerSpannersIO
/// Points, and perhaps a spanner on them, as files hold them: in doubles, with no kernel.
struct Document
{
  std::size_t dimension = 2;       ///< coordinates for each vertex
  std::vector<double> coordinates; ///< of the terminals, then of the Steiner points
  std::size_t terminals = 0;       ///< how many vertices are terminals
  std::vector<std::pair<std::size_t, std::size_t>> edges; ///< pairs of vertices
  double epsilon = 0; ///< the stretch that the edges promise, less 1

  std::string title;                          ///< for pictures
  std::vector<std::string> labels;            ///< empty, or one for each terminal
  std::optional<Local_projection> projection; ///< set if the coordinates are projected degrees

  /// The reference system of the file, such as EPSG:25832, or empty. If there is a `projection`,
  /// this is the system of the degrees that it starts from.
  std::string reference_system{};
  /// Whether the file had longitudes and latitudes, projected since or not.
  bool is_in_degrees = false;

  // Each of these is empty, or has one for each terminal or edge. An empty string stands for none.
  std::vector<std::string> ids{};             ///< of the terminals, as JSON strings or numbers
  std::vector<std::string> properties{};      ///< of the terminals, as JSON objects
  std::vector<std::string> edge_properties{}; ///< of the edges, as JSON objects

  // Both are empty, unless the graph extends a network that was there.
  std::vector<bool> is_new_vertex{}; ///< by vertex
  std::vector<bool> is_new_edge{};   ///< by edge

  // With `epsilon`, these make up what the edges promise. See `Requirement`.
  double slack = 0;                                         ///< a length
  std::vector<std::size_t> sources{};                       ///< terminals
  std::vector<std::pair<std::size_t, std::size_t>> pairs{}; ///< of terminals

  std::vector<Polygon> obstacles{}; ///< that new edges keep out of
  std::vector<Polygon> border{};    ///< if there are any, new edges keep within their union

  // Both are empty, unless the graph has been audited.
  std::vector<std::optional<double>> worst_stretch{}; ///< by terminal
  std::vector<bool> is_on_worst_route{};              ///< by edge

  std::string unit{}; ///< of lengths, such as m, if it is known

  /// With a `projection`: the longitude and latitude that each of the first vertices came with. A
  /// vertex that has not moved since goes out with these digits.
  std::vector<std::array<double, 2>> degrees{};

  // What new edges cost. No verdict depends on it, and so a dump leaves it out.
  std::vector<Priced_polygon> priced_areas{}; ///< in which length costs more
  std::vector<Priced_line> priced_lines{};    ///< along which length has a price of its own
  std::vector<Priced_line> toll_lines{};      ///< that cost a toll to cross

  // Each of these is empty, or has one entry for each terminal.
  /// The outer rings of a terminal that the file gave as a polygon, which stands at their centre
  /// until it is moved.
  std::vector<Polygon> outlines{};
  /// Whether an earlier plan has put such a terminal on its outline already.
  std::vector<bool> has_entrance{};
  /// Where the terminal was given, if it has been moved since.
  std::vector<std::optional<std::array<double, 2>>> moved_from{};
  std::vector<bool> is_cut_off{}; ///< see `Audit::cut_off`

  // Each of these is empty, or has one entry for each edge.
  std::vector<double> edge_prices{}; ///< what it costs, which is 0 for an old one
  std::vector<std::size_t> loads{};  ///< see `loads()`

  /// Terminals that outputs mark as sources, though `pairs` says whom they serve.
  std::vector<std::size_t> marked_sources{};

  /// Whether any ground or line has a price.
  bool has_prices() const
  {
    return !priced_areas.empty() || !priced_lines.empty() || !toll_lines.empty();
  }

  /// Whether this edge is new. In a graph that extends no network, all are.
  bool is_new(std::size_t edge) const { return is_new_edge.empty() || is_new_edge[edge]; }

  /// The length of the edge at this position.
  double length(std::size_t edge) const
  {
    double sum = 0;
    for (std::size_t axis = 0; axis < dimension; ++axis)
      sum = std::hypot(sum, point(edges[edge].first)[axis] - point(edges[edge].second)[axis]);
    return sum;
  }

  /// Whether there are obstacles, or a border.
  bool has_polygons() const { return !obstacles.empty() || !border.empty(); }

  /// Whether all pairs are required, which is so if there are neither sources nor listed pairs.
  bool has_all_pairs() const { return sources.empty() && pairs.empty(); }

  /// The number of vertices, which are the terminals and the Steiner points.
  std::size_t vertices() const { return coordinates.size() / dimension; }

  /// A pointer to the first coordinate of a vertex.
  const double* point(std::size_t vertex) const { return coordinates.data() + vertex * dimension; }
};

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_DOCUMENT_H
