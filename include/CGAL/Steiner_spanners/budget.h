#ifndef CGAL_STEINER_SPANNERS_BUDGET_H
#define CGAL_STEINER_SPANNERS_BUDGET_H

#include <CGAL/Steiner_spanners/internal/run/arguments.h>

#include <cmath>
#include <functional>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersConstructions
/// What `find_least_epsilon()` found, and what it tried.
struct Budget_search
{
  /// No smaller epsilon is tried, since constructions become slow.
  static constexpr double least_epsilon = 0.005;

  /// One call of the caller's function.
  struct Trial
  {
    double epsilon; ///< its argument
    double cost;    ///< its result
  };

  std::optional<double> epsilon; ///< empty if the budget does not even join the terminals
  std::vector<Trial> trials;     ///< in the order of the calls
};

/// \ingroup PkgSteinerSpannersConstructions
/// Finds the least epsilon, to about 2%, for which `cost_at(epsilon)` is at most `budget`.
///
/// `cost_at` builds a graph, and returns its new length or its price. It is called at most twelve
/// times, first with an epsilon so large that the terminals are merely joined. The last call that
/// keeps within the budget is the one for the result, so `cost_at` can keep that graph. A cost is
/// not quite monotone in epsilon, so a smaller one may happen to fit too.
///
/// \throws std::invalid_argument if `budget` is negative or not finite
inline Budget_search find_least_epsilon(double budget, const std::function<double(double)>& cost_at)
{
  // Ten halvings of the logarithms between this and the least epsilon leave 1.9%.
  constexpr double merely_joined = 1e6;
  constexpr int halvings = 10;
  const auto with_four_digits = [](double x) {
    const double exponent = 3 - std::floor(std::log10(x));
    const double power = std::round(std::pow(10.0, std::fabs(exponent)));
    return exponent >= 0 ? std::round(x * power) / power : std::round(x / power) * power;
  };

  internal::checked_length("the budget", budget);
  Budget_search search;
  double fitting = merely_joined;
  const auto fits = [&](double epsilon) {
    search.trials.push_back({epsilon, cost_at(epsilon)});
    if (!(search.trials.back().cost <= budget))
      return false;
    search.epsilon = fitting = epsilon;
    return true;
  };
  if (!fits(merely_joined))
    return search;
  double low = Budget_search::least_epsilon;
  bool has_tried_low = false;
  for (int i = 0; i < halvings && fitting > low; ++i) {
    // Small epsilons are slow, so a large budget does not creep up on the least.
    if (!has_tried_low && fitting < 3 * low) {
      has_tried_low = true;
      if (fits(low))
        break;
    }
    if (const double middle = with_four_digits(std::sqrt(low * fitting)); !fits(middle)) {
      low = middle;
      has_tried_low = true;
    }
  }
  return search;
}

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_BUDGET_H
