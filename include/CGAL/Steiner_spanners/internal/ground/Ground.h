#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GROUND_GROUND_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GROUND_GROUND_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/ground/Visibility_graph.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>

#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Answers the core's questions about the land that it builds on. *Empty* ground has no obstacles:
/// every segment is free, and there are no corners. Copies are cheap, and share all.
template <class P>
class Ground
{
public:
  /// Decides exactly, on the coordinates that the caller will get. See `is_free()`.
  using Segment_test = std::function<bool(const Ground&, const P&, const P&, Index&)>;

  Ground() = default;

  /// `places` has the working coordinates of the nodes of `graph`, which must outlive this.
  Ground(const Visibility_graph& graph, std::vector<P> places, Segment_test test,
         bool allows_threads)
  {
    auto data =
        std::make_shared<Data>(Data{graph, std::move(places), std::move(test), allows_threads});
    std::vector<P> corner_places;
    for (Index node = 0; node < graph.first_crossing; ++node) {
      data->numbers.insert(data->places[node]);
      if (graph.is_corner[node]) {
        data->corners.push_back(node);
        corner_places.push_back(data->places[node]);
      }
    }
    if (!corner_places.empty())
      data->corner_tree.emplace(corner_places);
    m_data = std::move(data);
  }

  bool is_empty() const { return m_data == nullptr; }

  /// Whether a new edge may join `p` to `q`.
  bool is_free(const P& p, const P& q) const
  {
    Index hint = no_index;
    return is_free(p, q, hint);
  }

  /// The same, faster, for many segments from `p`. `hint` starts as `no_index`, and remembers where
  /// `p` lies.
  bool is_free(const P& p, const P& q, Index& hint) const
  {
    return is_empty() || m_data->test(*this, p, q, hint);
  }

  /// The threads that may ask about this ground. Few exact number types can be shared.
  Execution allowed(const Execution& execution) const
  {
    return is_empty() || m_data->allows_threads ? execution : execution.on_one_thread();
  }

  /// \pre `!is_empty()`, as for `place()`
  const Visibility_graph& visibility_graph() const { return m_data->graph; }
  const P& place(Index node) const { return m_data->places[node]; }

  Index nodes() const { return is_empty() ? 0 : count_of(m_data->places); }
  bool has_crossings() const { return !is_empty() && m_data->graph.first_crossing < nodes(); }

  /// The node at `p`, or `no_index`. A crossing is never at a working point.
  Index node_at(const P& p) const { return is_empty() ? no_index : m_data->numbers.find(p); }

  /// The same, if that node is a corner.
  Index corner_at(const P& p) const
  {
    const Index node = node_at(p);
    return node != no_index && m_data->graph.is_corner[node] ? node : no_index;
  }

  /// Calls `visit(node)` for the corners within `radius` of `p`, and perhaps for some more.
  template <class Visit>
  void for_each_corner_around(const P& p, const Number<P>& radius, const Visit& visit) const
  {
    if (is_empty() || !m_data->corner_tree)
      return;
    const Kd_tree<P>& tree = *m_data->corner_tree;
    tree.search(
        p, [&](Index, const Number<P>& gap) { return gap <= squared(radius); },
        [&](Index i) { visit(m_data->corners[tree.input_index(i)]); });
  }

private:
  struct Data
  {
    const Visibility_graph& graph;
    std::vector<P> places;
    Segment_test test;
    bool allows_threads;
    Numbering<P> numbers{};
    std::vector<Index> corners{};
    std::optional<Kd_tree<P>> corner_tree{};
  };

  std::shared_ptr<const Data> m_data;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GROUND_GROUND_H
