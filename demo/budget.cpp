#include "budget.h"

#include "summary.h"

#include <io/shared/text.h>

#include <cmath>

namespace demo {

Result build_within(Budget& budget, IO::Document input, const Ground& ground,
                    const Options& options)
{
  // Ten halvings of the logarithms between these and the least epsilon leave 1.9%.
  constexpr double merely_joined = 1e6;
  constexpr int halvings = 10;
  constexpr int digits = 4;
  Result best;
  double seconds = 0;
  const auto fits = [&](double epsilon) {
    input.epsilon = epsilon;
    Result result = build(input, ground, options);
    seconds += result.seconds;
    budget.trials.push_back({epsilon, result.new_length()});
    if (result.new_length() > budget.length)
      return false;
    best = std::move(result);
    return true;
  };

  if (!fits(merely_joined))
    throw std::invalid_argument("--budget is too small: merely joining the terminals takes " +
                                length_in_words(budget.trials.front().length, input));
  double low = Budget::least_epsilon;
  bool has_tried_low = false;
  for (int i = 0; i < halvings && best.document.epsilon > low; ++i) {
    // Small epsilons are slow, so a large budget does not creep up on the least.
    if (!has_tried_low && best.document.epsilon < 3 * low) {
      has_tried_low = true;
      if (fits(low))
        break;
    }
    const double middle =
        IO::internal::number_in(rounded(std::sqrt(low * best.document.epsilon), digits))
            .value_or(low);
    if (!fits(middle)) {
      low = middle;
      has_tried_low = true;
    }
  }
  best.seconds = seconds;
  return best;
}

} // namespace demo
