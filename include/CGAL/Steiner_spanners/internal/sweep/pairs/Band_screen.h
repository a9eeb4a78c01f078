#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BAND_SCREEN_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BAND_SCREEN_H

#include <CGAL/Steiner_spanners/internal/geometry/compact_runs.h>
#include <CGAL/Steiner_spanners/internal/graph/Network.h>
#include <CGAL/Steiner_spanners/internal/graph/Screen.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Pair_selector.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Names the pairs of a level that need a look by screening them all, without shadows.
///
/// On a surface in space, a terminal has hundreds of witnesses on the far side, and the search for
/// each explores much of the network.
template <class P>
class Band_screen
{
public:
  using NT = Number<P>;
  using Sources = std::vector<Index>;

  Band_screen(const Ranking<P>& ranking, const Network<P>& network, const Execution& execution)
      : m_ranking(ranking), m_network(network), m_execution(execution),
        m_screens(execution.threads())
  {}

  /// Whether a screen is cheaper for terminals like `u` than searches of this many labels each. In
  /// the plane that takes slack: a route that uses it casts no shadow.
  bool pays(double labels, Index u, const NT& limit, const NT& slack) const
  {
    if (slack > 0 ? labels < least_labels / 5
                  : labels < least_labels || m_ranking.point(u).size() < 3)
      return false;
    const double growth = share_within(u, limit * 0.5) / share_within(u, limit * 0.125);
    const double vertices = share_within(u, limit * later_levels) * m_network.number_of_vertices();
    return (growth > least_growth || slack > 0) &&
           labels > vertices * (growth < solid_growth ? cost_on_surface : cost_in_solid);
  }

  /// The terminals of a band as the sources of screens, in batches. Those of a batch lie far apart,
  /// and their connectors spare the next batch.
  std::vector<std::vector<Sources>> plan(Sources band) const
  {
    const std::size_t size = Screen<P>::sources_among(band.size());
    order_in_compact_runs(m_ranking.tree().points(), band.begin(), band.end(), size,
                          Screen<P>::width);
    const std::size_t screens = (band.size() + size - 1) / size;
    std::vector<std::vector<Sources>> batches((screens + screens_per_batch - 1) /
                                              screens_per_batch);
    for (std::size_t i = 0; i < screens; ++i)
      batches[i % batches.size()].emplace_back(
          band.data() + i * size, band.data() + (std::min)(band.size(), (i + 1) * size));
    return batches;
  }

  /// The pairs of these terminals with coarser terminals, from their frontiers out to `limit`, that
  /// may exceed their bound, or would if they were closer by `margin`. They are sorted.
  std::vector<Edge> doubtful_pairs(const std::vector<Sources>& batch,
                                   const std::vector<Coverage<NT>>& coverage, const NT& limit,
                                   const NT& stretch, const NT& slack, const NT& margin)
  {
    const NT inside = 1.0 - m_network.rounding().margin(0);
    Lists_by_thread<Edge> pairs(m_execution.threads());
    m_execution.for_each(batch.size(), [&](std::size_t screen, std::size_t thread) {
      const Sources& sources = batch[screen];
      Box<P> box{m_ranking.point(sources[0]), m_ranking.point(sources[0])};
      Index last_rank = 0;
      for (const Index u : sources) {
        box.include(m_ranking.point(u));
        last_rank = (std::max)(last_rank, m_ranking.rank(u));
      }
      const std::vector<Index> targets = terminals_near(box, limit, last_rank);
      const auto is_wanted = [&](std::size_t i, std::size_t k) {
        const NT squared_distance =
            squared_length(m_ranking.point(sources[i]), m_ranking.point(targets[k]));
        return m_ranking.rank(targets[k]) < m_ranking.rank(sources[i]) &&
               squared_distance >= coverage[sources[i]].squared_frontier * inside &&
               squared_distance < squared(limit);
      };
      for (const Edge& pair : m_screens[thread].doubtful_pairs(m_network, sources, targets, stretch,
                                                               slack, limit, is_wanted, margin))
        pairs.add(pair, thread);
    });
    return pairs.take_sorted();
  }

private:
  /// Up to here searches are quick in any network.
  static constexpr double least_labels = 500;
  /// Four times as far from a terminal there are 16 times as many on a surface, and 64 in a solid.
  /// On curves and in clusters there are few, and a neighbour's witnesses cost less than a screen.
  static constexpr double least_growth = 7;
  static constexpr double solid_growth = 30;
  /// A screen leaves no shadows, so the levels after it need one too. They reach this far.
  static constexpr double later_levels = 4;
  /// What that costs a terminal for each vertex, in labels of a search. On a surface the later
  /// levels would mostly be screened anyway.
  static constexpr double cost_on_surface = 0.005;
  static constexpr double cost_in_solid = 0.05;
  static constexpr std::size_t screens_per_batch = 16;

  /// The share of all terminals that lie this near to `u`.
  double share_within(Index u, const NT& distance) const
  {
    const P& centre = m_ranking.point(u);
    const std::vector<Index> found = terminals_near({centre, centre}, distance, no_index);
    const auto count = std::count_if(found.begin(), found.end(), [&](Index w) {
      return squared_length(centre, m_ranking.point(w)) <= squared(distance);
    });
    return static_cast<double>(count) / m_ranking.size();
  }

  std::vector<Index> terminals_near(const Box<P>& box, const NT& distance, Index below_rank) const
  {
    const Kd_tree<P>& tree = m_ranking.tree();
    std::vector<Index> found;
    tree.search(
        box.low,
        [&](Index node, const NT&) {
          return tree.node(node).box.squared_gap(box) < squared(distance);
        },
        [&](Index w) {
          if (m_ranking.rank(w) < below_rank)
            found.push_back(w);
        });
    return found;
  }

  const Ranking<P>& m_ranking;
  const Network<P>& m_network;
  const Execution& m_execution;
  std::vector<Screen<P>> m_screens;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_BAND_SCREEN_H
