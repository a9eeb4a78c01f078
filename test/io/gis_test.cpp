// Files as GIS programs and databases save them.

#include "reading.h"

#include <CGAL/Steiner_spanners/IO/write.h>

#include <nlohmann/json.hpp>

namespace test {

namespace {

using Texts = std::vector<std::string>;
using testing::AllOf;

const char* const road_ends = "x,y\n0,0\n8,0\n";

std::string notes_of(const Texts& notes)
{
  return testing::PrintToString(notes);
}

IO::Network_file network_beside(const std::string& points, const std::string& lines,
                                const IO::Read_options& options = {})
{
  std::istringstream stream(lines);
  return IO::read_network(stream, "lines", read(points, options).document, options);
}

std::string network_refusal(const std::string& points, const std::string& lines)
{
  return message_of<IO::Input_error>([&] { network_beside(points, lines); });
}

std::string feature(const std::string& properties, const std::string& type,
                    const std::string& place)
{
  return R"({"type": "Feature", "properties": {)" + properties + R"(}, "geometry": {"type": ")" +
         type + R"(", "coordinates": )" + place + "}}";
}

/// A feature on each line from the second on. Without a system, it holds lengths.
std::string collection(const Texts& features, const std::string& system = "")
{
  std::string text = R"({"type": "FeatureCollection", )" +
                     (system.empty() ? R"("in_degrees": false)"
                                     : R"("crs": {"properties": {"name": ")" + system + "\"}}") +
                     R"(, "features": [)";
  for (const std::string& one : features)
    text.append(&one == features.data() ? "\n" : ",\n").append(one);
  return text + "]}";
}

std::string as_geojson(const IO::Document& document)
{
  std::ostringstream stream;
  IO::write(stream, document, IO::Format::geojson);
  return stream.str();
}

} // namespace

TEST(Gis, TablesOfGeometriesKeepTheirRowsAndLabels)
{
  const std::string wide(300, 'w');
  std::string late = "name,shape\n";
  for (int i = 0; i < 100; ++i)
    late += "Ash,\n";
  const Texts tables{
      "name,Votes (1999),shape\nElm,5,POINT (1 2)\nYew,8,POINT (3 4)\n",
      "Trees of the park\nshape;name\nSRID=0;POINT (1 2);Elm\nSRID=0;MULTIPOINT (3 4);Yew\n",
      "name,shape\nElm,SRID=0;POINT (1 2)\nYew,SRID=0;POINT (3 4)\n",
      "Ash,NULL\nElm,POINT (1 2)\nYew,MULTIPOINT (EMPTY, (3 4))\n",
      " name |  shape\n------+-------\n Elm  | POINT(1 2)\n Yew  | POINT(3 4)\n(2 rows)\n",
      "name,a,b,text,shape\nElm,5,6," + wide + ",POINT (1 2)\nYew,7,9," + wide + ",POINT (3 4)\n",
      late + "Elm,POINT (1 2)\nYew,POINT (3 4)\n",
      "text,name,shape\n\"a\n\"\"b\"\",\n\nc\",Elm,POINT (1 2)\n,Yew,POINT\u00A0(3\u00A04)\n",
      "crown,name,stem\nPOLYGON ((0 0, 5 0, 0 5)),Elm,POINT (1 2)\n,Yew,POINT (3 4)\n",
      "name,x,y,crown\nElm,1,2,\"POLYGON ((0 0, 5 0, 0 5))\"\nYew,3,4,\n",
      "label_at,geom,name\nPOINT (7 7),POINT (1 2),Elm\nPOINT (8 8),POINT (3 4),Yew\n"};
  for (const std::string& text : tables) {
    const IO::Document document = read(text).document;
    EXPECT_EQ(document.coordinates, (Numbers{1, 2, 3, 4})) << text;
    EXPECT_EQ(document.labels, (Texts{"Elm", "Yew"})) << text;
  }
  const std::string two = "door,roof\nPOINT (1 2),POINT (7 7)\nPOINT (3 4),POINT (8 8)\n";
  EXPECT_THAT(warnings_in(read(two).notes),
              AllOf(HasSubstr("(door) is taken"), HasSubstr("--columns")));
  EXPECT_EQ(numbers(two, with_columns({"roof"})), (Numbers{7, 7, 8, 8}));
  EXPECT_THAT(refusal("n,g\n1,POINT (1 2)\n", with_columns({"n"})),
              HasSubstr("holds no geometries"));
  EXPECT_EQ(numbers("POINT (1 2),POINT (3 4)\n"), (Numbers{1, 2, 3, 4}));
}

