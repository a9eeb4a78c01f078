#ifndef STEINER_SPANNERS_DEMO_SUMMARY_H
#define STEINER_SPANNERS_DEMO_SUMMARY_H

#include "Result.h"
#include "placement.h"

#include <iosfwd>
#include <string>
#include <vector>

namespace demo {

struct Summary
{
  std::string input;
  std::vector<std::string> notes; ///< how the input was read
  std::vector<Result> results;    ///< the one asked for, then those to compare it with
  std::vector<std::string> omissions;
  std::vector<std::filesystem::path> outputs;

  /// A further input.
  struct File
  {
    std::string name;
    std::vector<std::string> notes;
  };
  std::optional<File> pairs{};
  std::optional<File> existing{};
  std::size_t existing_pieces = 0;
  std::optional<File> obstacles{};
  std::optional<File> border{};
  std::vector<std::pair<std::string, File>> prices{}; ///< each with its flag, less the dashes
  std::optional<Moves> moves{};
  std::optional<std::size_t> snapped{};
  std::optional<Findings> before{}; ///< of the network that exists, with its links
  std::optional<Budget> budget{};
  /// Set for an audit, whose only result is the network itself.
  std::optional<Strays> strays{};
};

void print_text(std::ostream& out, const Summary& summary);
void print_json(std::ostream& out, const Summary& summary);

/// With the document's unit, if that is known.
std::string length_in_words(double length, const IO::Document& document);

void print_verdict(std::ostream& out, const IO::Document& graph, const Faults& faults);
void print_json_verdict(std::ostream& out, const IO::Document& graph, const Faults& faults);

/// `x` with this many significant digits.
std::string rounded(double x, int digits);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_SUMMARY_H
