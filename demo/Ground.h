#ifndef STEINER_SPANNERS_DEMO_GROUND_H
#define STEINER_SPANNERS_DEMO_GROUND_H

#include "Options.h"

#include <CGAL/Steiner_spanners/options.h>

#include <functional>
#include <memory>
#include <vector>

namespace CGAL {
template <class FT>
struct Simple_cartesian;
} // namespace CGAL

namespace demo {

/// The obstacles and the border of a document, if it has any, built once.
class Ground
{
public:
  using Obstacles = CGAL::Steiner_spanners::Obstacles_2<CGAL::Simple_cartesian<double>>;

  struct Moves
  {
    std::size_t count = 0;
    double farthest = 0;
  };

  using Segment_test = std::function<bool(const double*, const double*)>;

  explicit Ground(const IO::Document& document);

  /// Returns `call(obstacles)`, or without any `call()`.
  template <class Call>
  auto pass_to(const Call& call) const
  {
    return m_obstacles ? call(*m_obstacles) : call();
  }

  std::size_t tangled_rings() const;

  /// Whether a segment among the vertices of `network` is free.
  Segment_test segment_test(const IO::Document& network) const;

  /// Moves the terminals that are in a required pair, and cannot be reached where they are.
  Moves move_out(IO::Document& points) const;

private:
  std::shared_ptr<const Obstacles> m_obstacles;
};

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_GROUND_H
