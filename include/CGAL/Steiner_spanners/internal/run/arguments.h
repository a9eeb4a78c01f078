#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RUN_ARGUMENTS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RUN_ARGUMENTS_H

// Checks of what callers pass. They throw `std::invalid_argument`, in release builds too.

#include <CGAL/Steiner_spanners/internal/numbers/Standard_numerics.h>
#include <CGAL/Steiner_spanners/internal/numbers/is_finite.h>
#include <CGAL/Steiner_spanners/options.h>

#include <locale>
#include <sstream>
#include <stdexcept>
#include <string>

namespace CGAL::Steiner_spanners::internal {

[[noreturn]] inline void refuse_argument(const std::string& name, const std::string& rule,
                                         double value)
{
  std::ostringstream message;
  message.imbue(std::locale::classic());
  message << name << " must be " << rule << ", but is " << value;
  throw std::invalid_argument(message.str());
}

inline double checked_positive(const std::string& name, double value)
{
  const Standard_numerics numerics;
  if (!is_finite(value) || value <= 0)
    refuse_argument(name, "positive and finite", value);
  return value;
}

inline double checked_epsilon(double epsilon)
{
  return checked_positive("epsilon", epsilon);
}

inline double checked_not_negative(const std::string& name, double value)
{
  if (is_nan(value) || value < 0)
    refuse_argument(name, "zero or more", value);
  return value;
}

inline double checked_length(const std::string& name, double value)
{
  const Standard_numerics numerics;
  if (!is_finite(value) || value < 0)
    refuse_argument(name, "finite, and zero or more", value);
  return value;
}

inline double checked_price(double price)
{
  return checked_not_negative("the price of a Steiner point", price);
}

inline std::size_t checked_threshold(std::size_t threshold)
{
  if (threshold == 0)
    refuse_argument("the degree threshold", "at least 1", 0);
  return threshold;
}

/// \throws std::length_error beyond the limit for such a requirement
inline void check_terminals_among_obstacles(std::size_t terminals, bool has_all_pairs)
{
  const std::size_t most =
      has_all_pairs ? most_terminals_among_obstacles : most_listed_terminals_among_obstacles;
  if (terminals > most)
    throw std::length_error("there are " + std::to_string(terminals) +
                            " terminals, and among obstacles the limit is " + std::to_string(most) +
                            (has_all_pairs
                                 ? " for all pairs; with sources or listed pairs it is " +
                                       std::to_string(most_listed_terminals_among_obstacles)
                                 : ""));
}

inline void check_grid_dimension(std::size_t dimension)
{
  if (dimension > largest_grid_dimension)
    refuse_argument("the dimension, for nets and the paper's constructions,",
                    "at most " + std::to_string(largest_grid_dimension),
                    static_cast<double>(dimension));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RUN_ARGUMENTS_H
