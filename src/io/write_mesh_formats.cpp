// OBJ and PLY. CGAL's writers know faces, but no free edges.

#include "writers.h"

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

std::string in_space(const Document& document, std::size_t v)
{
  return joined(document.point(v), document.point(v + 1)) + (document.dimension == 2 ? " 0" : "");
}

} // namespace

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
