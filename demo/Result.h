#ifndef STEINER_SPANNERS_DEMO_RESULT_H
#define STEINER_SPANNERS_DEMO_RESULT_H

#include "Ground.h"
#include "Options.h"

#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

namespace demo {

/// The checker has found a pair that fails in a graph that was just built.
struct Refuted : std::logic_error
{
  using std::logic_error::logic_error;
};

/// A spanner, and what the summary says of it.
struct Result
{
  std::string method;
  IO::Document document;
  double seconds = 0;
  double weight = 0;
  std::optional<double> added_length; ///< if it extends a network
  double lightness = 0;
  double stretch = 0; ///< measured, or else the proven bound, or with slack infinity
  bool is_stretch_measured = false;
  bool is_checked = false; ///< whether the checker has passed it for its requirement
  std::optional<std::pair<std::size_t, std::size_t>> worst_pair;
};

/// Builds or extends, refines, planarizes and measures, for the requirement of `input`. Besides the
/// methods of `--method`, there is "theta".
Result build(const IO::Document& input, const Ground& ground, const Options& options);

/// Fills in what can be measured of `result.document`.
/// \throws Refuted if it is to be checked, and does not pass
void measure(Result& result, const Ground& ground, bool checks);

/// What keeps a graph from holding. Both are pairs of vertices.
struct Faults
{
  std::optional<std::pair<std::size_t, std::size_t>> failing_pair;
  std::optional<std::pair<std::size_t, std::size_t>> blocked_edge;

  bool any() const { return failing_pair || blocked_edge; }
};

Faults verify(const IO::Document& document, const Ground& ground);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_RESULT_H
