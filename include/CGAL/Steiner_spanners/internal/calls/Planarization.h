#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_PLANARIZATION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_PLANARIZATION_H

#include <CGAL/Steiner_spanners/internal/boost_graph/Redrawing.h>
#include <CGAL/Steiner_spanners/internal/calls/confirmation.h>
#include <CGAL/Steiner_spanners/internal/calls/verdict.h>
#include <CGAL/Steiner_spanners/internal/planar/Planarizer.h>

#include <sstream>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Turns a drawing into a plane one that is still a spanner.
template <class Access>
class Planarization
{
public:
  using Result = Redrawing<typename Access::Point>;

  /// Where edges overlap, one that `is_old` passes on its properties.
  Planarization(const Drawing<Access>& drawing, const std::vector<bool>& is_old,
                const Access& access)
      : m_drawing(drawing), m_is_old(is_old), m_access(access),
        m_edges(first_numbers(drawing.edges().size()))
  {
    std::stable_partition(m_edges.begin(), m_edges.end(), [&](Index e) { return is_old[e]; });
  }

  Result run(std::size_t size_limit, const Execution& execution) const
  {
    confirm_free(m_drawing, m_is_old);
    // Few exact number types can be shared among threads.
    const Execution splitting = Field::rounds && !heeds_corners()
                                    ? execution.part(0, 0)
                                    : execution.part(0, 0).on_one_thread();
    Planarizer<FT> planarizer(places(), segments(), rule_for_bends(), size_limit, splitting);
    if (!planarizer.run())
      refuse_junctions("rounding them makes new crossings without end");
    Result result = result_of(planarizer);
    confirm(result, execution.part(0.5, 1));
    return result;
  }

private:
  using FT = typename Access::FT;
  using Field = Plane_field<FT>;

  static constexpr double most_growth = 1.005;

  [[noreturn]] static void refuse_junctions(const std::string& cause)
  {
    throw No_room_for_junction(
        "the floating-point coordinates leave no room for the junctions: " + cause +
        "; use an exact kernel, or move the origin nearer to the points");
  }

  static std::string name_of_place(const Drawing<Access>& drawing, Index v)
  {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(std::numeric_limits<double>::digits10);
    text << '(' << CGAL::to_double(drawing.place_of(v)[0]) << ", "
         << CGAL::to_double(drawing.place_of(v)[1]) << ')';
    return text.str();
  }

  double price_of(const Drawing<Access>& drawing, const std::vector<bool>& is_old) const
  {
    const auto place = [&](Index v) {
      return Plane_point{rough_double(drawing.place_of(v)[0]),
                         rough_double(drawing.place_of(v)[1])};
    };
    double sum = 0;
    for (std::size_t e = 0; e < is_old.size(); ++e)
      if (!is_old[e])
        sum += m_drawing.prices()
                   ->price(place(drawing.edges()[e].first), place(drawing.edges()[e].second))
                   .total();
    return sum;
  }

  /// Exact junctions bend nothing.
  bool heeds_corners() const { return Field::rounds && m_drawing.has_obstacles(); }

  typename Planarizer<FT>::May_bend rule_for_bends() const
  {
    if (!heeds_corners())
      return {};
    return [this](Index i, const auto& a, const auto& b, const auto& place) {
      const Free_space<FT>& space = *m_drawing.obstacles().free_space;
      return m_is_old[m_edges[i]] || (space.is_free(place, a) && space.is_free(place, b));
    };
  }

  std::vector<typename Field::Place> places() const
  {
    const std::size_t count =
        heeds_corners() ? m_drawing.points().size() : m_drawing.vertex_points();
    std::vector<typename Field::Place> all;
    all.reserve(count);
    for (Index p = 0; p < count; ++p)
      all.push_back({m_drawing.points()[p][0], m_drawing.points()[p][1]});
    return all;
  }

  Edge places_of(const Edge& edge) const
  {
    return {m_drawing.points().number_of(edge.first), m_drawing.points().number_of(edge.second)};
  }

