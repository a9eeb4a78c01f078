#ifndef CGAL_STEINER_SPANNERS_REQUIREMENT_H
#define CGAL_STEINER_SPANNERS_REQUIREMENT_H

#include <CGAL/Steiner_spanners/internal/run/Required.h>
#include <CGAL/Steiner_spanners/internal/run/arguments.h>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersConstructions
/// What a graph has to do: give each required pair of terminals a route of at most
/// (1 + epsilon) * distance + slack.
///
/// With neither sources nor pairs, all pairs are required. Terminals are named by their positions,
/// from 0. A call that gets a position beyond its terminals throws `std::out_of_range`.
class Requirement
{
public:
  /// Requires all pairs, without slack. This conversion is implicit, so a number serves wherever a
  /// requirement is asked for.
  /// \throws std::invalid_argument unless `epsilon` is positive and finite
  template <class Number, class = std::enable_if_t<std::is_convertible_v<const Number&, double>>>
  Requirement(const Number& epsilon) : m_epsilon(internal::checked_epsilon(epsilon))
  {}

  /// Sets the *slack*: a length, in the unit of the points, by which each route may be longer
  /// still.
  /// \throws std::invalid_argument if `slack` is negative or not finite
  void set_slack(double slack) { m_slack = internal::checked_length("the slack", slack); }

  /// Makes this terminal a *source*: its pairs with all other terminals are required.
  void add_source(std::size_t terminal) { m_sources.push_back(terminal); }

  /// Requires one pair. It may be named again, and its ends may be the same.
  void add_pair(std::size_t first, std::size_t second) { m_pairs.emplace_back(first, second); }

  double epsilon() const { return m_epsilon; } ///< the largest stretch allowed, less 1
  double slack() const { return m_slack; }     ///< see `set_slack()`

  /// The positions of the sources, in the order in which they were added.
  const std::vector<std::size_t>& sources() const { return m_sources; }
  /// The listed pairs, in the order in which they were added.
  const std::vector<std::pair<std::size_t, std::size_t>>& pairs() const { return m_pairs; }

  /// Whether all pairs are required, which is so if there are neither sources nor listed pairs.
  bool has_all_pairs() const { return m_sources.empty() && m_pairs.empty(); }

  /// The number of different pairs that it requires, if there are this many terminals.
  std::size_t number_of_pairs(std::size_t terminals) const
  {
    return internal::required_for(*this, internal::first_numbers(terminals)).list.size(terminals);
  }

  /// The positions of the terminals that are in no required pair, if there are this many terminals.
  /// A construction gives them no edge.
  std::vector<std::size_t> terminals_in_no_pair(std::size_t terminals) const
  {
    const std::vector<internal::Index> all = internal::first_numbers(terminals);
    const std::vector<bool> is_member =
        internal::required_for(*this, all).list.members(internal::count_of(all));
    std::vector<std::size_t> idle;
    std::copy_if(all.begin(), all.end(), std::back_inserter(idle),
                 [&](std::size_t u) { return !is_member[u]; });
    return idle;
  }

private:
  double m_epsilon;
  double m_slack = 0;
  std::vector<std::size_t> m_sources;
  std::vector<std::pair<std::size_t, std::size_t>> m_pairs;
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_REQUIREMENT_H
