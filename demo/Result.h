#ifndef STEINER_SPANNERS_DEMO_RESULT_H
#define STEINER_SPANNERS_DEMO_RESULT_H

#include "Options.h"

#include <optional>
#include <string>
#include <utility>

namespace demo {

/// A spanner, and what the summary says of it.
struct Result
{
  std::string method;
  IO::Document document;
  double seconds = 0;
  double weight = 0;
  double lightness = 0;
  double stretch = 0; ///< measured, or else the proven bound
  bool is_stretch_measured = false;
  std::optional<std::pair<std::size_t, std::size_t>> worst_pair;
};

/// Builds, refines and measures. Besides the methods of `--method`, there is "theta".
Result build(const IO::Document& points, const Options& options);

/// Fills in what can be measured of `result.document`.
void measure(Result& result);

/// A failing pair, if there is one.
std::optional<std::pair<std::size_t, std::size_t>> verify(const IO::Document& document);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_RESULT_H
