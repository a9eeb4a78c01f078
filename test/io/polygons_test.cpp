#include "reading.h"

namespace test {

namespace {

IO::Polygon_file polygons_in(const std::string& text, const IO::Document& points = {})
{
  std::istringstream stream(text);
  return IO::read_polygons(stream, "polygons", points);
}

} // namespace

TEST(Polygons, AreTheSameInEveryFormat)
{
  const std::vector<IO::Polygon> expected{{{{0, 0}, {9, 0}, {0, 9}}, {{1, 1}, {2, 1}, {1, 2}}},
                                          {{{7, 7}, {8, 7}, {7, 8}}}};
  for (const char* text :
       {"POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))\nPOLYGON EMPTY\npolygon((7 7,8 7,7 "
        "8))",
        "MULTIPOLYGON Z (((0 0 1, 9 0 1, 0 9 2), (1 1 0, 2 1 0, 1 2 0)), ((7 7 0, 8 7 0, 7 8 0)))",
        "name;WKT\na;POLYGON ((0 0, 9 0, 0 9), (1 1, 2 1, 1 2))\nb;\"POLYGON ((7 7, 8 7, 7 8))\"\n",
        R"({"type": "MultiPolygon", "in_degrees": false, "coordinates":
            [[[[0,0,5],[9,0],[0,9],[0,0]], [[1,1],[2,1],[1,2]]], [[[7,7],[8,7],[7,8]]]]})"})
    EXPECT_EQ(polygons_in(text).polygons, expected) << text;
}

TEST(Polygons, LeaveOutLinesAndPointsWithAWarning)
{
  const auto file = polygons_in("POINT (1 1)\nLINESTRING (0 0, 1 1)\nPOLYGON ((7 7, 8 7, 7 8))");
  EXPECT_EQ(file.polygons.size(), 1U);
  EXPECT_THAT(
      warnings_in(file.notes),
      HasSubstr("2 points or lines are no polygons, and are left out (the first is line 1)"));
}

TEST(Polygons, AreRefusedWithTheCause)
{
  for (const auto& refused : std::vector<std::pair<std::string, std::string>>{
           {"\nPOLYGON ((0 0, 1 1, 1 nan))", "line 2"},
           {"0 0\n1 1\n", "not polygons"},
           {R"({"type": "Polygon", "coordinates": [[[0,0],[1,0],[0,1]]]})",
            "the polygons are in degrees"}})
    EXPECT_THAT(message_of<IO::Input_error>([&] { polygons_in(refused.first); }),
                HasSubstr(refused.second));
}

} // namespace test
