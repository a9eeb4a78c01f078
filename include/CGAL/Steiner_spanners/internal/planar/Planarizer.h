#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_PLANARIZER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_PLANARIZER_H

#include <CGAL/Steiner_spanners/exceptions.h>
#include <CGAL/Steiner_spanners/internal/graph/Groups.h>
#include <CGAL/Steiner_spanners/internal/planar/Plane_field.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>

#include <algorithm>
#include <atomic>
#include <functional>
#include <map>
#include <string>
#include <tuple>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Splits segments wherever they meet, until they meet only at their ends.
///
/// With exact numbers that takes one pass. A rounded junction bends its segments, which may then
/// meet others. So, as in snap rounding, a pass that splits anything leads every segment through
/// each vertex that it grazes, and passes are repeated until one finds nothing.
/// `CGAL::snap_rounding_2()` would move the terminals.
template <class FT>
class Planarizer
{
public:
  using Field = Plane_field<FT>;
  using Place = typename Field::Place;

  /// Whether the piece of this origin, between the first two places, may be led through the third.
  using May_bend = std::function<bool(Index, const Place&, const Place&, const Place&)>;

  /// Where segments overlap, the one of least origin stays. `may_bend` is empty without obstacles.
  ///
  /// \pre `places` has no repeats.
  Planarizer(std::vector<Place> places, std::vector<Piece> segments, May_bend may_bend,
             std::size_t size_limit, const Execution& execution)
      : m_places(std::move(places)), m_pieces(std::move(segments)), m_may_bend(std::move(may_bend)),
        m_size_limit(size_limit), m_execution(execution)
  {
    for (Index v = 0; v < m_places.size(); ++v)
      m_number.emplace(m_places[v], v);
  }

  /// Returns whether it got there.
  bool run()
  {
    // A segment is first pinned to the corners that it touches, so that it cannot turn about them.
    if (m_may_bend)
      split_pieces(false);
    for (int pass = 0; pass < most_passes; ++pass) {
      drop_repeats();
      if (!split_pieces(true) || !Field::rounds) {
        drop_repeats();
        return true;
      }
    }
    return false;
  }

  /// The places that were given, and then those of the junctions.
  const std::vector<Place>& places() const { return m_places; }
  const std::vector<Piece>& pieces() const { return m_pieces; }

private:
  /// Two are the rule. Bundles of edges that are all but collinear have taken up to eight.
  static constexpr int most_passes = 40;

  /// A piece, and a vertex that it is to pass through.
  using Stop = std::pair<Index, Index>;

  void drop_repeats()
  {
    const auto key = [](const Piece& piece) {
      return ordered(piece.ends.first, piece.ends.second);
    };
    std::sort(m_pieces.begin(), m_pieces.end(), [&](const Piece& a, const Piece& b) {
      return std::tuple(key(a), a.origin, a.ends) < std::tuple(key(b), b.origin, b.ends);
    });
    m_pieces.erase(std::unique(m_pieces.begin(), m_pieces.end(),
                               [&](const Piece& a, const Piece& b) { return key(a) == key(b); }),
                   m_pieces.end());
  }

  /// Returns whether any met.
  bool split_pieces(bool at_crossings)
  {
    if (m_pieces.empty())
      return false;
    const std::vector<Interval_segment> segments = interval_segments();
    std::vector<Stop> stops = at_crossings ? stops_at_crossings(segments) : std::vector<Stop>();
    add_stops_at_vertices(segments, stops);
    if (stops.empty())
      return false;
    check_size(m_pieces.size() + stops.size());

    std::vector<Piece> pieces;
    pieces.reserve(m_pieces.size() + stops.size());
    auto stop = stops.begin();
    for (Index i = 0; i < m_pieces.size(); ++i) {
      auto [from, to] = m_pieces[i].ends;
      const auto end =
          std::find_if(stop, stops.end(), [i](const Stop& other) { return other.first != i; });
      std::sort(stop, end, [&](const Stop& a, const Stop& b) {
        return is_before(a.second, b.second, m_pieces[i].ends);
      });
      for (; stop != end; ++stop)
        pieces.push_back({{std::exchange(from, stop->second), stop->second}, m_pieces[i].origin});
      pieces.push_back({{from, to}, m_pieces[i].origin});
    }
    m_pieces = std::move(pieces);
    return true;
  }

  /// Rounding keeps the order of each coordinate.
  bool is_before(Index v, Index w, const Edge& along) const
  {
    const std::size_t axis = m_places[v][0] == m_places[w][0] ? 1 : 0;
    return m_places[along.first][axis] < m_places[along.second][axis]
               ? m_places[v][axis] < m_places[w][axis]
               : m_places[w][axis] < m_places[v][axis];
  }

  /// The busier end comes first, so that the tree can pass over a whole star at once.
  std::vector<Interval_segment> interval_segments() const
  {
    std::vector<Interval_point> points;
    points.reserve(m_places.size());
    for (const Place& place : m_places)
      points.push_back(Field::rough(place));
    std::vector<Index> degree(m_places.size(), 0);
    for (const Piece& piece : m_pieces) {
      ++degree[piece.ends.first];
      ++degree[piece.ends.second];
    }
    std::vector<Interval_segment> segments;
    segments.reserve(m_pieces.size());
    for (const Piece& piece : m_pieces) {
      const auto [a, b] = piece.ends;
      segments.push_back(degree[a] < degree[b] ? Interval_segment{points[b], points[a]}
                                               : Interval_segment{points[a], points[b]});
    }
    return segments;
  }

