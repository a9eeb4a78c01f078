#ifndef STEINER_SPANNERS_DEMO_OUTPUTS_H
#define STEINER_SPANNERS_DEMO_OUTPUTS_H

#include "summary.h"

namespace demo {

/// Refuses, before any work, an output that could not be written or would replace the input.
void check_outputs(const Options& options, std::size_t dimension);

/// Writes all the outputs or none. With `side_by_side`, a picture shows every result.
void write_outputs(const Summary& summary, bool side_by_side);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_OUTPUTS_H
