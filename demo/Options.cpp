#include "Options.h"

#include <CGAL/version.h>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace demo {

namespace {

constexpr const char* examples = R"(Examples:
  steiner_spanner                                    a built-in set, beside the greedy spanner
  steiner_spanner towns.csv --epsilon 0.05 --output roads.txt --output roads.svg
  steiner_spanner towns.csv --columns lon,lat --degrees project --output roads.geojson
  steiner_spanner towns.csv --existing roads.wkt --no-crossings --output more_roads.svg
  steiner_spanner farm.csv --source Substation --slack 200 --refine 10 --output cables.geojson
  steiner_spanner towns.csv --existing roads.wkt --snap 50 --audit --output today.svg
  steiner_spanner towns.csv --existing roads.wkt --budget 20000 --output plan.svg
  steiner_spanner homes.csv --obstacles houses.wkt --move-out --output plan.svg
  steiner_spanner town.gpkg:homes --price-along town.gpkg:streets 0.25 --source 0 --output plan.gpkg
  steiner_spanner scan.ply --epsilon 0.25 --refine 10 --output frame.obj
  cat points.txt | steiner_spanner - --compare --output side_by_side.svg
  steiner_spanner --verify roads.txt

Exit codes: 0 done, 1 the graph to verify fails, 2 bad input or another error, 130 interrupted.)";

/// A flag for a number. CLI11's own conversion takes "nan" and wraps "-1" around.
template <class Target, class Is_valid>
CLI::Option* add_number(CLI::App& app, const std::string& flag, Target& target,
                        const std::string& rule, Is_valid is_valid, const std::string& help)
{
  const auto take = [&target, flag, rule, is_valid](const std::string& text) {
    const double value = IO::number_in(text).value_or(NAN);
    if (!std::isfinite(value) || !is_valid(value))
      throw CLI::ValidationError(flag + " must be " + rule + ", but is " + IO::in_quotes(text));
    target = value;
  };
  return app.add_option_function<std::string>(flag, take, help);
}

template <class Target>
CLI::Option* add_count(CLI::App& app, const std::string& flag, Target& target, std::size_t least,
                       std::size_t most, const std::string& help)
{
  const std::string rule =
      "a whole number from " + std::to_string(least) + " to " + std::to_string(most);
  const auto fits = [least, most](double x) {
    return x == std::floor(x) && x >= static_cast<double>(least) && x <= static_cast<double>(most);
  };
  return add_number(app, flag, target, rule, fits, help)->type_name("N");
}

template <class Target, class Value>
CLI::Option* add_choice(CLI::App& app, const std::string& flag, Target& target,
                        const std::map<std::string, Value>& values, const std::string& help)
{
  const auto take = [&target, values](const std::string& name) { target = values.at(name); };
  return app.add_option_function<std::string>(flag, take, help)->check(CLI::IsMember(values));
}

CLI::Option* add_file(CLI::App& app, const std::string& flag, std::optional<std::string>& target,
                      const std::string& help)
{
  return app
      .add_option_function<std::string>(
          flag, [&target](const std::string& name) { target = name; }, help)
      ->type_name("FILE");
}

void add_price(CLI::App& app, const std::string& flag, IO::Price_kind kind, Options& options,
               const std::string& help)
{
  const auto take = [&options, flag,
                     kind](const std::vector<std::pair<std::string, std::string>>& uses) {
    for (const auto& [file, price] : uses)
      options.prices.push_back({kind, flag, file, price});
  };
  app.add_option_function<std::vector<std::pair<std::string, std::string>>>(flag, take, help)
      ->allow_extra_args(false)
      ->type_name("FILE X");
}

constexpr std::size_t many = 2'000'000'000;

