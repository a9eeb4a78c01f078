#include <io/shared/encoding.h>
#include <io/writing/svg_lettering.h>
#include <io/writing/writers.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

constexpr double panel_margin = 3000;
constexpr double panel_size = Picture_frame::width + 2 * panel_margin;
constexpr double caption_height = 10000;
constexpr double scale_bar_height = 2500;
constexpr double units_per_pixel = 100;
/// The share of the picture that edges may darken.
constexpr double most_ink = 0.3;
/// libxml2 gives up on a large file if its attributes are much longer.
constexpr std::size_t marks_per_path = 100;

constexpr const char* edge_colour = "#5b7c99";
constexpr const char* old_colour = "#a0a0a0";
constexpr const char* new_colour = "#1565c0";
constexpr const char* worst_colour = "#d81b60";
constexpr const char* obstacle_colour = "#e9dcc9";
constexpr const char* area_colour = "#7cb342";
constexpr const char* line_colour = "#f2c14e";
constexpr const char* toll_colour = "#8e24aa";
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

using Marks = std::vector<std::size_t>;

/// The numbers from `first` to `last` whose flag has `value`. Without flags, all count as true.
Marks marks_with(std::size_t first, std::size_t last, const std::vector<bool>& flags, bool value)
{
  Marks chosen;
  for (; first < last; ++first)
    if ((flags.empty() || flags[first]) == value)
      chosen.push_back(first);
  return chosen;
}

template <class Mark>
void draw_marks(std::ostream& out, const char* name, const Pen& pen, const Marks& marks,
                const Mark& mark)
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

class Panel
{
public:
  explicit Panel(const Document& document)
      : m_document(document), m_frame(document),
        m_new_edges(marks_with(0, document.edges.size(), document.is_new_edge, true)),
        m_steiner_points(
            marks_with(document.terminals, document.vertices(), document.is_new_vertex, true))
  {}

  double height() const
  {
    return caption_height + m_frame.height() + scale_bar_height + 2 * panel_margin;
  }

  void draw(std::ostream& out, double left) const
  {
    const double stroke = stroke_width();
    // A line far thinner than a pixel would vanish, so dense edges both thin out and pale.
    const double opacity = std::sqrt(std::min(1.0, most_ink / coverage(stroke)));
    out << "<g transform=\"translate(" << std::lround(left + panel_margin) << ' '
        << std::lround(caption_height + panel_margin)
        << ")\" fill=\"none\" stroke-linecap=\"round\">\n";
    if (extends() || m_document.has_polygons() || m_document.has_prices())
      draw_ground(out, std::min(stroke / 2, 90.0));
    if (!m_document.loads.empty())
      draw_loads(out, stroke);
    if (extends())
      draw_edges(out, "new-edges", {new_colour, 1.3 * stroke * opacity, opacity}, m_new_edges);
    else
      draw_edges(out, "edges", {edge_colour, stroke * opacity, opacity}, m_new_edges);
    if (const std::vector<bool>& flags = m_document.is_on_worst_route; !flags.empty())
      draw_edges(out, "worst-route", {worst_colour, std::max(1.5 * stroke, 250.0)},
                 marks_with(0, std::min(flags.size(), m_document.edges.size()), flags, true));

    const auto dot = [&](std::size_t v) { out << 'M' << spelt_spot(m_frame.vertex(v)) << "h1"; };
    draw_marks(out, "steiner-points", {steiner_colour, 2.4 * stroke * opacity}, m_steiner_points,
               dot);
    if (const Marks sources = sources_of(m_document); !sources.empty())
      draw_marks(out, "sources", {source_colour, std::max(8 * stroke, 1400.0)}, sources, dot);
    if (const std::vector<bool>& flags = m_document.is_cut_off; has_cut_off())
      draw_marks(out, "cut-off", {worst_colour, std::max(6 * stroke, 1000.0)},
                 marks_with(0, std::min(flags.size(), m_document.terminals), flags, true), dot);
    draw_marks(out, "terminals", {terminal_colour, 3.6 * stroke},
               marks_with(0, m_document.terminals, {}, true), dot);
    draw_names(out, m_document, m_frame, 1.8 * stroke);
    draw_scale_bar(out, m_document, m_frame, m_frame.height() + panel_margin);
    draw_caption(out);
    out << "</g>\n";
  }

private:
  /// How far the ground reaches beyond the frame.
  static constexpr double overhang = 2500;

