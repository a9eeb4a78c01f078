#include "whole_runs.h"
#include "support/point_sets.h"

#include <CGAL/Steiner_spanners/IO/read.h>

#include <cmath>
#include <filesystem>
#include <fstream>
#include <random>
#include <stdexcept>

namespace test {
namespace {

/// A temporary folder with the generated inputs.
class Input_folder
{
public:
  Input_folder()
  {
    std::filesystem::create_directories(m_root);
    put_points("2000.txt", uniform(2000));
    put_points("100.txt", uniform(100));
    put_polygons("squares.wkt", {{0.15, 0.15}, {0.75, 0.2}, {0.5, 0.5}, {0.2, 0.75}, {0.8, 0.8}},
                 0.07, 4);
    put_polygons("trees.wkt", uniform(1000, 2, 2), 0.003, 16);
    put_polygons("lake.wkt", {{0.5, 0.5}}, 0.3, 10'000);
    for (const std::size_t homes : {2000, 20'000})
      put_town(homes);
    for (const std::size_t vertices : {10'000, 100'000})
      put_winding_road(vertices);
    std::ofstream pairs(path("from_first.txt"));
    for (int home = 1; home < kotkas_homes; ++home)
      pairs << "0 " << home << '\n';
  }

  Input_folder(const Input_folder&) = delete;
  Input_folder& operator=(const Input_folder&) = delete;
  ~Input_folder() { std::filesystem::remove_all(m_root); }

  std::filesystem::path path(const std::string& name) const { return m_root / name; }

  void run(const std::string& command) const
  {
    const std::string line = "cd '" + m_root.string() +
                             "' && sites='" STEINER_SPANNERS_DATA "/sites' && " + command +
                             " >/dev/null 2>&1";
    if (std::system(line.c_str()) != 0)
      throw std::runtime_error("this failed: " + command);
  }

  /// Regular polygons round these centres.
  void put_polygons(const std::string& name, const Rows& centres, double radius, int corners) const
  {
    std::ofstream file(path(name));
    file.precision(17);
    file << "WKT,number\n";
    for (std::size_t k = 0; k < centres.size(); ++k) {
      for (int i = 0; i <= corners; ++i) {
        const double angle = std::acos(-1.0) * (2 * (i % corners) + 1) / corners;
        file << (i == 0 ? "\"POLYGON ((" : ", ") << centres[k][0] + radius * std::cos(angle) << ' '
             << centres[k][1] + radius * std::sin(angle);
      }
      file << "))\"," << k << '\n';
    }
  }

private:
  static constexpr int kotkas_homes = 1775;

  void put_points(const std::string& name, const Rows& points) const
  {
    std::ofstream file(path(name));
    file.precision(17);
    for (const Row& p : points)
      file << p[0] << ' ' << p[1] << '\n';
  }

  /// A square house stands somewhere on each plot of a grid, and its centre is a home.
  void put_town(std::size_t homes) const
  {
    Rows centres = lattice(homes);
    const Rows shifts = transformed(uniform(homes), 0.5);
    for (std::size_t i = 0; i < homes; ++i)
      centres[i] = {centres[i][0] + shifts[i][0], centres[i][1] + shifts[i][1]};
    put_points("homes" + std::to_string(homes) + ".txt", centres);
    put_polygons("houses" + std::to_string(homes) + ".wkt", centres, 0.3, 4);
  }

  void put_winding_road(std::size_t vertices) const
  {
    std::ofstream file(path("road" + std::to_string(vertices) + ".wkt"));
    for (std::size_t i = 0; i < vertices; ++i) {
      const double x = static_cast<double>(i) / static_cast<double>(vertices);
      file << (i == 0 ? "LINESTRING (" : ", ") << x << ' ' << 0.5 + 0.1 * std::sin(20 * x);
    }
    file << ")\n";
  }

  std::filesystem::path m_root =
      std::filesystem::temp_directory_path() /
      ("steiner_spanners_benchmark_" + std::to_string(std::random_device()()));
};

/// Runs the demo, and returns its peak memory. GNU time starts it, because a process that this one
/// started would inherit this one's peak.
double megabytes_of_demo(const Input_folder& folder, const std::string& arguments)
{
  folder.run("env time -f %M -o peak '" STEINER_SPANNERS_DEMO "' " + arguments);
  double kibibytes = 0;
  std::ifstream(folder.path("peak")) >> kibibytes;
  return kibibytes * 1024 / 1e6;
}

} // namespace

Measurement run_demo(const std::string& arguments, double epsilon, int threads)
{
  const Input_folder folder;
  const double idle = megabytes_of_demo(folder, "--version");
  double peak = 0;
  Measurement measurement;
  time_and_weigh(measurement, [&] {
    peak = megabytes_of_demo(folder, arguments + " --epsilon " + std::to_string(epsilon) +
                                         " --threads " + std::to_string(threads));
  });
  measurement.megabytes = peak - idle;
  return measurement;
}

Measurement time_reading(const std::string& extension)
{
  namespace IO = CGAL::Steiner_spanners::IO;
  const Input_folder folder;
  folder.put_polygons("many.csv", transformed(uniform(100'000), 1e4, 5e5), 5, 6);
  folder.run("ogr2ogr -a_srs EPSG:25832 -oo KEEP_GEOM_COLUMNS=NO many" + extension + " many.csv");
  Measurement measurement;
  time_and_weigh(measurement,
                 [&] { IO::read_polygons(folder.path("many" + extension), IO::Document()); });
  return measurement;
}

} // namespace test
