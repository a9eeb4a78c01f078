#ifndef STEINER_SPANNERS_TEST_BENCHMARK_MEASUREMENT_H
#define STEINER_SPANNERS_TEST_BENCHMARK_MEASUREMENT_H

#include <cstddef>
#include <functional>

namespace test {

/// What a job says of its own result.
struct Measurement
{
  double seconds = 0;
  double megabytes = 0; ///< the peak resident size, over that at the start of the timed part
  double lightness = 0;
  double steiner_points = 0;
  double edges = 0;
};

/// Fills in the time and the memory of `work`.
void time_and_weigh(Measurement& measurement, const std::function<void()>& work);

/// Runs `job` in a process of its own, so that no earlier job has warmed or grown its heap.
Measurement in_own_process(const std::function<Measurement()>& job);

} // namespace test

#endif // STEINER_SPANNERS_TEST_BENCHMARK_MEASUREMENT_H
