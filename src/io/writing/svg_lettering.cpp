#include <io/shared/text.h>
#include <io/writing/svg_lettering.h>
#include <io/writing/writers.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

constexpr double letter_height = 1300;
constexpr double letter_width = 0.62 * letter_height;

/// The cells of a grid that dots and names have taken.
class Taken_cells
{
public:
  /// Takes the box, unless a part of it is taken already, or `insists`.
  bool take(const Spot& low, const Spot& high, bool insists)
  {
    std::vector<std::pair<long, long>> cells;
    for (long x = cell_of(low[0]); x <= cell_of(high[0]); ++x)
      for (long y = cell_of(low[1]); y <= cell_of(high[1]); ++y)
        cells.emplace_back(x, y);
    if (!insists && std::any_of(cells.begin(), cells.end(),
                                [&](const auto& cell) { return m_cells.count(cell) > 0; }))
      return false;
    m_cells.insert(cells.begin(), cells.end());
    return true;
  }

private:
  static long cell_of(double x) { return std::lround(4 * x / letter_height); }

  std::set<std::pair<long, long>> m_cells;
};

/// The upper left corner of a name: right of its dot, left of it, above or below.
std::optional<Spot> place_name(const std::string& name, const Spot& dot, double gap,
                               Taken_cells& taken)
{
  // A letter beyond Latin and Cyrillic takes three bytes or more, and is about twice as wide.
  double width = 0;
  for (const char c : name)
    width += (c & 0xC0) == 0x80 ? 0 : ((c & 0xE0) == 0xE0 ? 2 : 1) * letter_width;
  const auto [x, y] = dot;
  for (const Spot& low :
       {Spot{x + gap, y - letter_height / 2}, Spot{x - gap - width, y - letter_height / 2},
        Spot{x - width / 2, y - gap - letter_height}, Spot{x - width / 2, y + gap}})
    if (low[0] >= 0 && low[0] + width <= Picture_frame::width &&
        taken.take(low, {low[0] + width, low[1] + letter_height}, false))
      return low;
  return std::nullopt;
}

} // namespace

void draw_names(std::ostream& out, const Document& document, const Picture_frame& frame,
                double dot_radius)
{
  // Beyond this, dots are too small to point at, and tooltips would make most of the file.
  constexpr std::size_t most_terminals = 10'000;
  if ((document.labels.empty() && document.worst_stretch.empty()) ||
      document.terminals > most_terminals)
    return;
  Taken_cells taken;
  std::vector<std::size_t> order = sources_of(document);
  for (std::size_t u = 0; u < document.terminals; ++u) {
    const auto [x, y] = frame.vertex(u);
    taken.take({x - dot_radius, y - dot_radius}, {x + dot_radius, y + dot_radius}, true);
    order.push_back(u);
  }
  out << R"(<g class="names" font-family="sans-serif" fill="#333333" font-size=")" << letter_height
      << "\">\n";
  std::vector<bool> is_done(document.terminals, false);
  for (const std::size_t u : order) {
    if (is_done[u])
      continue;
    is_done[u] = true;
    const std::string name = label_of(document, u);
    const Spot dot = frame.vertex(u);
    out << "<circle cx=\"" << std::lround(dot[0]) << "\" cy=\"" << std::lround(dot[1]) << "\" r=\""
        << std::lround(2 * dot_radius) << R"(" opacity="0"><title>)"
        << (name.empty() ? std::to_string(u) : xml_text(name));
    if (const auto worst =
            u < document.worst_stretch.size() ? document.worst_stretch[u] : std::nullopt)
      out << ": worst stretch " << shortest(std::round(*worst * 1000) / 1000);
    out << "</title></circle>\n";
    if (const auto low = name.empty()
                             ? std::nullopt
                             : place_name(name, dot, dot_radius + letter_height / 4, taken))
      out << "<text x=\"" << std::lround((*low)[0]) << "\" y=\""
          << std::lround((*low)[1] + 0.85 * letter_height) << "\">" << xml_text(name)
          << "</text>\n";
  }
  out << "</g>\n";
}

void draw_scale_bar(std::ostream& out, const Document& document, const Picture_frame& frame,
                    double top)
{
  const double most = frame.span() / 4;
  if (document.dimension != 2 || document.terminals < 2 || !std::isnormal(most))
    return;
  const double power = std::pow(10, std::floor(std::log10(most)));
  const double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  const long drawn = std::lround(length / frame.span() * Picture_frame::width);
  const bool is_long = document.unit == "m" && length >= 1000;
  out << R"(<g class="scale-bar" font-family="sans-serif" font-size="1800">)"
      << "\n<path d=\"M0 " << std::lround(top) << "v700h" << drawn
      << R"(v-700" stroke="#111111" stroke-width="150"/>)"
      << "\n<text x=\"" << drawn + 900 << "\" y=\"" << std::lround(top + 900)
      << R"(" fill="#111111">)" << (is_long ? length / 1000 : length) << ' '
      << (is_long ? "km" : xml_text(document.unit)) << "</text>\n</g>\n";
}

} // namespace CGAL::Steiner_spanners::IO::internal
