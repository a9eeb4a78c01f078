#ifndef STEINER_SPANNERS_DEMO_PLACEMENT_H
#define STEINER_SPANNERS_DEMO_PLACEMENT_H

#include "Ground.h"
#include "Options.h"

#include <cstddef>
#include <string>
#include <vector>

namespace demo {

/// What `--move-out` has done.
struct Moves
{
  std::size_t count = 0;
  double farthest = 0;
  std::vector<std::string> warnings{};
};

/// Gives the terminals of `site` their final places: each building its entrance, and with
/// `--move-out` each terminal a place that can be reached. With `--nearest-source`, it also lists
/// the pairs.
/// \throws IO::Input_error if a building has no entrance, and may not be moved
Moves place_terminals(IO::Document& site, const Ground& ground, const Options& options);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_PLACEMENT_H
