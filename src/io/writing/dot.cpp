#include <io/shared/encoding.h>
#include <io/writing/writers.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Graphviz reads both backslashes and HTML's entities in a label.
std::string dot_string(std::string text)
{
  replace_each(text, "\\", "\\\\");
  replace_each(text, "\"", "\\\"");
  replace_each(text, "&", "&amp;");
  return '"' + text + '"';
}

/// Half the longer side of the box around x and y, which cannot overflow.
double half_extent(const Document& document)
{
  double extent = 0;
  for (const std::size_t axis : {0, 1}) {
    double low = document.vertices() == 0 ? 0 : document.point(0)[axis];
    double high = low;
    for (std::size_t v = 0; v < document.vertices(); ++v) {
      low = std::min(low, document.point(v)[axis]);
      high = std::max(high, document.point(v)[axis]);
    }
    extent = std::max(extent, high / 2 - low / 2);
  }
  return extent;
}

} // namespace

/// Positions keep their unit. Graphviz would take that for inches, so it is told the scale.
void write_dot(std::ostream& out, const Document& document)
{
  constexpr int inches = 10;
  const double scale = half_extent(document) / (inches / 2.0);
  out << "graph G {\ngraph [size=\"" << inches << ',' << inches << "\", inputscale=\""
      << shortest(scale > 0 ? scale : 1) << "\"];\nnode [shape=point, pin=true];\n";
  for (std::size_t v = 0; v < document.vertices(); ++v) {
    out << v << " [pos=\"" << joined(document.point(v), document.point(v + 1), ',') << "!\", "
        << (v < document.terminals ? "terminal=true" : "terminal=false, color=red");
    if (const std::string label = label_of(document, v); !label.empty())
      out << ", xlabel=" << dot_string(label);
    out << "];\n";
  }
  for (std::size_t e = 0; e < document.edges.size(); ++e) {
    const auto& edge = document.edges[e];
    out << edge.first << "--" << edge.second;
    if (const double length = document.length(e); length > 0) // neato rejects a length of zero
      out << " [len=\"" << shortest(length) << "\"]";
    out << ";\n";
  }
  out << "}\n";
}

} // namespace CGAL::Steiner_spanners::IO::internal
