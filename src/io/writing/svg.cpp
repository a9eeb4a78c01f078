#include <io/shared/encoding.h>
#include <io/writing/writers.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Positions are whole numbers in a panel this wide, which is fine enough to zoom in fiftyfold.
constexpr double panel_size = 100000;
constexpr double panel_margin = 3000;
constexpr double caption_height = 7000;
constexpr double units_per_pixel = 100;
/// The share of the picture that edges may darken.
constexpr double most_ink = 0.3;
/// libxml2 gives up on a large file if its attributes are much longer.
constexpr std::size_t marks_per_path = 100;

constexpr const char* edge_colour = "#5b7c99";
constexpr const char* old_colour = "#b8b8b8";
constexpr const char* new_colour = "#1565c0";
constexpr const char* obstacle_colour = "#e9dcc9";
constexpr const char* border_colour = "#a1887f";
constexpr const char* terminal_colour = "#111111";
constexpr const char* source_colour = "#2e9e4f";
constexpr const char* steiner_colour = "#e4572e";

struct Pen
{
  const char* colour;
  double width;
  double opacity = 1;
};

using Spot = std::array<double, 2>;

/// A vertex as seen from the front, or in space from a little above and aside. The factors also
/// keep differences from overflowing.
Spot seen(const Document& document, std::size_t v, double scale)
{
  const double* p = document.point(v);
  if (document.dimension == 2)
    return {p[0] * scale, -p[1] * scale};
  return {0.866 * scale * p[0] + 0.5 * scale * p[2],
          -0.940 * scale * p[1] - 0.171 * scale * p[0] + 0.296 * scale * p[2]};
}

class Panel
{
public:
  explicit Panel(const Document& document) : m_document(document)
  {
    const auto is_huge = [](double x) { return std::fabs(x) > 1e300; };
    m_scale =
        std::any_of(document.coordinates.begin(), document.coordinates.end(), is_huge) ? 0.125 : 1;
    for (std::size_t v = 0; v < document.vertices(); ++v)
      m_spots.push_back(seen(document, v, m_scale));
    fit();
  }

  double height() const { return caption_height + m_drawn_height + 2 * panel_margin; }

  void draw(std::ostream& out, double left) const
  {
    const double stroke = stroke_width();
    // A line far thinner than a pixel would vanish, so dense edges both thin out and pale.
    const double opacity = std::sqrt(std::min(1.0, most_ink / coverage(stroke)));
    out << "<g transform=\"translate(" << std::lround(left + panel_margin) << ' '
        << std::lround(caption_height + panel_margin)
        << ")\" fill=\"none\" stroke-linecap=\"round\">\n";
    if (m_document.has_polygons())
      draw_ground(out);
    const auto line = [&](std::size_t e) {
      out << 'M' << place(m_document.edges[e].first) << 'L' << place(m_document.edges[e].second);
    };
    const std::vector<bool>& is_new = m_document.is_new_edge;
    const auto draw_edges = [&](const char* name, const Pen& pen, bool new_ones) {
      draw_marks(out, name, pen, numbers(0, m_document.edges.size(), is_new, new_ones), line);
    };
    if (extends()) {
      draw_edges("old-edges", {old_colour, 2 * stroke * opacity, opacity}, false);
      draw_edges("new-edges", {new_colour, stroke * opacity, opacity}, true);
    } else {
      draw_edges("edges", {edge_colour, stroke * opacity, opacity}, true);
    }
    const auto dot = [&](std::size_t v) { out << 'M' << place(v) << "h1"; };
    draw_marks(out, "steiner-points", {steiner_colour, 2.4 * stroke * opacity},
               numbers(m_document.terminals, m_document.vertices(), m_document.is_new_vertex, true),
               dot);
    if (!m_document.sources.empty())
      draw_marks(out, "sources", {source_colour, std::max(11 * stroke, 1400.0)}, m_document.sources,
                 dot);
    draw_marks(out, "terminals", {terminal_colour, 4.6 * stroke},
               numbers(0, m_document.terminals, {}, true), dot);
    draw_caption(out);
    out << "</g>\n";
  }

private:
  bool extends() const { return !m_document.is_new_vertex.empty(); }

  /// Those from `first` to `last` that are new, or else old. Where nothing is told apart, all are
  /// new.
  static std::vector<std::size_t> numbers(std::size_t first, std::size_t last,
                                          const std::vector<bool>& is_new, bool new_ones)
  {
    std::vector<std::size_t> chosen;
    for (; first < last; ++first)
      if ((is_new.empty() || is_new[first]) == new_ones)
        chosen.push_back(first);
    return chosen;
  }

  void fit()
  {
    if (m_spots.empty())
      return;
    Spot low = m_spots[0];
    Spot high = low;
    const auto include = [&](const Spot& spot) {
      low = {std::min(low[0], spot[0]), std::min(low[1], spot[1])};
      high = {std::max(high[0], spot[0]), std::max(high[1], spot[1])};
    };
    std::for_each(m_spots.begin(), m_spots.end(), include);
    for (const Polygon& polygon : m_document.border)
      for (const auto& ring : polygon)
        for (const auto& [x, y] : ring)
          include({x * m_scale, -y * m_scale});
    m_low = low;
    m_extent =
        std::max({high[0] - low[0], high[1] - low[1], std::numeric_limits<double>::denorm_min()});
    m_indent = (1 - (high[0] - low[0]) / m_extent) / 2;
    for (Spot& spot : m_spots)
      spot = fitted(spot);
    m_drawn_height = fitted(high)[1];
  }

