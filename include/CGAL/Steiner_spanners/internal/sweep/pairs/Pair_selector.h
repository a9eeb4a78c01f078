#ifndef CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_PAIR_SELECTOR_H
#define CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_PAIR_SELECTOR_H

#include <CGAL/Steiner_spanners/internal/geometry/Rounding.h>
#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/sweep/Witness.h>
#include <CGAL/Steiner_spanners/internal/sweep/pairs/Ring_queue.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What is kept of a terminal between its turns.
template <class NT>
struct Coverage
{
  std::vector<Witness<NT>> witnesses;
  NT squared_frontier = 0; ///< its pairs with coarser points that are nearer than this are done
};

/// A terminal that a slip has left out would be pairs that nobody looked at.
template <class P>
void confirm_finished(const Ranking<P>& ranking, const std::vector<Coverage<Number<P>>>& coverage)
{
  for (Index u = 0; u < ranking.size(); ++u)
    if (ranking.rank(u) > 0 && coverage[u].squared_frontier < infinity)
      throw std::logic_error(
          "a sweep has left a terminal unfinished; this is a bug in the Steiner spanners package");
}

/// Keeps the witnesses of one terminal, the apex, and names the pairs that they do not settle.
template <class P>
class Pair_selector
{
public:
  using NT = Number<P>;

  /// `input_error` bounds how far a terminal may be from its working coordinates, relative to the
  /// distance to its nearest neighbour. That moves |uw| - |vw| by 6 * input_error * |uv| at most.
  Pair_selector(const Ranking<P>& ranking, const Rounding<P>& rounding, const NT& input_error = 0)
      : m_ranking(ranking), m_rounding(rounding), m_margin(rounding.margin(input_error))
  {}

  const Ranking<P>& ranking() const { return m_ranking; }
  const Rounding<P>& rounding() const { return m_rounding; }
  const NT& margin() const { return m_margin; }
  Index apex() const { return m_u; }
  const NT& stretch() const { return m_stretch; }
  const std::vector<Witness<NT>>& witnesses() const { return m_coverage->witnesses; }

  /// Casts the shadows that `u` has so far.
  void start(Index u, Coverage<NT>& coverage, const NT& stretch)
  {
    m_u = u;
    m_stretch = stretch;
    m_apex = m_ranking.point(u);
    m_coverage = &coverage;
    m_inverse_stretch = 1.0 / stretch;
    m_queue.start(m_ranking, u);
    for (const Witness<NT>& witness : coverage.witnesses)
      m_queue.shadows().add(shadow_of(witness));
  }

  /// Makes `next()` go through the ring from the frontier out to the limit.
  void open_ring(const NT& squared_limit) { m_queue.fill(squared_inner(), squared_limit); }

  /// Makes `next()` go through the apex's own among these sorted pairs instead, from the frontier
  /// on.
  void open_list(const std::vector<Edge>& pairs)
  {
    m_queue.clear();
    for (auto pair = std::lower_bound(pairs.begin(), pairs.end(), Edge(m_u, 0));
         pair != pairs.end() && pair->first == m_u; ++pair)
      if (const P& w = m_ranking.point(pair->second);
          squared_length(m_apex, w) >= squared_inner() && !covers(pair->second))
        m_queue.push(w, pair->second);
  }

  /// Nearest first. The point is `no_index` when there are no more.
  typename Ring_queue<P>::Candidate next() { return m_queue.pop(); }

  /// True only if no pair is left at this distance or beyond. Later rings must not start nearer.
  bool is_done_from(const NT& squared_distance)
  {
    return m_queue.shadows().covers_all_beyond(squared_distance * (1.0 - m_margin), true);
  }

  std::optional<P> last_gap(const NT& distance) const
  {
    return m_queue.shadows().last_gap(distance);
  }

  bool covers(Index w) const
  {
    const P from_apex = difference(m_ranking.point(w), m_apex);
    return m_queue.shadows().covers(from_apex, root(dot(from_apex, from_apex)));
  }

  /// Whether the shadow of `witness` covers `w`, whose pair has this bound.
  bool would_cover(const Witness<NT>& witness, const P& w, const NT& bound) const
  {
    // The last test is the proof. This one only saves its square roots.
    if (squared_length(m_ranking.point(witness.point), w) * squared(m_stretch) >
        squared(bound - witness.route))
      return false;
    const P from_apex = difference(w, m_apex);
    return shadow_of(witness).covers(from_apex, root(dot(from_apex, from_apex)));
  }

  /// Tells the witnesses at which the search for `w` may end early.
  auto early_witnesses_for(Index w, const NT& bound) const
  {
    const NT radius = m_ranking.radius(m_u);
    const bool may_end_early =
        bound > radius * m_stretch * early_from && bound < radius * early_until;
    return [this, w, &bound, may_end_early](const Witness<NT>& witness) {
      return may_end_early && would_cover(witness, m_ranking.point(w), bound);
    };
  }

  void add(const Witness<NT>& witness)
  {
    const Shadow<P> shadow = shadow_of(witness);
    // A witness only saves work, so there can be a limit that keeps memory linear.
    std::vector<Witness<NT>>& known = m_coverage->witnesses;
    if (shadow.is_empty() || known.size() >= most_witnesses)
      return;
    // Witnesses take a third of all memory, too much to let their lists double.
    if (known.size() == known.capacity())
      known.reserve(known.size() + known.size() / 4 + 6);
    known.push_back(witness);
    m_queue.cast(shadow);
  }

private:
  /// For pairs that span more radii of the apex than this, the thin shadows of early witnesses lead
  /// to more checks than they save.
  static constexpr double early_until = 40;
  /// The nearest coarser points become witnesses themselves, so that theirs can be reused.
  static constexpr double early_from = 1.5;
  static constexpr std::size_t most_witnesses = 4096;
  /// Distances that differ by rounding alone may have come out of order, so those come up again.
  NT squared_inner() const { return m_coverage->squared_frontier * (1.0 - m_margin); }

  Shadow<P> shadow_of(const Witness<NT>& witness) const
  {
    return {difference(m_ranking.point(witness.point), m_apex), witness.route, m_inverse_stretch,
            m_margin};
  }

  const Ranking<P>& m_ranking;
  const Rounding<P>& m_rounding;
  NT m_margin;

  Index m_u = no_index;
  NT m_stretch = 1;
  P m_apex{};
  Coverage<NT>* m_coverage = nullptr;
  NT m_inverse_stretch = 1;
  Ring_queue<P> m_queue;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_SWEEP_PAIRS_PAIR_SELECTOR_H
