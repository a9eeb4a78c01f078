#ifndef STEINER_SPANNERS_SRC_IO_READING_TABLE_NAMES_H
#define STEINER_SPANNERS_SRC_IO_READING_TABLE_NAMES_H

// What the names in a header say about their columns.

#include <io/reading/Reading.h>
#include <io/reading/table/fields.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// How plainly a name says its axis. Of several sets of names in a header, the plainest is used.
enum class Naming
{
  letter,      ///< x
  affixed,     ///< x_coord
  compass,     ///< easting
  degrees,     ///< lon
  like_degrees ///< stop_lon, or a word such as Breite that may also mean something else
};

struct Axis_name
{
  std::size_t axis;
  Naming naming;
};

std::optional<Axis_name> axis_named(std::string_view name);

/// 0 for a name that speaks of longitude anywhere in it, and 1 for latitude.
std::optional<std::size_t> degrees_named(std::string_view name);

/// Lower case letters and digits only, without a unit in brackets.
std::string plain_name(std::string_view name);

bool names_an_id(std::string_view name);
bool names_a_geometry(std::string_view name);
bool names_two_axes(const Fields& fields);

/// The columns that hold no coordinates, and so describe the points.
class Other_columns
{
public:
  /// Without a header, columns of numbers are left out, but for one before the coordinates.
  Other_columns(const Fields& header, const Fields& first_row,
                const std::vector<std::size_t>& coordinates);

  Attributes attributes_in(std::string_view line, char delimiter) const;

  /// Notes what is odd about a row: more fields than the first, several lines, or another UTM zone.
  /// \pre `reading` has just got its vertices.
  void look_over(const Fields& row, const Line& line, Reading& reading) const;

private:
  std::size_t m_width;
  std::vector<std::pair<std::size_t, std::string>> m_zones;   ///< columns, with their first values
  std::vector<std::pair<std::size_t, std::string>> m_columns; ///< each with a name of its own
  std::optional<std::size_t> m_label;
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TABLE_NAMES_H
