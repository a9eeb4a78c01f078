#ifndef CGAL_STEINER_SPANNERS_CONSTRUCT_CHARGING_COVER_TREE_H
#define CGAL_STEINER_SPANNERS_CONSTRUCT_CHARGING_COVER_TREE_H

#include <CGAL/Steiner_spanners/internal/calls/Class_stage.h>
#include <CGAL/Steiner_spanners/internal/paper/space/Cluster_graph.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersSpaceStages
/// A charging cover tree. Its descendants include the points that subdivide the minimum spanning
/// tree, which are counted and not stored.
struct Charging_cover_tree
{
  /// A point of one level.
  struct Cover_point
  {
    std::size_t point;    ///< its position in the input
    Cover_origin origin;  ///< how it was picked
    double extent;        ///< in units: at least the diameter of its descendants, plus one
    double uncharged;     ///< its descendants that no lower level has charged
    bool has_high_degree; ///< in the graph of its level
  };

  /// One level.
  struct Level
  {
    double limit;                          ///< L
    std::vector<Cover_point> cover_points; ///< each within 7 * 2^-J * L of all its descendants
    std::vector<std::size_t> ancestor;     ///< by input point: its cover point
    std::vector<Index_pair> graph;         ///< H_i, on the cover points
    std::size_t joined_in_step_c;          ///< how many points of the level below Step C placed
  };

  double unit = 0;           ///< the longest piece of the subdivided spanning tree
  std::vector<Level> levels; ///< from the points themselves at 0 up to a single root
};

/// \ingroup PkgSteinerSpannersSpaceStages
/// Builds the charging cover tree of one edge class, with the graphs H_i and their split by degree.
///
/// At the default threshold every cover point but the root has the Strong Charging Invariant: its
/// uncharged descendants are at least its extent, and at least 2^-J * L in units.
/// \tparam Traits a model of `SteinerSpannerTraits`
template <class Traits>
class Construct_charging_cover_tree
{
public:
  /// `classes` is J, as for `Partition_into_edge_classes`.
  /// \throws std::invalid_argument unless `classes` is from 6 to 64
  explicit Construct_charging_cover_tree(int classes, const Traits& traits = Traits())
      : m_classes(internal::checked_classes(classes)),
        m_threshold(internal::proven_degree_threshold(classes)), m_traits(traits)
  {}

  /// A cover point with this many neighbours has high degree. The default is the paper's 4c * 2^J,
  /// with c = 14.
  std::size_t degree_threshold() const { return m_threshold; }

  /// A lower threshold keeps the cover radius and the nesting, but not the invariant.
  /// \throws std::invalid_argument if `neighbours` is 0
  void set_degree_threshold(std::size_t neighbours)
  {
    m_threshold = internal::checked_threshold(neighbours);
  }

  /// \throws std::invalid_argument without two distinct points, or unless `edge_class` is from 1 to
  /// J
  /// \throws Size_limit_exceeded if a graph H_i would have more edges than `size_limit`
  template <class Point>
  Charging_cover_tree operator()(const std::vector<Point>& points, int edge_class,
                                 std::size_t size_limit = default_size_limit) const
  {
    if (edge_class < 1 || edge_class > m_classes)
      internal::refuse_argument("the edge class", "from 1 to " + std::to_string(m_classes),
                                edge_class);
    const internal::Stage<Traits, Point> stage(m_traits, points);
    return run_with_classes(
        stage, m_classes, [&](const auto& instance, const auto& tree, const auto& classes) {
          Charging_cover_tree result{callers_length(instance, classes.unit()), {}};
          const auto graph_of = [&](const auto& level, int i) {
            return full_cluster_graph(instance, level, classes.limit(edge_class, i),
                                      internal::Size_limit(size_limit));
          };
          for (const auto& level :
               build_cover_tree(tree, classes, edge_class, m_threshold, graph_of)) {
            const double limit = callers_length(
                instance, classes.limit(edge_class, static_cast<int>(result.levels.size())));
            result.levels.push_back({limit,
                                     {},
                                     stage.template by_input<std::size_t>(level.cluster_of),
                                     {level.graph.begin(), level.graph.end()},
                                     level.joined_in_step_c});
            auto& cover_points = result.levels.back().cover_points;
            for (const auto& cluster : level.clusters)
              cover_points.push_back({stage.distinct().first_copy(cluster.centre), cluster.origin,
                                      internal::as_double(cluster.extent),
                                      internal::as_double(cluster.uncharged),
                                      level.is_high[cover_points.size()]});
          }
          return result;
        });
  }

  /// Does the same for points in any other range than a `std::vector`.
  template <class Point_range>
  Charging_cover_tree operator()(const Point_range& points, int edge_class,
                                 std::size_t size_limit = default_size_limit) const
  {
    return (*this)(internal::vector_of(points), edge_class, size_limit);
  }

private:
  int m_classes;
  std::size_t m_threshold;
  Traits m_traits;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_CONSTRUCT_CHARGING_COVER_TREE_H
