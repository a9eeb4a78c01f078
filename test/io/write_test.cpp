#include "reading.h"
#include "support/Scratch_directory.h"

#include <CGAL/Steiner_spanners/IO/Output_files.h>

#include <CGAL/Steiner_spanners/IO/write.h>

#include <boost/property_tree/xml_parser.hpp>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <sys/stat.h>
#include <unistd.h>

namespace test {

namespace {

const char* const awkward_text = "<a href=\"x\">&'\\";

/// Format version 1, which every release must go on reading.
const char* const dump_1 = "steiner-spanner 1\ndimension 2\nepsilon 0.30000000000000004\nterminals "
                           "3\n0 0\n1234.5 -0\n5e-324 1.7976931348623157e+308\n"
                           "steiner_points 1\n3 4\nedges 3\n0 3\n1 3\n2 3\n";

IO::Document from_dump(const std::string& text)
{
  std::istringstream stream(text);
  return IO::read_dump(stream, "dump");
}

IO::Document labelled_star()
{
  IO::Document document = from_dump(dump_1);
  document.coordinates[5] = 1.0 / 3;
  document.title = awkward_text + std::string("\x01\xFF");
  document.labels = {awkward_text, "\x01\xFF", "Köln"};
  return document;
}

std::string written(const IO::Document& document, IO::Format format)
{
  std::ostringstream stream;
  IO::write(stream, document, format);
  return stream.str();
}

boost::property_tree::ptree parsed_xml(const std::string& text)
{
  std::istringstream stream(text);
  boost::property_tree::ptree tree;
  boost::property_tree::read_xml(stream, tree);
  return tree;
}

struct Comma_numbers : std::numpunct<char>
{
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return '.'; }
  std::string do_grouping() const override { return "\1"; }
};

} // namespace

TEST(Dump, ReadsBackAndIsWrittenTheSame)
{
  const IO::Document document = from_dump(dump_1);
  EXPECT_EQ(document.epsilon, 0.1 + 0.2);
  EXPECT_EQ(document.terminals, 3U);
  EXPECT_EQ(document.point(2)[0], std::numeric_limits<double>::denorm_min());
  EXPECT_EQ(written(document, IO::Format::dump), dump_1);
}

TEST(Dump, DamageIsNamed)
{
  const auto refusal = [](const std::string& old_text, const std::string& new_text) {
    std::string text = dump_1;
    return message_of<IO::Input_error>(
        [&] { from_dump(text.replace(text.find(old_text), old_text.size(), new_text)); });
  };
  EXPECT_THAT(refusal("spanner 1", "spanner 3"), HasSubstr("format version"));
  EXPECT_THAT(refusal("2 3\n", "2 4\n"), HasSubstr("line 13: \"4\" is not one of the 4 vertices"));
  EXPECT_THAT(refusal("edges 3", "edges 99999999999"), HasSubstr("ends where an edge"));
  EXPECT_THAT(refusal("edges 3", "edges 2"), HasSubstr("line 13: more follows"));
  EXPECT_THAT(refusal("epsilon 0.3", "epsilon -0.3"), HasSubstr("line 3"));
  EXPECT_THAT(refusal("3 4", "3 inf"), HasSubstr("line 9"));
}

