#include "../../demo/Result.h"
#include "Demo.h"
#include "support/messages.h"

#include <fstream>
#include <map>

namespace test {

TEST_F(Demo, WithoutArgumentsComparesWithGreedyAndSaysWhereItWrote)
{
  ASSERT_EQ(run(""), 0) << output();
  EXPECT_THAT(output(), testing::AllOf(HasSubstr("\nlight "), HasSubstr("\ngreedy "),
                                       HasSubstr("steiner_spanner_example.svg")));
  EXPECT_EQ(files(),
            (std::set<std::string>{"steiner_spanner_example.svg", "steiner_spanner_example.txt"}));
  EXPECT_LE(worst_excess(dumped("steiner_spanner_example.txt")), 0.1);
}

TEST_F(Demo, EveryMethodWritesWhatItsSummarySays)
{
  const std::vector<std::pair<std::size_t, std::string>> requests{
      {2, "light"},
      {2, "light --refine 2 --steiner-price 0.001"},
      {2, "greedy --time-limit 0.1"},
      {2, "le-solomon"},
      {2, "le-solomon-linear"},
      {3, "le-solomon --degree-threshold 3"},
      {8, "light"},
      {8, "le-solomon"},
      {5, "greedy"}};
  for (const auto& [dimension, method] : requests) {
    put_points("in.txt", with_repeats(uniform(30, dimension)));
    ASSERT_EQ(run("--output out.txt in.txt --epsilon 0.3 --json --method " + method), 0)
        << output();
    const auto summary = nlohmann::json::parse(output());
    const Drawing drawing = dumped("out.txt");
    EXPECT_LE(worst_excess(drawing), 0.3) << method;
    EXPECT_EQ(summary["dimension"], dimension);
    EXPECT_EQ(summary["edges"], drawing.edges.size());
    EXPECT_EQ(summary["stretch_is"], "exact");
    EXPECT_EQ(summary["checked"], true);
    EXPECT_NEAR(summary["stretch"], 1 + worst_excess(drawing), 1e-9);
    EXPECT_NEAR(summary["lightness"], lightness_of(drawing), 1e-9);
    EXPECT_EQ(run("--verify out.txt"), 0) << output();
  }
}

TEST_F(Demo, ServesWhatIsAskedAndSaysSo)
{
  put("in.csv", "name,x,y\nAshby,0,0\nBirkel,90,5\nCorve,100,0\nDunmere,95,-4\nEsk,50,50\n");
  put("pairs.csv", "from,to\nAshby,Corve\nBirkel,Dunmere\nCorve,Ashby\n");
  ASSERT_EQ(run("in.csv --pairs pairs.csv --slack 3 --refine 1 --no-crossings --compare --output "
                "out.txt"),
            0)
      << output();
  EXPECT_THAT(
      output(),
      testing::AllOf(
          HasSubstr("2 listed pairs have a route within 1 + 0.1 times their distance, plus 3"),
          HasSubstr("gets no edge: \"Esk\""), HasSubstr("the slack allows")));
  EXPECT_TRUE(failing_pairs(exactly(dumped("out.txt")), {0.1, 3, {}, {{0, 2}, {1, 3}}}).empty());
  EXPECT_EQ(run("--verify out.txt"), 0) << output();

  ASSERT_EQ(run("in.csv --source Ashby --source 4 --slack 20 --json --output out.txt --output "
                "out.geojson --output out.graphml --output out.svg"),
            0)
      << output();
  const auto summary = nlohmann::json::parse(output());
  EXPECT_EQ(summary["required_pairs"], 7);
  EXPECT_EQ(summary["slack"], 20);
  EXPECT_GT(summary["stretch"], 1.1);
  const auto features = nlohmann::json::parse(content("out.geojson"))["features"];
  for (std::size_t u = 0; u < 5; ++u)
    EXPECT_EQ(features[u]["properties"]["is_source"], u % 4 == 0);
  EXPECT_THAT(content("out.graphml"), HasSubstr("is_source"));
  EXPECT_THAT(content("out.svg"), HasSubstr("class=\"sources\""));
  EXPECT_EQ(run("--verify out.txt"), 0);
  EXPECT_EQ(run("--verify out.txt --slack 0"), 1);
  ASSERT_EQ(run("out.txt --json"), 0);
  EXPECT_EQ(nlohmann::json::parse(output())["required_pairs"], 10);

  for (const auto& [flags, cause] : std::map<std::string, std::string>{
           {"--source Ashbi", "\"Ashby\""},
           {"--slack -1", "zero or more"},
           {"--slack 1 --method le-solomon", "epsilon only"},
           {"--pairs pairs.csv --output pairs.csv", "is an input"}}) {
    EXPECT_EQ(run("in.csv " + flags), 2);
    EXPECT_THAT(output(), HasSubstr(cause));
  }
}

TEST_F(Demo, TheDumpDependsOnNeitherThreadsNorTheWayIn)
{
  put_points("in.txt", uniform(3000));
  ASSERT_EQ(run("in.txt --threads 1 --output one.txt"), 0);
  ASSERT_EQ(run("- --threads 3 --output three.txt < in.txt"), 0);
  EXPECT_TRUE(content("one.txt") == content("three.txt"));
}

TEST_F(Demo, KeepsOutOfObstacles)
{
  put("in.csv", "name,x,y\nAshby,0,0\nBirkel,100,0\nCorve,50,18\n");
  put("hill.wkt", "POLYGON ((40 -90, 60 -90, 60 20, 40 20))");
  put("site.wkt", "POLYGON ((0 -50, 100 -50, 100 50, 0 50))");
  put("tunnel.wkt", "LINESTRING (0 0, 100 0)");
  const std::string flags = "in.csv --obstacles hill.wkt --border site.wkt ";
  EXPECT_EQ(run(flags), 2);
  EXPECT_THAT(output(), testing::AllOf(HasSubstr("1 terminal lies"), HasSubstr("\"Corve\""),
                                       HasSubstr("--move-out")));

  ASSERT_EQ(run(flags + "--move-out --refine 2 --no-crossings --compare --json --output out.txt "
                        "--output out.svg"),
            0)
      << output();
  const auto summary = nlohmann::json::parse(output());
  EXPECT_EQ(summary["moved"], 1);
  EXPECT_EQ(summary["farthest_move"], 2);
  EXPECT_EQ(summary["obstacles"], 1);
  EXPECT_NEAR(summary["weight"].get<double>(), 20 + 2 * std::hypot(40, 20), 1e-6);
  EXPECT_THAT(content("out.svg"), HasSubstr("class=\"obstacles\""));
  EXPECT_EQ(run("--verify out.txt"), 0) << output();

  ASSERT_EQ(run(flags + "--move-out --existing tunnel.wkt --output out.txt"), 0) << output();
  EXPECT_EQ(run("--verify out.txt"), 0) << output();
  EXPECT_EQ(shell("sed '/^old_edges/,/^obstacles/c old_edges 0\\nobstacles 1' out.txt | \"$demo\" "
                  "--verify -"),
            1);
  EXPECT_THAT(output(), HasSubstr("enters an obstacle"));

  put("space.txt", "0 0 0\n1 2 3\n5 5 5\n");
  EXPECT_EQ(run("space.txt --dimension 3 --border site.wkt"), 2);
  EXPECT_THAT(output(), HasSubstr("for the plane"));
  for (const char* more : {"--method le-solomon", "--output hill.wkt"})
    EXPECT_EQ(run(flags + "--move-out " + more), 2) << more;
}

TEST_F(Demo, WalksTheManualFromAuditToPlan)
{
  std::ifstream page(STEINER_SPANNERS_SOURCE "/doc/planning.md");
  std::vector<std::string> commands;
  std::string file;
  for (std::string line; std::getline(page, line);) {
    if (line.rfind("steiner_spanner ", 0) == 0)
      commands.push_back(line.substr(line.find(' ')));
    else if (line.rfind("cat > ", 0) == 0 || !file.empty())
      file += line + '\n';
    if (line == "END") {
      ASSERT_EQ(shell(std::exchange(file, "") + "true"), 0);
    }
  }
  ASSERT_EQ(commands.size(), 5U);
  std::vector<nlohmann::json> said;
  for (const std::string& command : commands) {
    ASSERT_EQ(run(command), 0) << output();
    ASSERT_EQ(run(command + " --json"), 0);
    said.push_back(nlohmann::json::parse(output()));
  }
  EXPECT_EQ(said[0]["off_network"], 2);
  EXPECT_EQ(said[0]["farthest_off_network"], 30);
  EXPECT_EQ(said[0]["unreachable_pairs"], 6);

  EXPECT_EQ(said[1]["snapped"], 3);
  EXPECT_NEAR(said[1]["added_length"].get<double>(), 20 + 30 + 5, 1e-9);
  EXPECT_EQ(said[1]["unreachable_pairs"], 0);
  EXPECT_NEAR(said[1]["stretch"].get<double>(), 2.8, 1e-9);
  EXPECT_EQ(said[1]["worst_pairs"][0]["names"], nlohmann::json::array({"Ashby", "Dunmere"}));
  EXPECT_THAT(content("today.svg"),
              testing::AllOf(HasSubstr("worst-route"), HasSubstr(">Birkel</text>"),
                             HasSubstr("Ashby: worst stretch 2.8"), HasSubstr("scale-bar")));

  EXPECT_LE(said[2]["added_length"], 1200);
  EXPECT_LE(said[2]["tried"].size(), 12U);
  const double epsilon = said[2]["epsilon"];
  EXPECT_TRUE(std::any_of(said[2]["tried"].begin(), said[2]["tried"].end(), [&](const auto& trial) {
    return trial["length"] > 1200 && trial["epsilon"] < epsilon &&
           trial["epsilon"] > epsilon / 1.021;
  }));
  EXPECT_LE(worst_excess(dumped("plan.txt")), epsilon);
  EXPECT_EQ(said[3]["epsilon"], epsilon);

  EXPECT_NEAR(said[4]["price"], 750, 10);
  EXPECT_EQ(said[4]["price_parts"]["across"], 0);
  EXPECT_EQ(said[4]["largest_load"], 3);
  commands[4].replace(commands[4].find("--epsilon 2"), 11, "--epsilon 0.5");
  EXPECT_GT(figure("price", commands[4]), 2 * 750);
}

TEST_F(Demo, SaysWhereABudgetEndsAndComparesOnlyWhatIsNew)
{
  put("in.csv", "x,y\n100,10\n500,-15\n900,20\n");
  put("road.wkt", "SRID=25832;LINESTRING (0 0, 1000 0)");
  EXPECT_EQ(run("in.csv --existing road.wkt --budget 40"), 2);
  EXPECT_THAT(output(), HasSubstr("merely joining the terminals takes 45"));
  EXPECT_EQ(run("in.csv --budget 1e9"), 0);
  EXPECT_THAT(output(), HasSubstr("epsilon 0.005, the least"));
  EXPECT_EQ(run("in.csv --existing road.wkt --compare"), 0);
  EXPECT_THAT(output(), testing::AllOf(HasSubstr("added length    45"),
                                       HasSubstr("Steiner points  3\nold vertices    2"),
                                       testing::ContainsRegex("light +3 +3 +45 ")));
  put_points("many.txt", uniform(50));
  EXPECT_EQ(run("many.txt --epsilon 1e-8 --source 0"), 0);
  EXPECT_THAT(output(), HasSubstr("needs MPFR"));
}

TEST_F(Demo, CallsAGraphThatFailsItsCheckABug)
{
  demo::Result bent;
  bent.document.dimension = bent.document.terminals = 2;
  bent.document.coordinates = {0, 0, 8, 0, 4, 3};
  bent.document.edges = {{0, 2}, {1, 2}};
  bent.document.epsilon = std::nextafter(0.25, 0.0);
  EXPECT_THAT(message_of<demo::Refuted>([&] { demo::measure(bent, demo::Ground({}), true); }),
              HasSubstr("points 0 and 1. This is a bug"));
  bent.document.epsilon = 0.25;
  demo::measure(bent, demo::Ground({}), true);
  EXPECT_TRUE(bent.is_checked);

  ASSERT_EQ(run("--no-check --json"), 0);
  EXPECT_EQ(nlohmann::json::parse(output())["checked"], false);
}

TEST_F(Demo, VerifyNamesAFailingPair)
{
  put("bent.txt", "steiner-spanner 1\ndimension 2\nepsilon 0.2\nterminals 2\n0 0\n8 "
                  "0\nsteiner_points 1\n4 3\nedges 2\n0 2\n1 2\n");
  EXPECT_EQ(run("--verify bent.txt"), 1);
  EXPECT_THAT(output(), HasSubstr("terminals 0 (0 0) and 1 (8 0)"));
  EXPECT_EQ(run("--verify bent.txt --epsilon 0.25"), 0);
}

TEST_F(Demo, CompareDrawsThreeGraphsSideBySide)
{
  put_points("in.txt", with_repeats(uniform(40)));
  ASSERT_EQ(run("in.txt --compare --json --output all.svg"), 0) << output();
  const auto summary = nlohmann::json::parse(output());
  EXPECT_LT(summary["weight"], summary["compared_with"][0]["weight"]);
  EXPECT_LT(summary["compared_with"][0]["weight"], summary["compared_with"][1]["weight"]);
  EXPECT_THAT(content("all.svg"),
              testing::AllOf(HasSubstr(": light,"), HasSubstr(": greedy,"), HasSubstr(": theta,")));
}

TEST_F(Demo, MistakesAreNamedAndLeaveNoFile)
{
  put_points("in.txt", uniform(200));
  put("bad.txt", "0 0\n1 inf\n");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"in.txt --epsilon 0", "--epsilon must be positive"},
      {"in.txt --epsilon nan", "--epsilon must be positive"},
      {"in.txt --refine -1", "--refine"},
      {"in.txt --method best", "--method"},
      {"in.txt --dimension 3", "--dimension is 3"},
      {"bad.txt", "line 2"},
      {"none.txt", "No such file"},
      {"in.txt --output ./in.txt", "never overwrites"},
      {"- --output in.txt < in.txt", "never overwrites"},
      {"in.txt --output none/out.svg", "cannot be written"},
      {"in.txt --method le-solomon --size-limit 100", "--size-limit"},
      {"in.txt --no-crossings --size-limit 100", "--size-limit"},
      {"in.txt --existing bad.txt", "not a network"},
      {"in.txt --existing bad.txt --output bad.txt", "never overwrites"},
      {"in.txt --existing bad.txt --method greedy", "light method only"},
      {"in.txt --output " + std::string(300, 'a') + ".svg", "too long"},
      {"--verify in.txt", "does not go with"}};
  for (const auto& [arguments, cause] : cases) {
    EXPECT_EQ(run("--output out.txt " + arguments), 2) << arguments;
    EXPECT_THAT(output(), HasSubstr(cause));
    EXPECT_EQ(files(), (std::set<std::string>{"bad.txt", "in.txt"}));
  }
}

