#include "inputs.h"

#include "example_points.h"
#include "requirement.h"

#include <CGAL/Steiner_spanners/IO/edit.h>

#include <iostream>

namespace demo {

namespace {

IO::Network_file read_existing(const std::string& name, const IO::Document& points,
                               const Options& options)
{
  return name == "-" ? IO::read_network(std::cin, "standard input", points, options.reading)
                     : IO::read_network(name, points, options.reading);
}

std::vector<IO::Polygon> take_polygons(const std::string& name, IO::Document& points,
                                       const Options& options, std::optional<Summary::File>& record)
{
  if (points.dimension != 2)
    throw std::invalid_argument(
        "--obstacles and --border are for the plane, and these points have dimension " +
        std::to_string(points.dimension));
  IO::Polygon_file file =
      name == "-" ? IO::read_polygons(std::cin, "standard input", points, options.reading)
                  : IO::read_polygons(name, points, options.reading);
  points.reference_system = file.reference_system;
  points.unit = file.unit;
  print_warnings(name, file.notes);
  file.notes.push_back(counted(file.polygons.size(), "polygon"));
  record = {name, std::move(file.notes)};
  return std::move(file.polygons);
}

} // namespace

void print_warnings(const std::string& name, const std::vector<std::string>& notes)
{
  for (const std::string& note : notes)
    if (note.rfind(IO::warning_prefix, 0) == 0)
      std::cerr << "steiner_spanner: " << IO::printable(name) << ": " << note << '\n';
}

IO::Point_file read_input(const Options& options)
{
  if (!options.input)
    return example_points();
  return *options.input == "-" ? IO::read_points(std::cin, "standard input", options.reading)
                               : IO::read_points(*options.input, options.reading);
}

void take_requirement(const Options& options, IO::Document& points, Summary& summary)
{
  points.epsilon = options.epsilon();
  points.slack = options.slack.value_or(0);
  for (const std::string& name : options.sources) {
    try {
      points.sources.push_back(IO::terminal_named(name, points, summary.notes));
    } catch (const IO::Input_error& error) {
      throw IO::Input_error(std::string("--source: ") + error.what());
    }
  }
  if (const auto& name = options.pairs) {
    IO::Pair_file file = *name == "-"
                             ? IO::read_pairs(std::cin, "standard input", points, options.reading)
                             : IO::read_pairs(*name, points, options.reading);
    points.pairs = std::move(file.pairs);
    print_warnings(*name, file.notes);
    summary.pairs = {*name, std::move(file.notes)};
  }
}

Ground take_ground(const Options& options, IO::Document& points, Summary& summary)
{
  if (options.obstacles)
    points.obstacles = take_polygons(*options.obstacles, points, options, summary.obstacles);
  if (options.border)
    points.border = take_polygons(*options.border, points, options, summary.border);
  if (options.border && points.border.empty())
    throw IO::Input_error("--border needs a polygon");
  IO::close_seams(points);
  for (const auto& [kind, flag, name, price] : options.prices) {
    std::vector<std::string> notes =
        name == "-"
            ? IO::read_prices(std::cin, "standard input", kind, price, points, options.reading)
            : IO::read_prices(name, kind, price, points, options.reading);
    print_warnings(name, notes);
    summary.prices.emplace_back(flag.substr(2), Summary::File{name, std::move(notes)});
  }
  Ground ground(points);
  if (auto& file = summary.obstacles ? summary.obstacles : summary.border;
      file && ground.tangled_rings() > 0)
    file->notes.push_back("rings that cross or touch themselves are read by the even-odd rule: " +
                          std::to_string(ground.tangled_rings()));

  return ground;
}

IO::Document take_network(const std::string& name, const IO::Document& points,
                          const Options& options, Summary& summary)
{
  IO::Network_file network = read_existing(name, points, options);
  summary.existing = {name, network.notes};
  summary.existing_pieces = network.pieces;
  print_warnings(name, network.notes);
  network.document.is_new_vertex.assign(network.document.vertices(), false);
  network.document.is_new_edge.assign(network.document.edges.size(), false);

  return std::move(network.document);
}

} // namespace demo
