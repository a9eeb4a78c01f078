#include "reading.h"
#include "support/shared_data.h"

namespace test {

namespace {

std::string utf16(const std::string& ascii, bool is_big_endian)
{
  std::string bytes;
  for (const char c : ascii)
    bytes += is_big_endian ? std::string{0, c} : std::string{c, 0};
  return bytes;
}

} // namespace

TEST(Reading, TextAsPeopleSaveItGivesTheSamePoints)
{
  const std::string clean = "1.5 2\n-3 4.25\n5 6\n7 800\n";
  for (const std::string& text : std::vector<std::string>{
           clean,
           "1.5\t2\r\n-3\t4.25\r\n5\t6\r\n7\t8e2",
           "1.5,2\r-3,4.25\r5,6\r7,800\r\x1A",
           "1,5;2;\n-3;4,25;\n;;\n5;6;\n7;800;\n",
           "1,5 2\n-3 4,25\n5 6\n7 800\n",
           ",0,1\n0,1.5,2\n1,-3,4.25\n2,5,6\n3,7,800\n",
           "N1 1.5 2\nE2 -3 4.25\nS3 5 6\nW4 7 800\n",
           "2 rbox 4 D2\n4\n" + clean,
           "1\n4\n" + clean,
           "# nodes\n4 2 1 1\n1 1.5 2 9 0\n2 -3 4.25 9 1\n3 5 6 9 1 # corner\n4 7 800 9 0\n",
           "33D32945 STP File\nSECTION Graph\nNodes 5\nEND\nSECTION Terminals\nT 1\nT 2\nT 4\nT "
           "5\nEND\nSECTION Coordinates\nDD 1 1.5 2\nDD 2 -3 4.25\nDD 3 0 0\nDD 4 5 6\nDD 5 7 "
           "800\nEND\nEOF\n",
           "name;geom\nmill (old);POINT (1.5 2)\nPolygon Hill;MULTIPOINT (-3 4.25, 5 "
           "6)\nlost;\nd;POINTM(7 800 1)\n",
           "\"1,5\",\"2\"\n\"-3\",\"4,25\"\n\"5\",\"6\"\n\"7\",\"800\"\n",
           "# made by hand\n\n  +1.5,  2 # first\n\u22123, 4.25\n% more\n5, 6\n7, 0.8D+03\nEOF\n",
           "Survey of 2024\n4\n" + clean,
           "//Y;X\n2;1.5\n4.25;-3\n6;5\n800;7\n",
           "sep=;\nx;y\nm;m\n1.5;2\n-3;4.25\n5;6\n7;800\n",
           "1 1.5 2\n2 -3 4.25\n3 5 6\n4 7 800\n",
           ",name,Y (m),pop,X (m)\n0,\"A, B\",2,9,1.5\n1,Well #3,4.25,9,-3\n2,,6,9,5\n3,D,800,,7\n",
           "a 1.5 2\nb -3 4.25\nc 5 6\n'd e' 7 800\n",
           "\"x\" \"y\"\n\"1\" 1.5 2\n\"2\" -3 4.25\n\"3\" 5 6\n\"4\" 7 800\n",
           "name,x,y\n\"two\nlines\",1.5,2\n5\" pipe,-3,4.25\nc,5,6\nd,7,800\nTotal,10.5,812.25\n",
           "\xEF\xBB\xBF" + clean,
           "\xFF\xFE" + utf16(clean, false),
           "\xFE\xFF" + utf16(clean, true),
           utf16(clean, false),
           "NAME: t\ndimension 4\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION:\n 1 1.5 2\n 2 -3 "
           "4.25\n 3 5 6\n 4 7 8.0e+02\n",
           "POINT(1.5 2)\nmultipoint ((-3 4.25), 5 6)\nGEOMETRYCOLLECTION (POINT EMPTY, POINT M (7 "
           "800 1))",
           "WKT,id\n\"POINT (1.5 2)\",1\n\"MULTIPOINT (-3 4.25,5 6,7 800)\",2\n",
           "steiner-spanner 1\ndimension 2\nepsilon 1\nterminals 4\n" + clean +
               "steiner_points 1\n0 0\nedges 0\n"})
    EXPECT_EQ(numbers(text), (Numbers{1.5, 2, -3, 4.25, 5, 6, 7, 800})) << text;
}

TEST(Reading, PointsInSpaceComeInManyFormats)
{
  const std::string ply_header =
      " 1.0\nelement vertex 2\nproperty float z\nproperty float x\nproperty float y\nproperty "
      "uchar red\nelement face 0\nproperty list uchar int vertex_indices\nend_header\n";
  using namespace std::string_literals;
  for (
      const std::string& text : std::vector<std::string>{
          "1 2 3\n4 0.5 6\n", "1 2 3 0 0 1\n4 0.5 6 0.6 0.8 0\n", "Z,x,y\n3,1,2\n6,4,0.5\n",
          "OFF\n# c\n2 1 0\n1 2 3\n4 0.5 6\n2 0 1\n", "NOFF 2 0 0\n1 2 3 0 0 1\n4 0.5 6 0 0 1\n",
          "ply \nformat ascii" + ply_header + "3 1 2 9\n6 4 0.5 9\n",
          "ply\nformat binary_big_endian" + ply_header +
              "\x40\x40\0\0\x3F\x80\0\0\x40\0\0\0\n\x40\xC0\0\0\x40\x80\0\0\x3F\0\0\0\n"s,
          "ply\nformat binary_little_endian" + ply_header +
              "\0\0\x40\x40\0\0\x80\x3F\0\0\0\x40\n\0\0\xC0\x40\0\0\x80\x40\0\0\0\x3F\n"s,
          "ply\nformat ascii 1.0\nelement vertex 2\nproperty list uchar int seen\nproperty int "
          "x\nproperty float y\nproperty int z\nend_header\n2 8 9 1 2 3\n0 4 0.5 6\n",
          "ply\nformat binary_big_endian 1.0\nelement vertex 2\nproperty char x\nproperty list uchar short seen\nproperty float y\nproperty ushort z\nend_header\n\1\1ab\x40\0\0\0\0\3\4\0\x3F\0\0\0\0\6"s,
          "mtllib m.mtl\no thing\nv 1 2 3 0.5 0.5 0.5\nvn 0 0 1\nv 4 0.5 \\\n 6\nvt 0 1\nf 1 2 "
          "1\nl 1 2\n",
          "OFF2 0 0\n1 2 3\n4 0.5 6\n", "OFF\n2 0 0\n1 2 3\n4 0.5 6\n3 0 1 0\n",
          "2 3 0 0\n0 1 2 3\n1 4 0.5 6\n", "3 2\n1 2 3\n4 0.5 6\n",
          "1\n1 2 3 -200 9 9 9\n1\n4 0.5 6 -210 9 9 9\n", "MULTIPOINT Z (1 2 3, 4 0.5 6)"}) {
    EXPECT_EQ(numbers(text), (Numbers{1, 2, 3, 4, 0.5, 6})) << text;
    EXPECT_EQ(read(text).document.dimension, 3U);
  }
  EXPECT_EQ(read("1 2 3 70\n4 5 6 80\n", {}, "scan.XYZ").document.dimension, 3U);
  EXPECT_EQ(read("1 2 3 70\n4 5 6 80\n").document.dimension, 4U);
  EXPECT_EQ(numbers("1 2 3\n4 5 6\n", with_dimension(2)), (Numbers{1, 2, 4, 5}));
}

TEST(Reading, SaysWhichColumnsItUsedAndKeepsNames)
{
  const IO::Point_file file = read("name;y;x\nK\xF6ln \x80;1;2\n");
  EXPECT_THAT(file.notes, testing::Contains("columns 3 (x), 2 (y) of 3"));
  EXPECT_EQ(file.document.labels, std::vector<std::string>{"Köln €"});
}

TEST(Reading, TakesThousandsThatArePartedBySpaces)
{
  for (const char* text : {"1 250,5;-12 000\n3;4,25\n", "x;y\n1\u202F250,5;-12\u00A0000\n3;4,25\n",
                           "1'250.5,-12'000\n3,4.25\n"})
    EXPECT_EQ(numbers(text), (Numbers{1250.5, -12000, 3, 4.25})) << text;
  EXPECT_EQ(numbers("1 250\t2 300\n").size(), 4U);
}

TEST(Reading, TakesEachDecimalNumberThatADoubleHolds)
{
  EXPECT_EQ(numbers("5e-324 +1.7976931348623157e308\n0.1 -1.5D+02\n"),
            (Numbers{5e-324, 1.7976931348623157e308, 0.1, -150}));
  for (const std::string number : {"1e-400", "1e400", "0x10", "+-1", "1e", "nan"})
    EXPECT_THAT(refusal("1 2\n3 4\n5 " + number), HasSubstr("line 3")) << number;
}

TEST(Reading, GuessesAnEncodingOnlyIfNoneIsNamed)
{
  const std::string text = "name;x;y\n\xCC\xE8\xF0;1;2\n";
  EXPECT_THAT(read(text).notes, testing::Contains(HasSubstr("guessed")));
  const IO::Point_file named = read(text, with(&IO::Read_options::encoding, "windows-1251"));
  EXPECT_EQ(named.document.labels, std::vector<std::string>{"Мир"});
  EXPECT_THAT(named.notes, testing::Not(testing::Contains(HasSubstr("guessed"))));
  EXPECT_THAT(refusal(text, with(&IO::Read_options::encoding, "utf-8")),
              HasSubstr("line 2: not valid utf-8"));
  EXPECT_THAT(refusal(text, with(&IO::Read_options::encoding, "runes")), HasSubstr("is not known"));
}

TEST(Reading, TakesOneInstanceOfSeveral)
{
  const std::string text = "2\n1\n.5 .5\n2\n.1 .2\n.3 .4\n";
  EXPECT_THAT(refusal(text), HasSubstr("holds 2 instances"));
  EXPECT_EQ(numbers(text, with(&IO::Read_options::instance, std::size_t{2})),
            (Numbers{.1, .2, .3, .4}));
  EXPECT_THAT(refusal(text, with(&IO::Read_options::instance, std::size_t{3})),
              HasSubstr("from 1 to 2"));
  EXPECT_THAT(refusal("1 2\n", with(&IO::Read_options::instance, std::size_t{1})),
              HasSubstr("is for the files of OR-Library"));
}

TEST(Reading, WarnsOfADoubtfulReadingAndKeepsIt)
{
  const std::string rows = "0.5 1.5\n2.5 0.25\n4.5 3.5\n";
  for (const std::string first : {"0 1\n", "2 3\n"}) {
    EXPECT_EQ(numbers(first + rows).size(), 8U);
    EXPECT_THAT(warnings_in(read(first + rows).notes),
                testing::AllOf(HasSubstr("line 1"), HasSubstr("--skip-lines 1")));
  }
  for (const char* text :
       {"0.5 1.5 2.5 200 10 0\n", "0.5 1.5 2.5 -70\n", "7.5 1.5 2.5 0.1 0.9 0.9\n"})
    EXPECT_THAT(warnings_in(read(text).notes), HasSubstr("--dimension 3")) << text;
  EXPECT_THAT(warnings_in(read("1 250,5\t2 300,5\n").notes), HasSubstr("thousands"));
  for (const std::string& text : {rows, std::string("0 1\n1 1\n1 0\n"), std::string("0.5 1.5 0\n"),
                                  std::string("0.5 1.5 2.5 3.5\n")})
    EXPECT_EQ(warnings_in(read(text).notes), "") << text;
}

TEST(Reading, NamesAFormatThatItDoesNotReadAndAWayToConvertIt)
{
  using namespace std::string_literals;
  const std::vector<std::array<std::string, 3>> cases{
      {"VERSION .7\nFIELDS x y z\nPOINTS 1\nDATA ascii\n0 0 0\n", "PCD", "pcl_pcd2ply"},
      {"# .PCD v0.7\nFIELDS x y z\nDATA binary\n\0\0"s, "PCD", "pcl_pcd2ply"},
      {"<?xml version=\"1.0\"?>\n<gpx><wpt lat=\"1\" lon=\"2\"/></gpx>", "GPX", "ogr2ogr"},
      {"<kml><Point><coordinates>\n1,2\n</coordinates></Point></kml>", "KML", "ogr2ogr"},
      {"\0\0\x27\x0A\0\0"s, "Shapefile", has_gdal() ? "by its name" : "ogr2ogr"},
      {"SQLite format 3\0"s, "GeoPackage", "ogr2ogr"},
      {"LASF\0\0"s, "LAS", "pdal"},
      {"PK\3\4 xl/workbook.xml", "XLSX", "CSV"},
      {"solid s\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n", "STL", "meshio"},
      {"ncols 2\nnrows 1\ncellsize 1\n5 6\n", "ASCII grid", "gdal_translate"},
      {"0\nSECTION\n2\nENTITIES\n", "DXF", "ogr2ogr"},
      {R"({"type": "Topology"})", "TopoJSON", "ogr2ogr"}};
  for (const auto& [text, name, way] : cases)
    EXPECT_THAT(refusal(text), testing::AllOf(HasSubstr(name), HasSubstr(way)));
  EXPECT_EQ(numbers("LASF 1 2\nPAR1 3 4\n"), (Numbers{1, 2, 3, 4}));
}

TEST(Reading, TakesAFileWithoutPoints)
{
  for (const char* text : {"", "\n# nothing\n", "x,y\n", "0\n", "name;WKT\n"}) {
    EXPECT_EQ(read(text).document.terminals, 0U) << text;
    EXPECT_THAT(warnings_in(read(text).notes), HasSubstr("no points"));
  }
  EXPECT_THROW(read("", {}, "export.geojson"), IO::Input_error);
}

TEST(Reading, NamesTheFlagThatSettlesADoubt)
{
  EXPECT_THAT(refusal("1,234 5,678\n"), HasSubstr("--decimal"));
  EXPECT_EQ(numbers("1,234 5,678\n", with(&IO::Read_options::decimal, '.')), (Numbers{1234, 5678}));
  EXPECT_EQ(numbers("1,234 5,678\n", with(&IO::Read_options::decimal, ',')),
            (Numbers{1.234, 5.678}));
  EXPECT_THAT(refusal("1.234;5\n6,5;7\n"), HasSubstr("--decimal"));

  EXPECT_THAT(refusal("u,v,size\n1,2,3\n"), HasSubstr("--columns"));
  EXPECT_EQ(numbers("u,v,size\n1,2,3\n", with_columns({"V", "1"})), (Numbers{2, 1}));
  EXPECT_THAT(refusal("u,v\n1,2\n", with_columns({"u", "w"})), HasSubstr("\"w\""));
  EXPECT_THAT(refusal("x,y\n1,5,2,5\n"), HasSubstr("the header has 2 names"));

  const std::string line_in_space = "0 0 0\n1 1 1\n2 2 2\n3 3 3\n";
  EXPECT_THAT(refusal(line_in_space), HasSubstr("--dimension 3"));
  EXPECT_EQ(numbers(line_in_space, with_dimension(3)).size(), 12U);
  EXPECT_THAT(refusal("17 0.5 0.1\n4 0.2 0.7\n90 0.3 0.3\n8 0.9 0.4\n"), HasSubstr("may hold ids"));

  EXPECT_THAT(refusal("2024\n1 2\n"), HasSubstr("--skip-lines 1"));
  EXPECT_EQ(numbers("2024\n1 2\n", with(&IO::Read_options::skip_lines, std::size_t{1})),
            (Numbers{1, 2}));
}

TEST(Reading, NamesTheCauseAndTheLine)
{
  using namespace std::string_literals;
  const std::vector<std::pair<std::string, std::string>> cases{
      {"0 0\n1 abc\n2 2\n", "points: line 2: \"abc\" is not a number"},
      {"abc 1\n0 0\n2 2\n", "line 1"},
      {"0 0\r\n\r\n1 nan\r\n", "line 3: the coordinate \"nan\" is not finite"},
      {"0 0\n1e999 1\n", "line 2"},
      {"0 0\n1\n2 2\n", "line 2"},
      {"0 0\n1 1 1\n2 2\n", "line 2"},
      {"0,0\n#N/A,1\n2,2\n", "line 2"},
      {"x,y\n0,0\n,1\n2,2\n", "line 3"},
      {"hello world\n", "line 1"},
      {"3\n0 0\n1 1\n", "which is 2"},
      {"1 2\n3 \0 4"s, "line 2: a zero byte"},
      {"\x1F\x8B\x08", "compressed"},
      {"DIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\nEOF\n", "line 1: DIMENSION"},
      {"NODE_COORD_SECTION\n1 0 0\n2 1\n", "line 3"},
      {"OFF\n3 0 0\n0 0 0\n", "3 vertices"},
      {"POINT (0 0)\nLINESTRING (0 0, 1 1)", "line 2: \"linestring\""},
      {"POINT (0 0)\nPOINT (1 1 1)", "point 1 has dimension 3"},
      {"ply\nformat binary_little_endian 1.0\nelement vertex 9\nproperty float x\nproperty float "
       "y\nend_header\n0123456789012345678901",
       "ends before"},
      {"{\"type\": \"LineString\"}", "\"LineString\""},
      {"v 0 0 0\nv 1 x 0\n", "line 2"},
      {"2 rbox 3 D2\n3\n0 0\n1 1\n", "line 2: 3 points"},
      {"33D32945\nSECTION Coordinates\nDD 1 0\nEND\n", "line 3"},
      {"33D32945\nSECTION Graph\nNodes 2\nEND\n", "no coordinates"},
      {"lon,lat\n1.5E,2.5N\n1.5N,2.5N\n", "line 3: \"1.5N\" stands where a longitude"},
      {"lon,lat\n1.5O,2.5N\n", "east in some languages"},
      {"{\"type\": \"Point\", \"coordinates\": [1, 2]}\n{\"type\": \"Point\", \"coordinates\": [1, "
       "\"x\"]}",
       "line 2"},
      {"{\"type\":\n}", "line 2"}};
  for (const auto& [text, cause] : cases)
    EXPECT_THAT(refusal(text), HasSubstr(cause)) << text;
  EXPECT_THAT(message_of<IO::Input_error>([] { IO::read_points("no/such/file.txt"); }),
              HasSubstr("no/such/file.txt: cannot be opened"));
}

TEST(Reading, RefusesWhatIsPastItsLimits)
{
  std::string collections;
  for (int i = 0; i < 100; ++i)
    collections += "GEOMETRYCOLLECTION(";
  EXPECT_THAT(refusal(std::string(70000, '1')), HasSubstr("longer than the limit"));
  EXPECT_THAT(refusal("{\"a\":" + std::string(100000, '[')), HasSubstr("nested deeper"));
  EXPECT_THAT(refusal(collections), HasSubstr("nested deeper"));
  EXPECT_THAT(refusal("1 2 3 4 5 6 7 8 9\n"), HasSubstr("limit on the dimension"));
}

using Tsplib = With_shared_data;

TEST_F(Tsplib, RealFilesAreReadOrRefusedWithTheReason)
{
  for (const auto& [name, count] : {std::pair("a280", 280U),
                                    {"att48", 48},
                                    {"fl417", 417},
                                    {"pcb442", 442},
                                    {"pr1002", 1002},
                                    {"usa13509", 13509}})
    EXPECT_EQ(IO::read_points(data("tsplib/" + std::string(name) + ".tsp")).document.terminals,
              count);
  EXPECT_THAT(message_of<IO::Input_error>([] { IO::read_points(data("tsplib/gr17.tsp")); }),
              HasSubstr("no coordinates"));
  EXPECT_THAT(message_of<IO::Input_error>([] { IO::read_points(data("tsplib/gr96.tsp")); }),
              HasSubstr("degrees are not lengths"));
}

} // namespace test