TEST_F(Demo, AFailedWriteIsReportedAndLeavesNoFile)
{
  put_points("in.txt", uniform(200));
  put("out.txt", "old");
  // The dump fits under this limit on the size of files, and the GraphML does not.
  EXPECT_EQ(shell("ulimit -f 160; \"$demo\" in.txt --output out.txt --output out.graphml"), 2);
  EXPECT_THAT(output(), HasSubstr("out.graphml: cannot be written"));
  EXPECT_EQ(files(), (std::set<std::string>{"in.txt", "out.txt"}));
  EXPECT_EQ(content("out.txt"), "old");
}

TEST_F(Demo, AnInterruptLeavesNoFile)
{
  put_points("in.txt", uniform(20000));
  EXPECT_EQ(shell("timeout --preserve-status -s INT 1 \"$demo\" in.txt --epsilon 0.001 --refine "
                  "100 --output out.txt"),
            130)
      << output();
  EXPECT_EQ(files(), std::set<std::string>{"in.txt"});
}

TEST_F(Demo, AnInterruptEndsEvenAWaitForInput)
{
  EXPECT_EQ(shell("mkfifo in.txt; timeout --preserve-status -k 20 0.5 \"$demo\" in.txt"), 130);
  EXPECT_EQ(output(), "steiner_spanner: interrupted; nothing was written\n");
}

