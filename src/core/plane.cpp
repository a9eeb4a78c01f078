#include <CGAL/Steiner_spanners/internal/calls/compiled_core.h>

namespace CGAL::Steiner_spanners::internal {

CGAL_STEINER_SPANNERS_CORE(template, Plane_point);
CGAL_STEINER_SPANNERS_PLANE_CORE(template, Plane_point);

bool compiled_core_needs_the_same(Own_settings)
{
  return true;
}

} // namespace CGAL::Steiner_spanners::internal
