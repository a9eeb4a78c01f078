// GeoPackage, Shapefile and FlatGeobuf, as GDAL's own ogr2ogr writes them.

#include "Demo.h"
#include "support/has_gdal.h"

namespace test {

/// A town of three buildings and a street in UTM, as tables of WKT and as town.gpkg.
class Town : public Demo
{
protected:
  void SetUp() override
  {
    Demo::SetUp();
    put("buildings.csv",
        "WKT,name,floors\n"
        "\"POLYGON ((500010 5400005,500020 5400009,500020 5400030,500010 5400005))\",Mühle,2\n"
        "\"POLYGON ((500050 5399980,500060 5399980,500055 5399994,500050 5399980))\",Forge,\n"
        "\"POLYGON ((500150 5400004,500160 5400020,500140 5400020,500150 5400004))\",Inn,3\n");
    put("streets.csv", "WKT,cost\n\"LINESTRING (500000 5400000,500100 5400000)\",0.25\n"
                       "\"LINESTRING (500100 5400000,500200 5400000)\",0.5\n");
    convert("town.gpkg buildings.csv -nlt POLYGON");
    convert("-update town.gpkg streets.csv -nlt LINESTRING");
  }

  void convert(const std::string& arguments)
  {
    ASSERT_EQ(shell("ogr2ogr -a_srs EPSG:25832 -oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES " +
                    arguments),
              0)
        << output();
  }

