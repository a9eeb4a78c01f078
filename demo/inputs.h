#ifndef STEINER_SPANNERS_DEMO_INPUTS_H
#define STEINER_SPANNERS_DEMO_INPUTS_H

// Reads the files that the flags name, and tells the summary how.

#include "summary.h"

namespace demo {

void print_warnings(const std::string& name, const std::vector<std::string>& notes);

IO::Point_file read_input(const Options& options);

/// Sets epsilon, slack, sources and pairs in `points`.
void take_requirement(const Options& options, IO::Document& points, Summary& summary);

/// Sets the obstacles, the border and the prices in `points`.
Ground take_ground(const Options& options, IO::Document& points, Summary& summary);

/// The points with the network of `--existing`, whose edges are old.
IO::Document take_network(const std::string& name, const IO::Document& points,
                          const Options& options, Summary& summary);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_INPUTS_H