TEST(Gis, WhatIsLeftOutIsCountedWithItsFirstLine)
{
  const std::string point = feature("", "Point", "[1, 2]");
  for (const auto& [text, note] : std::vector<std::pair<std::string, std::string>>{
           {"n,shape\nElm,POINT (1 2)\nFir,NULL\nOak,\n",
            "2 rows have no geometry (the first is line 3)"},
           {"n,shape\nFir,\\N\nElm,POINT (1 2)\n", "1 row has no geometry (line 2)"},
           {"n,shape\nElm,POINT (1 2)\nFir,POINT EMPTY\n", "1 geometry is empty (line 3)"},
           {"n,shape\nElm,POINT (1 2)\n#2,POINT (3 4)\n",
            "1 row starts like a comment, and is left out (line 3)"},
           {"n,x,y\n#2,3,4\nElm,1,2\n", "1 row starts like a comment, and is left out (line 2)"},
           {"n,shape\nFir,POINT EMPTY\nElm, old,POINT (1 2)\n",
            "1 row has more fields than the header"},
           {"POINT (1 2)\n3 4\n# POINT (5 6)\n",
            "2 lines have text that is no geometry, which is left out (the first is line 2)"},
           {"n,x,y\n\"Ash,3,4\nElm\",1,2\n", "1 row runs over several lines (line 2)"},
           {"\nPOINT M (1 2 NaN)", "1 position has a measure (M), which is left out (line 2)"},
           {"Trees\nx,y\nm,m\n1,2\n", "2 lines above the data are left out (the first is line 1)"},
           {collection({point, feature("", "Point", "[]"),
                        R"({"type": "Feature", "properties": {"a": NaN}, "geometry": null})"}),
            "2 features have no geometry (the first is line 3, feature 2)"}}) {
    const IO::Point_file file = read(text);
    EXPECT_EQ(file.document.coordinates, (Numbers{1, 2})) << text;
    EXPECT_THAT(notes_of(file.notes), HasSubstr(note));
  }
  for (const char* text : {"x,y\n1,2\n3,4,dry\n", "n,shape\na,POINT (1 2)\nb,POINT (3 4),dry\n"})
    EXPECT_THAT(notes_of(read(text).notes),
                HasSubstr("1 row has more fields than the first, which are left out (line 3)"));
  EXPECT_THAT(
      notes_of(network_beside(road_ends,
                              "LINESTRING (0 0, 8 0)\nLINESTRING (8 0, 8 0, 0 0)\nPOINT (1 1)")
                   .notes),
      AllOf(HasSubstr("1 segment repeats another, and one of the two is dropped with its "
                      "properties (line 2)"),
            HasSubstr("1 segment has no length, and is dropped (line 2)"),
            HasSubstr("1 point is left out (line 3)")));
  EXPECT_THAT(
      warnings_in(network_beside(road_ends,
                                 "LINESTRING Z (0 0 0, 4 0 0, 8 0 0)\nLINESTRING Z (4 1 9, 4 0 9)",
                                 with_dimension(2))
                      .notes),
      HasSubstr("1 vertex is joined to one that has another height (line 2)"));
}

