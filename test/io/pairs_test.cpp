#include "reading.h"

#include <CGAL/Steiner_spanners/IO/write.h>

namespace test {

namespace {

using Pairs = std::vector<std::pair<std::size_t, std::size_t>>;

IO::Document towns()
{
  return read(
             "name,x,y\nAshby,0,0\nBirkel 2,1,0\n\"Corve, Upper\",2,1\n1,5,5\nTwin,6,6\nTwin,7,7\n")
      .document;
}

IO::Pair_file pairs_in(const std::string& text)
{
  std::istringstream stream(text);
  return IO::read_pairs(stream, "pairs", towns());
}

} // namespace

TEST(Pairs, AsPeopleSaveThemAreTheSame)
{
  for (const char* text :
       {"Ashby,Birkel 2\n\"Corve, Upper\",Ashby\n",
        "from;to\r\nAshby;Birkel 2\r\n\r\nCorve, Upper;Ashby\r\n;\r\n",
        "\xEF\xBB\xBF# trips\nAshby\tBirkel 2\t12,5\n2\t0\t7\n", "Ashby \"Birkel 2\"\n2.0 0.0\n",
        "Trips of a day\nHere|There\nAshby|Birkel 2\n2|0\n",
        "id,To,From\n4,Birkel 2,Ashby\n5,Ashby,2\n", ",0,1\n0,Ashby,Birkel 2\n1,2,0\n"})
    EXPECT_EQ(pairs_in(text).pairs, (Pairs{{0, 1}, {2, 0}})) << text;
}

TEST(Pairs, NameALabelBeforeAPosition)
{
  EXPECT_EQ(pairs_in("1 0\n4 4\n1 0\n").pairs, (Pairs{{3, 0}, {4, 4}, {3, 0}}));
  EXPECT_EQ(IO::terminal_named(" Birkel 2", towns()), 1U);
}

TEST(Pairs, WarnOfALineThatIsOnlyTakenForAHeader)
{
  EXPECT_THAT(warnings_in(pairs_in("Paris,Rome\n0,2\n").notes), HasSubstr("line 1"));
  EXPECT_EQ(warnings_in(pairs_in("origin,destination\n0,2\n").notes), "");
}

TEST(Pairs, AreRefusedWithTheLineAndTheNearestNames)
{
  for (const auto& refused : std::vector<std::pair<std::string, std::string>>{
           {"0,2\nAshby,Birkle 2\n",
            R"(line 2: no terminal is called "Birkle 2"; the nearest names are "Birkel 2")"},
           {"ashbi,Birkle\n0,2\n", "line 1: no terminal is called \"ashbi\""},
           {"from,to\nParis,Rome\n0,2\n", "line 2: no terminal"},
           {"Paris,Rome\n", "line 1: no terminal"},
           {"0,Twin\n", "line 1: terminals 4 and 5 share the name \"Twin\""},
           {"0,2\n0,6\n", "positions run from 0 to 5"},
           {"7,8\n0,2\n", "line 1"},
           {"0,2\n-1,2\n", "line 2"},
           {"0,2\n0\n", "line 2: \"0\" is not a pair"},
           {"from,to\n", "holds no pairs"}})
    EXPECT_THAT(message_of<IO::Input_error>([&] { pairs_in(refused.first); }),
                HasSubstr(refused.second));
}

TEST(Dumps, HaveVersionTwoOnlyIfEpsilonDoesNotSayItAll)
{
  const std::string graph =
      "\ndimension 2\nepsilon 0.5\nterminals 2\n0 0\n1 0\nsteiner_points 0\nedges 1\n0 1\n";
  const auto read_back = [](const std::string& text) {
    std::istringstream in(text);
    std::ostringstream out;
    IO::write(out, IO::read_dump(in, "dump"), IO::Format::dump);
    return out.str();
  };
  const std::string second = "steiner-spanner 2" + graph;
  const std::string open_ground = "old_edges 0\nobstacles 0\nborder 0\n";
  const std::vector<std::string> dumps{
      "steiner-spanner 1" + graph, second + "slack 0.1\nsources 0\npairs 0\n" + open_ground,
      second + "slack 0\nsources 1\n1\npairs 1\n1 1\n" + open_ground,
      second + "slack 0\nsources 0\npairs 0\nold_edges 1\n0\nobstacles 1\npolygon 1\nring 3\n0 "
               "1\n0.1 2\n3 3\nborder 0\n"};
  for (const std::string& text : dumps)
    EXPECT_EQ(read_back(text), text);
  for (const char* rest : {"", "slack 1\nsources 0\n", "slack -1\nsources 0\npairs 0\n",
                           "slack 1\nsources 1\n2\npairs 0\n"})
    EXPECT_THROW(read_back(std::string(second).append(rest).append(open_ground)), IO::Input_error)
        << rest;
}

} // namespace test
