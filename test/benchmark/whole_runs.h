#ifndef STEINER_SPANNERS_TEST_BENCHMARK_WHOLE_RUNS_H
#define STEINER_SPANNERS_TEST_BENCHMARK_WHOLE_RUNS_H

#include "measurement.h"

#include <string>

namespace test {

/// Times the whole demo, with its reading, its measures and its check. `arguments` is read by a
/// shell, in which `$sites` is the folder of the reference sites. Any other file that it names is
/// one of those that whole_runs.cpp makes.
Measurement run_demo(const std::string& arguments, double epsilon, int threads);

/// Times the reading of 10^5 polygons from a file with this extension.
Measurement time_reading(const std::string& extension);

} // namespace test

#endif // STEINER_SPANNERS_TEST_BENCHMARK_WHOLE_RUNS_H