TEST(Gis, NoOtherColumnsPassForAGeometryThatIsNotRead)
{
  const std::string point = "0101000000000000000000F03F0000000000000040";
  for (const std::string& cell :
       Texts{point, "\\x" + point, "0xE6100000" + point, "47500001E8640000" + point}) {
    EXPECT_THAT(refusal("where,beds,cars\n,1,2\n" + cell + ",70,80\n"),
                AllOf(HasSubstr("line 3"), HasSubstr("ST_AsText")));
    EXPECT_THAT(refusal("name,where\nElm," + cell), HasSubstr("ST_AsText"));
    EXPECT_THAT(refusal("POINT (1 2)\n" + cell), HasSubstr("ST_AsText"));
    EXPECT_THAT(network_refusal(road_ends, "name,where\nA1," + cell), HasSubstr("ST_AsText"));
    EXPECT_EQ(numbers("where,x,y\n" + cell + ",70,80\n"), (Numbers{70, 80}));
  }
  EXPECT_EQ(numbers("1" + std::string(44, '0') + " 2\n"), (Numbers{1e44, 2}));
  EXPECT_THAT(refusal(R"(beds,cars,at
7,8,"{""type"":""Point"",""coordinates"":[1,2]}")"),
              HasSubstr("GeoJSON within a table"));
  EXPECT_THAT(warnings_in(read("beds,cars,geom\n7,8,AQEAAAAAAAAAAADwPw==\n").notes),
              HasSubstr("holds no WKT"));
}

TEST(Gis, ColumnsBesideAGeometryShowDegrees)
{
  for (const char* text : {"lat,lon,shape\n,,POINT (9 46)\n47,8,POINT (8 47)\n",
                           "shape;Breite;Länge\n;;\nPOINT (8.25 47.5);47,5;8,25\n"})
    EXPECT_THAT(refusal(text), HasSubstr("--degrees")) << text;
  EXPECT_THAT(refusal("lat,lon,shape\n47,8,POINT (47 8)\n", with_degrees(IO::Degrees::project)),
              HasSubstr("latitude first"));
  EXPECT_EQ(numbers("lat,lon,shape\n47,8,POINT (424000 5205000)\n"), (Numbers{424000, 5205000}));
}

TEST(Gis, NoCoordinateIsDroppedOrTakenForAnother)
{
  for (const char* second :
       {"POINT 3 4", "POINT ZM (1 2 3)", "POINT Z (1 2)", "POINT M (1 2 3 4)", "POINT (1,2)",
        "POINT (1 2, 3 4)", "PIONT (1 2)", "POINT (1 2 3)", "POINT M (1 2 x)"})
    EXPECT_THAT(refusal(std::string("POINT (1 2)\n") + second), HasSubstr("line 2")) << second;
  for (const char* text :
       {"GEOMETRYCOLLECTION M (POINT (1 2 9), MULTIPOINT (3 4 9))",
        "GEOMETRYCOLLECTIONM(POINTM(1 2 9),POINT(3 4 9))", "MULTIPOINT Z (1 2 NaN, 3 4 nan)"})
    EXPECT_EQ(numbers(text), (Numbers{1, 2, 3, 4})) << text;
  EXPECT_EQ(numbers("POINT ZM (1 2 3 9) POINT (4 5 6 9)"), (Numbers{1, 2, 3, 4, 5, 6}));
  for (const std::string& text :
       Texts{"POINT (1 2)\nPOINT Z (3 4 5)",
             collection({feature("", "MultiPoint", "[[1, 2, null], [3, 4, 5]]")})}) {
    EXPECT_THAT(refusal(text), AllOf(HasSubstr("line 2"), HasSubstr("--dimension 2")));
    EXPECT_EQ(numbers(text, with_dimension(2)), (Numbers{1, 2, 3, 4}));
  }
}

