#ifndef STEINER_SPANNERS_SRC_IO_READING_GIS_SHAPES_H
#define STEINER_SPANNERS_SRC_IO_READING_GIS_SHAPES_H

#include <io/reading/Reading.h>
#include <nlohmann/json_fwd.hpp>

namespace CGAL::Steiner_spanners::IO::internal {

using Position = std::vector<double>;
using Path = std::vector<Position>;

/// Makes a reading of the geometries in a file. The readers only spell them out: what becomes of
/// each kind is decided here, for points, networks, obstacles and borders alike.
class Shapes
{
public:
  Shapes(std::string format, Kind wanted) : reading(std::move(format)), m_wanted(wanted) {}

  Reading reading;
  // The parser sets these two for the shapes that follow.
  Line line;
  Attributes attributes;

  /// Refuses a geometry of this `type` if it cannot even be left out.
  void expect(Kind kind, const std::string& type) const;

  /// Where points are wanted, the polygons that follow are the parts of one terminal.
  void start_geometry() { m_has_open_outline = false; }

  /// Takes the attributes of the shapes that follow from a feature of GeoJSON or of a layer.
  void take_attributes(nlohmann::json properties, const nlohmann::json& id);

  void add_point(const Position& position);
  /// These two pass over what is empty.
  void add_line(const Path& path);
  void add_polygon(const std::vector<Path>& rings);

  /// How many shapes there were so far, of any kind.
  std::size_t count() const { return m_count; }

  /// `dimension` is the one that the user has asked for.
  Reading finish(std::optional<std::size_t> dimension);

private:
  void add_vertex(const Position& position, const Attributes& own = {});
  void add_edges(const Path& path);
  void add_outline(const Path& ring);

  Kind m_wanted;
  std::size_t m_count = 0;
  bool m_has_open_outline = false;
  std::size_t m_dimension = 2;   ///< of the first position
  std::vector<double> m_heights; ///< the coordinates beyond x and y
  /// Where the first position of another dimension is, and what to say of it.
  std::optional<std::pair<Line, std::string>> m_odd;
};

inline constexpr Remark measures_left_out{"position has a measure (M), which is left out",
                                          "positions have a measure (M), which is left out"};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_GIS_SHAPES_H
