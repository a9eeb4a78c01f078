#ifndef STEINER_SPANNERS_TEST_SUPPORT_CORE_POINTS_H
#define STEINER_SPANNERS_TEST_SUPPORT_CORE_POINTS_H

#include "oracle.h"

#include <CGAL/Steiner_spanners/internal/graph/Drawn_graph.h>
#include <CGAL/Steiner_spanners/internal/kernel/Embedding.h>

namespace test {

namespace core = CGAL::Steiner_spanners::internal;

/// Rows as the core takes them, for the tests that go beneath the public calls.
template <class P>
struct Core_points
{
  explicit Core_points(const Rows& rows)
      : distinct(coordinates_of(rows)),
        instance(core::Embedding<double>(distinct, {0.1, false}).in_doubles<P>().value())
  {}

  Core_points(const Core_points&) = delete;
  Core_points& operator=(const Core_points&) = delete;

  /// \pre The drawing is on these rows, and its terminals are distinct.
  core::Drawn_graph drawn(const Drawing& drawing) const
  {
    core::Drawn_graph graph{{},
                            static_cast<core::Index>(drawing.terminals),
                            {drawing.edges.begin(), drawing.edges.end()}};
    for (std::size_t v = 0; v < drawing.points.size(); ++v)
      graph.point.push_back(distinct.number_of(v));
    return graph;
  }

  static core::Coordinates<double> coordinates_of(const Rows& rows)
  {
    core::Coordinates<double> coordinates;
    for (const Row& p : rows)
      coordinates.add(p.size(), [&](std::size_t axis) { return p[axis]; });
    return coordinates;
  }

  core::Distinct_points<double> distinct;
  core::Instance<P> instance;
};

template <class P>
core::Plain_graph<P> plain_graph_of(const Drawing& drawing)
{
  core::Plain_graph<P> graph;
  for (const Row& p : drawing.points)
    std::copy(p.begin(), p.end(), graph.points.emplace_back().begin());
  graph.terminals = static_cast<core::Index>(drawing.terminals);
  graph.edges.assign(drawing.edges.begin(), drawing.edges.end());
  return graph;
}

template <class P>
Drawing drawing_of_plain(const core::Plain_graph<P>& graph)
{
  Drawing drawing{{}, graph.terminals, {graph.edges.begin(), graph.edges.end()}};
  for (const P& p : graph.points)
    drawing.points.emplace_back(p.begin(), p.end());
  return drawing;
}

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_CORE_POINTS_H