void add_building_flags(CLI::App& app, Options& options)
{
  constexpr std::size_t most_threads = 1024;
  const auto is_positive = [](double x) { return x > 0; };
  const auto is_not_negative = [](double x) { return x >= 0; };
  add_number(app, "--epsilon", options.asked_epsilon, "positive and finite", is_positive,
             "Routes are at most 1 + E times the distance (0.1)")
      ->type_name("E");
  add_number(app, "--slack", options.slack, "finite, and zero or more", is_not_negative,
             "and may be this much longer still (0)")
      ->type_name("LENGTH");
  add_number(app, "--budget", options.budget, "finite, and zero or more", is_not_negative,
             "Find the least E that this much new length buys, or with prices this price")
      ->type_name("LENGTH")
      ->excludes("--epsilon");
  app.add_option("--source", options.sources, "Require this terminal's pairs only; may be repeated")
      ->allow_extra_args(false)
      ->type_name("NAME");
  app.add_flag("--nearest-source", options.takes_nearest_source,
               "Each terminal need reach only its nearest source")
      ->needs("--source");
  add_file(app, "--pairs", options.pairs,
           "Require the pairs in this table only, by label, id or position");
  app.add_option("--method", options.method, "The construction (light)")
      ->check(CLI::IsMember({"light", "le-solomon", "le-solomon-linear", "greedy"}));
  add_count(app, "--refine", options.rounds, 0, many,
            "Rounds of refinement; 10 save about a quarter");
  add_number(app, "--time-limit", options.time_limit, "zero or more", is_not_negative,
             "Refine for at most this long")
      ->type_name("SECONDS");
  add_number(app, "--steiner-price", options.steiner_price, "zero or more", is_not_negative,
             "What a Steiner point costs, as a length (0)")
      ->type_name("LENGTH");
  add_file(app, "--existing", options.existing, "Add to this network: a dump, or a file of lines")
      ->type_name("NETWORK");
  add_number(app, "--snap", options.snap, "finite, and zero or more", is_not_negative,
             "First link terminals and loose ends to a line this near")
      ->type_name("LENGTH")
      ->needs("--existing");
  app.add_flag("--audit", options.audits, "Measure the network that exists, and build nothing")
      ->needs("--existing");
  add_file(app, "--obstacles", options.obstacles, "Polygons that new edges keep out of");
  add_file(app, "--border", options.border, "Polygons that new edges keep within");
  app.add_flag("--move-out", options.moves_out,
               "Move terminals that cannot be reached to the nearest place that can");
  add_price(app, "--price-in", IO::Price_kind::in, options,
            "In these polygons a unit of length costs X: a number, or a column");
  add_price(app, "--price-along", IO::Price_kind::along, options, "Along these lines it costs X");
  add_price(app, "--price-across", IO::Price_kind::across, options,
            "Each crossing of these lines costs X more; all three may be repeated");
  app.add_flag("--loads", options.finds_loads,
               "Count the required pairs whose shortest route uses each edge");
  app.add_flag("--no-crossings", options.avoids_crossings,
               "In the plane, put a junction wherever edges meet");
  add_count(app, "--size-limit", options.size_limit, 1, many,
            "The most edges for the paper's methods and --no-crossings (10000000)");
  add_count(app, "--degree-threshold", options.degree_threshold, 1, many,
            "High degree, for le-solomon beyond the plane");
  add_count(app, "--threads", options.threads, 1, most_threads, "Threads to use (all cores)");
}

void add_reading_flags(CLI::App& app, IO::Read_options& reading)
{
  add_count(app, "--dimension", reading.dimension, 2, 8, "Coordinates to take, from 2 to 8");
  app.add_option("--columns", reading.columns,
                 "Coordinate columns, or one of WKT, by name or number: x,y or 2,3")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->type_name("LIST");
  add_count(app, "--skip-lines", reading.skip_lines, 0, many, "Lines to pass over at the top");
  add_count(app, "--instance", reading.instance, 1, many,
            "Which instance of an OR-Library or SteinLib file")
      ->type_name("K");
  app.add_option_function<std::string>(
         "--crs", [&](const std::string& name) { reading.reference_system = name; },
         "The reference system of the files that state none, such as EPSG:25832")
      ->type_name("NAME");
  app.add_option_function<std::string>(
         "--encoding", [&](const std::string& name) { reading.encoding = name; },
         "Of text that is not Unicode, such as windows-1251")
      ->type_name("NAME");
  add_choice(app, "--decimal", reading.decimal,
             std::map<std::string, char>{{"point", '.'}, {"comma", ','}}, "The decimal mark");
  add_choice(app, "--degrees", reading.degrees,
             std::map<std::string, IO::Degrees>{{"project", IO::Degrees::project},
                                                {"planar", IO::Degrees::planar}},
             "Project longitude and latitude to metres, or not");
}

