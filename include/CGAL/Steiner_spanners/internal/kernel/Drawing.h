#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DRAWING_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DRAWING_H

#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/kernel/Embedding.h>
#include <CGAL/Steiner_spanners/internal/kernel/Point_access.h>
#include <CGAL/Steiner_spanners/internal/kernel/ground_from.h>
#include <CGAL/Steiner_spanners/internal/run/arguments.h>
#include <CGAL/Steiner_spanners/options.h>

#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// A graph with the caller's coordinates at its vertices, whose first vertices are the terminals.
/// It may have repeated points, loops and parallel edges.
template <class Access>
class Drawing
{
public:
  using FT = typename Access::FT;

  Drawing(const std::vector<typename Access::Point>& points, Index terminals,
          std::vector<Edge> edges, const Access& access, Required required = {1})
      : m_size(count_of(points)), m_terminals(terminals), m_points(access.coordinates(points)),
        m_vertex_points(m_points.size()), m_edges(std::move(edges)), m_required(std::move(required))
  {
    draw();
  }

  /// Puts the drawing among obstacles. Their corners join the points, behind those of the vertices.
  ///
  /// This is the one place that decides between the two sweeps: the level sweep reasons about
  /// straight lines, so among obstacles all pairs become a list.
  void add_obstacles(const Obstacle_set<FT>& obstacles, const Execution& execution)
  {
    if (!obstacles.free_space || m_size == 0)
      return;
    confirm_plane("obstacles");
    m_obstacles = obstacles;
    const Free_space<FT>& space = *obstacles.free_space;
    Coordinates<FT> all = m_points.coordinates();
    for (const std::array<FT, 2>& corner : space.places())
      all.add(2, [&](std::size_t axis) { return corner[axis]; });
    m_points = Distinct_points<FT>(std::move(all));
    for (Index c = count_of(space.places()); c < space.corners(); ++c)
      m_points.add_crossing({space.corner(c).exact(0), space.corner(c).exact(1)});

    m_required.list = m_required.list.spelt_out(m_terminals);
    const std::vector<bool> is_member = m_required.list.members(m_terminals);
    std::vector<bool> is_required(m_drawn.terminals, false);
    for (Index u = 0; u < m_terminals; ++u)
      if (is_member[u])
        is_required[m_points.number_of(u)] = true;
    m_visibility = visibility_graph_of(space, m_points, is_required, execution);
  }

  /// Calls `add_obstacles()`, and refuses the call if there are too many terminals, or if no path
  /// joins a required pair. `at_position` gives the terminal that the caller has at each position.
  void enter_ground(const Obstacle_set<FT>& obstacles, const std::vector<Index>& at_position,
                    const Execution& execution)
  {
    if (!obstacles.free_space)
      return;
    check_terminals_among_obstacles(m_terminals, m_required.list.has_all());
    add_obstacles(obstacles, execution.part(0, 0));
    std::vector<Index> position(m_terminals);
    for (Index i = count_of(at_position); i-- > 0;)
      position[at_position[i]] = i;
    std::vector<Index> part(m_terminals);
    for (Index u = 0; u < m_terminals; ++u)
      part[u] = m_visibility.part[m_points.number_of(u)];
    confirm_reachable(m_required.list, part, position);
  }

  void enter_ground(No_obstacles, const std::vector<Index>&, const Execution&) {}

  /// `subject` is what needs the plane.
  void confirm_plane(const std::string& subject) const
  {
    if (m_size > 0 && m_points.dimension() != 2)
      throw std::invalid_argument(subject + " are for the plane, and these points have dimension " +
                                  std::to_string(m_points.dimension()));
  }

  /// Null stands for no prices.
  void set_prices(std::shared_ptr<const Price_list> prices)
  {
    if (prices)
      confirm_plane("prices");
    m_prices = std::move(prices);
  }

  const Price_list* prices() const { return m_prices.get(); }
  const Obstacle_set<FT>& obstacles() const { return m_obstacles; }
  bool has_obstacles() const { return m_obstacles.free_space != nullptr; }

  /// An edge that is neither old nor free.
  std::optional<Edge> blocked_edge(const std::vector<bool>& is_old) const
  {
    for (Index e = 0; has_obstacles() && e < m_edges.size(); ++e)
      if (const auto [a, b] = m_edges[e];
          !is_old[e] && place_of(a) != place_of(b) &&
          !m_obstacles.free_space->is_free(place_of(a), place_of(b)))
        return m_edges[e];
    return std::nullopt;
  }

  /// How many of the first points are those of vertices.
  Index vertex_points() const { return m_vertex_points; }

  /// Returns `instance` with its ground. It must be made of all the points of this drawing, and
  /// loses those that are only corners of obstacles.
  template <class P>
  Instance<P> on_ground(const Instance<P>& instance) const
  {
    Ground<P> ground = has_obstacles()
                           ? ground_from(*m_obstacles.free_space, m_visibility, m_points, instance)
                           : Ground<P>();
    ground.set_prices(prices(), instance.rounding.scale());
    return {{instance.points.begin(), instance.points.begin() + m_vertex_points},
            instance.rounding,
            instance.input_error,
            instance.exact,
            std::move(ground)};
  }

  /// The caller's point for a working point.
  template <class P>
  typename Access::Point point_for(const P& p, const Instance<P>& instance,
                                   const Access& access) const
  {
    if constexpr (Access::dimension != 3) {
      if (has_obstacles()) {
        const std::array<FT, 2> place =
            place_for(p, instance.ground, m_points, instance.rounding.scale());
        return access.point_at({place[0], place[1]});
      }
    }
    return access.point(p, instance.rounding.scale());
  }

