#ifndef STEINER_SPANNERS_TEST_BENCHMARK_JOBS_H
#define STEINER_SPANNERS_TEST_BENCHMARK_JOBS_H

#include "measurement.h"
#include "support/point_sets.h"

#include <string>

namespace test {

/// `set` is a kind and a size, like "uniform/1000", or the name of a reference set.
Rows benchmark_points(const std::string& set);

/// Times one method on the points, with the filling of its Boost graph.
Measurement run_job(const std::string& method, const Rows& points, double epsilon, int threads);

} // namespace test

#endif // STEINER_SPANNERS_TEST_BENCHMARK_JOBS_H