  Spot fitted(const Spot& spot) const
  {
    const double room = panel_size - 2 * panel_margin;
    return {((spot[0] - m_low[0]) / m_extent + m_indent) * room,
            (spot[1] - m_low[1]) / m_extent * room};
  }

  /// Obstacles may reach far beyond the graph, so they get a viewport that cuts them off.
  void draw_ground(std::ostream& out) const
  {
    constexpr double rim = panel_margin / 2;
    const std::string width = std::to_string(std::lround(panel_size - 2 * panel_margin + 2 * rim));
    const std::string height = std::to_string(std::lround(m_drawn_height + 2 * rim));
    out << "<svg x=\"" << -rim << "\" y=\"" << -rim << "\" width=\"" << width << "\" height=\""
        << height << "\" viewBox=\"" << -rim << ' ' << -rim << ' ' << width << ' ' << height
        << "\">\n"
        << R"(<g class="obstacles" fill-rule="evenodd" fill=")" << obstacle_colour << "\">\n";
    draw_polygons(out, m_document.obstacles);
    out << "</g>\n"
        << R"(<g class="border" stroke-width="200" stroke=")" << border_colour << "\">\n";
    draw_polygons(out, m_document.border);
    out << "</g>\n</svg>\n";
  }

  void draw_polygons(std::ostream& out, const std::vector<Polygon>& polygons) const
  {
    const auto whole = [](double x) { return std::lround(std::clamp(x, -1e9, 1e9)); };
    for (const Polygon& polygon : polygons) {
      out << "<path d=\"";
      for (const auto& ring : polygon) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
          const Spot spot = fitted({ring[i][0] * m_scale, -ring[i][1] * m_scale});
          out << (i == 0 ? 'M' : 'L') << whole(spot[0]) << ' ' << whole(spot[1])
              << (i + 1 == ring.size() ? "Z" : "");
        }
      }
      out << "\"/>\n";
    }
  }

  double area() const { return panel_size * std::max(m_drawn_height, panel_size / 10); }

  /// Lines thin out with the terminals' spacing.
  double stroke_width() const
  {
    const double spacing = std::sqrt(area() / static_cast<double>(m_document.terminals + 1));
    return std::clamp(spacing / 28, 3.0, 220.0);
  }

  /// How many times over edges of this width would cover the picture.
  double coverage(double width) const
  {
    double length = 1;
    for (const auto& [a, b] : m_document.edges)
      length += std::hypot(m_spots[a][0] - m_spots[b][0], m_spots[a][1] - m_spots[b][1]);
    return length * width / area();
  }

  std::string place(std::size_t v) const
  {
    return std::to_string(std::lround(m_spots[v][0])) + ' ' +
           std::to_string(std::lround(m_spots[v][1]));
  }

  template <class Mark>
  static void draw_marks(std::ostream& out, const char* name, const Pen& pen,
                         const std::vector<std::size_t>& marks, const Mark& mark)
  {
    out << "<g class=\"" << name << "\" stroke=\"" << pen.colour << "\" stroke-width=\""
        << std::max(1L, std::lround(pen.width)) << "\" stroke-opacity=\""
        << std::ceil(100 * pen.opacity) / 100 << "\">\n";
    for (std::size_t i = 0; i < marks.size();) {
      out << "<path d=\"";
      for (const std::size_t end = std::min(marks.size(), i + marks_per_path); i < end; ++i)
        mark(marks[i]);
      out << "\"/>\n";
    }
    out << "</g>\n";
  }

  void draw_caption(std::ostream& out) const
  {
    out << R"(<g font-family="sans-serif" fill=")" << terminal_colour << "\">\n"
        << R"(<text y="-6200" font-size="2600">)" << xml_text(printable(m_document.title))
        << "</text>\n"
        << R"(<text y="-3000" font-size="2000">● )" << m_document.terminals
        << R"( terminals<tspan dx="2500" fill=")" << steiner_colour << "\">• "
        << numbers(m_document.terminals, m_document.vertices(), m_document.is_new_vertex, true)
               .size()
        << " Steiner points</tspan>";
    if (!m_document.sources.empty())
      out << R"(<tspan dx="2500" fill=")" << source_colour << "\">● source</tspan>";
    const auto count_edges = [&](const char* colour, bool new_ones, const char* name) {
      out << R"(<tspan dx="2500" fill=")" << colour << "\">— "
          << numbers(0, m_document.edges.size(), m_document.is_new_edge, new_ones).size() << name
          << "</tspan>";
    };
    if (extends()) {
      count_edges(new_colour, true, " new edges");
      count_edges(old_colour, false, " old edges");
    } else {
      count_edges(edge_colour, true, " edges");
    }
    out << "</text>\n</g>\n";
  }

  const Document& m_document;
  std::vector<Spot> m_spots;
  double m_scale = 1;
  Spot m_low{};
  double m_extent = 1;
  double m_indent = 0;
  double m_drawn_height = 0;
};

} // namespace

void write_svg(std::ostream& out,
               const std::vector<std::reference_wrapper<const Document>>& documents)
{
  const std::vector<Panel> panels(documents.begin(), documents.end());
  const double width = panel_size * static_cast<double>(panels.size());
  double height = 0;
  for (const Panel& panel : panels)
    height = std::max(height, panel.height());

  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")"
      << std::lround(width / units_per_pixel) << "\" height=\""
      << std::lround(height / units_per_pixel) << "\" viewBox=\"0 0 " << std::lround(width) << ' '
      << std::lround(height) << "\">\n"
      << "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n";
  for (std::size_t i = 0; i < panels.size(); ++i)
    panels[i].draw(out, panel_size * static_cast<double>(i));
  out << "</svg>\n";
}

} // namespace CGAL::Steiner_spanners::IO::internal
