#ifndef CGAL_STEINER_SPANNERS_INTERNAL_REFINE_SCHEDULE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_REFINE_SCHEDULE_H

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace CGAL::Steiner_spanners::internal {

/// When refinement stops.
struct Refinement_limits
{
  using Clock = std::chrono::steady_clock;

  std::size_t rounds;
  double seconds;
  Clock::time_point start = Clock::now();

  double share_of_time_used() const
  {
    return seconds > 0 ? std::chrono::duration<double>(Clock::now() - start).count() / seconds : 1;
  }
};

/// How readily edges are dropped.
struct Drop_rule
{
  /// What a demand pays for a unit of length over its bound, at epsilon = 1.
  double penalty;
  /// An edge may be dropped at a loss of about this share of its length.
  double temperature = 0;
  std::size_t seed = 0;

  /// A seeded random number in (0, 1] for an edge. It is the same on every machine.
  double chance_of(std::size_t edge) const
  {
    std::uint64_t bits = (seed << 32U) + edge;
    for (int i = 0; i < 2; ++i)
      bits = (bits ^ (bits >> 31U)) * 0x9E3779B97F4A7C15;
    return static_cast<double>((bits >> 40U) + 1) * 0x1p-24;
  }
};

/// What one round does. The defaults are those of a descent.
struct Round
{
  std::optional<Drop_rule> drops;
  /// Whether a round that drops also joins edges that cross, or with prices exchanges chains.
  bool reconnects = true;
  bool repairs = true;
  /// The excess that demands are steered to. Nearer to 1, shadows shrink, and while the graph still
  /// changes much, repairs undo the gain.
  double target = 0.97;
  /// What a Steiner point costs even at no price, relative to its longest edge.
  double base_price = 0.009;
  /// What merging two points may add to a way through them, in units of epsilon.
  double merge_excess = 0.25;
  int stages = 9;
};

/// From here up, connectors alone gain little on the greedy spanner, and a short round of
/// refinement costs about as much as they do. Below, it costs several times as much.
inline constexpr double polished_from = 0.4;

/// Plans the rounds: a quick descent, and then cycles of annealing for as long as they pay.
///
/// The figures are the lightest found on uniform points, clusters and curves, for epsilon from 0.02
/// to 0.5.
class Schedule
{
public:
  explicit Schedule(const Refinement_limits& limits) : m_limits(limits) {}

  /// The short round that polishes a construction. It drops only edges that hardly anyone needs.
  static Round polishing(bool drops)
  {
    Round round{drops ? std::optional(Drop_rule{forbidding_penalty}) : std::nullopt, false};
    round.stages = 4; // six are 2% lighter, and take a fifth longer
    return round;
  }

  /// The share of the allowed rounds that is done, not counting the one that is under way.
  double share_done() const
  {
    return m_round == 0 ? 0
                        : static_cast<double>(m_round - 1) / static_cast<double>(m_limits.rounds);
  }

  /// Returns the next round, or nothing when it is time to stop. `cost` is the least so far,
  /// relative to that at the start.
  std::optional<Round> next(double cost)
  {
    if (m_round == m_limits.rounds || (m_round == m_cycle_end && !start_cycle(cost)))
      return std::nullopt;
    const Round round = m_round < descent ? descending() : annealing();
    ++m_round;
    return round;
  }

private:
  static constexpr std::size_t descent = 10;
  /// Each cycle is twice as long as the one before, if the limits leave room for that.
  static constexpr std::size_t first_cycle = 200;
  /// It stops after this many cycles in a row that gain less than this.
  static constexpr int most_idle_cycles = 2;
  static constexpr double least_gain = 0.001;
  /// Penalties are higher before there are multipliers, and when few rounds are left for healing.
  static constexpr double first_penalty = 2;
  static constexpr double usual_penalty = 1;
  static constexpr double last_penalty = 4;
  static constexpr double forbidding_penalty = 100;
  /// No later round takes back what a lone round's repair adds, so it leaves more room: 1 to 3%
  /// lighter. From two rounds on, that gains nothing.
  static constexpr double lone_target = 0.93;

  /// A repair costs as much as all else in a round, so unless rounds are few, every other has one.
  Round descending() const
  {
    const std::size_t left = (std::min)(m_limits.rounds, descent) - m_round;
    const bool repairs_always = m_limits.rounds <= descent / 2;
    Round round;
    if (m_limits.rounds == 1)
      round.target = lone_target;
    round.repairs = repairs_always || m_round % 2 == 1 || left == 1;
    if (repairs_always || m_round % 2 == 0)
      round.drops = {left <= 2 ? last_penalty : (m_round == 0 ? first_penalty : usual_penalty), 0,
                     m_round};
    return round;
  }

  Round annealing() const
  {
    constexpr double hottest = 2.5;
    // The temperature is gone after this share of the cycle, and a few rounds earlier still.
    constexpr double cooling_share = 0.87;
    constexpr std::size_t cold_rounds = 3;
    // A shorter cycle has no time to cool down from the full temperature.
    constexpr double full_length = 100;

    const auto length = static_cast<double>(m_cycle_end - m_cycle_start);
    const auto done = static_cast<double>(m_round - m_cycle_start + cold_rounds);
    const double temperature =
        hottest * (std::min)(1.0, length / full_length) * (1 - done / (length * cooling_share));
    Round round;
    round.drops = {temperature > 0 ? usual_penalty : last_penalty, (std::max)(temperature, 0.0),
                   m_round};
    round.target = temperature > 0 ? 0.99 : 0.995;
    round.base_price = 0.0015;
    round.merge_excess = 0.06;
    return round;
  }

  /// A cycle that the clock cut off before it has cooled would be wasted, so it is made to fit.
  bool start_cycle(double cost)
  {
    m_idle_cycles = cost > m_cost_before * (1 - least_gain) ? m_idle_cycles + 1 : 0;
    m_cost_before = cost;
    const double used = (std::max)(m_limits.share_of_time_used(), 1e-15);
    // A round of annealing takes up to twice as long as the mean so far.
    const double affordable = static_cast<double>(m_round) * (1 - used) / used / 2;
    const std::size_t length = (std::min)(m_limits.rounds - m_round, m_next_cycle);
    m_cycle_start = m_round;
    m_cycle_end = m_round + static_cast<std::size_t>(
                                std::clamp(affordable, 1.0, static_cast<double>(length)));
    m_next_cycle = (std::min)(2 * m_next_cycle, 8 * first_cycle);
    return m_idle_cycles < most_idle_cycles;
  }

  const Refinement_limits& m_limits;
  std::size_t m_round = 0;
  std::size_t m_cycle_start = 0;
  std::size_t m_cycle_end = descent;
  std::size_t m_next_cycle = first_cycle;
  double m_cost_before = 1;
  int m_idle_cycles = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_REFINE_SCHEDULE_H
