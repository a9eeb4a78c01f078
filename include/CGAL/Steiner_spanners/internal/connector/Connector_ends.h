#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_ENDS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_ENDS_H

#include <CGAL/Steiner_spanners/internal/graph/Route_search.h>

namespace CGAL::Steiner_spanners::internal {

/// The places where one end of a connector may land: the vertices that a failed search reached, and
/// points along their edges.
///
/// They only guide a choice, so they are plain doubles, in a frame where the pair is 1 apart.
template <class P>
class Connector_ends
{
public:
  using NT = Number<P>;
  using Local = std::conditional_t<is_double<NT>, P, Dynamic_point>;

  /// The best connector is looked for once more, this much finer: 4% lighter for a few more
  /// candidates.
  static constexpr double zoom_ratio = 4;

  /// The place lies `share` of the way from `from` to `to`.
  struct Candidate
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

  const std::vector<Candidate>& all() const { return m_candidates; }

  /// Replaces the candidates with those of `search`, about `spacing` apart along each edge. The
  /// arguments must outlive the calls to `zoom()`.
  void collect(const Network<P>& network, const Route_search<P>& search, Index target,
               const Frame& frame, double spacing)
  {
    m_network = &network;
    m_search = &search;
    m_frame = &frame;
    m_goal = place_of(target);
    const double density = 1 / spacing;
    m_candidates.clear();
    const auto& labels = search.labels();
    for (std::size_t i = 0; i < labels.size(); ++i) {
      if (i + 2 * prefetch_distance < labels.size()) {
        network.prefetch_point(labels[i + 2 * prefetch_distance].vertex);
        network.prefetch_arcs(labels[i + prefetch_distance].vertex);
      }
      const Start start = add_vertex(labels[i]);
      for (const auto& arc : network.arcs(start.vertex)) {
        const double span = in_units(arc.upper_length);
        const auto pieces = static_cast<int>((std::min)(span * density + 0.8, most_pieces));
        if (pieces < 2)
          continue;
        const Way way = way_along(start, arc);
        if ((int(way.loss <= start.spare * pieces) & int(arc.target != labels[i].previous)) != 0)
          add_along(start, way, 1.0 / pieces, 1, 1.0 / pieces);
      }
    }
    if (m_candidates.size() > crowd)
      thin(cells_per_spacing / spacing);
  }

  /// Replaces the candidates with a few around `centre`, which lie closer than `spacing`.
  void zoom(const Candidate centre, double spacing)
  {
    m_candidates.clear();
    const Start start = add_vertex(*m_search->label(centre.from));
    for (const auto& arc : m_network->arcs(centre.from)) {
      if (centre.splits() && arc.target != centre.to)
        continue;
      const double increment = spacing / zoom_ratio / in_units(arc.upper_length);
      const double steps_back = (std::min)(zoom_steps, std::floor(centre.share / increment - 0.5));
      add_along(start, way_along(start, arc), centre.share - steps_back * increment,
                centre.share + (zoom_steps + 0.5) * increment, increment);
    }
  }

private:
  /// More candidates than this are thinned, on a grid that is finer than their spacing.
  static constexpr std::size_t crowd = 256;
  static constexpr double cells_per_spacing = 2;
  /// Added to a coordinate, it lets a cast round down, at a tenth of the cost of `std::floor()`.
  static constexpr double far_cell = 0x1p30;
  /// An edge this long leads out of reach anyway.
  static constexpr double most_pieces = 1e6;
  /// A zoom looks this many steps either way, which is up to the candidates next to its centre.
  static constexpr double zoom_steps = zoom_ratio - 1;

  /// A vertex, from which the target is `to_goal` away and the route may go on for `room`.
  struct Start
  {
    Local place;
    Local to_goal;
    double travelled;
    double room;
    double spare; ///< the square of the room, less that of the distance
    Index vertex;
  };

  /// An edge from a `Start`. The spare falls evenly along it, and by `loss` in all.
  struct Way
  {
    Local step;
    double span;
    double loss;
    Index to;
  };

  double in_units(const NT& length) const { return as_double(length * m_frame->inverse_unit); }

  Local place_of(Index v) const
  {
    const P& p = m_network->point(v);
    auto place = origin<Local>(p.size());
    for (std::size_t i = 0; i < p.size(); ++i)
      place[i] = in_units(p[i] - m_frame->origin[i]);
    return place;
  }

  Start add_vertex(const typename Route_search<P>::Label& label)
  {
    const Local place = place_of(label.vertex);
    const Local to_goal = difference(m_goal, place);
    const double travelled = in_units(label.travelled);
    const double room = m_frame->stretch - travelled;
    m_candidates.emplace_back() = {place, travelled, 0, label.vertex, label.vertex};
    return {place,       to_goal, travelled, room, room * std::fabs(room) - dot(to_goal, to_goal),
            label.vertex};
  }

  Way way_along(const Start& start, const Arc<NT>& arc) const
  {
    const Local step = difference(place_of(arc.target), start.place);
    const double span = in_units(arc.upper_length);
    return {step, span, 2 * (start.room * span - dot(start.to_goal, step)), arc.target};
  }

  /// The length of a route that goes on straight to the target.
  double shortest(const Candidate& candidate) const
  {
    return candidate.travelled + length(candidate.place, m_goal);
  }

  void add_along(const Start& start, const Way& way, double first, double last, double increment)
  {
    if (!(way.loss > 0) ||
        squared_length(m_network->point(way.to), m_frame->origin) > m_frame->squared_reach)
      return;
    last = (std::min)({last, 1 - increment / 2, start.spare / way.loss});
    // Past some point, the way in from the other end is the shorter one.
    if (const auto* other = m_search->label(way.to))
      last = (std::min)(last,
                        (in_units(other->travelled) + way.span - start.travelled) / (2 * way.span));
    for (int i = 0; first + i * increment <= last; ++i) {
      const double share = first + i * increment;
      m_candidates.emplace_back() = {moved(start.place, way.step, share),
                                     start.travelled + share * way.span, share, start.vertex,
                                     way.to};
    }
  }

  /// Keeps the least detour of each cell of a grid, so that a long connector out of a dense
  /// neighbourhood does not weigh every vertex against every other.
  void thin(double cells_per_unit)
  {
    m_cells.clear();
    m_shortest.clear();
    for (const Candidate& candidate : m_candidates) {
      Index cell = candidate.splits() ? 1 : 0;
      for (const double x : candidate.place)
        cell = cell * 1021 +
               static_cast<Index>(static_cast<std::int64_t>(x * cells_per_unit + far_cell));
      const Index slot = m_cells.insert(cell);
      const double route = shortest(candidate);
      if (slot == m_shortest.size())
        m_shortest.push_back(infinity);
      if (route < m_shortest[slot]) {
        m_shortest[slot] = route;
        m_candidates[slot] = candidate;
      }
    }
    m_candidates.resize(m_shortest.size());
  }

  const Network<P>* m_network = nullptr;
  const Route_search<P>* m_search = nullptr;
  const Frame* m_frame = nullptr;
  Local m_goal{};
  std::vector<Candidate> m_candidates;
  Slot_table m_cells;
  std::vector<double> m_shortest; ///< by cell
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_ENDS_H
