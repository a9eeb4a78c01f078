// The demo with prices, on small files and on the reference sites.

#include "Demo.h"
#include "support/price_oracle.h"

#include <cmath>

namespace test {

TEST_F(Demo, TakesPricesFromNumbersAndColumns)
{
  put("in.csv", "x,y\n0,0\n100,0\n");
  put("woods.csv", "WKT,cost\n\"POLYGON ((10 -99, 20 -99, 20 99, 10 99))\",3\n"
                   "\"POLYGON ((30 -99, 35 -99, 35 99, 30 99))\",\"1,5\"\n");
  put("street.wkt", "LINESTRING (60 0, 100 0)");
  put("rails.wkt", "LINESTRING (50 -99, 50 99)\nLINESTRING (80 -99, 80 99)");
  const std::string flags = "in.csv --price-in woods.csv cost --price-along street.wkt 0.25 "
                            "--price-across rails.wkt 7 --price-across rails.wkt 1 ";
  const auto plan = summary_of(flags + "--output out.geojson --output out.svg --output out.txt");
  EXPECT_EQ(plan["price_parts"],
            (nlohmann::json{{"plain", 45}, {"in", 37.5}, {"along", 10}, {"across", 8}}));
  double sum = 0;
  for (const auto& edge : features("out.geojson", "edge"))
    sum += edge.at("price").get<double>();
  EXPECT_NEAR(sum, 100.5, 1e-9);
  EXPECT_THAT(content("out.svg"), HasSubstr("priced lines"));
  EXPECT_THAT(content("out.txt"), testing::StartsWith("steiner-spanner 1\n"));
  ASSERT_EQ(run(flags), 0);
  EXPECT_THAT(output(), testing::StartsWith("price           100.5: 45 on plain ground"));
  EXPECT_THAT(refusal_of(flags + "--budget 100.2"), HasSubstr("costs 100.5"));
}

TEST_F(Demo, RefusesPricesWithTheCause)
{
  put("in.csv", "x,y\n0,0\n100,0\n");
  put("space.csv", "x,y,z\n0,0,1\n100,0,2\n");
  put("lines.csv",
      "WKT,a,b,c\n\"LINESTRING (0 0, 1 1)\",1,1,1\n\"LINESTRING (2 0, 1 1)\",,inf,-1\n");
  put("wood.wkt", "POLYGON ((0 0, 1 0, 0 1))");
  for (const auto& [flags, cause] : std::vector<std::pair<std::string, std::string>>{
           {"in.csv --price-along lines.csv a", "line 3: the price \"a\" is missing"},
           {"in.csv --price-along lines.csv b", "line 3: the price \"b\" must be a finite"},
           {"in.csv --price-across lines.csv c", "line 3: the price \"c\" must be"},
           {"in.csv --price-along lines.csv 0", "over 0"},
           {"in.csv --price-in wood.wkt 0.9", "at least 1"},
           {"space.csv --price-in wood.wkt 2", "for the plane"},
           {"in.csv --price-in wood.wkt 2 --method greedy", "light method only"},
           {"in.csv --price-in wood.wkt 2 --output wood.wkt", "is an input"}})
    EXPECT_THAT(refusal_of(flags), HasSubstr(cause));
}

class Priced_sites : public Demo
{
protected:
  struct Price_file
  {
    std::string kind;
    std::string name;
    double price;
  };

  void SetUp() override
  {
    Demo::SetUp();
    if (!std::filesystem::is_directory(STEINER_SPANNERS_DATA))
      GTEST_SKIP() << "the reference sets are not at " STEINER_SPANNERS_DATA;
    std::filesystem::create_directory_symlink(STEINER_SPANNERS_DATA, path("data"));
  }

  /// The plan's price, once the oracle has confirmed it. In `flags`, $site is the folder.
  double price_on(const std::string& folder, std::string flags,
                  const std::vector<Price_file>& files)
  {
    namespace IO = CGAL::Steiner_spanners::IO;
    IO::Document site;
    for (const auto& [kind, name, price] : files) {
      flags.append(" --price-").append(kind).append(" $site/").append(name);
      flags.append(" ").append(std::to_string(price));
      IO::read_prices(path("data") / folder / name,
                      kind == "in"
                          ? IO::Price_kind::in
                          : (kind == "along" ? IO::Price_kind::along : IO::Price_kind::across),
                      std::to_string(price), site);
    }
    EXPECT_EQ(shell("site=data/" + folder +
                    "; \"$demo\" $site/points.csv --json --output out.txt " +
                    "--output out.geojson " + flags),
              0)
        << output();
    const double price = nlohmann::json::parse(output()).at("price");

    const Drawing all = dumped("out.txt");
    Drawing added{all.points};
    for (const auto& edge : features("out.geojson", "edge")) {
      if (edge.value("new", true)) {
        added.edges.emplace_back(edge.at("source"), edge.at("target"));
        EXPECT_GT(edge.at("length"), 1e-4) << folder;
      }
    }
    EXPECT_NEAR(tariff_of(site).price_of(added) / price, 1, 1e-6) << folder;
    return price;
  }

private:
  static Tariff tariff_of(const CGAL::Steiner_spanners::IO::Document& site)
  {
    const auto rows_of = [](const auto& places) {
      Rows rows;
      for (const auto& [x, y] : places)
        rows.push_back({x, y});
      return rows;
    };
    Tariff tariff;
    for (const auto& [polygon, factor] : site.priced_areas) {
      tariff.areas.push_back({{}, factor});
      for (const auto& ring : polygon)
        tariff.areas.back().rings.push_back(rows_of(ring));
    }
    for (const auto& [points, factor] : site.priced_lines)
      tariff.lines.push_back({rows_of(points), factor});
    for (const auto& [points, toll] : site.toll_lines)
      tariff.tolls.push_back({rows_of(points), toll});
    return tariff;
  }
};

TEST_F(Priced_sites, AreCheapEnough)
{
  const Price_file streets{"along", "roads.wkt", 0.25};
  const Price_file forests{"in", "forests.wkt", 3};
  const std::string from_source = "--epsilon 0.5 --source 0 --slack 100";
  EXPECT_LE(price_on("sites/helsinki", from_source, {streets}), 3700);
  EXPECT_LE(price_on("sites/helsinki", "--epsilon 0.5 --slack 100 --obstacles $site/obstacles.wkt",
                     {streets}),
            5300);
  EXPECT_LE(price_on("sites/andorra", "--epsilon 1 --slack 500", {streets}), 45000);
  EXPECT_LE(price_on("sites/liechtenstein", "--epsilon 0.3 --refine 10", {forests}), 65500);
  // This plan costs 4,611 with libstdc++, and 5,741 with libc++.
  EXPECT_LE(price_on("sites/krems", "--epsilon 0.4 --slack 100 --existing $site/roads.wkt",
                     {{"across", "barriers.wkt", 200}}),
            6050);
  EXPECT_LE(price_on("sites/kotka", from_source + " --refine 10", {streets}), 46000);
}

TEST_F(Priced_sites, ComeNearThePublishedSteinerTrees)
{
  for (const auto& [name, factor, published] :
       std::vector<std::tuple<std::string, std::string, double>>{{"3", "1.5", 2.4882},
                                                                 {"5", "5", 3.3778},
                                                                 {"33", "1.2", 3.7365},
                                                                 {"size50", "1.25", 4.992}})
    EXPECT_LE(price_on("soft-obstacles/" + name, "--epsilon 1e6 --refine 10",
                       {{"in", "times-" + factor + ".wkt", std::stod(factor)}}),
              1.03 * published);
}

} // namespace test
