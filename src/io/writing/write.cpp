#include <CGAL/Steiner_spanners/IO/Output_files.h>
#include <io/shared/encoding.h>
#include <io/writing/writers.h>

#include <CGAL/Steiner_spanners/internal/numbers/Standard_numerics.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <locale>
#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

std::string joined(const double* first, const double* last, char separator)
{
  std::string text = shortest(*first);
  while (++first != last)
    text.append(1, separator).append(shortest(*first));
  return text;
}

std::string label_of(const Document& document, std::size_t vertex)
{
  return vertex < document.labels.size() ? printable(document.labels[vertex]) : "";
}

std::vector<std::size_t> sources_of(const Document& document)
{
  std::vector<std::size_t> sources = document.sources;
  sources.insert(sources.end(), document.marked_sources.begin(), document.marked_sources.end());
  return sources;
}

std::string xml_text(std::string_view text)
{
  constexpr std::string_view special = "&<>\"\t\n\r";
  constexpr std::array entities{"&amp;", "&lt;", "&gt;", "&quot;", "&#9;", "&#10;", "&#13;"};
  std::string result;
  for (std::size_t at = text.find_first_of(special); at != std::string_view::npos;
       at = text.find_first_of(special)) {
    result.append(printable(text.substr(0, at))).append(entities.at(special.find(text[at])));
    text.remove_prefix(at + 1);
  }
  return result + printable(text);
}

namespace {

void check_polygons(const std::vector<Polygon>& polygons, std::size_t dimension)
{
  for (const Polygon& polygon : polygons)
    for (const auto& ring : polygon)
      for (const auto& [x, y] : ring)
        if (dimension != 2 || !std::isfinite(x) || !std::isfinite(y))
          throw Output_error("the document has a polygon that is not finite, or not in the plane");
}

void check_consistent(const Document& document)
{
  check_polygons(document.obstacles, document.dimension);
  check_polygons(document.border, document.dimension);
  for (const Priced_polygon& area : document.priced_areas)
    check_polygons({area.polygon}, document.dimension);
  for (const std::vector<Priced_line>* lines : {&document.priced_lines, &document.toll_lines})
    for (const Priced_line& line : *lines)
      check_polygons({{line.points}}, document.dimension);
  if (document.dimension < 2 || document.coordinates.size() % document.dimension != 0)
    throw Output_error("the document's coordinates are not whole points of dimension 2 or more");
  if (!std::all_of(document.coordinates.begin(), document.coordinates.end(),
                   [](double x) { return std::isfinite(x); }))
    throw Output_error("the document has a coordinate that is not finite");
  if (document.terminals > document.vertices())
    throw Output_error("the document has more terminals than vertices");
  if (!(document.is_new_vertex.empty() && document.is_new_edge.empty()) &&
      (document.is_new_vertex.size() != document.vertices() ||
       document.is_new_edge.size() != document.edges.size()))
    throw Output_error("the document says of only some vertices and edges whether they are new");
  for (const auto& [a, b] : document.edges)
    if (std::max(a, b) >= document.vertices())
      throw Output_error("an edge ends at vertex " + std::to_string(std::max(a, b)) +
                         ", which the document lacks");
  if (!(document.slack >= 0 && std::isfinite(document.slack)))
    throw Output_error("the document's slack is negative or not finite");
  const auto is_terminal = [&](std::size_t v) { return v < document.terminals; };
  const std::vector<std::size_t> sources = sources_of(document);
  if (!std::all_of(sources.begin(), sources.end(), is_terminal) ||
      !std::all_of(document.pairs.begin(), document.pairs.end(), [&](const auto& pair) {
        return is_terminal(std::max(pair.first, pair.second));
      }))
    throw Output_error("the document has a source or a pair that is not among its terminals");
}

void check_holds(Format format, std::size_t dimension)
{
  if (format == Format::geopackage)
    check_geopackages_can_be_written();
  if (dimension > 3 && (format == Format::geopackage || format == Format::geojson ||
                        format == Format::wkt || format == Format::obj || format == Format::ply))
    throw Output_error("GeoJSON, GeoPackage, WKT, OBJ and PLY hold at most three coordinates, and "
                       "these points have " +
                       std::to_string(dimension) + "; use .txt or .graphml");
}

/// Writes through a stream of its own, so that the caller's locale and flags have no say.
template <class Write>
void write_plainly(std::ostream& stream, const Write& write)
{
  std::ostream plain(nullptr);
  plain.imbue(std::locale::classic());
  plain.rdbuf(stream.rdbuf());
  plain.exceptions(stream.exceptions());
  const Steiner_spanners::internal::Standard_numerics numerics;
  write(plain);
  stream.setstate(plain.rdstate());
}

} // namespace

} // namespace CGAL::Steiner_spanners::IO::internal

namespace CGAL::Steiner_spanners::IO {

Format format_for(const std::filesystem::path& file, std::size_t dimension)
{
  const std::map<std::string, Format> formats{
      {".txt", Format::dump},       {".svg", Format::svg}, {".graphml", Format::graphml},
      {".dot", Format::dot},        {".gv", Format::dot},  {".geojson", Format::geojson},
      {".wkt", Format::wkt},        {".obj", Format::obj}, {".ply", Format::ply},
      {".gpkg", Format::geopackage}};
  const auto format = formats.find(internal::lower_case(file.extension().string()));
  if (format == formats.end())
    throw Output_error(printable(file.string()) +
                       ": the extension picks the format; use .txt, .svg, .graphml, .dot, "
                       ".geojson, .gpkg, .wkt, .obj or .ply");
  internal::check_holds(format->second, dimension);
  return format->second;
}

void write(std::ostream& stream, const Document& document, Format format)
{
  internal::check_consistent(document);
  internal::check_holds(format, document.dimension);
  const std::map<Format, void (*)(std::ostream&, const Document&)> writers{
      {Format::dump, internal::write_dump},
      {Format::svg,
       [](std::ostream& out, const Document& only) { internal::write_svg(out, {only}); }},
      {Format::graphml, internal::write_graphml},
      {Format::dot, internal::write_dot},
      {Format::geojson, internal::write_geojson},
      {Format::geopackage, internal::write_geopackage},
      {Format::wkt, internal::write_wkt},
      {Format::obj, internal::write_obj},
      {Format::ply, internal::write_ply}};
  internal::write_plainly(stream, [&](std::ostream& out) { writers.at(format)(out, document); });
}

void write(const std::filesystem::path& file, const Document& document)
{
  const Format format = format_for(file, document.dimension);
  Output_files files;
  files.add(file, [&](std::ostream& out) { write(out, document, format); });
  files.commit();
}

void write_side_by_side(std::ostream& stream,
                        const std::vector<std::reference_wrapper<const Document>>& documents)
{
  for (const Document& document : documents)
    internal::check_consistent(document);
  internal::write_plainly(stream, [&](std::ostream& out) { internal::write_svg(out, documents); });
}

} // namespace CGAL::Steiner_spanners::IO
