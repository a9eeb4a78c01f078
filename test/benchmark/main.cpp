// Times the constructions beside their rivals, then prints the ratios that the manual quotes.

#include "jobs.h"
#include "whole_runs.h"

#include <benchmark/benchmark.h>

#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>

namespace test {

namespace {

/// For the method "demo", `set` holds its arguments, and for "read", the extension of a file.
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

/// The runs among obstacles and with prices. `medium` is the default on 10^5 points.
std::vector<Ratio> ratios_on_the_ground(const Case& medium)
{
  const auto on = [](const std::string& site, double epsilon, std::string flags) {
    for (std::size_t at = 0; (at = flags.find('@')) != std::string::npos;)
      flags.replace(at, 1, "$sites/" + site + "/");
    return Case{"demo", "$sites/" + site + "/points.csv " + flags, epsilon};
  };
  const std::string town = "--existing @roads.wkt --obstacles @obstacles.wkt --move-out ";
  const std::string homes = "liechtenstein-homes";
  const Case large_town{"demo", "homes20000.txt --obstacles houses20000.wkt --move-out --source 0",
                        0.25};
  const Case small_town{"demo", "homes2000.txt --obstacles houses2000.wkt --move-out --source 0",
                        0.25};
  const Case from_source = on("kotka", 0.5, town + "--source 0");
  std::vector<Ratio> all{
      {Quantity::time, on("monaco", 0.25, town), medium, "<= 1.5"},
      {Quantity::time, on(homes, 0.5, town + "--source H1 --slack 200"), medium, "<= 5"},
      {Quantity::time, {"demo", "2000.txt --obstacles squares.wkt --move-out"}, medium, "<= 4"},
      {Quantity::time, {"demo", "100.txt --obstacles trees.wkt --move-out"}, medium, "<= 4"},
      {Quantity::time, {"demo", "100.txt --obstacles lake.wkt --move-out"}, medium, "<= 2"},
      {Quantity::time, {"maze", "uniform/6000"}, medium, "<= 3"},
      {Quantity::time, large_town, small_town, "<= 20"},
      {Quantity::memory, large_town, small_town, "<= 12"},
      {Quantity::time, on("kotka", 0.5, town + "--pairs from_first.txt"), from_source, "about 1"},
      {Quantity::time,
       on("kotka", 0.5, town + "--source 0 --source 500 --source 1000 --nearest-source"),
       from_source, "about 1"},
      {Quantity::time,
       {"demo", "100.txt --existing road100000.wkt --snap 5000 --audit"},
       {"demo", "100.txt --existing road10000.wkt --snap 5000 --audit"},
       "<= 20"},
      {Quantity::time, {"read", ".gpkg"}, {"read", ".geojson"}, "<= 1"},
      {Quantity::time, on(homes, 0.5, "--price-along @roads.wkt 0.25 --source H1 --slack 200"),
       medium, "<= 10"}};

  // Each site with prices, over the same with its lines as old roads and its polygons as obstacles.
  const auto add_priced = [&](const std::string& site, double epsilon, const std::string& flags,
                              const std::string& priced, const std::string& plain) {
    const Case top = on(site, epsilon, priced + " " + flags);
    const Case bottom = on(site, epsilon, plain + " " + flags);
    all.push_back({Quantity::time, top, bottom, "<= 3"});
    all.push_back({Quantity::memory, top, bottom, "<= 2"});
  };
  const std::string streets = "--price-along @roads.wkt 0.25";
  const std::string roads = "--existing @roads.wkt";
  const std::string forests = "--obstacles @forests.wkt --move-out";
  add_priced("helsinki", 0.5, "--source 0 --slack 100", streets, roads);
  add_priced("helsinki", 0.5, "--obstacles @obstacles.wkt --slack 100", streets, roads);
  add_priced("andorra", 1, "--slack 500", streets, roads);
  add_priced("liechtenstein", 0.3, "", "--price-in @forests.wkt 3", forests);
  add_priced("liechtenstein", 0.5, "", "--price-in @forests.wkt 3 --price-along @roads.wkt 0.4",
             forests + " " + roads);
  add_priced("krems", 0.4, roads + " --slack 100", "--price-across @barriers.wkt 200", "");
  add_priced("kotka", 0.5, "--source 0 --slack 100", streets, roads);
  add_priced(homes, 0.5, "--source H1 --slack 200", streets, roads);
  return all;
}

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
  const std::vector<Ratio> on_the_ground = ratios_on_the_ground(medium);
  all.insert(all.end(), on_the_ground.begin(), on_the_ground.end());
  return all;
}

/// The fastest of up to seven runs counts; they go on until five seconds are spent.
Outcome fastest_run(const Case& job)
{
  constexpr int most_runs = 7;
  constexpr double patience = 5;
  const bool takes_files = job.method == "demo" || job.method == "read";
  const Rows points = takes_files ? Rows(1) : benchmark_points(job.set);
  const auto run_once = [&] {
    if (!takes_files)
      return run_job(job.method, points, job.epsilon, job.threads);
    return job.method == "demo" ? run_demo(job.set, job.epsilon, job.threads)
                                : time_reading(job.set);
  };
  Outcome best;
  double spent = 0;
  for (int run = 0; run < most_runs && spent < patience; ++run) {
    const Measurement measured = in_own_process(run_once);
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
