#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_SHADOW_SET_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_SHADOW_SET_H

#include <CGAL/Steiner_spanners/internal/sweep/pairs/Open_directions.h>

namespace CGAL::Steiner_spanners::internal {

/// All the shadows of one apex. Queries come in order of distance, which lets the plane keep track
/// of the directions that are still open.
template <class P>
class Shadow_set
{
public:
  using NT = Number<P>;

  void reset(const P& apex)
  {
    m_apex = apex;
    m_shadows.clear();
    m_rows.clear();
    m_inverse_radius = infinity;
    m_squared_radius = 0;
    m_open.reset();
  }

  void add(const Shadow<P>& shadow)
  {
    if (shadow.is_empty())
      return;
    m_shadows.push_back(shadow);
    shadow.append_to(m_rows);
    if constexpr (is_planar)
      if (m_inverse_radius < infinity)
        m_open.close(shadow, m_inverse_radius);
  }

  /// Takes note that all later queries lie this far from the apex at least, and tells whether
  /// everything out there is known to be covered.
  bool covers_all_beyond([[maybe_unused]] const NT& squared_radius,
                         [[maybe_unused]] bool insist = false)
  {
    if constexpr (is_planar) {
      if (squared_radius > m_squared_radius * (insist ? 1 : squared(update_ratio))) {
        m_squared_radius = squared_radius;
        if (const double inverse = 1 / root(squared_radius);
            m_inverse_radius < infinity || may_surround(inverse)) {
          m_inverse_radius = inverse;
          for (const Shadow<P>& shadow : m_shadows)
            m_open.close(shadow, m_inverse_radius);
        }
      }
    }
    return m_open.empty();
  }

  /// After `covers_all_beyond()` has said no: a place that far away in an open direction, if few
  /// are left. They may be so narrow that the next terminal in them is many levels off.
  std::optional<P> last_gap([[maybe_unused]] const NT& distance) const
  {
    if constexpr (is_planar)
      if (const std::optional<P> way = m_open.last_gap())
        return moved(m_apex, *way, distance);
    return std::nullopt;
  }

  bool covers(const P& from_apex, const NT& distance) const
  {
    return m_rows.any_scores(
        [&](const auto& row) { return Shadow<P>::depth(row, from_apex, distance); });
  }

  bool covers(const Box<P>& box)
  {
    if constexpr (is_planar)
      if (m_inverse_radius < infinity)
        return !m_open.meets(box, m_apex) || covers_with_one(box);
    return covers_with_one(box);
  }

private:
  static constexpr bool is_planar = std::is_same_v<P, Plane_point>;
  /// Shadows widen with distance; their directions are worked out anew after this much growth.
  static constexpr double update_ratio = 1.5;

  /// Whether the angles of the shadows could add up to a full turn. A half angle is about
  /// sqrt(2 - 2 cos), and Cauchy and Schwarz spare the roots. Only speed depends on the answer.
  bool may_surround(double inverse_radius) const
  {
    double sum = 0;
    for (const Shadow<P>& shadow : m_shadows)
      sum += (std::max)(0.0, 2 - 2 * shadow.cosine_beyond(inverse_radius));
    return sum * static_cast<double>(m_shadows.size()) > squared(pi);
  }

  bool covers_with_one(const Box<P>& box)
  {
    const typename Shadow<P>::Box_view view(box, m_apex);
    return view.is_narrow &&
           m_rows.any_scores([&](const auto& row) { return Shadow<P>::depth(row, view); });
  }

  P m_apex{};
  std::vector<Shadow<P>> m_shadows;
  Packed_rows<P> m_rows; ///< the same shadows
  Open_directions m_open;
  double m_inverse_radius = infinity;
  double m_squared_radius = 0; ///< at which the directions were last looked at
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_SHADOW_SET_H
