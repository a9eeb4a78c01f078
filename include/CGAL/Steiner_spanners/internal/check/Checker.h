#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CHECK_CHECKER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CHECK_CHECKER_H

#include <CGAL/Steiner_spanners/internal/check/Box_tree.h>
#include <CGAL/Steiner_spanners/internal/check/Certificate.h>
#include <CGAL/Steiner_spanners/internal/check/Cover.h>
#include <CGAL/Steiner_spanners/internal/check/Pair_check.h>
#include <CGAL/Steiner_spanners/internal/graph/Screen.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>
#include <CGAL/Steiner_spanners/internal/run/Lists_by_thread.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Decides whether all pairs hold, and trusts nothing but the graph.
///
/// Each terminal u answers for its pairs with those of smaller key. A pair holds by induction on
/// distance if it passes u's `Cover`, and otherwise needs a route of its own: from the certificate,
/// from a screen, from a search, or at last from exact arithmetic.
template <class P>
class Checker
{
public:
  using NT = Number<P>;

  /// \pre `graph` has a terminal.
  Checker(const Instance<P>& instance, const Drawn_graph& graph, const Certificate& certificate,
          Required required)
      : m_instance(instance), m_graph(graph), m_required(std::move(required)),
        m_routes(instance, graph, certificate.walks),
        m_check(instance, graph, m_routes, m_required), m_tree(keyed_terminals(certificate.rank))
  {}

  /// Returns a pair that fails, and nothing only if every pair has a route that is short enough.
  std::optional<Edge> failing_pair(const Execution& execution) const
  {
    const std::size_t count = m_tree.terminals().size();
    const std::size_t block_size = Screen<P>::sources_among(count);
    const std::size_t blocks = (count + block_size - 1) / block_size;
    std::vector<Screen<P>> screens(execution.threads());
    Lists_by_thread<Edge> open(execution.threads());
    const std::size_t blocks_per_report = 16 * execution.threads();
    for (std::size_t first = 0; first < blocks; first += blocks_per_report) {
      execution.report(static_cast<double>(first) / static_cast<double>(blocks));
      execution.for_each(
          (std::min)(blocks_per_report, blocks - first), [&](std::size_t i, std::size_t thread) {
            const std::size_t begin = (first + i) * block_size;
            for (const Edge& pair :
                 open_pairs(begin, (std::min)(begin + block_size, count), screens[thread]))
              open.add(pair, thread);
          });
      for (const Edge& pair : open.take_sorted())
        if (!m_check.holds_exactly(pair))
          return ordered(pair.first, pair.second);
    }
    return std::nullopt;
  }

private:
  using Terminal = typename Box_tree<P>::Terminal;

  /// A terminal with more pairs outside its cover gets a screen. All in its block that have any
  /// share it, since in a solid a few searches cost more than a place in it.
  static constexpr std::size_t most_searches = 64;
  /// Beyond this dimension, a box has too many corners to be worth a test.
  static constexpr std::size_t most_axes = 6;
  static constexpr std::size_t most_boxes_for_horizon = 4096;

  std::vector<Terminal> keyed_terminals(std::vector<Index> rank) const
  {
    rank.resize(m_graph.terminals);
    std::vector<Terminal> terminals;
    terminals.reserve(m_graph.terminals);
    for (Index u = 0; u < m_graph.terminals; ++u)
      terminals.push_back({m_routes.point(u), u, std::uint64_t{rank[u]} << 32U | u});
    return terminals;
  }

  /// The pairs of these terminals that floating point cannot accept. It stops at one that fails.
  std::vector<Edge> open_pairs(std::size_t begin, std::size_t end, Screen<P>& screen) const
  {
    std::vector<Edge> pairs;
    std::vector<const Terminal*> unsettled;
    std::size_t most_uncovered = 0;
    for (std::size_t i = begin; i < end; ++i) {
      const std::vector<Edge> uncovered = uncovered_pairs(m_tree.terminals()[i]);
      if (!uncovered.empty())
        unsettled.push_back(&m_tree.terminals()[i]);
      most_uncovered = (std::max)(most_uncovered, uncovered.size());
      pairs.insert(pairs.end(), uncovered.begin(), uncovered.end());
    }
    if (most_uncovered > most_searches)
      pairs = screened_pairs(unsettled, screen);

    std::vector<Edge> open;
    std::optional<Cover<P>> cover;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      const auto [u, w] = pairs[i];
      if (i == 0 || u != pairs[i - 1].first)
        cover = cover_of(u);
      const P offset = difference(m_routes.point(w), m_routes.point(u));
      if (cover->passes(offset))
        continue;
      const NT route = m_check.search(pairs[i]);
      cover->add(offset, route);
      if (!m_check.accepts(pairs[i], route))
        open.push_back(pairs[i]);
      if (!(route < infinity))
        break;
    }
    return open;
  }

  Cover<P> cover_of(Index u) const
  {
    Cover<P> cover(m_check.stretch(), m_instance.rounding.margin(m_instance.input_error));
    for (const auto& [route, v] : m_routes.routes_from(u))
      if (v < m_graph.terminals)
        cover.add(difference(m_routes.point(v), m_routes.point(u)), route);
    return cover;
  }

  /// The pairs of `u` that the certificate does not settle: all, or more than `most_searches`.
  std::vector<Edge> uncovered_pairs(const Terminal& u) const
  {
    Cover<P> cover = cover_of(u.vertex);
    const bool tests_boxes = u.point.size() <= most_axes;
    const NT horizon = cover.horizon(
        tests_boxes ? std::min<std::size_t>(u.key >> 35U, most_boxes_for_horizon) : 0);
    std::vector<Edge> pairs;
    const auto skip = [&](const Box<P>& box) {
      const NT squared_gap = box.squared_gap(u.point);
      return pairs.size() > most_searches || squared_gap > squared(horizon) ||
             (tests_boxes && squared_gap > 0 &&
              cover.passes(Box<P>{difference(box.low, u.point), difference(box.high, u.point)}));
    };
    m_tree.walk(u.key, skip, [&](const Terminal& w) {
      const Edge pair(u.vertex, w.vertex);
      if (!cover.passes(difference(w.point, u.point)) &&
          !m_check.accepts(pair, m_routes.step(w.vertex, u.vertex)))
        pairs.push_back(pair);
    });
    return pairs;
  }

  /// The pairs of `unsettled` that a screen does not settle.
  std::vector<Edge> screened_pairs(const std::vector<const Terminal*>& unsettled,
                                   Screen<P>& screen) const
  {
    std::vector<Index> sources;
    std::uint64_t last_key = 0;
    for (const Terminal* u : unsettled) {
      sources.push_back(u->vertex);
      last_key = (std::max)(last_key, u->key);
    }
    std::vector<const Terminal*> others;
    std::vector<Index> targets;
    m_tree.walk(
        last_key, [](const Box<P>&) { return false; },
        [&](const Terminal& w) {
          others.push_back(&w);
          targets.push_back(w.vertex);
        });
    const auto is_wanted = [&](std::size_t i, std::size_t k) {
      return others[k]->key < unsettled[i]->key;
    };
    return screen.doubtful_pairs(m_routes, sources, targets, m_check.strict_stretch(),
                                 m_check.slack(), infinity, is_wanted);
  }

  const Instance<P>& m_instance;
  const Drawn_graph& m_graph;
  Required m_required;
  Proven_routes<P> m_routes;
  Pair_check<P> m_check;
  Box_tree<P> m_tree;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CHECK_CHECKER_H