TEST_F(Demo, AnInterruptEndsTheWaitForAReader)
{
  put_points("in.txt", uniform(20));
  EXPECT_EQ(shell("mkfifo pipe.txt; timeout --preserve-status -k 20 -s INT 1 \"$demo\" in.txt "
                  "--output out.svg --output pipe.txt"),
            130);
  EXPECT_EQ(files(), (std::set<std::string>{"in.txt", "pipe.txt"}));
  EXPECT_EQ(shell("\"$demo\" in.txt --output pipe.txt >/dev/null & cat pipe.txt; wait $!"), 0);
  EXPECT_THAT(output(), testing::StartsWith("steiner-spanner 1\n"));
}

TEST_F(Demo, WritesThroughALinkToStandardOutputOrUndoesAll)
{
  put_points("in.txt", uniform(20));
  put("log", "earlier\n");
  EXPECT_EQ(shell("ln -s /dev/stdout out.wkt; \"$demo\" in.txt --output out.wkt >>log"), 0);
  EXPECT_THAT(content("log"), testing::AllOf(testing::StartsWith("earlier\nMULTILINESTRING"),
                                             HasSubstr("lightness")));
  put("out.txt", "old");
  EXPECT_EQ(run("in.txt --output out.txt >/dev/full"), 2);
  EXPECT_EQ(content("out.txt"), "old");
}

