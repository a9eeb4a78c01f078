#ifndef STEINER_SPANNERS_DEMO_RESULT_H
#define STEINER_SPANNERS_DEMO_RESULT_H

#include "Ground.h"
#include "Options.h"

#include <CGAL/Steiner_spanners/Price.h>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace demo {

/// The checker has found a pair that fails in a graph that was just built.
struct Refuted : std::logic_error
{
  using std::logic_error::logic_error;
};

/// What an audit finds. See `Steiner_spanners::Audit`.
struct Findings
{
  struct Pair
  {
    std::pair<std::size_t, std::size_t> ends;
    double route;
    double distance;
    double stretch;
  };

  std::size_t failing_pairs = 0;
  std::size_t unreachable_pairs = 0;
  std::optional<double> mean_stretch;
  std::vector<Pair> worst_pairs;
  std::optional<Pair> most_stretched{};
  std::vector<std::size_t> cut_off{};
};

/// The terminals that are in a required pair, and have no edge.
struct Strays
{
  std::size_t count = 0;
  double farthest = 0; ///< from the nearest line, or infinity if there is none
};

/// What a search for the least epsilon has tried.
struct Budget
{
  struct Trial
  {
    double epsilon;
    double length;
    double cost; ///< the price, or without prices the length
  };

  double cost;
  std::vector<Trial> trials{};
};

/// A spanner, and what the summary says of it.
struct Result
{
  std::string method;
  IO::Document document;
  double seconds = 0;
  double weight = 0;
  std::optional<double> added_length;                 ///< if it extends a network
  std::optional<CGAL::Steiner_spanners::Price> price; ///< of what is new, if there are prices
  std::size_t junctions_off_the_ground =
      0; ///< that `--no-crossings` has made on bridges and in tunnels
  double lightness = 0;
  double stretch = 0; ///< measured, or else the proven bound, or with slack infinity
  bool is_stretch_measured = false;
  bool is_checked = false; ///< whether the checker has passed it for its requirement
  std::optional<std::pair<std::size_t, std::size_t>> worst_pair;
  std::optional<double> mean_stretch; ///< if that is cheap to measure

  double new_length() const { return added_length.value_or(weight); }
  double cost() const { return price ? price->total() : new_length(); }

  /// With the old vertices.
  std::size_t steiner_points() const { return document.vertices() - document.terminals; }
  std::size_t new_steiner_points() const
  {
    const std::vector<bool>& is_new = document.is_new_vertex;
    return is_new.empty()
               ? steiner_points()
               : static_cast<std::size_t>(std::count(is_new.begin(), is_new.end(), true));
  }
};

/// Builds or extends, refines, planarizes and weighs, for the requirement of `input`. Besides the
/// methods of `--method`, there is "theta".
Result build(const IO::Document& input, const Ground& ground, const Options& options);

/// The graph of least epsilon whose cost keeps within the budget.
/// \throws std::invalid_argument if there is none
Result build_within(Budget& budget, IO::Document input, const Ground& ground,
                    const Options& options);

/// Adds the links of `--snap` to `network`, marked as new, and returns how many places they join.
std::size_t snap(IO::Document& network, double reach, const Ground& ground);

/// Fills in the weight, the added length and the prices of `result.document`.
void weigh(Result& result, const Ground& ground);

Strays strays_of(const IO::Document& network);

/// Fills in the loads of its edges.
void find_loads(IO::Document& document);

/// Also marks the terminals' worst stretches, and the worst route, in `network`.
Findings audit(IO::Document& network, const Ground& ground);

/// Audits the network, unless that would take more than a second or two.
std::optional<Findings> audit_if_cheap(const IO::Document& network, const Ground& ground);

/// Fills in what else can be measured of `result.document`.
/// \throws Refuted if it is to be checked, and does not pass
void measure(Result& result, const Ground& ground, bool checks);

/// What keeps a graph from holding. Both are pairs of vertices.
struct Faults
{
  std::optional<std::pair<std::size_t, std::size_t>> failing_pair;
  std::optional<std::pair<std::size_t, std::size_t>> blocked_edge;

  bool any() const { return failing_pair || blocked_edge; }
};

Faults verify(const IO::Document& document, const Ground& ground);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_RESULT_H
