#ifndef STEINER_SPANNERS_TEST_DEMO_DEMO_H
#define STEINER_SPANNERS_TEST_DEMO_DEMO_H

#include "support/Scratch_directory.h"
#include "support/point_sets.h"

#include <CGAL/Steiner_spanners/IO/read.h>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <sys/wait.h>

#include <cstdio>

namespace test {

using testing::AllOf;
using testing::HasSubstr;

/// Runs the demo as a user does.
class Demo : public Scratch_directory
{
protected:
  /// Runs a shell command in the scratch directory, with `$demo` set. Returns its exit code.
  int shell(const std::string& command)
  {
    const std::string line = "cd '" + path("").string() +
                             "' && demo='" STEINER_SPANNERS_DEMO "' && { " + command + "; } 2>&1";
    FILE* pipe = popen(line.c_str(), "r");
    m_output.clear();
    for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe))
      m_output += static_cast<char>(c);
    const int status = pclose(pipe);
    return WEXITSTATUS(status);
  }

  int run(const std::string& arguments) { return shell("\"$demo\" " + arguments); }
  const std::string& output() const { return m_output; }

  /// The summary of a run that has to succeed. `output()` then has what went to standard error.
  nlohmann::json summary_of(const std::string& arguments)
  {
    EXPECT_EQ(run(arguments + " --json >summary.json"), 0) << arguments << '\n' << output();
    return nlohmann::json::parse(content("summary.json"));
  }

  double figure(const std::string& name, const std::string& arguments)
  {
    return summary_of(arguments).at(name);
  }

  /// The message of a run that has to be refused.
  std::string refusal_of(const std::string& arguments)
  {
    EXPECT_EQ(run(arguments), 2) << arguments << '\n' << output();
    return output();
  }

  /// The properties of the features of one kind in a GeoJSON output.
  std::vector<nlohmann::json> features(const std::string& name, const std::string& kind) const
  {
    std::vector<nlohmann::json> found;
    const nlohmann::json all = nlohmann::json::parse(content(name));
    for (const auto& feature : all.at("features"))
      if (feature.at("properties").at("kind") == kind)
        found.push_back(feature.at("properties"));
    return found;
  }

  void put_points(const std::string& name, const Rows& points) const
  {
    std::ostringstream text;
    for (const Row& p : points) {
      for (const double x : p)
        text << x << ' ';
      text << '\n';
    }
    put(name, text.str());
  }

  Drawing dumped(const std::string& name) const
  {
    const auto document = CGAL::Steiner_spanners::IO::read_dump(path(name));
    Drawing drawing{{}, document.terminals, document.edges};
    for (std::size_t v = 0; v < document.vertices(); ++v)
      drawing.points.emplace_back(document.point(v), document.point(v + 1));
    return drawing;
  }

private:
  std::string m_output;
};

} // namespace test

#endif // STEINER_SPANNERS_TEST_DEMO_DEMO_H