TEST_F(Demo, WarnsOnStandardError)
{
  put("empty.csv", "");
  EXPECT_EQ(run("empty.csv --json >summary"), 0);
  EXPECT_EQ(output(), "steiner_spanner: empty.csv: warning: the file holds no points\n");
  EXPECT_THAT(content("summary"), HasSubstr("warning: the file holds no points"));
}

TEST_F(Demo, ExtendsANetworkAndTellsNewFromOld)
{
  put_points("in.txt", with_repeats(uniform(30)));
  put("roads.csv",
      "WKT,road\n\"LINESTRING (0 0.5, 1 0.5)\",A1\n\"LINESTRING (0.5 0, 0.5 0.25, 0.5 1)\",B2\n");
  for (const std::string flags : {"", "--refine 3 --no-crossings"}) {
    ASSERT_EQ(run("in.txt --existing roads.csv --json --output out.txt --output out.geojson "
                  "--output out.svg --output out.graphml " +
                  flags),
              0)
        << output();
    const auto summary = nlohmann::json::parse(output());
    const Drawing drawing = dumped("out.txt");
    EXPECT_LE(worst_excess(drawing), 0.1);
    EXPECT_EQ(is_plane(exactly(drawing)), !flags.empty());
    EXPECT_EQ(summary["existing_pieces"], 2);
    EXPECT_NEAR(summary["added_length"], weight_of(drawing) - 2, 1e-9);
    std::map<std::string, double> length_of;
    const auto features = nlohmann::json::parse(content("out.geojson"))["features"];
    for (const auto& feature : features)
      length_of[feature["properties"]["new"] ? "new" : feature["properties"].value("road", "")] +=
          feature["properties"].value("length", 0.0);
    EXPECT_NEAR(length_of["A1"], 1, 1e-9);
    EXPECT_NEAR(length_of["new"], summary["added_length"], 1e-9);
    EXPECT_THAT(content("out.svg"),
                testing::AllOf(HasSubstr("\"old-edges\""), HasSubstr("\"new-edges\"")));
    EXPECT_THAT(content("out.graphml"), HasSubstr(R"(for="edge" attr.name="new")"));
  }
  for (const std::string own : {"out.txt", "out.geojson"}) {
    ASSERT_EQ(run("in.txt --json --existing " + own), 0) << output();
    EXPECT_EQ(nlohmann::json::parse(output())["added_length"], 0);
  }
  put_points("space.txt", uniform(5, 3));
  EXPECT_EQ(run("space.txt --no-crossings"), 2);
  EXPECT_THAT(output(), HasSubstr("is for the plane"));
}

TEST_F(Demo, HasHelpAndAVersion)
{
  EXPECT_EQ(run("--help"), 0);
  EXPECT_THAT(output(), HasSubstr("Examples:"));
  EXPECT_EQ(run("--version"), 0);
  EXPECT_THAT(output(), testing::StartsWith("steiner_spanner 0."));
}

} // namespace test