  /// Pastes the command that a refusal of `file` suggests.
  void follow_advice_on(const std::string& file)
  {
    const std::string message = refusal_of("'" + file + "'");
    const std::string lead = "with GDAL: ";
    ASSERT_THAT(message, HasSubstr(lead));
    ASSERT_EQ(shell(message.substr(message.find(lead) + lead.size()) + "true"), 0) << output();
  }
};

class Layers : public Town
{
protected:
  void SetUp() override
  {
    if (!has_gdal())
      GTEST_SKIP() << "this build lacks GDAL";
    Town::SetUp();
  }
};

TEST_F(Layers, MakeAPlanInOneCommandThatReadsBack)
{
  const std::string flags = "town.gpkg:buildings --obstacles town.gpkg:buildings --price-along "
                            "town.gpkg:streets 0.25 --source 0 --move-out ";
  const auto plan = summary_of(flags + "--output plan.gpkg");
  EXPECT_EQ(plan["points"], 3);
  EXPECT_EQ(plan["unit"], "m");
  EXPECT_GT(plan["price_parts"]["along"], 25);
  ASSERT_EQ(shell("ogrinfo -al plan.gpkg"), 0);
  EXPECT_THAT(output(), AllOf(HasSubstr("Layer name: vertices"), HasSubstr("Layer name: edges"),
                              HasSubstr("25832"), HasSubstr("= Mühle"), HasSubstr("price (Real)")));
  EXPECT_EQ(figure("added_length", flags + "--existing plan.gpkg"), 0);
  EXPECT_THAT(refusal_of(flags + "--output town.gpkg"), HasSubstr("is an input"));
}

TEST_F(Layers, ReadAlikeInEveryFormat)
{
  const auto price_from = [&](const std::string& extension) {
    return figure("price", "buildings" + extension + " --price-along streets" + extension +
                               " cost --source Mühle --epsilon 1");
  };
  const double expected = price_from(".csv");
  for (const auto& [extension, flags] :
       std::vector<std::pair<std::string, std::string>>{{".gpkg", "-nlt PROMOTE_TO_MULTI -dim XYM"},
                                                        {".gpkg", "-nlt CONVERT_TO_CURVE"},
                                                        {".fgb", "-lco SPATIAL_INDEX=NO"},
                                                        {".shp", "-lco ENCODING=ISO-8859-1"},
                                                        {".shp", "-lco ENCODING=UTF-8 -dim XYM"}}) {
    for (const std::string layer : {"buildings", "streets"}) {
      const std::string file = layer + extension;
      std::filesystem::remove(path(file));
      convert(std::string(flags).append(" ").append(file).append(" ").append(layer).append(".csv"));
    }
    EXPECT_NEAR(price_from(extension), expected, 1e-6) << extension << ' ' << flags;
  }
}

TEST_F(Layers, AreChosenByNameOrByKind)
{
  EXPECT_EQ(figure("existing_pieces", "town.gpkg --existing town.gpkg"), 1);
  convert("-update town.gpkg streets.csv -nln rails -nlt LINESTRING");
  EXPECT_THAT(refusal_of("town.gpkg --existing town.gpkg"),
              AllOf(HasSubstr("\"streets\""), HasSubstr("\"rails\"")));
  EXPECT_THAT(refusal_of("town.gpkg:homes"), HasSubstr("the file has \"buildings\""));
  EXPECT_THAT(
      refusal_of("town.gpkg --price-in town.gpkg:buildings floors"),
      AllOf(HasSubstr("layer \"buildings\""), HasSubstr("feature 2"), HasSubstr("missing")));
  put("town.gpkg:buildings", "0 0\n3 4\n");
  EXPECT_EQ(figure("weight", "town.gpkg:buildings"), 5);
}

TEST_F(Layers, AreRefusedWholeIfTheyAreCutOrLackAPart)
{
  convert("b.shp buildings.csv");
  convert("b.fgb buildings.csv");
  for (const std::string file : {"town.gpkg", "b.fgb", "b.shp", "b.shx", "b.dbf"}) {
    const std::string whole = content(file);
    put(file, whole.substr(0, whole.size() - (file == "town.gpkg" ? 4096 : 12)));
    EXPECT_THAT(refusal_of(file.size() == 5 && file != "b.fgb" ? "b.shp" : file), HasSubstr("cut"))
        << file;
    put(file, whole);
  }
  std::filesystem::remove(path("b.dbf"));
  EXPECT_THAT(refusal_of("b.shp"), HasSubstr("lacks its .dbf"));
}

TEST_F(Layers, ComeFromNoVirtualSource)
{
  put("town.vrt", "<OGRVRTDataSource><OGRVRTLayer name=\"buildings\"><SrcDataSource>town.gpkg"
                  "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
  EXPECT_THAT(refusal_of("town.vrt"), HasSubstr("XML"));
  ASSERT_EQ(shell("gzip -k town.gpkg"), 0);
  EXPECT_THAT(refusal_of("/vsigzip/town.gpkg.gz"), HasSubstr("cannot be opened"));
}

TEST_F(Layers, InOtherSystemsAreTransformedAndStayJoined)
{
  put("stops.csv", "x,y\n500000,5400000\n500200,5400000\n");
  // The second has north before east, and the third another datum.
  for (const std::string system : {"EPSG:3857", "EPSG:4326", "EPSG:31467"}) {
    ASSERT_EQ(shell("rm -f other.gpkg; ogr2ogr other.gpkg town.gpkg streets -t_srs " + system), 0);
    const auto plan =
        summary_of("stops.csv --crs EPSG:25832 --existing other.gpkg --output plan.geojson");
    EXPECT_EQ(plan["existing_pieces"], 1) << system;
    EXPECT_LE(plan["added_length"], system == "EPSG:31467" ? 0.1 : 0) << system;
    EXPECT_THAT(content("summary.json"), HasSubstr("transformed from"));
    EXPECT_THAT(content("plan.geojson"), HasSubstr("25832"));
  }
  put("guess.geojson", R"({"type": "LineString", "coordinates": [[9, 48.75], [9.001, 48.75]],
      "crs": {"type": "name", "properties": {"name": "+proj=longlat +ellps=bessel"}}})");
  summary_of("town.gpkg --existing guess.geojson");
  EXPECT_THAT(output(), HasSubstr("only approximate"));
  EXPECT_THAT(refusal_of("stops.csv --crs EPSG:1"), HasSubstr("--crs"));
}

TEST_F(Layers, WithArcsAreConvertedAsTheRefusalSays)
{
  put("round.csv", "WKT,name\n\"CURVEPOLYGON (CIRCULARSTRING (0 0,8 0,0 0))\",Tower\n");
  convert("round.gpkg round.csv");
  follow_advice_on("round.gpkg");
  EXPECT_EQ(figure("points", "linear.gpkg"), 1);
}

TEST_F(Town, IsConvertedAsEachRefusalSays)
{
  put("wells.csv", "x,y,name\n9,48,a\n9.1,48.2,b\n");
  const std::string layer = has_gdal() ? "converted.gpkg" : "wells.geojson";
  for (const auto& [file, flags, result] : std::vector<std::array<std::string, 3>>{
           {"my wells.kml", "-f KML", layer},
           {"wells.gml", "-f GML", layer},
           {"wells.sqlite", "-f SQLite", layer},
           {"wells.dxf", "-f DXF -select ''", has_gdal() ? layer : "entities.geojson"},
           {"wells.gpx", "-f GPX -select name", "points.geojson"},
           {"wells.xlsx", "-f XLSX", "points.csv"},
           {"wells.ods", "-f ODS", "points.csv"}}) {
    SCOPED_TRACE(file);
    std::filesystem::remove(path(result));
    std::string command =
        "ogr2ogr -a_srs EPSG:4326 -oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y '";
    ASSERT_EQ(shell(command.append(file).append("' wells.csv ").append(flags)), 0) << output();
    follow_advice_on(file);
    EXPECT_EQ(figure("points", result + " --degrees planar --dimension 2"), 2);
  }

  put("town.osm", R"(<?xml version="1.0"?><osm version="0.6"><node id="1" lat="48" lon="9"/>
      <node id="2" lat="48" lon="9.001"/><node id="3" lat="48.001" lon="9"/><way id="4"><nd ref="1"/>
      <nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="building" v="yes"/></way></osm>)");
  follow_advice_on("town.osm");
  EXPECT_EQ(figure("points", "buildings.geojson --degrees project"), 1);

  put("hill.asc", "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n5 6\n7 8\n");
  ASSERT_EQ(shell("gdal_translate -q hill.asc hill.tif"), 0);
  for (const char* raster : {"hill.asc", "hill.tif"}) {
    std::filesystem::remove(path("points.xyz"));
    follow_advice_on(raster);
    EXPECT_EQ(figure("points", "points.xyz"), 4);
  }

  if (!has_gdal()) {
    std::filesystem::remove(path("buildings.geojson"));
    follow_advice_on("town.gpkg");
    EXPECT_EQ(figure("existing_pieces", "buildings.geojson --existing streets.geojson"), 1);
  }
}

} // namespace test
