#ifndef STEINER_SPANNERS_DEMO_GROUND_H
#define STEINER_SPANNERS_DEMO_GROUND_H

#include "Options.h"

#include <CGAL/Steiner_spanners/options.h>

#include <memory>
#include <vector>

namespace CGAL {
template <class FT>
struct Simple_cartesian;
} // namespace CGAL

namespace demo {

/// The obstacles, the border and the prices of a document, each built once.
class Ground
{
public:
  using Kernel = CGAL::Simple_cartesian<double>;
  using Obstacles = CGAL::Steiner_spanners::Obstacles_2<Kernel>;
  using Prices = CGAL::Steiner_spanners::Prices_2<Kernel>;

  explicit Ground(const IO::Document& document);

  const Obstacles& obstacles() const { return *m_obstacles; }
  const Prices& prices() const { return *m_prices; }
  std::size_t tangled_rings() const;

  /// A rough forecast of the seconds that the obstacles will cost a run on `document`.
  double seconds_for(const IO::Document& document) const;

private:
  std::shared_ptr<const Obstacles> m_obstacles;
  std::shared_ptr<const Prices> m_prices;
};

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_GROUND_H