TEST(Gis, ReferenceSystemsAreAskedForUnitsAndScale)
{
  if (!has_proj())
    GTEST_SKIP() << "this build lacks PROJ";
  for (const char* name :
       {"https://spatialreference.org/ref/epsg/32633/proj4/", "https://epsg.io/32633.wkt2",
        "urn:x-ogc:def:crs:EPSG:6.18.3:32633", "+init=epsg:32633", "WGS 84 / UTM zone 33N"})
    EXPECT_EQ(read(features_in(name)).document.reference_system, "EPSG:32633") << name;
  EXPECT_THAT(warnings_in(read(features_in("not quite EPSG 32633")).notes),
              HasSubstr("cannot tell"));

  IO::Read_options projecting = with_degrees(IO::Degrees::project);
  EXPECT_THAT(refusal("SRID=4807;POINT (2 50)", projecting), HasSubstr("\"grad\""));
  for (const char* mars : {"IAU_2015:49900", "IAU_2015:49902"})
    EXPECT_THAT(refusal(features_in(mars), projecting), HasSubstr("not on the Earth"));
  const Texts peak{feature("", "Point", "[-70, 44, 6288]")};
  EXPECT_EQ(read(collection(peak, "EPSG:4269+6360"), projecting).document.dimension, 2U);
  projecting.dimension = 3;
  EXPECT_THAT(refusal(collection(peak, "EPSG:4269+6360"), projecting), HasSubstr("foot"));
  EXPECT_THAT(refusal(collection(peak, "EPSG:2263+5703")), HasSubstr("foot"));
  EXPECT_EQ(read(collection(peak, "EPSG:4979"), projecting).document.dimension, 3U);

  // On the ellipsoid, web Mercator passes 1% between 4 and 5 degrees north.
  EXPECT_THAT(warnings_in(read("SRID=900913;POINT (0 8400000)").notes), HasSubstr("scale of 2 "));
  EXPECT_THAT(warnings_in(read("SRID=3857;POINT (0 560000)").notes), HasSubstr("scale of 1.01 "));
  EXPECT_THAT(warnings_in(read("SRID=3031;POINT (0 0)").notes), HasSubstr("scale of 0.97 "));
  EXPECT_THAT(warnings_in(read("SRID=27572;POINT (600000 3400000)").notes),
              HasSubstr("scale of 1.02 "));
  for (const char* text : {"SRID=3857;POINT (0 440000)", "SRID=3044;POINT (400000 5500000)",
                           "SRID=2263;POINT (990000 200000)"})
    EXPECT_EQ(warnings_in(read(text).notes), "") << text;
  EXPECT_THAT(
      warnings_in(
          network_beside("0 8400000\n", "SRID=3857;LINESTRING (0 8400000, 9 8400000)").notes),
      HasSubstr("scale of 2 "));
  EXPECT_EQ(read("SRID=2263;POINT (990000 200000)").document.unit, "US survey foot");
}

TEST(Gis, FilesAgreeIfTheirSystemsDoOnTheGround)
{
  if (!has_proj())
    GTEST_SKIP() << "this build lacks PROJ";
  const Texts points{feature("", "Point", "[10, 50]")};
  const Texts lines{feature("", "LineString", "[[10, 50], [11, 50]]")};
  for (const auto& [a, b] : std::vector<std::pair<std::string, std::string>>{
           {"EPSG:25832", "EPSG:3044"}, {"EPSG:25832+7837", "EPSG:25832"}, {"CRS:84", "EPSG:4979"}})
    EXPECT_EQ(network_beside(collection(points, a), collection(lines, b),
                             with_degrees(IO::Degrees::planar))
                  .document.vertices(),
              2U)
        << a;
  EXPECT_THAT(
      network_beside(collection(points, "http://spatialreference.org/ref/epsg/32611/proj4/"),
                     collection(lines, "http://spatialreference.org/ref/epsg/32612/proj4/"))
          .notes,
      testing::Contains(AllOf(HasSubstr("transformed"), HasSubstr("32611"), HasSubstr("32612"))));
}