  std::vector<Piece> segments() const
  {
    std::vector<Piece> all;
    for (Index i = 0; i < m_edges.size(); ++i)
      if (const Edge ends = places_of(m_drawing.edges()[m_edges[i]]); ends.first != ends.second)
        all.push_back({ends, i});
    return all;
  }

  /// Of the vertices at one place, the first gets all edges. Other terminals are tied to it.
  Result result_of(const Planarizer<FT>& planarizer) const
  {
    const Distinct_points<FT>& points = m_drawing.points();
    Result result;
    std::vector<Index> new_vertex(planarizer.places().size(), no_index);
    for (const auto& [ends, origin] : planarizer.pieces())
      new_vertex[ends.first] = new_vertex[ends.second] = 0;
    for (Index p = m_drawing.vertex_points(); p < new_vertex.size(); ++p) {
      if (new_vertex[p] == no_index)
        continue; // a corner that no edge touches
      new_vertex[p] = m_drawing.size() + count_of(result.new_points);
      result.new_points.push_back(
          m_access.point_at({planarizer.places()[p][0], planarizer.places()[p][1]}));
    }
    const auto vertex_at = [&](Index p) {
      return p < m_drawing.drawn().terminals ? m_drawing.as_given(p)
             : p < m_drawing.vertex_points() ? points.first_copy(p)
                                             : new_vertex[p];
    };
    for (Index v = m_drawing.terminals(); v < m_drawing.size(); ++v)
      if (vertex_at(points.number_of(v)) != v)
        result.leaving.push_back(v);
    for (const auto& [ends, i] : planarizer.pieces())
      result.lines.push_back({{vertex_at(ends.first), vertex_at(ends.second)}, m_edges[i]});

    std::map<Edge, Index> old_ties;
    for (const Index e : m_edges)
      if (const Edge& edge = m_drawing.edges()[e]; places_of(edge).first == places_of(edge).second)
        old_ties.emplace(ordered(edge.first, edge.second), e);
    for (const Edge& tie : m_drawing.missing_ties({})) {
      const auto old = old_ties.find(tie);
      result.lines.push_back({tie, old == old_ties.end() ? no_index : old->second});
    }
    return result;
  }

  /// Exact junctions make no route longer. Rounded ones do, so then the checker has to see them.
  void confirm(const Result& result, const Execution& execution) const
  {
    if (!Field::rounds && !failing_pair_of(m_drawing, execution.part(0, 0.5)))
      return;
    std::vector<bool> is_old = m_is_old;
    const Drawing<Access> plane =
        redrawn(m_drawing, result, is_old, m_access, execution.part(0.5, 0.5));
    if (const std::optional<Edge> edge = plane.blocked_edge(is_old))
      refuse_junctions("rounding them would push the edge from " +
                       name_of_place(plane, edge->first) + " to " +
                       name_of_place(plane, edge->second) + " into an obstacle");
    const auto weight_of = [&](const Drawing<Access>& drawing) {
      double sum = 0;
      for (const auto& [a, b] : drawing.edges())
        sum +=
            m_access.distance(m_access.point_at({drawing.place_of(a)[0], drawing.place_of(a)[1]}),
                              m_access.point_at({drawing.place_of(b)[0], drawing.place_of(b)[1]}));
      return sum;
    };

    if (const auto pair = failing_pair_of(plane, execution.part(0.5, 1))) {
      if (const auto old_pair = failing_pair_of(m_drawing, execution.part(1, 1)))
        refuse_non_spanner(*old_pair);
      refuse_junctions("rounding them would cost " + name_of_pair(*pair) + " their stretch");
    }
    if (weight_of(plane) > most_growth * weight_of(m_drawing))
      refuse_junctions("rounding them would add over 0.5% to the weight");
    if (m_drawing.prices() != nullptr &&
        price_of(plane, is_old) > most_growth * price_of(m_drawing, m_is_old))
      refuse_junctions("rounding them would add over 0.5% to the price");
  }

  const Drawing<Access>& m_drawing;
  const std::vector<bool>& m_is_old;
  const Access& m_access;
  std::vector<Index> m_edges; ///< the numbers of the drawing's, old ones first
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_PLANARIZATION_H
