#include <io/writing/Picture_frame.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

struct Bounds
{
  Spot low;
  Spot high;

  void include(const Spot& spot)
  {
    low = {std::min(low[0], spot[0]), std::min(low[1], spot[1])};
    high = {std::max(high[0], spot[0]), std::max(high[1], spot[1])};
  }
  double extent() const { return std::max(high[0] - low[0], high[1] - low[1]); }
};

} // namespace

Picture_frame::Picture_frame(const Document& document) : m_document(document)
{
  if (document.vertices() == 0)
    return;
  if (std::any_of(document.coordinates.begin(), document.coordinates.end(),
                  [](double x) { return std::fabs(x) > 1e300; }))
    m_scale = 0.125;
  Bounds bounds{seen(0), seen(0)};
  for (std::size_t v = 0; v < document.vertices(); ++v)
    if (v < document.terminals || document.is_new_vertex.empty() || document.terminals < 2)
      bounds.include(seen(v));
  for (std::size_t e = 0; e < document.is_new_edge.size(); ++e)
    if (document.is_new_edge[e] ||
        (e < document.is_on_worst_route.size() && document.is_on_worst_route[e]))
      for (const std::size_t end : {document.edges[e].first, document.edges[e].second})
        bounds.include(seen(end));
  Bounds with_border = bounds;
  for (const Polygon& polygon : document.border)
    for (const auto& ring : polygon)
      for (const auto& p : ring)
        with_border.include(seen(p));
  if (with_border.extent() <= 2 * bounds.extent())
    bounds = with_border;

  m_extent = bounds.extent() > 0 ? bounds.extent() : 1;
  m_indent = (1 - (bounds.high[0] - bounds.low[0]) / m_extent) / 2;
  m_low = bounds.low;
  m_height = fitted(bounds.high)[1];
}

/// From the front, or in space from a little above and aside.
Spot Picture_frame::seen(std::size_t v) const
{
  const double* p = m_document.point(v);
  if (m_document.dimension == 2)
    return seen({p[0], p[1]});
  return {0.866 * m_scale * p[0] + 0.5 * m_scale * p[2],
          -0.940 * m_scale * p[1] - 0.171 * m_scale * p[0] + 0.296 * m_scale * p[2]};
}

Spot Picture_frame::fitted(const Spot& spot) const
{
  return {((spot[0] - m_low[0]) / m_extent + m_indent) * width,
          (spot[1] - m_low[1]) / m_extent * width};
}

std::string spelt_spot(const Spot& spot)
{
  const auto whole = [](double x) { return std::to_string(std::lround(std::clamp(x, -1e9, 1e9))); };
  return whole(spot[0]) + ' ' + whole(spot[1]);
}

} // namespace CGAL::Steiner_spanners::IO::internal