  std::array<FT, 2> place_of(Index v) const
  {
    return {m_points.coordinates()[v][0], m_points.coordinates()[v][1]};
  }

  const Distinct_points<FT>& points() const { return m_points; }
  Index size() const { return m_size; }
  Index terminals() const { return m_terminals; }
  const std::vector<Edge>& edges() const { return m_edges; }

  const Required& required() const { return m_required; }

  /// The graph with one copy of each terminal, and without loops and parallel edges. It has the
  /// routes that this one has with its `missing_ties()`.
  const Drawn_graph& drawn() const { return m_drawn; }

  Required drawn_required() const
  {
    return {m_required.epsilon, m_required.slack,
            m_required.list.renumbered([this](Index u) { return as_drawn(u); })};
  }

  /// The graph with every vertex and edge that it has.
  Drawn_graph as_it_is() const
  {
    Drawn_graph graph{first_numbers(size()), m_terminals, m_edges};
    for (Index& point : graph.point)
      point = m_points.number_of(point);
    return graph;
  }

  Index as_drawn(Index v) const
  {
    return v < m_terminals ? m_points.number_of(v) : v - m_terminals + m_drawn.terminals;
  }
  Edge as_drawn(const Edge& edge) const
  {
    return ordered(as_drawn(edge.first), as_drawn(edge.second));
  }

  /// Vertices past those of the drawn graph come past those of this one.
  Index as_given(Index v) const
  {
    return v < m_drawn.terminals ? m_first_copy[v] : v - m_drawn.terminals + m_terminals;
  }
  Edge as_given(const Edge& edge) const { return {as_given(edge.first), as_given(edge.second)}; }

  /// The edges of length zero that `edges` lack, to join each repeated terminal to its first copy.
  /// Copies that have no edge and are in no required pair do not count.
  std::vector<Edge> missing_ties(const std::vector<Edge>& edges) const
  {
    Components at_one_point(size());
    for (const Edge& edge : edges)
      if (m_points.number_of(edge.first) == m_points.number_of(edge.second))
        at_one_point.join(edge);
    std::vector<Edge> ties;
    for (Index u = 0; u < m_terminals; ++u)
      if (const Edge tie(m_first_copy[m_points.number_of(u)], u);
          m_counts[u] && at_one_point.join(tie))
        ties.push_back(tie);
    return ties;
  }

  /// Two terminals with no route at all, or two copies of a point with no route of length zero.
  std::optional<Edge> pair_without_route() const
  {
    if (const std::vector<Edge> ties = missing_ties(m_edges); !ties.empty())
      return ties.front();
    Components all(size());
    for (const Edge& edge : m_edges)
      all.join(edge);
    for (Index u = 0; u < m_terminals; ++u)
      if (all.of(u) != all.of(0))
        return Edge(0, u);
    return std::nullopt;
  }

  template <class P>
  Number<P> length_of(const Edge& edge, const Instance<P>& instance) const
  {
    return root(instance.squared_distance(
        {m_points.number_of(edge.first), m_points.number_of(edge.second)}));
  }

  /// Parallel edges count each.
  template <class P>
  Number<P> weight(const Instance<P>& instance) const
  {
    Number<P> sum = 0;
    for (const Edge& edge : m_edges)
      sum += length_of(edge, instance);
    return sum;
  }

private:
  void draw()
  {
    for (Index v = 0; v < size(); ++v) {
      if (const Index point = m_points.number_of(v);
          v >= m_terminals || point == m_drawn.point.size())
        m_drawn.point.push_back(point);
      if (v < m_terminals)
        m_drawn.terminals = count_of(m_drawn.point);
    }
    m_counts = m_required.list.members(m_terminals);
    for (const auto& [a, b] : m_edges)
      for (const Index end : {a, b})
        if (end < m_terminals)
          m_counts[end] = true;
    for (Index u = 0; u < m_terminals; ++u) {
      m_first_copy.resize((std::max)(count_of(m_first_copy), m_points.number_of(u) + 1), u);
      if (Index& first = m_first_copy[m_points.number_of(u)]; m_counts[u] && !m_counts[first])
        first = u;
    }
    m_drawn.edges.reserve(m_edges.size());
    for (const Edge& edge : m_edges)
      m_drawn.edges.push_back(as_drawn(edge));
    drop_loops_and_parallels(m_drawn.edges, m_drawn.point.size());
  }

  Index m_size;
  Index m_terminals;
  Distinct_points<FT> m_points;
  Index m_vertex_points;
  Obstacle_set<FT> m_obstacles;
  Visibility_graph m_visibility;
  std::shared_ptr<const Price_list> m_prices;
  std::vector<Edge> m_edges;
  Required m_required;
  Drawn_graph m_drawn;
  std::vector<bool> m_counts; ///< by terminal: whether it has an edge, or is in a required pair
  /// By terminal of the drawn graph: the first of its copies that counts, if any does.
  std::vector<Index> m_first_copy;
};

/// Returns `job(instance)` for the points of all vertices.
template <class Access, class Job>
auto with_instance(const Drawing<Access>& drawing, const Accuracy& accuracy, const Job& job)
{
  return with_instance<Access::dimension>(drawing.points(), accuracy, [&](const auto& instance) {
    using P = typename decltype(instance.points)::value_type;
    if constexpr (std::is_same_v<P, Plane_point> || std::is_same_v<P, Wide_point>)
      if (drawing.has_obstacles() || drawing.prices() != nullptr)
        return job(drawing.on_ground(instance));
    return job(instance);
  });
}

/// Measures want inexact coordinates to cost them less than 2^-26.
inline constexpr Accuracy measuring_accuracy{0x1p-6, false};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DRAWING_H
