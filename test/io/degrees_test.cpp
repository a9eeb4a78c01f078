#include "reading.h"

namespace test {

TEST(Reading, DegreesNeedAChoice)
{
  // A degree along the equator, and a degree north.
  const std::string geojson =
      R"({"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null},
    {"type": "Feature", "properties": {"name": "A"}, "geometry": {"type": "MultiPoint", "coordinates": [[179.5, 0, 12], [-179.5, 0], [179.5, 1]]}}]})";
  for (const std::string& text :
       {geojson, std::string("Latitude,LON\n0,179.5\n0,-179.5\n1,179.5\n"),
        std::string("SRID=4326;MULTIPOINT(179.5 0, -179.5 0, 179.5 1)"),
        std::string(
            "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 179.30\n2 0 -179.30\n3 1 179.30\n")}) {
    EXPECT_THAT(refusal(text), HasSubstr("--degrees project"));
    EXPECT_THAT(
        numbers(text, with_degrees(IO::Degrees::planar)),
        testing::Pointwise(testing::DoubleNear(1e-12), Numbers{179.5, 0, -179.5, 0, 179.5, 1}));
    const IO::Document map = read(text, with_degrees(IO::Degrees::project)).document;
    EXPECT_NEAR(map.point(1)[0] - map.point(0)[0], 111195, 5);
    EXPECT_NEAR(map.point(2)[1] - map.point(0)[1], 111195, 5);
    EXPECT_EQ(map.projection.value().to_degrees({map.point(2)[0], map.point(2)[1]}),
              (std::array{179.5, 1.0}));
  }
  EXPECT_THAT(refusal("500000 4000000\n", with_degrees(IO::Degrees::project)),
              HasSubstr("not a longitude and a latitude"));
  EXPECT_THAT(refusal("0 0\n1 0\n179 0\n", with_degrees(IO::Degrees::project)),
              HasSubstr("hemisphere"));
}

TEST(Reading, KnowsDegreesByManyNamesAndSpellings)
{
  const std::string first =
      R"({"type": "Feature", "geometry": {"type": "Point", "coordinates": [-2.25, 48.5]}})";
  const std::string second =
      R"({"type": "Feature", "geometry": {"type": "Point", "coordinates": ["1.5", "-7.75"]}})";
  const std::string lines = first + "\n" + second + "\n";
  const std::string records = "\x1E" + first + "\n\x1E" + second;
  for (const std::string& text : std::vector<std::string>{
           "stop_id,stop_lat,stop_lon\nA,48.5,-2.25\nB,-7.75,1.5\n",
           "Breite;LÄNGE\n48,5;-2,25\n-7,75;1,5\n",
           "Geografische Breite\tLängengrad\n48.5\t-2.25\n-7.75\t1.5\n",
           "latitudine,Longitud (WGS84),long_name\n48.5,-2.25,a\n-7.75,1.5,b\n",
           "GPSLatitude,lng,size\n48.5,-2.25,3\n-7.75,1.5,4\n",
           "Широта;Долгота\n48.5;-2.25\n-7.75;1.5\n",
           "X (longitude),Y (latitude)\n-2.25,48.5\n1.5,-7.75\n",
           "name,lat,lon\na,48.5N,2.25W\nb,7.75S,1.5\n", "48.5N 2.25W\n7.75S 1.5E\n",
           "48.5 N 2.25 W\n7.75 S 1.5 E\n", "a,N 48.5°,W 2.25°,9\nb,S 7.75°,E 1.5°,8\n",
           "lat;lon\n48°30'00\"N;2°15'W\n-7° 45′;1°29'60,0\"E\n",
           "48 30 00 N,2 15 00 W\n7 45 00 S,1 30 00 E\n", lines, records}) {
    EXPECT_THAT(refusal(text), HasSubstr("--degrees project")) << text;
    EXPECT_THAT(numbers(text, with_degrees(IO::Degrees::planar)),
                testing::Pointwise(testing::DoubleNear(1e-12), Numbers{-2.25, 48.5, 1.5, -7.75}))
        << text;
  }
  for (const char* text :
       {"Länge;Breite\n400;300\n", "Länge (m);Breite (m)\n4;3\n", "x,y,lat,lon\n4,3,1,1\n",
        "flat,rent\n4,3\n", "5403100 N 512300 E\n", "4 3 45°\n"})
    EXPECT_FALSE(read(text).document.is_in_degrees) << text;
}

TEST(Reading, WarnsWhereNothingTellsTheLatitudeFromTheLongitude)
{
  EXPECT_THAT(warnings_in(read("48°30';2°15'\n", with_degrees(IO::Degrees::planar)).notes),
              HasSubstr("--columns 2,1"));
  EXPECT_EQ(warnings_in(read("48°30'N;2°15'E\n", with_degrees(IO::Degrees::planar)).notes), "");
}

TEST(Reading, AsksWhetherAReferenceSystemIsGeographic)
{
  if (!has_proj())
    GTEST_SKIP() << "this build lacks PROJ";
  for (const char* system :
       {"urn:ogc:def:crs:EPSG::7844", "http://www.opengis.net/def/crs/EPSG/0/4612", "epsg:4167",
        "urn:ogc:def:crs:OGC:1.3:CRS84", "urn:ogc:def:crs:OGC::CRS27",
        "https://spatialreference.org/ref/epsg/4283/", "EPSG:4979", "EPSG:4326+5773",
        "+proj=longlat +ellps=GRS80"})
    EXPECT_THAT(refusal(features_in(system)), HasSubstr("--degrees project")) << system;
  EXPECT_THAT(refusal("SRID=4674;POINT(1 2)"), HasSubstr("--degrees project"));
  for (const char* system :
       {"urn:ogc:def:crs:EPSG::25832", "EPSG:3857", "EPSG:43260", "ESRI:102008", "home"}) {
    const IO::Point_file file = read(features_in(system));
    EXPECT_EQ(file.document.coordinates, (Numbers{10, 50, 11.5, 51}));
    EXPECT_EQ(warnings_in(file.notes).find("cannot tell") == std::string::npos,
              system != std::string("home") && system != std::string("EPSG:43260"))
        << system;
  }
  EXPECT_THAT(refusal("SRID=3857;POINT(1 2)\nSRID=25832;POINT(1 2)"),
              HasSubstr("line 2: the reference system"));
}

TEST(Reading, KeepsAHeightOverDegreesOnRequest)
{
  const std::string text = "lon,lat,elevation\n7,46,3100\n7,47,1600\n";
  IO::Read_options options = with_degrees(IO::Degrees::project);
  EXPECT_EQ(read(text, options).document.dimension, 2U);
  options.columns = {"lon", "lat", "elevation"};
  const IO::Document map = read(text, options).document;
  ASSERT_EQ(map.dimension, 3U);
  EXPECT_NEAR(map.point(1)[1] - map.point(0)[1], 111195, 5);
  EXPECT_EQ(map.point(1)[2], 1600);
}

} // namespace test