TEST(Gis, RowsInTwoZonesGetAWarning)
{
  for (const char* text :
       {"x,y,UTM Zone\n700000,5,32T\n700001,9,32U\n300000,5,33U\n",
        "srid,geom\n32632,POINT (7e5 5)\n32632,POINT (7e5 9)\n32633,POINT (3e5 5)\n"})
    EXPECT_THAT(warnings_in(read(text).notes),
                AllOf(HasSubstr("1 row has another zone"), HasSubstr("line 4")));
  EXPECT_EQ(warnings_in(read("x,y,zone\n7,5,1\n3,5,2\n").notes), "");
}

TEST(Gis, NetworksAreTakenAsTheyAreMeant)
{
  for (const std::string& text : Texts{
           "MULTILINESTRING ((0 0, 8 0, 4 4, 0 0), (8 0, 0 0))", "POLYGON ((0 0, 8 0, 4 4))",
           "LINESTRING Z (0 0 0, 8 0 0, 4 4 0, 0 0 0)",
           "ref,WKT\nA,MULTICURVE (COMPOUNDCURVE ((0 0, 8 0), LINESTRING (8 0, 4 4)), (4 4, 0 0))",
           "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0, 8 0), (8 0, 4 4, 0 0))))",
           collection({feature("", "MultiPolygon", "[[[[0, 0], [8, 0], [4, 4], [0, 0]]]]")})}) {
    const IO::Document ring = network_beside(road_ends, text).document;
    EXPECT_EQ(ring.coordinates, (Numbers{0, 0, 8, 0, 4, 4})) << text;
    EXPECT_EQ(ring.edges, (decltype(ring.edges){{0, 1}, {1, 2}, {2, 0}})) << text;
  }
  EXPECT_EQ(network_beside(road_ends, "LINESTRING Z (0 0 3, 8 0 4)", with_dimension(2))
                .document.vertices(),
            2U);
  EXPECT_THAT(
      warnings_in(
          network_beside(road_ends, "LINESTRING (0 0, 8 1)\nLINESTRING (8 1, 0.8 0.1, 0 0)").notes),
      AllOf(HasSubstr("2 segments run along others"), HasSubstr("line 2")));
  EXPECT_THAT(warnings_in(network_beside(road_ends, "LINESTRING (0 9000, 8 9000)").notes),
              HasSubstr("about 9000 away"));
  for (const char* text :
       {"CIRCULARSTRING (0 0, 4 4, 8 0)",
        "ref,WKT\nA,\"COMPOUNDCURVE ((0 0, 1 0), CIRCULARSTRING (1 0, 4 4, 8 0))\""})
    EXPECT_THAT(network_refusal(road_ends, text),
                AllOf(HasSubstr("circularstring"), HasSubstr("ST_CurveToLine")));
  EXPECT_THAT(network_refusal(road_ends, "COMPOUNDCURVE ((0 0, 1 0), (2 0, 8 0))"),
              HasSubstr("end to end"));
}

