#ifndef STEINER_SPANNERS_DEMO_OPTIONS_H
#define STEINER_SPANNERS_DEMO_OPTIONS_H

#include <CGAL/Steiner_spanners/IO/read.h>
#include <CGAL/Steiner_spanners/IO/text.h>
#include <CGAL/Steiner_spanners/options.h>

#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace demo {

namespace IO = CGAL::Steiner_spanners::IO;

/// The demo's exit codes.
enum Exit_code
{
  success = 0,
  not_a_spanner = 1,
  failure = 2,
  interrupted = 130
};

/// One use of `--price-in`, `--price-along` or `--price-across`.
struct Price_option
{
  IO::Price_kind kind;
  std::string flag;
  std::string file;
  std::string price; ///< a number, or the name of a column
};

struct Options
{
  std::optional<std::string> input;
  std::optional<std::string> existing;
  std::optional<std::string> graph_to_verify;
  IO::Read_options reading;

  std::optional<double> asked_epsilon;
  std::optional<double> slack;
  std::vector<std::string> sources;
  std::optional<std::string> pairs;
  std::optional<std::string> obstacles;
  std::optional<std::string> border;
  std::vector<Price_option> prices;
  bool takes_nearest_source = false;
  bool finds_loads = false;
  bool moves_out = false;
  bool audits = false;
  std::optional<double> snap;
  std::optional<double> budget;
  std::string method = "light";
  std::optional<std::size_t> rounds;
  std::optional<double> time_limit;
  double steiner_price = 0;
  bool avoids_crossings = false;
  std::size_t size_limit = CGAL::Steiner_spanners::default_size_limit;
  std::optional<std::size_t> degree_threshold;
  std::optional<int> threads;

  std::vector<std::filesystem::path> outputs;
  bool skips_check = false;
  bool compare = false;
  bool json = false;

  /// The names of all files that a build reads.
  std::vector<std::string> inputs() const
  {
    std::vector<std::string> names;
    for (const auto& name : {input, existing, pairs, obstacles, border})
      if (name)
        names.push_back(*name);
    for (const Price_option& option : prices)
      names.push_back(option.file);
    return names;
  }

  double epsilon() const { return asked_epsilon.value_or(0.1); }
};

/// An exit code if there is nothing more to do: after `--help`, `--version` or a mistake.
std::variant<Options, Exit_code> parse_options(int argc, char** argv);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_OPTIONS_H
