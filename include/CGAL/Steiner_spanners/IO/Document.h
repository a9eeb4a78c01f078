#ifndef CGAL_STEINER_SPANNERS_IO_DOCUMENT_H
#define CGAL_STEINER_SPANNERS_IO_DOCUMENT_H

#include <CGAL/Steiner_spanners/IO/Local_projection.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// The rings of a polygon in the plane, the outer one first. A ring's first corner is not repeated.
using Polygon = std::vector<std::vector<std::array<double, 2>>>;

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

  /// That of the file, such as EPSG:25832, or empty. A `projection` starts from it.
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

  /// Whether there are obstacles, or a border.
  bool has_polygons() const { return !obstacles.empty() || !border.empty(); }

  /// Whether there are neither sources nor pairs.
  bool has_all_pairs() const { return sources.empty() && pairs.empty(); }

  /// Terminals and Steiner points together.
  std::size_t vertices() const { return coordinates.size() / dimension; }

  /// The first of a vertex's coordinates.
  const double* point(std::size_t vertex) const { return coordinates.data() + vertex * dimension; }
};

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_DOCUMENT_H