TEST(Gis, TagsTellBridgesAndTunnels)
{
  const auto is_tagged = [](const std::string& properties) {
    const std::string twin = feature("", "LineString", "[[8, 0], [0, 0]]");
    return IO::bridges_and_tunnels(
        network_beside(road_ends,
                       collection({twin, feature(properties, "LineString", "[[0, 0], [8, 0]]")}))
            .document);
  };
  for (const char* yes :
       {R"("bridge": "yes")", R"("BRIDGE": "T")", R"("bridge": "no", "tunnel": true)",
        R"("tunnel": 1)", R"("bridge": "viaduct")", R"("tags": {"tunnel": "yes"})",
        R"("other_tags": "\"layer\"=>\"1\",\"bridge\"=>\"yes\"")"})
    EXPECT_EQ(is_tagged(yes), std::vector<bool>{true}) << yes;
  for (const char* no : {R"("bridge": "no")", R"("bridge": "F")", R"("tunnel": null)",
                         R"("tunnel": 0)", R"("bridge": "")", R"("name": "Bridge Street")",
                         R"("bridge:name": "x")", R"("other_tags": "\"bridge\"=>\"no\"")"})
    EXPECT_EQ(is_tagged(no), std::vector<bool>{false}) << no;
}

TEST(Gis, TextGoesOutAsItCameIn)
{
  const Texts labels{"A\u22121",   "A-1",    "St\u00A0Mary\u200B", " padded ", "Flat 3 #2",
                     "two\nlines", "\u22125"};
  std::string table = "stop,x,y,Fare\u00A0(\u20AC)\n";
  Texts features;
  for (const std::string& label : labels) {
    const std::string cell =
        label.find_first_of(" \n") == 0 || label[3] == '\n' ? '"' + label + '"' : label;
    table.append(cell).append(",\u22121,\u00A02,").append(cell).append("\n");
    features.push_back(feature("\"name\": " + nlohmann::json(label).dump(), "Point",
                               "\u00A0[\u22121, \"\u00A02\"]"));
  }
  for (const std::string& text : {table, collection(features)}) {
    const IO::Document document = read(text).document;
    EXPECT_EQ(document.labels, labels);
    const auto written = nlohmann::json::parse(as_geojson(document))["features"];
    for (std::size_t u = 0; u < labels.size(); ++u) {
      EXPECT_EQ(written[u]["properties"]["name"], labels[u]);
      EXPECT_EQ(written[u]["properties"].value("Fare\u00A0(\u20AC)", ""),
                text == table ? labels[u] : "");
      EXPECT_EQ(written[u]["geometry"]["coordinates"], "[-1, 2]"_json);
    }
    EXPECT_EQ(IO::terminal_named("A\u22121", document), 0U);
    EXPECT_EQ(IO::terminal_named("A-1", document), 1U);
    EXPECT_EQ(IO::terminal_named("St Mary", document), 2U);
  }
  EXPECT_EQ(read("St\u00A0Mary 1\u00A02\n").document.labels, Texts{"St\u00A0Mary"});
}

TEST(Gis, OneEncodingGarblesNoOtherFile)
{
  for (const std::string& lines :
       Texts{"name,WKT\nМир,LINESTRING (0 0, 8 0)", "name,WKT\n\xCC\xE8\xF0,LINESTRING (0 0, 8 0)",
             collection({feature(R"("name": "Мир")", "LineString", "[[0, 0], [8, 0]]")})})
    EXPECT_EQ(network_beside(road_ends, lines, with(&IO::Read_options::encoding, "windows-1251"))
                  .document.edge_properties,
              Texts{R"({"name":"Мир"})"});
  for (const std::string mark : {"", "\uFEFF"})
    EXPECT_THAT(refusal(mark + "x,y,name\n1,2,Köln\n3,4,M\xC3"), HasSubstr("line 3"));
}

TEST(Gis, DegreesGoOutWithTheirDigitsAndMeetAgain)
{
  const std::string points =
      "lon,lat\n0.00123456789012345,51.47789012345678\n359.9123456789012,51.5\n";
  const IO::Read_options projecting = with_degrees(IO::Degrees::project);
  IO::Document plan =
      network_beside(points,
                     "LINESTRING (0.00123456789012345 51.47789012345678, 0.1000000000000012 51.6)",
                     projecting)
          .document;
  plan.edges.emplace_back(0, 1);
  const auto written = nlohmann::json::parse(as_geojson(plan))["features"];
  EXPECT_EQ(written[0]["geometry"]["coordinates"], "[0.00123456789012345, 51.47789012345678]"_json);
  EXPECT_EQ(written[2]["geometry"]["coordinates"], "[0.1000000000000012, 51.6]"_json);
  EXPECT_EQ(network_beside(points, as_geojson(plan), projecting).document.coordinates,
            plan.coordinates);

  plan.coordinates[1] += 1112;
  EXPECT_NEAR(nlohmann::json::parse(as_geojson(plan))["features"][0]["geometry"]["coordinates"][1],
              51.4879, 1e-4);
}

} // namespace test