  bool extends() const { return !m_document.is_new_vertex.empty(); }
  bool has_cut_off() const
  {
    return std::count(m_document.is_cut_off.begin(), m_document.is_cut_off.end(), true) > 0;
  }
  double area() const { return panel_size * std::max(m_frame.height(), panel_size / 10); }

  /// Lines thin out with the terminals' spacing.
  double stroke_width() const
  {
    const double spacing = std::sqrt(area() / static_cast<double>(m_document.terminals + 1));
    return std::clamp(spacing / 28, 3.0, 220.0);
  }

  /// How many times over new edges of this width would cover the picture.
  double coverage(double width) const
  {
    double length = 1;
    for (const std::size_t e : m_new_edges) {
      const Spot a = m_frame.vertex(m_document.edges[e].first);
      const Spot b = m_frame.vertex(m_document.edges[e].second);
      length += std::hypot(a[0] - b[0], a[1] - b[1]);
    }
    return length * width / area();
  }

  /// False if all of `spots` lie beyond one side of the picture.
  bool may_show(const std::vector<Spot>& spots) const
  {
    const auto all = [&](const auto& test) {
      return std::all_of(spots.begin(), spots.end(), test);
    };
    const Spot size{Picture_frame::width, m_frame.height()};
    for (const std::size_t axis : {0, 1})
      if (all([&](const Spot& spot) { return spot[axis] < -overhang; }) ||
          all([&](const Spot& spot) { return spot[axis] > size[axis] + overhang; }))
        return false;
    return true;
  }

  void draw_edges(std::ostream& out, const char* name, const Pen& pen, const Marks& edges) const
  {
    draw_marks(out, name, pen, edges, [&](std::size_t e) {
      out << 'M' << spelt_spot(m_frame.vertex(m_document.edges[e].first)) << 'L'
          << spelt_spot(m_frame.vertex(m_document.edges[e].second));
    });
  }

  /// An edge's width grows as the root of its load, as that of a pipe does, in a few steps.
  void draw_loads(std::ostream& out, double stroke) const
  {
    constexpr double steps = 12;
    const double widest = std::max(5 * stroke, 900.0);
    const auto most =
        static_cast<double>(*std::max_element(m_document.loads.begin(), m_document.loads.end()));
    std::map<std::pair<bool, double>, Marks> classes; // the old ones first
    for (std::size_t e = 0; e < std::min(m_document.loads.size(), m_document.edges.size()); ++e)
      if (m_document.loads[e] > 0)
        classes[{m_document.is_new(e),
                 std::ceil(steps * std::sqrt(static_cast<double>(m_document.loads[e]) / most))}]
            .push_back(e);
    for (const auto& [key, edges] : classes)
      draw_edges(out, "loads",
                 {key.first ? (extends() ? new_colour : edge_colour) : old_colour,
                  stroke + (widest - stroke) * (key.second - 1) / (steps - 1)},
                 edges);
  }

