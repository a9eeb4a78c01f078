// A libFuzzer target. A reader may refuse its input, but only with an Input_error, and whatever it
// takes must be whole, finite points that can be written. The first byte picks the options.

#include <CGAL/Steiner_spanners/IO/read.h>
#include <CGAL/Steiner_spanners/IO/write.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <sstream>

namespace IO = CGAL::Steiner_spanners::IO;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer sets this name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  if (size == 0)
    return 0;
  const auto is_set = [&](unsigned bit) { return (data[0] >> bit) % 2 == 1; };
  IO::Read_options options;
  options.degrees = is_set(0) ? IO::Degrees::project : IO::Degrees::planar;
  if (is_set(1))
    options.dimension = 3;
  if (is_set(2) && is_set(3))
    options.columns = {"y", "1"};
  if (is_set(1) && is_set(2))
    options.columns = {"2"};
  if (is_set(6) && is_set(7))
    options.encoding = "shift_jis";
  if (is_set(2) && is_set(6))
    options.instance = 2;
  std::istringstream stream(std::string(data + 1, data + size));
  std::ostringstream output;
  try {
    if (is_set(4) && is_set(5) && is_set(6)) {
      IO::Document points;
      points.terminals = 3;
      points.labels = {"a", "b c", "a"};
      for (const auto& [a, b] : IO::read_pairs(stream, "pairs", points, options).pairs)
        if (std::max(a, b) >= points.terminals)
          std::abort();
      return 0;
    }
    if (is_set(3) && is_set(5) && is_set(6)) {
      IO::Document site;
      site.epsilon = 1;
      if (is_set(2))
        IO::read_prices(stream, "prices", is_set(1) ? IO::Price_kind::in : IO::Price_kind::along,
                        "a", site, options);
      else
        site.obstacles = IO::read_polygons(stream, "polygons", site, options).polygons;
      IO::write(output, site, IO::Format::dump);
      return 0;
    }
    const char* name = std::array{"input", "input.xyz", "input.node",
                                  "input.obj"}[(is_set(4) ? 1 : 0) + (is_set(3) ? 2 : 0)];
    const IO::Document document = is_set(5) ? IO::read_network(stream, name, {}, options).document
                                            : IO::read_points(stream, name, options).document;
    if (IO::bridges_and_tunnels(document).size() != document.edges.size())
      std::abort();
    IO::write(output, document,
              is_set(7) || document.dimension > 3 ? IO::Format::graphml : IO::Format::geojson);
    if (document.coordinates.size() !=
            (is_set(5) ? document.vertices() : document.terminals) * document.dimension ||
        !std::all_of(document.coordinates.begin(), document.coordinates.end(),
                     [](double x) { return std::isfinite(x); }))
      std::abort();
  } catch (const IO::Input_error&) {
    return 0;
  }
  return 0;
}