/// A flag that would have no effect is a mistake.
void check_combination(const CLI::App& app, const Options& options)
{
  const bool is_paper = options.method.rfind("le-solomon", 0) == 0;
  if (!is_paper && app.count("--degree-threshold") > 0)
    throw CLI::ValidationError("--degree-threshold is for the le-solomon methods");
  if (!is_paper && !options.avoids_crossings && app.count("--size-limit") > 0)
    throw CLI::ValidationError("--size-limit is for the le-solomon methods and --no-crossings");
  for (const char* flag : {"--slack", "--source", "--pairs", "--obstacles", "--border"})
    if (is_paper && app.count(flag) > 0)
      throw CLI::ValidationError(
          std::string(flag) +
          " is for the light and greedy methods; the paper's take an epsilon only");
  for (const char* flag : {"--budget", "--refine", "--time-limit", "--steiner-price",
                           "--no-crossings", "--no-check", "--compare"})
    if (options.audits && app.count(flag) > 0)
      throw CLI::ValidationError(std::string("--audit builds nothing, and so does not go with ") +
                                 flag);
  if (!options.prices.empty() && options.method != "light")
    throw CLI::ValidationError(
        options.prices[0].flag +
        " goes with the light method only, since the others cannot heed prices");
  if (options.moves_out && !options.obstacles && !options.border)
    throw CLI::ValidationError("--move-out is for --obstacles and --border");
  if (options.existing && options.method != "light")
    throw CLI::ValidationError("--existing goes with the light method only");
  if (options.existing && (!options.input || (options.input == "-" && options.existing == "-")))
    throw CLI::ValidationError("--existing needs an INPUT of its own, with all the terminals");
  if (const auto names = options.inputs(); std::count(names.begin(), names.end(), "-") > 1)
    throw CLI::ValidationError("only one file can be standard input");
  if (options.method != "light" && app.count("--steiner-price") > 0 && !options.rounds &&
      !options.time_limit)
    throw CLI::ValidationError("--steiner-price is for the light method, and for refinement");
  const std::set<std::string> for_verify{"--verify", "--epsilon", "--slack", "--threads", "--json"};
  for (const CLI::Option* flag : app.parse_order())
    if (options.graph_to_verify && for_verify.count(flag->get_name()) == 0)
      throw CLI::ValidationError("--verify does not go with " + flag->get_name());
}

} // namespace

std::variant<Options, Exit_code> parse_options(int argc, char** argv)
{
  Options options;
  std::vector<std::string> outputs;
  CLI::App app("Builds a light Steiner spanner: a network in which every two input points "
               "are\njoined by a route at most 1 + epsilon times their distance.",
               "steiner_spanner");
  app.footer(examples);
  app.set_version_flag("--version",
                       "steiner_spanner " STEINER_SPANNERS_VERSION " (CGAL " CGAL_VERSION_STR ")");
  add_file(app, "INPUT", options.input,
           "Text, CSV, XYZ, OFF, PLY, OBJ, WKT, GeoJSON, GeoPackage, Shapefile, FlatGeobuf, "
           "TSPLIB, SteinLib, OR-Library, qhull, Triangle or TetGen; - is standard input, and "
           "FILE:LAYER one layer")
      ->type_name("");
  add_building_flags(app, options);
  add_reading_flags(app, options.reading);
  app.add_option("--output", outputs,
                 ".txt .svg .graphml .dot .geojson .gpkg .wkt .obj or .ply; may be repeated")
      ->allow_extra_args(false)
      ->type_name("FILE");
  app.add_flag("--no-check", options.skips_check, "Do not have the checker confirm the stretch");
  app.add_flag("--compare", options.compare, "Also build the greedy spanner and the Theta graph");
  app.add_flag("--json", options.json, "Print the summary as JSON");
  add_file(app, "--verify", options.graph_to_verify,
           "Decide whether a dump meets the requirement that it states")
      ->type_name("GRAPH");
  try {
    app.parse(argc, argv);
    check_combination(app, options);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? success : failure;
  }
  options.outputs.assign(outputs.begin(), outputs.end());
  return options;
}

} // namespace demo
