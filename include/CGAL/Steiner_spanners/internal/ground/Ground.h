#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GROUND_GROUND_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GROUND_GROUND_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/ground/Price_list.h>
#include <CGAL/Steiner_spanners/internal/ground/Visibility_graph.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>

#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Answers the core's questions about the land that it builds on. *Empty* ground has no obstacles
/// and no prices: every segment is free and costs its length, and there are no corners. Copies are
/// cheap, and share all.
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

  bool has_obstacles() const { return m_data != nullptr; }

  /// Whether a new edge may join `p` to `q`.
  bool is_free(const P& p, const P& q) const
  {
    Index hint = no_index;
    return is_free(p, q, hint);
  }

  /// Answers the same faster, for many segments from one `p`. `hint` starts as `no_index`, and
  /// remembers where `p` lies.
  bool is_free(const P& p, const P& q, Index& hint) const
  {
    return !has_obstacles() || m_data->test(*this, p, q, hint);
  }

  /// Whether the edge ab may be led through `p`. An edge that is free must stay so. One that is not
  /// free is old, and may go on running through its obstacle.
  bool may_bend(const P& a, const P& b, const P& p) const
  {
    return (is_free(p, a) && is_free(p, b)) || !is_free(a, b);
  }

  /// The threads that may ask about this ground. Few exact number types can be shared.
  Execution allowed(const Execution& execution) const
  {
    return !has_obstacles() || m_data->allows_threads ? execution : execution.on_one_thread();
  }

  /// \pre `has_obstacles()`, as for `place()`
  const Visibility_graph& visibility_graph() const { return m_data->graph; }
  const P& place(Index node) const { return m_data->places[node]; }

  Index nodes() const { return !has_obstacles() ? 0 : count_of(m_data->places); }
  bool has_crossings() const { return has_obstacles() && m_data->graph.first_crossing < nodes(); }

  /// The node at `p`, or `no_index`. A crossing is never at a working point.
  Index node_at(const P& p) const { return !has_obstacles() ? no_index : m_data->numbers.find(p); }

  /// The corner at `p`, or `no_index`.
  Index corner_at(const P& p) const
  {
    const Index node = node_at(p);
    return node != no_index && m_data->graph.is_corner[node] ? node : no_index;
  }

  /// Calls `visit(node)` for the corners within `radius` of `p`, and perhaps for some more.
  template <class Visit>
  void for_each_corner_around(const P& p, const Number<P>& radius, const Visit& visit) const
  {
    if (!has_obstacles() || !m_data->corner_tree)
      return;
    const Kd_tree<P>& tree = *m_data->corner_tree;
    tree.search(
        p, [&](Index, const Number<P>& gap) { return gap <= squared(radius); },
        [&](Index i) { visit(m_data->corners[tree.input_index(i)]); });
  }

  /// `prices` may be null, and must outlive this. A working coordinate times 2 to the `scale` is
  /// the caller's.
  void set_prices(const Price_list* prices, int scale)
  {
    m_prices = prices;
    m_scale = scale;
  }

  bool has_prices() const { return m_prices != nullptr; }
  /// \pre `has_prices()`
  const Price_list& prices() const { return *m_prices; }

  /// What a new edge from `p` to `q` costs, as a working length.
  Number<P> price(const P& p, const P& q) const
  {
    // Beyond this many times its length, a price only says that an edge is to be avoided.
    constexpr double highest_factor = 0x1p100;
    const Number<P> span = length(p, q);
    if (!has_prices())
      return span;
    const Plane_point a = as_priced(p);
    const Plane_point b = as_priced(q);
    const double factor = m_prices->price(a, b).total() / length(a, b);
    return factor > 0 ? Number<P>(span * (std::min)(factor, highest_factor)) : span;
  }

  /// These convert between working numbers and those of the prices.
  double as_priced(const Number<P>& x) const
  {
    return as_double(m_scale == 0 ? x : scaled(x, m_scale));
  }
  Plane_point as_priced(const P& p) const { return {as_priced(p[0]), as_priced(p[1])}; }

  P as_working(const Plane_point& place, const Rounding<P>& rounding) const
  {
    P p = origin<P>(2);
    for (const std::size_t axis : {0, 1})
      p[axis] = scaled(rounding.number(place[axis]), -m_scale);
    return rounding.representable(p);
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

  std::shared_ptr<const Data> m_data; ///< null without obstacles
  const Price_list* m_prices = nullptr;
  int m_scale = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GROUND_GROUND_H
