#include "measurement.h"

#include <malloc.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>

namespace test {

namespace {

double megabytes_in_status(const std::string& field)
{
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != field) {
  }
  double kilobytes = 0;
  status >> kilobytes;
  return kilobytes * 1024 / 1e6;
}

} // namespace

void time_and_weigh(Measurement& measurement, const std::function<void()>& work)
{
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << 5; // starts the peak afresh
  const double before = megabytes_in_status("VmRSS:");
  const auto start = std::chrono::steady_clock::now();
  work();
  measurement.seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  measurement.megabytes = megabytes_in_status("VmHWM:") - before;
}

Measurement in_own_process(const std::function<Measurement()>& job)
{
  std::array<int, 2> channel{};
  const pid_t child = pipe(channel.data()) == 0 ? fork() : -1;
  if (child < 0)
    throw std::runtime_error("no process could be started");
  Measurement measurement;
  if (child == 0) {
    try {
      measurement = job();
    } catch (const std::exception& error) {
      std::cerr << error.what() << '\n';
      _exit(1);
    }
    _exit(write(channel[1], &measurement, sizeof measurement) < 0 ? 1 : 0);
  }
  close(channel[1]);
  const auto received = ::read(channel[0], &measurement, sizeof measurement);
  close(channel[0]);
  waitpid(child, nullptr, 0);
  if (received != sizeof measurement)
    throw std::runtime_error("the job did not finish");
  return measurement;
}

} // namespace test
