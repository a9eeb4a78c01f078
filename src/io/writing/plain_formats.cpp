// The dump, OBJ and PLY. CGAL's writers know faces, but no free edges.

#include <io/writing/writers.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

std::string in_space(const Document& document, std::size_t v)
{
  return joined(document.point(v), document.point(v + 1)) + (document.dimension == 2 ? " 0" : "");
}

} // namespace

namespace {

void write_polygons(std::ostream& out, const char* name, const std::vector<Polygon>& polygons)
{
  out << name << ' ' << polygons.size() << '\n';
  for (const Polygon& polygon : polygons) {
    out << "polygon " << polygon.size() << '\n';
    for (const auto& ring : polygon) {
      out << "ring " << ring.size() << '\n';
      for (const auto& [x, y] : ring)
        out << shortest(x) << ' ' << shortest(y) << '\n';
    }
  }
}

} // namespace

void write_dump(std::ostream& out, const Document& document)
{
  if (!(document.epsilon > 0 && std::isfinite(document.epsilon)))
    throw Output_error("a dump needs an epsilon that is positive and finite");
  const auto write_points = [&](const char* name, std::size_t first, std::size_t last) {
    out << name << ' ' << last - first << '\n';
    for (std::size_t v = first; v < last; ++v)
      out << joined(document.point(v), document.point(v + 1)) << '\n';
  };
  const auto write_pairs = [&](const char* name, const auto& pairs) {
    out << name << ' ' << pairs.size() << '\n';
    for (const auto& [a, b] : pairs)
      out << a << ' ' << b << '\n';
  };
  // Earlier releases read version 1, so that stays as long as epsilon says it all.
  const int version =
      document.slack == 0 && document.has_all_pairs() && !document.has_polygons() ? 1 : 2;
  out << "steiner-spanner " << version << "\ndimension " << document.dimension << "\nepsilon "
      << shortest(document.epsilon) << '\n';
  write_points("terminals", 0, document.terminals);
  write_points("steiner_points", document.terminals, document.vertices());
  write_pairs("edges", document.edges);
  if (version == 1)
    return;
  out << "slack " << shortest(document.slack) << "\nsources " << document.sources.size() << '\n';
  for (const std::size_t source : document.sources)
    out << source << '\n';
  write_pairs("pairs", document.pairs);
  const std::vector<bool>& is_new = document.is_new_edge;
  out << "old_edges " << std::count(is_new.begin(), is_new.end(), false) << '\n';
  for (std::size_t e = 0; e < is_new.size(); ++e)
    if (!is_new[e])
      out << e << '\n';
  write_polygons(out, "obstacles", document.obstacles);
  write_polygons(out, "border", document.border);
}

void write_obj(std::ostream& out, const Document& document)
{
  out << "# the first " << document.terminals << " vertices are terminals\n";
  for (std::size_t v = 0; v < document.vertices(); ++v)
    out << "v " << in_space(document, v) << '\n';
  for (const auto& [a, b] : document.edges)
    out << "l " << a + 1 << ' ' << b + 1 << '\n';
}

void write_ply(std::ostream& out, const Document& document)
{
  out << "ply\nformat ascii 1.0\ncomment the first " << document.terminals
      << " vertices are terminals\n"
      << "element vertex " << document.vertices()
      << "\nproperty double x\nproperty double y\nproperty double z\n"
      << "property uchar red\nproperty uchar green\nproperty uchar blue\n"
      << "element edge " << document.edges.size()
      << "\nproperty int vertex1\nproperty int vertex2\nend_header\n";
  for (std::size_t v = 0; v < document.vertices(); ++v)
    out << in_space(document, v) << (v < document.terminals ? " 17 17 17\n" : " 228 87 46\n");
  for (const auto& [a, b] : document.edges)
    out << a << ' ' << b << '\n';
}

} // namespace CGAL::Steiner_spanners::IO::internal
