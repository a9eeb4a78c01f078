#include "reading.h"

namespace test {

namespace {

IO::Network_file network(const std::string& text, const std::string& points,
                         IO::Degrees degrees = IO::Degrees::refuse)
{
  std::istringstream stream(text);
  return IO::read_network(stream, "network", read(points, with_degrees(degrees)).document,
                          with_degrees(degrees));
}

} // namespace

TEST(Networks, JoinWhereTheyShareAVertex)
{
  for (
      const char* text :
      {"LINESTRING (0 0, 1 0, 1 0, 2 0)\nPOINT (7 7)\nMULTILINESTRING ((1 0, 1 1), EMPTY, (5 5, 6 "
       "5))",
       "road,WKT\nA,\"LINESTRING (0 0, 1 0, 2 0)\"\nB,\"MULTILINESTRING ((1 0, 1 1), (5 5, 6 5))\"",
       R"({"type": "MultiLineString", "in_degrees": false, "coordinates": [[[0, 0], [1, 0], [2, 0]], [[1, 0], [1, 1]], [[5, 5], [6, 5]]]})",
       "v 0 0 0\nv 1 0 0\nv 2 0 0\nl 1 2/1 3\nv 1 0 0\nv 1 1 0\nl -2 -1\nl 6 7\nv 5 5 0\nv 6 5 0\n",
       "steiner-spanner 1\ndimension 2\nepsilon 1\nterminals 2\n0 0\n2 0\nsteiner_points 4\n1 0\n1 "
       "1\n5 5\n6 5\nedges 4\n0 2\n2 1\n2 3\n4 5\n"}) {
    const IO::Network_file file = network(text, "2 0\n9 9\n");
    EXPECT_EQ(file.pieces, 2U) << text;
    EXPECT_EQ(file.document.terminals, 2U);
    EXPECT_EQ(file.document.coordinates, (Numbers{2, 0, 9, 9, 0, 0, 1, 0, 1, 1, 5, 5, 6, 5}))
        << text;
    EXPECT_EQ(file.document.edges, (decltype(file.document.edges){{2, 3}, {3, 0}, {3, 4}, {5, 6}}));
  }
}

TEST(Networks, OfADumpKeepTwoVerticesAtOnePlaceApart)
{
  const std::string vertices = "steiner-spanner 1\ndimension 2\nepsilon 1\nterminals 0\n"
                               "steiner_points 4\n0 0\n1 0\n1 0\n1 1\n";
  EXPECT_EQ(network(vertices + "edges 2\n0 1\n2 3\n", "0 0\n").pieces, 2U);
  EXPECT_EQ(network(vertices + "edges 3\n0 1\n2 3\n1 2\n", "0 0\n").pieces, 1U);
  EXPECT_EQ(network(vertices + "edges 2\n0 1\n2 3\n", "1 0\n").pieces, 1U);
}

TEST(Networks, InDegreesGoOntoTheMapOfThePoints)
{
  for (const char* text :
       {"LINESTRING (10 50, 10 52)",
        R"({"type": "LineString", "coordinates": [[10, 50, 7], [10, 52, 7]]})"}) {
    const IO::Document map =
        network(text, "lon,lat\n10,50\n12,51\n", IO::Degrees::project).document;
    ASSERT_EQ(map.vertices(), 3U);
    EXPECT_EQ(map.projection.value().to_degrees({map.point(2)[0], map.point(2)[1]}),
              (std::array{10.0, 52.0}));
  }
}

TEST(Networks, AreRefusedWithTheCause)
{
  const std::vector<std::array<std::string, 3>> cases{
      {"LINESTRING Z (0 0 1, 1 0 1)", "0 0\n", "has dimension 3, but the points have dimension 2"},
      {"v 0 0 0\nv 0 0 1\nl 1 2\n", "0 0\n", "has dimension 3"},
      {"SRID=99999;LINESTRING (0 0, 1 0)", features_in("EPSG:25832"), "99999"},
      {R"({"type": "LineString", "coordinates": [[0, 0], [1, 0]]})", "0 0\n", "is in degrees"},
      {"v 0 0 0\nl 1 2\n", "0 0\n", "line 2: \"2\" is not one of the 1 vertices"},
      {"LINESTRING (0 0, 1 0)\nLINESTRING (0 0, 1 nan)", "0 0\n", "line 2"},
      {"LINESTRING (0 0, 1 0)\nTIN (((0 0, 1 0, 0 1, 0 0)))", "0 0\n", "line 2: \"tin\" is not"},
      {"0 0\n1 1\n", "0 0\n", "not a network"}};
  for (const auto& one : cases)
    EXPECT_THAT(message_of<IO::Input_error>([&] { network(one[0], one[1]); }), HasSubstr(one[2]));
  EXPECT_THAT(message_of<IO::Input_error>(
                  [] { network("LINESTRING (0 0, 5000 0)", "10 50\n", IO::Degrees::project); }),
              HasSubstr("the network is not"));
  EXPECT_THAT(warnings_in(network("", "0 0\n").notes), HasSubstr("no lines"));
}

} // namespace test
