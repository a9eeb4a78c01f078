// Files as GIS programs and databases save them.

#include "reading.h"

namespace test {

namespace {

std::string notes_of(const std::vector<std::string>& notes)
{
  return testing::PrintToString(notes);
}

IO::Network_file network_beside(const std::string& points, const std::string& lines,
                                const IO::Read_options& options = {})
{
  std::istringstream stream(lines);
  return IO::read_network(stream, "lines", read(points).document, options);
}

} // namespace

TEST(Gis, TablesOfGeometriesKeepTheirRowsAndLabels)
{
  const IO::Point_file gaps =
      read("name,Votes (1999),shape\nElm,5,POINT (1 2)\nFir,6,NULL\nOak,7,\nYew,8,POINT (3 4)\n");
  EXPECT_EQ(gaps.document.labels, (std::vector<std::string>{"Elm", "Yew"}));
  EXPECT_THAT(notes_of(gaps.notes), HasSubstr("2 rows have no geometry (the first is line 3)"));
  const IO::Point_file two = read("door,roof\nPOINT (1 2),POINT (7 7)\nPOINT (3 4),POINT (8 8)\n");
  EXPECT_EQ(two.document.coordinates, (Numbers{1, 2, 3, 4}));
  EXPECT_THAT(warnings_in(two.notes), HasSubstr("\"door\" is taken"));
  EXPECT_THAT(refusal("lat,lon,shape\n47,8,POINT (8 47)\n"), HasSubstr("--degrees"));
  const std::string rows = "0101000000000000000000F03F0000000000000040,70,"
                           "80\n0101000000000000000000F03F0000000000000840,20,10\n";
  EXPECT_THAT(refusal("geom,beds,cars\n" + rows), HasSubstr("ST_AsText"));
  EXPECT_EQ(numbers("geom,x,y\n" + rows), (Numbers{70, 80, 20, 10}));
}

TEST(Gis, NoCoordinateIsDroppedOrTakenForAnother)
{
  EXPECT_THAT(refusal("POINT (1 2)\nPOINT 3 4\n"), HasSubstr("line 2"));
  EXPECT_THAT(refusal("POINT ZM (1 2 3)"), HasSubstr("four numbers"));
  EXPECT_EQ(numbers("GEOMETRYCOLLECTION M (POINT (1 2 9), POINT (3 4 9))"), (Numbers{1, 2, 3, 4}));
  EXPECT_THAT(refusal("\xEF\xBB\xBFx,y,name\n1,2,a\n3,4,\xC3"), HasSubstr("line 3"));
}

TEST(Gis, ReferenceSystemsAreAskedForUnitsAndScale)
{
  if (!has_proj())
    GTEST_SKIP() << "this build lacks PROJ";
  const IO::Read_options projecting = with_degrees(IO::Degrees::project);
  EXPECT_EQ(read(features_in("https://spatialreference.org/ref/epsg/3067/proj4/"))
                .document.reference_system,
            "EPSG:3067");
  EXPECT_THAT(refusal("SRID=4807;POINT (2 50)", projecting), HasSubstr("\"grad\""));
  EXPECT_THAT(refusal(features_in("IAU_2015:49900"), projecting), HasSubstr("not on the Earth"));
  EXPECT_THAT(warnings_in(read("SRID=900913;POINT (0 8400000)").notes), HasSubstr("scale of 2 "));
  for (const char* text : {"SRID=25832;POINT (400000 5500000)", "SRID=2263;POINT (990000 200000)"})
    EXPECT_EQ(warnings_in(read(text).notes), "") << text;
  EXPECT_EQ(read("SRID=2263;POINT (990000 200000)").document.unit, "US survey foot");
}

TEST(Gis, NetworksAreTakenAsTheyAreMeant)
{
  const std::string ends = "x,y\n0,0\n8,0\n";
  const IO::Network_file two_way = network_beside(ends, "MULTILINESTRING ((0 0, 8 0), (8 0, 0 0))");
  EXPECT_EQ(two_way.document.edges.size(), 1U);
  EXPECT_THAT(notes_of(two_way.notes), HasSubstr("1 segment repeats"));
  EXPECT_EQ(
      network_beside(ends, "LINESTRING Z (0 0 3, 8 0 4)", with_dimension(2)).document.vertices(),
      2U);
  EXPECT_EQ(
      network_beside(
          ends,
          R"({"type": "Polygon", "in_degrees": false, "coordinates": [[[0,0],[8,0],[4,4],[0,0]]]})")
          .document.edges.size(),
      3U);
  EXPECT_THAT(warnings_in(network_beside(ends, "LINESTRING (0 9000, 8 9000)").notes),
              HasSubstr("about 9000 away"));
  EXPECT_THAT(
      message_of<IO::Input_error>([&] { network_beside(ends, "CIRCULARSTRING (0 0, 4 4, 8 0)"); }),
      HasSubstr("CONVERT_TO_LINEAR"));
}

} // namespace test
