#ifndef STEINER_SPANNERS_DEMO_EXAMPLE_POINTS_H
#define STEINER_SPANNERS_DEMO_EXAMPLE_POINTS_H

#include <CGAL/Steiner_spanners/IO/read.h>

#include <cmath>

namespace demo {

/// The built-in set: villages in a sunflower pattern, inside a ring of harbours.
inline CGAL::Steiner_spanners::IO::Point_file example_points()
{
  constexpr int villages = 40;
  constexpr int harbours = 120;
  const double full_turn = 2 * std::acos(-1.0);
  const double golden_angle = full_turn * (3 - std::sqrt(5.0)) / 2;

  CGAL::Steiner_spanners::IO::Point_file file;
  const auto add = [&](double radius, double angle) {
    file.document.coordinates.push_back(std::round(1000 * radius * std::cos(angle)));
    file.document.coordinates.push_back(std::round(1000 * radius * std::sin(angle)));
    ++file.document.terminals;
  };
  for (int i = 0; i < villages; ++i)
    add(0.45 * std::sqrt((i + 0.5) / villages), i * golden_angle);
  for (int i = 0; i < harbours; ++i)
    add(1, i * full_turn / harbours);
  file.document.title = "built-in set";
  file.notes = {"no INPUT was named; give a file, or - for standard input"};
  return file;
}

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_EXAMPLE_POINTS_H
