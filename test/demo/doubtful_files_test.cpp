// Files that could be misread without a word.

#include "Demo.h"

#include <cmath>

namespace test {
namespace {

std::string collection_of(const std::string& members, const std::vector<std::string>& geometries,
                          const std::string& properties = "{}")
{
  std::string text = R"({"type": "FeatureCollection", )" + members + R"("features": [)";
  for (const std::string& geometry : geometries)
    text.append(text.back() == '[' ? "" : ",\n")
        .append(R"({"type": "Feature", "properties": )")
        .append(properties)
        .append(R"(, "geometry": {"type": )")
        .append(geometry)
        .append("}}");
  return text + "]}";
}

std::string polygon_of(const std::string& ring)
{
  return R"("Polygon", "coordinates": [[)" + ring + "]]";
}

TEST_F(Demo, TakesAnIdBeforeAPosition)
{
  put("in.csv", "id,name,x,y\n2,Mill,0,0\n1,Port,30,0\n7,Mine,30,40\n");
  put("pairs.csv", "from,to\n1,2\n");
  EXPECT_EQ(figure("weight", "in.csv --pairs pairs.csv"), 30);
  EXPECT_THAT(content("summary.json"), HasSubstr("taken as an id"));
  EXPECT_EQ(summary_of("in.csv --source 7 --epsilon 1e-6")["weight"], 90);
}

TEST_F(Demo, FindsThePairsInMatricesAndWideTables)
{
  put("in.csv", "name,x,y\nMill,0,0\nPort,30,0\nMine,30,40\n");
  for (const char* table :
       {"0 0 0\n0 0 2\n0 1 0\n", ",Mill,Port,Mine\nMill,0,0,0\nPort,0,0,5\nMine,0,0,0\n",
        "Trips in 2020\n,Mine,Port,Total\nMine,0,4,4\nPort,,0,0\nTotal,0,4,4\n",
        "id,origin_zone,dest_zone\n0,Port,Mine\n",
        "from;to;tons\n-;-;t/a\nPort;Mine;9\nTotal;;9\n"}) {
    put("pairs.csv", table);
    EXPECT_EQ(figure("weight", "in.csv --pairs pairs.csv"), 40) << table;
  }

  // These have too many columns, or one name too few.
  put("pairs.csv", "0,1,0,0\n1,0,2,0\n0,1,0,0\n0,1,0,0\n");
  summary_of("in.csv --pairs pairs.csv");
  EXPECT_THAT(output(), HasSubstr("if this table is a matrix"));
  put("pairs.csv", ",Mill,Port\nMill,0,9\nMine,9,0\n");
  EXPECT_THAT(refusal_of("in.csv --pairs pairs.csv"), HasSubstr("if this table is a matrix"));
}

TEST_F(Demo, KeepsASharedWallClosedOnTheMap)
{
  // The shed leans on the long wall of the barn, whose ends are its only vertices.
  put("in.csv", "lon,lat\n11.999,47.99999\n12.005,47.99999\n");
  const std::string shed =
      polygon_of("[12.001, 47.998], [12.003, 47.998], [12.003, 48], [12.001, 48]");
  put("both.geojson",
      collection_of("",
                    {polygon_of("[12, 48], [12.004, 48], [12.004, 48.003], [12, 48.003]"), shed}));
  EXPECT_GT(figure("weight", "in.csv --degrees project --epsilon 1e-6 --obstacles both.geojson"),
            650);
}

TEST_F(Demo, DropsNoRingThatHasAnArea)
{
  put("in.csv", "x,y\n0,0\n8,0\n");
  put("lakes.wkt", "POLYGON ((20 20, 21 20, 20 21), (4 3, 3 -50, 5 -50))\nPOLYGON ((6 6, 6 6))");
  EXPECT_NEAR(figure("weight", "in.csv --obstacles lakes.wkt --epsilon 1e-6"), 10, 1e-9);
  EXPECT_THAT(content("summary.json"), AllOf(HasSubstr("is no hole"), HasSubstr("has no area")));
}

TEST_F(Demo, LeavesOutAPolygonOnTheFarSideOfTheEarth)
{
  put("in.csv", "lon,lat\n5,60\n5,60.01\n");
  put("land.geojson", collection_of("", {polygon_of("[170, -45], [172, -45], [171, -42]")}));
  EXPECT_NEAR(figure("weight", "in.csv --degrees project --obstacles land.geojson"), 1112, 1);
  EXPECT_THAT(content("summary.json"), HasSubstr("beyond the hemisphere"));
}

TEST_F(Demo, FindsMovedTerminalsOnItsOwnPlanInDegrees)
{
  put("in.csv", "lon,lat\n-3.2,55.9\n-3.19937,55.90021\n-3.19921,55.90033\n");
  put("hall.geojson",
      collection_of(
          "",
          {polygon_of(
              "[-3.1995, 55.9001], [-3.199, 55.9002], [-3.1991, 55.9005], [-3.1996, 55.9004]")}));
  const std::string flags = "in.csv --degrees project --obstacles hall.geojson --move-out ";
  EXPECT_EQ(figure("moved", flags + "--output plan.geojson"), 2);
  EXPECT_EQ(figure("failing_pairs", flags + "--existing plan.geojson --audit"), 0);
  EXPECT_EQ(figure("added_length", flags + "--existing plan.geojson"), 0);
}

TEST_F(Demo, FindsAnEntranceThatTwoHousesShareOnItsOwnPlanInDegrees)
{
  put("houses.wkt", "POLYGON ((7.3 51, 7.3002 51, 7.3002 51.0002, 7.3 51.0002))\n"
                    "POLYGON ((7.3002 51, 7.3002 51.0002, 7.3 51.0002))\n"
                    "POLYGON ((7.301 51, 7.3011 51, 7.301 51.0001))");
  put("street.wkt", "LINESTRING (7.3005 51.00007, 7.3009 51.00007)");
  const std::string flags = "houses.wkt --degrees project --price-along street.wkt 0.5 ";
  ASSERT_EQ(run(flags + "--output plan.geojson"), 0) << output();
  EXPECT_EQ(figure("added_length", flags + "--existing plan.geojson"), 0);
}

TEST_F(Demo, TakesNoFeetForMetres)
{
  const auto put_in = [&](const std::string& system) {
    put("in.geojson", collection_of(R"("crs": )" + system + ", ",
                                    {R"("Point", "coordinates": [500000, 4000000, 0])",
                                     R"("Point", "coordinates": [500030, 4000000, 40])"}));
  };
  put_in(R"({"type": "OGC", "properties": {"urn": "urn:ogc:def:crs:EPSG::32633"}})");
  const auto summary = summary_of("in.geojson");
  EXPECT_EQ(summary["weight"], 50);
  if (output().find("lacks PROJ") != std::string::npos)
    GTEST_SKIP() << "this build lacks PROJ";
  EXPECT_EQ(summary["unit"], "m");
  put_in(
      R"({"type": "name", "properties": {"name": "+proj=utm +zone=33 +ellps=intl +towgs84=1,2,3 +vunits=ft"}})");
  EXPECT_THAT(refusal_of("in.geojson"), HasSubstr("the heights have the unit"));
}

TEST_F(Demo, FindsABridgeInTagsOfAnyForm)
{
  put("in.csv", "x,y\n0,0\n45,5\n");
  const std::string flags = "in.csv --snap 9 --audit --existing road";
  for (const char* tags :
       {R"({"other_tags": {"tunnel": "yes"}})", R"({"tags": "{\"bridge\": \"viaduct\"}"})"}) {
    put("road", collection_of(R"("in_degrees": false, )",
                              {R"("LineString", "coordinates": [[0, 0], [90, 0]])"}, tags));
    EXPECT_EQ(figure("snapped", flags), 0) << tags;
  }
  put("road", "WKT,tunnel\n\"LINESTRING (0 0, 90 0)\",<Null>\n");
  EXPECT_EQ(figure("snapped", flags), 1);
}

TEST_F(Demo, WritesOnlyWhatTheFormatsAllow)
{
  put("in.csv", "x,y,post code\n2,2,a\n2,2,b\n5,6,c\n");
  ASSERT_EQ(run("in.csv --output out.graphml --output out.wkt"), 0);
  EXPECT_THAT(content("out.graphml"),
              AllOf(HasSubstr("attr.name=\"post_code\""), HasSubstr("<desc>post code</desc>")));
  EXPECT_EQ(content("out.wkt"), "MULTILINESTRING ((2 2, 5 6))\n");
}

TEST_F(Demo, TakesOneOfSeveralSteinLibInstances)
{
  const auto instance = [](const std::string& x) {
    return "33D32945 STP File\nSECTION Graph\nNodes 2\nEND\nSECTION Coordinates\nDD 1 0 0\nDD 2 " +
           x + " 0\nEND\nEOF\n";
  };
  put("in.stp", instance("4") + instance("6"));
  EXPECT_THAT(refusal_of("in.stp"), HasSubstr("--instance"));
  EXPECT_EQ(figure("weight", "in.stp --instance 2"), 6);
}

} // namespace
} // namespace test