  bool ends_at(Index piece, Index v) const
  {
    return m_pieces[piece].ends.first == v || m_pieces[piece].ends.second == v;
  }

  bool may_bend(Index i, const Place& place) const
  {
    const auto& [ends, origin] = m_pieces[i];
    return !m_may_bend || m_may_bend(origin, m_places[ends.first], m_places[ends.second], place);
  }

  /// Pairs of pieces, sorted. They are counted before any exact work is done.
  std::vector<Edge> likely_crossings(const std::vector<Interval_segment>& segments) const
  {
    const Segment_tree tree(segments);
    Lists_by_thread<Edge> pairs(m_execution.threads());
    std::atomic<std::size_t> edges{m_pieces.size()};
    m_execution.for_each_reporting(segments.size(), [&](std::size_t k, std::size_t thread) {
      const Index i = tree.order()[k];
      std::size_t found = 0;
      for (const Index j : tree.find(segments[i], may_cross, static_cast<Index>(k))) {
        if (!ends_at(i, m_pieces[j].ends.first) && !ends_at(i, m_pieces[j].ends.second)) {
          pairs.add(ordered(i, j), thread);
          ++found;
        }
      }
      check_size(edges += 2 * found);
    });
    return pairs.take_sorted();
  }

  std::vector<Stop> stops_at_crossings(const std::vector<Interval_segment>& segments)
  {
    const std::vector<Edge> pairs = likely_crossings(segments);
    std::vector<std::optional<Place>> junctions(pairs.size());
    m_execution.for_each_reporting(pairs.size(), [&](std::size_t k, std::size_t) {
      const auto [a, b] = m_pieces[pairs[k].first].ends;
      const auto [c, d] = m_pieces[pairs[k].second].ends;
      junctions[k] = Field::crossing(m_places[a], m_places[b], m_places[c], m_places[d]);
      if (junctions[k] && m_may_bend)
        junctions[k] = Field::nearest_that(*junctions[k], [&](const Place& place) {
          return may_bend(pairs[k].first, place) && may_bend(pairs[k].second, place);
        });
    });
    std::vector<Stop> stops;
    for (std::size_t k = 0; k < pairs.size(); ++k) {
      if (!junctions[k])
        continue;
      const auto [junction, is_new] = m_number.emplace(*junctions[k], count_of(m_places));
      if (is_new)
        m_places.push_back(*junctions[k]);
      for (const Index piece : {pairs[k].first, pairs[k].second})
        if (!ends_at(piece, junction->second))
          stops.emplace_back(piece, junction->second);
    }
    std::sort(stops.begin(), stops.end());
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    return stops;
  }

  /// `stops` is sorted, before and after.
  void add_stops_at_vertices(const std::vector<Interval_segment>& segments,
                             std::vector<Stop>& stops) const
  {
    std::vector<Interval_segment> cells;
    cells.reserve(m_places.size());
    for (const Place& place : m_places) {
      const Interval_point cell = Field::cell(place);
      cells.push_back({cell, cell});
    }
    const Segment_tree tree(cells);
    Lists_by_thread<Stop> more(m_execution.threads());
    std::atomic<std::size_t> edges{m_pieces.size() + stops.size()};
    std::atomic<bool> splits{!stops.empty()};
    m_execution.for_each_reporting(segments.size(), [&](std::size_t k, std::size_t thread) {
      const auto i = static_cast<Index>(k);
      const auto first = std::lower_bound(stops.begin(), stops.end(), Stop(i, 0));
      for (const Index v : tree.find(segments[i], may_touch)) {
        if (ends_at(i, v) || std::binary_search(first, stops.end(), Stop(i, v)))
          continue;
        const auto contact = Field::contact(m_places[m_pieces[i].ends.first],
                                            m_places[m_pieces[i].ends.second], m_places[v]);
        if (contact == Field::Contact::none || !may_bend(i, m_places[v]))
          continue;
        if (contact == Field::Contact::touches)
          splits = true;
        check_size(++edges);
        more.add({i, v}, thread);
      }
    });
    // If only one of two segments that all but overlap were bent, they would cross again an ulp
    // further on, pass after pass.
    if (!splits)
      return;
    const std::vector<Stop> sorted = more.take_sorted();
    const auto middle = stops.insert(stops.end(), sorted.begin(), sorted.end());
    std::inplace_merge(stops.begin(), middle, stops.end());
  }

  void check_size(std::size_t edges) const
  {
    if (edges > m_size_limit)
      throw Size_limit_exceeded(
          "with a junction at each crossing, the graph would exceed the size limit of " +
          std::to_string(m_size_limit) + " edges; use a larger epsilon, or raise the size limit");
  }

  std::vector<Place> m_places;
  std::map<Place, Index> m_number;
  std::vector<Piece> m_pieces;
  May_bend m_may_bend;
  std::size_t m_size_limit;
  const Execution& m_execution;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PLANAR_PLANARIZER_H
