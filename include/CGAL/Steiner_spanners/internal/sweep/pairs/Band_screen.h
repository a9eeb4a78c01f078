#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BAND_SCREEN_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BAND_SCREEN_H

#include <CGAL/Steiner_spanners/internal/graph/Network.h>
#include <CGAL/Steiner_spanners/internal/graph/Screen.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_lane.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Pair_selector.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Names the pairs of a level that need a look by screening them all, without shadows.
///
/// On a surface in space, a terminal has hundreds of witnesses on the far side, and the search for
/// each floods much of the network.
template <class P>
class Band_screen
{
public:
  using NT = Number<P>;

  Band_screen(const Ranking<P>& ranking, const Network<P>& network, const Execution& execution)
      : m_ranking(ranking), m_network(network), m_execution(execution), m_screens(execution.lanes())
  {}

  /// Whether a screen is cheaper for terminals like `u` than searches of this many labels each.
  bool pays(double labels, Index u, const NT& limit) const
  {
    if (labels < least_labels)
      return false;
    const auto within = [&](const NT& distance) {
      const std::vector<Index> near =
          terminals_near({m_ranking.point(u), m_ranking.point(u)}, distance, no_index);
      return static_cast<double>(std::count_if(near.begin(), near.end(), [&](Index w) {
        return squared_length(m_ranking.point(u), m_ranking.point(w)) < squared(distance);
      }));
    };
    const double vertices =
        within(limit * later_levels) / m_ranking.size() * m_network.number_of_vertices();
    return labels > labels_per_vertex * vertices &&
           within(limit * 0.5) > least_growth * within(limit * 0.125);
  }

  /// The pairs of these terminals with coarser terminals, from their frontiers out to `limit`, that
  /// may exceed `stretch`. They are sorted.
  ///
  /// \pre Each block fits a `Screen`.
  std::vector<Edge> doubtful_pairs(const std::vector<std::vector<Index>>& blocks,
                                   const std::vector<Coverage<NT>>& coverage, const NT& limit,
                                   const NT& stretch)
  {
    const NT inside = 1.0 - m_network.rounding().margin(0);
    Lists_by_lane<Edge> pairs(m_execution.lanes());
    m_execution.for_each(blocks.size(), [&](std::size_t block, std::size_t lane) {
      const std::vector<Index>& sources = blocks[block];
      Box<P> box{m_ranking.point(sources[0]), m_ranking.point(sources[0])};
      Index last_rank = 0;
      for (const Index u : sources) {
        box.include(m_ranking.point(u));
        last_rank = std::max(last_rank, m_ranking.rank(u));
      }
      const std::vector<Index> targets = terminals_near(box, limit, last_rank);
      const auto is_wanted = [&](std::size_t i, std::size_t k) {
        const NT squared_distance =
            squared_length(m_ranking.point(sources[i]), m_ranking.point(targets[k]));
        return m_ranking.rank(targets[k]) < m_ranking.rank(sources[i]) &&
               squared_distance >= coverage[sources[i]].squared_frontier * inside &&
               squared_distance < squared(limit);
      };
      for (const Edge& pair :
           m_screens[lane].doubtful_pairs(m_network, sources, targets, stretch, limit, is_wanted))
        pairs.add(pair, lane);
    });
    return pairs.take_sorted();
  }

private:
  /// Up to here searches are quick in any network.
  static constexpr double least_labels = 500;
  /// What a screen costs a terminal for each vertex that it reaches, in labels of a search.
  static constexpr double labels_per_vertex = 0.05;
  /// A screen leaves no shadows, so the levels after it may need one too. They reach this far.
  static constexpr double later_levels = 4;
  /// Four times as far from a terminal there are 16 times as many on a surface. On curves and in
  /// clusters there are fewer than this, and guides serve the fine terminals for less than a
  /// screen.
  static constexpr double least_growth = 7;

  std::vector<Index> terminals_near(const Box<P>& box, const NT& distance, Index below_rank) const
  {
    const Kd_tree<P>& tree = m_ranking.tree();
    std::vector<Index> near;
    tree.search(
        box.low,
        [&](Index node, const NT&) {
          return tree.node(node).box.squared_gap(box) < squared(distance);
        },
        [&](Index w) {
          if (m_ranking.rank(w) < below_rank)
            near.push_back(w);
        });
    return near;
  }

  const Ranking<P>& m_ranking;
  const Network<P>& m_network;
  const Execution& m_execution;
  std::vector<Screen<P>> m_screens;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BAND_SCREEN_H
