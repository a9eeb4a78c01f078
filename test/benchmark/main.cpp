// Times the constructions beside their rivals, then prints the ratios that the manual quotes.

#include "jobs.h"

#include <benchmark/benchmark.h>

#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>

namespace test {

namespace {

struct Case
{
  std::string method;
  std::string set;
  double epsilon = 0.1;
  int threads = 2;

  std::string name() const
  {
    std::ostringstream text;
    text << method << '/' << set << "/epsilon:" << epsilon << "/threads:" << threads;
    return text.str();
  }
};

struct Outcome : Measurement
{
  double points = 0;
};

using Outcomes = std::map<std::string, Outcome>;

enum class Quantity
{
  time,
  time_per_point,
  memory
};

struct Ratio
{
  Quantity quantity;
  Case top;
  Case bottom;
  std::string target;
};

std::vector<Ratio> ratios()
{
  const Case small{"light", "uniform/10000"};
  const Case medium{"light", "uniform/100000"};
  const Case large{"light", "uniform/1000000"};
  std::vector<Ratio> all{
      {Quantity::time, {"theta", small.set}, small, ">= 40"},
      {Quantity::time, medium, {"delaunay", medium.set}, "<= 25"},
      {Quantity::time, large, {"delaunay", large.set}, "<= 60"},
      {Quantity::time_per_point, {"light", "usa115475"}, medium, "<= 2"},
      {Quantity::time_per_point, {"light", "pla85900"}, medium, "<= 2"},
      {Quantity::time, {"light", medium.set, 0.1, 1}, medium, ">= 1.6"},
      {Quantity::time, {"light_epeck", medium.set}, medium, "<= 1.5"},
      {Quantity::time, {"refine", small.set}, small, "<= 10"},
      {Quantity::time, {"refine", medium.set}, medium, "<= 10"},
      {Quantity::time, {"refine", medium.set}, {"refine", small.set}, "<= 14"},
      {Quantity::time, {"refine_10", small.set}, small, "none"},
      {Quantity::time, {"verify", medium.set}, medium, "none"},
      {Quantity::time, {"light", medium.set, 0.5}, medium, "none"},
      {Quantity::time, {"more_points", "uniform/101000"}, medium, "<= 1"},
      {Quantity::time, {"planarize", medium.set}, medium, "none"},
      {Quantity::time, {"town_100", "uniform/50000", 0.25}, medium, "<= 5"},
      {Quantity::time, {"town_2000", "uniform/10000", 0.25}, medium, "<= 30"},
      {Quantity::time, {"audit", "lattice/50000"}, medium, "<= 10"},
      {Quantity::time, {"source", "uniform/20000"}, {"light", "uniform/20000"}, "<= 10"},
      {Quantity::time, {"slack", "uniform/20000"}, {"light", "uniform/20000"}, "<= 5"},
      {Quantity::time,
       {"light", "sphere/10000", 0.25, 1},
       {"light", "sphere/10000", 0.25},
       ">= 1.6"},
      {Quantity::time, {"light", "torus/4000", 0.1, 1}, {"light", "torus/4000"}, ">= 1.6"},
      {Quantity::time, {"verify", "sphere/10000", 0.25}, {"light", "sphere/10000", 0.25}, "none"},
      {Quantity::time, {"refine", "sphere/10000", 0.25}, {"light", "sphere/10000", 0.25}, "none"},
      {Quantity::time, {"greedy", medium.set, 0.1, 1}, {"greedy", small.set, 0.1, 1}, "none"},
      {Quantity::time, {"yao", "uniform/2000"}, {"light", "uniform/2000"}, "none"},
      {Quantity::time, {"light", medium.set, 0.01}, medium, "none"},
      {Quantity::time, {"light", "cube/100000", 0.25}, {"light", "cube/10000", 0.25}, "none"},
      {Quantity::time, {"light", "sphere/10000", 0.25}, {"light", "cube/10000", 0.25}, "none"}};
  const auto add_growth = [&](const Case& top, const Case& bottom, const char* time_target,
                              const char* memory_target) {
    all.push_back({Quantity::time, top, bottom, time_target});
    all.push_back({Quantity::memory, top, bottom, memory_target});
  };
  for (const std::string kind : {"uniform", "clusters", "circle", "lattice"})
    add_growth({"light", kind + "/100000"}, {"light", kind + "/10000"}, "<= 13", "<= 11");
  for (const std::string kind : {"uniform", "clusters", "circle"})
    add_growth({"verify", kind + "/100000"}, {"verify", kind + "/10000"}, "<= 14", "<= 11");
  add_growth({"source", "uniform/200000"}, {"source", "uniform/20000"}, "<= 20", "none");
  add_growth({"town_100", "uniform/50000", 0.25}, {"town_100", "uniform/5000", 0.25}, "<= 20",
             "<= 12");
  add_growth(large, medium, "<= 13", "<= 11");
  add_growth({"light", medium.set, 0.5}, {"light", small.set, 0.5}, "none", "none");
  add_growth({"planarize", medium.set}, {"planarize", small.set}, "none", "none");
  add_growth({"streets", "lattice/500000", 0.5}, {"streets", "lattice/50000", 0.5}, "none", "none");
  add_growth({"linear", "uniform/50000", 0.5, 1}, {"linear", "uniform/5000", 0.5, 1}, "<= 13",
             "<= 13");
  add_growth({"le_solomon", "cube/20000", 1, 1}, {"le_solomon", "cube/2000", 1, 1}, "<= 15",
             "<= 15");
  add_growth({"light", "sphere/100000", 0.25}, {"light", "sphere/10000", 0.25}, "<= 25", "<= 12");
  return all;
}

/// The fastest of up to seven runs counts; they go on until five seconds are spent.
Outcome fastest_run(const Case& job)
{
  constexpr int most_runs = 7;
  constexpr double patience = 5;
  const Rows points = benchmark_points(job.set);
  Outcome best;
  double spent = 0;
  for (int run = 0; run < most_runs && spent < patience; ++run) {
    const Measurement measured =
        in_own_process([&] { return run_job(job.method, points, job.epsilon, job.threads); });
    spent += measured.seconds;
    if (run == 0 || measured.seconds < best.seconds)
      best = {measured, static_cast<double>(points.size())};
  }
  return best;
}

void run_case(benchmark::State& state, const Case& job, Outcomes& outcomes)
{
  while (state.KeepRunning()) {
    try {
      const Outcome outcome = outcomes[job.name()] = fastest_run(job);
      state.SetIterationTime(outcome.seconds);
      state.counters["MB"] = outcome.megabytes;
      state.counters["kB/point"] = outcome.megabytes * 1000 / outcome.points;
      state.counters["lightness"] = outcome.lightness;
      state.counters["Steiner"] = outcome.steiner_points;
      state.counters["edges"] = outcome.edges;
    } catch (const std::exception& error) {
      state.SkipWithError((std::string("skipped: ") + error.what()).c_str());
    }
  }
}

void print_ratios(const Outcomes& outcomes)
{
  const std::map<Quantity, const char*> names{{Quantity::time, "time"},
                                              {Quantity::time_per_point, "time/point"},
                                              {Quantity::memory, "memory"}};
  std::cout << "\n   ratio  target  of\n" << std::fixed << std::setprecision(2);
  for (const Ratio& ratio : ratios()) {
    if (outcomes.count(ratio.top.name()) == 0 || outcomes.count(ratio.bottom.name()) == 0)
      continue;
    const auto value = [&](const Case& job) {
      const Outcome& outcome = outcomes.at(job.name());
      return ratio.quantity == Quantity::memory
                 ? outcome.megabytes
                 : outcome.seconds / (ratio.quantity == Quantity::time ? 1 : outcome.points);
    };
    std::cout << std::setw(8) << value(ratio.top) / value(ratio.bottom) << std::setw(8)
              << ratio.target << "  " << names.at(ratio.quantity) << ": " << ratio.top.name()
              << " over " << ratio.bottom.name() << '\n';
  }
}

} // namespace

} // namespace test

int main(int argc, char** argv)
{
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv))
    return 1;
  test::Outcomes outcomes;
  std::map<std::string, bool> is_registered;
  for (const test::Ratio& ratio : test::ratios())
    for (const test::Case& job : {ratio.top, ratio.bottom})
      if (!std::exchange(is_registered[job.name()], true))
        benchmark::RegisterBenchmark(job.name().c_str(), test::run_case, job, std::ref(outcomes))
            ->Iterations(1)
            ->UseManualTime()
            ->Unit(benchmark::kSecond);
  benchmark::RunSpecifiedBenchmarks();
  test::print_ratios(outcomes);
  return 0;
}
