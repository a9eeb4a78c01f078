// The demo among GIS programs.

#include "Demo.h"

namespace test {

TEST_F(Demo, GivesGdalNoKeyTwice)
{
  const auto feature = [](const std::string& members, const char* type, const char* place) {
    return R"({"type": "Feature", "in_degrees": false, )" + members +
           R"(, "geometry": {"type": ")" + type + R"(", "coordinates": )" + place + "}}\n";
  };
  put("in.geojson", feature(R"("id": 1)", "Point", "[20, 1]") +
                        feature(R"("properties": {"id": 2})", "Point", "[70, 1]"));
  put("road.geojson",
      feature(R"("id": 3, "properties": {"fid": 1})", "LineString", "[[0, 0], [90, 0]]"));
  ASSERT_EQ(run("in.geojson --existing road.geojson --output out.geojson"), 0) << output();
  ASSERT_EQ(shell("ogr2ogr out.gpkg out.geojson && ogrinfo -al out.gpkg"), 0) << output();
  EXPECT_THAT(output(),
              testing::AllOf(HasSubstr("Feature Count: 11"), HasSubstr("input_id (Integer) = 3"),
                             HasSubstr("input_fid (Integer) = 1")));
}

TEST_F(Demo, GdalAndGraphvizReadWhatCameIn)
{
  put("in.csv", "geom,name,zip\nSRID=25832;POINT(512300 "
                "5403100),R&amp;D,01067\nSRID=25832;POINT(514800 5403900),b,2\n"
                "SRID=25832;POINT(514800 5403900),c,3\nSRID=25832;POINT(513100 5406200),d,4\n");
  ASSERT_EQ(run("in.csv --output out.geojson --output out.dot"), 0) << output();
  ASSERT_EQ(shell("ogrinfo -al out.geojson"), 0) << output();
  EXPECT_THAT(output(),
              testing::AllOf(HasSubstr("ID[\"EPSG\",25832]"), HasSubstr("zip (String) = 01067"),
                             HasSubstr("name (String) = R&amp;D")));
  for (const std::string flags : {"", "-n"}) {
    ASSERT_EQ(shell("neato -Tsvg " + flags + " out.dot"), 0) << output();
    EXPECT_THAT(output(),
                testing::AllOf(testing::StartsWith("<?xml"), HasSubstr(">R&amp;amp;D<"),
                               testing::ContainsRegex("<svg width=\"[4-7][0-9][0-9]pt\"")));
  }
}

TEST_F(Demo, APlanSurvivesAGeoPackage)
{
  put("in.csv", "stop,lon,lat,geom,FID,zip\nA\u22121,8.123456789012,47.1,x,1,01067\n"
                "Zürich,8.19,47.123456789012,y,1,2\nC,8.15,47.16,z,1,3\n");
  put("roads.csv", "WKT,id,bridge\n\"LINESTRING (8.1 47.11, 8.2 47.11)\",7,\n"
                   "\"LINESTRING (8.15 47.1, 8.15 47.15)\",7,yes\n");
  const std::string flags = "in.csv --degrees project --json --existing ";
  ASSERT_EQ(run(flags + "roads.csv --output plan.geojson"), 0) << output();
  const auto first = nlohmann::json::parse(output());
  ASSERT_EQ(shell("ogr2ogr plan.gpkg plan.geojson && ogr2ogr back.geojson plan.gpkg && "
                  "ogr2ogr -lco GEOMETRY=AS_WKT -where \"kind='edge'\" back.csv plan.gpkg && "
                  "ogr2ogr -where \"kind='terminal'\" stops.geojson plan.gpkg"),
            0)
      << output();
  EXPECT_EQ(output(), "");
  const auto stop = nlohmann::json::parse(content("back.geojson"))["features"][0]["properties"];
  EXPECT_EQ(stop["stop"], "A\u22121");
  EXPECT_EQ(stop["zip"], "01067");
  EXPECT_EQ(stop["input_geom"], "x");

  for (const std::string& again :
       {flags + "back.geojson", flags + "back.csv",
        std::string("stops.geojson --degrees project --json --existing back.geojson")}) {
    ASSERT_EQ(run(again), 0) << output();
    const auto second = nlohmann::json::parse(output());
    EXPECT_EQ(second["added_length"], 0) << again;
    EXPECT_EQ(second["edges"], first["edges"]);
    EXPECT_THAT(output(), HasSubstr("1 segment is on a bridge"));
  }
}

TEST_F(Demo, ReadsTheCurvesThatGdalMakesOfLines)
{
  put("in.csv", "x,y\n0,0\n90,0\n");
  put("road.csv", "WKT,ref\n\"LINESTRING (0 0, 40 3, 90 0)\",A\n");
  for (const std::string flags :
       {"-nlt MULTICURVE", "-nlt COMPOUNDCURVE -dim XYM", "-nlt PROMOTE_TO_MULTI -dim XYZM"}) {
    ASSERT_EQ(shell("rm -f r.*; ogr2ogr -oo KEEP_GEOM_COLUMNS=NO " + flags +
                    " r.gpkg road.csv && ogr2ogr -lco GEOMETRY=AS_WKT r.csv r.gpkg"),
              0)
        << output();
    ASSERT_EQ(run("in.csv --existing r.csv --json"), 0) << output();
    EXPECT_EQ(nlohmann::json::parse(output())["added_length"], 0) << content("r.csv");
  }
}

TEST_F(Demo, MakesJunctionsInATunnelOnlyIfCrossingsAreForbidden)
{
  put("in.csv", "x,y\n100,10\n500,-10\n");
  put("tunnel.csv", "WKT,tunnel\n\"LINESTRING (0 0, 100 0, 500 0, 600 0)\",yes\n");
  const std::string flags = "in.csv --existing tunnel.csv --epsilon 2 --json ";
  for (const char* more : {"", "--refine 2", "--snap 50"}) {
    ASSERT_EQ(run(flags + more), 0) << output();
    EXPECT_NEAR(nlohmann::json::parse(output())["added_length"].get<double>(),
                2 * std::hypot(100, 10), 1e-9)
        << more;
  }
  ASSERT_EQ(run(flags + "--snap 101 --audit"), 0) << output();
  EXPECT_NEAR(nlohmann::json::parse(output())["added_length"].get<double>(),
              2 * std::hypot(100, 10), 1e-9);
  ASSERT_EQ(run("in.csv --existing tunnel.csv --no-crossings >/dev/null"), 0);
  EXPECT_EQ(output(), "steiner_spanner: tunnel.csv: warning: --no-crossings has made 1 junction on "
                      "a bridge or in a tunnel\n");
}

TEST_F(Demo, MergesNoTwoSystemsThatThePointsLeaveOpen)
{
  put("in.csv", "x,y\n500000,0\n500090,0\n");
  put("road.wkt", "SRID=32631;LINESTRING (500000 0, 500090 0)");
  put("lake.wkt", "SRID=32632;POLYGON ((500000 5, 500090 5, 500000 50))");
  // The first file to name a system decides. Without PROJ, the other is refused.
  run("in.csv --existing road.wkt --obstacles lake.wkt");
  EXPECT_THAT(output(), testing::AllOf(HasSubstr("32631"), HasSubstr("32632")));

  // So it is where PROJ knows neither.
  EXPECT_EQ(
      shell(
          "sed -i s/=326/=996/ *.wkt && \"$demo\" in.csv --existing road.wkt --obstacles lake.wkt"),
      2);
}

} // namespace test