TEST(Writing, TextStaysText)
{
  const IO::Document star = labelled_star();
  const auto picture = parsed_xml(written(star, IO::Format::svg));
  EXPECT_EQ(picture.get_child("svg.g").back().second.get<std::string>("text"),
            awkward_text + std::string(" \uFFFD"));

  std::vector<std::string> values;
  const auto graphml = parsed_xml(written(star, IO::Format::graphml));
  for (const auto& [name, child] : graphml.get_child("graphml.graph.node"))
    if (name == "data")
      values.push_back(child.data());
  EXPECT_THAT(values, testing::UnorderedElementsAre(awkward_text, "true", "0", "0"));

  const auto features = nlohmann::json::parse(written(star, IO::Format::geojson))["features"];
  EXPECT_EQ(features[0]["properties"]["name"], awkward_text);
  EXPECT_EQ(features[4]["properties"]["length"], 5);
  EXPECT_THAT(written(star, IO::Format::dot), HasSubstr(R"(xlabel="<a href=\"x\">&amp;'\\")"));
}

TEST(Writing, GivesBackWhatCameIn)
{
  const auto first_node = [](const IO::Document& document) {
    const auto graphml = parsed_xml(written(document, IO::Format::graphml));
    std::map<std::string, std::string> name_of;
    std::map<std::string, std::string> values;
    for (const auto& [tag, key] : graphml.get_child("graphml"))
      if (tag == "key")
        name_of[key.get<std::string>("<xmlattr>.id")] =
            key.get_child("<xmlattr>").find("attr.name")->second.data();
    for (const char* owner : {"graphml.graph", "graphml.graph.node"})
      for (const auto& [tag, datum] : graphml.get_child(owner))
        if (tag == "data")
          values[name_of[datum.get<std::string>("<xmlattr>.key")]] = datum.data();
    return values;
  };
  using Value = std::pair<const std::string, std::string>;
  const IO::Document features = read(features_in("urn:ogc:def:crs:EPSG::25832")).document;
  EXPECT_THAT(first_node(features), testing::IsSupersetOf({Value("crs", "EPSG:25832"),
                                                           {"id", "007"},
                                                           {"load", "12"},
                                                           {"label", "R&D"},
                                                           {"kind", "pump"}}));
  const auto feature = nlohmann::json::parse(written(features, IO::Format::geojson))["features"][0];
  EXPECT_EQ(feature["id"], "007");
  EXPECT_EQ(
      feature["properties"],
      R"({"kind": "terminal", "vertex": 0, "name": "R&D", "load": 12, "input_kind": "pump"})"_json);

  for (const char* table : {"zip,x,y,note,terminal\n01067,1,2,\"a\nb\",T1\n",
                            "zip;WKT;note;terminal\n01067;POINT (1 2);\"a\nb\";T1\n"}) {
    const IO::Document rows = read(table).document;
    EXPECT_THAT(first_node(rows), testing::IsSupersetOf({Value("zip", "01067"),
                                                         {"note", "a\nb"},
                                                         {"terminal", "true"},
                                                         {"input_terminal", "T1"}}));
    EXPECT_EQ(nlohmann::json::parse(
                  written(rows, IO::Format::geojson))["features"][0]["properties"]["zip"],
              "01067");
  }
}

TEST(Writing, CutsAnEdgeAtTheDateLine)
{
  IO::Document map =
      read("lon,lat\n179,0\n-179,0\n-180,1\n", with_degrees(IO::Degrees::project)).document;
  map.edges = {{0, 1}, {1, 2}, {2, 0}};
  const auto features = nlohmann::json::parse(written(map, IO::Format::geojson))["features"];
  const auto& cut = features[3]["geometry"]["coordinates"];
  EXPECT_EQ(cut[0][1][0], 180);
  EXPECT_EQ(cut[1][0][0], -180);
  EXPECT_NEAR(cut[1][0][1], 0, 1e-4);
  EXPECT_EQ(features[4]["geometry"]["coordinates"], "[[-179, 0], [-180, 1]]"_json);
  EXPECT_EQ(features[5]["geometry"]["coordinates"], "[[180, 1], [179, 0]]"_json);
  std::istringstream lines(written(map, IO::Format::wkt));
  map.edges.clear();
  EXPECT_EQ(IO::read_network(lines, "lines", map).document.vertices(), 4U);
}

TEST(Writing, KeepsEveryDigitAndEveryEdge)
{
  const IO::Document star = labelled_star();
  EXPECT_THAT(written(star, IO::Format::graphml), HasSubstr(">0.3333333333333333<"));
  EXPECT_EQ(written(star, IO::Format::wkt),
            "MULTILINESTRING ((0 0, 3 4), (1234.5 -0, 3 4), (5e-324 0.3333333333333333, 3 4))\n");
  EXPECT_THAT(written(star, IO::Format::obj), testing::EndsWith("v 3 4 0\nl 1 4\nl 2 4\nl 3 4\n"));
  std::istringstream ply(written(star, IO::Format::ply));
  EXPECT_EQ(IO::read_points(ply, "star").document.point(2)[1], 1.0 / 3);
  EXPECT_EQ(numbers(written(star, IO::Format::obj)), numbers(written(star, IO::Format::ply)));
}

TEST(Writing, ThePictureSurvivesExtremeCoordinates)
{
  IO::Document single;
  single.coordinates = {1, 1};
  for (const IO::Document& document : {IO::Document(), single, from_dump(dump_1)})
    EXPECT_THAT(written(document, IO::Format::svg),
                testing::Not(testing::ContainsRegex("nan|inf|[0-9]{7}[ Lh]")));
}

TEST(Writing, DenseEdgesPaleAndLeaveTheTerminalsTheirSize)
{
  IO::Document document = labelled_star();
  const auto attribute = [&](const std::string& layer, const std::string& name) {
    const auto picture = parsed_xml(written(document, IO::Format::svg));
    for (const auto& [tag, child] : picture.get_child("svg.g"))
      if (child.get("<xmlattr>.class", "") == layer)
        return child.get<double>("<xmlattr>." + name);
    throw std::out_of_range(layer);
  };
  const double dot = attribute("terminals", "stroke-width");
  EXPECT_EQ(attribute("edges", "stroke-opacity"), 1);

  document.edges.resize(5000, {0, 1});
  EXPECT_EQ(attribute("terminals", "stroke-width"), dot);
  EXPECT_LT(attribute("edges", "stroke-opacity"), 0.5);
  EXPECT_GT(attribute("edges", "stroke-opacity"), 0);
}

TEST(Writing, TheLocaleHasNoSay)
{
  IO::Document document = labelled_star();
  document.edges.resize(12, {0, 1});
  document.coordinates.resize(24, 0.5);
  for (const auto format : {IO::Format::dump, IO::Format::svg, IO::Format::graphml, IO::Format::dot,
                            IO::Format::geojson, IO::Format::ply}) {
    const std::string usual = written(document, format);
    const std::locale before =
        std::locale::global(std::locale(std::locale::classic(), new Comma_numbers));
    EXPECT_EQ(written(document, format), usual);
    EXPECT_EQ(from_dump(dump_1).point(1)[0], 1234.5);
    std::locale::global(before);
  }
}

using Output_files = Scratch_directory;

TEST_F(Output_files, AreWholeOrUntouched)
{
  put("graph.TXT", "old");
  IO::Document broken = from_dump(dump_1);
  broken.edges.emplace_back(0, 9);
  EXPECT_THROW(IO::write(path("graph.TXT"), broken), IO::Output_error);
  EXPECT_EQ(content("graph.TXT"), "old");

  std::filesystem::create_symlink("graph.TXT", path("link.txt"));
  IO::write(path("link.txt"), from_dump(dump_1));
  EXPECT_EQ(content("graph.TXT"), dump_1);
  EXPECT_EQ(files(), (std::set<std::string>{"graph.TXT", "link.txt"}));
}

TEST_F(Output_files, AreAllBackIfALaterOneCannotTakeItsPlace)
{
  put("old.txt", "old");
  {
    IO::Output_files outputs;
    std::filesystem::create_directory(path("folder"));
    for (const char* name : {"old.txt", "new.txt", "folder/last.txt"})
      outputs.add(path(name), [](std::ostream& out) { out << "new"; });
    std::filesystem::remove_all(path("folder"));
    EXPECT_THROW(outputs.commit(), IO::Output_error);
  }
  EXPECT_EQ(files(), std::set<std::string>{"old.txt"});
  EXPECT_EQ(content("old.txt"), "old");
}

TEST_F(Output_files, KeepTheirRightsAndAreNeverOpenToMore)
{
  put("secret.txt", "old");
  ASSERT_EQ(::chmod(path("secret.txt").c_str(), 0640), 0);
  const gid_t group = ::geteuid() == 0 ? 4321 : ::getegid();
  ASSERT_EQ(::chown(path("secret.txt").c_str(), ::geteuid(), group), 0);
  IO::Output_files outputs;
  outputs.add(path("secret.txt"), [&](std::ostream&) {
    EXPECT_EQ(files().size(), 2U);
    EXPECT_EQ(std::filesystem::status(path(*files().begin())).permissions(),
              std::filesystem::perms(0600));
  });
  outputs.commit();
  struct stat status = {};
  ASSERT_EQ(::stat(path("secret.txt").c_str(), &status), 0);
  EXPECT_EQ(status.st_mode & 0777U, 0640U);
  EXPECT_EQ(status.st_gid, group);
}

TEST_F(Output_files, FollowALinkThatLeadsNowhereYet)
{
  std::filesystem::create_symlink("graph.txt", path("link.txt"));
  IO::write(path("link.txt"), from_dump(dump_1));
  EXPECT_TRUE(std::filesystem::is_symlink(path("link.txt")));
  EXPECT_EQ(content("graph.txt"), dump_1);
}

TEST_F(Output_files, AreRefusedWithTheCause)
{
  const auto refusal = [&](const std::string& name) {
    return message_of<IO::Output_error>([&] { IO::write(path(name), from_dump(dump_1)); });
  };
  EXPECT_THAT(refusal("graph.png"), HasSubstr("the extension picks the format"));
  EXPECT_THAT(refusal("missing/graph.txt"), HasSubstr("No such file or directory"));
  EXPECT_THAT(refusal(std::string(300, 'a') + ".txt"), HasSubstr("too long"));
  EXPECT_THROW(IO::format_for("graph.obj", 4), IO::Output_error);
}

} // namespace test
