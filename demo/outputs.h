#ifndef STEINER_SPANNERS_DEMO_OUTPUTS_H
#define STEINER_SPANNERS_DEMO_OUTPUTS_H

#include "summary.h"

#include <functional>

namespace demo {

/// Refuses, before any work, an output that could not be written or would replace an input.
void check_outputs(const Options& options, std::size_t dimension);

/// Writes all the outputs and calls `announce`, or else leaves every file as it was. With
/// `side_by_side`, a picture shows every result.
void write_outputs(const Summary& summary, bool side_by_side,
                   const std::function<void()>& announce);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_OUTPUTS_H
