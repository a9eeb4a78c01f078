#ifndef STEINER_SPANNERS_DEMO_SNAP_H
#define STEINER_SPANNERS_DEMO_SNAP_H

#include "Ground.h"

namespace demo {

/// Links each terminal that is off the network, and each loose end of a line, to the nearest line
/// within `reach`. Bridges and tunnels count with their ends only. The links and their junctions
/// are marked as new. Returns how many places were joined.
std::size_t snap(IO::Document& network, double reach, const Ground& ground);

/// The terminals that are in a required pair, and have no edge.
struct Strays
{
  std::size_t count = 0;
  double farthest = 0; ///< from the nearest line, or infinity if there is none
};

Strays strays_of(const IO::Document& network);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_SNAP_H
