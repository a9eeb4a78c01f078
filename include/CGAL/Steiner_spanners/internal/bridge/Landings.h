#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_LANDINGS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_LANDINGS_H

#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>

namespace CGAL::Steiner_spanners::internal {

/// The places where one end of a bridge may land: the vertices that a failed search reached, and
/// points along their edges.
///
/// They only guide a choice, so they are plain doubles, in a frame where the pair is 1 apart.
template <class P>
class Landings
{
public:
  using NT = Number<P>;
  using Local = std::conditional_t<is_double<NT>, P, Dynamic_point>;

  /// The place lies `share` of the way from `from` to `to`.
  struct Landing
  {
    Local place;
    double travelled; ///< from the source of the search
    double share;
    Index from;
    Index to;

    bool splits() const { return share > 0; }
  };

  struct Frame
  {
    P origin;
    NT inverse_unit;
    double stretch;
    NT squared_reach; ///< an edge can be split only if it lies this near the origin
  };

  const std::vector<Landing>& all() const { return m_landings; }

  /// Replaces the landings with those of `search`, about `spacing` apart along each edge. The
  /// arguments must outlive the calls to `zoom()`.
  void collect(const Network<P>& network, const Route_search<P>& search, Index target,
               const Frame& frame, double spacing)
  {
    m_network = &network;
    m_search = &search;
    m_frame = &frame;
    m_goal = place_of(target);
    const double density = 1 / spacing;
    m_landings.clear();
    for (const auto& label : search.labels()) {
      const Landing start = add_vertex(label);
      for (const auto& arc : network.arcs(label.vertex)) {
        const auto pieces =
            static_cast<int>(std::min(in_units(arc.booked) * density + 0.8, most_pieces));
        if (pieces > 1 && arc.target != label.previous)
          add_along(start, arc, 1.0 / pieces, 1, 1.0 / pieces);
      }
    }
    if (m_landings.size() > crowd)
      thin(cells_per_spacing / spacing);
  }

  /// Replaces the landings with a few that lie `spacing` apart around `centre`.
  void zoom(const Landing centre, double spacing)
  {
    m_landings.clear();
    const Landing start = add_vertex(*m_search->label(centre.from));
    for (const auto& arc : m_network->arcs(centre.from)) {
      if (centre.splits() && arc.target != centre.to)
        continue;
      const double increment = spacing / in_units(arc.booked);
      const double steps_back = std::min(zoom_steps, std::floor(centre.share / increment - 0.5));
      add_along(start, arc, centre.share - steps_back * increment,
                centre.share + (zoom_steps + 0.5) * increment, increment);
    }
  }

private:
  /// More landings than this are thinned, on a grid that is finer than their spacing.
  static constexpr std::size_t crowd = 256;
  static constexpr double cells_per_spacing = 2;
  /// An edge this long leads out of reach anyway.
  static constexpr double most_pieces = 1e6;
  /// A zoom looks this many steps either way, which is up to the landings next to its centre.
  static constexpr double zoom_steps = 3;

  double in_units(const NT& length) const { return as_double(length * m_frame->inverse_unit); }

  Local place_of(Index v) const
  {
    const P& p = m_network->point(v);
    auto place = origin<Local>(p.size());
    for (std::size_t i = 0; i < p.size(); ++i)
      place[i] = in_units(p[i] - m_frame->origin[i]);
    return place;
  }

  const Landing& add_vertex(const typename Route_search<P>::Label& label)
  {
    m_landings.push_back(
        {place_of(label.vertex), in_units(label.travelled), 0, label.vertex, label.vertex});
    return m_landings.back();
  }

  bool can_arrive(const Local& place, double travelled) const
  {
    const double room = m_frame->stretch - travelled;
    return squared_length(place, m_goal) <= room * std::fabs(room);
  }

  /// The length of a route that goes on straight to the target.
  double shortest(const Landing& landing) const
  {
    return landing.travelled + length(landing.place, m_goal);
  }

  void add_along(const Landing& start, const typename Network<P>::Arc& arc, double first,
                 double last, double increment)
  {
    last = std::min(last, 1 - increment / 2);
    if (!(first <= last) || !m_network->may_split(start.from, arc.target) ||
        squared_length(m_network->point(arc.target), m_frame->origin) > m_frame->squared_reach)
      return;
    const double span = in_units(arc.booked);
    const Local step = difference(place_of(arc.target), start.place);
    for (int i = 0; first + i * increment <= last; ++i) {
      const double share = first + i * increment;
      const Local place = moved(start.place, step, share);
      const double travelled = start.travelled + share * span;
      if (!can_arrive(place, travelled))
        break;
      // Past some point, the way in from the other end is the shorter one.
      if (const auto* other = i == 0 ? m_search->label(arc.target) : nullptr)
        last = std::min(last, (in_units(other->travelled) + span - start.travelled) / (2 * span));
      if (share <= last)
        m_landings.push_back({place, travelled, share, start.from, arc.target});
    }
  }

  /// Keeps the least detour of each cell of a grid, so that a long bridge out of a dense
  /// neighbourhood does not weigh every vertex against every other.
  void thin(double cells_per_unit)
  {
    m_cells.clear();
    Index kept = 0;
    for (const Landing& landing : m_landings) {
      Index cell = landing.splits() ? 1 : 0;
      for (const double x : landing.place)
        cell = cell * 1021 +
               static_cast<Index>(static_cast<std::int64_t>(std::floor(x * cells_per_unit)));
      const Index slot = m_cells.insert(cell);
      if (slot == kept)
        m_landings[kept++] = landing;
      else if (shortest(landing) < shortest(m_landings[slot]))
        m_landings[slot] = landing;
    }
    m_landings.resize(kept);
  }

  const Network<P>* m_network = nullptr;
  const Route_search<P>* m_search = nullptr;
  const Frame* m_frame = nullptr;
  Local m_goal{};
  std::vector<Landing> m_landings;
  Slot_table m_cells;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BRIDGE_LANDINGS_H