  /// The dearer an area is, the darker.
  void draw_prices(std::ostream& out, double stroke) const
  {
    out << R"(<g class="priced-areas" fill-rule="evenodd" fill=")" << area_colour << "\">\n";
    for (const auto& [polygon, price] : m_document.priced_areas)
      if (const std::string path = path_of(polygon, "Z"); !path.empty())
        out << "<path fill-opacity=\"" << std::round(60 - 50 / std::sqrt(price)) / 100 << "\" d=\""
            << path << "\"/>\n";
    out << "</g>\n";
    const auto draw_lines = [&](const char* name, const Pen& pen,
                                const std::vector<Priced_line>& lines) {
      draw_marks(out, name, pen, marks_with(0, lines.size(), {}, true),
                 [&](std::size_t i) { out << path_of({lines[i].points}, ""); });
    };
    draw_lines("priced-lines", {line_colour, 3 * stroke}, m_document.priced_lines);
    draw_lines("toll-lines", {toll_colour, 2 * stroke}, m_document.toll_lines);
  }

  /// Obstacles and old roads may reach far beyond the frame, so they get a viewport that cuts them
  /// off.
  void draw_ground(std::ostream& out, double stroke) const
  {
    const long width = std::lround(Picture_frame::width + 2 * overhang);
    const long height = std::lround(m_frame.height() + 2 * overhang);
    out << "<svg x=\"" << -overhang << "\" y=\"" << -overhang << "\" width=\"" << width
        << "\" height=\"" << height << "\" viewBox=\"" << -overhang << ' ' << -overhang << ' '
        << width << ' ' << height << "\">\n";
    if (m_document.has_prices())
      draw_prices(out, stroke);
    out << R"(<g class="obstacles" fill-rule="evenodd" fill=")" << obstacle_colour << "\">\n";
    draw_polygons(out, m_document.obstacles);
    out << "</g>\n"
        << R"(<g class="border" stroke-width="200" stroke=")" << border_colour << "\">\n";
    draw_polygons(out, m_document.border);
    out << "</g>\n";
    Marks old_edges;
    for (const std::size_t e :
         marks_with(0, m_document.edges.size(), m_document.is_new_edge, false))
      if (may_show({m_frame.vertex(m_document.edges[e].first),
                    m_frame.vertex(m_document.edges[e].second)}))
        old_edges.push_back(e);
    if (extends())
      draw_edges(out, "old-edges", {old_colour, stroke}, old_edges);
    out << "</svg>\n";
  }

  /// The SVG path of those `rings` that may show in the picture, each followed by `end`.
  std::string path_of(const Polygon& rings, const char* end) const
  {
    std::string path;
    for (const auto& ring : rings) {
      std::vector<Spot> spots(ring.size());
      std::transform(ring.begin(), ring.end(), spots.begin(),
                     [&](const auto& p) { return m_frame.corner(p); });
      if (!may_show(spots))
        continue;
      for (std::size_t i = 0; i < spots.size(); ++i)
        path += (i == 0 ? 'M' : 'L') + spelt_spot(spots[i]);
      path += end;
    }
    return path;
  }

  void draw_polygons(std::ostream& out, const std::vector<Polygon>& polygons) const
  {
    for (const Polygon& polygon : polygons)
      if (const std::string path = path_of(polygon, "Z"); !path.empty())
        out << "<path d=\"" << path << "\"/>\n";
  }

  void draw_caption(std::ostream& out) const
  {
    bool starts_row = true;
    const auto entry = [&](bool is_shown, const char* colour, const std::string& text) {
      if (is_shown)
        out << "<tspan dx=\"" << (std::exchange(starts_row, false) ? 0 : 2500) << "\" fill=\""
            << colour << "\">" << text << "</tspan>";
    };
    out << R"(<g font-family="sans-serif" fill=")" << terminal_colour << "\">\n"
        << R"(<text y="-9400" font-size="2600">)" << xml_text(printable(m_document.title))
        << "</text>\n"
        << R"(<text class="legend" y="-6200" font-size="2000">)";
    entry(true, terminal_colour, "● " + std::to_string(m_document.terminals) + " terminals");
    entry(true, steiner_colour, "• " + std::to_string(m_steiner_points.size()) + " Steiner points");
    entry(true, extends() ? new_colour : edge_colour,
          "— " + std::to_string(m_new_edges.size()) + (extends() ? " new edges" : " edges"));
    entry(extends(), old_colour,
          "— " + std::to_string(m_document.edges.size() - m_new_edges.size()) + " old edges");
    out << "</text>\n"
        << R"(<text class="legend" y="-3400" font-size="2000">)";
    starts_row = true;
    entry(!sources_of(m_document).empty(), source_colour, "● source");
    entry(has_cut_off(), worst_colour, "● cut off");
    entry(!m_document.is_on_worst_route.empty(), worst_colour, "— the worst pair's route");
    entry(!m_document.obstacles.empty(), border_colour, "■ obstacles");
    entry(!m_document.border.empty(), border_colour, "— border");
    entry(!m_document.priced_areas.empty(), area_colour, "■ dear ground");
    entry(!m_document.priced_lines.empty(), line_colour, "— priced lines");
    entry(!m_document.toll_lines.empty(), toll_colour, "— tolls");
    entry(!m_document.loads.empty(), terminal_colour, "width: load");
    out << "</text>\n</g>\n";
  }

  const Document& m_document;
  Picture_frame m_frame;
  Marks m_new_edges;
  Marks m_steiner_points;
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
