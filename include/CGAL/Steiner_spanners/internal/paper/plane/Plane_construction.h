#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_PLANE_CONSTRUCTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_PLANE_CONSTRUCTION_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/graph/tidy.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Plane_level.h>
#include <CGAL/Steiner_spanners/internal/paper/plane/Subsquares.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/Base_spanner.h>
#include <CGAL/Steiner_spanners/internal/paper/shared/levels.h>
#include <CGAL/Steiner_spanners/options.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Theorems 1.1 and 1.2, with the log n refinement.
template <class P>
class Plane_construction
{
public:
  using NT = Number<P>;

  /// \pre `instance` has at least two points.
  Plane_construction(const Instance<P>& instance, double epsilon, const Size_limit& limit,
                     const Execution& execution)
      : m_instance(instance), m_epsilon((std::min)(epsilon, 1.0)), m_limit(limit),
        m_execution(execution), m_box(bounding_box(instance.points)),
        m_unit(length(m_box.low, m_box.high) * level_offset),
        m_lowest_level(1 - exponent_of(squared(static_cast<double>(instance.size())))),
        m_portal_grid(m_box.low, m_unit, instance.rounding), m_graph(instance.points),
        m_scratch(instance.size(), no_index)
  {}

  /// Theorem 1.1: every level serves all its pairs.
  Plain_graph<P> from_all_pairs()
  {
    const Kd_tree<P> tree(m_instance.points);
    NT closest = infinity;
    for (Index u = 0; u < m_instance.size(); ++u)
      closest = (std::min)(closest, tree.isolation(u));
    const int first_level = (std::max)(m_lowest_level, exponent_of(closest / m_unit * 0.999));

    for (int level = first_level; level <= top_level; ++level)
      foresee(level);
    if (first_level == m_lowest_level)
      m_graph.edges = build_base_spanner(m_instance, m_epsilon, limit_of(first_level - 1) * 1.001,
                                         m_limit, m_execution.part(0, 0));
    for (int level = first_level; level <= top_level; ++level)
      add_all_pairs(level, progress_of(level, first_level));
    return finish();
  }

  /// Theorem 1.2: the levels serve only the edges of a base spanner.
  Plain_graph<P> from_base_spanner()
  {
    const double base_excess = m_epsilon * base_share;
    const std::vector<Edge> base = build_base_spanner(m_instance, base_excess, NT(infinity),
                                                      m_limit, m_execution.part(0, 0.3));
    std::vector<Index> slot;
    slot.reserve(base.size());
    for (const Edge& edge : base)
      slot.push_back(static_cast<Index>((std::max)(
          0, 1 + level_of(m_instance, edge, m_unit, Level_border::closed_below) - m_lowest_level)));
    const Groups by_level =
        group_by(slot, static_cast<std::size_t>(top_level + 2 - m_lowest_level));

    for (const Index e : by_level[0])
      m_graph.edges.push_back(base[e]);
    for (int level = m_lowest_level; level <= top_level; ++level) {
      std::vector<Edge> pairs;
      for (const Index e : by_level[static_cast<Index>(1 + level - m_lowest_level)])
        pairs.push_back(base[e]);
      add_pairs(level, pairs, (m_epsilon - base_excess) / (1 + base_excess));
      m_execution.report(0.3 + 0.7 * (level - m_lowest_level) / (top_level - m_lowest_level));
    }
    return finish();
  }

private:
  /// The level that holds the diagonal of the bounding box.
  static constexpr int top_level = 1;
  /// The base spanner's part of epsilon in Theorem 1.2. Random sets want more, and curves less.
  static constexpr double base_share = 0.6;
  static constexpr std::size_t report_interval = 64;

  /// The representatives of a level that serves all pairs, and the pairs among them that it needs.
  struct Full_level
  {
    Full_level(const Instance<P>& points, const NT& limit, double epsilon)
        : instance(points),
          level(instance, first_numbers(instance.size()), limit, epsilon, epsilon),
          shortest(limit * 0.5 - 2.0 * level.shift()), longest(limit + 2.0 * level.shift()),
          subsquares(instance.points, level.representatives(), Grid<P>::for_reach(longest))
    {}

