#ifndef STEINER_SPANNERS_TEST_IO_READING_H
#define STEINER_SPANNERS_TEST_IO_READING_H

#include "support/has_gdal.h"
#include "support/messages.h"

#include <CGAL/Steiner_spanners/IO/read.h>

#include <gmock/gmock.h>

#include <sstream>

namespace test {

namespace IO = CGAL::Steiner_spanners::IO;
using Numbers = std::vector<double>;
using testing::HasSubstr;

inline IO::Point_file read(const std::string& text, const IO::Read_options& options = {},
                           const std::string& name = "points")
{
  std::istringstream stream(text);
  return IO::read_points(stream, name, options);
}

inline Numbers numbers(const std::string& text, const IO::Read_options& options = {})
{
  return read(text, options).document.coordinates;
}
inline std::string refusal(const std::string& text, const IO::Read_options& options = {})
{
  return message_of<IO::Input_error>([&] { read(text, options); });
}

template <class Member, class Value>
IO::Read_options with(Member IO::Read_options::*member, const Value& value)
{
  IO::Read_options options;
  options.*member = value;
  return options;
}

inline IO::Read_options with_columns(const std::vector<std::string>& names)
{
  return with(&IO::Read_options::columns, names);
}
inline IO::Read_options with_dimension(std::size_t dimension)
{
  return with(&IO::Read_options::dimension, dimension);
}
inline IO::Read_options with_degrees(IO::Degrees degrees)
{
  return with(&IO::Read_options::degrees, degrees);
}

inline std::string warnings_in(const std::vector<std::string>& notes)
{
  std::string all;
  for (const std::string& note : notes)
    if (note.rfind(IO::warning_prefix, 0) == 0)
      all += note;
  return all;
}

/// Two features in GeoJSON that name their reference system.
inline std::string features_in(const std::string& system)
{
  return R"({"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": ")" +
         system + R"("}}, "features": [
    {"type": "Feature", "id": "007", "properties": {"name": "R&D", "load": 12, "kind": "pump"}, "geometry": {"type": "Point", "coordinates": [10, 50]}},
    {"type": "Feature", "id": "008", "properties": null, "geometry": {"type": "Point", "coordinates": ["11.5", " 51"]}}]})";
}

inline bool has_proj()
{
  return warnings_in(read("SRID=3857;POINT (0 0)").notes).find("lacks PROJ") == std::string::npos;
}

} // namespace test

#endif // STEINER_SPANNERS_TEST_IO_READING_H
