#ifndef STEINER_SPANNERS_DEMO_BUDGET_H
#define STEINER_SPANNERS_DEMO_BUDGET_H

#include "Result.h"

#include <vector>

namespace demo {

/// What a search for the least epsilon has tried.
struct Budget
{
  static constexpr double least_epsilon = 0.005;

  struct Trial
  {
    double epsilon;
    double length;
  };

  double length;
  std::vector<Trial> trials{};
};

/// The graph of least epsilon, to about 2%, whose new length keeps within the budget. It is not yet
/// measured.
/// \throws std::invalid_argument if there is none
Result build_within(Budget& budget, IO::Document input, const Ground& ground,
                    const Options& options);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_BUDGET_H