    /// Visits the pairs of the representative at `position` with those from number `least` on.
    template <class Visit>
    void for_each_pair(std::size_t position, Index least, const Visit& visit) const
    {
      const Index x = level.representatives()[position];
      for (const Index y : subsquares.members(subsquares.home(position)))
        if (y >= least && instance.compare_distance({x, y}, longest) < 0 &&
            instance.compare_distance({x, y}, shortest) >= 0)
          visit(Edge(x, y));
    }

    const Instance<P>& instance;
    Plane_level<P> level;
    NT shortest;
    NT longest;
    Subsquares<P> subsquares;
  };

  NT limit_of(int level) const { return scaled(m_unit, level); }

  Execution progress_of(int level, int first_level) const
  {
    const double levels = top_level + 1 - first_level;
    return m_execution.part((level - first_level) / levels, (level + 1 - first_level) / levels);
  }

  /// Each portal that a representative uses costs it an edge.
  void foresee(int level)
  {
    m_execution.report(0);
    const Full_level full(m_instance, limit_of(level), m_epsilon);
    m_limit.foresee(full.level.representatives().size(), [&](std::size_t position) {
      Numbering<P> portals;
      full.for_each_pair(position, 0, [&](const Edge& pair) {
        const P& other = m_instance.points[pair.second];
        portals.insert(
            m_portal_grid.portal(m_instance.points[pair.first], other, full.level.portal_excess())
                .value_or(other));
      });
      return portals.points().size();
    });
  }

  void add_all_pairs(int level, const Execution& execution)
  {
    const Full_level full(m_instance, limit_of(level), m_epsilon);
    const std::vector<Index>& representatives = full.level.representatives();
    Portal_requests<P> portals;
    for (std::size_t i = 0; i < representatives.size(); ++i) {
      if (i % report_interval == 0)
        execution.report(static_cast<double>(i) / static_cast<double>(representatives.size()));
      full.for_each_pair(i, representatives[i], [&](const Edge& pair) {
        portals.add(pair, m_portal_grid, full.level.portal_excess(), m_graph);
      });
      m_limit.check(m_graph.edges.size() + portals.requests().size());
    }
    full.level.build(portals, m_graph, m_limit, m_scratch);
  }

  void add_pairs(int number, const std::vector<Edge>& pairs, double excess)
  {
    std::vector<Index> members;
    const auto position_of = [&](Index u) {
      if (m_scratch[u] >= members.size() || members[m_scratch[u]] != u) {
        m_scratch[u] = count_of(members);
        members.push_back(u);
      }
      return m_scratch[u];
    };
    for (const auto& [x, y] : pairs) {
      position_of(x);
      position_of(y);
    }
    const Plane_level<P> level(m_instance, members, limit_of(number), excess, m_epsilon);
    Portal_requests<P> portals;
    for (const auto& [x, y] : pairs) {
      portals.add({level.representative(position_of(x)), level.representative(position_of(y))},
                  m_portal_grid, level.portal_excess(), m_graph);
      m_limit.check(m_graph.edges.size() + portals.requests().size());
    }
    level.build(portals, m_graph, m_limit, m_scratch);
  }

  Plain_graph<P> finish()
  {
    tidy(m_graph);
    return std::move(m_graph);
  }

  const Instance<P>& m_instance;
  double m_epsilon;
  Size_limit m_limit;
  const Execution& m_execution;
  Box<P> m_box;
  NT m_unit;
  int m_lowest_level; ///< shorter pairs are less than 1/n^2 of the diagonal apart
  Portal_grid<P> m_portal_grid;
  Plain_graph<P> m_graph;
  std::vector<Index> m_scratch;
};

template <class P>
Plain_graph<P> build_plane_spanner(const Instance<P>& instance, double epsilon,
                                   Le_solomon_variant variant, std::size_t size_limit,
                                   const Execution& execution)
{
  Plane_construction<P> construction(instance, epsilon, Size_limit(size_limit), execution);
  return variant == Le_solomon_variant::linear_time ? construction.from_base_spanner()
                                                    : construction.from_all_pairs();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_PLANE_PLANE_CONSTRUCTION_H
