// The demo among obstacles, and on networks that have gaps.

#include "Demo.h"

#include <cmath>
#include <random>
#include <sstream>

namespace test {

TEST_F(Demo, BendsWhereTwoBordersCross)
{
  put("in.csv", "name,x,y\nEast,70,0\nNorth,0,70\n");
  put("site.wkt", "POLYGON ((0 0, 70 0, 0 35))\nPOLYGON ((0 0, 35 0, 0 70))");
  const double distance = 2 * std::hypot(140, 70) / 3;
  for (const std::string method : {"light", "greedy"})
    EXPECT_NEAR(figure("weight", "in.csv --border site.wkt --epsilon 0.001 --method " + method),
                distance, 1e-9);

  // By the outer corner, the route is 1.3416 times that distance.
  put("plan.txt", "steiner-spanner 2\ndimension 2\nepsilon 0.34\nterminals 2\n70 0\n0 70\n"
                  "steiner_points 1\n0 0\nedges 2\n0 2\n1 2\nslack 0\nsources 0\npairs 0\n"
                  "old_edges 0\nobstacles 0\nborder 2\npolygon 1\nring 3\n0 0\n70 0\n0 35\n"
                  "polygon 1\nring 3\n0 0\n35 0\n0 70\n");
  EXPECT_EQ(run("--verify plan.txt"), 1);
  EXPECT_EQ(run("--verify plan.txt --epsilon 0.342"), 0);
}

TEST_F(Demo, AcceptsNoPairBeyondAClosedPinch)
{
  put("in.csv", "name,x,y\nA,0,0\nB,7,5\n");
  put("site.wkt", "POLYGON ((0 0, 7 5, 7 0, 0 1))");
  put("road.wkt", "LINESTRING (0 0, 7 5)");
  EXPECT_THAT(refusal_of("in.csv --border site.wkt --existing road.wkt --audit"),
              HasSubstr("\"A\" and \"B\""));
}

TEST_F(Demo, GivesAStretchBelowOneToARoadThroughAHill)
{
  put("in.csv", "x,y\n0,0\n8,0\n");
  put("hill.wkt", "POLYGON ((4 3, 3 -50, 5 -50))");
  put("road.wkt", "LINESTRING (0 0, 8 0)");
  EXPECT_NEAR(figure("stretch", "in.csv --obstacles hill.wkt --existing road.wkt"), 0.8, 1e-9);
}

TEST_F(Demo, WarnsOfOpenGroundThatTakesMinutes)
{
  // The first terminal stands in a closed yard, so the run is refused before it builds anything.
  std::string terminals = "-5 -5\n";
  for (int i = 0; i < 2500; ++i)
    terminals += std::to_string(i) + " -20\n";
  put("in.txt", terminals);
  std::mt19937 random(1);
  for (const int count : {50, 1000}) {
    std::ostringstream posts;
    posts << "POLYGON ((-9 -9, -1 -9, -1 -1, -9 -1), (-8 -8, -2 -8, -2 -2, -8 -2))\n";
    for (int i = 0; i < count; ++i) {
      const auto x = random() % 50'000;
      const auto y = random() % 50'000;
      posts << "POLYGON ((" << x << ' ' << y << ',' << x + 1 << ' ' << y << ',' << x << ' ' << y + 1
            << "))\n";
    }
    put("posts.wkt", posts.str());
    const std::string said = refusal_of("in.txt --obstacles posts.wkt");
    EXPECT_EQ(said.find("may take minutes") != std::string::npos, count == 1000) << said;
  }
}

TEST_F(Demo, NamesTerminalsThatLeaveAnIslandOrARoad)
{
  put("in.csv", "name,x,y\nQuay,-40,5\nHoly Isle,30,5\n");
  put("lake.wkt", "POLYGON ((0 -40, 80 -40, 80 40, 0 40), (20 -10, 60 -10, 60 10, 20 10))");
  put("causeway.wkt", "LINESTRING (-40 5, -40 60, 30 60, 30 5)");
  const std::string flags = "in.csv --obstacles lake.wkt --existing causeway.wkt ";
  EXPECT_THAT(refusal_of(flags), HasSubstr("--price-in"));
  EXPECT_EQ(figure("farthest_move", flags + "--move-out --output out.geojson"), 30);
  EXPECT_THAT(output(), AllOf(HasSubstr("an island: \"Holy Isle\""),
                              HasSubstr("an old line: \"Holy Isle\"")));
  EXPECT_EQ(features("out.geojson", "terminal").at(1).at("given_x"), 30);
}

TEST_F(Demo, SnapsTwoTerminalsInARowWithoutAParallelEdge)
{
  put("in.csv", "x,y\n5,7\n5,4\n");
  put("road.wkt", "LINESTRING (0 0, 9 0)");
  EXPECT_NEAR(figure("added_length", "in.csv --existing road.wkt --snap 8 --output out.txt"), 7,
              1e-9);
  EXPECT_EQ(dumped("out.txt").edges.size(), 4U);
}

TEST_F(Demo, SnapsRoundAHouseAndKeepsTheLinkNew)
{
  put("in.csv", "x,y\n0,0\n32,9\n");
  put("road.wkt", "LINESTRING (0 0, 60 0)");
  put("house.wkt", "POLYGON ((20 2, 40 2, 40 8, 20 8))");
  const std::string flags = "in.csv --existing road.wkt --obstacles house.wkt --snap 20 ";
  EXPECT_NEAR(figure("added_length", flags + "--audit"), std::hypot(8, 1) + 8, 1e-9);
  const double added =
      figure("added_length", flags + "--epsilon 1 --no-crossings --output out.geojson");
  double marked = 0;
  for (const auto& edge : features("out.geojson", "edge"))
    marked += edge.at("new") ? edge.at("length").get<double>() : 0;
  EXPECT_NEAR(added, std::hypot(8, 1) + 8, 1e-9);
  EXPECT_NEAR(marked, added, 1e-9);
}

TEST_F(Demo, SpendsNoBudgetOnALinkThatNoRouteTakes)
{
  put("in.csv", "x,y\n10,3\n70,-4\n");
  put("road.wkt", "LINESTRING (0 0, 200 0, 200 90, 150 90, 150 6)");
  EXPECT_NEAR(figure("added_length", "in.csv --existing road.wkt --snap 9 --budget 7.001"), 7,
              1e-9);
}

TEST_F(Demo, GivesNoStretchToTwoTerminalsAtOnePlace)
{
  put("in.csv", "x,y\n0,3\n0,3\n40,0\n");
  put("road.wkt", "LINESTRING (0 0, 40 0)");
  EXPECT_NEAR(figure("stretch", "in.csv --existing road.wkt --snap 5 --slack 50"),
              43 / std::hypot(40, 3), 1e-9);
}

TEST_F(Demo, AuditsNameWhatIsCutOffAndPutFailingPairsFirst)
{
  put("in.csv", "name,x,y\nA,0,0\nB,2,0\nC,500,0\nFar,900,900\n");
  put("road.wkt", "LINESTRING (0 0, 0 9, 2 9, 2 0)\nLINESTRING (2 9, 2 400, 500 400, 500 0)");
  const std::string flags = "in.csv --existing road.wkt --audit --slack 50 ";
  const auto audit = summary_of(flags + "--output out.geojson");
  EXPECT_EQ(audit["cut_off"], nlohmann::json::array({3}));
  EXPECT_EQ(features("out.geojson", "terminal").at(3).at("cut_off"), true);
  EXPECT_NEAR(audit["stretch"], 10, 1e-9);
  EXPECT_EQ(audit["worst_pairs"].back()["names"], nlohmann::json::array({"A", "B"}));
  ASSERT_EQ(run(flags), 0);
  EXPECT_THAT(output(), HasSubstr("outside the main piece: \"Far\""));
}

TEST_F(Demo, TakesEachBuildingAtItsWallByTheStreet)
{
  put("houses.csv", "WKT,name,floors\n\"POLYGON ((10 5, 20 9, 20 30, 10 30))\",Inn,2\n"
                    "\"POLYGON ((50 -20, 60 -20, 55 -6))\",Forge,1\n");
  put("road.wkt", "LINESTRING (0 0, 90 0)");
  const std::string flags = "houses.csv --obstacles houses.csv --epsilon 1 --existing road.wkt ";
  EXPECT_NEAR(figure("added_length", flags + "--output out.txt --output out.geojson"), 11, 1e-6);
  EXPECT_EQ(dumped("out.txt").points[0], (Row{10, 5}));
  EXPECT_EQ(features("out.geojson", "terminal").at(1).at("name"), "Forge");
  EXPECT_EQ(features("out.geojson", "terminal").at(1).at("floors"), "1");

  put("marsh.wkt", "POLYGON ((45 -25, 65 -25, 65 -2, 45 -2))");
  EXPECT_THAT(refusal_of("houses.csv --obstacles marsh.wkt"), HasSubstr("1 building: \"Forge\""));
  EXPECT_EQ(figure("moved", "houses.csv --obstacles marsh.wkt --move-out"), 1);
}

TEST_F(Demo, JoinsEachHomeToItsNearestSourceAndCountsLoads)
{
  // The last home is nearer to P as the crow flies, but a wall stands between them.
  put("in.csv", "name,x,y\nP,0,0\nQ,100,0\na,0,10\nb,0,20\nc,40,0\n");
  put("wall.wkt", "POLYGON ((20 -90, 21 -90, 21 90, 20 90))");
  const auto plan = summary_of("in.csv --obstacles wall.wkt --source P --source Q --nearest-source "
                               "--loads --output out.txt --output out.geojson --output out.graphml "
                               "--output out.svg");
  EXPECT_EQ(plan["required_pairs"], 3);
  EXPECT_EQ(plan["weight"], 80);
  std::vector<int> loads;
  for (const auto& edge : features("out.geojson", "edge"))
    loads.push_back(edge.at("load"));
  EXPECT_THAT(loads, testing::UnorderedElementsAre(2, 1, 1));
  EXPECT_THAT(content("out.graphml"), HasSubstr("attr.name=\"load\""));
  EXPECT_THAT(content("out.txt"), HasSubstr("sources 0\npairs "));
  EXPECT_EQ(run("--verify out.txt"), 0);
}

} // namespace test
